// Package answer shows the envelope: as plots, as a table of routes, and along the
// slider that moves λ.
package answer

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/state"
	"github.com/lerpath/lerpath/app/ui/widget"
)

// Plots returns the pane of plots, for a frame of the page.
func Plots(s *state.State, frame int) app.UI { return &plotPane{s: s, Frame: frame} }

// plotPane holds the three views of the answer, under their tabs.
type plotPane struct {
	app.Compo
	s *state.State

	Frame int
}

func (p *plotPane) Render() app.UI {
	s := p.s
	panel := app.Elem("div").ID("plot-panel").Class("pane")
	if !s.View().Embed {
		panel.Role("tabpanel").Attr("aria-labelledby", tabID(s.View().Tab))
	}
	frame, stepping := s.Step()
	return app.Elem("section").Class("plots", widget.ClassIf(s.Stale(), "stale"), widget.ClassIf(stepping, "stepping")).Attr("aria-label", "Plots").Body(
		newPlotTabs(s),
		panel.Body(
			&plotView{s: s, Frame: p.Frame},
			widget.When(stepping, func() app.UI {
				return &stepControls{s: s, Index: frame.Index, Count: frame.Count, Line: frame.Line, Sentence: frame.Sentence, Playing: s.Playing() == state.PlayingSteps}
			}),
			widget.When(!stepping && !s.View().Embed, p.foot),
			widget.When(s.View().Tab == state.TradeOffTab && s.Answer().Result != nil && !s.View().Embed, func() app.UI { return newBudgetBar(s) }),
			widget.When(s.View().Embed && s.BudgetRoute().Sentence != "", func() app.UI { return app.Elem("p").Class("takeover").Text(s.BudgetRoute().Sentence) }),
		),
	)
}

// foot says how to read the plot, and offers the other scale where there is one.
func (p *plotPane) foot() app.UI {
	s := p.s
	return app.Elem("div").Class("plot-foot").Body(
		app.Elem("p").Class("footnote").Text(p.note()),
		widget.When(s.Answer().Result != nil && s.Answer().Balance != 1, func() app.UI {
			return widget.Checkbox("Balance units", !s.View().Plain, s.BalanceWeights).Title("Scale the two weights so that the envelope’s shape shows")
		}),
	)
}

func (p *plotPane) note() string {
	a, tradeOff := p.s.Answer(), p.s.View().Tab == state.TradeOffTab
	if a.Result == nil || p.s.View().Tab == state.StepsTab {
		return ""
	}
	front, _ := p.s.Front()
	note, shown := "Each line is a route, and the lowest wins.", len(a.Result.Routes)
	if tradeOff {
		note, shown = frontNote(p.s), max(shown, len(front.Routes))
	}
	if others := len(a.Others) - shown; others > 0 {
		note += " Grey: " + explain.Count(others, "other path") + "."
	}
	return note
}
