// Package grid finds the layout of rows of cells: titles and a header, then a table
// of edges, a table of coordinates, an adjacency matrix or an adjacency list. Delimited
// text, workbooks and lists of rows share it.
package grid

import (
	"context"
	"errors"

	"github.com/lerpath/lerpath/solver/graphio/internal/guess"
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/number"
)

// A Grid is rows of cells, from delimited text or a workbook, before anyone
// knows which of them are titles, headers or data. A format that does know its header
// emits it as line 0.
type Grid struct {
	Format  string
	Numbers number.Style
	Scan    func(*rows.Visitor) error
}

// ErrNoTable is the error for cells that hold neither edges nor coordinates.
var ErrNoTable = errors.New("this is not a graph in any format that Lerpath reads; the simplest is one edge a line, like a b 3 5")

// Open reads a grid as an adjacency matrix, an adjacency list, a table of edges or a
// table of coordinates.
func Open(ctx context.Context, g Grid) (*rows.Source, error) {
	h, err := g.head(ctx, 0)
	if err != nil {
		return nil, err
	}
	if h.width == 0 {
		return nil, ErrNoTable
	}
	if s, err := openMatrix(ctx, g, h); s != nil || err != nil {
		return s, err
	}
	if s, err := openNeighbours(ctx, g, h); s != nil || err != nil {
		return s, err
	}
	return openTable(ctx, g, h)
}

// OpenEdges reads a grid that is known to be a table of edges between two columns, with its
// header as line 0 and at least one row.
func OpenEdges(ctx context.Context, g Grid, from, to int) (*rows.Source, error) {
	h, err := g.head(ctx, 0)
	if err != nil {
		return nil, err
	}
	s := &rows.Source{Format: g.Format, Numbers: g.Numbers, Columns: h.rows[0], Guess: rows.Choice{From: from, To: to}}
	if err := s.SetSample(ctx, h.rows[1:]); err != nil {
		return nil, err
	}
	guess.Weights(s)
	t := newTable(g, s, h, 0, 1)
	s.Scan = t.scan
	return s, t.obeyOneWay(ctx)
}

func openTable(ctx context.Context, g Grid, h *firstRows) (*rows.Source, error) {
	s := &rows.Source{Format: g.Format, Numbers: g.Numbers}
	line, err := findEdgesBelowNodes(ctx, g, h)
	if err == nil && line > 0 {
		s.Notes.Add("Left out the list of nodes above line %d, where the edges start.", line)
		h, err = g.head(ctx, line)
	}
	if err != nil {
		return nil, err
	}
	header, body := h.findHeader()
	if body == len(h.rows) {
		return nil, errors.New("the table has a header but no rows")
	}
	s.Columns = h.columnNames(header, body)
	if err := s.SetSample(ctx, h.rows[body:]); err != nil {
		return nil, err
	}
	h.noteLeftOut(s, header, body)
	guess.Ends(s)
	joined := findJoinedEnds(s)
	if joined != nil {
		if err := joined.addColumns(ctx, s); err != nil {
			return nil, err
		}
	}
	if heading.IsExported(s.Columns) {
		s.Guess, s.Numbers = rows.Choice{From: 0, To: 1, W0: 2, W1: 3}, number.PointStyle
	} else {
		guess.Weights(s)
	}
	guess.Coordinates(s)
	t := newTable(g, s, h, header, body)
	t.joined, s.Scan = joined, t.scan
	if err := t.obeyOneWay(ctx); err != nil {
		return nil, err
	}
	if err := doubt(s); err != nil {
		return nil, &rows.UnsureError{Source: s, Err: err}
	}
	return s, nil
}
