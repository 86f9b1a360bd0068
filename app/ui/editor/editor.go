// Package editor is the drawing of a small graph, and the place to edit it. Its
// actions are in actions.go; pointer.go, keys.go and bar.go are the three ways to
// ask for them.
package editor

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/app/figure/drawing"
	"github.com/lerpath/lerpath/app/state"
	"github.com/lerpath/lerpath/app/ui/dom"
	"github.com/lerpath/lerpath/app/ui/widget"
	"github.com/lerpath/lerpath/solver/network"
)

const stageID = "sketch"

// New returns the editor, for a frame of the page.
func New(s *state.State, frame int) app.UI { return &editor{s: s, id: s.Shown().ID, Frame: frame} }

// Focus gives the drawing the keyboard, once it is on the page.
func Focus(ctx app.Context) { dom.Defer(ctx, func() { dom.Focus(stageID) }) }

type editor struct {
	app.Compo
	s   *state.State
	ctx app.Context
	// id is that of the document.
	id string

	Frame int

	view    widget.Viewpoint
	pointer widget.Pointer
	figure  widget.FigureView
	// network is the one that positions are for.
	network   *network.Network
	positions []network.Point
	drawing   *drawing.Drawing
	drawnFor  drawingKey
	// bold are the routes whose labels the drawing favours.
	bold []int

	pointed drawing.Part
	// cursor is the class that shapes the mouse's cursor.
	cursor string
	// wireFrom names the node that an edge is being drawn from, if one is.
	wireFrom string
	wireTo   figure.Point
	grip     grip
	fields   *fields
	// byKeyboard says that the selection was made by keys. Letters are then shortcuts, and after a
	// click they start a new name.
	byKeyboard bool
}

// drawingKey is all that a drawing depends on, besides the bold routes.
type drawingKey struct {
	network *network.Network
	result  *explain.Result
	camera  figure.Camera
	labels  int
}

// CompoID gives another document a new editor, with no drag, field or camera left over.
func (ed *editor) CompoID() string { return ed.id }

func (ed *editor) OnMount(ctx app.Context) {
	ed.ctx = ctx
	ed.view.Watch(ctx, app.Window().GetElementByID(stageID))
}

func (ed *editor) OnDismount() {
	ed.view.Stop()
	ed.pointer.Stop()
}

// editable reports whether the drawing takes edits.
func (ed *editor) editable() bool { return !ed.s.View().Embed && !ed.s.WhyNot().Tracing() }

// redraw brings the drawing up to date with the document and the camera.
func (ed *editor) redraw() *drawing.Drawing {
	s := ed.s
	net, focus := s.Shown().Network, s.Focus()
	if net != ed.network {
		ed.follow(net)
	}
	key := drawingKey{net, focus.Result, ed.view.Aim(drawing.Fit(net, ed.positions, ed.view.Size())), s.View().Labels}
	switch {
	case key != ed.drawnFor:
		ed.drawing = drawing.New(net, ed.positions, key.camera, drawing.Labels(key.labels), focus)
	case !slices.Equal(focus.Bold, ed.bold):
		ed.drawing.Refocus(focus)
	}
	ed.drawnFor, ed.bold = key, focus.Bold
	return ed.drawing
}

// follow takes on a changed network. The user's camera stays through an edit,
// and lets go for another graph or for a node that has appeared out of sight.
func (ed *editor) follow(net *network.Network) {
	before, old := ed.network, ed.positions
	ed.network, ed.pointed = net, drawing.Part{}
	if before == nil || net.Positions != nil || before.Positions != nil || !document.SameShape(net, before) {
		ed.positions = drawing.Positions(net)
	}
	if before == nil || !ed.view.Moved() || ed.grip.kind != gripNothing {
		return
	}
	related, inSight := len(old) <= 1 && len(ed.positions) <= 2, true
	for node, p := range ed.positions {
		if was, ok := before.Graph.Node(net.Graph.Name(node)); ok && ed.view.Camera().Project(old[was]).Sub(ed.view.Camera().Project(p)).Length() < 12 {
			related = true
		} else if !(figure.Rect{Max: ed.view.Size()}).Contains(ed.view.Camera().Project(p)) {
			inSight = false
		}
	}
	if !related || !inSight {
		ed.view.Fit()
	}
}

func (ed *editor) part() drawing.Part { return ed.s.Selected() }

// selectedNode returns the name of the node that is selected, or "".
func (ed *editor) selectedNode() string {
	if part := ed.part(); part.Kind == drawing.NodePart {
		return ed.name(part.Index)
	}
	return ""
}

func (ed *editor) name(node int) string { return ed.s.Shown().Network.Graph.Name(node) }

func (ed *editor) Render() app.UI {
	s := ed.s
	stage := app.Elem("div").ID(stageID).Class("stage", ed.cursor).TabIndex(0).Role("application").
		Attr("aria-label", "Drawing. N adds a node, arrow keys choose one, question mark lists the keys.").On("keydown", dom.Handle(ed.onKeyDown)).
		On("touchend", dom.Handle(ed.onTouchEnd))
	var content []app.UI
	if ed.view.Known() {
		content = append(content, ed.figure.Render(ed.redraw().Figure(s.Focus(), ed.editing()), ""))
		content = append(content, ed.overlays()...)
	}
	return app.Elem("div").Class("pane").Body(
		&tools{ed: ed, Names: s.Shown().WeightNames(), Labels: s.View().Labels},
		ed.pointer.Bind(ed, stage).Body(content...),
		widget.When(!s.View().Embed, ed.newBar),
	)
}

func (ed *editor) editing() drawing.Editing {
	e := drawing.Editing{Selected: ed.part(), Pointed: ed.pointed, WireTo: ed.wireTo, Handles: ed.showsHandles()}
	e.WireFrom, e.Wiring = ed.s.Shown().Network.Graph.Node(ed.wireFrom)
	e.Wiring = e.Wiring && ed.wireFrom != ""
	return e
}

// showsHandles reports whether an edge can be started: no other edit is under way.
func (ed *editor) showsHandles() bool {
	return ed.editable() && ed.wireFrom == "" && ed.fields == nil && ed.grip.kind == gripNothing
}

// overlays are what lies over the figure: the invitation on an empty canvas,
// and the fields of the editor.
func (ed *editor) overlays() []app.UI {
	s := ed.s
	if ed.fields != nil && ed.part().Kind == drawing.NoPart {
		ed.fields = nil
	}
	return []app.UI{
		widget.When(s.Shown().Network.Graph.NumNodes() == 0 && !s.Loading() && !s.View().Embed, func() app.UI {
			return app.Elem("div").Class("invitation").Body(
				app.Elem("p").Class("lead").Text("Double-click or double-tap to add a node."),
				app.Elem("p").Text("Then drag the arrow beside a node to another node, and type the edge’s two weights."),
				app.Elem("p").Text("Or press N, paste a table, or drop a file here."),
			)
		}),
		widget.When(ed.fields != nil, ed.fieldsView),
	}
}
