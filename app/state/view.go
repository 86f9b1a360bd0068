package state

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/app/figure/drawing"
	"github.com/lerpath/lerpath/app/figure/plot"
	"github.com/lerpath/lerpath/app/link"
)

// The tabs of the plot pane, as links number them.
const (
	EnvelopeTab = iota
	TradeOffTab
	StepsTab
)

// screen is the part of the view that no link holds.
type screen struct {
	// window is the range of positions that the plot shows.
	window plot.Range
	// factor is the balance of the weights that is in force.
	factor float64
	// centre says that λ is to go to the middle of the first scale that is balanced.
	centre bool
	// marked is the route of result that is being pointed at, or -1.
	marked int
	result *explain.Result

	selection  selection
	panel      Panel
	layout     Layout
	textFolded bool
	// welcome is the document that a newcomer is looking at, while they have yet to change it.
	welcome *document.Document
}

// follow lets go of the routes of a result that is no longer on show.
func (s *screen) follow(result *explain.Result) {
	if result == s.result {
		return
	}
	s.result, s.marked = result, -1
	if s.panel == RoutePanel || s.panel == BudgetPanel {
		s.panel = NoPanel
	}
}

// View returns how the document is being looked at. Its λ must not be changed.
func (s *State) View() link.View { return s.view }

// Scale returns the scale that the plot and the slider share.
func (s *State) Scale() plot.Scale {
	scale := plot.Scale{Result: s.Answer().Result, Even: s.view.Even}
	if !s.view.Plain {
		scale.Factor = s.screen.factor
	}
	return scale
}

// PlotView returns how the envelope is being looked at.
func (s *State) PlotView() plot.View {
	return plot.View{Scale: s.Scale(), Window: s.screen.window, Lambda: s.view.Lambda}
}

// Position returns where λ lies on the scale.
func (s *State) Position() float64 { return s.Scale().Position(s.view.Lambda) }

// sliderPrecision is how far from the slider's thumb λ may be, for the sake of fewer digits.
const sliderPrecision = 0.0005

// SlideTo moves λ to a position on the scale.
func (s *State) SlideTo(position float64) { s.SlideLambda(s.Scale().Lambda(position, sliderPrecision)) }

// SlideLambda moves λ as a hand does, many times a second. Rest ends the slide.
func (s *State) SlideLambda(lambda *big.Rat) {
	s.Pause()
	s.screen.marked = -1
	s.moveLambda(lambda)
}

// TypeLambda takes λ as typed, or shows why it cannot. It reports whether it could.
func (s *State) TypeLambda(typed string) bool {
	return s.typeBlend(typed, explain.ParseLambda, "λ is a number from 0 to 1, such as 0.25 or 1/3")
}

// TypeRate is TypeLambda for how much w0 one unit of w1 is worth.
func (s *State) TypeRate(typed string) bool {
	parse := func(text string) (*big.Rat, bool) { return explain.ParseRate(text, explain.QuantitiesOf(*s.shown)) }
	return s.typeBlend(typed, parse, "A rate is a number from 0 up, such as 0.8 or 1/3")
}

func (s *State) typeBlend(typed string, parse func(string) (*big.Rat, bool), rule string) bool {
	typed = strings.TrimSpace(typed)
	lambda, ok := parse(strings.Replace(typed, ",", ".", 1))
	err := document.CheckComma(typed)
	if !ok {
		err = fmt.Errorf("%s, and %q is not", rule, typed)
	}
	if err != nil {
		s.complain(explain.Sentence(err.Error()), unchanged(&s.view.Lambda))
		return false
	}
	s.SlideLambda(lambda)
	s.Rest()
	return true
}

// moveLambda only queries the envelope: nothing is solved again.
func (s *State) moveLambda(lambda *big.Rat) {
	s.gesture.move(s.host)
	s.view.Lambda, s.screen.centre, s.question.followBudget = lambda, false, false
	s.screen.window = s.screen.window.Follow(s.Position())
	if s.view.Tab == StepsTab && !s.view.Embed {
		s.ShowTab(EnvelopeTab) // the steps do not depend on λ, so it would seem to do nothing
	}
	s.update()
}

// Winner returns the route that wins at λ, or -1.
func (s *State) Winner() int {
	if s.Answer().Result == nil {
		return -1
	}
	return s.Answer().Result.Index(s.view.Lambda)
}

func (s *State) hasRoute(route int) bool {
	return s.Answer().Result != nil && route >= 0 && route < len(s.Answer().Result.Routes)
}

// ChooseRoute moves λ into a route's segment, if there is such a route.
func (s *State) ChooseRoute(route int) {
	if s.hasRoute(route) {
		s.Pause()
		s.moveLambda(s.Scale().Within(route))
		s.Rest()
	}
}

// Mark marks the route being pointed at, or none if there is no such route.
func (s *State) Mark(route int) {
	s.screen.marked = -1
	if s.hasRoute(route) {
		s.screen.marked = route
	}
}

// Marked returns the route being pointed at, or -1.
func (s *State) Marked() int { return s.screen.marked }

// ShowTab shows one of the plots.
func (s *State) ShowTab(tab int) {
	s.Pause()
	s.view.Tab = tab
	s.Rest()
}

// ShowLabels chooses what the drawing writes on its edges.
func (s *State) ShowLabels(labels drawing.Labels) {
	s.view.Labels = int(labels)
	s.Rest()
}

// SpreadEvenly gives every route the same length of the slider, or undoes that.
func (s *State) SpreadEvenly(even bool) {
	s.Pause()
	s.view.Even, s.screen.window = even, plot.Whole
	s.Rest()
}

// BalanceWeights scales unlike weights so that the envelope's shape shows, or leaves
// them as they are.
func (s *State) BalanceWeights(balance bool) {
	s.Pause()
	s.view.Plain, s.screen.window = !balance, plot.Whole
	s.Rest()
}

// Window returns the range of positions that the plot shows.
func (s *State) Window() plot.Range { return s.screen.window }

// ZoomPlot magnifies the plot about a position, which it brings into view.
func (s *State) ZoomPlot(factor, about float64) {
	s.screen.window = s.screen.window.Follow(about).Zoom(factor, about)
}

// FitPlot shows all of λ.
func (s *State) FitPlot() { s.screen.window = plot.Whole }

// Focus returns what every figure is to bring out.
func (s *State) Focus() figure.Focus {
	focus := figure.Focus{Lambda: explain.Float(s.view.Lambda), Marked: -1, Tree: s.Tree(), Parents: s.parents()}
	if s.Answer().Result == nil {
		return focus
	}
	focus.Result, focus.Marked, focus.Bold = s.Answer().Result, s.screen.marked, []int{s.Winner()}
	focus.Traced, focus.UserRoute = s.WhyNot().Walk, s.WhyNot().Judged
	focus.Front, _ = s.Front()
	if !s.Pointing() {
		focus.Budget = s.view.Budget
	}
	if step, ok := s.Step(); ok {
		focus.Bold = step.Shown
	} else if best := s.BudgetRoute(); best.Route != nil && focus.Result.RouteOf(best.Route.Line) != s.Winner() {
		focus.BudgetRoute = best.Judged
	}
	return focus
}
