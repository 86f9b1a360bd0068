package solver

// The corridor search
//
// Algorithm 1 splits an interval [a, b] at r, where the lines of its two end
// paths A and B cross, and searches the whole graph there. The corridor search
// splits in the same way, but keeps for each interval a corridor: the nodes that
// can still be on a shortest path, with bounds on their distances from the source.
//
// Call a path wanted in [a, b] if it is A or B, or is shortest at some λ with
// a < λ < b. What is wanted in either half is wanted in the whole.
//
// Invariant. Every node v of every wanted path Q is in the interval's corridor,
// and the distances stored for v are at most what Q costs from the source to v,
// at a and at b.
//
// Two facts let a split keep the invariant with far fewer nodes.
//
// Fact 1. What Q costs up to v is linear in λ. So the interpolation at r of the
// two stored distances is at most what Q costs up to v at r.
//
// Fact 2. Let A and B cross at the cost U. Then a wanted Q costs at most U at r.
// Proof: say Q is shortest at some λ with a < λ ≤ r. The line Q − A is at least
// 0 at a and at most 0 at λ, so it is at most 0 at r. For λ ≥ r, take B. ∎
//
// A split is two sweeps at r. The first runs backward from the target, and
// allows each node U less its interpolated distance from the source. The second
// runs forward, and allows each node U less the distance that the first found.
// By the two facts neither stops a wanted path, so by induction along Q each
// reaches every node of Q, at no more than Q's own cost. The nodes that the
// second reaches, with their distances at a, r and b, therefore satisfy the
// invariant for both halves. The gap between U and the envelope shrinks about
// fourfold with each split, and the corridor narrows with it.
//
// The first corridor is the whole graph, with distances from a forward sweep at
// 0 and one at 1 (ends.go).
//
// Sweeps are in floating point and decide nothing (rough.go). After the backward
// sweep, the exact search of Algorithm 1 runs on the few edges that are tight
// enough to be on a shortest path (tight.go). The path of least slope that
// Algorithm 1 would pick at r is wanted, so it is among them, and is picked
// again. If it has the line of B, r is a breakpoint and the forward sweep is not
// needed. Otherwise it is a new segment's, between A and B.
type corridorSearch struct {
	*query
	exact   *dijkstra
	sweep   sweep
	tight   tightEdges
	members []member // the corridors of an interval and its ancestors, end to end
}

// A member is a node of a corridor, with its distances from the source at the
// start of an interval, where it was split, and at its end.
type member struct {
	node int32
	dist [3]float32
}

// A corridor is members[start:end], with dist[half] taken at a and dist[half+1]
// at b. The two halves of a split share their members.
type corridor struct {
	start, end, half int
	a, b             *roughMix
}

// An interval lies between two routes of the envelope, and may hide more.
type interval struct {
	left, right route
	corridor
	share float64 // of the whole query's progress
}

// A corridor holds for any part of its interval, so a split may hand it down as
// it is. It does so in two cases.
const (
	// The corridor has under minBreadth nodes for each edge of a path, and
	// narrowing would cost more than it saves.
	minBreadth = 4
	// The corridors in use have over maxOverlap members for each node of the
	// graph. This keeps memory linear, however deep the splits go.
	maxOverlap = 8
)

// routes returns the routes of the envelope in order, and the first corridor. It may
// leave a long envelope to the tree search (handover.go).
func (c *corridorSearch) routes(advance func(share float64)) ([]route, corridor, error) {
	whole, reachable, err := c.ends()
	if err != nil || !reachable {
		return nil, corridor{}, err
	}
	routes := []route{whole.left}
	if whole.left.sameLine(whole.right) {
		return routes, corridor{}, nil
	}
	// After a try that failed, progress stands still until this search has caught up.
	var done, reported float64
	progress := func(now float64) {
		advance(max(now-reported, 0))
		reported = max(now, reported)
	}
	nextTry := firstTry * int64(c.NumNodes()+len(c.out.arcs))
	for stack := []interval{whole}; len(stack) > 0; {
		if c.spent > nextTry {
			if all, err := c.routesByTree(workOfTry(c.spent, done), progress); all != nil || err != nil {
				return all, whole.corridor, err
			}
			nextTry = c.spent * tryGrowth
		}
		top := len(stack) - 1
		stack = append(stack, interval{})
		in, left := &stack[top], &stack[top+1]
		if found, err := c.split(in, left); err != nil {
			return nil, corridor{}, err
		} else if !found {
			routes, stack = append(routes, in.right), stack[:top]
			done += in.share
			progress(done)
		}
	}
	return routes, whole.corridor, nil
}

