package figure

import (
	"math"
	"sort"

	"github.com/lerpath/lerpath/app/explain"
)

// An EnvelopePlot shows cost against λ over a window of λ.
type EnvelopePlot struct {
	axes
	result *explain.Result
	// first and last are the routes that win at the window's ends.
	first, last int
}

// NewEnvelopePlot frames a result that has at least one route, with room for
// the focus's rival.
func NewEnvelopePlot(focus Focus, window Range, size Point) *EnvelopePlot {
	p := &EnvelopePlot{result: focus.Result}
	p.first, p.last = p.winner(window.Low), p.winner(window.High)
	costs := emptyRange.with(p.cost(window.Low)).with(p.cost(window.High))
	for _, route := range p.result.Routes[p.first+1 : p.last+1] {
		costs = costs.with(route.At(route.From))
	}
	// Show where the outermost lines cross: all that the algorithm does is below it.
	left, right := p.result.Routes[p.first], p.result.Routes[p.last]
	if apex := left.At(crossing(left.Line, right.Line)); p.first != p.last && !math.IsNaN(apex) {
		costs = costs.with(min(apex, costs.High+costs.Width()))
	}
	if rival := focus.Rival; rival != nil {
		costs = costs.with(explain.LineOf(rival.Line).At(clamp(explain.Float(rival.Closest), window.Low, window.High)))
	}
	p.axes = newAxes(size, window, costs.padded(0.22, 0.15))
	return p
}

func crossing(a, b explain.Line) float64 {
	return (b.Cost0 - a.Cost0) / (b.Cost0 - a.Cost0 + a.Cost1 - b.Cost1)
}

func (p *EnvelopePlot) winner(lambda float64) int {
	routes := p.result.Routes
	return sort.Search(len(routes)-1, func(i int) bool { return routes[i].To > lambda })
}

func (p *EnvelopePlot) cost(lambda float64) float64 {
	return p.result.Routes[p.winner(lambda)].At(lambda)
}

// Window returns the range of λ on show.
func (p *EnvelopePlot) Window() Range { return p.x }

// LambdaAt returns the λ above or below a point.
func (p *EnvelopePlot) LambdaAt(at Point) float64 {
	return p.x.at(clamp((at.X-p.area.Min.X)/p.area.Size().X, 0, 1))
}

// maxLines is the most routes whose lines are drawn beyond their segments.
const maxLines = 40

// RouteAt returns the route whose line is at a point, or -1.
func (p *EnvelopePlot) RouteAt(at Point) int {
	const reach = 7
	if !p.area.Grow(reach).Contains(at) {
		return -1
	}
	distance := func(route int) float64 {
		l := p.result.Routes[route].Line
		return distanceToSegment(at, p.on(l, p.x.Low), p.on(l, p.x.High))
	}
	// The winner's badge hangs below its line, so it reaches further that way.
	winner := p.winner(p.LambdaAt(at))
	if below := at.Y - p.on(p.result.Routes[winner].Line, p.LambdaAt(at)).Y; distance(winner) < reach || 0 < below && below < 30 {
		return winner
	}
	for route := p.first; route <= p.last && p.last-p.first < maxLines; route++ {
		if distance(route) < reach {
			return route
		}
	}
	return -1
}

func (p *EnvelopePlot) on(l explain.Line, lambda float64) Point { return p.point(lambda, l.At(lambda)) }

// span returns the stroke of a line between two values of λ.
func (p *EnvelopePlot) span(l explain.Line, from, to float64) []Point {
	from, to = max(from, p.x.Low), min(to, p.x.High)
	if from > to {
		return nil
	}
	return p.segment(p.on(l, from), p.on(l, to))
}

func (p *EnvelopePlot) frame() Figure {
	names := p.result.Names
	return p.figure("λ", "(1−λ)·"+names[0]+" + λ·"+names[1])
}

// Figure paints the envelope with a cursor at λ, over the lines of other paths.
func (p *EnvelopePlot) Figure(focus Focus, others []explain.Line) Figure {
	f := p.frame()
	faint := line(Faint, 1).faded(min(0.55, float64(len(others))/60))
	for _, l := range others {
		faint.Points = append(faint.Points, p.span(l, 0, 1)...)
	}
	f.add(faint)
	f.add(p.lines(func(int) bool { return true })...)
	f.add(p.envelope(1)...)
	f.add(p.markedLine(focus))
	if rival := focus.Rival; rival != nil {
		l, closest := explain.LineOf(rival.Line), explain.Float(rival.Closest)
		f.add(line(Text, 1.6, p.span(l, 0, 1)...).dashed(), line(Text, 3, p.segment(p.on(l, closest), p.point(closest, p.cost(closest)))...))
		f.add(p.dot(p.on(l, closest), Paper, Text)...)
	}
	if at := p.point(focus.Lambda, p.cost(focus.Lambda)); p.area.Grow(1).Contains(at) {
		f.add(line(Text, 1, Point{at.X, p.area.Min.Y}, Point{at.X, p.area.Max.Y}).faded(0.3))
		f.add(disc(at, 6, RouteInk(focus.Bold[0]), Paper, 2))
	}
	p.number(&f, focus, p.badgePlace)
	return f
}

