package editor

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/app/figure/drawing"
	"github.com/lerpath/lerpath/app/state"
	"github.com/lerpath/lerpath/app/ui/dom"
	"github.com/lerpath/lerpath/app/ui/widget"
	"github.com/lerpath/lerpath/solver"
)

// fields are the inputs that open in place on the selection: a node's name,
// or an edge's two weights. Weights take effect as they are typed.
type fields struct {
	at     figure.Point
	titles []string
	// old are the values that they opened with.
	old, values []string
	// fresh says that the node or the edge was just drawn.
	fresh   bool
	problem string
	// asking says that the user is asked whether the first field holds both weights.
	asking bool
}

func fieldID(field int) string { return "editor-" + strconv.Itoa(field) }

func (ed *editor) openFields(field int, fresh bool) {
	if !fresh {
		ed.s.EndGesture()
	}
	d, part := ed.redraw(), ed.part()
	if part.Kind == drawing.NodePart {
		ed.fields = &fields{at: d.NodeRect(part.Index).Center(), titles: []string{"Name"}, old: []string{ed.selectedNode()}}
	} else {
		e, names := ed.network.Graph.Edge(part.Index), ed.s.Shown().WeightNames()
		ed.fields = &fields{at: d.EdgeCenter(part.Index), titles: names[:], old: []string{e.W0.String(), e.W1.String()}}
	}
	opened := ed.fields
	opened.values, opened.fresh = slices.Clone(opened.old), fresh
	dom.Defer(ed.ctx, func() { ed.writeFields(opened, field) })
}

// writeFields shows the values, and focuses one: all of it, unless typing has begun.
func (ed *editor) writeFields(f *fields, field int) {
	for i, value := range f.values {
		dom.SetValue(app.Window().GetElementByID(fieldID(i)), value)
	}
	dom.Focus(fieldID(field))
	if input := app.Window().GetElementByID(fieldID(field)); f.values[field] != f.old[field] && input.Truthy() {
		input.Set("selectionStart", input.Get("selectionEnd"))
	}
}

// twoWeights returns the two weights that the first field may hold.
func (f *fields) twoWeights() (weights []string, sure bool) {
	if len(f.values) < 2 {
		return nil, false
	}
	return document.TwoWeights(f.values[0])
}

// ask offers the two readings of a first field like "3,4".
func (ed *editor) ask() app.UI {
	both, _ := ed.fields.twoWeights()
	answer := func(title string, values ...string) app.UI {
		return widget.Button(title, func() {
			copy(ed.fields.values, values)
			ed.fields.asking = false
			ed.writeFields(ed.fields, 1)
			ed.onFieldInput(0, values[0])
		}).Class("outlined").On("pointerdown", dom.Handle(func(_ app.Context, e app.Event) { e.Call("stopPropagation"); e.PreventDefault() }))
	}
	return app.Elem("div").Class("fields").Role("group").Attr("aria-label", "Which is meant?").Body(
		answer(both[0]+" and "+both[1], both...), answer(both[0]+"."+both[1], both[0]+"."+both[1]))
}

// closeFields keeps what was typed. A value that is refused stays as it was.
func (ed *editor) closeFields() {
	if ed.fields == nil {
		return
	}
	if err := ed.commitFields(); err != nil {
		ed.s.ShowError(err)
	}
	ed.fields = nil
	ed.s.EndGesture()
}

// commitFields makes the document say what the fields do.
func (ed *editor) commitFields() error {
	f := ed.fields
	if part := ed.part(); part.Kind == drawing.EdgePart {
		values, doubt := [2]string(f.values), error(nil)
		if both, sure := f.twoWeights(); sure {
			values = [2]string(both)
		} else if both != nil {
			values[0], doubt = f.old[0], fmt.Errorf("%q may be two weights or one: type %s.%s, or a space between the two", f.values[0], both[0], both[1])
		}
		return cmp.Or(ed.s.TypeWeights(part.Index, [2]string(f.old), values, f.fresh), doubt)
	}
	rename := document.RenameNode(ed.selectedNode(), f.values[0])
	d, err := ed.s.Document().Apply(rename)
	if err == nil && d.Text != ed.s.Document().Text {
		ed.draw(state.FieldsGesture, rename)
		ed.s.SelectNode(document.NodeName(f.values[0]))
	}
	return err
}

