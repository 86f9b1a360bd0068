package grid

import (
	"context"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// A footer finds the lines below a table's last edge, in one scan of the table.
type footer struct {
	*table
	seen int // rows so far
	// start is the footer's first line. It is 0 until that matters, and -1 if there is none.
	start int
}

// holds takes each row in turn, and reports whether it is in the footer.
func (f *footer) holds(ctx context.Context, r *rows.Row) bool {
	if f.seen++; f.start == 0 && f.fits(r.Cells, f.seen) {
		f.find(ctx, r.Line)
	}
	return f.start > 0 && r.Line >= f.start
}

// fits recognises a remark in one cell, a closing line like "END OF INPUT", and a short
// row, such as a query, after as many edges as the file declares.
func (f *footer) fits(cells []string, position int) bool {
	const closingWords textscan.Vocabulary = " end eof fin fim "
	s := f.source
	switch {
	case position == 1 || len(cells) == 0:
		return false
	case s.DeclaredEdges > 0 && position > s.DeclaredEdges && len(cells) < len(s.Sample[0]):
		return true
	case len(cells) == 1 || f.joined != nil && rows.Filled(cells) == 1:
		return !s.Profiles[s.Guess.To].Values[cells[0]]
	}
	return len(cells[0]) == 3 && strings.IndexByte("EeFf", cells[0][0]) >= 0 && // which spares most rows the look-up
		closingWords.Has(strings.ToLower(cells[0])) && s.Guess.W0 != s.Hops() && !hasNumber(cells)
}

// find looks ahead from a row that fits, since it may as well be a slip among the edges.
func (f *footer) find(ctx context.Context, line int) {
	const longest = 20
	start, length, position := -1, 0, f.seen
	// The scan that asks will meet any fault itself.
	_ = rows.DryScan(ctx, f.grid.Scan, func(r *rows.Row) error {
		if r.Comment || r.Line < line {
			return nil
		}
		if position++; !f.fits(r.Cells, position-1) {
			start, length = -1, 0
		} else if length++; length == 1 {
			start = r.Line
		}
		return nil
	})
	if f.start = start; length > longest {
		f.start = -1
	}
}
