package drawing

import (
	"cmp"
	"slices"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/solver"
)

// An Editing is what the user has selected, points at or is drawing.
type Editing struct {
	Selected, Pointed Part
	// Handles says that those two show their handles, if they are nodes.
	Handles bool
	// Wiring says that an edge is being drawn from the node WireFrom to WireTo.
	Wiring   bool
	WireFrom int
	WireTo   figure.Point
}

// Figure paints the drawing. Its shapes keep their places in the list as the
// focus changes, with those that come and go at the end, so that the page has
// few elements to update.
func (d *Drawing) Figure(focus figure.Focus, editing Editing) figure.Figure {
	f := figure.Figure{Size: d.camera.Size, Shapes: make([]figure.Shape, 0, 4*len(d.edges)+2*len(d.nodes)+16)}
	inks := make([]figure.Ink, len(d.edges))
	nodeInks := make([]figure.Ink, len(d.nodes))
	colour := func(path solver.Path, ink figure.Ink) {
		for _, edge := range path.Edges {
			inks[edge] = ink
		}
		for _, node := range path.Nodes {
			nodeInks[node] = ink
		}
	}
	for _, edge := range focus.Parents {
		if edge >= 0 {
			inks[edge] = figure.Muted
		}
	}
	for _, route := range slices.Backward(focus.Routes()) {
		colour(focus.Result.Segments[route].Path, figure.RouteInk(route))
	}
	if focus.BudgetRoute != nil {
		colour(focus.BudgetRoute.Path, figure.Text)
	}
	f.Add(d.halo(focus, editing)...)
	for i := range d.edges {
		f.Add(d.edgeShapes(i, inks[i], focus)...)
	}
	f.Add(figure.NewLine(figure.Muted, 0.6, d.leaders...))
	for i := range d.edges {
		e := &d.edges[i]
		f.Add(labelShapes(d.weightsAt(e, focus.Lambda), d.labelFont(), cmp.Or(inks[i], inks[e.twin], figure.Muted))...)
		if d.network.HasLabels() {
			f.Add(labelShapes(e.caption, d.labelFont(), cmp.Or(inks[i], inks[e.twin], figure.Muted))...)
		}
	}
	for i := range d.nodes {
		shapes := d.nodeShapes(i, nodeInks[i])
		if focus.Tree != nil {
			shapes = slices.Insert(shapes, 1, d.tint(i, focus.Tree))
		}
		f.Add(shapes...)
	}
	f.Add(d.tags...)
	f.Add(d.badgeShapes(focus)...)
	for _, part := range slices.Compact([]Part{editing.Selected, editing.Pointed}) {
		f.Add(d.hiddenLabels(part, focus.Lambda)...)
		if editing.Handles && part.Kind == NodePart {
			f.Add(d.handleShapes(part.Index)...)
		}
	}
	if editing.Wiring {
		f.Add(d.wireShapes(editing.WireFrom, editing.WireTo)...)
	}
	return f
}

// hiddenLabels paints the labels of a part that had no room.
func (d *Drawing) hiddenLabels(part Part, lambda float64) []figure.Shape {
	var labels []label
	switch part.Kind {
	case NodePart:
		labels = []label{d.nodes[part.Index].beside}
	case EdgePart:
		if e := &d.edges[part.Index]; e.weights.shown || !d.weighed(part.Index) {
			labels = []label{d.weightsAt(e, lambda), e.caption}
		}
	case NoPart:
	}
	var shapes []figure.Shape
	for _, l := range labels {
		if !l.shown && l.text != "" {
			l.shown = true
			shapes = append(shapes, labelShapes(l, d.labelFont(), figure.Text)...)
		}
	}
	return shapes
}

