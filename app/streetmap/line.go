package streetmap

import (
	"context"
	"math"
	"slices"

	"github.com/lerpath/lerpath/solver/network"
)

// A Line is edges of one name and class that follow one another. It is kept small, as a
// city has a million.
type Line struct {
	// Name is an index into the map's Names.
	Name   int32
	Class  Class
	Length float32

	start, end int32
	box        [4]float32
}

// Box returns the box round the line, to the precision of a float32.
func (l *Line) Box() Box {
	return Box{network.Point{X: float64(l.box[0]), Y: float64(l.box[1])}, network.Point{X: float64(l.box[2]), Y: float64(l.box[3])}}
}

// Steps returns the steps along a line.
func (m *Map) Steps(l *Line) []Step { return m.lined[l.start:l.end] }

// join puts every edge on a line, but for the second of two that are one street's two
// directions, and those with an end that has no position.
func (m *Map) join(ctx context.Context) error {
	taken := make([]bool, len(m.names))
	m.lined = make([]Step, 0, len(taken))
	var points []network.Point
	for edge := range taken {
		if err := Poll(ctx, edge); err != nil {
			return err
		}
		if taken[edge] || !m.placed(Forward(edge)) || !m.placed(Forward(edge).Reverse()) {
			continue
		}
		// The line is followed back to its start, turned round, and followed to its end.
		start := len(m.lined)
		m.take(Forward(edge).Reverse(), taken)
		m.extend(taken)
		back := m.lined[start:]
		slices.Reverse(back)
		for i, s := range back {
			back[i] = s.Reverse()
		}
		m.extend(taken)

		points = m.AppendSteps(points[:0], m.lined[start:]...)
		box := EmptyBox()
		box.Add(points...)
		m.Lines = append(m.Lines, Line{
			Name: m.names[edge], Class: m.classes[edge], Length: float32(m.Measure(points)), start: int32(start), end: int32(len(m.lined)),
			box: [4]float32{float32(box.Low.X), float32(box.Low.Y), float32(box.High.X), float32(box.High.Y)},
		})
	}
	return nil
}

func (m *Map) placed(s Step) bool { return !math.IsNaN(m.Positions[m.To(s)].X) }

// take adds a step to the last line, and strikes out its twin.
func (m *Map) take(s Step, taken []bool) {
	m.lined, taken[s.Edge()] = append(m.lined, s), true
	for _, other := range m.From(m.To(s.Reverse())) {
		if !taken[other.Edge()] && other.Backward() != s.Backward() && m.To(other) == m.To(s) && m.sameCourse(s, other) {
			taken[other.Edge()] = true
		}
	}
}

func (m *Map) sameCourse(a, b Step) bool {
	var buffers [2][16]network.Point
	return slices.Equal(m.AppendSteps(buffers[0][:0], a), m.AppendSteps(buffers[1][:0], b))
}

// extend leads the last line on for as long as its street goes, taking the straightest way
// where that forks.
func (m *Map) extend(taken []bool) {
	for {
		last := m.lined[len(m.lined)-1]
		node := m.To(last)
		x, y := m.Offset(m.Positions[m.To(last.Reverse())], m.Positions[node])
		best, straightest := last, math.Inf(-1)
		for _, s := range m.From(node) {
			if e := s.Edge(); taken[e] || m.names[e] != m.names[last.Edge()] || m.classes[e] != m.classes[last.Edge()] || !m.placed(s) {
				continue
			}
			dx, dy := m.Offset(m.Positions[node], m.Positions[m.To(s)])
			if ahead := (x*dx + y*dy) / math.Sqrt(dx*dx+dy*dy+1e-12); ahead > straightest {
				best, straightest = s, ahead
			}
		}
		if best == last {
			return
		}
		m.take(best, taken)
	}
}
