package network

import (
	"context"
	"fmt"
	"slices"
)

// Excerpt returns the network of the given edges alone, which may come in any
// order and more than once. They keep their input order, so ties between paths
// fall as before, and their columns, labels and shapes. Their nodes keep positions and
// zones. The source and the target stay nodes even where no edge touches them.
func (n *Network) Excerpt(edges []int) (*Network, error) {
	var b Builder
	keep := func(node int) int {
		kept := b.Node(n.Graph.Name(node))
		if p, ok := n.Position(node); ok {
			b.Place(kept, p)
		}
		if n.Graph.IsZone(node) {
			b.Zone(kept)
		}
		return kept
	}
	edges = slices.Compact(slices.Sorted(slices.Values(edges)))
	for _, i := range edges {
		if i < 0 || i >= n.Graph.NumEdges() {
			return nil, fmt.Errorf("no edge %d in a graph of %d edges", i, n.Graph.NumEdges())
		}
		e := n.Graph.Edge(i)
		e.From = keep(e.From)
		e.To = keep(e.To)
		b.Add(e)
	}
	for _, name := range []string{n.Source, n.Target} {
		if node, ok := n.Graph.Node(name); ok {
			keep(node)
		}
	}
	b.Meta = Metadata{Source: n.Source, Target: n.Target, Weights: n.Weights, Geographic: n.Geographic, Credit: n.Credit, Units: n.Units, Extent: max(n.Extent, Routes)}
	excerpt, err := b.Build(context.Background())
	if c := n.ownCells(); c != nil && err == nil {
		part := *c
		part.table = c.table.Excerpt(excerpt.Graph, edges)
		part.labelled = slices.ContainsFunc(edges, func(edge int) bool { return n.Label(edge) != "" })
		excerpt.cells = &part
	}
	return excerpt, err
}
