package figure

import (
	"math"
	"slices"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/solver/graphio"
)

// A Map shows a graph that is too large to draw node by node. Its streets are
// costly and change only with the camera; its routes are cheap and change with λ.
type Map struct {
	network   *graphio.Network
	positions []graphio.Point
	// corners are two opposite ones of the positions' extent.
	corners []graphio.Point
	result  *explain.Result
	strands []strand
	// Schematic says that the network has no positions, so the routes are
	// laid out by themselves.
	Schematic bool
}

// NewMap returns the map of a network with the routes of a result, which may be
// nil. The map before it, which may be nil too, saves going over the same
// positions and routes again.
func NewMap(n *graphio.Network, result *explain.Result, before *Map) *Map {
	m := &Map{network: n, positions: n.Positions, result: result}
	if before != nil && before.result == result {
		m.strands = before.strands
	} else {
		m.strands = strandsOf(result)
	}
	if !slices.ContainsFunc(n.Positions, placed) {
		m.positions, m.Schematic = schematic(n.Graph.NumNodes(), result, m.strands), true
	}
	if m.SameStreets(before) {
		m.corners = before.corners
	} else if low, high, found := extent(m.positions); found {
		m.corners = []graphio.Point{low, high}
	}
	return m
}

// SameStreets reports whether another map, which may be nil, differs from m in
// its ends and routes at most.
func (m *Map) SameStreets(other *Map) bool {
	return other != nil && m.network.Graph == other.network.Graph && &m.positions[0] == &other.positions[0]
}

// SamePlace reports whether a camera on another map, which may be nil, suits m too.
func (m *Map) SamePlace(other *Map) bool {
	return other != nil && !m.Schematic && slices.Equal(m.corners, other.corners)
}

// Fit returns the camera that shows the whole map.
func (m *Map) Fit(size Point) Camera {
	if m.Schematic {
		const mostPerArch = 60
		c := fit(m.corners, size, Point{40, size.Y / 8}, 1, math.MaxFloat32)
		c.Scale.Y = min(c.Scale.Y, mostPerArch)
		return c
	}
	return fit(m.corners, size, Point{14, 14}, aspectOf(m.corners, m.network.Geographic), 1)
}

// NodeNear returns the node that appears nearest to a point, or -1.
func (m *Map) NodeNear(c Camera, p Point) int {
	nearest, least := -1, math.Inf(1)
	for node, position := range m.positions {
		if offset := c.Project(position).Sub(p); offset.dot(offset) < least {
			nearest, least = node, offset.dot(offset)
		}
	}
	return nearest
}

// Locate returns where a node appears, if it does.
func (m *Map) Locate(c Camera, node int) (Point, bool) {
	if node < 0 || node >= len(m.positions) {
		return Point{}, false
	}
	return c.Project(m.positions[node]), placed(m.positions[node])
}

// RouteAt returns the first route that passes a point, or -1.
func (m *Map) RouteAt(c Camera, p Point) int {
	const reach = 6
	near := around(p, Point{reach, reach})
	for _, s := range m.strands {
		for i := 1; i < len(s.nodes); i++ {
			a, b := c.Project(m.positions[s.nodes[i-1]]), c.Project(m.positions[s.nodes[i]])
			if !near.misses(a, b) && distanceToSegment(p, a, b) < reach {
				return s.route
			}
		}
	}
	return -1
}

// A strand is a stretch of a route that no earlier route covers. The strands
// draw all routes at the cost of their union.
type strand struct {
	route int
	nodes []int
}

// strandsOf cuts a result, which may be nil, into strands.
func strandsOf(result *explain.Result) []strand {
	if result == nil {
		return nil
	}
	var strands []strand
	covered := make([]bool, result.Graph.NumEdges())
	for route, s := range result.Segments {
		for i := 0; i < len(s.Edges); i++ {
			start := i
			for ; i < len(s.Edges) && !covered[s.Edges[i]]; i++ {
				covered[s.Edges[i]] = true
			}
			if i > start {
				strands = append(strands, strand{route, s.Nodes[start : i+1]})
			}
		}
	}
	return strands
}

// trace appends the visible part of a walk, without the points that would move
// the pen by less than a pixel.
func (m *Map) trace(points []Point, c Camera, nodes []int) []Point {
	view := c.bounds().Grow(20)
	pen, down := c.Project(m.positions[nodes[0]]), false
	for i, node := range nodes[1:] {
		to := c.Project(m.positions[node])
		switch step := to.Sub(pen); {
		case view.misses(pen, to) || math.IsNaN(step.X):
			down = false
		case step.dot(step) < 2 && i < len(nodes)-2:
			continue
		case down:
			points = append(points, to)
		default:
			points, down = append(points, penUp, pen, to), true
		}
		pen = to
	}
	return points
}

// Routes paints every route in its colour, with those in focus on top, and pins
// on the source and the target.
func (m *Map) Routes(c Camera, focus Focus) []Shape {
	var all byInk
	for _, s := range m.strands {
		all[s.route%routeInks] = m.trace(all[s.route%routeInks], c, s.nodes)
	}
	shapes := all.shapes(2, 0.1)
	routes := focus.routes()
	for _, route := range slices.Backward(routes) {
		points := m.trace(nil, c, focus.Result.Segments[route].Nodes)
		if route == focus.Marked {
			shapes = append(shapes, line(RouteInk(route), 14, points...).faded(0.75))
		}
		shapes = append(shapes, line(Paper, 7.5, points...), line(RouteInk(route), 4.5, points...))
	}
	if focus.Traced != nil {
		shapes = append(shapes, line(Text, 2.5, m.trace(nil, c, focus.Traced.Nodes)...).dashed())
	}
	room := floor{bounds: c.bounds()}
	var pins []Shape
	for e, name := range [...]string{m.network.Source, m.network.Target} {
		if node, ok := m.network.Graph.Node(name); ok && placed(m.positions[node]) {
			pin := disc(c.Project(m.positions[node]), 10, Text, Paper, 2)
			pins = append(pins, pin, label(pin.Bounds().Center(), "ST"[e:e+1], 11, Paper, Middle).bold())
			room.take(pin.Bounds())
		}
	}
	for _, route := range routes {
		nodes := focus.Result.Segments[route].Nodes
		for _, node := range [...]int{ownNode(focus.Result, route), nodes[len(nodes)/2], nodes[len(nodes)/4]} {
			if at, ok := m.Locate(c, node); ok && room.take(badgeRect(at, route)) {
				shapes = append(shapes, badge(at, route)...)
				break
			}
		}
	}
	return append(shapes, pins...)
}

// ownNode returns a node amid the edges that the route shares with fewest others.
func ownNode(result *explain.Result, route int) int {
	s := result.Segments[route]
	own, fewest := []int{s.Nodes[0]}, math.MaxInt
	for i, edge := range s.Edges {
		if _, users := result.Users(edge); users < fewest {
			own, fewest = append(own[:0], s.Nodes[i]), users
		} else if users == fewest {
			own = append(own, s.Nodes[i])
		}
	}
	return own[len(own)/2]
}