// split looks for a route between the two of in. If it finds one, it moves the
// part of in before that route to left.
func (c *corridorSearch) split(in, left *interval) (found bool, err error) {
	r := c.roughMix(crossing(in.left, in.right))
	ceiling := r.ceiling(in.left.cost) // U, with the margin
	if err := c.sweepBackward(in.corridor, &r, ceiling); err != nil {
		return false, err
	}
	middle, err := c.decide(&r, &c.out, c.source, minSlope)
	if err != nil || middle.sameLine(in.right) {
		c.bar(in.corridor)
		return false, err
	}

	in.share /= 2
	*left = *in
	left.right, in.left = middle, middle
	if in.end-in.start < minBreadth*len(middle.edges) || in.end > maxOverlap*c.NumNodes() {
		c.bar(in.corridor)
		return true, nil
	}
	left.corridor, in.corridor, err = c.sweepForward(in.corridor, &r, ceiling)
	return true, err
}

// sweepBackward marks the members of in with their distances to the target.
// All other nodes must be barred.
func (c *corridorSearch) sweepBackward(in corridor, r *roughMix, ceiling float64) error {
	x, y := r.between(in.a, in.b)
	members, marks := c.members[in.start:in.end], c.sweep.marks
	for i := range members {
		m := &members[i]
		marks[m.node] = allowing(ceiling - (x*float64(m.dist[in.half]) + y*float64(m.dist[in.half+1])))
	}
	if err := c.spend(bigWork + len(members)); err != nil {
		return err
	}
	return c.sweep.run(c.query, &c.in, r, c.target, &everywhere)
}

// sweepForward follows sweepBackward, and returns the corridors of the two
// halves. It leaves every node barred.
func (c *corridorSearch) sweepForward(in corridor, r *roughMix, ceiling float64) (left, right corridor, err error) {
	if cap(c.members) < 2*in.end-in.start {
		// In one step, since each that append took would leave garbage.
		c.members = append(make([]member, 0, 2*in.end), c.members[:in.end]...)
	}
	wider, narrower, marks := c.members[in.start:in.end], c.members[in.end:in.end], c.sweep.marks
	for i := range wider {
		m := &wider[i]
		if back := marks[m.node]; back.reached() {
			marks[m.node] = allowing(ceiling - back.dist())
			narrower = append(narrower, member{m.node, [3]float32{m.dist[in.half], 0, m.dist[in.half+1]}})
		} else {
			marks[m.node] = barred
		}
	}
	if err := c.sweep.run(c.query, &c.out, r, c.source, &everywhere); err != nil {
		return corridor{}, corridor{}, err
	}

	kept := 0
	for i := range narrower {
		m := &narrower[i]
		if forth := marks[m.node]; forth.reached() {
			narrower[kept] = *m
			narrower[kept].dist[1] = float32(forth.dist())
			kept++
		}
		marks[m.node] = barred
	}
	end := in.end + kept
	c.members = c.members[:end]
	return corridor{in.end, end, 0, in.a, r}, corridor{in.end, end, 1, r, in.b}, c.spend(len(wider))
}

func (c *corridorSearch) bar(in corridor) {
	members, marks := c.members[in.start:in.end], c.sweep.marks
	for i := range members {
		marks[members[i].node] = barred
	}
}
