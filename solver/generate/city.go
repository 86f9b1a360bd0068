package generate

import (
	"context"
	"strconv"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/network"
	"github.com/lerpath/lerpath/solver/pause"
)

// City returns a hilly town of roughly side × side junctions, with a grid
// downtown, winding suburbs, diagonal avenues, parks, a lake, and a river with
// few bridges. Each street is two edges, weighted by the metres travelled and
// the metres climbed. Positions are in metres too. The source and the target
// are on opposite sides of town. The side is at least 16.
func City(ctx context.Context, side int, seed uint64) (*network.Network, error) {
	if err := inRange("the side of a city", side, 16, MaxSide); err != nil {
		return nil, err
	}
	size := int64(side) * 4 / 3 // the town fills only a part of its square
	c := &city{rng: dice(seed), plots: make([]plot, size*size)}
	c.terrain = newTerrain(size, &c.rng)
	for _, stage := range []func(point){c.survey, c.pave, c.bridge} {
		if err := c.eachPlot(ctx, stage); err != nil {
			return nil, err
		}
	}
	return c.network(ctx)
}

type city struct {
	*terrain
	rng     dice
	plots   []plot
	streets [][2]int32 // between plots
}

type plot struct {
	land, river bool
	suburbia    int16
	// Plots that streets connect form a tree, whose root counts them.
	parent, count int32
}

func (c *city) index(p point) int32 { return int32(p.y*c.size + p.x) }

func (c *city) plot(p point) plot {
	if min(p.x, p.y) < 0 || max(p.x, p.y) >= c.size {
		return plot{}
	}
	return c.plots[c.index(p)]
}

func (c *city) eachPlot(ctx context.Context, visit func(point)) error {
	for y := range c.size {
		if err := pause.Check(ctx); err != nil {
			return err
		}
		for x := range c.size {
			visit(point{x, y})
		}
	}
	return nil
}

func (c *city) survey(p point) {
	remoteness := c.remoteness(p)
	inTown, river := remoteness < one, c.inRiver(p)
	c.plots[c.index(p)] = plot{
		land:     inTown && !river && !c.inLakeOrPark(p),
		river:    river,
		suburbia: int16(c.suburbia(p, remoteness)),
		parent:   c.index(p), count: 1,
	}
}

var (
	east, north          = point{1, 0}, point{0, 1}
	northEast, northWest = point{1, 1}, point{-1, 1}
)

// mainRoadGap is the number of blocks from one main road to the next.
const mainRoadGap = 12

// onMainRoad reports whether a main road or an avenue leaves p in a direction.
func (c *city) onMainRoad(p, direction point) bool {
	x, y := p.x-c.centre.x, p.y-c.centre.y
	switch direction {
	case east:
		return y%mainRoadGap == 0
	case north:
		return x%mainRoadGap == 0
	case northEast:
		return (x-y)%(6*mainRoadGap) == 0
	}
	return (x+y)%(6*mainRoadGap) == 0
}

// pave lays the streets from p to its neighbours. Main roads are unbroken.
// Side streets are left out now and then downtown, and often in the suburbs.
func (c *city) pave(p point) {
	for _, direction := range [...]point{east, north, northEast, northWest} {
		q := p.plus(direction)
		if !c.plot(p).land || !c.plot(q).land {
			continue
		}
		sideStreet := direction == east || direction == north
		if c.onMainRoad(p, direction) || sideStreet && c.rng.roll(0, one) > one/14+int64(c.plot(p).suburbia)*3/10 {
			c.connect(p, q)
		}
	}
}

// bridge carries every third main road north across the river.
func (c *city) bridge(p point) {
	q := p.plus(north)
	if (p.x-c.centre.x)%(3*mainRoadGap) != 0 || !c.plot(p).land || !c.plot(q).river {
		return
	}
	for c.plot(q).river {
		q = q.plus(north)
	}
	if c.plot(q).land {
		c.connect(p, q)
	}
}

func (c *city) connect(p, q point) {
	c.streets = append(c.streets, [2]int32{c.index(p), c.index(q)})
	if a, b := c.root(c.index(p)), c.root(c.index(q)); a != b {
		c.plots[b].parent = a
		c.plots[a].count += c.plots[b].count
	}
}

func (c *city) root(i int32) int32 {
	for c.plots[i].parent != i {
		c.plots[i].parent = c.plots[c.plots[i].parent].parent
		i = c.plots[i].parent
	}
	return i
}

// wander keeps main roads straighter than the streets around them.
func (c *city) wander(p point) int64 {
	wander := one/6 + int64(c.plot(p).suburbia)*5/6
	for _, direction := range [...]point{east, north, northEast, northWest} {
		if c.onMainRoad(p, direction) {
			return wander / 3
		}
	}
	return wander
}

// network returns the largest connected part of the city.
func (c *city) network(ctx context.Context) (*network.Network, error) {
	var largest int32
	for i, p := range c.plots {
		if p.count > c.plots[largest].count {
			largest = int32(i)
		}
	}
	var d draft
	var plots, positions []point
	var heights []int64
	nodes := make([]int, len(c.plots))
	err := c.eachPlot(ctx, func(p point) {
		if c.root(c.index(p)) == largest {
			at := c.position(p, c.wander(p))
			nodes[c.index(p)] = d.placeNumbered(at)
			plots, positions, heights = append(plots, p), append(positions, at), append(heights, c.height(p))
		}
	})
	if err != nil {
		return nil, err
	}
	for i, street := range c.streets {
		if i%1024 == 0 && pause.Check(ctx) != nil {
			return nil, ctx.Err()
		}
		if c.root(street[0]) == largest {
			a, b := nodes[street[0]], nodes[street[1]]
			metres := solver.Int(uint64(max(1, positions[a].distance(positions[b]))))
			d.Add(solver.Edge{From: a, To: b, W0: metres, W1: climb(heights[b] - heights[a])})
			d.Add(solver.Edge{From: b, To: a, W0: metres, W1: climb(heights[a] - heights[b])})
		}
	}
	source := nearest(plots, point{c.size / 4, c.size * 4 / 5})
	target := nearest(plots, point{c.size * 3 / 4, c.size / 5})
	return d.finish(ctx, source, target, [2]string{"metres", "climb"})
}

// climb returns the metres of a rise in decimetres. A descent is free.
func climb(rise int64) solver.Weight {
	w, _ := solver.ParseWeight(strconv.FormatInt(max(0, rise), 10) + "e-1") // always a number
	return w
}
