// Package mapview shows a large graph as a map, on a canvas.
package mapview

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/app/figure/drawing"
	"github.com/lerpath/lerpath/app/figure/graphmap"
	"github.com/lerpath/lerpath/app/places"
	"github.com/lerpath/lerpath/app/state"
	"github.com/lerpath/lerpath/app/ui/dom"
	"github.com/lerpath/lerpath/app/ui/widget"
	"github.com/lerpath/lerpath/solver/network"
)

const (
	mapID         = "map"
	creditAddress = "https://www.openstreetmap.org/copyright"
)

// New returns the map, for a frame of the page.
func New(s *state.State, frame int) app.UI { return &mapView{s: s, Frame: frame} }

// mapView shows a large graph on a canvas, and takes its ends from the pointer.
type mapView struct {
	app.Compo
	s *state.State

	Frame int

	view    widget.Viewpoint
	pointer widget.Pointer
	painter painter

	result *explain.Result
	chart  *graphmap.Map

	// fresh says that the camera has yet to be put on this map's routes. Framed is the
	// state's EndsAsked when it last was, and frame is that camera.
	fresh  bool
	framed int
	frame  figure.Camera
	// next is the end that a click sets.
	next document.End
	// held is the end being dragged, if holding says that one is.
	held    document.End
	holding bool
	cursor  string
}

func (m *mapView) OnMount(ctx app.Context) {
	stage := app.Window().GetElementByID(mapID)
	m.painter.attach(ctx, m.s, stage.Call("querySelector", "canvas"))
	m.view.Watch(ctx, stage)
}

func (m *mapView) OnDismount() {
	m.view.Stop()
	m.pointer.Stop()
	m.painter.detach()
}

// follow brings the map up to date with the document and its answer. It returns nil
// while the graph waits for computed positions.
func (m *mapView) follow() *graphmap.Map {
	ground, result := m.s.Ground(), m.s.Answer().Result
	if _, ready := m.s.ComputedMap(); !ready {
		return nil
	}
	before := m.chart
	if before != nil && ground.Network == before.Network && ground.Tint == before.Tint && ground.Tree == before.Tree && result == m.result {
		return before
	}
	if m.result, m.chart = result, graphmap.New(ground, result, before); !m.chart.SamePlace(before) {
		m.view.Fit()
		m.next, m.fresh = document.Source, true
	} else if ground.Network.Graph != before.Network.Graph && m.view.Camera().Center == m.frame.Center {
		m.fresh = true // other weights have other routes, and the user has not looked elsewhere
	}
	return m.chart
}

// aim settles the camera. On streets it goes to routes whose ends the user has just
// asked for by name.
func (m *mapView) aim(chart *graphmap.Map) figure.Camera {
	if chart.Places != nil && m.result != nil && !m.s.Stale() && (m.fresh || m.s.EndsAsked() != m.framed) {
		m.fresh, m.framed = false, m.s.EndsAsked()
		m.frameRoutes()
	}
	return m.view.Aim(chart.Fit(m.view.Size()))
}

func (m *mapView) frameRoutes() {
	m.frame = m.chart.Frame(m.view.Size())
	m.view.Move(m.frame)
}

func (m *mapView) Render() app.UI {
	s, chart := m.s, m.follow()
	if m.view.Known() && chart != nil && (chart.Places == nil || !m.fresh || !s.Solving()) {
		camera, focus := m.aim(chart), s.Focus()
		routes, marks := chart.Routes(camera, focus), chart.Marks(camera, focus)
		dom.Defer(m.painter.ctx, func() { m.painter.paint(chart, camera, routes, marks) })
	}
	credit := s.Shown().Network.Credit
	stage := app.Elem("div").ID(mapID).Class("stage", m.cursor).TabIndex(0).Role("application").On("keydown", dom.Handle(m.onKeyDown)).
		Attr("aria-label", "Map. Arrow keys pan, plus and minus zoom, S and T put the source and the target in the middle.")
	return app.Elem("div").Class("pane").Body(
		app.Elem("div").Class("strip").Body(
			widget.When(m.pickable(), m.endChoice),
			app.Elem("span").Class("spacer"),
			widget.When(chart != nil && chart.Places != nil, func() app.UI { return widget.IconButton("Show the routes", widget.IconRoute, m.frameRoutes) }),
			m.view.ZoomButtons(),
		),
		m.pointer.Bind(m, stage).Body(
			app.Elem("canvas").Hidden(chart == nil),
			app.Elem("span").Class("crosshair"),
			widget.When(chart != nil && chart.Computed != nil, func() app.UI { return app.Elem("p").Class("map-note").Text(graphmap.ComputedNote) }),
			widget.When(chart == nil, func() app.UI {
				return app.Elem("p").Class("invitation").Text("This graph has no coordinates, so its map is computed.")
			}),
		),
		widget.When(credit != "", func() app.UI {
			classes := []string{"credit", widget.ClassIf(!s.View().Embed, "over-foot")}
			if !strings.Contains(credit, "OpenStreetMap") { // a link may name anyone
				return app.Elem("span").Class(classes...).Text(credit)
			}
			return widget.Link(credit, creditAddress).Class(classes...)
		}),
		widget.When(!s.View().Embed, m.foot),
	)
}

// pickable reports whether the pointer can choose the ends.
func (m *mapView) pickable() bool {
	return !m.s.View().Embed && !m.s.WhyNot().Tracing() && m.s.Shown().Network.Extent != network.Sketch
}

