package document

import "github.com/lerpath/lerpath/solver"

// guessSource prefers a customary name, then the first node that edges only
// leave, then the first node.
func guessSource(g *solver.Graph, target string) string {
	if name, ok := firstNode(g, target, "s", "source", "start"); ok {
		return name
	}
	for node, d := range degrees(g) {
		if d.in == 0 && d.out > 0 && g.Name(node) != target {
			return g.Name(node)
		}
	}
	if g.Name(0) == target {
		return g.Name(g.NumNodes() - 1)
	}
	return g.Name(0)
}

// guessTarget prefers a customary name, then the dead end that the most edges
// lead to, then a node that can be reached, then the last node.
func guessTarget(g *solver.Graph, source string) string {
	if name, ok := firstNode(g, source, "t", "target", "sink", "end"); ok {
		return name
	}
	best, most := g.NumNodes()-1, 0
	if start, ok := g.Node(source); ok && g.NumEdges() > maxTextEdges {
		best = lastReached(g, start)
	}
	for node, d := range degrees(g) {
		if d.out == 0 && d.in >= max(most, 1) {
			best, most = node, d.in
		}
	}
	if g.Name(best) == source {
		return g.Name((best + g.NumNodes() - 1) % g.NumNodes())
	}
	return g.Name(best)
}

// lastReached returns a node well away from start that a route leads to. A few
// sweeps over the edges find one, with no index to build.
func lastReached(g *solver.Graph, start int) int {
	reached := make([]bool, g.NumNodes())
	reached[start] = true
	last, tries := start, 20_000
	for range max(1, min(40, 400_000/g.NumEdges())) {
		for i := 0; i < g.NumEdges() && tries > 0; i++ {
			from, to := g.Ends(i)
			if reached[from] == reached[to] {
				continue
			}
			e := g.Edge(i)
			tries--
			if reached[to] && e.TwoWay {
				from, to = to, from
			}
			if reached[from] && (from == start || !g.IsZone(from)) && !e.W0.Closed() && !e.W1.Closed() {
				reached[to], last = true, to
			}
		}
	}
	return last
}

type degree struct{ in, out int }

// degrees counts the edges at each node of a small graph. In a large one a dead
// end is more likely a flaw than a destination, so it returns none.
func degrees(g *solver.Graph) []degree {
	if g.NumEdges() > maxTextEdges {
		return nil
	}
	counts := make([]degree, g.NumNodes())
	for i := range g.NumEdges() {
		edge := g.Edge(i)
		counts[edge.From].out++
		counts[edge.To].in++
		if edge.TwoWay {
			counts[edge.To].out++
			counts[edge.From].in++
		}
	}
	return counts
}

func firstNode(g *solver.Graph, except string, names ...string) (string, bool) {
	for _, name := range names {
		if _, ok := g.Node(name); ok && name != except {
			return name, true
		}
	}
	return "", false
}
