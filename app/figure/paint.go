package figure

import (
	"slices"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/solver"
)

// A Focus is what the reader is attending to. Every figure honours the same one.
type Focus struct {
	// Result is nil while there is nothing to solve.
	Result *explain.Result
	Lambda float64
	// Bold are the routes to draw bold: the winner, or those of a step.
	Bold []int
	// Marked is the route being pointed at, or -1.
	Marked int
	// Traced is the walk that the user is asking about, finished or not.
	Traced *solver.Path
	// Rival is that walk once it has reached the target.
	Rival *explain.Rival
}

// routes returns the routes to colour, topmost first.
func (f Focus) routes() []int {
	routes := slices.Compact(slices.Clone(f.Bold))
	if f.Marked >= 0 && !slices.Contains(routes, f.Marked) {
		routes = append(routes, f.Marked)
	}
	return routes
}

// An Editing is the state of the user's hand on the drawing.
type Editing struct {
	Selected, Pointed Part
	// Wiring says that an edge is being drawn from the node WireFrom to WireTo.
	Wiring   bool
	WireFrom int
	WireTo   Point
}

// Figure paints the drawing. Its shapes keep their places in the list as the
// focus changes, with those that come and go at the end, so that the page has
// few elements to update.
func (d *Drawing) Figure(focus Focus, editing Editing) Figure {
	f := Figure{Size: d.camera.Size, Shapes: make([]Shape, 0, 4*len(d.edges)+2*len(d.nodes)+16)}
	inks := make([]Ink, len(d.edges))
	nodeInks := make([]Ink, len(d.nodes))
	for _, route := range slices.Backward(focus.routes()) {
		s := focus.Result.Segments[route]
		for _, edge := range s.Edges {
			inks[edge] = RouteInk(route)
		}
		for _, node := range s.Nodes {
			nodeInks[node] = RouteInk(route)
		}
	}
	f.add(d.halo(focus, editing)...)
	for i := range d.edges {
		f.add(d.edgeShapes(i, inks[i], focus)...)
	}
	for i := range d.edges {
		if d.edges[i].crowded {
			f.add(noLabel...)
		} else {
			f.add(d.labelShapes(i, inks[i], focus.Lambda)...)
		}
	}
	for i := range d.nodes {
		f.add(d.nodeShapes(i, nodeInks[i])...)
	}
	f.add(d.tags...)
	f.add(d.badges(focus)...)
	for _, part := range [...]Part{editing.Selected, editing.Pointed} {
		if part.Kind == EdgePart && d.edges[part.Index].crowded {
			f.add(d.labelShapes(part.Index, Text, focus.Lambda)...)
		}
	}
	if editing.Wiring {
		from := &d.nodes[editing.WireFrom]
		wire := trim(bow(from.center, editing.WireTo, 0), from, &nodeGlyph{editing.WireTo, Point{d.style.radius, d.style.radius}, ""})
		f.add(line(Accent, 2, wire[0], wire[3]).dashed(), Shape{Kind: Polygon, Fill: Accent, Points: arrowhead(wire[3], wire[0], 2)})
	}
	return f
}

// halo returns the three washes that lie under the graph: on the marked route,
// on the traced walk and on the selection. Each is there, if empty, at all times.
func (d *Drawing) halo(focus Focus, editing Editing) []Shape {
	wash := func(ink Ink, edges ...int) Shape {
		s := line(ink, 13).faded(0.8)
		for _, edge := range edges {
			for t := 0.0; t <= 1; t += 1.0 / 16 {
				s.Points = append(s.Points, d.edges[edge].curve.at(t))
			}
			s.Points = append(s.Points, penUp)
		}
		return s
	}
	marked, traced, selected := wash(None), wash(None), wash(None)
	if focus.Marked >= 0 {
		marked = wash(RouteInk(focus.Marked), focus.Result.Segments[focus.Marked].Edges...)
	}
	if focus.Traced != nil {
		traced = wash(Text, focus.Traced.Edges...)
	}
	switch s := editing.Selected; s.Kind {
	case EdgePart:
		selected = wash(Accent, s.Index).faded(0.65)
	case NodePart:
		selected = box(d.nodes[s.Index].rect().Grow(7), d.style.radius+7, Accent, None, 0).faded(0.65)
	case NoPart:
	}
	return []Shape{marked, traced, selected}
}

