package figure

import (
	"iter"
	"math"

	"github.com/lerpath/lerpath/app/explain"
)

// Streets paints the edges in view, a batch at a time so that the caller can
// pause. Where few enough are in view it adds the nodes, and then their names
// and the weights.
func (m *Map) Streets(c Camera) iter.Seq[[]Shape] {
	return func(yield func([]Shape) bool) {
		if m.Schematic {
			return
		}
		const batch = 4096
		g, view := m.network.Graph, c.bounds()
		streets := line(Faint, m.streetWidth(c))
		var inView []int
		var lastFrom, lastTo int
		for i := range g.NumEdges() {
			from, to := g.Ends(i)
			if a, b := c.Project(m.positions[from]), c.Project(m.positions[to]); !view.misses(a, b) && !math.IsNaN(a.X+b.X) {
				if len(inView) <= maxDetailedEdges {
					inView = append(inView, i)
				}
				if from != lastTo || to != lastFrom { // files often list the way back next
					streets.Points = append(streets.Points, a, b, penUp)
				}
			}
			lastFrom, lastTo = from, to
			if i%batch == batch-1 || i == g.NumEdges()-1 {
				if !yield([]Shape{streets}) {
					return
				}
				streets.Points = nil
			}
		}
		if len(inView) <= maxDetailedEdges {
			yield(m.details(c, inView))
		}
	}
}

// streetWidth thins the streets as they crowd together.
func (m *Map) streetWidth(c Camera) float64 {
	const samples = 64
	g, total, count := m.network.Graph, 0.0, 0.0
	for i := 0; i < g.NumEdges(); i += g.NumEdges()/samples + 1 {
		from, to := g.Ends(i)
		if length := c.Project(m.positions[from]).Sub(c.Project(m.positions[to])).Length(); length > 0 {
			total, count = total+length, count+1
		}
	}
	return clamp(total/max(count, 1)/14, 0.35, 1)
}

const (
	maxDetailedEdges = 2500
	maxNamedEdges    = 700
	maxWeighedEdges  = 300
)

func (m *Map) details(c Camera, edges []int) []Shape {
	g := m.network.Graph
	dots := line(Muted, 3)
	var labels []Shape
	room := floor{bounds: c.bounds()}
	write := func(s Shape) {
		if room.take(s.Bounds().Grow(2)) {
			labels = append(labels, box(s.Bounds(), 2, Paper, None, 0).faded(0.2), s)
		}
	}
	seen := map[int]bool{}
	for _, i := range edges {
		from, to := g.Ends(i)
		for _, node := range [...]int{from, to} {
			if at := c.Project(m.positions[node]); !seen[node] {
				seen[node] = true
				if dots.Points = append(dots.Points, at, at, penUp); len(edges) <= maxNamedEdges {
					write(label(at.Add(Point{5, -9}), shorten(g.Name(node), maxNodeLabel), 10, Text, Start))
				}
			}
		}
	}
	for i := 0; i < len(edges) && len(edges) <= maxWeighedEdges; i++ {
		e := g.Edge(edges[i])
		write(label(lerp(c.Project(m.positions[e.From]), c.Project(m.positions[e.To]), 0.5), explain.Weights(e), 10, Muted, Middle))
	}
	return append([]Shape{dots}, labels...)
}
