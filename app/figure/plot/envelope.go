package plot

import (
	"fmt"
	"math"
	"math/big"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/figure"
)

// A View is how the envelope is being looked at.
type View struct {
	Scale Scale
	// Window is the range of positions on show.
	Window Range
	Lambda *big.Rat
}

// An Envelope shows cost against λ.
type Envelope struct {
	Axes
	scale  Scale
	lambda *big.Rat
	// first and last are the routes that win at the window's ends.
	first, last int
}

// NewEnvelope frames a result that has at least one route, with room for the user's
// own route and the budget's.
func NewEnvelope(focus figure.Focus, v View, size figure.Point) *Envelope {
	p := &Envelope{scale: v.Scale, lambda: v.Lambda}
	p.first, p.last = p.scale.RouteAt(v.Window.Low), p.scale.RouteAt(v.Window.High)
	heights := emptyRange.with(p.lowest(v.Window.Low)).with(p.lowest(v.Window.High))
	for route := p.first + 1; route <= p.last; route++ {
		heights = heights.with(p.scale.height(p.line(route), p.scale.extent(route).Low))
	}
	// Show where the outermost lines cross: all that the algorithm does is below it.
	left, right := p.line(p.first), p.line(p.last)
	more, saved := right.Cost0-left.Cost0, (left.Cost1-right.Cost1)*p.scale.factor()
	if apex := left.Cost0 + (left.Cost1*p.scale.factor()-left.Cost0)*more/(more+saved); p.first != p.last && !math.IsNaN(apex) {
		heights = heights.with(min(apex, heights.High+heights.Width()))
	}
	for _, own := range focus.OtherRoutes() {
		heights = heights.with(p.scale.height(explain.LineOf(own.Line), figure.Clamp(p.scale.Position(own.Closest), v.Window.Low, v.Window.High)))
	}
	p.Axes = newAxes(size, v.Window, heights.padded(0.22, 0.15))
	return p
}

func (p *Envelope) line(route int) explain.Line { return p.scale.Result.Routes[route].Line }

// lowest returns the height of the envelope.
func (p *Envelope) lowest(position float64) float64 {
	return p.scale.height(p.line(p.scale.RouteAt(position)), position)
}

// PositionAt returns the position above or below a point.
func (p *Envelope) PositionAt(at figure.Point) float64 {
	return p.X.At(figure.Clamp((at.X-p.Area.Min.X)/p.Area.Size().X, 0, 1))
}

// LambdaAt returns the λ there, with the digits that tell one pixel from the next.
func (p *Envelope) LambdaAt(at figure.Point) *big.Rat {
	return p.scale.Lambda(p.PositionAt(at), p.X.Width()/p.Area.Size().X)
}

// maxLines is the most routes whose lines are drawn beyond their segments.
const maxLines = 40

func (p *Envelope) few() bool { return p.last-p.first < maxLines }

// RouteAt returns the route whose line is at a point, or -1.
func (p *Envelope) RouteAt(at figure.Point) int {
	const reach = 7
	if !p.Area.Grow(reach).Contains(at) {
		return -1
	}
	position, step := p.PositionAt(at), p.X.Width()/50
	distance := func(route int) float64 {
		return figure.DistanceToSegment(at, p.on(p.line(route), position-step), p.on(p.line(route), position+step))
	}
	// The winner's badge hangs below its line, so it reaches further that way.
	winner := p.scale.RouteAt(position)
	if below := at.Y - p.on(p.line(winner), position).Y; distance(winner) < reach || 0 < below && below < 30 {
		return winner
	}
	for route := p.first; route <= p.last && p.few(); route++ {
		if distance(route) < reach {
			return route
		}
	}
	return -1
}

func (p *Envelope) on(l explain.Line, position float64) figure.Point {
	return p.point(position, p.scale.height(l, position))
}

