package solver

import "slices"

// ends returns the interval from the first route of the envelope to the last,
// if the target is reachable. Its corridor is the whole graph, but for zones.
func (c *corridorSearch) ends() (whole interval, reachable bool, err error) {
	n := c.NumNodes()
	c.sweep.prepare(n)
	if c.members == nil {
		c.members = make([]member, 2*n) // and room for the first split
	}
	c.members = c.members[:n]

	if whole.left, whole.a, err = c.end(0, route{}); err != nil || whole.a == nil {
		return interval{}, false, err
	}
	if whole.right = whole.left; whole.left.cost[1].Sign() == 0 {
		return whole, true, nil // A free path needs no sweep, which could not stop early.
	}
	if whole.right, whole.b, err = c.end(1, whole.left); err != nil {
		return interval{}, false, err
	}
	if len(c.zones) > 0 {
		c.members = slices.DeleteFunc(c.members, func(m member) bool { return c.sweep.marks[m.node] == barred })
	}
	whole.end, whole.share = len(c.members), 1
	return whole, true, nil
}

// end returns the route that is least on one weight and then on the other, and
// the mix at which it took the first corridor's distances. That is nil if
// the target is unreachable. known is a route of the envelope, or empty.
//
// Where ties abound, deciding is most of the work, so it first tries to show that
// a route already known is the answer. On a grid of equal weights that is the
// route of the other end. Where the weight is mostly zero, like a toll, it is the
// route at a λ just short of the end, where the other weight breaks the ties even
// in floating point.
func (c *corridorSearch) end(which int, known route) (best route, at *roughMix, err error) {
	pure, prefer := c.roughMix([2]mix{mixAt0, mixAt1}[which]), preference(1-which)
	tilt, swept := c.mostlyFree[which], false
	if tilt && c.hasTinyGCD(which) {
		// The tilted route would prove nothing unless it is free, so see if one can be.
		if swept, err = c.sweepEnd(&pure, which); err != nil || !swept {
			return route{}, nil, err
		}
		tilt = c.sweep.marks[c.target].dist() == 0
	}
	if tilt {
		l := c.tilted(which)
		if reachable, err := c.sweepEnd(&l, which); err != nil || !reachable {
			return route{}, nil, err
		}
		if known, err = c.decide(&l, &c.in, c.target, prefer); err != nil || known.cost[which].Sign() == 0 {
			return known, &l, err
		}
	}
	if tilt || !swept {
		if reachable, err := c.sweepEnd(&pure, which); err != nil || !reachable {
			return route{}, nil, err
		}
	}
	if known.edges != nil && c.leastOn(which, known, &pure, c.sweep.marks[c.target].dist()) {
		return known, &pure, nil
	}
	best, err = c.decide(&pure, &c.in, c.target, prefer)
	return best, &pure, err
}

// sweepEnd finds the first corridor's distances at 0 or at 1. It stops at the
// target, and gives every node beyond the target's distance, a lower bound on
// its own.
func (c *corridorSearch) sweepEnd(l *roughMix, end int) (reachable bool, err error) {
	members, marks := c.members, c.sweep.marks
	marks[0] = everywhere | flags
	for filled := 1; filled < len(marks); filled *= 2 {
		copy(marks[filled:], marks[:filled]) // several times faster than a loop
	}
	c.barZones()
	if err := c.sweep.run(c.query, &c.out, l, c.source, &marks[c.target]); err != nil {
		return false, err
	}
	radius := marks[c.target]
	for node, m := range marks {
		m = min(m, radius)
		marks[node], members[node].node, members[node].dist[end] = m, int32(node), float32(m.dist())
	}
	c.barZones() // again, for a radius of 0 is below even them
	return radius.reached(), c.spend(len(marks))
}

// barZones shuts out the zones that a path may not cross, so that no sweep has
// to know of them.
func (c *corridorSearch) barZones() {
	for _, node := range c.zones {
		if node != c.source && node != c.target {
			c.sweep.marks[node] = barred
		}
	}
}
