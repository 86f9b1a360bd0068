package network

import (
	"context"
	"slices"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/pause"
)

// Directedness says how much the directions of a network's edges matter.
type Directedness struct {
	// Edges counts the open edges that are no loops, and Reversed those of them that have a way back.
	Edges, Reversed int
	// CutOff estimates the share of the pairs of nodes that have no path, of those that would have one if
	// every edge were two-way.
	CutOff float64
}

// ListedOnce reports whether the edges look like links that can be travelled both ways, each of
// which was written down once.
func (d Directedness) ListedOnce() bool {
	return d.Edges > 1 && (4*d.Reversed < d.Edges && d.CutOff > 0.25 || 10*d.Reversed < d.Edges)
}

// Directedness measures that. It leaves CutOff at 0 where most edges have a way back.
func (n *Network) Directedness(ctx context.Context) (d Directedness, err error) {
	g := n.Graph
	next, err := successors(ctx, g)
	if err != nil {
		return d, err
	}
	// A sample of the edges is as good as all, and spares a hub's long list most look-ups.
	stride := g.NumEdges()/5000 + 1
	for i := 0; i < g.NumEdges(); i += stride {
		if e := g.Edge(i); isOpen(e) && e.From != e.To {
			d.Edges += stride
			if _, found := slices.BinarySearch(next.of(e.To), int32(e.From)); found {
				d.Reversed += stride
			}
		}
	}
	if 2*d.Reversed >= d.Edges {
		return d, nil
	}
	pieces, err := connect(ctx, g, isOpen)
	if err != nil {
		return d, err
	}
	starts := min(g.NumNodes(), max(4, min(64, 1<<20/g.NumEdges())))
	var reached, connected int
	for i := range starts {
		start := i * g.NumNodes() / starts
		count, err := next.reach(ctx, start)
		if err != nil {
			return d, err
		}
		reached, connected = reached+count-1, connected+int(-pieces[pieces.root(start)])-1
	}
	d.CutOff = 1 - float64(reached)/float64(max(connected, 1))
	return d, nil
}

func isOpen(e solver.Edge) bool { return !e.W0.Closed() && !e.W1.Closed() }

// An adjacency lists, in order, the nodes that each node has an open edge to.
type adjacency struct{ first, nodes []int32 }

func (a adjacency) of(node int) []int32 { return a.nodes[a.first[node]:a.first[node+1]] }

func successors(ctx context.Context, g *solver.Graph) (adjacency, error) {
	a, steps := adjacency{first: make([]int32, g.NumNodes()+2)}, poll.Counter{Ctx: ctx}
	arcs := func(visit func(from, to int)) {
		for i := 0; i < g.NumEdges() && steps.Step() == nil; i++ {
			if e := g.Edge(i); isOpen(e) {
				visit(e.From, e.To)
				if e.TwoWay {
					visit(e.To, e.From)
				}
			}
		}
	}
	arcs(func(from, _ int) { a.first[from+2]++ })
	if err := ctx.Err(); err != nil {
		return a, err
	}
	for i := 1; i < len(a.first); i++ {
		a.first[i] += a.first[i-1]
	}
	a.nodes = make([]int32, a.first[len(a.first)-1])
	arcs(func(from, to int) {
		a.nodes[a.first[from+1]] = int32(to)
		a.first[from+1]++
	})
	for node := 0; node < g.NumNodes() && ctx.Err() == nil; node++ {
		slices.Sort(a.of(node))
		_ = steps.Add(len(a.of(node)))
	}
	return a, pause.Check(ctx)
}

// reach counts the nodes that a node has a path to, itself included.
func (a adjacency) reach(ctx context.Context, start int) (int, error) {
	seen, queue, steps := make([]bool, len(a.first)), []int32{int32(start)}, poll.Counter{Ctx: ctx}
	seen[start] = true
	for i := 0; i < len(queue); i++ {
		for _, to := range a.of(int(queue[i])) {
			if !seen[to] {
				seen[to], queue = true, append(queue, to)
			}
		}
		if err := steps.Step(); err != nil {
			return 0, err
		}
	}
	return len(queue), nil
}
