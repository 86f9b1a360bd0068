package ui

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

const exportMenuID = "exports"

// exportMenu offers every export, a row for each thing and a button for each form.
type exportMenu struct {
	app.Compo
	s *session

	Solved, Geographic bool
}

func (m *exportMenu) Render() app.UI {
	var rows []app.UI
	for _, group := range exportGroups() {
		cells := []app.UI{app.Span().Text(group.title)}
		for _, e := range group.exports {
			available := e.needs == needsGraph || m.Solved && (m.Geographic || e.needs != needsDegrees)
			cell := button(e.form, closing(exportMenuID, func() { m.s.export(e) })).Class("outlined").
				Attr("aria-label", group.title+" as "+e.form).Disabled(!available)
			cells = append(cells, cell.Title(classIf(e.needs == needsDegrees && !m.Geographic, "Needs nodes with longitude and latitude")))
		}
		rows = append(rows, app.Div().Class("export").Body(cells...))
	}
	return menu(exportMenuID, "Export", append(rows,
		app.Hr(),
		button("Copy embed code", closing(exportMenuID, m.s.copyEmbedCode)).Class("item"),
	)...)
}