// corners returns two positions, cut to the window, and those between them at which
// lines bend on an even scale.
func (p *Envelope) corners(from, to float64) []float64 {
	from, to = max(from, p.X.Low), min(to, p.X.High)
	if from > to {
		return nil
	}
	corners := []float64{from}
	if p.scale.even() {
		first, last := p.scale.RouteAt(from), p.scale.RouteAt(to)
		for route := first + 1; route <= last; route += 1 + (last-first)/maxLines {
			corners = append(corners, p.scale.extent(route).Low)
		}
	}
	return append(corners, to)
}

// span returns the stroke of a line between two positions.
func (p *Envelope) span(l explain.Line, from, to float64) []figure.Point {
	var stroke []figure.Point
	corners := p.corners(from, to)
	for i := 1; i < len(corners); i++ {
		stroke = append(stroke, p.segment(p.on(l, corners[i-1]), p.on(l, corners[i]))...)
	}
	return stroke
}

// factor writes a weight's name so that it can be multiplied.
func factor(name string) string {
	if explain.IsFormula(name) {
		return "(" + figure.Shorten(name, 24) + ")"
	}
	return figure.Shorten(name, 24)
}

// frame titles the axes so that a scale cannot mislead: the ticks are true values of λ.
func (p *Envelope) frame() figure.Figure {
	names := p.scale.Result.Names
	w0, w1 := factor(names[0]), factor(names[1])
	xTitle, yTitle := "λ", "(1−λ)·"+w0+" + λ·"+w1
	if p.scale.factor() != 1 {
		xTitle, yTitle = "λ, stretched to balance the two weights", "a blend of "+w0+" and "+explain.Approximate(p.scale.factor(), 3)+" × "+w1
	}
	if p.scale.even() {
		xTitle = "λ, with the routes spread evenly"
	}
	if !p.scale.plain() {
		p.XTicks = p.scale.ticks(p.X, p.Area.Size().X/80)
	}
	return p.start(xTitle, yTitle)
}

// Figure paints the envelope with a cursor at λ, over the lines of other paths.
func (p *Envelope) Figure(focus figure.Focus, others []explain.Line) figure.Figure {
	f := p.frame()
	faint := figure.NewLine(figure.Faint, 1).Faded(min(0.55, float64(len(others))/60))
	for _, l := range others {
		faint.Points = append(faint.Points, p.span(l, 0, 1)...)
	}
	f.Add(faint)
	f.Add(p.lines(func(int) bool { return true })...)
	f.Add(p.envelope(1)...)
	f.Add(p.markedLine(focus))
	position := p.scale.Position(p.lambda)
	cursor := p.point(position, p.lowest(position))
	guide := figure.NewLine(figure.Text, 1).Faded(0.3)
	if p.Area.Grow(1).Contains(cursor) {
		guide.Points = []figure.Point{figure.Pt(cursor.X, p.Area.Min.Y), figure.Pt(cursor.X, p.Area.Max.Y)}
	}
	f.Add(guide)
	room := p.number(&f, focus, p.badgePlace)
	p.labelBreakpoints(&f, &room, 1)
	for _, own := range focus.OtherRoutes() {
		l, closest := explain.LineOf(own.Line), p.scale.Position(own.Closest)
		f.Add(figure.NewLine(figure.Text, 1.6, p.span(l, 0, 1)...).WithDashes())
		f.Add(figure.NewLine(figure.Text, 3, p.segment(p.on(l, closest), p.point(closest, p.lowest(closest)))...))
		f.Add(p.dot(p.on(l, closest), figure.Paper, figure.Text)...)
	}
	if guide.Points != nil {
		f.Add(figure.NewDisc(cursor, 6, figure.RouteInk(focus.Bold[0]), figure.Paper, 2))
	}
	return f
}

// Readout says what λ, cost and route a point is at. The cost is the true one, whatever the scale.
func (p *Envelope) Readout(at figure.Point) []figure.Shape {
	if !p.Area.Grow(7).Contains(at) {
		return nil
	}
	lambda, route := p.LambdaAt(at), p.RouteAt(at)
	if route < 0 {
		route = p.scale.Result.Index(lambda)
	}
	on := p.on(p.line(route), p.PositionAt(at))
	text := fmt.Sprintf("λ = %s · cost %s · route %d", explain.Lambda(lambda), explain.Brief(p.scale.Result.Segments[route].At(lambda)), route+1)
	return append(p.dot(on, figure.RouteInk(route), figure.Paper), p.tooltip(on, text)...)
}

