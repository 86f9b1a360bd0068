package answer

import (
	"fmt"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/state"
	"github.com/lerpath/lerpath/app/ui/dom"
	"github.com/lerpath/lerpath/app/ui/widget"
	"github.com/lerpath/lerpath/solver/network"
)

// rowsPerPage keeps the table quick with thousands of segments. The page on
// show is the winner's.
const rowsPerPage = 100

// Table returns the table of routes, for a frame of the page.
func Table(s *state.State, frame int) app.UI { return &routeTable{s: s, Frame: frame} }

// routeTable lists the segments of the envelope.
type routeTable struct {
	app.Compo
	s *state.State

	Frame int

	// described holds the rows of one result, written as they are first shown.
	described map[int]*rowText
	result    *explain.Result
	// revealed is what was on show when the table last scrolled by itself.
	revealed tableScene
	// judged says that the user's own route had its verdict at the last render.
	judged bool
}

// A tableScene is the winner, and what decides how much room the rows have.
type tableScene struct {
	winner, tab int
	budgetRoute bool
}

func (t *routeTable) Render() app.UI {
	s, result := t.s, t.s.Answer().Result
	if result != t.result {
		t.result, t.described = result, map[int]*rowText{}
	}
	q := explain.QuantitiesOf(s.Shown())
	first, last := t.page()
	winner := s.Winner()
	rows := make([]app.UI, 0, last-first)
	for route := first; route < last; route++ {
		if t.described[route] == nil {
			t.described[route] = describe(result, route)
		}
		rows = append(rows, &routeRow{s: s, Route: route, Text: t.described[route], Winning: route == winner, Marked: route == s.Marked()})
	}
	if now := (tableScene{winner, s.View().Tab, s.BudgetRoute().Sentence != ""}); now != t.revealed {
		t.revealed = now
		dom.BeforePaint(revealWinner)
	}
	judged := s.WhyNot().Judged != nil
	if judged && !t.judged {
		dom.BeforePaint(revealVerdict)
	}
	t.judged = judged
	return app.Elem("section").Class("routes", widget.ClassIf(s.Stale(), "stale")).Attr("aria-label", "Routes").Body(
		app.Elem("div").Class("strip").Body(
			app.Elem("h2").ID("routes-title").Text("Shortest paths"),
			t.summary(first, last),
			app.Elem("span").Class("spacer"),
			widget.When(last-first < t.routes(), t.pager),
			widget.When(result != nil && s.Shown().Network.Extent != network.Sketch && !s.Pointing(), t.askButton),
			widget.MaximiseButton(s, "table", state.OnlyRoutes),
		),
		widget.When(s.WhyNot().Walk != nil, t.verdict),
		app.Elem("div").ID("routes").Class("scroller").Body(
			app.Elem("table").Attr("aria-labelledby", "routes-title").Body(
				&tableHead{Names: [2]string{q[0].Heading(), q[1].Heading()}, Empty: result == nil},
				app.Elem("tbody").Body(rows...),
			),
			widget.When(result == nil, t.absence),
		),
		widget.When(s.BudgetRoute().Sentence != "", t.budgetRoute),
		widget.When(winner >= 0 && s.WhyNot().Walk == nil && s.BudgetRoute().Sentence == "", func() app.UI { return app.Elem("p").Class("takeover").Text(t.described[winner].takeover) }),
	)
}

func (t *routeTable) routes() int {
	if t.result == nil {
		return 0
	}
	return len(t.result.Routes)
}

func (t *routeTable) page() (first, last int) {
	first = max(t.s.Winner(), 0) / rowsPerPage * rowsPerPage
	return first, min(first+rowsPerPage, t.routes())
}

func (t *routeTable) summary(first, last int) app.UI {
	text := app.Elem("span").Class("muted count")
	switch routes := t.routes(); {
	case routes == 0:
		return text
	case t.s.Stale():
		return app.Elem("span").Class("tag").Text("Out of date")
	case t.s.Pointing():
		return text.Text(explain.Count(routes, "route") + " to " + t.result.NodeTitle(t.result.Target))
	case last-first < routes:
		return text.Text(fmt.Sprintf("%d–%d of %d", first+1, last, routes))
	default:
		return text.Text(explain.Count(routes, "route"))
	}
}

func (t *routeTable) pager() app.UI {
	first, last := t.page()
	return app.Elem("div").Class("group").Body(
		widget.IconButton("Earlier rows", widget.IconPrevious, func() { first, _ := t.page(); t.s.ChooseRoute(first - rowsPerPage) }).Aria("disabled", first == 0),
		widget.IconButton("Later rows", widget.IconNext, func() { _, last := t.page(); t.s.ChooseRoute(last) }).Aria("disabled", last == t.routes()),
	)
}

func (t *routeTable) askButton() app.UI {
	if t.s.WhyNot().Walk != nil {
		return widget.Button("Clear my route", t.s.StopAsking).Class("outlined")
	}
	return widget.Button("Why not this route?", t.startAsking).Class("outlined")
}

// absence says why there are no rows, and offers what might bring some.
func (t *routeTable) absence() app.UI {
	s, a := t.s, t.s.Answer()
	return app.Elem("div").Class("absence").Body(
		app.Elem("p").Role("status").Text(a.Why+widget.ClassIf(a.TwoWayHelps, " It could be reached if every edge were two-way.")),
		widget.When(a.TwoWayHelps, func() app.UI { return widget.Button("Make all edges two-way", s.MakeTwoWay).Class("outlined") }),
		widget.When(a.Cancelled, func() app.UI { return widget.Button("Solve again", s.Solve).Class("outlined") }),
	)
}

// revealWinner scrolls the table, and never the page, to the winner's row.
func revealWinner() {
	scroller := app.Window().GetElementByID("routes")
	if !scroller.Truthy() {
		return
	}
	row := scroller.Call("querySelector", "tr.winning")
	if !row.Truthy() {
		return
	}
	top := row.Get("offsetTop").Float() - scroller.Call("querySelector", "thead").Get("offsetHeight").Float()
	bottom := row.Get("offsetTop").Float() + row.Get("offsetHeight").Float() - scroller.Get("clientHeight").Float()
	scroller.Set("scrollTop", min(max(scroller.Get("scrollTop").Float(), bottom), top))
}

type tableHead struct {
	app.Compo

	Names [2]string
	Empty bool
}

func (h *tableHead) Render() app.UI {
	column := func(class, title string) app.UI {
		return app.Elem("th").Attr("scope", "col").Class(class).Title(title).Text(title)
	}
	return app.Elem("thead").Hidden(h.Empty).Body(app.Elem("tr").Body(
		column("number", "Route"), column("interval", "Wins for λ in"), column("cost", h.Names[0]), column("cost", h.Names[1]),
		column("unseen", "Path"), column("unseen", "Details"),
	))
}
