package figure

import (
	"github.com/lerpath/lerpath/app/explain"
)

// A TradeOffPlot shows each route as the point of its two costs.
type TradeOffPlot struct {
	axes
	result *explain.Result
}

// NewTradeOffPlot frames a result that has at least one route, with room for
// the focus's rival.
func NewTradeOffPlot(focus Focus, size Point) *TradeOffPlot {
	routes := focus.Result.Routes
	lines := []explain.Line{routes[0].Line, routes[len(routes)-1].Line}
	if focus.Rival != nil {
		lines = append(lines, explain.LineOf(focus.Rival.Line))
	}
	x, y := emptyRange, emptyRange
	for _, l := range lines {
		x, y = x.with(l.Cost0), y.with(l.Cost1)
	}
	return &TradeOffPlot{newAxes(size, x.padded(0.1, 0.12), y.padded(0.14, 0.12)), focus.Result}
}

func (p *TradeOffPlot) of(l explain.Line) Point { return p.point(l.Cost0, l.Cost1) }

// RouteAt returns the route nearest to a point, or -1 if none is near.
func (p *TradeOffPlot) RouteAt(at Point) int {
	nearest, reach := -1, 32.0
	for route, r := range p.result.Routes {
		if distance := p.of(r.Line).Sub(at).Length(); distance < reach {
			nearest, reach = route, distance
		}
	}
	return nearest
}

// Figure paints the routes on their convex hull, the tangent for λ, and the
// points of other paths.
func (p *TradeOffPlot) Figure(focus Focus, others []explain.Line) Figure {
	f := p.figure(p.result.Names[0], p.result.Names[1])
	routes := p.result.Routes

	// A dot is a stroke of no length, so that any number make one shape.
	var hull []Point
	var dots byInk
	for route, r := range routes {
		if at := p.of(r.Line); route == 0 || route == len(routes)-1 || at.Sub(hull[len(hull)-1]).Length() > 3 {
			hull = append(hull, at)
			dots.add(route, at, at, penUp)
		}
	}
	inside := append([]Point{{p.area.Max.X, p.area.Min.Y}, {hull[0].X, p.area.Min.Y}}, hull...)
	inside = append(inside, Point{p.area.Max.X, hull[len(hull)-1].Y})
	f.add(Shape{Kind: Polygon, Points: inside, Fill: Faint, Fade: 0.88}, line(Muted, 1.3, hull...))
	grey := line(Faint, 5)
	for _, l := range others {
		if at := p.of(l); p.area.Contains(at) {
			grey.Points = append(grey.Points, at, at, penUp)
		}
	}
	f.add(grey)
	f.add(dots.shapes(clamp(300/float64(len(hull)), 4, 9), 0)...)

	// Every point of the tangent has the winner's blended cost.
	winner := focus.Bold[0]
	at := p.of(routes[winner].Line)
	size := p.area.Size()
	along := Point{focus.Lambda / p.x.Width() * size.X, (1 - focus.Lambda) / p.y.Width() * size.Y}.unit().Times(size.Length())
	f.add(line(RouteInk(winner), 1.5, p.segment(at.Sub(along), at.Add(along))...), disc(at, 7, RouteInk(winner), Paper, 2))
	if focus.Marked >= 0 {
		f.add(disc(p.of(routes[focus.Marked].Line), 13, RouteInk(focus.Marked), None, 0).faded(0.75))
	}
	if focus.Rival != nil {
		f.add(disc(p.of(explain.LineOf(focus.Rival.Line)), 6, Paper, Text, 2))
	}
	p.number(&f, focus, func(route int) (Point, bool) { return p.of(routes[route].Line).Add(Point{15, -15}), true })
	return f
}