func (d *Drawing) edgeShapes(i int, ink Ink, focus Focus) []Shape {
	e, width := &d.edges[i], d.style.radius/4.5
	if ink == None {
		ink, width = Faint, 1.2
		if used(focus.Result, i) {
			ink = Muted
		}
	}
	// The stroke stops inside the arrowhead, whose tip it would blunt.
	inset := min(0.4, (3+width)/(e.curve[3].Sub(e.curve[0]).Length()+e.curve[1].Sub(e.curve[2]).Length()/2+1))
	start, heads := 0.0, arrowhead(e.curve[3], e.curve.at(1-inset), width)
	if e.TwoWay {
		start, heads = inset, slices.Concat(heads, heads[:1], []Point{penUp}, arrowhead(e.curve[0], e.curve.at(inset), width))
	}
	curve := e.curve.part(start, 1-inset)
	return []Shape{
		{Kind: Curve, Points: curve[:], Stroke: ink, Width: width, Dashed: e.W0.Closed() || e.W1.Closed()},
		{Kind: Polygon, Points: heads, Fill: ink},
	}
}

func arrowhead(tip, from Point, strokeWidth float64) []Point {
	back := from.Sub(tip).unit().Times(6.5 + 1.6*strokeWidth)
	wing := back.normal().Times(0.42)
	return []Point{tip, tip.Add(back).Add(wing), tip.Add(back).Sub(wing)}
}

// noLabel keeps the places of a label that has no room.
var noLabel = []Shape{{Kind: Polygon}, label(Point{}, "", 1, None, Middle)}

func (d *Drawing) labelShapes(i int, ink Ink, lambda float64) []Shape {
	e := &d.edges[i]
	text := e.text
	if d.labels == BlendedWeight {
		text = blend(e, lambda)
	}
	if ink == None {
		ink = Muted
	}
	return []Shape{box(e.rect, 4, Paper, None, 0), label(e.rect.Center(), text, d.labelFont(), ink, Middle)}
}

func (d *Drawing) nodeShapes(i int, ink Ink) []Shape {
	n := &d.nodes[i]
	body := box(n.rect(), n.half.Y, Paper, Faint, 1.2)
	name := label(n.center, n.name, d.style.font, Text, Middle)
	if ink != None {
		body.Stroke, body.Width = ink, 2
	}
	if i == d.ends[0] || i == d.ends[1] {
		body.Fill, body.Stroke, name.Fill = Text, Text, Paper
	}
	body.Dashed = d.graph.IsZone(i)
	return []Shape{body, name}
}

// badges numbers the coloured routes, each where it is most on its own.
func (d *Drawing) badges(focus Focus) []Shape {
	var shapes []Shape
	room := d.floor
	room.taken = slices.Clip(room.taken)
	for _, route := range focus.routes() {
		edges := slices.Clone(focus.Result.Segments[route].Edges)
		slices.SortStableFunc(edges, func(a, b int) int {
			_, usersOfA := focus.Result.Users(a)
			_, usersOfB := focus.Result.Users(b)
			return usersOfA - usersOfB
		})
		if at, ok := d.badgePlace(&room, edges, route); ok {
			shapes = append(shapes, badge(at, route)...)
		}
	}
	return shapes
}

// badgePlace takes room for a route's number: on one of its edges, or else beside one.
func (d *Drawing) badgePlace(room *floor, edges []int, route int) (Point, bool) {
	for _, aside := range [...]float64{0, 13, -13} {
		for _, edge := range edges {
			curve := &d.edges[edge].curve
			shift := curve[3].Sub(curve[0]).unit().normal().Times(aside)
			for _, t := range [...]float64{0.25, 0.18, 0.33, 0.7, 0.12, 0.5} {
				if at := curve.at(t).Add(shift); room.take(badgeRect(at, route)) {
					return at, true
				}
			}
		}
	}
	return Point{}, false
}
