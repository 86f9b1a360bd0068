package streetmap

import (
	"math"
	"slices"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/network"
)

// MetresADegree is the length of a degree of latitude.
const MetresADegree = 6_371_008.8 * math.Pi / 180

// A Box is an upright rectangle of positions.
type Box struct{ Low, High network.Point }

// EmptyBox returns the box that holds nothing.
func EmptyBox() Box {
	far := math.Inf(1)
	return Box{network.Point{X: far, Y: far}, network.Point{X: -far, Y: -far}}
}

// Add grows the box to hold points. It compares, where min and max would be calls in
// WebAssembly, and so passes over a point that is not a number.
func (b *Box) Add(points ...network.Point) {
	for _, p := range points {
		if p.X < b.Low.X {
			b.Low.X = p.X
		}
		if p.X > b.High.X {
			b.High.X = p.X
		}
		if p.Y < b.Low.Y {
			b.Low.Y = p.Y
		}
		if p.Y > b.High.Y {
			b.High.Y = p.Y
		}
	}
}

// Grow returns the box with a margin on every side.
func (b Box) Grow(margin network.Point) Box {
	return Box{network.Point{X: b.Low.X - margin.X, Y: b.Low.Y - margin.Y}, network.Point{X: b.High.X + margin.X, Y: b.High.Y + margin.Y}}
}

// Centre returns the middle of the box.
func (b Box) Centre() network.Point {
	return network.Point{X: b.Low.X/2 + b.High.X/2, Y: b.Low.Y/2 + b.High.Y/2}
}

// Overlaps reports whether two boxes share a point.
func (b Box) Overlaps(c Box) bool {
	return b.Low.X <= c.High.X && c.Low.X <= b.High.X && b.Low.Y <= c.High.Y && c.Low.Y <= b.High.Y
}

// Unit returns the length of one unit of x and of y: in metres on a geographic map, and
// else 1. A town is small enough to be taken as flat.
func (m *Map) Unit() network.Point {
	if m.network.Geographic {
		return network.Point{X: m.aspect * MetresADegree, Y: MetresADegree}
	}
	return network.Point{X: 1, Y: 1}
}

// Offset returns how far east and north of a the point b lies.
func (m *Map) Offset(a, b network.Point) (east, north float64) {
	unit := m.Unit()
	return (b.X - a.X) * unit.X, (b.Y - a.Y) * unit.Y
}

// Distance returns how far apart two points are.
func (m *Map) Distance(a, b network.Point) float64 {
	east, north := m.Offset(a, b)
	return math.Sqrt(east*east + north*north)
}

// Measure returns the length of a line of points.
func (m *Map) Measure(points []network.Point) (length float64) {
	for i := 1; i < len(points); i++ {
		length += m.Distance(points[i-1], points[i])
	}
	return length
}

// AppendSteps appends the points along steps that follow one another, ends included.
func (m *Map) AppendSteps(points []network.Point, steps ...Step) []network.Point {
	for i, s := range steps {
		if i == 0 {
			points = append(points, m.Positions[m.To(s.Reverse())])
		}
		start := len(points)
		points = m.network.AppendShape(points, s.Edge())
		if m.Unwrap(points[start:]); s.Backward() {
			slices.Reverse(points[start:])
		}
		points = append(points, m.Positions[m.To(s)])
	}
	return points
}

// StepsOf returns the steps that a path takes.
func (m *Map) StepsOf(path solver.Path) []Step {
	steps := make([]Step, len(path.Edges))
	for i, edge := range path.Edges {
		if steps[i] = Forward(edge); m.To(steps[i]) != path.Nodes[i+1] {
			steps[i] = steps[i].Reverse()
		}
	}
	return steps
}

// Simplify returns a line's ends and as many of its other points as keep it within a
// tolerance of the whole (Douglas and Peucker's method).
func (m *Map) Simplify(points []network.Point, tolerance float64) []network.Point {
	kept, pending := []network.Point{points[0]}, []int{len(points) - 1}
	for from := 0; len(pending) > 0; {
		to := pending[len(pending)-1]
		worst, farthest := -1, tolerance
		for i := from + 1; i < to; i++ {
			if d := m.distanceToSegment(points[i], points[from], points[to]); d > farthest {
				worst, farthest = i, d
			}
		}
		if worst >= 0 {
			pending = append(pending, worst)
		} else {
			kept, pending, from = append(kept, points[to]), pending[:len(pending)-1], to
		}
	}
	return kept
}

func (m *Map) distanceToSegment(p, a, b network.Point) float64 {
	px, py := m.Offset(a, p)
	bx, by := m.Offset(a, b)
	if along, whole := px*bx+py*by, bx*bx+by*by; along >= whole {
		px, py = px-bx, py-by
	} else if along > 0 {
		px, py = px-bx*along/whole, py-by*along/whole
	}
	return math.Sqrt(px*px + py*py)
}
