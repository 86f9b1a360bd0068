package grid

import (
	"context"
	"slices"
	"strconv"

	"github.com/lerpath/lerpath/solver/graphio/internal/guess"
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/number"
)

// A neighbourList is a grid whose rows each give a node, and then its neighbours.
type neighbourList struct {
	grid      Grid
	firstLine int
	// lead counts the numbers after a row's node, such as its position, and weights
	// those after each neighbour.
	lead, weights int
}

// openNeighbours returns nil if the grid is no adjacency list.
func openNeighbours(ctx context.Context, g Grid, h *firstRows) (*rows.Source, error) {
	const fewestRows, mostLead, mostWeights = 3, 2, 2
	top := 0
	if isListTitle(h) {
		top = 1
	}
	body, names := h.rows[top:], map[string]bool{}
	for _, cells := range body {
		names[cells[0]] = true
	}
	if len(body) < fewestRows || len(names) < len(body) || heading.NamesEnds(h.rows[0]) {
		return nil, nil
	}
	for lead := mostLead; lead >= 0; lead-- {
		for weights := mostWeights; weights >= 0; weights-- {
			if l := (&neighbourList{g, h.lines[top], lead, weights}); l.fits(body, names) {
				s := &rows.Source{Format: "adjacency list", Numbers: g.Numbers, Scan: l.scan}
				h.noteTitles(s, top)
				return s, l.describe(ctx, s)
			}
		}
	}
	return nil, nil
}

// isListTitle reports whether the first row is a count, or has no cell in common with
// the nodes below, as a header has not.
func isListTitle(h *firstRows) bool {
	first := h.rows[0]
	for _, cells := range h.rows[1:] {
		if len(first) <= 2 && number.IsInteger(first[0]) && cells[0] == first[0] {
			return true
		}
	}
	return len(first) == 1 && first[0] == strconv.Itoa(len(h.rows)-1) ||
		!slices.ContainsFunc(h.rows[1:], func(cells []string) bool {
			return slices.Contains(cells, first[0]) || slices.Contains(first[:min(len(first), heading.MaxColumns)], cells[0])
		})
}

// fits reports whether all rows have this layout, and many have further neighbours
// after the first that head rows themselves. That is what a table of edges lacks.
func (l *neighbourList) fits(body [][]string, names map[string]bool) bool {
	numbered := number.IsInteger(body[0][0])
	degrees := map[int]bool{}
	further, known := 0, 0
	for _, cells := range body {
		degree, ok := l.degree(cells, numbered)
		if !ok {
			return false
		}
		degrees[degree] = true
		for i := 1; i < degree; i++ {
			name := cells[l.neighbour(i)]
			if further++; names[name] && name != cells[0] {
				known++
			}
		}
	}
	// Numbers are nodes by chance, and one further column of nodes may be a "via".
	if numbered && (len(degrees) < 3 || 10*known < 9*further) || len(degrees) == 1 && l.weights == 0 {
		return false
	}
	// A further name with weights of its own is telling even in one row.
	return (2*further >= len(body) || !numbered && l.weights > 0) && (2*known > further || len(body) >= rows.SampleRows-1 && 10*known > further)
}

// neighbour returns the index of a row's ith neighbour.
func (l *neighbourList) neighbour(i int) int { return 1 + l.lead + i*(1+l.weights) }

// degree counts a row's neighbours, if it has this layout. Where nodes are numbers, the
// only lead that can be told is the degree itself.
func (l *neighbourList) degree(cells []string, numbered bool) (degree int, ok bool) {
	rest := len(cells) - l.neighbour(0)
	if degree = rest / (1 + l.weights); rest < 0 || rest%(1+l.weights) != 0 {
		return 0, false
	}
	if numbered && l.lead > 0 && (l.lead > 1 || cells[1] != strconv.Itoa(degree)) {
		return 0, false
	}
	for i, cell := range cells[1:] {
		isNode := i >= l.lead && (i-l.lead)%(1+l.weights) == 0
		if cell == "" || number.Valid(cell) != (numbered || !isNode) {
			return 0, false
		}
	}
	return degree, true
}

func (l *neighbourList) describe(ctx context.Context, s *rows.Source) error {
	s.Columns = []string{"from", "to", "weight", "weight 2"}[:2+l.weights]
	s.Guess = rows.Choice{From: 0, To: 1, W0: 2, W1: min(3, s.Hops())}
	s.Notes.Add("Each row was read as a node%s, and then its neighbours%s.",
		[]string{"", " with a number", " with its position"}[l.lead], []string{"", " with a weight each", " with two weights each"}[l.weights])
	err := s.TakeSample(ctx)
	guess.NoteDurations(s)
	return err
}

func (l *neighbourList) scan(v *rows.Visitor) error {
	var line, column int
	edge := rows.NewCellRow(&line, &column)
	edge.Cells, edge.Typed = make([]string, 2+l.weights), make([]bool, 2+l.weights)
	return l.grid.Scan(v.Nested(func(r *rows.Row) error {
		if r.Comment || r.Line < l.firstLine {
			return nil
		}
		if v.Builder != nil && r.Cell(0) != "" {
			node := v.Builder.Node(r.Cell(0))
			if p, ok := rows.ParsePoint(r.Cell(1), r.Cell(2)); ok && l.lead == 2 {
				v.Builder.Place(node, p)
			}
		}
		for line, column = r.Line, l.neighbour(0); column < len(r.Cells); column += 1 + l.weights {
			edge.Cells[0] = r.Cell(0)
			for i := range 1 + l.weights {
				edge.Cells[1+i], edge.Typed[1+i] = r.Cell(column+i), r.IsTyped(column+i)
			}
			if err := v.Emit(edge); err != nil {
				return err
			}
		}
		return nil
	}))
}
