package graphio

import (
	"context"
	"strings"
)

// delimiters are those other than spaces. Of two that do equally well, the earlier wins.
const delimiters = "\t;|,"

// A trial is how the first rows of a text come out with one delimiter.
type trial struct {
	rows    int
	split   int // rows of two cells or more
	numbers int // cells that are numbers
	regular int // rows of the commonest width
}

func (t trial) splits() bool { return t.split > 0 && 2*t.split >= t.rows }

// try splits the first rows. A delimiter that leaves a quote open is judged by
// the rows before that.
func try(ctx context.Context, text string, delimiter byte) trial {
	const rows, cells = 100, 2000
	var t trial
	seen, widths := 0, map[int]int{}
	_ = look(ctx, delimited{text: text, delimiter: delimiter}.scan, func(r *row) error {
		if r.comment {
			return nil
		}
		t.rows++
		if filled(r.cells) >= 2 {
			t.split++
		}
		for _, cell := range r.cells {
			if isNumber(cell) {
				t.numbers++
			}
		}
		widths[len(r.cells)]++
		t.regular = max(t.regular, widths[len(r.cells)])
		if seen += len(r.cells); t.rows == rows || seen > cells && t.rows > 4 {
			return errEnough
		}
		return nil
	})
	return t
}

// chooseDelimiter takes the delimiter that lays bare the most numbers.
func chooseDelimiter(ctx context.Context, text string) (byte, error) {
	head := text[:min(len(text), headBytes)]
	if rest, ok := strings.CutPrefix(head, "sep="); ok && rest != "" && strings.IndexByte(delimiters, rest[0]) >= 0 {
		return rest[0], nil // Excel's hint
	}
	var (
		chosen byte = spaces
		best   trial
	)
	for _, delimiter := range []byte(delimiters) {
		if strings.IndexByte(head, delimiter) < 0 {
			continue
		}
		if t := try(ctx, head, delimiter); t.splits() && (chosen == spaces || t.numbers > best.numbers) {
			chosen, best = delimiter, t
		}
	}
	if chosen != spaces && chosen != '\t' && (chosen != ',' || !commasAreDecimal(head)) {
		return chosen, ctx.Err()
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
	return chosen, ctx.Err()
}

// commasAreDecimal reports whether every comma stands between two digits,
// leaving aside comments and a first line that may be a title.
func commasAreDecimal(text string) bool {
	lines := lineReader{text: text}
	for line, ok := lines.next(); ok; line, ok = lines.next() {
		if isComment(line) || lines.number == 1 && lines.offset < len(text) {
			continue
		}
		for i := range len(line) {
			if line[i] == ',' && (i == 0 || i+1 == len(line) || !isDigit(rune(line[i-1])) || !isDigit(rune(line[i+1]))) {
				return false
			}
		}
	}
	return true
}

func filled(cells []string) int {
	n := 0
	for _, cell := range cells {
		if cell != "" {
			n++
		}
	}
	return n
}
