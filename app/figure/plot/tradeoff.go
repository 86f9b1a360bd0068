package plot

import (
	"fmt"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/figure"
)

// A TradeOff shows each route as the point of its two costs.
type TradeOff struct {
	Axes
	result *explain.Result
	others []explain.Line
	front  explain.Front
}

// NewTradeOff frames a result that has at least one route, with room for the
// user's own route and for the other paths.
func NewTradeOff(focus figure.Focus, others []explain.Line, size figure.Point) *TradeOff {
	routes := focus.Result.Routes
	lines := append([]explain.Line{routes[0].Line, routes[len(routes)-1].Line}, others...)
	if focus.UserRoute != nil {
		lines = append(lines, explain.LineOf(focus.UserRoute.Line))
	}
	x, y := emptyRange, emptyRange
	for _, l := range lines {
		x, y = x.with(l.Cost0), y.with(l.Cost1)
	}
	axes := newAxes(size, x.padded(0.1, 0.12), y.padded(0.14, 0.12))
	for weight, ticks := range [...][]Tick{axes.XTicks, axes.YTicks} {
		for i, per := 0, focus.Result.Quantities[weight].Per(); per != 1 && i < len(ticks); i++ {
			ticks[i].Text = explain.Approximate(ticks[i].Value/float64(per), 12)
		}
	}
	return &TradeOff{axes, focus.Result, others, focus.Front}
}

func (p *TradeOff) of(l explain.Line) figure.Point { return p.point(l.Cost0, l.Cost1) }

// RouteAt returns the envelope's route nearest to a point, or -1 if none is near or another
// of the front is nearer.
func (p *TradeOff) RouteAt(at figure.Point) int {
	if index := p.FrontAt(at); index >= 0 && !p.front.Routes[index].OnEnvelope {
		return -1
	}
	nearest, reach := -1, 32.0
	for route, r := range p.result.Routes {
		if distance := p.of(r.Line).Sub(at).Length(); distance < reach {
			nearest, reach = route, distance
		}
	}
	return nearest
}

// Figure paints the routes on their convex hull, the tangent for λ, the front, the budget
// and the points of other paths.
func (p *TradeOff) Figure(focus figure.Focus) figure.Figure {
	f := p.start(p.result.Quantities[0].Heading(), p.result.Quantities[1].Heading())
	routes := p.result.Routes

	// A dot is a stroke of no length, so that any number make one shape.
	var hull []figure.Point
	var dots figure.ByInk
	for route, r := range routes {
		if at := p.of(r.Line); route == 0 || route == len(routes)-1 || at.Sub(hull[len(hull)-1]).Length() > 3 {
			hull = append(hull, at)
			dots.Add(route, at, at, figure.PenUp)
		}
	}
	inside := append([]figure.Point{figure.Pt(p.Area.Max.X, p.Area.Min.Y), figure.Pt(hull[0].X, p.Area.Min.Y)}, hull...)
	inside = append(inside, figure.Pt(p.Area.Max.X, hull[len(hull)-1].Y))
	f.Add(figure.Shape{Kind: figure.Polygon, Points: inside, Fill: figure.Faint, Fade: 0.88}, figure.NewLine(figure.Faint, 1.2, hull...))
	grey := figure.NewLine(figure.Faint, 5)
	for _, l := range p.others {
		grey.Points = append(grey.Points, p.of(l), p.of(l), figure.PenUp)
	}
	f.Add(grey)
	f.Add(p.staircase()...)
	f.Add(p.budget(focus.Budget)...)
	f.Add(dots.Shapes(figure.Clamp(300/float64(len(hull)), 4, 9), 0)...)

	// Every point of the tangent has the winner's blended cost.
	winner := focus.Bold[0]
	at := p.of(routes[winner].Line)
	size := p.Area.Size()
	along := figure.Pt(focus.Lambda/p.X.Width()*size.X, (1-focus.Lambda)/p.Y.Width()*size.Y).Unit().Times(size.Length())
	f.Add(figure.NewLine(figure.RouteInk(winner), 1.5, p.segment(at.Sub(along), at.Add(along))...), figure.NewDisc(at, 7, figure.RouteInk(winner), figure.Paper, 2))
	if focus.Marked >= 0 {
		f.Add(figure.NewDisc(p.of(routes[focus.Marked].Line), 13, figure.RouteInk(focus.Marked), figure.None, 0).Faded(0.75))
	}
	if focus.UserRoute != nil {
		f.Add(figure.NewDisc(p.of(explain.LineOf(focus.UserRoute.Line)), 6, figure.Paper, figure.Text, 2))
	}
	if focus.BudgetRoute != nil {
		f.Add(figure.NewDisc(p.of(explain.LineOf(focus.BudgetRoute.Line)), 7, figure.Text, figure.Paper, 2))
	}
	p.number(&f, focus, func(route int) (figure.Point, bool) { return p.of(routes[route].Line).Add(figure.Pt(15, -15)), true })
	return f
}

// Readout says which route a point is at, and what it costs.
func (p *TradeOff) Readout(at figure.Point) []figure.Shape {
	if index := p.FrontAt(at); index >= 0 && !p.front.Routes[index].OnEnvelope {
		on, amounts := p.of(p.front.Lines[index]), p.result.AmountsOf(p.front.Routes[index].Line)
		return append(p.tooltip(on.Sub(figure.Pt(0, 4)), amounts[0]+" and "+amounts[1]), figure.NewDisc(on, 5.5, figure.None, figure.Text, 2))
	}
	route := p.RouteAt(at)
	if route < 0 {
		return nil
	}
	return p.tooltip(p.of(p.result.Routes[route].Line).Sub(figure.Pt(0, 12)), fmt.Sprintf("route %d · %s", route+1, p.result.Amounts(route)))
}
