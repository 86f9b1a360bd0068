package network

import (
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/table"
)

// A Network is a graph with everything that is known about it.
type Network struct {
	Graph *solver.Graph
	// Source and Target are empty where there is none. They need not
	// be nodes of the graph.
	Source, Target string
	// Weights names the two weights. A name may be empty.
	Weights [2]string
	// Positions is nil or has one point a node.
	Positions []Point
	// Geographic says that X and Y are longitude and latitude in degrees.
	Geographic bool
	// Credit names whom the data is owed to, such as "© OpenStreetMap contributors". Show
	// it wherever the data is shown.
	Credit string
	// Units gives the unit of each column that is known to have one, such as "m" or "min". Such
	// a column adds up along a path.
	Units map[string]string
	// Extent says whether this is all of the network.
	Extent Extent

	cells *cells // nil for a network without columns
	// base is nil unless this network is that one with the patches.
	base    *Network
	patches []Patch
}

// An Extent says how much of a network is there. An excerpt has the envelope of the whole
// between its own source and target, and may lack any other route.
type Extent uint8

// The extents.
const (
	Whole Extent = iota
	// Routes is an excerpt of the edges that some routes take.
	Routes
	// Sketch is an excerpt whose routes are merged into long edges, amid closed edges that are
	// only for drawing. Only its source and its target are nodes of the whole.
	Sketch
)

// A Point is a node's position, a struct{ X, Y float64 }. Y grows upward. Both
// fields are NaN for a node without a position.
type Point = table.Point

// Position returns where a node is, if it has a position.
func (n *Network) Position(node int) (Point, bool) {
	if node >= len(n.Positions) {
		return Point{}, false
	}
	return n.Positions[node], table.IsPlaced(n.Positions[node])
}