func (p *EnvelopePlot) dot(at Point, fill, stroke Ink) []Shape {
	if !p.area.Grow(1).Contains(at) {
		return nil
	}
	return []Shape{disc(at, 3.5, fill, stroke, 1.4)}
}

// lines draws the whole lines of the routes in the window, faintly.
func (p *EnvelopePlot) lines(known func(route int) bool) []Shape {
	var strokes byInk
	for route := p.first; route <= p.last && p.last-p.first < maxLines; route++ {
		if known(route) {
			strokes.add(route, p.span(p.result.Routes[route].Line, 0, 1)...)
		}
	}
	return strokes.shapes(1.1, 0.5)
}

// envelope draws the envelope bold, up to a value of λ, with its breakpoints.
// Routes narrower than a pixel share a stroke.
func (p *EnvelopePlot) envelope(upTo float64) []Shape {
	var strokes byInk
	var dots []Point // strokes of no length, so that any number make two shapes
	var lastDot Point
	pixel := p.x.Width() / p.area.Size().X
	from := p.x.Low
	for route := p.first; route <= p.last && from < upTo; route++ {
		r := p.result.Routes[route]
		if r.To-from < pixel && route < p.last {
			continue
		}
		to := min(r.To, upTo, p.x.High)
		strokes.add(route, p.point(from, p.cost(from)), p.on(r.Line, to), penUp)
		if at := p.on(r.Line, r.To); r.To <= upTo && route < p.last && p.last-p.first < maxLines && at.Sub(lastDot).Length() > 7 {
			dots, lastDot = append(dots, at, at, penUp), at
		}
		from = r.To
	}
	return append(strokes.shapes(3.5, 0), line(Text, 8.4, dots...), line(Paper, 5.6, dots...))
}

func (p *EnvelopePlot) markedLine(focus Focus) Shape {
	if focus.Marked < 0 {
		return line(None, 0)
	}
	return line(RouteInk(focus.Marked), 9, p.span(p.result.Routes[focus.Marked].Line, 0, 1)...).faded(0.75)
}

// badgePlace is under the middle of a route's segment, where no line can pass.
func (p *EnvelopePlot) badgePlace(route int) (Point, bool) {
	r := p.result.Routes[route]
	from, to := max(r.From, p.x.Low), min(r.To, p.x.High)
	down := p.on(r.Line, p.x.Low).Sub(p.on(r.Line, p.x.High)).unit().normal()
	return p.on(r.Line, (from+to)/2).Add(down.Times(17)), from <= to
}

// Step paints one frame of Algorithm 1, after Figure 2 of the paper.
func (p *EnvelopePlot) Step(focus Focus, step explain.Frame) Figure {
	f := p.frame()
	left, right := p.result.Routes[step.Left].Line, p.result.Routes[step.Right].Line
	across := func(lambda float64) float64 { return clamp(p.point(lambda, 0).X, p.area.Min.X, p.area.Max.X) }
	band := Rect{Point{across(step.From), p.area.Min.Y}, Point{across(step.To), p.area.Max.Y}}
	f.add(box(band, 0, Faint, None, 0).faded(0.88))
	if step.Crossed {
		f.add(p.region(left, right, step))
	}
	f.add(p.lines(step.Known)...)
	for _, route := range append([]int{step.Left, step.Right}, step.Shown...) {
		f.add(line(RouteInk(route), 2, p.span(p.result.Routes[route].Line, step.From, step.To)...))
	}
	f.add(p.envelope(step.Settled)...)
	f.add(p.markedLine(focus))
	if apex := p.on(left, step.R); step.Crossed && p.x.Low <= step.R && step.R <= p.x.High {
		f.add(line(Text, 1, Point{apex.X, p.area.Min.Y}, Point{apex.X, p.area.Max.Y}).dashed())
		f.add(label(Point{apex.X + 5, p.area.Max.Y - 10}, "r", 13, Text, Start).bold())
		f.add(p.dot(apex, Text, Paper)...)
	}
	p.number(&f, focus, func(route int) (Point, bool) {
		at, ok := p.badgePlace(route)
		return at, ok && step.Known(route)
	})
	return f
}

// region shades where a better line could still be shortest: under the two
// lines, and, as the envelope is concave, over the chord between their ends.
func (p *EnvelopePlot) region(left, right explain.Line, step explain.Frame) Shape {
	chord := func(lambda float64) Point {
		return lerp(p.on(left, step.From), p.on(right, step.To), Range{step.From, step.To}.share(lambda))
	}
	from, to := clamp(step.From, p.x.Low, p.x.High), clamp(step.To, p.x.Low, p.x.High)
	roof := func(lambda float64) Point { return p.point(lambda, min(left.At(lambda), right.At(lambda))) }
	region := Shape{Kind: Polygon, Fill: Accent, Fade: 0.8}
	for _, at := range [...]Point{chord(from), roof(from), roof(clamp(step.R, from, to)), roof(to), chord(to)} {
		if !math.IsNaN(at.Y) {
			region.Points = append(region.Points, Point{at.X, clamp(at.Y, p.area.Min.Y, p.area.Max.Y)})
		}
	}
	return region
}
