// Package table holds the cells of a network's edges, a row for each, with the places in
// a file that they came from. It knows no file format.
package table

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/poll"
)

// A Table is the rows that a network was made from, and what it takes to weigh them again.
// Once a network has it, it never changes.
type Table struct {
	Schema
	Rows
	Columns Columns
	// Ends are the columns that name nodes. Sure says that they look like it.
	Ends [2]int
	Sure bool
	// Words is a column that is known to hold no numbers, or -1.
	Words int
	// Graph has an edge for each row, and the names of their ends, which Rows may leave out.
	Graph *solver.Graph
	// ByTraveller says that the rows are those open to one traveller.
	ByTraveller bool
	// Straight says that the shapes do not lie where the nodes do, and so are of no use.
	Straight bool
	// Notes are those of the reading that no weight has a part in.
	Notes Notes
	// BadPositions counts the skipped rows of coordinates, and FirstBadPosition is the first's error.
	BadPositions     int
	FirstBadPosition *fault.Error
}

// Rows are a [Store], or rows that are made as they are asked for.
type Rows interface {
	Len() int
	// IsFaulty reports whether a row lacks its ends.
	IsFaulty(row int) bool
	Cell(row, column int) string
	HasShapes() bool
	AppendShape(dst []Point, row int) []Point
	// NewReader returns a function that gives a row, valid until the next call, with at least
	// the cells of some columns. With nil it gives all of the row.
	NewReader(columns []int) func(row int) *Row
}

// NumberRows are rows that hold some columns as numbers, which spares writing and parsing them.
type NumberRows interface {
	IsNumber(column int) bool
	Weight(row, column int) solver.Weight
}

// ErrStop ends a scan early.
var ErrStop = errors.New("enough rows")

// Text returns a cell, of any column.
func (t *Table) Text(row, column int) string {
	switch end := slices.Index(t.Ends[:], column); {
	case column == t.Hops():
		return "1"
	case end >= 0 && !t.IsFaulty(row):
		from, to := t.Graph.Ends(row)
		return t.Graph.Name([...]int{from, to}[end])
	}
	return t.Cell(row, column)
}

// Reader is [Rows.NewReader] for rows with their ends, if those are asked for.
func (t *Table) Reader(columns []int) func(row int) *Row {
	read := t.NewReader(columns)
	if t.Graph == nil || columns != nil && !slices.Contains(columns, t.Ends[0]) && !slices.Contains(columns, t.Ends[1]) {
		return read
	}
	return func(row int) *Row {
		r := read(row)
		if r.Fault == nil {
			from, to := t.Graph.Ends(row)
			r.Cells[t.Ends[0]], r.Cells[t.Ends[1]] = t.Graph.Name(from), t.Graph.Name(to)
		}
		return r
	}
}

// Scan visits whole rows in order. It ends early, with no error, if visit returns [ErrStop].
func (t *Table) Scan(ctx context.Context, visit func(*Row) error) error {
	read, steps := t.Reader(nil), poll.Counter{Ctx: ctx}
	for row := range t.Len() {
		r := read(row)
		if err := cmp.Or(visit(r), steps.Add(len(r.Cells))); errors.Is(err, ErrStop) {
			break
		} else if err != nil {
			return err
		}
	}
	return nil
}

// Excerpt returns the table of some rows, whose edges are all those of a graph.
func (t *Table) Excerpt(g *solver.Graph, rows []int) *Table {
	part, read, store := *t, t.Reader(nil), NewStore(t.Ends)
	part.Graph, part.Rows, part.Notes, part.BadPositions = g, store, nil, 0
	for _, row := range rows {
		r := read(row)
		if r.Fault != nil {
			store.Fault = r.Fault()
		}
		store.Add(r, r.Fault != nil)
	}
	store.Finish()
	return &part
}

// Displayed returns a row with one cell for each of so many columns, the last being hops.
func Displayed(cells []string, columns int) []string {
	shown := make([]string, columns)
	copy(shown, cells)
	shown[columns-1] = "1"
	return shown
}

// Notes collects sentences for the user, on what was assumed or left out.
type Notes []string

// Add formats a note and appends it.
func (n *Notes) Add(format string, args ...any) { *n = append(*n, fmt.Sprintf(format, args...)) }

// SampleRows is how many of the first rows show what a column is like.
const SampleRows = 1000
