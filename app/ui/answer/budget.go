package answer

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/state"
	"github.com/lerpath/lerpath/app/ui/dom"
	"github.com/lerpath/lerpath/app/ui/widget"
)

// budgetBar is under the trade-off. It takes a budget on either weight, and steps along the front.
type budgetBar struct {
	app.Compo
	s *state.State

	Headings, Values [2]string
	First, Last      bool
}

func newBudgetBar(s *state.State) *budgetBar {
	front, _ := s.Front()
	picked := s.PickedRoute()
	b := &budgetBar{s: s, First: picked <= 0, Last: picked < 0 || picked == len(front.Routes)-1}
	for weight, q := range explain.QuantitiesOf(s.Shown()) {
		b.Headings[weight] = q.Heading()
		if budget := s.View().Budget; budget.Max != nil && budget.Weight == weight {
			b.Values[weight] = q.Text(budget.Max)
		}
	}
	return b
}

func (b *budgetBar) Render() app.UI {
	s := b.s
	field := func(weight int) app.UI {
		id := "budget-" + strconv.Itoa(weight)
		change := func(_ app.Context, e app.Event) { s.TypeBudget(weight, dom.ValueOf(e)) }
		return app.Elem("label").Body(
			app.Elem("input").ID(id).Attr("type", "text").Attr("inputmode", "decimal").Attr("autocomplete", "off").
				Attr("aria-label", "Most "+b.Headings[weight]).On("change", dom.Handle(change)),
			app.Elem("span").Text(b.Headings[weight]),
			&valueWriter{ID: id, Value: b.Values[weight]},
		)
	}
	return app.Elem("div").Class("budget").Role("group").Attr("aria-label", "Budget").Body(
		app.Elem("span").Text("At most"), field(0), app.Elem("span").Class("muted").Text("or"), field(1),
		app.Elem("span").Class("spacer"),
		widget.IconButton("Previous on the front", widget.IconPrevious, func() { s.PickRoute(s.PickedRoute() - 1) }).Aria("disabled", b.First),
		widget.IconButton("Next on the front", widget.IconNext, func() { s.PickRoute(s.PickedRoute() + 1) }).Aria("disabled", b.Last),
	)
}

// budgetRoute tells the best route within the budget.
func (t *routeTable) budgetRoute() app.UI {
	s, best := t.s, t.s.BudgetRoute()
	return app.Elem("div").Class("budget-route").Body(
		app.Elem("div").Role("status").Body(
			app.Elem("p").Text(best.Sentence),
			widget.When(best.Route != nil && !best.Route.OnEnvelope, func() app.UI {
				return app.Elem("p").Body(app.Elem("span").Class("dash solid"), app.Text(best.Itinerary))
			}),
		),
		widget.IconButton("Details of the budget’s route", widget.IconDetails, func() { s.ShowPanel(state.BudgetPanel) }).Hidden(best.Route == nil),
		widget.IconButton("Clear the budget", widget.IconClose, s.ClearBudget),
	)
}

// frontNote says how much of the front is on show.
func frontNote(s *state.State) string {
	front, why := s.Front()
	routes := explain.Count(len(front.Routes), "route")
	hidden := len(front.Routes) - len(s.Answer().Result.Routes)
	switch {
	case s.Pointing():
		return "The envelope’s routes to this node."
	case why != "":
		return "Only the first " + routes + " of the front. " + why
	case !front.Whole:
		return "The front has " + routes + " so far."
	case s.Shown().IsExcerpt():
		return "The front of this excerpt alone."
	case hidden == 0:
		return "Every route of the front wins for some λ."
	}
	return "Rings: " + explain.Count(hidden, "route") + " that no blend chooses."
}
