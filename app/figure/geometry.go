package figure

import "math"

// A Point is a place or a displacement in pixels.
type Point struct{ X, Y float64 }

// Add returns p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p − q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Times returns p scaled.
func (p Point) Times(k float64) Point { return Point{p.X * k, p.Y * k} }

// Length returns p's distance from the origin.
func (p Point) Length() float64 { return math.Sqrt(p.dot(p)) }

func (p Point) dot(q Point) float64 { return p.X*q.X + p.Y*q.Y }
func (p Point) normal() Point       { return Point{p.Y, -p.X} }

func (p Point) unit() Point {
	if length := p.Length(); length > 0 {
		return p.Times(1 / length)
	}
	return Point{1, 0}
}

func lerp(p, q Point, t float64) Point { return Point{p.X + (q.X-p.X)*t, p.Y + (q.Y-p.Y)*t} }

// distanceToSegment returns how far p is from the segment ab.
func distanceToSegment(p, a, b Point) float64 {
	t := 0.0
	if ab := b.Sub(a); ab != (Point{}) {
		t = clamp(p.Sub(a).dot(ab)/ab.dot(ab), 0, 1)
	}
	return p.Sub(lerp(a, b, t)).Length()
}

// clamp compares, where min and max would be calls in WebAssembly.
func clamp(v, low, high float64) float64 {
	switch {
	case v < low:
		return low
	case v > high:
		return high
	default:
		return v
	}
}

// A Rect is an upright rectangle.
type Rect struct{ Min, Max Point }

func around(center, half Point) Rect { return Rect{center.Sub(half), center.Add(half)} }

// Center returns the middle of r.
func (r Rect) Center() Point { return lerp(r.Min, r.Max, 0.5) }

// Size returns r's width and height.
func (r Rect) Size() Point { return r.Max.Sub(r.Min) }

// Grow returns r with a margin all round.
func (r Rect) Grow(margin float64) Rect {
	return Rect{Point{r.Min.X - margin, r.Min.Y - margin}, Point{r.Max.X + margin, r.Max.Y + margin}}
}

// Contains reports whether p is in r.
func (r Rect) Contains(p Point) bool {
	return r.Min.X <= p.X && p.X <= r.Max.X && r.Min.Y <= p.Y && p.Y <= r.Max.Y
}

// Overlaps reports whether r and s share any area.
func (r Rect) Overlaps(s Rect) bool {
	return r.Min.X < s.Max.X && s.Min.X < r.Max.X && r.Min.Y < s.Max.Y && s.Min.Y < r.Max.Y
}

// misses reports whether a and b both lie beyond one side of r, or are not numbers.
func (r Rect) misses(a, b Point) bool {
	return !((a.X >= r.Min.X || b.X >= r.Min.X) && (a.X <= r.Max.X || b.X <= r.Max.X) &&
		(a.Y >= r.Min.Y || b.Y >= r.Min.Y) && (a.Y <= r.Max.Y || b.Y <= r.Max.Y))
}

// clip returns the part of the segment ab inside r (Liang and Barsky's method).
func (r Rect) clip(a, b Point) (Point, Point, bool) {
	enter, leave := 0.0, 1.0
	for _, side := range [...][2]float64{
		{a.X - b.X, a.X - r.Min.X}, {b.X - a.X, r.Max.X - a.X},
		{a.Y - b.Y, a.Y - r.Min.Y}, {b.Y - a.Y, r.Max.Y - a.Y},
	} {
		switch outward, room := side[0], side[1]; {
		case outward < 0:
			enter = max(enter, room/outward)
		case outward > 0:
			leave = min(leave, room/outward)
		case room < 0:
			return a, b, false
		}
	}
	return lerp(a, b, enter), lerp(a, b, leave), enter <= leave
}

// A bezier is a cubic Bézier curve.
type bezier [4]Point

// bow returns the parabola from a to b whose middle is bend off the chord.
func bow(a, b Point, bend float64) bezier {
	off := b.Sub(a).unit().normal().Times(bend * 4 / 3)
	return bezier{a, lerp(a, b, 1.0/3).Add(off), lerp(a, b, 2.0/3).Add(off), b}
}

func (c *bezier) at(t float64) Point {
	u := 1 - t
	w0, w1, w2, w3 := u*u*u, 3*u*u*t, 3*u*t*t, t*t*t
	return Point{w0*c[0].X + w1*c[1].X + w2*c[2].X + w3*c[3].X, w0*c[0].Y + w1*c[1].Y + w2*c[2].Y + w3*c[3].Y}
}

// blossom is de Casteljau's construction with its own parameter at each level.
func (c *bezier) blossom(t, u, v float64) Point {
	a, b, d := lerp(c[0], c[1], t), lerp(c[1], c[2], t), lerp(c[2], c[3], t)
	return lerp(lerp(a, b, u), lerp(b, d, u), v)
}

// part returns the curve between two values of its parameter.
func (c *bezier) part(s, t float64) bezier {
	return bezier{c.at(s), c.blossom(s, s, t), c.blossom(s, t, t), c.at(t)}
}

func (c *bezier) distance(p Point) float64 {
	const pieces = 8
	best, a := math.Inf(1), c[0]
	for i := 1; i <= pieces; i++ {
		b := c.at(float64(i) / pieces)
		best, a = min(best, distanceToSegment(p, a, b)), b
	}
	return best
}

// A floor keeps track of the room that labels have taken.
type floor struct {
	bounds Rect
	taken  []Rect
}

func (f *floor) free(r Rect) bool {
	if !f.bounds.Contains(r.Min) || !f.bounds.Contains(r.Max) {
		return false
	}
	for i := range f.taken {
		if f.taken[i].Overlaps(r) {
			return false
		}
	}
	return true
}

// take claims r if it is free.
func (f *floor) take(r Rect) bool {
	free := f.free(r)
	if free {
		f.taken = append(f.taken, r)
	}
	return free
}
