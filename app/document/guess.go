package document

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/pause"
)

const (
	// maxListedNodes is the size up to which a graph is taken to be written from
	// its start to its destination. In a larger one, a node that edges only leave
	// or only enter is more likely a flaw of the data.
	maxListedNodes = 30
	// maxTriedEdges is the size up to which several pairs of ends are solved.
	maxTriedEdges = 250_000
	// quickGuessEdges is how many edges a guess looks at when it cannot pause.
	quickGuessEdges = 10_000

	tries        = 6
	enoughRoutes = 3
)

// customaryNames are those that make a node the source or the target.
var customaryNames = [2][]string{{"s", "source", "start"}, {"t", "target", "sink", "end"}}

// guessEnds fills in the ends that are -1, from the first so many edges of a graph
// that has nodes. It looks for two that are far apart in the main component and
// have several routes between them. If ctx ends, the guess is only poorer.
func guessEnds(ctx context.Context, g *solver.Graph, ends [2]int, edges int) [2]int {
	w := newWalker(ctx, g, min(edges, g.NumEdges()))
	fixed := Source
	if ends[Source] < 0 && ends[Target] >= 0 {
		fixed = Target
	}
	free, listed := ends[fixed] < 0, g.NumNodes() <= maxListedNodes
	if free {
		ends[Source] = w.hub(listed)
	}
	if free && !listed {
		ends[Source] = w.farthest(Target, w.farthest(Source, ends[Source]))
	}
	other := 1 - fixed
	if ends[other] = w.farthest(fixed, ends[fixed]); ends[other] == ends[fixed] {
		ends[other] = (ends[fixed] + 1) % g.NumNodes()
		return ends
	}
	if deadEnd := w.deadEnd(fixed); listed && deadEnd >= 0 {
		ends[other] = deadEnd
		return ends
	}
	if g.NumEdges() > min(edges, maxTriedEdges) {
		return ends
	}
	return w.withMostRoutes(ends, fixed, free && !listed)
}

// A walker searches a graph breadth first: along its edges from a source, or against
// them from a target.
type walker struct {
	ctx context.Context
	g   *solver.Graph
	// next[e][first[e][node]:first[e][node+1]] are a node's neighbours, going away from the end e.
	first, next [2][]int32
	// reached lists the nodes of the last search, nearest first. hops is -1 for the others.
	reached, hops []int32
}

// pollEvery is the number of nodes or edges between two looks at the context, which
// is where a job pauses.
const pollEvery = 4096

func newWalker(ctx context.Context, g *solver.Graph, edges int) *walker {
	w := &walker{ctx: ctx, g: g, hops: slices.Repeat([]int32{-1}, g.NumNodes())}
	// Each open arc is counted in the first pass, and filed in the second.
	arcs := func(visit func(e End, from, to int)) {
		for i := range edges {
			w.poll(i)
			if e := g.Edge(i); !e.W0.Closed() && !e.W1.Closed() {
				visit(Source, e.From, e.To)
				if visit(Target, e.To, e.From); e.TwoWay {
					visit(Source, e.To, e.From)
					visit(Target, e.From, e.To)
				}
			}
		}
	}
	w.first = [2][]int32{make([]int32, g.NumNodes()+2), make([]int32, g.NumNodes()+2)}
	arcs(func(e End, from, _ int) { w.first[e][from+2]++ })
	for e, first := range w.first {
		for i := 1; i < len(first); i++ {
			first[i] += first[i-1]
		}
		w.next[e] = make([]int32, first[len(first)-1])
	}
	arcs(func(e End, from, to int) {
		w.next[e][w.first[e][from+1]] = int32(to)
		w.first[e][from+1]++
	})
	return w
}

func (w *walker) poll(step int) {
	if step%pollEvery == pollEvery-1 {
		_ = pause.Check(w.ctx)
	}
}

func (w *walker) neighbours(e End, node int32) []int32 {
	return w.next[e][w.first[e][node]:w.first[e][node+1]]
}

