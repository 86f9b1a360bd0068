package editor

import (
	"strings"
	"unicode"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/app/figure/drawing"
	"github.com/lerpath/lerpath/app/ui/dom"
)

func (ed *editor) onKeyDown(_ app.Context, e app.Event) {
	if key := e.Get("key").String(); ed.nameBegun() && len([]rune(key)) == 1 && !dom.Typing(e) && !dom.CommandKey(e) {
		ed.fields.values[0] += key // it was typed before the field had the focus
		e.PreventDefault()
	}
	if dom.Typing(e) || ed.fields != nil || !ed.usable() || e.Get("altKey").Bool() {
		return
	}
	key, command := e.Get("key").String(), dom.CommandKey(e)
	direction, isArrow := dom.Arrows[key]
	switch {
	case command && !isArrow:
		return
	case ed.startsName(key):
		ed.openFields(0, false)
		ed.fields.values[0] = key
	case ed.view.OnKey(key, command || ed.s.View().Embed):
	case ed.s.View().Embed:
		return
	case isArrow && e.Get("shiftKey").Bool():
		ed.nudgeNode(direction)
	case isArrow:
		ed.selectToward(direction)
	default:
		action := ed.actionFor(strings.ToLower(key))
		if action == nil {
			return
		}
		action()
	}
	ed.byKeyboard = ed.byKeyboard || isArrow || ed.part().Kind != drawing.NodePart || strings.EqualFold(key, "n") && ed.fields != nil && ed.fields.fresh
	e.PreventDefault()
}

// nameBegun reports whether a node's name field is open, with something typed in it.
func (ed *editor) nameBegun() bool {
	f := ed.fields
	return f != nil && len(f.values) == 1 && f.values[0] != f.old[0]
}

// startsName reports whether a key is the first letter of a new name for the node that was clicked.
func (ed *editor) startsName(key string) bool {
	letters := []rune(key)
	return !ed.byKeyboard && ed.editable() && ed.wireFrom == "" && ed.part().Kind == drawing.NodePart &&
		len(letters) == 1 && (unicode.IsLetter(letters[0]) || unicode.IsDigit(letters[0]))
}

// actionFor returns what a key does to the present selection, or nil.
func (ed *editor) actionFor(key string) func() {
	part := ed.part()
	switch {
	case key == "escape":
		return ed.escape
	case key == "]" || key == ".":
		return func() { ed.selectEdge(1) }
	case key == "[" || key == ",":
		return func() { ed.selectEdge(-1) }
	case key == "enter" && ed.s.WhyNot().Tracing():
		return func() { ed.s.TraceTo(part) }
	case key == "backspace" && ed.s.WhyNot().Walk != nil:
		return ed.s.StepBack
	case !ed.editable():
		return nil
	case key == "n":
		return ed.addNodeAnywhere
	case key == "l":
		return ed.tidy
	case key == "enter" && ed.wireFrom != "" && part.Kind == drawing.NodePart:
		return func() { ed.endWire(ed.selectedNode()) }
	}
	for _, c := range ed.commands(part.Kind) {
		if strings.Contains(" "+c.keys+" ", " "+key+" ") {
			return c.action
		}
	}
	return nil
}

// A command acts on the selection, from a button or a key.
type command struct {
	title  string
	keys   string
	action func()
}

func (ed *editor) commands(kind drawing.PartKind) []command {
	remove := command{"Delete", "delete backspace", ed.deleteSelected}
	switch kind {
	case drawing.NodePart:
		return []command{
			{"Rename", "enter f2", ed.editSelected}, {"Add edge", "e", ed.startWire},
			{"As source", "s", ed.makeSource}, {"As target", "t", ed.makeTarget}, remove,
		}
	case drawing.EdgePart:
		return []command{{"Weights", "enter f2", ed.editSelected}, {"Reverse", "r", ed.reverse}, {"Two-way", "w", ed.toggleTwoWay}, remove}
	default:
		return nil
	}
}

func (ed *editor) escape() {
	switch {
	case ed.s.WhyNot().Tracing():
		ed.s.StopAsking()
	case ed.wireFrom != "":
		ed.wireFrom = ""
	default:
		ed.s.Select(drawing.Part{})
	}
}

// selectToward selects the next node in a direction, or with none selected, the source.
func (ed *editor) selectToward(direction figure.Point) {
	d, g := ed.redraw(), ed.network.Graph
	if g.NumNodes() == 0 {
		return
	}
	node, _ := g.Node(ed.network.Source)
	node = max(node, 0)
	switch part := ed.part(); part.Kind {
	case drawing.NodePart:
		node = d.NodeToward(d.NodeRect(part.Index).Center(), direction)
	case drawing.EdgePart:
		node = d.NodeToward(d.EdgeCenter(part.Index), direction)
	case drawing.NoPart:
	}
	if node >= 0 {
		ed.s.Select(drawing.Part{Kind: drawing.NodePart, Index: node})
		ed.wireTo = d.NodeRect(node).Center()
		ed.reveal(ed.wireTo)
	}
}

// selectEdge selects the next or the previous edge. From a node it starts at
// the first edge that leaves it.
func (ed *editor) selectEdge(step int) {
	d, g := ed.redraw(), ed.network.Graph
	count, part := g.NumEdges(), ed.part()
	if count == 0 {
		return
	}
	edge := 0
	if part.Kind == drawing.EdgePart {
		edge = (part.Index + step + count) % count
	}
	for i := count - 1; i >= 0 && part.Kind == drawing.NodePart; i-- {
		if from, _ := g.Ends(i); from == part.Index {
			edge = i
		}
	}
	ed.s.Select(drawing.Part{Kind: drawing.EdgePart, Index: edge})
	ed.wireFrom = ""
	ed.reveal(d.EdgeCenter(edge))
}

// reveal pans a point into the middle if it is out of sight.
func (ed *editor) reveal(at figure.Point) {
	if !(figure.Rect{Max: ed.view.Size()}).Grow(-10).Contains(at) {
		by := ed.view.Size().Times(0.5).Sub(at)
		ed.view.Pan(by)
		ed.wireTo = ed.wireTo.Add(by)
	}
}

func (ed *editor) nudgeNode(direction figure.Point) {
	if part := ed.part(); part.Kind == drawing.NodePart && ed.editable() {
		ed.place(ed.selectedNode(), ed.redraw().NodeRect(part.Index).Center().Add(direction.Times(24)), "nudge "+ed.selectedNode())
	}
}
