// Package graphmap lays out a large graph as a map, with its routes on top.
package graphmap

import (
	"iter"
	"math"
	"slices"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/app/places"
	"github.com/lerpath/lerpath/app/streetmap"
	"github.com/lerpath/lerpath/solver/network"
)

// A Ground is what a map shows under its routes.
type Ground struct {
	Network *network.Network
	// Computed holds positions if the network is not [Placed], and is otherwise nil.
	Computed []network.Point
	// Places is nil unless the network is one of streets.
	Places *places.Index
	// Tint says that streets are tinted by the second weight.
	Tint bool
	// Tree is nil unless nodes are tinted by their number of routes.
	Tree *figure.Tree
}

// A Map shows a graph that is too large to draw node by node. Its streets are
// costly and change only with the camera; its routes are cheap and change with λ.
type Map struct {
	Ground
	positions []network.Point
	// corners are two opposite ones of the positions' extent.
	corners []network.Point
	result  *explain.Result
	strands []strand
}

// ComputedNote is what a computed map says of itself.
const ComputedNote = "Computed map, not geographic"

// Placed reports whether a network has positions of its own to make a map from.
func Placed(n *network.Network) bool { return slices.ContainsFunc(n.Positions, figure.Placed) }

// New returns a map with the routes of a result, which may be nil. The map before, which
// may be nil too, saves going over the same positions and routes again.
func New(ground Ground, result *explain.Result, before *Map) *Map {
	m := &Map{Ground: ground, positions: ground.Network.Positions, result: result}
	if ground.Computed != nil {
		m.positions = ground.Computed
	} else if ground.Places != nil {
		m.positions = ground.Places.Map.Positions
	}
	if before != nil && before.result == result {
		m.strands = before.strands
	} else if result != nil {
		m.strands = m.cutStrands()
	}
	if m.SameStreets(before) {
		m.corners = before.corners
	} else if low, high, found := figure.Extent(m.positions); found {
		m.corners = []network.Point{low, high}
	}
	return m
}

// SameStreets reports whether another map, which may be nil, differs from m in
// its ends and routes at most.
func (m *Map) SameStreets(other *Map) bool {
	return other != nil && m.Network.Graph == other.Network.Graph && &m.positions[0] == &other.positions[0] && m.Tint == other.Tint && m.Tree == other.Tree
}

// SamePlace reports whether a camera on another map, which may be nil, suits m too.
func (m *Map) SamePlace(other *Map) bool {
	if other != nil && m.Places != nil && other.Places != nil { // another traveller has other streets of the same town
		return streetmap.Box{Low: m.corners[0], High: m.corners[1]}.Overlaps(streetmap.Box{Low: other.corners[0], High: other.corners[1]})
	}
	return other != nil && slices.Equal(m.corners, other.corners)
}

// Streets paints all that lies under the routes and the tree, a batch at a time so that the
// caller can pause.
func (m *Map) Streets(c figure.Camera) iter.Seq[[]figure.Shape] {
	streets := m.edges(c)
	if m.Places != nil {
		streets = m.town(c)
	}
	return func(yield func([]figure.Shape) bool) {
		for shapes := range streets {
			if !yield(shapes) {
				return
			}
		}
		m.tintNodes(c, yield)
	}
}

// Fit returns the camera that shows the whole map.
func (m *Map) Fit(size figure.Point) figure.Camera {
	return m.fit(m.corners, size, 18) // which has room for a pin
}

func (m *Map) fit(points []network.Point, size figure.Point, margin float64) figure.Camera {
	return figure.Fit(points, size, figure.Pt(margin, margin), figure.AspectOf(m.corners, m.Network.Geographic && m.Computed == nil), 1)
}

// Frame returns the camera to start with: on streets one that shows the routes, and on
// any other map one that shows all.
func (m *Map) Frame(size figure.Point) figure.Camera {
	if m.Places == nil {
		return m.Fit(size)
	}
	box := streetmap.EmptyBox()
	box.Add(m.Ends()...)
	for _, s := range m.strands {
		box.Add(s.points...)
	}
	if !box.Overlaps(box) { // it is empty
		return m.Fit(size)
	}
	const leastMargin = 60 // metres
	unit, margin := m.Places.Map.Unit(), leastMargin/m.metresAUnit()
	box = box.Grow(network.Point{X: margin * unit.Y / unit.X, Y: margin})
	return m.fit([]network.Point{box.Low, box.High}, size, 30)
}

// Ends returns the positions of the source and the target. One that has none is not [figure.Placed].
func (m *Map) Ends() []network.Point {
	ends := []network.Point{{X: math.NaN(), Y: math.NaN()}, {X: math.NaN(), Y: math.NaN()}}
	for e, name := range [...]string{m.Network.Source, m.Network.Target} {
		if node, ok := m.Network.Graph.Node(name); ok {
			ends[e] = m.positions[node]
		}
	}
	return ends
}

// NodeNear returns the node that appears nearest to a point, or -1. On streets it is one
// that routes lead to and from.
func (m *Map) NodeNear(c figure.Camera, p figure.Point) int {
	if m.Places != nil {
		return m.Places.Nearest(c.Unproject(p)).Node
	}
	nearest, least := -1, math.Inf(1)
	for node, position := range m.positions {
		if offset := c.Project(position).Sub(p); offset.Dot(offset) < least {
			nearest, least = node, offset.Dot(offset)
		}
	}
	return nearest
}

// Locate returns where a node appears, if it does.
func (m *Map) Locate(c figure.Camera, node int) (figure.Point, bool) {
	if node < 0 || node >= len(m.positions) {
		return figure.Point{}, false
	}
	return c.Project(m.positions[node]), figure.Placed(m.positions[node])
}
