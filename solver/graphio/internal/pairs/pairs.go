// Package pairs finds the layout of a table of pairs of nodes: its header, and the
// columns of the two ends. Unlike a table of edges it comes with a graph, and the cells
// that name nodes of that graph are the best guide.
package pairs

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/lerpath/lerpath/solver/graphio/internal/grid"
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/number"
)

// ErrNoPairs is the error for cells that are no table.
var ErrNoPairs = errors.New("this is not a table of pairs; the simplest is CSV with the columns from and to")

// A head is the first rows of a grid, from the first that has two cells.
type head struct {
	grid   grid.Grid
	rows   [][]string
	lines  []int
	width  int
	isNode func(cell string) bool
}

// Open returns the rows below a grid's header, with the guess of From and To. It also
// returns how many of the first rows have a node in both.
func Open(ctx context.Context, g grid.Grid, isNode func(cell string) bool) (s *rows.Source, known int, err error) {
	h, first := head{grid: g, isNode: isNode}, rows.Sampler{}
	err = rows.DryScan(ctx, g.Scan, func(r *rows.Row) error {
		if r.Comment || h.lines == nil && rows.Filled(r.Cells) < 2 {
			return nil
		}
		h.lines, h.width = append(h.lines, r.Line), max(h.width, len(r.Cells))
		return first.Take(r)
	})
	if h.rows = first.Rows; err != nil || len(h.rows) == 0 {
		return nil, 0, cmp.Or(err, ErrNoPairs)
	}
	if h.isMatrix() {
		return h.matrix(), len(h.rows), nil
	}
	s = h.list()
	return s, h.known(s.Guess.From, s.Guess.To), nil
}

// known counts the rows that have a node in both columns.
func (h *head) known(from, to int) (count int) {
	for _, cells := range h.rows {
		if h.isNode(rows.CellAt(cells, from)) && h.isNode(rows.CellAt(cells, to)) {
			count++
		}
	}
	return count
}

// list reads a table with one pair a row.
func (h *head) list() *rows.Source {
	s := &rows.Source{Columns: make([]string, h.width)}
	header, named := h.findNamedEnds(s)
	if !named {
		header = h.findEndsByNodes(s)
	}
	firstLine := h.lines[0]
	if header >= 0 {
		copy(s.Columns, h.rows[header])
		firstLine = h.lines[header] + 1
	}
	if header >= 0 && !named {
		s.Notes.Add("Line %d was read as the header.", h.lines[header])
	} else if header > 0 {
		s.Notes.Add("Left out %s above the table.", fault.Count(header, "line"))
	}
	s.Scan = func(v *rows.Visitor) error { return h.scanFrom(v, firstLine, v.Emit) }
	if !named && header >= 0 {
		addPositions(s)
	}
	return s
}

func (h *head) scanFrom(v *rows.Visitor, line int, visit func(*rows.Row) error) error {
	return h.grid.Scan(v.Nested(func(r *rows.Row) error {
		if r.Comment || r.Line < line {
			return nil
		}
		return visit(r)
	}))
}

// findNamedEnds looks for a header with headings like origin and destination. Of several
// such pairs it takes the one with the most nodes, since "departure" may be a time.
func (h *head) findNamedEnds(s *rows.Source) (header int, found bool) {
	const deepest = 10
	from, to := h.richestColumns()
	anyKnown := h.known(from, to) > 0
	for header, cells := range h.rows[:min(len(h.rows), deepest)] {
		if h.isNode(rows.CellAt(cells, from)) && h.isNode(rows.CellAt(cells, to)) {
			break
		}
		most := -1
		for _, p := range heading.EndPairs(cells) {
			if known := h.known(p.From, p.To); !p.Trait && known > most && (known > 0 || !anyKnown) {
				s.Guess.From, s.Guess.To, most = p.From, p.To, known
			}
		}
		if most >= 0 {
			return header, true
		}
	}
	return -1, false
}

// findEndsByNodes takes the columns with the most nodes, and returns the header or -1.
func (h *head) findEndsByNodes(s *rows.Source) (header int) {
	s.Guess.From, s.Guess.To = h.richestColumns()
	isData := func(column int) bool {
		cell := rows.CellAt(h.rows[0], column)
		_, isWhole := rows.WholeName(cell)
		return h.isNode(cell) || isWhole || cell != "" && (cell[0] == '-' || number.IsDigit(rune(cell[0])))
	}
	if isData(s.Guess.From) || isData(s.Guess.To) {
		return -1
	}
	return 0
}

// richestColumns returns, from left to right, the two columns with the most nodes. A column
// that counts the rows comes last, for its numbers may be nodes by chance.
func (h *head) richestColumns() (from, to int) {
	columns, score := make([]int, min(h.width, heading.MaxColumns)), map[int]int{}
	for column := range columns {
		columns[column], score[column] = column, h.known(column, column)
		if len(columns) > 2 && column == 0 && (rows.ProfileOf(h.rows, 0).Counting || rows.ProfileOf(h.rows[1:], 0).Counting) {
			score[column] = min(score[column], 1) - 1
		}
	}
	// One unknown node does not put a column behind one of small amounts, further right.
	most := 0
	for _, known := range score {
		most = max(most, known)
	}
	rank := func(column int) int { return min(score[column], (most+1)/2) }
	slices.SortStableFunc(columns, func(a, b int) int { return rank(b) - rank(a) })
	return min(columns[0], columns[1]), max(columns[0], columns[1])
}

// addPositions joins columns like from_lat and from_lon into two more, which are the ends.
func addPositions(s *rows.Source) {
	fromLon, fromLat, isFrom, _ := heading.FindAxes(s.Columns, heading.StartWords+"o ")
	toLon, toLat, isTo, _ := heading.FindAxes(s.Columns, heading.EndWords+"d ")
	if !isFrom || !isTo {
		return
	}
	width, scan := len(s.Columns), s.Scan
	s.Columns = append(s.Columns, s.Columns[fromLat]+","+s.Columns[fromLon], s.Columns[toLat]+","+s.Columns[toLon])
	s.Guess.From, s.Guess.To, s.Notes = width, width+1, nil
	s.Scan = func(v *rows.Visitor) error {
		joined := rows.NewTableRow()
		return scan(v.Nested(func(r *rows.Row) error {
			joined.Line, joined.Cells = r.Line, make([]string, width, width+2)
			copy(joined.Cells, r.Cells)
			joined.Cells = append(joined.Cells, position(r.Cell(fromLat), r.Cell(fromLon)), position(r.Cell(toLat), r.Cell(toLon)))
			return v.Emit(joined)
		}))
	}
}

// position writes LAT,LON with decimal points, or nothing if either is no number.
func position(lat, lon string) string {
	if p, ok := rows.ParsePoint(lon, lat); ok {
		return number.FormatFloat(p.Y) + "," + number.FormatFloat(p.X)
	}
	return ""
}
