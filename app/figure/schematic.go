package figure

import (
	"slices"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/solver/graphio"
)

// schematic lays the routes out as a braid. A node lies as far across as it is
// along its routes, and as far down as their mean number, so routes part and
// meet exactly where they do in the graph. Other nodes get no position.
func schematic(nodes int, result *explain.Result) []graphio.Point {
	positions := slices.Repeat([]graphio.Point{nowhere}, nodes)
	if result == nil {
		return positions
	}
	visits := make([]int32, nodes)
	for route, s := range result.Segments {
		for i, node := range s.Nodes {
			if visits[node] == 0 {
				positions[node] = graphio.Point{}
			}
			visits[node]++
			p, n := &positions[node], float64(visits[node])
			p.X += (float64(i)/float64(max(len(s.Edges), 1)) - p.X) / n
			p.Y += (-float64(route) - p.Y) / n
		}
	}
	ease(positions, Strands(result), result.Source, result.Target)
	return positions
}

// ease rounds the braid's corners, by drawing each node toward its neighbours
// a number of times that grows with the length of the routes.
func ease(positions []graphio.Point, strands []Strand, source, target int) {
	if len(strands) == 0 {
		return
	}
	var hops [][2]int
	for _, s := range strands {
		for i := 1; i < len(s.nodes); i++ {
			hops = append(hops, [2]int{s.nodes[i-1], s.nodes[i]})
		}
	}
	length := len(strands[0].nodes)
	const budget = 1_000_000
	for range min(length*length/600, budget/len(hops)) {
		for _, hop := range hops {
			a, b := &positions[hop[0]], &positions[hop[1]]
			dx, dy := (b.X-a.X)/4, (b.Y-a.Y)/4
			if hop[0] != source {
				a.X, a.Y = a.X+dx, a.Y+dy
			}
			if hop[1] != target {
				b.X, b.Y = b.X-dx, b.Y-dy
			}
		}
	}
}
