package ui

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/state"
	"github.com/lerpath/lerpath/app/ui/dom"
	"github.com/lerpath/lerpath/app/ui/widget"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/network"
)

// edgesPerPage keeps the list of a very long route quick.
const edgesPerPage = 200

// routeDetails is the dialog with the exact values and all the edges of the winner, or of the
// budget's route.
type routeDetails struct {
	app.Compo
	s *state.State

	// Panel is the one of the two that it stands for.
	Panel  state.Panel
	Open   bool
	Notice string

	// pages is how many pages of edges are on show after the first.
	pages int
	// ids says that a route on streets is listed by its nodes, and not street by street.
	ids bool
}

func newRouteDetails(s *state.State) *routeDetails {
	r := &routeDetails{s: s, Panel: state.RoutePanel, Notice: s.Messages().Notice}
	if s.Panel() == state.BudgetPanel {
		r.Panel = state.BudgetPanel
	}
	r.Open = s.Panel() == r.Panel
	return r
}

func (r *routeDetails) dialog() dialog { return dialog{r.s, r.Panel, "route"} }

func (r *routeDetails) OnUpdate(ctx app.Context) {
	if !r.Open {
		r.pages, r.ids = 0, false
	}
	r.dialog().sync(ctx)
}

func (r *routeDetails) Render() app.UI {
	result, route, best := r.s.Answer().Result, r.s.Winner(), r.s.BudgetRoute()
	heading := "Route " + strconv.Itoa(route+1)
	if r.Panel == state.BudgetPanel {
		heading = "The budget’s route"
	}
	return r.dialog().render(heading, func() []app.UI {
		s, about := result.Segments[route], explain.Sentence(result.Itinerary(route))+" "+result.Takeover(route)
		values := append(r.value("Wins from λ", s.From.RatString()), r.value("Wins up to λ", s.To.RatString())...)
		if r.Panel == state.BudgetPanel && best.Route != nil {
			s.Path, about, values = best.Route.Path, explain.Sentence(best.Itinerary)+" "+best.Sentence, nil
		}
		legs, shown := result.Legs(s.Path), min(len(s.Edges), (r.pages+1)*edgesPerPage)
		title, table := explain.Count(len(s.Edges), "edge"), edgeTable(result, s.Path, shown)
		if legs != nil && !r.ids {
			title, table, shown = "Street by street", legTable(result, legs), len(s.Edges)
		}
		return []app.UI{
			app.Elem("p").Text(about),
			app.Elem("dl").Attr("aria-label", "Exact values").Body(slices.Concat(values,
				r.value(result.Names[0], solver.FormatRat(s.Cost0)), r.value(result.Names[1], solver.FormatRat(s.Cost1)))...),
			app.Elem("div").Class("strip").Body(
				app.Elem("h3").Text(title), app.Elem("span").Class("spacer"), app.Elem("p").Class("muted").Role("status").Text(r.Notice),
				widget.When(legs != nil && r.s.Shown().Network.Extent != network.Sketch, func() app.UI {
					return widget.Checkbox("Show node ids", r.ids, func(ids bool) { r.ids = ids })
				}),
			),
			table,
			widget.When(shown < len(s.Edges), func() app.UI {
				return widget.Button("Show more edges", func() { r.pages += 1 + r.pages }).Class("outlined")
			}),
		}
	})
}

func (r *routeDetails) value(name, text string) []app.UI {
	copyButton := app.Elem("button").Attr("type", "button").Attr("aria-label", "Copy "+name).Text("Copy").On("click", dom.Do(func() { r.s.CopyValue(text) }), app.EventScope(text))
	return []app.UI{app.Elem("dt").Text(name), app.Elem("dd").Body(app.Elem("code").Text(text), copyButton)}
}

func edgeTable(result *explain.Result, path solver.Path, count int) app.UI {
	g := result.Graph
	rows := [][]string{{"From", "To", "By", result.Names[0], result.Names[1]}}
	for i, edge := range path.Edges[:count] {
		e := g.Edge(edge)
		rows = append(rows, []string{g.Name(path.Nodes[i]), g.Name(path.Nodes[i+1]), result.Label(edge), explain.Weight(e.W0), explain.Weight(e.W1)})
	}
	if !slices.ContainsFunc(path.Edges, func(edge int) bool { return result.Label(edge) != "" }) {
		for i, row := range rows {
			rows[i] = slices.Delete(row, 2, 3)
		}
	}
	return costTable("Edges", rows)
}

func legTable(result *explain.Result, legs []explain.Leg) app.UI {
	rows := [][]string{{"Street", result.Quantities[0].Title, result.Quantities[1].Title}}
	for _, leg := range legs {
		rows = append(rows, []string{cmp.Or(leg.Street, "–"), leg.Costs[0], leg.Costs[1]})
	}
	return costTable("Streets", rows)
}

// costTable shows rows under the first, which has the headings. Each ends with two costs.
func costTable(name string, rows [][]string) app.UI {
	elements := make([]app.UI, len(rows))
	for i, row := range rows {
		cells := make([]app.UI, len(row))
		for k, text := range row {
			cell := app.Elem("td")
			if i == 0 {
				cell = app.Elem("th").Attr("scope", "col")
			}
			cells[k] = cell.Class(widget.ClassIf(k >= len(row)-2, "numeric")).Text(text)
		}
		elements[i] = app.Elem("tr").Body(cells...)
	}
	return app.Elem("table").Attr("aria-label", name).Body(app.Elem("thead").Body(elements[0]), app.Elem("tbody").Body(elements[1:]...))
}
