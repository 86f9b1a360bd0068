package graphio

import (
	"context"
	"errors"
	"strings"
	"unicode/utf8"
)

// Delimiters that stand for a run of white space, and for a run of two or more.
const (
	spaces = ' '
	gaps   = 0
)

// A delimited is text with one row a line, and cells split by a delimiter.
type delimited struct {
	text      string
	delimiter byte
	// verbatim keeps quoted cells as they are, untrimmed.
	verbatim bool
}

// openDelimited opens CSV and its relatives.
func openDelimited(ctx context.Context, text string) (*sheet, error) {
	d := delimited{text: text, delimiter: ',', verbatim: isExportedCSV(text)}
	if !d.verbatim {
		var err error
		if d.delimiter, err = chooseDelimiter(ctx, text); err != nil {
			return nil, err
		}
	}
	format, numbers := "CSV", pointNumbers
	switch d.delimiter {
	case ';':
		numbers = localNumbers
	case '\t':
		format, numbers = "TSV", localNumbers
	case spaces, gaps, '|':
		format = "table"
	}
	return openGrid(ctx, grid{format: format, numbers: numbers, scan: d.scan})
}

// scan emits every line that is not blank. A comment is split too, since it may
// be the header.
func (d delimited) scan(v *visitor) error {
	lines, r := lineReader{text: d.text}, tableRow()
	for line, ok := lines.next(); ok; line, ok = lines.next() {
		if err := v.at(lines.offset, len(d.text)); err != nil {
			return err
		}
		r.line, r.cells = lines.number, r.cells[:0]
		if r.comment = isComment(line); r.comment {
			line = strings.TrimLeft(line, " #%/")
		}
		if err := d.split(r, line, &lines); err != nil && !r.comment {
			return &Error{Line: r.line, Column: len(r.cells) + 1, Err: err}
		}
		if !r.trim() || d.delimiter == '|' && strings.Trim(line, "|-: ") == "" { // Markdown's rule may be short
			continue
		}
		if err := v.emit(r); err != nil {
			return err
		}
	}
	return nil
}

// isComment leaves "#1" to be a node's name.
func isComment(line string) bool {
	line = strings.TrimLeft(line, " ")
	if line == "" {
		return false
	}
	switch line[0] {
	case '#':
		return len(line) == 1 || !isDigit(rune(line[1]))
	case '%', '/':
		return line == "%" || strings.HasPrefix(line, "% ") || strings.HasPrefix(line, "// ")
	}
	return false
}

func (r *row) dropEmptyEnd() {
	for len(r.cells) > 0 && r.cells[len(r.cells)-1] == "" {
		r.cells = r.cells[:len(r.cells)-1]
	}
}

// trim drops empty cells from the row's end, and reports whether anything is
// left other than a ruled line.
func (r *row) trim() bool {
	r.dropEmptyEnd()
	for _, cell := range r.cells {
		if cell != "" && (cell[0] > '=' || isDigit(rune(cell[0])) || len(cell) < 3 || strings.Trim(cell, "-=+:") != "") {
			return true
		}
	}
	return false
}

// split cuts a line into cells. A quoted cell may take further lines.
func (d delimited) split(r *row, line string, lines *lineReader) error {
	spaced := d.delimiter == spaces || d.delimiter == gaps
	if !spaced {
		line = d.splitPlain(r, line)
	}
	for more := true; more; {
		if len(r.cells) == MaxColumns {
			return errTooManyColumns
		}
		for line != "" && (line[0] == ' ' || spaced && line[0] == '\t') {
			line = line[1:]
		}
		if spaced && strings.HasPrefix(line, "# ") {
			break
		}
		if line != "" && line[0] == '"' && !r.comment {
			cell, rest, err := d.cutQuoted(line, lines)
			if err != nil {
				return err
			}
			if rest != line {
				r.cells = append(r.cells, cell)
				if !spaced {
					_, rest, more = d.cut(rest)
				}
				line = rest
				continue
			}
		}
		var cell string
		cell, line, more = d.cut(line)
		r.cells = append(r.cells, cleanCell(cell))
	}
	if r.dropEmptyEnd(); len(r.cells) > 0 && d.delimiter != ',' { // TNTP ends its rows with a semicolon
		last := len(r.cells) - 1
		r.cells[last] = strings.TrimSuffix(r.cells[last], ";")
	}
	return nil
}

// splitPlain is the fast path of split. In one pass it takes the leading cells
// that need no cleaning, and returns the rest of the line.
func (d delimited) splitPlain(r *row, line string) string {
	start := 0
	for i := 0; i < len(line) && len(r.cells) < MaxColumns; i++ {
		if c := line[i]; c == d.delimiter {
			r.cells, start = append(r.cells, line[start:i]), i+1
		} else if !isPlainByte(c) {
			break
		}
	}
	return line[start:]
}

// isPlainByte reports whether c is ASCII, and no kind of space or quote.
func isPlainByte(c byte) bool { return '\'' < c && c < utf8.RuneSelf }

// cut splits a line at its first delimiter.
func (d delimited) cut(line string) (cell, rest string, found bool) {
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
func (d delimited) cutQuoted(line string, lines *lineReader) (cell, rest string, err error) {
	start, first := lines.end-len(line)+1, lines.number
	for rest = line[1:]; ; {
		var found bool
		if _, rest, found = strings.Cut(rest, `"`); !found {
			if rest, found = lines.next(); !found {
				return "", "", errOpenQuote
			}
		} else if rest, found = strings.CutPrefix(rest, `"`); !found {
			break
		}
	}
	if stray, _, _ := d.cut(rest); strings.TrimSpace(stray) != "" {
		if lines.number > first { // the quote has swallowed whole rows
			return "", "", errOpenQuote
		}
		return "", line, nil
	}
	cell = strings.ReplaceAll(d.text[start:lines.end-len(rest)-1], `""`, `"`)
	if d.verbatim {
		return unguard(cell), rest, nil
	}
	return cleanCell(cell), rest, nil
}

// cleanCell trims a cell and composes its accents.
func cleanCell(cell string) string {
	plain := true
	for i := range len(cell) {
		plain = plain && isPlainByte(cell[i])
	}
	if plain {
		return cell
	}
	return unguard(NormalName(strings.Trim(strings.TrimSpace(cell), "\u200b"+byteOrderMark)))
}
