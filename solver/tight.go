package solver

import "slices"

// tightEdges is the set of edges that can be on a shortest path, as far as the
// distances of a sweep can tell.
//
// Where a sweep went from u to v, the arc wastes dist[u] + cost − dist[v], which
// is never negative. Along a path from the sweep's start to its goal the wastes
// add up to the path's cost less dist[goal]. So no arc of a shortest path wastes
// more than the slack: the ceiling of any known path, less dist[goal].
type tightEdges struct {
	has   []bool // by position
	edges []int32
	seen  []bool // by node
	nodes []int32
	walk  []int32
}

// decide returns the exact answer at the λ of a sweep that has reached goal.
// back holds the arcs opposite to those that the sweep followed.
//
// No path is known at first, so it guesses the slack that rounding alone would
// leave, and the best path within that slack then shows whether it was enough.
// It fails to be only where a weight is beyond the range of rough ones.
func (c *corridorSearch) decide(l *roughMix, back *adjacency, goal int32, prefer preference) (route, error) {
	dist := c.sweep.marks[goal].dist()
	for slack := 2 * (dist*relativeMargin + absoluteMargin); ; {
		if err := c.tight.gather(c.query, c.sweep.marks, l, back, goal, slack); err != nil {
			return route{}, err
		}
		best, err := c.bestTight(l.at, prefer)
		if err != nil {
			return route{}, err
		}
		needed := l.ceiling(best.cost) - dist
		if needed <= slack {
			return best, nil
		}
		slack = needed
	}
}

// gather collects the edges that lead back from goal and waste at most slack.
func (t *tightEdges) gather(q *query, marks []mark, l *roughMix, back *adjacency, goal int32, slack float64) error {
	t.reset(q.Graph)
	t.seen[goal], t.nodes = true, append(t.nodes, goal)
	for next := 0; next < len(t.nodes); next++ {
		node := t.nodes[next]
		arcs, most := back.of(node), marks[node].dist()+slack
		for i := range arcs {
			a := &arcs[i]
			if m := marks[a.node]; m.reached() && m.dist()+a.cost(l.c0, l.c1) <= most {
				t.has[a.edge], t.edges = true, append(t.edges, a.edge)
				if !t.seen[a.node] {
					t.seen[a.node], t.nodes = true, append(t.nodes, a.node)
				}
			}
		}
		if err := q.spend(2 + len(arcs)); err != nil {
			return err
		}
	}
	return nil
}

func (t *tightEdges) reset(g *Graph) {
	if t.seen == nil {
		t.has, t.seen = make([]bool, g.NumEdges()), make([]bool, g.NumNodes())
	}
	for _, edge := range t.edges {
		t.has[edge] = false
	}
	for _, node := range t.nodes {
		t.seen[node] = false
	}
	t.edges, t.nodes = t.edges[:0], t.nodes[:0]
}

// bestTight returns the best route along tight edges. Mostly they form a single
// path, or two that part once, so it follows them in from both ends for as long
// as there is no choice, and leaves only the middle to exact arithmetic.
func (c *corridorSearch) bestTight(at mix, prefer preference) (route, error) {
	t := &c.tight
	t.walk = t.walk[:0]
	fork := t.follow(&c.out, c.source, c.target)
	headLen := len(t.walk)
	join := t.follow(&c.in, c.target, fork)
	head, tail := t.walk[:headLen], t.walk[headLen:]
	slices.Reverse(tail)

	var middle []int32
	if fork != join {
		var err error
		if middle, _, err = c.exact.between(c.query, fork, join, at, prefer, t.has); err != nil {
			return route{}, err
		}
	}
	return c.tally.route(slices.Concat(head, middle, tail)), c.spend(bigWork + 4*len(t.walk))
}

// follow appends to t.walk the edges that any simple path from node must start
// with, and returns where they end, which is at end at the latest.
func (t *tightEdges) follow(arcs *adjacency, node, end int32) int32 {
	for last := int32(-1); node != end; {
		var only *arc
		onward := arcs.of(node)
		for i := range onward {
			if a := &onward[i]; t.has[a.edge] && a.edge != last {
				if only != nil {
					return node
				}
				only = a
			}
		}
		node, last, t.walk = only.node, only.edge, append(t.walk, only.edge)
	}
	return node
}
