package network

import (
	"context"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/pause"
)

// TwoWay returns a copy of the network in which every edge is two-way, also after
// [Network.Reweigh]. Nodes and edges keep their numbers.
func (n *Network) TwoWay(ctx context.Context) (*Network, error) {
	base, patches := n.Unpatched(), n.Patches()
	b, err := copyGraph(ctx, base.Graph, base.Graph.NumEdges(), true)
	if err != nil {
		return nil, err
	}
	g, err := b.Build(ctx)
	if err != nil {
		return nil, err
	}
	both := base.withGraph(g)
	if both.cells != nil {
		both.cells.twoWay = true
	}
	for i, patch := range patches {
		if added, ok := patch.(AddEdge); ok {
			added.TwoWay = true
			patches[i] = added
		}
	}
	return both.Patch(ctx, patches...)
}

// ReachableTwoWay reports whether a path would lead from the source to the
// target if every edge were two-way. It builds no second graph.
func (n *Network) ReachableTwoWay(ctx context.Context) (bool, error) {
	g := n.Graph
	source, hasSource := g.Node(n.Source)
	target, hasTarget := g.Node(n.Target)
	if !hasSource || !hasTarget {
		return false, nil
	}
	usable := func(node int) bool { return node == source || node == target || !g.IsZone(node) }
	f, err := connect(ctx, g, func(e solver.Edge) bool { return isOpen(e) && usable(e.From) && usable(e.To) })
	return err == nil && f.root(source) == f.root(target), err
}

// copyGraph returns a builder with a graph's nodes, its zones and its first so many edges,
// all under the same numbers. It makes those edges two-way if asked.
func copyGraph(ctx context.Context, g *solver.Graph, edges int, twoWay bool) (*solver.Builder, error) {
	b := solver.NewBuilder(g)
	for i := range edges {
		if i%poll.Edges == 0 && pause.Check(ctx) != nil {
			return nil, ctx.Err()
		}
		e := g.Edge(i)
		e.TwoWay = e.TwoWay || twoWay
		b.Add(e)
	}
	return b, nil
}