func (m *mapView) foot() app.UI {
	s, hint := m.s, "Click two places, or drag the S and T pins. Zoom in for names and weights."
	_, ready := s.ComputedMap()
	switch {
	case !ready:
		hint = ""
	case s.WhyNot().Tracing():
		hint = s.TracingHint()
	case s.Tree() != nil:
		hint = "Point at a node to see its routes."
	case s.Shown().Network.Extent == network.Sketch:
		hint = "Click a route to choose it. Zoom in for names."
	case s.Shown().Places != nil:
		hint = "Click two places, or drag S and T."
	}
	return app.Elem("div").Class("strip foot").Body(
		app.Elem("p").Class("hint").Role("status").Text(hint),
		widget.When(s.CanTintStreets(), func() app.UI {
			return widget.Checkbox("Tint by "+explain.Shorten(explain.QuantitiesOf(s.Shown())[1].Title, 24), s.View().Tint, s.TintStreets)
		}),
		widget.When(!ready && !s.ComputingMap(), func() app.UI { return widget.Button("Draw the map", s.ComputeMap).Class("outlined") }),
	)
}

func (m *mapView) endChoice() app.UI {
	choice := func(title string, end document.End) app.UI {
		return widget.Button(title, func() { m.next = end }).Aria("pressed", m.next == end)
	}
	return app.Elem("div").Class("group").Body(
		app.Elem("span").Class("muted").Text("A click sets"), choice("source", document.Source), choice("target", document.Target))
}

// isNear reports whether a node appears within reach of a point.
func (m *mapView) isNear(node int, at figure.Point) bool {
	chart := m.follow()
	if chart == nil {
		return false
	}
	p, ok := chart.Locate(m.view.Camera(), node)
	return ok && p.Sub(at).Length() < 8+m.pointer.Reach()
}

// nodeNear returns the node that appears nearest to a point, or -1.
func (m *mapView) nodeNear(at figure.Point) int {
	if chart := m.follow(); chart != nil {
		return chart.NodeNear(m.view.Camera(), at)
	}
	return -1
}

// routeAt returns the first route that passes a point, or -1.
func (m *mapView) routeAt(at figure.Point) int {
	if chart := m.follow(); chart != nil {
		return chart.RouteAt(m.view.Camera(), at)
	}
	return -1
}

// pin returns the end whose pin is at a point, if one is.
func (m *mapView) pin(at figure.Point) (document.End, bool) {
	for _, end := range [...]document.End{document.Target, document.Source} {
		if node, _ := m.s.Shown().EndNode(end); m.pickable() && m.isNear(node, at) {
			return end, true
		}
	}
	return 0, false
}

func (m *mapView) setEnd(end document.End, at figure.Point) {
	if node := m.nodeNear(at); node >= 0 {
		place := places.Place{Node: node}
		if m.chart.Places != nil {
			place = m.chart.Places.Nearest(m.view.Camera().Unproject(at))
		}
		if p, _ := m.chart.Locate(m.view.Camera(), node); p.Sub(at).Length() < 30 { // the user sees where it went
			place.Metres = 0
		}
		if err := m.s.ChoosePlace(end, place); err != nil {
			m.s.ShowError(err)
		}
		m.framed = m.s.EndsAsked() // the camera stays
	}
}

// traceTo extends the user's route to the target if the point is on its pin, and else
// to the nearest node.
func (m *mapView) traceTo(at figure.Point) {
	node, _ := m.s.Shown().EndNode(document.Target)
	if !m.isNear(node, at) {
		node = m.nodeNear(at)
	}
	if node >= 0 {
		m.s.TraceTo(drawing.Part{Kind: drawing.NodePart, Index: node})
	}
}

func (m *mapView) Hover(at figure.Point) {
	_, onPin := m.pin(at)
	m.cursor = widget.ClassIf(onPin, "over-part")
	if m.s.Tree() == nil {
		m.s.Mark(m.routeAt(at))
	} else if node := m.nodeNear(at); m.isNear(node, at) && !onPin {
		m.s.PointAt(node)
	} else {
		m.s.PointAt(-1)
	}
}

func (m *mapView) Tap(at figure.Point, double bool) {
	switch {
	case m.s.WhyNot().Tracing():
		m.traceTo(at)
	case !m.pickable():
		m.s.ChooseRoute(m.routeAt(at))
	case !double:
		m.setEnd(m.next, at)
		m.next = 1 - m.next
	}
}

func (m *mapView) Draggable(at figure.Point) bool {
	_, onPin := m.pin(at)
	return onPin
}

func (m *mapView) Grab(at figure.Point) {
	if m.held, m.holding = m.pin(at); m.holding {
		m.s.StartDrag()
	}
}

func (m *mapView) Drag(at, by figure.Point) {
	if !m.holding {
		m.view.Pan(by)
	} else if node := m.nodeNear(at); node >= 0 {
		m.s.DragEnd(m.held, node)
	}
}

func (m *mapView) Drop(_ figure.Point, keep bool) {
	if m.holding && !keep {
		m.s.Abandon(state.DragGesture)
	}
	m.holding = false
	m.s.EndGesture()
}

func (m *mapView) onKeyDown(_ app.Context, e app.Event) {
	switch key, middle := e.Get("key").String(), m.view.Size().Times(0.5); {
	case dom.CommandKey(e) || e.Get("altKey").Bool():
		return
	case m.view.OnKey(key, true):
	case key == "s" && m.pickable():
		m.setEnd(document.Source, middle)
	case key == "t" && m.pickable():
		m.setEnd(document.Target, middle)
	case key == "Enter" && m.s.WhyNot().Tracing():
		m.traceTo(middle)
	default:
		return
	}
	e.PreventDefault()
}

func (m *mapView) Zoom(factor float64, about, by figure.Point) { m.view.Zoom(factor, about, by) }