func (ed *editor) fieldsView() app.UI {
	const width, height = 200, 120
	f := ed.fields
	inputs := make([]app.UI, len(f.values))
	for i := range inputs {
		inputs[i] = app.Elem("input").ID(fieldID(i)).Attr("type", "text").Attr("aria-label", f.titles[i]).Attr("placeholder", f.titles[i]).
			Attr("autocomplete", "off").Attr("autocapitalize", "off").Aria("invalid", f.problem != "").
			On("input", dom.Handle(func(_ app.Context, e app.Event) { ed.onFieldInput(i, dom.ValueOf(e)) })).
			On("keydown", dom.Handle(func(_ app.Context, e app.Event) { ed.onFieldKey(i, e) }))
	}
	x, y := min(max(f.at.X-width/2, -20), ed.view.Size().X-width+20), min(max(f.at.Y-22, 0), ed.view.Size().Y-height+30)
	// An SVG frame places it, as the content security policy allows no style attribute.
	return widget.SVG("svg").Class("overlay").Body(
		widget.SVG("foreignObject").Attr("x", figure.Pixels(x)).Attr("y", figure.Pixels(y)).Attr("width", width).Attr("height", height).Body(
			app.Elem("div").Class("editor").On("focusout", dom.Handle(ed.onFieldBlur)).Body(app.Elem("div").Class("fields").Body(inputs...), widget.Alert(f.problem), widget.When(f.asking, ed.ask)),
		),
	)
}

func (ed *editor) onFieldInput(field int, value string) {
	if ed.fields == nil {
		return
	}
	ed.fields.values[field], ed.fields.problem, ed.fields.asking = value, "", false
	if ed.part().Kind == drawing.EdgePart {
		_ = ed.commitFields() // half a number is no fault yet; Enter reports one
	}
}

func (ed *editor) onFieldKey(field int, e app.Event) {
	f := ed.fields
	if f == nil {
		return
	}
	both, sure := f.twoWeights()
	switch key, weights := e.Get("key").String(), len(f.values) == 2; {
	case dom.CommandKey(e) && key == "z" && (weights || f.values[0] == f.old[0]): // the field has nothing of its own to undo
		ed.fields = nil
		ed.s.EndGesture()
		ed.s.Undo()
		dom.Focus(stageID)
	case both != nil && !sure && (key == "Enter" || key == " " || key == "Tab" && !f.asking):
		f.asking = true
	case key == "Escape":
		ed.fields = nil
		if weights { // a new node stays, under the name that it came with
			ed.s.Abandon(state.FieldsGesture)
		}
		ed.s.EndGesture()
		dom.Focus(stageID)
	case weights && field == 0 && both == nil && (key == " " || key == "Enter" && f.fresh):
		dom.Focus(fieldID(1))
	case key == "Enter":
		if err := ed.commitFields(); err != nil {
			f.problem = explain.Sentence(err.Error())
			break
		}
		ed.closeFields()
		dom.Focus(stageID)
	case weights && (key == "ArrowUp" || key == "ArrowDown"):
		typed, _ := document.TypedWeight(f.values[field]) // what it refuses is left empty
		if w, err := solver.ParseWeight(typed); err == nil {
			nudged := document.Nudge(w, -int(dom.Arrows[key].Y))
			dom.SetValue(e.Get("target"), nudged)
			ed.onFieldInput(field, nudged)
		}
	default:
		return
	}
	e.PreventDefault()
}

func (ed *editor) onFieldBlur(ctx app.Context, e app.Event) {
	if ed.part().Kind != drawing.NoPart && !ctx.JSSrc().Call("contains", e.Get("relatedTarget")).Bool() {
		ed.closeFields()
	}
}
