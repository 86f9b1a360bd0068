package answer

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/app/figure/plot"
	"github.com/lerpath/lerpath/app/link"
	"github.com/lerpath/lerpath/app/state"
	"github.com/lerpath/lerpath/app/ui/dom"
	"github.com/lerpath/lerpath/app/ui/widget"
)

// plotView is the figure under the tabs. Pointing at it reads it out, and dragging on it moves λ.
type plotView struct {
	app.Compo
	s *state.State

	Frame int

	pane    dom.SizeWatch
	pointer widget.Pointer
	figure  widget.FigureView

	// pointed is where the mouse rests, or nil.
	pointed *figure.Point
	// before is the view as it was when the drag under way began.
	before link.View
	// axis is the weight whose budget that drag moves, or -1.
	axis int
}

func (p *plotView) OnMount(ctx app.Context) { p.pane.Watch(ctx, p.JSValue()) }

func (p *plotView) OnDismount() {
	p.pane.Stop()
	p.pointer.Stop()
}

func (p *plotView) Render() app.UI {
	s := p.s
	stage := p.pointer.Bind(p, app.Elem("div").Class("stage plot", p.cursor()))
	if !p.drawn() {
		return stage.Body(widget.When(s.View().Embed, func() app.UI { return app.Elem("p").Class("invitation").Text(s.Answer().Why) }))
	}
	focus := s.Focus()
	if step, ok := s.Step(); ok {
		return stage.Body(p.figure.Render(p.envelope().Step(focus, step.Frame), "The algorithm’s progress on the envelope"))
	}
	routes := explain.Count(len(focus.Result.Routes), "route")
	if s.View().Tab == state.TradeOffTab {
		tradeOff := p.tradeOff()
		return stage.Body(p.render(tradeOff.Figure(focus), tradeOff.Readout, "The two costs of "+routes))
	}
	envelope := p.envelope()
	return stage.Body(p.render(envelope.Figure(focus, s.Answer().Others), envelope.Readout, "The envelope of "+routes+": cost against λ"))
}

func (p *plotView) render(f figure.Figure, readout func(figure.Point) []figure.Shape, description string) app.UI {
	if p.pointed != nil {
		f.Add(readout(*p.pointed)...)
	}
	return p.figure.Render(f, description)
}

// cursor returns the class that shows which way a drag would go.
func (p *plotView) cursor() string {
	if p.drawn() && p.s.View().Tab == state.EnvelopeTab {
		return "sliding"
	}
	if p.pointed == nil {
		return ""
	}
	return [...]string{"", "sliding", "over-weight"}[p.axisAt(*p.pointed)+1]
}

func (p *plotView) axisAt(at figure.Point) int {
	if !p.drawn() || p.s.View().Tab != state.TradeOffTab {
		return -1
	}
	return p.tradeOff().AxisAt(at, p.s.View().Budget)
}

func (p *plotView) drawn() bool { return p.pane.Known() && p.s.Answer().Result != nil }

func (p *plotView) envelope() *plot.Envelope {
	return plot.NewEnvelope(p.s.Focus(), p.s.PlotView(), p.pane.Size())
}

func (p *plotView) tradeOff() *plot.TradeOff {
	return plot.NewTradeOff(p.s.Focus(), p.s.Answer().Others, p.pane.Size())
}

func (p *plotView) Hover(at figure.Point) {
	switch p.pointed = &at; {
	case !p.drawn():
	case p.s.View().Tab == state.TradeOffTab:
		p.s.Mark(p.tradeOff().RouteAt(at))
	case p.s.View().Tab == state.EnvelopeTab:
		p.s.Mark(p.envelope().RouteAt(at))
	}
}

func (p *plotView) Tap(at figure.Point, _ bool) {
	if p.axis = p.axisAt(at); p.axis >= 0 && p.tradeOff().Area.Contains(at) && p.tradeOff().FrontAt(at) >= 0 {
		p.axis = -1
	}
	p.slide(at)
	p.s.Rest()
}

func (p *plotView) Draggable(at figure.Point) bool { return p.axisAt(at) >= 0 }

func (p *plotView) Grab(at figure.Point) {
	p.pointed, p.before = nil, p.s.View()
	p.axis = p.axisAt(at)
	p.s.Mark(-1)
}

func (p *plotView) Drag(at, _ figure.Point) { p.slide(at) }

func (p *plotView) Drop(_ figure.Point, keep bool) {
	if !keep && p.s.View() != p.before {
		p.s.SlideBudget(p.before.Budget)
		p.s.SlideLambda(p.before.Lambda)
	}
	p.s.Rest()
}

func (p *plotView) slide(at figure.Point) {
	switch s := p.s; {
	case !p.drawn():
	case s.View().Tab == state.TradeOffTab:
		tradeOff := p.tradeOff()
		if p.axis >= 0 {
			s.SlideBudget(tradeOff.BudgetAt(at, p.axis))
		} else if index := tradeOff.FrontAt(at); index >= 0 {
			s.PickRoute(index)
		} else if route := tradeOff.RouteAt(at); route != s.Winner() {
			s.ChooseRoute(route)
		}
	case s.View().Tab == state.EnvelopeTab:
		s.SlideLambda(p.envelope().LambdaAt(at))
	}
}

func (p *plotView) Zoom(factor float64, about, _ figure.Point) {
	if p.drawn() && p.s.View().Tab != state.TradeOffTab {
		p.s.ZoomPlot(factor, p.envelope().PositionAt(about))
	}
}
