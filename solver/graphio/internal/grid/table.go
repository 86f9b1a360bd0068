package grid

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/limit"
	"github.com/lerpath/lerpath/solver/internal/number"
)

// A table is the data rows of a grid.
type table struct {
	grid      Grid
	source    *rows.Source
	header    []string // nil if there is none
	firstLine int
	// headed is the number of columns up to the last that has a heading.
	headed     int
	exported   bool
	optional   optionalColumns
	reverse    reverseColumns
	wholeNames []int
	joined     *joinedEnds // nil if each end has a column
}

func newTable(g Grid, s *rows.Source, h *firstRows, header, body int) *table {
	t := &table{grid: g, source: s, firstLine: h.lines[body], headed: limit.Columns, exported: heading.IsExported(s.Columns)}
	headings := slices.Clone(s.Columns[:min(len(s.Columns), heading.MaxColumns)])
	if t.exported {
		headings[2], headings[3] = "", "" // the weights may be called anything
	} else {
		t.wholeNames = wholeNameColumns(s)
	}
	t.optional, t.reverse = findOptionalColumns(s, headings), findReverseColumns(s, headings)
	if header >= 0 && s.Columns[max(s.Guess.From, s.Guess.To)] != "" {
		t.header, t.headed = h.rows[header], len(s.Columns)
		for s.Columns[t.headed-1] == "" {
			t.headed--
		}
	}
	return t
}

// A lineTally counts the lines of some kind, and remembers the first.
type lineTally struct{ count, first int }

func (t *lineTally) add(r *rows.Row) {
	if t.count++; t.count == 1 {
		t.first = r.Line
	}
}

// note adds a sentence whose verbs are the count, with its noun, and the first line.
func (t *lineTally) note(notes *rows.Notes, format, noun string) {
	if t.count > 0 && notes != nil {
		notes.Add(format, fault.Count(t.count, noun), t.first)
	}
}

// oddRows are the rows of a scan that the user is told about.
type oddRows struct{ comments, totals, headers, overlong, footers, blanks lineTally }

// scan emits one edge a row. Ways back that cost something else follow, so that each
// row keeps its position.
func (t *table) scan(v *rows.Visitor) error {
	var (
		odd     oddRows
		further bool
	)
	err := t.eachRow(v, &odd, func(r *rows.Row) error {
		t.optional.apply(r, v.Builder)
		if t.reverse.costs != nil && t.reverse.orient(r) {
			further = true
		}
		return v.Emit(r)
	})
	odd.comments.note(v.Notes, "Left out %s that may be edges, starting at line %d.", "comment")
	odd.totals.note(v.Notes, "Left out %s of totals, starting at line %d.", "row")
	odd.headers.note(v.Notes, "Left out %s of the header, starting at line %d.", "repeat")
	odd.blanks.note(v.Notes, "Left out %s with no ends and no numbers, starting at line %d.", "row")
	odd.footers.note(v.Notes, "Left out %s below the table, starting at line %d.", "line")
	if odd.overlong.count < v.Rows {
		odd.overlong.note(v.Notes, "Found %s with more numbers than headings, starting at line %d. Check that no cell was split in two.", "row")
	}
	if err != nil || !further {
		return err
	}
	return t.eachRow(rows.NewVisitor(v.Ctx, nil), &oddRows{}, func(r *rows.Row) error {
		if forward, back, same := t.reverse.directions(r); !forward || !back || same {
			return nil
		}
		t.reverse.turn(r)
		return v.Emit(r)
	})
}

// eachRow visits the rows that are edges, and counts the others.
func (t *table) eachRow(v *rows.Visitor, odd *oddRows, visit func(*rows.Row) error) error {
	g, first := t.source.Guess, t.source.Profiles[0]
	numbered := first.Numbers > 1 && first.Numbers >= first.Rows-1
	foot := footer{table: t}
	return t.grid.Scan(v.Nested(func(r *rows.Row) error {
		if r.Comment && t.mayBeEdge(r.Cells) {
			odd.comments.add(r)
		}
		if r.Comment || r.Line < t.firstLine {
			return nil
		}
		if t.joined != nil {
			r.Cells = t.joined.split(r.Cells)
		}
		from, to := r.Cell(g.From), r.Cell(g.To)
		switch {
		case t.exported:
		case (len(to) < 2 || from == "" || from == to) && isTotals(r.Cells, g.From, g.To), numbered && startsWithTotal(r.Cells):
			odd.totals.add(r)
			return nil
		case from == rows.CellAt(t.header, g.From) && slices.Equal(r.Cells, t.header):
			odd.headers.add(r)
			return nil
		case foot.holds(v.Ctx, r):
			odd.footers.add(r)
			return nil
		case t.joined == nil && isDashOrEmpty(from) && isDashOrEmpty(to) && !hasNumber(r.Cells):
			odd.blanks.add(r)
			return nil
		case t.joined != nil && from == "":
			r.Fault = func() *fault.Error { return t.joined.fault(t.source, r) }
		case number.IsCellError(from):
			r.Fault = t.failedEnd(r, g.From)
		case number.IsCellError(to):
			r.Fault = t.failedEnd(r, g.To)
		default:
			r.Fault = nil
		}
		if len(r.Cells) > t.headed && number.Valid(r.Cells[t.headed]) { // as when 3,5 is split at its comma
			odd.overlong.add(r)
		}
		for _, column := range t.wholeNames {
			if column < len(r.Cells) {
				r.Cells[column], _ = rows.WholeName(r.Cells[column])
			}
		}
		return visit(r)
	}))
}

func isDashOrEmpty(cell string) bool { return len(cell) <= 4 && strings.Trim(cell, "-–—") == "" }

// mayBeEdge reports whether a comment has the shape of the table's rows.
func (t *table) mayBeEdge(cells []string) bool {
	s := t.source
	if s.Guess.W0 == s.Hops() {
		return len(cells) == len(s.Columns) && !slices.Equal(cells, s.Columns)
	}
	return len(cells) >= 3 && (number.Valid(rows.CellAt(cells, s.Guess.W0)) || number.Valid(cells[len(cells)-1]))
}

// failedEnd keeps all the look-ups that failed from being one node.
func (t *table) failedEnd(r *rows.Row, column int) func() *fault.Error {
	return func() *fault.Error {
		cause := fmt.Errorf("%s is the error of a formula, not a node", fault.Quote(r.Cell(column)))
		if r.Cell(column) == number.Uncalculated {
			cause = errors.New(number.UncalculatedAdvice)
		}
		return t.source.Schema().CellError(r, column, cause)
	}
}

// wholeNameColumns finds the endpoint columns whose node numbers were saved as
// floats, as pandas and numpy do. Node 7.0 in one column is node 7 in the other.
func wholeNameColumns(s *rows.Source) []int {
	var columns []int
	for _, column := range []int{s.Guess.From, s.Guess.To} {
		if !slices.ContainsFunc(s.Sample, func(cells []string) bool {
			_, whole := rows.WholeName(rows.CellAt(cells, column))
			return !whole && rows.CellAt(cells, column) != ""
		}) {
			columns = append(columns, column)
		}
	}
	return columns
}
