package figure

import (
	"math"
	"strconv"

	"github.com/lerpath/lerpath/solver/network"
)

// A Camera maps positions, where y grows upward, into a pane.
type Camera struct {
	// Center is the position in the middle of the pane.
	Center network.Point
	// Scale is in pixels per unit, along each axis.
	Scale Point
	// Size is the pane's.
	Size Point
}

// blankScale makes a hand-drawn graph's positions small whole numbers.
const blankScale = 8

// Fit returns the camera that shows all positions inside a margin. Aspect is
// the length of a unit of x over that of a unit of y, and stretch is the factor
// by which the picture may depart from it to fill the pane.
func Fit(positions []network.Point, size, margin Point, aspect, stretch float64) Camera {
	low, high, found := Extent(positions)
	if !found {
		return Camera{network.Point{X: 50, Y: 50}, Point{blankScale, blankScale}, size}
	}
	room := size.Sub(margin.Times(2))
	across, down := max(room.X, 40)/(high.X-low.X)/aspect, max(room.Y, 40)/(high.Y-low.Y)
	least := min(across, down)
	if math.IsInf(least, 1) {
		least, stretch = blankScale, 1
	}
	return Camera{
		Center: network.Point{X: low.X/2 + high.X/2, Y: low.Y/2 + high.Y/2},
		Scale:  Point{min(across, least*stretch) * aspect, min(down, least*stretch)},
		Size:   size,
	}
}

// Extent returns the corners of the box round the positions, if any is placed.
func Extent(positions []network.Point) (low, high network.Point, found bool) {
	for _, p := range positions {
		switch {
		case !Placed(p):
		case !found:
			low, high, found = p, p, true
		case p.X < low.X || p.Y < low.Y || p.X > high.X || p.Y > high.Y:
			low = network.Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}
			high = network.Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
		}
	}
	return low, high, found
}

// Placed reports whether a node has a position.
func Placed(p network.Point) bool { return !math.IsNaN(p.X) }

// AspectOf shrinks a degree of longitude to its length at the positions' latitude.
func AspectOf(positions []network.Point, geographic bool) float64 {
	if low, high, found := Extent(positions); found && geographic {
		return max(0.05, math.Cos((low.Y+high.Y)/2*math.Pi/180))
	}
	return 1
}

// Project returns where a position appears.
func (c Camera) Project(p network.Point) Point {
	return Point{c.Size.X/2 + (p.X-c.Center.X)*c.Scale.X, c.Size.Y/2 - (p.Y-c.Center.Y)*c.Scale.Y}
}

// Unproject returns the position that appears at p.
func (c Camera) Unproject(p Point) network.Point {
	return network.Point{X: c.Center.X + (p.X-c.Size.X/2)/c.Scale.X, Y: c.Center.Y - (p.Y-c.Size.Y/2)/c.Scale.Y}
}

// Snap rounds a position to the fewest digits that move it by only a few
// pixels, which keeps the graph text readable and links short.
func (c Camera) Snap(p network.Point) network.Point {
	decimals := max(0, int(math.Ceil(math.Log10(max(c.Scale.X, c.Scale.Y)/12))))
	round := func(v float64) float64 {
		v, _ = strconv.ParseFloat(strconv.FormatFloat(v, 'f', decimals, 64), 64)
		return v
	}
	return network.Point{X: round(p.X), Y: round(p.Y)}
}

// Pan moves the picture by so many pixels.
func (c Camera) Pan(by Point) Camera {
	c.Center = c.Unproject(c.Size.Times(0.5).Sub(by))
	return c
}

// Zoom magnifies the picture about a point of the pane.
func (c Camera) Zoom(factor float64, about Point) Camera {
	anchor := c.Unproject(about)
	c.Scale = c.Scale.Times(factor)
	return c.Pan(about.Sub(c.Project(anchor)))
}

// Frame returns where the pane of another camera appears.
func (c Camera) Frame(other Camera) Rect {
	return Rect{c.Project(other.Unproject(Point{})), c.Project(other.Unproject(other.Size))}
}

// Bounds returns the pane.
func (c Camera) Bounds() Rect { return Rect{Max: c.Size} }

// Including returns the least rectangle that holds r and a point.
func (r Rect) Including(p Point) Rect {
	far := math.Inf(1)
	return Rect{
		Point{Clamp(p.X, -far, r.Min.X), Clamp(p.Y, -far, r.Min.Y)},
		Point{Clamp(p.X, r.Max.X, far), Clamp(p.Y, r.Max.Y, far)},
	}
}
