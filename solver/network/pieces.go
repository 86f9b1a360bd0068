package network

import (
	"context"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/pause"
)

// A forest holds sets of nodes for union-find. A root has its set's size, negated, and any
// other node its parent.
type forest []int32

func (f forest) root(node int) int {
	for f[node] >= 0 {
		if grandparent := f[f[node]]; grandparent >= 0 {
			f[node] = grandparent
		}
		node = int(f[node])
	}
	return node
}

// connect returns the sets of nodes that some of a graph's edges join, in either direction.
func connect(ctx context.Context, g *solver.Graph, joins func(solver.Edge) bool) (forest, error) {
	f := make(forest, g.NumNodes())
	for node := range f {
		f[node] = -1
	}
	for i := range g.NumEdges() {
		if i%poll.Edges == 0 && pause.Check(ctx) != nil {
			return nil, ctx.Err()
		}
		e := g.Edge(i)
		if a, b := f.root(e.From), f.root(e.To); a != b && joins(e) {
			f[a], f[b] = int32(b), f[a]+f[b]
		}
	}
	return f, nil
}

// Pieces returns how many parts the network falls into if its open edges lead both ways, and the
// number of nodes in the largest.
func (n *Network) Pieces(ctx context.Context) (pieces, largest int, err error) {
	f, err := connect(ctx, n.Graph, isOpen)
	for _, entry := range f {
		if entry < 0 {
			pieces, largest = pieces+1, max(largest, int(-entry))
		}
	}
	return pieces, largest, err
}
