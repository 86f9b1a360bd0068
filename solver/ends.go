package solver

import "slices"

// ends returns the interval from 0 to 1, if the target is reachable. Its
// corridor is the whole graph, but for zones.
func (c *corridorSearch) ends() (whole interval, reachable bool, err error) {
	n := c.NumNodes()
	c.sweep.prepare(n)
	if c.members == nil {
		c.members = make([]member, 2*n) // and room for the first split
	}
	c.members = c.members[:n]
	a, b := c.lens(mixAt0), c.lens(mixAt1)

	if reachable, err = c.sweepEnd(&a, 0); err != nil || !reachable {
		return interval{}, false, err
	}
	if whole.left, err = c.decide(&a, &c.in, c.target, minSlope); err != nil {
		return interval{}, false, err
	}
	if whole.right = whole.left; whole.left.cost[1].Sign() == 0 {
		return whole, true, nil // A free path needs no sweep, which could not stop early.
	}
	if _, err = c.sweepEnd(&b, 1); err != nil {
		return interval{}, false, err
	}
	// Where ties abound, as on a grid of equal weights, deciding is most of the
	// work, so it pays not to decide twice.
	if !c.shortestAt1(whole.left, &b, c.sweep.marks[c.target].dist()) {
		whole.right, err = c.decide(&b, &c.in, c.target, maxSlope)
	}
	if len(c.zones) > 0 {
		c.members = slices.DeleteFunc(c.members, func(m member) bool { return c.sweep.marks[m.node] == barred })
	}
	whole.corridor, whole.share = corridor{0, len(c.members), 0, &a, &b}, 1
	return whole, true, err
}

// sweepEnd finds the first corridor's distances at 0 or at 1. It stops at the
// target, and gives every node beyond the target's distance, a lower bound on
// its own.
func (c *corridorSearch) sweepEnd(l *lens, end int) (reachable bool, err error) {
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
