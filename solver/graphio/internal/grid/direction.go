package grid

import (
	"context"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/guess"
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/number"
)

// directionColumns say which edges are two-way. The first that speaks of an edge decides.
type directionColumns []directionColumn

type directionColumn struct {
	heading.Direction
	index int
}

func findDirectionColumns(s *rows.Source, headings []string) directionColumns {
	var columns directionColumns
	for _, d := range heading.Directions {
		if i := slices.IndexFunc(headings, d.Heads); i >= 0 {
			columns = append(columns, directionColumn{d, i})
		}
	}
	for _, cells := range s.Sample {
		if twoWay, by := columns.read(cells); twoWay {
			s.Notes.Add(twoWayNote, guess.ColumnName(s, by))
			break
		}
	}
	return columns
}

// obeyOneWay makes a table's oneway column its direction, unless the table lists the way
// back of some edge that the column calls two-way.
func (t *table) obeyOneWay(ctx context.Context) error {
	s := t.source
	column := directionColumn{heading.OneWay, slices.IndexFunc(s.Columns, heading.OneWay.Heads)}
	if column.index < 0 || t.optional.directions != nil || t.reverse.costs != nil {
		return nil
	}
	backs, listed := map[[2]string]bool{}, false
	for _, cells := range s.Sample {
		from, to := rows.CellAt(cells, s.Guess.From), rows.CellAt(cells, s.Guess.To)
		if twoWay, _ := column.Read(rows.CellAt(cells, column.index)); twoWay && from != to {
			backs[[2]string{to, from}] = true
		}
	}
	if len(backs) == 0 {
		return nil
	}
	err := rows.DryScan(ctx, t.grid.Scan, func(r *rows.Row) error {
		if listed = backs[[2]string{r.Cell(s.Guess.From), r.Cell(s.Guess.To)}]; listed {
			return rows.ErrStop
		}
		return nil
	})
	if !listed {
		t.optional.directions, t.optional.found = directionColumns{column}, true
		s.Notes.Add(twoWayNote, guess.ColumnName(s, column.index))
	}
	return err
}

const twoWayNote = "Column %s marks some edges as two-way."

// read reports whether a row is two-way, and which column says so.
func (columns directionColumns) read(cells []string) (twoWay bool, by int) {
	for _, c := range columns {
		if twoWay, known := c.Read(rows.CellAt(cells, c.index)); known {
			return twoWay, c.index
		}
	}
	return false, -1
}

// reverseColumns hold the costs of the way back, as pgRouting's reverse_cost does.
// A negative cost closes its direction.
type reverseColumns struct {
	// costs pairs each cost with its reverse.
	costs [][2]int
	// swapped pairs all columns that change places on the way back. The first are the ends.
	swapped [][2]int
}

func findReverseColumns(s *rows.Source, headings []string) reverseColumns {
	var c reverseColumns
	for back := range headings {
		if forward := heading.Reverses(headings, back); forward >= 0 {
			c.costs = append(c.costs, [2]int{forward, back})
		}
	}
	if c.costs == nil {
		return c
	}
	s.Notes.Add("Column %s is the way back, and a negative cost closes its direction.", guess.ColumnName(s, c.costs[0][1]))
	pairs := append([][2]int{{s.Guess.From, s.Guess.To}}, c.costs...)
	for _, p := range heading.EndPairs(headings) {
		if p.Alike {
			pairs = append(pairs, [2]int{p.From, p.To})
		}
	}
	taken := map[int]bool{}
	for _, p := range pairs {
		if !taken[p[0]] && !taken[p[1]] {
			c.swapped, taken[p[0]], taken[p[1]] = append(c.swapped, p), true, true
		}
	}
	return c
}

// directions reports which ways a row can be travelled, and whether at the same costs.
func (c *reverseColumns) directions(r *rows.Row) (forward, back, same bool) {
	forward, back, same = true, true, true
	for _, pair := range c.costs {
		there, home := r.Cell(pair[0]), r.Cell(pair[1])
		forward = forward && !isNegative(there)
		back = back && home != "" && !isNegative(home) && (number.IsDigit(rune(home[0])) || !rows.AbsentWords.Has(home))
		same = same && there == home
	}
	return forward, back, same
}

func isNegative(cell string) bool {
	if cell == "" || number.IsDigit(rune(cell[0])) {
		return false
	}
	amount, negative := strings.CutPrefix(number.ParseLocal(cell).Spelling(number.DetectMark), "-")
	return negative && !isZero(amount)
}

// orient makes a row its first open direction, and reports whether the way back is
// a further edge. A row that is closed both ways becomes a closed loop, which holds
// its position.
func (c *reverseColumns) orient(r *rows.Row) (further bool) {
	r.Turned = false
	switch forward, back, same := c.directions(r); {
	case forward:
		r.TwoWay = back && same
		return back && !same
	case back:
		c.turn(r)
	default:
		c.pad(r)
		r.Cells[c.swapped[0][1]] = r.Cells[c.swapped[0][0]]
		for _, pair := range c.costs {
			r.Cells[pair[0]] = "inf"
		}
	}
	r.TwoWay = false
	return false
}

// turn makes a row its way back.
func (c *reverseColumns) turn(r *rows.Row) {
	c.pad(r)
	r.Turned = true
	slices.Reverse(r.Shape)
	for _, p := range c.swapped {
		r.Cells[p[0]], r.Cells[p[1]] = r.Cells[p[1]], r.Cells[p[0]]
		if max(p[0], p[1]) < len(r.Typed) {
			r.Typed[p[0]], r.Typed[p[1]] = r.Typed[p[1]], r.Typed[p[0]]
		}
	}
}

func (c *reverseColumns) pad(r *rows.Row) {
	for _, p := range c.swapped {
		for len(r.Cells) <= max(p[0], p[1]) {
			r.Cells = append(r.Cells, "")
		}
	}
}
