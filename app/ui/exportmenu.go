package ui

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/state"
	"github.com/lerpath/lerpath/app/ui/widget"
)

// exportMenu asks what to save, and then in which form.
type exportMenu struct {
	app.Compo
	s *state.State

	Open, Solved, Geographic bool

	// chosen is the title of the thing whose forms are on show.
	chosen string
}

func (m *exportMenu) menu() menu { return menu{m.s, state.ExportMenu, "exports"} }

func (m *exportMenu) OnUpdate(app.Context) {
	if !m.Open {
		m.chosen = ""
	}
}

func (m *exportMenu) Render() app.UI {
	var rows []app.UI
	for _, group := range state.Exports() {
		forms := m.forms(group)
		what := widget.Button(group.Title, func() { m.toggle(group.Title) }).Class("item").
			Attr("aria-label", "Export "+group.Title).Aria("expanded", m.chosen == group.Title).Attr("disabled", forms == nil).
			Body(app.Elem("b").Text(group.Title), app.Elem("span").Class("muted").Text(group.About))
		rows = append(rows, what, app.Elem("div").Class("export").Hidden(m.chosen != group.Title).Body(forms...))
	}
	return m.menu().render("Export", append(rows,
		app.Elem("hr"),
		widget.Button("Copy embed code", m.menu().closing(m.s.CopyEmbedCode)).Class("item"),
	)...)
}

// toggle shows the forms of one thing, or hides them if they are on show.
func (m *exportMenu) toggle(title string) {
	if m.chosen == title {
		title = ""
	}
	m.chosen = title
}

// forms returns a button for each form that the thing can be saved in now.
func (m *exportMenu) forms(group state.ExportGroup) (buttons []app.UI) {
	for _, e := range group.Exports {
		if !e.NeedsRoutes() || m.Solved && (m.Geographic || !e.NeedsDegrees()) {
			class := "outlined"
			if buttons == nil {
				class = "primary"
			}
			buttons = append(buttons, widget.Button(e.Form, m.menu().closing(func() { m.s.Export(e) })).Class(class).Attr("aria-label", group.Title+" as "+e.Form))
		}
	}
	if group.Title == "Table" && m.Solved {
		buttons = append(buttons, widget.Button("Copy", m.menu().closing(m.s.CopyTable)).Class("outlined").Attr("aria-label", "Copy table"))
	}
	return buttons
}
