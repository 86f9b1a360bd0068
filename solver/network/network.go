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

	cells *cells // nil for a network without columns
}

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
