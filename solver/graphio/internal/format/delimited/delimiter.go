package delimited

import (
	"context"
	"errors"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/limit"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/textscan"
	"github.com/lerpath/lerpath/solver/pause"
)

// delimiters are those other than spaces. Of two that do equally well, the earlier wins.
const delimiters = "\t;|,"

// A trial is how the first rows of a text come out with one delimiter.
type trial struct {
	rows    int
	split   int // rows of two cells or more
	numbers int // cells that are numbers
	regular int // rows of the commonest width
	// tooWide says that the trial ended at a row with more cells than the limit.
	tooWide bool
}

func (t trial) splits() bool { return t.split > 0 && 2*t.split >= t.rows }

// try splits the first rows. A delimiter that leaves a quote open is judged by
// the rows before that.
func try(ctx context.Context, text string, delimiter byte) trial {
	const maxRows, maxCells = 100, 2000
	var t trial
	seen, widths := 0, map[int]int{}
	err := rows.DryScan(ctx, scanner{text: text, delimiter: delimiter}.scan, func(r *rows.Row) error {
		if r.Comment {
			return nil
		}
		t.rows++
		if rows.Filled(r.Cells) >= 2 {
			t.split++
		}
		for _, cell := range r.Cells {
			if number.Valid(cell) {
				t.numbers++
			}
		}
		widths[len(r.Cells)]++
		t.regular = max(t.regular, widths[len(r.Cells)])
		if seen += len(r.Cells); t.rows == maxRows || seen > maxCells && t.rows > 4 {
			return rows.ErrStop
		}
		return nil
	})
	t.tooWide = errors.Is(err, limit.ErrTooManyColumns)
	return t
}

// chooseDelimiter takes the delimiter that yields the most cells that are numbers.
func chooseDelimiter(ctx context.Context, text string) (byte, error) {
	head := text[:min(len(text), textscan.HeadBytes)]
	if rest, ok := strings.CutPrefix(head, "sep="); ok && rest != "" && strings.IndexByte(delimiters, rest[0]) >= 0 {
		return rest[0], nil // Excel's hint
	}
	var (
		chosen  byte = spaces
		best    trial
		tooWide byte
	)
	for _, delimiter := range []byte(delimiters) {
		if strings.IndexByte(head, delimiter) < 0 {
			continue
		}
		t := try(ctx, head, delimiter)
		if t.tooWide {
			tooWide = delimiter
		}
		if t.splits() && (chosen == spaces || t.numbers > best.numbers || t.numbers+best.numbers == 0 && t.regular > best.regular) {
			chosen, best = delimiter, t
		}
	}
	if chosen == spaces && tooWide != 0 && try(ctx, head, spaces).numbers == 0 {
		return tooWide, pause.Check(ctx) // so that the scan names the limit, and the line that passes it
	}
	if chosen == ',' && best.numbers == 0 && strings.Contains(head, ": ") && try(ctx, head, spaces).numbers >= best.rows {
		return spaces, pause.Check(ctx) // lines like "a: b 5, c 7"
	}
	if chosen != spaces && chosen != '\t' && (chosen != ',' || !commasAreDecimal(head)) {
		return chosen, pause.Check(ctx)
	}
	// Tabs and spaces that only line columns up give rows of one width.
	spaced := try(ctx, head, spaces)
	if chosen == ',' && spaced.numbers >= best.numbers && spaced.splits() && spaced.regular >= best.regular ||
		chosen == '\t' && (spaced.regular > best.regular && spaced.regular == spaced.rows || best.numbers == 0 && spaced.numbers > 0) {
		chosen = spaces
	}
	if chosen == spaces {
		if gapped := try(ctx, head, gaps); gapped.splits() && gapped.regular > spaced.regular && gapped.numbers > 0 {
			chosen = gaps
		}
	}
	return chosen, pause.Check(ctx)
}

// commasAreDecimal reports whether every comma stands between two digits,
// leaving aside comments and a first line that may be a title.
func commasAreDecimal(text string) bool {
	lines := textscan.Lines{Text: text}
	for line, ok := lines.Next(); ok; line, ok = lines.Next() {
		if IsComment(line) || lines.Number == 1 && lines.Offset < len(text) {
			continue
		}
		for i := range len(line) {
			if line[i] == ',' && (i == 0 || i+1 == len(line) || !number.IsDigit(rune(line[i-1])) || !number.IsDigit(rune(line[i+1]))) {
				return false
			}
		}
	}
	return true
}
