package ui

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/state"
	"github.com/lerpath/lerpath/app/ui/widget"
)

// help is the dialog that says what Lerpath does and lists the shortcuts.
type help struct {
	app.Compo
	s *state.State

	Open bool
}

func (h *help) dialog() dialog           { return dialog{h.s, state.HelpPanel, "help"} }
func (h *help) OnUpdate(ctx app.Context) { h.dialog().sync(ctx) }
func (h *help) Render() app.UI           { return h.dialog().render("Help and shortcuts", helpContent) }

// syntaxExamples are lines of graph text, and what they say.
var syntaxExamples = [][2]string{
	{"from to minutes price", "names the weights, as a first line"},
	{"Home Work 25 4.5", "an edge, with its two weights"},
	{"Home,Work,25,4.5", "the same; so is Home->Work 25 4,5"},
	{`"Old Town" <-> Work 1/3 0`, "both ways; quotes keep a name together"},
	{"Home Work 40 2 by bus", "an edge with a label"},
	{"source: Home", "where routes start; target: is where they end"},
	{"# a comment", "is the caption, at the top of the text"},
}

func helpContent() []app.UI {
	var syntax []app.UI
	for _, example := range syntaxExamples {
		syntax = append(syntax, app.Elem("dt").Body(app.Elem("code").Text(example[0])), app.Elem("dd").Text(example[1]))
	}
	groups := make([]app.UI, len(shortcuts))
	for i, group := range shortcuts {
		var rows []app.UI
		for _, row := range group.rows {
			var keys []app.UI
			for key := range strings.FieldsSeq(row[0]) {
				keys = append(keys, app.Elem("kbd").Text(key))
			}
			rows = append(rows, app.Elem("dt").Body(keys...), app.Elem("dd").Text(row[1]))
		}
		groups[i] = app.Elem("div").Body(app.Elem("h3").Text(group.heading), app.Elem("dl").Body(rows...))
	}
	return []app.UI{
		app.Elem("p").Text("Every edge has two weights. At λ it costs (1−λ) times the first plus λ times the second, " +
			"so λ\u00a0=\u00a00 counts only the first and λ\u00a0=\u00a01 only the second. Lerpath finds every route that is the shortest " +
			"somewhere in between, and the exact λ at which each takes over."),
		app.Elem("h3").Text("Typing a graph"),
		app.Elem("dl").Class("syntax").Body(syntax...),
		app.Elem("div").Class("shortcuts").Body(groups...),
		app.Elem("p").Class("muted").Body(
			widget.Link("The manual", manualAddress), app.Text(" has the rest. The method is from Sriraman et al., "),
			widget.Link("“Parametric Shortest Paths in a Linearly Interpolated Graph”", paperAddress), app.Text(". "+widget.Privacy),
		),
	}
}
