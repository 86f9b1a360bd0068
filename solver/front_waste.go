package solver

// A gauge measures waste at a triangle's breakpoint, in whole steps.
//
// An arc from u to v wastes dist[u] + cost − dist[v], as in tight.go. A route's
// arcs waste in all its cost less dist[target], and none wastes less than nothing,
// so a label's arcs waste no more than any route that ends with it.
//
// A step is 2⁻²² of the triangle's ceiling, so storing two distances as float32
// moves an arc's waste by at most half a step. The gauge takes a whole one off,
// and rounds down. That keeps it a lower bound, and gives exactly 0 to the arcs of
// shortest paths. A corner's waste is an upper bound: it comes from exact costs,
// with the margin of rough.go, and is rounded up.
type gauge struct {
	c0, c1 float64 // of the triangle's mix
	steps  float64 // in a rough cost of 1

	// A corner wastes at most perLead0·cost0 + perLead1·cost1 + offset.
	perLead0, perLead1, offset float64
}

const wasteSteps = 1 << 22

func newGauge(t *triangle, shortest float32, x *exactCosts) gauge {
	l := &t.mix
	g := gauge{
		c0: l.c0, c1: l.c1, steps: wasteSteps / l.ceiling(t.far),
		perLead0: scaled(l.at[0], l.shift-x.shift[0]) * (1 + relativeMargin),
		perLead1: scaled(l.at[1], l.shift-x.shift[1]) * (1 + relativeMargin),
		offset:   absoluteMargin - float64(shortest),
	}
	if x.extra > 0 {
		g.offset += g.perLead0 + g.perLead1 // for the tails
	}
	return g
}

func (g *gauge) ofArc(a *arc, from, to float32) int32 {
	return g.inSteps(float64(from)+a.cost(g.c0, g.c1)-float64(to), -1)
}

// ofCorner takes the leading words of two costs.
func (g *gauge) ofCorner(cost0, cost1 uint64) int32 {
	return g.inSteps(g.perLead0*float64(int64(cost0))+g.perLead1*float64(int64(cost1))+g.offset, +1)
}

// depth returns what to add to the waste of a member's label for its cost, give
// or take a constant.
func (g *gauge) depth(dist float32) int32 { return 2*wasteSteps - g.inSteps(float64(dist), 0) }

func (g *gauge) inSteps(cost, bias float64) int32 {
	switch steps := cost*g.steps + bias; {
	case steps > 2*wasteSteps:
		return 2 * wasteSteps
	case steps > 0:
		return int32(steps)
	}
	return 0
}
