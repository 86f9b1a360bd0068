package graphmap

import (
	"math"
	"slices"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/network"
)

// RouteAt returns the first route that passes a point, or -1.
func (m *Map) RouteAt(c figure.Camera, p figure.Point) int {
	const reach = 6
	near := figure.Around(p, figure.Pt(reach, reach))
	for _, s := range m.strands {
		for i := 1; i < len(s.points); i++ {
			a, b := c.Project(s.points[i-1]), c.Project(s.points[i])
			if !near.Misses(a, b) && figure.DistanceToSegment(p, a, b) < reach {
				return s.route
			}
		}
	}
	return -1
}

// A strand is a stretch of a route that no earlier route covers. The strands
// draw all routes at the cost of their union.
type strand struct {
	route  int
	points []network.Point
}

func (m *Map) cutStrands() []strand {
	var strands []strand
	covered := make([]bool, m.result.Graph.NumEdges())
	for route, s := range m.result.Segments {
		for i := 0; i < len(s.Edges); i++ {
			start := i
			for ; i < len(s.Edges) && !covered[s.Edges[i]]; i++ {
				covered[s.Edges[i]] = true
			}
			if i > start {
				strands = append(strands, strand{route, m.course(solver.Path{Nodes: s.Nodes[start : i+1], Edges: s.Edges[start:i]})})
			}
		}
	}
	return strands
}

// course returns the positions that a path passes.
func (m *Map) course(path solver.Path) []network.Point {
	if m.Places != nil && len(path.Edges) > 0 {
		return m.Places.Map.AppendSteps(nil, m.Places.Map.StepsOf(path)...)
	}
	course := make([]network.Point, len(path.Nodes))
	for i, node := range path.Nodes {
		course[i] = m.positions[node]
	}
	return course
}

// trace appends the visible part of a course, without the points that would move
// the pen by less than a pixel.
func trace(points []figure.Point, c figure.Camera, course []network.Point) []figure.Point {
	view := c.Bounds().Grow(20)
	pen, down := c.Project(course[0]), false
	for i, position := range course[1:] {
		to := c.Project(position)
		switch step := to.Sub(pen); {
		case view.Misses(pen, to) || math.IsNaN(step.X):
			down = false
		case step.Dot(step) < 2 && i < len(course)-2:
			continue
		case down:
			points = append(points, to)
		default:
			points, down = append(points, figure.PenUp, pen, to), true
		}
		pen = to
	}
	return points
}

// Routes paints every route in its colour, with those in focus on top.
func (m *Map) Routes(c figure.Camera, focus figure.Focus) []figure.Shape {
	var all figure.ByInk
	for _, s := range m.strands {
		all[s.route%figure.RouteInks] = trace(all[s.route%figure.RouteInks], c, s.points)
	}
	shapes := all.Shapes(2, 0.1)
	if m.Places != nil { // they must stand out from wider streets
		shapes = all.Shapes(2.8, 0)
	}
	routes := focus.Routes()
	for _, route := range slices.Backward(routes) {
		points := trace(nil, c, m.course(focus.Result.Segments[route].Path))
		if route == focus.Marked {
			shapes = append(shapes, figure.NewLine(figure.RouteInk(route), 14, points...).Faded(0.75))
		}
		shapes = append(shapes, figure.NewLine(figure.Paper, 7.5, points...), figure.NewLine(figure.RouteInk(route), 4.5, points...))
	}
	if focus.BudgetRoute != nil {
		points := trace(nil, c, m.course(focus.BudgetRoute.Path))
		shapes = append(shapes, figure.NewLine(figure.Paper, 6.5, points...), figure.NewLine(figure.Text, 4, points...))
	}
	if focus.Traced != nil {
		shapes = append(shapes, figure.NewLine(figure.Text, 2.5, trace(nil, c, m.course(*focus.Traced))...).WithDashes())
	}
	return shapes
}

// Marks paints what lies on top of all else: pins on the source and the target, the numbers
// of the routes in focus, and a scale.
func (m *Map) Marks(c figure.Camera, focus figure.Focus) []figure.Shape {
	room, shapes := figure.Occupancy{Bounds: c.Bounds()}, m.scaleBar(c)
	for e, end := range m.Ends() {
		if figure.Placed(end) {
			at := c.Project(end)
			pin := figure.NewDisc(at, 10, figure.Text, figure.Paper, 2)
			shapes = append(shapes, pin, figure.NewLabel(at, "ST"[e:e+1], 11, figure.Paper, figure.Middle).InBold())
			room.Take(pin.Bounds())
		}
	}
	if r := focus.Result; r != nil && m.Network.Graph.Name(r.Target) != m.Network.Target { // it is pointed at
		at, _ := m.Locate(c, r.Target)
		shapes = append(shapes, figure.NewDisc(at, 6, figure.Paper, figure.Text, 3))
	}
	for _, route := range focus.Routes() {
		// Any node in view will do if the route's own stretch is not.
		nodes := focus.Result.Segments[route].Nodes
		for _, node := range slices.Concat([]int{ownNode(focus.Result, route)}, nodes[len(nodes)/2:], nodes[:len(nodes)/2]) {
			if at, ok := m.Locate(c, node); ok && room.Take(figure.BadgeRect(at, route)) {
				shapes = append(shapes, figure.Badge(at, route)...)
				break
			}
		}
	}
	return shapes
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
