package figure

import (
	"math"
	"strconv"
)

// A Range is an interval of an axis.
type Range struct{ Low, High float64 }

// Whole is all of λ.
var Whole = Range{0, 1}

// Width returns the length of r.
func (r Range) Width() float64 { return r.High - r.Low }

func (r Range) share(v float64) float64  { return (v - r.Low) / r.Width() }
func (r Range) at(share float64) float64 { return r.Low + share*r.Width() }
func (r Range) with(v float64) Range     { return Range{min(r.Low, v), max(r.High, v)} }

var emptyRange = Range{math.Inf(1), math.Inf(-1)}

// padded widens r by shares of its width. It also gives a width to a range that
// has next to none.
func (r Range) padded(below, above float64) Range {
	width := r.Width()
	if !(width > r.High*1e-12) {
		if width = r.High / 2; width < 1e-290 {
			width = 1
		}
	}
	return Range{r.Low - below*width, r.High + above*width}
}

// minWindow keeps a window of λ wide enough for float64 to draw.
const minWindow = 1e-9

// Zoom magnifies a window of λ about a value in it.
func (r Range) Zoom(factor, about float64) Range {
	width := clamp(r.Width()/factor, minWindow, 1)
	return window(about-r.share(about)*width, width)
}

// Follow slides a window of λ, if it must, until it shows the value.
func (r Range) Follow(lambda float64) Range {
	if r.Low <= lambda && lambda <= r.High {
		return r
	}
	return window(lambda-r.Width()/2, r.Width())
}

func window(low, width float64) Range {
	low = clamp(low, 0, 1-width)
	return Range{low, min(1, low+width)}
}

// A Tick is a round number on an axis.
type Tick struct {
	Value float64
	Text  string
}

// Ticks returns at most about so many multiples of 1, 2 or 5 times a power of ten.
// No cost is negative, and so no tick is.
func (r Range) Ticks(most float64) []Tick {
	rough := r.Width() / max(most, 2)
	exponent := math.Floor(math.Log10(rough))
	step := math.Pow(10, exponent)
	for _, multiple := range [...]float64{1, 2, 5, 10} {
		if multiple*step >= rough {
			if step *= multiple; multiple == 10 {
				exponent++
			}
			break
		}
	}
	var ticks []Tick
	for i := math.Ceil(max(r.Low, 0)/step - 1e-6); i*step <= r.High+step*1e-6 && len(ticks) < 50; i++ {
		v := math.Abs(i * step)
		text := strconv.FormatFloat(v, 'f', int(max(0, -exponent)), 64)
		switch {
		case v == 0:
			text = "0"
		case exponent > 6 || r.High < 1e-5:
			text = strconv.FormatFloat(v, 'g', int(math.Log10(v)-exponent)+2, 64)
		}
		ticks = append(ticks, Tick{v, text})
	}
	return ticks
}

// axes is the frame of a plot.
type axes struct {
	size           Point
	area           Rect
	x, y           Range
	xTicks, yTicks []Tick
	xTitle, yTitle string
	// frameShapes is how many shapes of the last figure are the frame.
	frameShapes int
}

const axisFont = 11

func newAxes(size Point, x, y Range) axes {
	a := axes{size: size, x: x, y: y, yTicks: y.Ticks(max((size.Y-70)/30, min(5, (size.Y-70)/14)))}
	a.area = Rect{Point{widest(a.yTicks) + 16, 28}, Point{size.X - 20, size.Y - 40}}
	a.xTicks = x.Ticks(a.area.Size().X / (widest(x.Ticks(8)) + 34))
	return a
}

func widest(ticks []Tick) float64 {
	width := 0.0
	for _, tick := range ticks {
		width = max(width, textWidth(tick.Text, axisFont))
	}
	return width
}

func (a *axes) point(x, y float64) Point {
	size := a.area.Size()
	return Point{a.area.Min.X + a.x.share(x)*size.X, a.area.Max.Y - a.y.share(y)*size.Y}
}

// segment returns the part of a stroke that is inside the plot.
func (a *axes) segment(p, q Point) []Point {
	if p, q, inside := a.area.Grow(0.5).clip(p, q); inside {
		return []Point{p, q, penUp}
	}
	return nil
}

// figure starts a figure with the frame, the ticks and the titles.
func (a *axes) figure(xTitle, yTitle string) Figure {
	f := Figure{Size: a.size}
	left, bottom := a.area.Min.X, a.area.Max.Y
	grid, frame := line(Rule, 1).faded(0.45), line(Faint, 1, a.area.Min, Point{left, bottom}, a.area.Max, penUp)
	for _, tick := range a.yTicks {
		y := a.point(0, tick.Value).Y
		grid.Points = append(grid.Points, Point{left, y}, Point{a.area.Max.X, y}, penUp)
		f.add(label(Point{left - 7, y}, tick.Text, axisFont, Muted, End))
	}
	for _, tick := range a.xTicks {
		x := a.point(tick.Value, 0).X
		frame.Points = append(frame.Points, Point{x, bottom}, Point{x, bottom + 4}, penUp)
		if text := label(Point{x, bottom + 14}, tick.Text, axisFont, Muted, Middle); text.Bounds().Max.X < a.size.X {
			f.add(text)
		}
	}
	room := int(a.size.X / 7.5)
	f.add(grid, frame,
		label(Point{8, 11}, shorten(yTitle, room), 12, Muted, Start),
		label(Point{a.area.Center().X, bottom + 31}, shorten(xTitle, room), 12, Muted, Middle))
	a.xTitle, a.yTitle, a.frameShapes = xTitle, yTitle, len(f.Shapes)
	return f
}

// number gives a badge to each route that has room for one at its place, those
// in focus first.
func (a *axes) number(f *Figure, focus Focus, place func(route int) (Point, bool)) {
	const mostTried = 200
	room := floor{bounds: a.area}
	try := func(route int) {
		if at, ok := place(route); ok && a.area.Grow(20).Contains(at) {
			half := badgeRect(at, route).Size().Times(0.5).Add(Point{1, 1})
			at = Point{clamp(at.X, a.area.Min.X+half.X, a.area.Max.X-half.X), clamp(at.Y, a.area.Min.Y+half.Y, a.area.Max.Y-half.Y)}
			if room.take(badgeRect(at, route)) {
				f.add(badge(at, route)...)
			}
		}
	}
	for _, route := range focus.routes() {
		try(route)
	}
	if routes := len(focus.Result.Routes); routes <= mostTried {
		for route := range routes {
			try(route)
		}
	}
}

// byInk gathers strokes into one shape for each route colour, so that thousands
// of routes are still only a few elements.
type byInk [routeInks][]Point

func (b *byInk) add(route int, points ...Point) {
	b[route%routeInks] = append(b[route%routeInks], points...)
}

func (b *byInk) shapes(width, fade float64) []Shape {
	shapes := make([]Shape, routeInks)
	for i, points := range b {
		shapes[i] = line(RouteInk(i), width, points...).faded(fade)
	}
	return shapes
}
