package solver_test

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/lerpath/lerpath/solver"
)

// bruteForce finds the envelope from its definition, sharing no arithmetic with
// the solver: it lists every simple path, then walks from λ = 0 to 1.
func bruteForce(g *solver.Graph, source, target int) solver.Envelope {
	paths := simplePaths(g, source, target)
	var e solver.Envelope
	one := big.NewRat(1, 1)
	for from := new(big.Rat); len(paths) > 0 && from.Cmp(one) < 0; {
		best := slices.MinFunc(paths, func(p, q solver.Path) int {
			return cmp.Or(p.At(from).Cmp(q.At(from)), p.Slope().Cmp(q.Slope()),
				cmp.Compare(len(p.Edges), len(q.Edges)), slices.Compare(p.Edges, q.Edges))
		})
		to := one
		for _, p := range paths {
			if gain := new(big.Rat).Sub(best.Slope(), p.Slope()); gain.Sign() > 0 {
				meet := new(big.Rat).Sub(p.Cost0, best.Cost0)
				if meet.Quo(meet, gain).Cmp(to) < 0 {
					to = meet
				}
			}
		}
		e.Segments = append(e.Segments, solver.Segment{From: from, To: to, Path: best})
		from = to
	}
	return e
}

func simplePaths(g *solver.Graph, source, target int) []solver.Path {
	var paths []solver.Path
	var extend func(p solver.Path)
	extend = func(p solver.Path) {
		node := p.Nodes[len(p.Nodes)-1]
		if node == target {
			paths = append(paths, p)
			return
		}
		if node != source && g.IsZone(node) {
			return
		}
		for i := range g.NumEdges() {
			e := g.Edge(i)
			if e.TwoWay && e.To == node {
				e.From, e.To = e.To, e.From
			}
			if e.From != node || e.W0.Closed() || e.W1.Closed() || slices.Contains(p.Nodes, e.To) {
				continue
			}
			extend(solver.Path{
				Line:  solver.Line{Cost0: new(big.Rat).Add(p.Cost0, e.W0.Rat()), Cost1: new(big.Rat).Add(p.Cost1, e.W1.Rat())},
				Nodes: append(slices.Clone(p.Nodes), e.To),
				Edges: append(slices.Clone(p.Edges), i),
			})
		}
	}
	extend(solver.Path{Line: solver.Line{Cost0: new(big.Rat), Cost1: new(big.Rat)}, Nodes: []int{source}})
	return paths
}
