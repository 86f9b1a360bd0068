package ui

import (
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/state"
	"github.com/lerpath/lerpath/app/ui/dom"
	"github.com/lerpath/lerpath/app/ui/widget"
)

const (
	recentID      = "recent"
	recentFieldID = "recent-name"
	// everything stands for all rows where a key would name one.
	everything = "*"
)

// recentGraphs is the dialog that lists the graphs kept in this browser.
type recentGraphs struct {
	app.Compo
	s   *state.State
	ctx app.Context

	Open   bool
	Recent state.Recent

	// renaming and deleting are the keys of the rows that are asking for a name, or
	// for a second click.
	renaming, deleting string
}

func (r *recentGraphs) dialog() dialog { return dialog{r.s, state.RecentPanel, recentID} }

func (r *recentGraphs) OnMount(ctx app.Context) { r.ctx = ctx }

func (r *recentGraphs) OnUpdate(ctx app.Context) {
	r.renaming, r.deleting = "", ""
	r.dialog().sync(ctx)
}

func (r *recentGraphs) Render() app.UI {
	return r.dialog().render("Recent graphs", func() []app.UI {
		recent := r.Recent
		rows := make([]app.UI, len(recent.Graphs))
		for i, graph := range recent.Graphs {
			rows[i] = r.row(graph)
		}
		return []app.UI{
			app.Elem("p").Class("muted").Role("status").Text(describeList(recent)),
			app.Elem("ul").Attr("aria-label", "Kept graphs").Hidden(len(rows) == 0).Body(rows...),
			widget.When(len(rows) > 0, r.foot),
		}
	})
}

func describeList(recent state.Recent) string {
	switch {
	case recent.Err != nil:
		return "This browser cannot keep graphs: " + recent.Err.Error() + "."
	case recent.Listed && len(recent.Graphs) == 0:
		return "Nothing yet. Whatever you draw, type or open is kept in this browser and listed here."
	}
	return "Kept in this browser alone. Export a graph to have it as a file."
}

func (r *recentGraphs) row(graph state.RecentGraph) app.UI {
	// A row that takes another's place must not inherit its actions.
	button := func(text string, action func()) app.HTMLElem {
		return app.Elem("button").Attr("type", "button").Attr("aria-label", text+" "+graph.Title).Text(text).On("click", dom.Do(action), app.EventScope(text, graph.Key))
	}
	details := explain.Count(graph.Nodes, "node") + ", " + explain.Count(graph.Edges, "edge") + " · " + formatDate(graph.Saved)
	if graph.Open {
		details += " · open now"
	}
	open := app.Elem("button").Attr("type", "button").Class("title").On("click", dom.Do(func() { r.s.OpenRecent(graph.Key) }), app.EventScope(graph.Key)).
		Body(app.Elem("span").Text(graph.Title), app.Elem("span").Class("muted").Text(details))
	switch graph.Key {
	case r.renaming:
		return app.Elem("li").Body(r.nameForm(graph))
	case r.deleting:
		return app.Elem("li").Body(open,
			button("Delete for good", func() { r.s.DeleteRecent(graph.Key) }).Class("danger"),
			button("Keep", func() { r.deleting = "" })) // where a double click on Delete lands
	}
	return app.Elem("li").Body(open,
		button("Rename", func() { r.startRenaming(graph) }),
		button("Delete", func() { r.renaming, r.deleting = "", graph.Key }))
}

func (r *recentGraphs) startRenaming(graph state.RecentGraph) {
	r.renaming, r.deleting = graph.Key, ""
	dom.Defer(r.ctx, func() {
		dom.SetValue(app.Window().GetElementByID(recentFieldID), graph.Title)
		dom.Focus(recentFieldID)
	})
}

func (r *recentGraphs) nameForm(graph state.RecentGraph) app.UI {
	submit := func(_ app.Context, e app.Event) {
		e.PreventDefault()
		r.renaming = ""
		r.s.RenameRecent(graph.Key, app.Window().GetElementByID(recentFieldID).Get("value").String())
	}
	escape := func(_ app.Context, e app.Event) {
		if e.Get("key").String() == "Escape" { // it would close the dialog
			e.PreventDefault()
			r.renaming = ""
		}
	}
	return app.Elem("form").On("submit", dom.Handle(submit)).On("keydown", dom.Handle(escape)).Body(
		app.Elem("input").ID(recentFieldID).Attr("type", "text").Attr("aria-label", "Name").Attr("autocomplete", "off").Attr("maxlength", "200"),
		app.Elem("button").Attr("type", "submit").Class("outlined").Text("Save"),
	)
}

func (r *recentGraphs) foot() app.UI {
	asking := r.deleting == everything
	last := widget.Button("Clear all", func() { r.renaming, r.deleting = "", everything })
	if asking {
		last = widget.Button("Keep them", func() { r.deleting = "" })
	}
	return app.Elem("div").Class("strip").Body(
		app.Elem("span").Class("spacer"),
		widget.When(asking, func() app.UI { return widget.Button("Delete all for good", r.s.ClearRecent).Class("danger") }),
		last,
	)
}

// formatDate writes a time as the user's own clock and calendar have it.
func formatDate(t time.Time) string {
	options := dom.Object("dateStyle", "medium")
	options.Set("timeStyle", "short")
	return app.Window().Get("Date").New(float64(t.UnixMilli())).Call("toLocaleString", app.Undefined(), options).String()
}
