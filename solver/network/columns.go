package network

import (
	"errors"
	"slices"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/table"
	"github.com/lerpath/lerpath/solver/internal/weight"
	"github.com/lerpath/lerpath/solver/streets"
)

// A Column is a column of a table, or an attribute of a graph's edges. Its fields are:
//
//	Name    string
//	Numeric bool // its first rows hold mostly numbers
type Column = table.Column

// cells are a network's table, and how it was weighed. They never change, so networks share them.
type cells struct {
	table *table.Table
	plan  weight.Plan
	// labelled says that some edge has a label.
	labelled bool
	// twoWay says that every edge is, whatever the options.
	twoWay bool
}

var errNoColumns = errors.New("this network was not read from a file, and has no columns")

// ownCells returns nil for a network without columns, or one whose graph has been replaced.
func (n *Network) ownCells() *cells {
	if n.cells == nil || n.cells.table.Graph != n.Graph {
		return nil
	}
	return n.cells
}

// Columns returns the network's columns, which end with hops. It is nil if there are none.
func (n *Network) Columns() []Column {
	if c := n.ownCells(); c != nil {
		return slices.Clone(c.table.Columns)
	}
	return nil
}

// Options returns the options that the network was read or reweighed with.
func (n *Network) Options() Options {
	if c := n.ownCells(); c != nil {
		return Options(c.plan.Options)
	}
	return Options{}
}

// Traveller returns whom the edges are open to, if they would be others for another traveller.
func (n *Network) Traveller() (streets.Profile, bool) {
	c := n.ownCells()
	return n.Options().Profile, c != nil && c.table.ByTraveller
}

// Cells returns an edge's row as it was read, with one cell for each of [Network.Columns].
func (n *Network) Cells(edge int) []string {
	if c := n.ownCells(); c != nil {
		return table.Displayed(c.table.Reader(nil)(edge).Cells, len(c.table.Columns))
	}
	return nil
}

// Cell returns one of an edge's [Network.Cells], or "" if there is no such column. It allocates
// only for a number that is not kept as text.
func (n *Network) Cell(edge, column int) string {
	if c := n.ownCells(); c != nil && 0 <= column && column < len(c.table.Columns) {
		return c.table.Text(edge, column)
	}
	return ""
}

// HasLabels reports whether any edge has a label.
func (n *Network) HasLabels() bool {
	c := n.ownCells()
	return c != nil && c.labelled
}

// Label returns an edge's label, such as "train", or "" if it has none.
func (n *Network) Label(edge int) string {
	if !n.HasLabels() {
		return ""
	}
	return n.Cell(edge, n.cells.plan.Label)
}

// withGraph returns a copy of the network with another graph of the same rows.
func (n *Network) withGraph(g *solver.Graph) *Network {
	other := *n
	other.Graph, other.cells = g, nil
	if c := n.ownCells(); c != nil {
		other.cells = new(*c)
		other.cells.table = new(*c.table)
		other.cells.table.Graph = g
	}
	return &other
}