func (p *Envelope) dot(at figure.Point, fill, stroke figure.Ink) []figure.Shape {
	if !p.Area.Grow(1).Contains(at) {
		return nil
	}
	return []figure.Shape{figure.NewDisc(at, 3.5, fill, stroke, 1.4)}
}

// lines draws the whole lines of the routes in the window, faintly.
func (p *Envelope) lines(known func(route int) bool) []figure.Shape {
	var strokes figure.ByInk
	for route := p.first; route <= p.last && p.few(); route++ {
		if known(route) {
			strokes.Add(route, p.span(p.line(route), 0, 1)...)
		}
	}
	return strokes.Shapes(1.1, 0.5)
}

// envelope draws the envelope bold, up to a position, with its breakpoints. Routes
// narrower than a pixel share a stroke.
func (p *Envelope) envelope(upTo float64) []figure.Shape {
	var strokes figure.ByInk
	var dots []figure.Point // strokes of no length, so that any number make two shapes
	var lastDot figure.Point
	pixel := p.X.Width() / p.Area.Size().X
	from := p.X.Low
	for route := p.first; route <= p.last && from < upTo-pixel/2; route++ {
		end := p.scale.extent(route).High
		if end-from < pixel && route < p.last {
			continue
		}
		strokes.Add(route, p.point(from, p.lowest(from)), p.on(p.line(route), min(end, upTo, p.X.High)), figure.PenUp)
		if at := p.on(p.line(route), end); end < upTo+pixel/2 && route < p.last && p.few() && at.Sub(lastDot).Length() > 7 {
			dots, lastDot = append(dots, at, at, figure.PenUp), at
		}
		from = end
	}
	return append(strokes.Shapes(3.5, 0), figure.NewLine(figure.Text, 8.4, dots...), figure.NewLine(figure.Paper, 5.6, dots...))
}

// labelBreakpoints writes λ over each breakpoint, up to a position, that has room for it.
func (p *Envelope) labelBreakpoints(f *figure.Figure, room *figure.Occupancy, upTo float64) {
	for route := p.first + 1; route <= p.last && p.few() && p.scale.extent(route).Low <= upTo+1e-12; route++ {
		text, position := p.scale.Result.BreakpointText(route), p.scale.extent(route).Low
		at, half := p.on(p.line(route), position), figure.TextWidth(text, AxisFont)/2
		up := p.downward(route, position).Add(p.downward(route-1, position)).Unit().Times(-1)
		label := figure.NewLabel(at.Add(figure.Pt(up.X*(half+9), up.Y*15)), text, AxisFont, figure.Text, figure.Middle)
		if room.Take(label.Bounds().Grow(3)) {
			f.Add(figure.NewBox(label.Bounds().Grow(1), 3, figure.Paper, figure.None, 0).Faded(0.15), label)
		}
	}
}

func (p *Envelope) markedLine(focus figure.Focus) figure.Shape {
	if focus.Marked < 0 {
		return figure.NewLine(figure.None, 0)
	}
	return figure.NewLine(figure.RouteInk(focus.Marked), 9, p.span(p.line(focus.Marked), 0, 1)...).Faded(0.75)
}

// downward returns the unit normal of a route's line at a position.
func (p *Envelope) downward(route int, position float64) figure.Point {
	step := p.X.Width() / 1000
	return p.on(p.line(route), position-step).Sub(p.on(p.line(route), position+step)).Unit().Normal()
}

// badgePlace is under the middle of a route's segment, where no line can pass.
func (p *Envelope) badgePlace(route int) (figure.Point, bool) {
	extent := p.scale.extent(route)
	from, to := max(extent.Low, p.X.Low), min(extent.High, p.X.High)
	return p.on(p.line(route), (from+to)/2).Add(p.downward(route, (from+to)/2).Times(17)), from <= to
}
