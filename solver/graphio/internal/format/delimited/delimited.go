// Package delimited reads CSV, TSV and other text with one row a line.
package delimited

import (
	"context"
	"errors"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/grid"
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/limit"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// RecogniseExported accepts what graphio.WriteCSV wrote, whose names could make it
// look like any other format. Other delimited text has no mark to recognise.
func RecogniseExported(text string) bool {
	return strings.HasPrefix(text, "from,to,") && strings.Contains(text[:min(len(text), textscan.HeadBytes)], strings.Join(heading.ExportedColumns, ","))
}

// Delimiters that stand for a run of white space, and for a run of two or more.
const (
	spaces = ' '
	gaps   = 0
)

// A scanner is text with one row a line, and cells split by a delimiter.
type scanner struct {
	text      string
	delimiter byte
	// verbatim keeps quoted cells as they are, untrimmed.
	verbatim bool
	// hashNames are the nodes whose names start with #, and so start no comment.
	hashNames map[string]bool
}

// Open opens CSV and its relatives.
func Open(ctx context.Context, text string) (*rows.Source, error) {
	d := scanner{text: text, delimiter: ',', verbatim: RecogniseExported(text)}
	if !d.verbatim {
		var err error
		if d.delimiter, err = chooseDelimiter(ctx, text); err != nil {
			return nil, err
		}
		if d.hashNames, err = d.findHashNames(ctx); err != nil {
			return nil, err
		}
	}
	format, numbers := "CSV", number.PointStyle
	switch d.delimiter {
	case ';':
		numbers = number.LocalStyle
	case '\t':
		format, numbers = "TSV", number.LocalStyle
	case spaces, gaps, '|':
		format = "table"
	}
	return grid.Open(ctx, grid.Grid{Format: format, Numbers: numbers, Scan: d.scan})
}

// scan emits every line that is not blank. A comment is split too, since it may
// be the header.
func (d scanner) scan(v *rows.Visitor) error {
	lines, r := textscan.Lines{Text: d.text}, rows.NewTableRow()
	for line, ok := lines.Next(); ok; line, ok = lines.Next() {
		if err := v.At(lines.Offset, len(d.text)); err != nil {
			return err
		}
		r.Line, r.Cells = lines.Number, r.Cells[:0]
		if r.Comment = IsComment(line) && !d.startsWithName(line); r.Comment {
			line = strings.TrimLeft(line, " #%/")
		}
		if err := d.split(r, line, &lines); err != nil && !r.Comment {
			return &fault.Error{Line: r.Line, Column: len(r.Cells) + 1, Err: err}
		}
		if !r.Trim() || d.delimiter == '|' && strings.Trim(line, "|-: ") == "" { // Markdown's rule may be short
			continue
		}
		if err := v.Emit(r); err != nil {
			return err
		}
	}
	return nil
}

// IsComment reports whether a line is a comment. "#1" is none, since it may name a
// node.
func IsComment(line string) bool {
	line = strings.TrimLeft(line, " ")
	if line == "" {
		return false
	}
	switch line[0] {
	case '#':
		return len(line) == 1 || !number.IsDigit(rune(line[1]))
	case '%', '/':
		return line == "%" || strings.HasPrefix(line, "% ") || strings.HasPrefix(line, "// ")
	}
	return false
}

// split cuts a line into cells. A quoted cell may take further lines.
func (d scanner) split(r *rows.Row, line string, lines *textscan.Lines) error {
	spaced := d.delimiter == spaces || d.delimiter == gaps
	more := true
	if !spaced {
		line, more = d.splitPlain(r, line)
	}
	for more {
		if len(r.Cells) == limit.Columns {
			return limit.ErrTooManyColumns
		}
		for line != "" && (line[0] == ' ' || spaced && line[0] == '\t') {
			line = line[1:]
		}
		if spaced && strings.HasPrefix(line, "# ") {
			break
		}
		if line != "" && line[0] == '"' && !r.Comment {
			cell, rest, err := d.cutQuoted(line, lines)
			if err != nil {
				return err
			}
			if rest != line {
				r.Cells = append(r.Cells, cell)
				if !spaced {
					_, rest, more = d.cut(rest)
				}
				line = rest
				continue
			}
		}
		var cell string
		cell, line, more = d.cutBare(line)
		r.Cells = append(r.Cells, grid.CleanCell(cell))
	}
	if r.DropEmptyEnd(); len(r.Cells) > 0 && d.delimiter != ',' { // TNTP ends its rows with a semicolon
		last := len(r.Cells) - 1
		r.Cells[last] = strings.TrimSuffix(r.Cells[last], ";")
	}
	return nil
}

// splitPlain is the fast path of split. In one pass it takes the leading cells
// that need no cleaning, and returns the rest of the line if more cells follow.
func (d scanner) splitPlain(r *rows.Row, line string) (rest string, more bool) {
	start := 0
	for i := 0; len(r.Cells) < limit.Columns; i++ {
		if i == len(line) {
			r.Cells = append(r.Cells, line[start:])
			return "", false
		}
		if c := line[i]; c == d.delimiter {
			r.Cells, start = append(r.Cells, line[start:i]), i+1
		} else if !grid.IsPlainByte(c) {
			break
		}
	}
	return line[start:], true
}

// cutBare is cut for a cell without quotes. Between spaces, a colon or a comma after it
// is punctuation, as in "a: b 5, c 7".
func (d scanner) cutBare(line string) (cell, rest string, found bool) {
	if cell, rest, found = d.cut(line); len(cell) > 1 && (d.delimiter == spaces || d.delimiter == gaps) {
		cell = strings.TrimSuffix(strings.TrimSuffix(cell, ":"), ",")
	}
	return cell, rest, found
}

// cut splits a line at its first delimiter.
func (d scanner) cut(line string) (cell, rest string, found bool) {
	for i := range len(line) {
		c := line[i]
		if c == d.delimiter || c == '\t' && d.delimiter == spaces ||
			d.delimiter == gaps && (c == '\t' || c == ' ' && strings.HasPrefix(line[i+1:], " ")) {
			return line[:i], line[i+1:], true
		}
	}
	return line, "", false
}

var errOpenQuote = errors.New("this cell's quote is never closed")

// cutQuoted reads the quoted cell that starts the line. If the quotes are only
// part of the cell, as in `"Big" Apple`, it returns the line itself as the rest.
func (d scanner) cutQuoted(line string, lines *textscan.Lines) (cell, rest string, err error) {
	start, first := lines.End-len(line)+1, lines.Number
	for rest = line[1:]; ; {
		var found bool
		if _, rest, found = strings.Cut(rest, `"`); !found {
			if rest, found = lines.Next(); !found {
				return "", "", errOpenQuote
			}
		} else if rest, found = strings.CutPrefix(rest, `"`); !found {
			break
		}
	}
	if stray, _, _ := d.cut(rest); strings.TrimSpace(stray) != "" {
		if lines.Number > first { // the quote runs over whole rows, so it is a stray one
			return "", "", errOpenQuote
		}
		return "", line, nil
	}
	cell = strings.ReplaceAll(d.text[start:lines.End-len(rest)-1], `""`, `"`)
	if d.verbatim {
		return grid.UnescapeFormula(cell), rest, nil
	}
	return grid.CleanCell(cell), rest, nil
}
