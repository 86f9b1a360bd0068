package graphmap

import (
	"iter"

	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/app/streetmap"
	"github.com/lerpath/lerpath/solver/network"
)

// tintNodes paints a dot for each node that has several routes, the deeper the more it has.
func (m *Map) tintNodes(c figure.Camera, yield func([]figure.Shape) bool) {
	if m.Tree == nil {
		return
	}
	size, view := 7*m.streetWidth(c), c.Bounds().Grow(10)
	for first := 0; first < len(m.positions); first += batchPoints {
		dots := make([]figure.Shape, len(figure.TintFades))
		for depth, fade := range figure.TintFades {
			dots[depth] = figure.NewLine(figure.Tint, size).Faded(fade)
		}
		for node := first; node < min(first+batchPoints, len(m.positions)); node++ {
			if at, depth := c.Project(m.positions[node]), m.Tree.Depth(node); depth > 0 && view.Contains(at) {
				dots[depth].Points = append(dots[depth].Points, at, at, figure.PenUp)
			}
		}
		if !yield(dots) {
			return
		}
	}
}

// Branches paints edges of the tree, a batch at a time. It passes over each -1 among them.
func (m *Map) Branches(c figure.Camera, edges []int32) iter.Seq[figure.Shape] {
	return func(yield func(figure.Shape) bool) {
		var course []network.Point
		branches := figure.NewLine(figure.Muted, 1.4*m.streetWidth(c))
		for i, edge := range edges {
			switch {
			case edge < 0:
			case m.Places != nil:
				course = m.Places.Map.AppendSteps(course[:0], streetmap.Forward(int(edge)))
				branches.Points = trace(branches.Points, c, course)
			default:
				from, to := m.Network.Graph.Ends(int(edge))
				course = append(course[:0], m.positions[from], m.positions[to])
				branches.Points = trace(branches.Points, c, course)
			}
			if i%batchPoints == batchPoints-1 || i == len(edges)-1 {
				if !yield(branches) {
					return
				}
				branches.Points = nil
			}
		}
	}
}
