package ui

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/state"
	"github.com/lerpath/lerpath/app/ui/widget"
)

// The addresses of the manual, which the site serves, and of the paper.
const manualAddress, paperAddress = "manual/index.html", "https://arxiv.org/abs/2604.08892"

// welcome says what Lerpath is for, and offers examples by the question that they answer.
func welcome(s *state.State) app.UI {
	card := func(title, question string, open func()) app.UI {
		return widget.Button(title, open).Class("outlined").Body(app.Elem("b").Text(title), app.Elem("span").Class("muted").Text(question))
	}
	example := func(title, question string) app.UI {
		return card(title, question, func() {
			for _, e := range document.Examples() {
				if e.Title == title {
					s.OpenExample(title, e.Document())
				}
			}
		})
	}
	return app.Elem("section").Class("welcome").Attr("aria-label", "Welcome").Body(
		app.Elem("p").Body(
			app.Text("When a route has two costs, such as time and price, Lerpath finds all the best trade-offs. "),
			widget.Link("Manual", manualAddress), app.Text(" · "), widget.Link("Paper", paperAddress),
		),
		app.Elem("div").Class("gallery").Body(
			example("A textbook graph", "Which path is shortest, when?"),
			example("Time against toll", "Is the motorway worth it?"),
			card("A spreadsheet", "Fast or cheap freight?", s.OpenSpreadsheet),
			card("A town", "How far for a quiet ride?", func() { s.ShowPanel(state.TownPanel) }),
		),
		widget.IconButton("Close the welcome", widget.IconClose, s.EndWelcome),
	)
}
