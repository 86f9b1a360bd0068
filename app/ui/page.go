// Package ui is the page: go-app components that show a [state.State] and call its
// actions. This package lays the panes out and holds the toolbar; those below it
// hold the panes and the browser calls.
//
// go-app renders a child again only when its exported fields change, so a
// component's exported fields, embedded ones included, are what it shows and
// nothing else: go-app overwrites them. Components that follow λ take the
// frame number instead, and pass what they draw to a [widget.FigureView], which
// touches only the shapes that changed.
package ui

import (
	"cmp"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/state"
	"github.com/lerpath/lerpath/app/ui/answer"
	"github.com/lerpath/lerpath/app/ui/dom"
	"github.com/lerpath/lerpath/app/ui/host"
	"github.com/lerpath/lerpath/app/ui/input"
	"github.com/lerpath/lerpath/app/ui/widget"
)

// Register makes the page go-app's root component.
func Register() {
	app.Route("/", func() app.Composer { return &page{} })
}

// page is the root component. It lays the panes out and hears what happens to
// the window as a whole.
type page struct {
	app.Compo
	// s is nil until the page is mounted.
	s     *state.State
	frame int
	// tableFrame and textRevision stand still while rendering is throttled.
	tableFrame, textRevision int
}

func (p *page) OnMount(ctx app.Context) {
	browser := host.New(ctx)
	s := state.New(browser)
	p.s = s
	dom.OnFailure = func(err error) { browser.Run(func() { s.ShowError(err) }) }
	dom.AfterEvent = browser.Settle
	if ctx.AppUpdateAvailable() {
		s.OfferUpdate()
	}
	window := app.Window()
	dom.Listen(ctx, window, "popstate", func(app.Event) { s.OpenAddress() })
	// A phone may end a hidden page without another word.
	dom.Listen(ctx, window.Get("document"), "visibilitychange", func(app.Event) { s.Flush() })
	dom.Listen(ctx, window, "pagehide", func(app.Event) { s.Flush() })
	dom.Listen(ctx, window, "beforeunload", func(e app.Event) {
		if s.Flush(); s.Unsaved() {
			e.PreventDefault()
		}
	})
	dom.Listen(ctx, window, "keydown", func(e app.Event) { onShortcut(s, e) })
	input.Listen(ctx, s)
	closeMenus(ctx, s)
	followFullScreen(ctx, s)
	s.OpenAddress()
}

func (p *page) OnAppUpdate(app.Context) {
	if p.s != nil {
		p.s.OfferUpdate()
	}
}

func (p *page) Render() app.UI {
	p.frame++
	s := p.s
	if s != nil && !s.Throttled() {
		p.tableFrame, p.textRevision = p.frame, s.Revision()
	}
	switch {
	case s == nil:
		return app.Elem("div").Class("page")
	case s.View().Embed:
		return app.Elem("div").Class("page embed").Body(
			app.Elem("main").Class("work").Body(
				app.Elem("h1").Class("unseen").Text("Lerpath"),
				newNotices(s),
				app.Elem("p").Class("caption footnote").Hidden(!s.Shown().IsExcerpt()).Text("An excerpt: the rest of the network is left out."),
				app.Elem("div").Class("panes").Body(&graphPane{s: s, Frame: p.frame}, answer.Plots(s, p.frame)),
				answer.Slider(s, p.frame),
			),
		)
	}
	layout := [...]string{state.OnlyGraph: "only-graph", state.OnlyPlot: "only-plot", state.OnlyRoutes: "only-routes", state.Presentation: "presentation"}[s.Layout()]
	return app.Elem("div").Class("page", layout, widget.ClassIf(s.View().Tab == state.StepsTab, "on-steps")).Body(
		newToolbar(s),
		app.Elem("main").Class("work").Body(
			newNotices(s),
			widget.When(s.Welcoming() && s.Layout() == state.AllPanes, func() app.UI { return welcome(s) }),
			app.Elem("div").Class("panes").Body(
				app.Elem("div").Class("heading").Body(
					input.ImportPanel(s),
					app.Elem("p").Class("caption").Hidden(s.ImportPanel().Size != state.Closed).Text(caption(s)),
					widget.When(s.Layout() == state.Presentation, func() app.UI {
						return widget.IconButton("End the presentation", widget.IconClose, func() { togglePresentation(s) })
					}),
				),
				input.SidePane(s, p.textRevision),
				&splitter{name: "Width of the text", pane: "side", sign: 1, vertical: true},
				app.Elem("div").Class("graph-area").Body(&graphPane{s: s, Frame: p.frame}, widget.MaximiseButton(s, "graph", state.OnlyGraph)),
				&splitter{name: "Width of the answer", pane: "answers", sign: -1, vertical: true},
				app.Elem("div").Class("answers").Body(
					answer.Plots(s, p.frame),
					&splitter{name: "Height of the table", pane: "routes", sign: -1},
					answer.Table(s, p.tableFrame),
				),
			),
			answer.Slider(s, p.frame),
		),
		newRouteDetails(s),
		&help{s: s, Open: s.Panel() == state.HelpPanel},
		&townGuide{s: s, Open: s.Panel() == state.TownPanel},
		&recentGraphs{s: s, Open: s.Panel() == state.RecentPanel, Recent: s.Recent()},
	)
}

// caption is the sentence on what the page shows.
func caption(s *state.State) string {
	q := explain.QuantitiesOf(s.Shown())
	if s.Shown().Places != nil {
		return cmp.Or(s.Shown().Caption, "Slide λ to trade "+q[0].Title+" against "+q[1].Title+", and see which route is the best.")
	}
	return cmp.Or(s.Shown().Caption, "Slide λ from all "+q[0].Title+" to all "+q[1].Title+", and see which route is the shortest.")
}
