package ui

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/explain"
)

// sidePane holds the two ends and the graph text.
type sidePane struct {
	app.Compo
	s *session

	Source, Target string
	Revision       int
	Fault, Size    string
	Large, Folded  bool
	Imported       bool
}

func newSidePane(s *session, revision int) *sidePane {
	d, n := s.doc(), s.shown.Network
	p := &sidePane{
		s: s, Source: n.Source, Target: n.Target, Revision: revision, Large: d.Large, Folded: s.textFolded,
		Size:     explain.Count(n.Graph.NumNodes(), "node") + ", " + explain.Count(n.Graph.NumEdges(), "edge"),
		Imported: s.importing.canReopen(),
	}
	if d.Err != nil {
		p.Fault = explain.Sentence(d.Err.Error())
	}
	return p
}

func (p *sidePane) Render() app.UI {
	s := p.s
	placeholder := "One edge a line:\nfrom to w0 w1\n\nhome work 25 4.5\nhome work 40 0\n\nOr paste cells from a spreadsheet."
	if p.Large {
		placeholder = "This graph is too large to edit as text. Export saves the whole of it.\n\nType or paste here to start another."
	}
	return app.Section().Class("side", classIf(p.Folded, "folded")).Attr("aria-label", "Input").Body(
		app.Div().Class("ends").Body(
			&endPicker{s: s, End: document.Source, Name: p.Source},
			&endPicker{s: s, End: document.Target, Name: p.Target},
		),
		app.Div().Class("text-head").Body(
			button("Graph text", func() { s.textFolded = !s.textFolded }).Class("fold").
				Aria("expanded", !p.Folded).Body(icon(iconDown), app.Text("Graph text")),
			when(p.Imported, func() app.UI { return button("Columns…", s.importing.reopen) }),
		),
		app.Div().Class("text-body").Hidden(p.Folded).Body(
			&textBox{s: s, Revision: p.Revision, Placeholder: placeholder, Faulty: p.Fault != ""},
		),
		app.Div().ID(faultID).Body(
			alert(p.Fault),
			when(p.Fault != "", func() app.UI { return button("Go to the fault", s.showFault).Class("outlined") }),
		),
		app.P().Class("footnote").Text(p.Size+". "+privacy),
	)
}
