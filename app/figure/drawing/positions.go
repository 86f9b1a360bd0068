package drawing

import (
	"math"
	"slices"

	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/app/figure/layout"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/network"
)

// Drawable reports whether a graph is small enough to draw node by node. A
// larger one is shown as a Map.
func Drawable(g *solver.Graph) bool { return g.NumNodes() <= 120 && g.NumEdges() <= 400 }

// Positions returns a position for every node of a drawable network: its own
// where it has one, and else a free place near its neighbours. With none at
// all, it lays the graph out.
func Positions(n *network.Network) []network.Point {
	low, high, found := figure.Extent(n.Positions)
	if !found {
		return layout.Small(n)
	}
	positions := slices.Clone(n.Positions)
	if !slices.ContainsFunc(positions, func(p network.Point) bool { return !figure.Placed(p) }) {
		return positions
	}
	spacing := max(high.X-low.X, high.Y-low.Y) / (1 + math.Sqrt(float64(len(positions))))
	if spacing == 0 {
		spacing = 20
	}
	for node, near := range neighbours(n.Graph) {
		if !figure.Placed(positions[node]) {
			middle := network.Point{X: (low.X + high.X) / 2, Y: (low.Y + high.Y) / 2}
			positions[node] = freePlace(positions, centroid(positions, near, middle), spacing)
		}
	}
	return positions
}

func centroid(positions []network.Point, nodes []int, otherwise network.Point) network.Point {
	var sum network.Point
	count := 0.0
	for _, node := range nodes {
		if p := positions[node]; figure.Placed(p) {
			sum.X, sum.Y, count = sum.X+p.X, sum.Y+p.Y, count+1
		}
	}
	if count == 0 {
		return otherwise
	}
	return network.Point{X: sum.X / count, Y: sum.Y / count}
}

// freePlace spirals out from a point until it is well clear of every position.
func freePlace(positions []network.Point, near network.Point, spacing float64) network.Point {
	for i := 1.0; ; i++ {
		radius := spacing * math.Sqrt(i) / 2
		p := network.Point{X: near.X + radius*math.Sin(i*figure.GoldenAngle), Y: near.Y + radius*math.Cos(i*figure.GoldenAngle)}
		crowded := slices.ContainsFunc(positions, func(q network.Point) bool { return math.Hypot(p.X-q.X, p.Y-q.Y) < spacing })
		if !crowded || i > 2000 {
			return p
		}
	}
}

// neighbours lists the nodes that share an edge with each, either way round.
func neighbours(g *solver.Graph) [][]int {
	near := make([][]int, g.NumNodes())
	for i := range g.NumEdges() {
		if from, to := g.Ends(i); from != to && !slices.Contains(near[from], to) {
			near[from], near[to] = append(near[from], to), append(near[to], from)
		}
	}
	return near
}