// farthest searches from a node as the end e, and returns the last node reached.
func (w *walker) farthest(e End, start int) int {
	for _, node := range w.reached {
		w.hops[node] = -1
	}
	w.reached, w.hops[start] = append(w.reached[:0], int32(start)), 0
	for i := 0; i < len(w.reached); i++ {
		w.poll(i)
		node := w.reached[i]
		if i > 0 && w.g.IsZone(int(node)) {
			continue
		}
		for _, next := range w.neighbours(e, node) {
			if w.hops[next] < 0 {
				w.hops[next], w.reached = w.hops[node]+1, append(w.reached, next)
			}
		}
	}
	return int(w.reached[len(w.reached)-1])
}

// hub returns the first node that reaches the most, and so lies in the main component.
// Unless it is to be exact, it settles for one that reaches half of the graph.
func (w *walker) hub(exact bool) int {
	nodes := w.g.NumNodes()
	seen := make([]bool, nodes)
	best, most, work := 0, 0, 0
	for node := 0; node < nodes && (exact || 2*most <= nodes && work < 4*nodes); node++ {
		if w.poll(node); seen[node] {
			continue
		}
		w.farthest(Source, node)
		for _, other := range w.reached {
			seen[other] = true
		}
		if work += len(w.reached); len(w.reached) > most {
			best, most = node, len(w.reached)
		}
	}
	return best
}

// deadEnd returns, of the nodes where the last search from the end e could not go on,
// the one with the most edges. It returns -1 if there is none.
func (w *walker) deadEnd(e End) int {
	best, most := int32(-1), 0
	for _, node := range w.reached[1:] {
		if edges := len(w.neighbours(1-e, node)); len(w.neighbours(e, node)) == 0 && cmp.Or(edges-most, int(node-best)) > 0 {
			best, most = node, edges
		}
	}
	return int(best)
}

// withMostRoutes tries a few pairs, starting with the ends of the last search, and
// returns the first with enough routes or else the best. The end that the search
// began at moves only if both may.
func (w *walker) withMostRoutes(ends [2]int, fixed End, bothMove bool) [2]int {
	search, other := solver.NewSearch(w.g), 1-fixed
	span := w.hops[ends[other]]
	// The candidates are the outer part of that search. Gap is how far each is from the ends tried.
	inner := slices.IndexFunc(w.reached, func(node int32) bool { return 2*w.hops[node] > span })
	if bothMove {
		inner = 0
	}
	candidates := slices.Clone(w.reached[inner:])
	gap := slices.Clone(w.hops)
	best, most := ends, 0
	for try := 0; try < tries && most < enoughRoutes && pause.Check(w.ctx) == nil; try++ {
		if try > 0 {
			ends[other] = int(slices.MaxFunc(candidates, func(a, b int32) int { return int(gap[a] - gap[b]) }))
		}
		opposite := w.farthest(other, ends[other])
		for _, node := range candidates {
			if w.hops[node] >= 0 {
				gap[node] = min(gap[node], w.hops[node])
			}
		}
		if bothMove && try > 0 {
			ends[fixed] = opposite
		}
		if 2*w.hops[ends[fixed]] <= span {
			continue
		}
		if routes := countRoutes(w.ctx, search, ends); routes > most {
			best, most = ends, routes
		}
	}
	return best
}

// countRoutes takes a search that goes on for long as a sign of enough routes. It leaves
// out those that win only by the last digits of computed weights.
func countRoutes(ctx context.Context, search *solver.Search, ends [2]int) int {
	limited, cancel := context.WithCancel(ctx)
	defer cancel()
	pauses := 0 // unlike a deadline, a count gives the same guess on every machine
	limited = pause.With(limited, func() {
		if pauses++; pauses > 60 {
			cancel()
		}
	})
	envelope, err := search.Envelope(limited, ends[Source], ends[Target])
	if err != nil {
		return enoughRoutes
	}
	narrowest := big.NewRat(1, 1e9)
	return len(slices.DeleteFunc(envelope.Segments, func(s solver.Segment) bool { return new(big.Rat).Sub(s.To, s.From).Cmp(narrowest) < 0 }))
}
