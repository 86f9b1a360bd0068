package editor

import (
	"math"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/app/figure/drawing"
	"github.com/lerpath/lerpath/app/state"
	"github.com/lerpath/lerpath/app/ui/dom"
	"github.com/lerpath/lerpath/app/ui/widget"
	"github.com/lerpath/lerpath/solver"
)

// pixelsPerNudge is how far a weight is dragged for each step.
const pixelsPerNudge = 6

type gripKind uint8

const (
	gripNothing gripKind = iota
	gripPaper
	gripNode
	gripHandle
	gripWeight
)

// A grip is what a drag has hold of. The node or the edge is the selected one.
type grip struct {
	kind gripKind
	from figure.Point
	// offset runs from the pointer to the centre of the node.
	offset figure.Point
	// which weight is being dragged, and what it was.
	which  int
	weight solver.Weight
}

// usable reports whether the drawing is on screen and of the present graph.
func (ed *editor) usable() bool {
	return ed.view.Known() && !ed.s.ShowsMap()
}

// handleAt returns the node whose handle is on show at a point, if there is one.
func (ed *editor) handleAt(at figure.Point) (drawing.Part, bool) {
	d := ed.redraw()
	for _, part := range [...]drawing.Part{ed.pointed, ed.part()} {
		if ed.showsHandles() && d.OnHandle(part, at, ed.pointer.Reach()) {
			return part, true
		}
	}
	return drawing.Part{}, false
}

func (ed *editor) Hover(at figure.Point) {
	if !ed.usable() {
		return
	}
	if node, ok := ed.handleAt(at); ok {
		ed.pointed, ed.cursor = node, "over-handle"
		return
	}
	part, weight := ed.redraw().At(at, ed.pointer.Reach())
	ed.pointed, ed.cursor = part, widget.ClassIf(part.Kind != drawing.NoPart && !ed.s.View().Embed, "over-part")
	if weight != drawing.NoWeight && ed.editable() {
		ed.cursor = "over-weight"
	}
	if ed.wireFrom != "" && at != widget.OffSurface {
		ed.wireTo = at
	}
	if ed.s.Mark(-1); part.Kind == drawing.NodePart {
		ed.s.PointAt(part.Index)
	} else {
		ed.s.PointAt(-1)
	}
	if result := ed.s.Answer().Result; result != nil && part.Kind == drawing.EdgePart && !ed.s.WhyNot().Tracing() {
		ed.s.Mark(result.RouteThrough(part.Index, ed.s.Winner()))
	}
}

func (ed *editor) Tap(at figure.Point, double bool) {
	if !ed.usable() || ed.s.View().Embed {
		return
	}
	node, onHandle := ed.handleAt(at)
	ed.closeFields()
	ed.byKeyboard = false
	part, weight := ed.redraw().At(at, ed.pointer.Reach())
	switch {
	case onHandle:
		ed.s.Select(node)
		ed.startWire()
	case ed.s.WhyNot().Tracing():
		ed.s.TraceTo(part)
	case ed.wireFrom != "" && part.Kind == drawing.NodePart:
		ed.endWire(ed.name(part.Index))
	case part.Kind == drawing.NoPart && double:
		ed.addNode(at)
	default:
		ed.wireFrom = ""
		if ed.s.Select(part); part.Kind != drawing.NoPart && (double || weight != drawing.NoWeight) {
			ed.openFields(max(weight, 0), false)
		}
	}
}

// onTouchEnd keeps the mouse events that follow a tap from taking the focus
// away from the editor that the tap opened.
func (ed *editor) onTouchEnd(_ app.Context, e app.Event) {
	if ed.fields != nil && !dom.Typing(e) && e.Get("cancelable").Bool() {
		e.PreventDefault()
	}
}

// Draggable lets a finger drag only the node that is selected, or its handle.
func (ed *editor) Draggable(at figure.Point) bool {
	if !ed.usable() || !ed.editable() || ed.part().Kind != drawing.NodePart {
		return false
	}
	part, _ := ed.redraw().At(at, ed.pointer.Reach())
	_, onHandle := ed.handleAt(at)
	return onHandle || part == ed.part()
}

func (ed *editor) Grab(at figure.Point) {
	ed.closeFields()
	ed.s.Mark(-1)
	ed.byKeyboard = false
	if !ed.usable() || !ed.editable() || ed.pointer.Scrolling() {
		ed.grip = grip{kind: gripPaper, from: at}
		return
	}
	node, onHandle := ed.handleAt(at)
	ed.grip, ed.wireFrom = grip{kind: gripPaper, from: at}, ""
	switch part, which := ed.redraw().At(at, ed.pointer.Reach()); {
	case onHandle:
		ed.s.Select(node)
		ed.startWire()
		ed.grip.kind = gripHandle
		return
	case part.Kind == drawing.NodePart:
		ed.s.Select(part)
		ed.grip.kind, ed.grip.offset = gripNode, ed.drawing.NodeRect(part.Index).Center().Sub(at)
	case which != drawing.NoWeight:
		ed.s.Select(part)
		edge := ed.network.Graph.Edge(part.Index)
		ed.grip.kind, ed.grip.which, ed.grip.weight = gripWeight, which, [...]solver.Weight{edge.W0, edge.W1}[which]
	default:
		return
	}
	ed.s.StartDrag()
}

func (ed *editor) Drag(at, by figure.Point) {
	switch {
	case ed.grip.kind == gripPaper:
		ed.view.Pan(by)
	case ed.part().Kind == drawing.NoPart || !ed.usable(): // undone from under the pointer
	case ed.grip.kind == gripNode:
		ed.place(ed.selectedNode(), at.Add(ed.grip.offset), state.DragGesture)
	case ed.grip.kind == gripHandle:
		ed.aimWire(at)
	case ed.grip.kind == gripWeight:
		steps := int(math.Round((ed.grip.from.Y - at.Y) / pixelsPerNudge))
		ed.s.Edit(state.DragGesture, document.SetWeight(ed.part().Index, ed.grip.which, document.Nudge(ed.grip.weight, steps)))
	}
}

// aimWire points the edge being drawn at the pointer, or at a node within its reach.
func (ed *editor) aimWire(at figure.Point) {
	ed.wireTo = at
	if node := ed.redraw().NodeAt(at, 2*ed.pointer.Reach(), -1); node >= 0 {
		ed.wireTo = ed.drawing.NodeRect(node).Center()
	}
}

func (ed *editor) Drop(at figure.Point, keep bool) {
	if !keep {
		ed.wireFrom = ""
		ed.s.Abandon(state.DragGesture)
	} else if ed.grip.kind == gripNode && ed.usable() && ed.part().Kind == drawing.NodePart {
		// A node that is dropped on another goes back, and an edge joins the two.
		if to := ed.redraw().NodeAt(at, ed.pointer.Reach()/2, ed.part().Index); to >= 0 {
			ed.wireFrom, ed.wireTo = ed.selectedNode(), ed.drawing.NodeRect(to).Center()
			ed.s.Abandon(state.DragGesture)
		}
	}
	ed.s.EndGesture()
	if ed.usable() {
		ed.redraw() // while the grip still holds the camera
		if to := ed.drawing.NodeAt(ed.wireTo, 1, ed.part().Index); ed.wireFrom != "" && to >= 0 {
			ed.endWire(ed.name(to))
		}
	}
	ed.grip, ed.wireFrom = grip{}, ""
}

func (ed *editor) Zoom(factor float64, about, by figure.Point) { ed.view.Zoom(factor, about, by) }
