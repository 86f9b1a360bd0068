package input

import (
	"cmp"
	"errors"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/state"
	"github.com/lerpath/lerpath/app/ui/dom"
	"github.com/lerpath/lerpath/app/ui/widget"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
)

// A weightField takes one weight of an import: a column, or a formula over them. It
// is part of the panel, which previews what is being typed.
type weightField struct {
	s     *state.State
	which int

	// draft is what has been typed and not yet applied, if typing says that there is any.
	draft  string
	typing bool
	// pointing says that the draft has been refused, so that its fault is on show.
	pointing bool
	columns  suggestions
}

func (f *weightField) id() string         { return "weight-" + strconv.Itoa(f.which) }
func (f *weightField) element() app.Value { return app.Window().GetElementByID(f.id()) }

// text returns what the field holds.
func (f *weightField) text() string {
	if f.typing {
		return f.draft
	}
	return f.s.ImportPanel().Weight(f.which)
}

// reset shows the weight in force.
func (f *weightField) reset() {
	f.typing, f.pointing = false, false
	f.columns.hide()
	dom.SetValue(f.element(), f.text())
	if name := app.Window().GetElementByID(f.id() + "-name"); !name.Equal(app.Window().Get("document").Get("activeElement")) {
		dom.SetValue(name, f.s.ImportPanel().Options.Names[f.which])
	}
}

// renderName returns the field for the weight's name.
func (f *weightField) renderName() app.UI {
	rename := func(_ app.Context, e app.Event) { f.s.NameWeight(f.which, dom.ValueOf(e)) }
	return app.Elem("div").Class("field").Body(
		app.Elem("label").Attr("for", f.id()+"-name").Text("Its name (unit)"),
		app.Elem("input").ID(f.id()+"-name").Attr("type", "text").Attr("autocomplete", "off").Attr("placeholder", [...]string{"time (min)", "price (EUR)"}[f.which]).
			Attr("aria-label", "Its name (unit): "+[...]string{"first", "second"}[f.which]+" weight").On("change", dom.Handle(rename)),
	)
}

func (f *weightField) render() app.UI {
	field, list := f.columns.render(f.id(), "Columns", f.insert)
	field.Attr("placeholder", "A column, or a formula").Aria("invalid", f.pointing).Attr("aria-describedby", formulaFaultID).
		On("click", dom.Do(f.suggest)).On("input", dom.Handle(f.onInput)).On("keydown", dom.Handle(f.onKey)).On("blur", dom.Do(f.apply))
	return app.Elem("div").Class("picker weight").Body(app.Elem("label").Attr("for", f.id()).Text([...]string{"First weight", "Second weight"}[f.which]), field, list)
}

// completion returns what could be written at the caret.
func (f *weightField) completion() state.Completion {
	units := utf16.Encode([]rune(f.text()))
	caret := len(string(utf16.Decode(units[:min(f.element().Get("selectionStart").Int(), len(units))])))
	return f.s.ImportPanel().Complete(f.text(), caret)
}

func (f *weightField) suggest() { f.columns.show(f.completion().Columns) }

func (f *weightField) onInput(_ app.Context, e app.Event) {
	f.draft, f.typing, f.pointing = dom.ValueOf(e), true, false
	f.suggest()
}

// insert writes a column at the caret. One that is the whole weight takes effect at once.
func (f *weightField) insert(column string) {
	c := f.completion()
	f.draft, f.typing = c.Before+graphio.QuoteColumn(column)+c.After, true
	if f.columns.hide(); c.Before == "" && c.After == "" {
		f.draft = column
		f.apply()
		return
	}
	caret := len(utf16.Encode([]rune(strings.TrimSuffix(f.draft, c.After))))
	dom.SetValue(f.element(), f.draft)
	f.element().Call("setSelectionRange", caret, caret)
}

func (f *weightField) apply() {
	if f.columns.hide(); !f.typing {
		return
	}
	if f.pointing = f.s.ChooseWeight(f.which, f.draft) != nil; !f.pointing {
		f.reset()
	}
}

func (f *weightField) onKey(_ app.Context, e app.Event) {
	column, chosen := f.columns.chosen()
	switch key := e.Get("key").String(); {
	case key == "Enter" && chosen:
		f.insert(column)
	case key == "Enter":
		f.apply()
	case key == "Escape":
		f.reset()
	case key != "ArrowDown" && key != "ArrowUp":
		return
	case f.columns.shown():
		f.columns.move(key)
	default:
		f.suggest()
	}
	e.PreventDefault()
}

// fault quotes a refused formula with its fault marked, and gives the cause. Of one that is in force
// it says whether it is rounded.
func (f *weightField) fault() app.UI {
	_, err := f.s.ImportPanel().Preview(f.text())
	at, ok := errors.AsType[*graphio.FormulaError](err)
	if !f.typing && f.s.ImportPanel().Rounded[f.which] {
		return app.Elem("p").Class("muted").Role("status").Body(app.Elem("code").Text(f.text()), app.Text(" "+network.RoundingNote))
	}
	return widget.When(f.pointing && ok, func() app.UI {
		text := f.text()
		from, to := min(at.Offset, len(text)), min(at.Offset+at.Length, len(text))
		return app.Elem("p").Class("error").Role("alert").Body(
			app.Elem("code").Body(app.Text(text[:from]), app.Elem("mark").Text(cmp.Or(text[from:to], "\u00a0")), app.Text(text[to:])),
			app.Text(" "+explain.Sentence(at.Error())),
		)
	})
}
