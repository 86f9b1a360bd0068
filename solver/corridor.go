package solver

import (
	"math"
	"slices"
)

// The corridor search
//
// Algorithm 1 splits an interval [a, b] at r, where the lines of its two end
// paths cross, and searches the whole graph there. The corridor search makes
// the same splits, but keeps for each interval a corridor: the nodes that can
// still be on a shortest path, with bounds on their distances from the source.
//
// Call a path wanted in [a, b] if it is shortest at some λ with a < λ < b.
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
// Fact 2. Let A and B be shortest at a and at b, and cross at r at the cost U.
// Then a wanted Q costs at most U at r. Proof: say Q is shortest at some λ ≤ r.
// The line Q − A is at least 0 at a and at most 0 at λ > a, so it is at most 0
// at r. For λ ≥ r, take B instead. ∎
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
// The first corridor is the whole graph. Its distances come from forward sweeps
// at 0 and at 1, which stop at the target and give every node beyond the
// target's distance, a lower bound on its own.
//
// Sweeps are in floating point and decide nothing (rough.go). After each forward
// sweep, the exact search of Algorithm 1 runs on the few arcs that are tight
// enough to be on a shortest path (tight.go). It sees all the shortest paths
// that Algorithm 1 would, so it picks the same one. If that has the line of B,
// r is a breakpoint; otherwise it is a new segment's, between A and B.
type corridorSearch struct {
	*query
	exact   *dijkstra
	sweep   sweep
	members []member // the corridors of an interval and its ancestors, end to end
	trail   []int32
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
	a, b             *lens
}

// An interval lies between two routes of the envelope, and may hide more.
type interval struct {
	left, right route
	corridor
	share float64 // of the whole query's progress
}

// maxOverlap bounds the members held at once, as a multiple of the nodes. A
// split that would pass it hands down its own corridor, which holds for any
// part of its interval. So memory is linear however deep the splits go.
const maxOverlap = 8

// routes returns the routes of the envelope in order.
func (c *corridorSearch) routes(advance func(share float64)) ([]route, error) {
	whole, reachable, err := c.ends()
	if err != nil || !reachable {
		return nil, err
	}
	routes := []route{whole.left}
	if whole.left.sameLine(whole.right) {
		return routes, nil
	}
	for stack := []interval{whole}; len(stack) > 0; {
		in := stack[len(stack)-1]
		stack = stack[:len(stack)-1]

		r := c.lens(crossing(in.left, in.right))
		middle, err := c.split(in, &r)
		if err != nil {
			return nil, err
		}
		if middle.sameLine(in.right) {
			routes = append(routes, in.right)
			advance(in.share)
			continue
		}
		left, right := in.corridor, in.corridor
		if len(c.members) <= maxOverlap*c.NumNodes() {
			left = corridor{in.end, len(c.members), 0, in.a, &r}
			right = corridor{in.end, len(c.members), 1, &r, in.b}
		}
		stack = append(stack,
			interval{middle, in.right, right, in.share / 2},
			interval{in.left, middle, left, in.share / 2})
	}
	return routes, nil
}

// ends returns the interval from 0 to 1, if the target is reachable.
func (c *corridorSearch) ends() (whole interval, reachable bool, err error) {
	n := c.NumNodes()
	c.sweep.prepare(n)
	c.members = slices.Grow(c.members[:0], n)[:n]
	a, b := c.lens(mixAt0), c.lens(mixAt1)
	whole = interval{corridor: corridor{0, n, 0, &a, &b}, share: 1}

	if reachable, err = c.sweepEnd(&a, 0); err != nil || !reachable {
		return interval{}, false, err
	}
	if whole.left, err = c.decide(&a, minSlope); err != nil {
		return interval{}, false, err
	}
	if _, err = c.sweepEnd(&b, 1); err != nil {
		return interval{}, false, err
	}
	whole.right, err = c.decide(&b, maxSlope)
	return whole, true, err
}

// sweepEnd finds the first corridor's distances at 0 or at 1.
func (c *corridorSearch) sweepEnd(l *lens, end int) (reachable bool, err error) {
	w := &c.sweep
	for node := range w.dist {
		w.allow(int32(node), beyondSums)
	}
	if err := w.run(c.query, &c.out, l, c.source, len(w.dist), &w.dist[c.target]); err != nil {
		return false, err
	}
	radius := w.dist[c.target]
	for node, d := range w.dist {
		if d > radius {
			d, w.dist[node] = radius, radius
		}
		c.members[node].node, c.members[node].dist[end] = int32(node), float32(d)
	}
	return w.via[c.target] != unreached, c.spend(len(w.dist))
}

// split returns the shortest route at r that has the least slope. It leaves
// the narrowed corridor in c.members, after that of the interval.
func (c *corridorSearch) split(in interval, r *lens) (route, error) {
	w, everywhere := &c.sweep, math.Inf(1)
	ceiling := r.ceiling(in.left)
	x, y := r.between(in.a, in.b)
	c.members = c.members[:in.end]
	wider := c.members[in.start:]

	for i := range wider {
		m := &wider[i]
		w.allow(m.node, ceiling-(x*float64(m.dist[in.half])+y*float64(m.dist[in.half+1])))
	}
	if err := w.run(c.query, &c.in, r, c.target, len(wider), &everywhere); err != nil {
		return route{}, err
	}

	for i := range wider {
		m := &wider[i]
		if w.via[m.node] == unreached {
			w.dist[m.node] = barred
			continue
		}
		w.allow(m.node, ceiling-w.dist[m.node])
		c.members = append(c.members, member{m.node, [3]float32{m.dist[in.half], 0, m.dist[in.half+1]}})
	}
	narrower := c.members[in.end:]
	if err := w.run(c.query, &c.out, r, c.source, len(narrower), &everywhere); err != nil {
		return route{}, err
	}

	kept := narrower[:0]
	for _, m := range narrower {
		if w.via[m.node] == unreached {
			w.dist[m.node] = barred
			continue
		}
		m.dist[1] = float32(w.dist[m.node])
		kept = append(kept, m)
	}
	c.members = c.members[:in.end+len(kept)]

	middle, err := c.decide(r, minSlope)
	for _, m := range kept {
		w.dist[m.node] = barred
	}
	return middle, err
}

// decide returns the exact answer at the λ of the last forward sweep.
func (c *corridorSearch) decide(l *lens, prefer preference) (route, error) {
	c.trail = c.sweep.trail(c.query, c.trail[:0])
	ceiling := l.ceiling(c.tally.route(c.trail))
	tight := tightArcs{l, c.sweep.dist, ceiling - c.sweep.dist[c.target]}
	best, _, err := c.exact.shortest(c.query, l.at, prefer, &tight)
	return best, err
}