// wireShapes paints an edge that is being drawn, and rings the node that it would end at.
func (d *Drawing) wireShapes(node int, to figure.Point) []figure.Shape {
	from, end := &d.nodes[node], &nodeGlyph{center: to}
	var ring []figure.Shape
	if other := d.NodeAt(to, 1, node); other >= 0 {
		end = &d.nodes[other]
		ring = append(ring, figure.NewBox(end.rect().Grow(4), end.half.Y+4, figure.None, figure.Accent, 2))
	} else if from.distance(to) < 0 {
		to = d.Handle(node)
		end.center = to.Add(to.Sub(from.center))
	}
	wire := trim(bow(from.center, end.center, 0), from, end)
	head := figure.Shape{Kind: figure.Polygon, Fill: figure.Accent, Points: arrowhead(wire[3], wire[0], 10)}
	return append(ring, figure.NewLine(figure.Accent, 2, wire[0], wire[3]).WithDashes(), head)
}

// halo returns the three washes that lie under the graph: on the marked route,
// on the traced walk and on the selection. Each is there, if empty, at all times.
func (d *Drawing) halo(focus figure.Focus, editing Editing) []figure.Shape {
	wash := func(ink figure.Ink, edges ...int) figure.Shape {
		s := figure.NewLine(ink, 13).Faded(0.8)
		for _, edge := range edges {
			for t := 0.0; t <= 1; t += 1.0 / 16 {
				s.Points = append(s.Points, d.edges[edge].curve.at(t))
			}
			s.Points = append(s.Points, figure.PenUp)
		}
		return s
	}
	marked, traced, selected := wash(figure.None), wash(figure.None), wash(figure.None)
	if focus.Marked >= 0 {
		marked = wash(figure.RouteInk(focus.Marked), focus.Result.Segments[focus.Marked].Edges...)
	}
	if focus.Traced != nil {
		traced = wash(figure.Text, focus.Traced.Edges...)
	}
	switch s := editing.Selected; s.Kind {
	case EdgePart:
		selected = wash(figure.Accent, s.Index).Faded(0.65)
	case NodePart:
		selected = figure.NewBox(d.nodes[s.Index].rect().Grow(7), d.nodes[s.Index].half.Y+7, figure.Accent, figure.None, 0).Faded(0.65)
	case NoPart:
	}
	return []figure.Shape{marked, traced, selected}
}

func (d *Drawing) edgeShapes(i int, ink figure.Ink, focus figure.Focus) []figure.Shape {
	e, width := &d.edges[i], max(2.5, d.style.radius/4.5)
	if ink == figure.None {
		ink, width = figure.Faint, min(1.2, 0.7+d.style.radius/20)
		if used(focus.Result, i) && focus.Tree == nil {
			ink = figure.Muted
		}
	}
	head := min(6.5, 2.5+d.style.radius/3) + 1.6*width
	// The stroke stops inside the arrowhead, whose tip it would blunt.
	inset := min(0.4, (3+width)/(e.curve[3].Sub(e.curve[0]).Length()+e.curve[1].Sub(e.curve[2]).Length()/2+1))
	start, heads := 0.0, arrowhead(e.curve[3], e.curve.at(1-inset), head)
	if e.TwoWay {
		start, heads = inset, slices.Concat(heads, heads[:1], []figure.Point{figure.PenUp}, arrowhead(e.curve[0], e.curve.at(inset), head))
	}
	curve := e.curve.part(start, 1-inset)
	return []figure.Shape{
		{Kind: figure.Curve, Points: curve[:], Stroke: ink, Width: width, Dashed: e.W0.Closed() || e.W1.Closed()},
		{Kind: figure.Polygon, Points: heads, Fill: ink},
	}
}

func arrowhead(tip, from figure.Point, length float64) []figure.Point {
	back := from.Sub(tip).Unit().Times(length)
	wing := back.Normal().Times(0.42)
	return []figure.Point{tip, tip.Add(back).Add(wing), tip.Add(back).Sub(wing)}
}

// noLabel keeps the places of a label that has no room.
var noLabel = []figure.Shape{{Kind: figure.Polygon}, figure.NewLabel(figure.Point{}, "", 1, figure.None, figure.Middle)}

