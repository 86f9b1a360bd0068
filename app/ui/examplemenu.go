package ui

import (
	"errors"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/state"
	"github.com/lerpath/lerpath/app/ui/dom"
	"github.com/lerpath/lerpath/app/ui/editor"
	"github.com/lerpath/lerpath/app/ui/widget"
)

// exampleMenu offers the examples, the generators and an empty canvas.
type exampleMenu struct {
	app.Compo
	s   *state.State
	ctx app.Context

	Open bool
}

func (m *exampleMenu) menu() menu { return menu{m.s, state.ExamplesMenu, "examples"} }

func (m *exampleMenu) OnMount(ctx app.Context) { m.ctx = ctx }

func (m *exampleMenu) startDrawing() {
	m.s.OpenExample("", document.Empty())
	editor.Focus(m.ctx)
}

func (m *exampleMenu) Render() app.UI {
	s := m.s
	item := func(title string, action func()) app.UI {
		return widget.Button(title, m.menu().closing(action)).Class("item")
	}
	items := []app.UI{item("Empty canvas", m.startDrawing), item("Your own town…", func() { s.ShowPanel(state.TownPanel) }), app.Elem("hr")}
	for _, example := range document.Examples() {
		items = append(items, item(example.Title, func() { s.OpenExample(example.Title, example.Document()) }))
	}
	return m.menu().render("Examples", append(items,
		item("A spreadsheet", s.OpenSpreadsheet),
		item("A hilly city (generated)", func() { s.Generate("A hilly city", document.City) }),
		app.Elem("hr"),
		m.generator("Random graph", "nodes", document.Recipe{Family: document.RandomFamily, Size: 12, Seed: 1}),
		m.generator("Grid", "side", document.Recipe{Family: document.GridFamily, Size: 4, Seed: 3}),
	)...)
}

// generator is a row that makes a graph of a chosen size and seed.
func (m *exampleMenu) generator(title, sizeName string, recipe document.Recipe) app.UI {
	field := func(name, value string) app.UI {
		return app.Elem("label").Body(app.Text(name),
			app.Elem("input").Attr("type", "number").Attr("name", name).Attr("min", "0").Attr("value", value).Attr("aria-label", title+" "+name))
	}
	submit := func(ctx app.Context, e app.Event) {
		e.PreventDefault()
		value := func(name string) string { return ctx.JSSrc().Get("elements").Get(name).Get("value").String() }
		size, sizeErr := strconv.Atoi(value(sizeName))
		seed, seedErr := strconv.ParseUint(value("seed"), 10, 53)
		m.menu().closing(func() {
			if sizeErr != nil || seedErr != nil {
				m.s.ShowError(errors.New("the size and the seed are whole numbers, of at most 15 digits"))
				return
			}
			m.s.Generate(title, document.Recipe{Family: recipe.Family, Size: size, Seed: seed})
		})()
	}
	return app.Elem("form").Class("generator").On("submit", dom.Handle(submit)).Body(
		app.Elem("button").Attr("type", "submit").Class("item").Text(title),
		field(sizeName, strconv.Itoa(recipe.Size)),
		field("seed", strconv.FormatUint(recipe.Seed, 10)),
	)
}
