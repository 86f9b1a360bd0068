package solver

import (
	"context"
	"math/big"
)

// The front, guided by the envelope
//
// Draw each path as the point (cost 0, cost 1). The routes of the envelope are
// the corners of the lower left hull of these points. Every other route of the
// front lies between two neighbouring corners A and B: not below the line AB, and
// cheaper than B on weight 0 and than A on weight 1, or one of them would
// dominate it. That is a triangle, whose far corner is F = (B's cost 0, A's cost
// 1). A point that dominates one in the triangle is in it too, so each triangle
// is a problem of its own, and a small one.
//
// Step 1 finds the envelope (corridor.go).
//
// Step 2 gives each triangle a corridor. Call a path wanted in a run of triangles
// if it lies in one of them. It then costs no more than that triangle's F, at any
// λ. So the dearest F of the run can stand for U in Fact 2 of the corridor
// search, and the same two sweeps keep the same invariant. They run at the
// breakpoint of the middle triangle, and give the corridor of that triangle and of
// the runs on either side. The envelope's own corridors would not do, since they
// stop at the line AB.
//
// Step 3 searches a triangle's corridor with labels (front_label.go). At the
// breakpoint A and B are shortest, and the routes between them are nearly so. The
// sweeps have left the distances from the source there, so the search knows of
// each label how far from shortest it must end up, and makes few in vain.
//
// A budget needs only the splits that lead to one triangle, and only the part
// of that triangle that is within it (budget.go).
type frontSearch struct {
	*Search
	visit func(Route) error
	room  int64 // what is left of MaxMemory
	jobs  jobs
}

// A triangle is the part of the front between two neighbouring routes of the
// envelope, or of that the part within a budget.
type triangle struct {
	right *route      // which ends it
	far   [2]*big.Int // its routes cost less than this on both weights
	only  int         // for a budget, the weight whose least route alone is wanted
	mix   roughMix    // at the breakpoint

	members []member // its corridor, with dist[1] taken at mix

	// What the search found, and the memory that it took.
	routes            []Route
	peak, routeMemory int64
	err               error
}

const wholeTriangle = -1

func (g *Graph) triangle(left, right *route) *triangle {
	return &triangle{right: right, far: farCorner(left, right), only: wholeTriangle, mix: g.roughMix(crossing(*left, *right))}
}

func farCorner(left, right *route) [2]*big.Int { return [2]*big.Int{right.cost[0], left.cost[1]} }

// envelopeShare is the part of a front's progress that the envelope counts for.
const envelopeShare = 0.1

func (f *frontSearch) run(ctx context.Context, source, target int) error {
	if err := f.begin(ctx, source, target); err != nil {
		return err
	}
	routes, whole, err := f.corridor.routes(func(share float64) { f.advance(envelopeShare * share) })
	if err == nil && len(routes) > 0 {
		err = f.visit(*f.query.envelopeRoute(&routes[0]))
	}
	if err == nil && len(routes) > 1 {
		f.startJobs(ctx, len(routes)-1)
		defer f.jobs.stop()
		if err = f.divide(routes, whole); err == nil {
			err = f.deliver(0)
		}
	}
	if err == nil {
		f.advance(1)
	}
	return err
}

// divide submits the triangles between routes in order, given a corridor that
// holds for all of them.
func (f *frontSearch) divide(routes []route, in corridor) error {
	if len(routes) < 2 {
		return nil
	}
	c, middle := &f.corridor, len(routes)/2
	t, ceiling := c.triangle(&routes[middle-1], &routes[middle]), 0.0
	for i := range len(routes) - 1 {
		ceiling = max(ceiling, t.mix.ceiling(farCorner(&routes[i], &routes[i+1])))
		if err := c.spend(bigWork); err != nil {
			return err
		}
	}
	left, right, err := c.narrow(in, t, ceiling)
	if err != nil {
		return err
	}
	if err := f.divide(routes[:middle], left); err != nil {
		return err
	}
	if err := f.submit(t); err != nil {
		return err
	}
	return f.divide(routes[middle:], right)
}

// narrow keeps the nodes of in that a path may pass at no more than ceiling, at
// the breakpoint of t. They become the members of t, and the corridors on its
// two sides.
func (c *corridorSearch) narrow(in corridor, t *triangle, ceiling float64) (left, right corridor, err error) {
	if err = c.sweepBackward(in, &t.mix, ceiling); err == nil {
		left, right, err = c.sweepForward(in, &t.mix, ceiling)
	}
	t.members = c.members[left.start:left.end]
	return left, right, err
}
