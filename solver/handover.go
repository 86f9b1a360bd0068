package solver

import (
	"errors"
	"slices"
)

// The handover to the tree
//
// A corridor prunes nodes and not arcs, so every split looks at all the arcs of
// the nodes that are left. Where k parallel edges are all on the envelope, that is
// k² in all, while the tree search is close to linear. Elsewhere the tree is far
// slower, since it finds the envelope of every node. Which will win is not known
// in advance.
//
// So a corridor search that has run for long lets the tree search try, with a limit
// on its work. If the tree is not finished by then, the corridor search goes on where
// it was, and the next try comes at a multiple of its work so far. The tries that fail
// thus cost at most a constant factor. Both searches follow the tie rule, so the routes
// are the same.
const (
	// firstTry is the work before the first try, for each node and arc of the graph.
	// Envelopes on road networks and grids take a fraction of it.
	firstTry = 512
	// tryGrowth is the growth in work from one try to the next.
	tryGrowth = 4
)

// workOfTry returns the limit of a try, given the corridor search's work and progress
// so far. It is a small share of the work that seems to remain, so that little is lost
// if the try fails. Progress is only an estimate, and so the work so far bounds it too.
func workOfTry(spent int64, done float64) int64 {
	const share = 1.0 / 8
	return 1 + int64(float64(spent)*min(tryGrowth, share*max(1-done, 0)/done))
}

// routesByTree returns the routes of the envelope from a tree search, or nil if that
// would take more than so much work, where 0 is no limit. The target must be reachable.
func (q *query) routesByTree(work int64, progress func(done float64)) ([]route, error) {
	try := query{Graph: q.Graph, pacer: pacer{ctx: q.ctx, limit: work}}
	t := &Tree{g: q.Graph, root: q.source, weights: newWordWeights(q.Graph)}
	s := newTreeSearch(&try, t, func(share float64) {
		try.done += share
		progress(try.done)
	})
	s.deadEnd = q.target
	err := s.run()
	q.settled += try.settled
	if errors.Is(err, errWorkLimit) {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}

	routes, c, event := make([]route, t.segments[q.target]), t.newClimb(true), int32(0)
	for i := range routes {
		event = c.run(q.target, event)
		edges := make([]int32, 0, len(c.edges))
		for _, edge := range slices.Backward(c.edges) {
			edges = append(edges, int32(edge))
		}
		routes[i] = route{c.cost.toBig(), edges}
		if err := q.spend(bigWork + 2*len(edges)); err != nil {
			return nil, err
		}
	}
	progress(1)
	return routes, nil
}