// weightsAt returns an edge's weights as they read at λ.
func (d *Drawing) weightsAt(e *edgeGlyph, lambda float64) label {
	l := e.weights
	if d.labels == BlendedWeight {
		l.text = blend(e, lambda)
	}
	return l
}

func labelShapes(l label, font float64, ink figure.Ink) []figure.Shape {
	if !l.shown {
		return noLabel
	}
	return []figure.Shape{figure.NewBox(l.rect, 4, figure.Paper, figure.None, 0), figure.NewLabel(l.rect.Center(), l.text, font, ink, figure.Middle)}
}

func (d *Drawing) nodeShapes(i int, ink figure.Ink) []figure.Shape {
	n, end := &d.nodes[i], i == d.ends[0] || i == d.ends[1]
	if n.dot {
		body := figure.NewBox(n.rect(), n.half.Y, cmp.Or(ink, figure.Muted), figure.None, 0)
		name := noLabel[1]
		if n.beside.shown {
			name = figure.NewLabel(n.beside.rect.Center(), n.name, d.style.font, figure.Muted, figure.Middle)
		}
		if end {
			body.Fill, body.Stroke, body.Width = figure.Text, figure.Text, 3
		}
		if n.beside.shown && (end || ink != figure.None) {
			name.Fill, name.Bold = figure.Text, true
		}
		return []figure.Shape{body, name}
	}
	body := figure.NewBox(n.rect(), n.half.Y, figure.Paper, figure.Faint, 1.2)
	name := figure.NewLabel(n.center, n.name, d.style.font, figure.Text, figure.Middle)
	if ink != figure.None {
		body.Stroke, body.Width = ink, 2
	}
	if end {
		body.Fill, body.Stroke, name.Fill = figure.Text, figure.Text, figure.Paper
	}
	body.Dashed = d.network.Graph.IsZone(i)
	return []figure.Shape{body, name}
}

// tint shows how many routes a node has: inside it, or round it if it is dark.
func (d *Drawing) tint(node int, tree *figure.Tree) figure.Shape {
	n, fade := &d.nodes[node], figure.TintFades[tree.Depth(node)]
	if n.dot || node == d.ends[0] || node == d.ends[1] {
		return figure.NewBox(n.rect().Grow(2.5), n.half.Y+2.5, figure.None, figure.Tint, 5).Faded(fade)
	}
	return figure.NewBox(n.rect(), n.half.Y, figure.Tint, figure.None, 0).Faded(0.25 + 0.75*fade)
}

// badgeShapes numbers the coloured routes.
func (d *Drawing) badgeShapes(focus figure.Focus) []figure.Shape {
	var shapes []figure.Shape
	room := d.labelRoom
	room.Taken = slices.Clip(room.Taken)
	for _, route := range focus.Routes() {
		at, ok := d.badges[route]
		if !ok {
			at, ok = d.badgePlace(&room, focus.Result, route)
		}
		if ok {
			shapes = append(shapes, figure.Badge(at, route)...)
		}
	}
	return shapes
}

// badgePlace takes room for a route's number where the route is most on its own: on one
// of its edges, or else beside one.
func (d *Drawing) badgePlace(room *figure.Occupancy, result *explain.Result, route int) (figure.Point, bool) {
	edges := slices.Clone(result.Segments[route].Edges)
	slices.SortStableFunc(edges, func(a, b int) int {
		_, usersOfA := result.Users(a)
		_, usersOfB := result.Users(b)
		return usersOfA - usersOfB
	})
	for _, aside := range [...]float64{0, 13, -13, 22, -22} {
		for _, edge := range edges {
			curve := &d.edges[edge].curve
			shift := curve[3].Sub(curve[0]).Unit().Normal().Times(aside)
			for _, t := range [...]float64{0.25, 0.18, 0.33, 0.7, 0.12, 0.5} {
				if at := curve.at(t).Add(shift); room.Take(figure.BadgeRect(at, route)) {
					return at, true
				}
			}
		}
	}
	return figure.Point{}, false
}
