package layout

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/network"
	"github.com/lerpath/lerpath/solver/pause"
)

// Map returns a position for every node of a graph of any size, with heavier edges
// longer. It reports the share of the work that is done, and its error is that of ctx.
func Map(ctx context.Context, g *solver.Graph, progress func(done float64)) ([]network.Point, error) {
	e := newEmbedding(ctx, g, lengthsOf(g), progress)
	if e.place(); e.err != nil {
		return nil, e.err
	}
	positions := make([]network.Point, len(e.points))
	for node, p := range e.points {
		positions[node] = network.Point(p)
	}
	return positions, nil
}

// An embedding is a graph without directions, and the places of its nodes so far.
type embedding struct {
	// arcs[first[node]:first[node+1]] lead to a node's neighbours.
	first  []int32
	arcs   []arc
	points []figure.Point
	// reached lists the nodes of the last search, nearest first. The others are
	// infinitely far.
	reached []int32
	far     []float32
	queue   queue
	// The effort that the graph's size allows.
	pivots, sweeps int

	ctx      context.Context
	err      error
	progress func(float64)
	// Work counts visits to nodes and edges.
	work, nextPoll, allWork int
}

func newEmbedding(ctx context.Context, g *solver.Graph, length func(edge int) float32, progress func(float64)) *embedding {
	nodes := g.NumNodes()
	e := &embedding{
		first: make([]int32, nodes+2), points: make([]figure.Point, nodes), far: slices.Repeat([]float32{unreached}, nodes),
		ctx: ctx, progress: progress,
	}
	e.pivots = max(12, min(24, 2_000_000/(nodes+1)))
	if nodes <= 200 {
		e.pivots = nodes
	}
	e.sweeps = max(2, min(60, 2_000_000/(nodes*e.pivots+1)))
	e.allWork = 2*g.NumEdges() + nodes*(e.pivots+e.sweeps+4)
	e.join(g, length)
	return e
}

// spend counts work, and reports whether to go on.
func (e *embedding) spend(work int) bool {
	if e.work += work; e.work >= e.nextPoll && e.err == nil {
		e.progress(min(1, float64(e.work)/float64(e.allWork+1)))
		e.err, e.nextPoll = pause.Check(e.ctx), e.work+1024
	}
	return e.err == nil
}

// place lays out each component, and then sets them side by side.
func (e *embedding) place() {
	var parts []part
	placed := make([]bool, len(e.points))
	for start := int32(0); int(start) < len(placed) && e.err == nil; start++ {
		if placed[start] {
			continue
		}
		e.search(start)
		c := component{embedding: e, nodes: slices.Clone(e.reached)}
		for _, node := range c.nodes {
			placed[node] = true
		}
		c.measure(min(e.pivots, len(c.nodes)))
		c.project()
		c.relax(e.sweeps)
		parts = append(parts, part{c.nodes, e.square(c.nodes)})
	}
	if e.err == nil {
		e.pack(parts)
	}
}

// A part is a component that has been laid out from the origin, and its size.
type part struct {
	nodes []int32
	size  figure.Point
}

// square turns nodes so that they take the least room in a pane, moves their corner to
// the origin, and returns their size.
func (e *embedding) square(nodes []int32) figure.Point {
	const turns = 36
	turn := func(node int32, along figure.Point) figure.Point {
		return figure.Pt(e.points[node].Dot(along), e.points[node].Dot(along.Normal()))
	}
	box := func(along figure.Point, step int) figure.Rect {
		r := figure.Around(turn(nodes[0], along), figure.Point{})
		for i := 0; i < len(nodes); i += step {
			r = r.Including(turn(nodes[i], along))
		}
		return r
	}
	best, least := direction(0), math.Inf(1)
	for i := range turns {
		along := direction(math.Pi * float64(i) / turns)
		if size := box(along, 1+len(nodes)/1000).Size(); size.X >= size.Y && (size.X+1)*(size.Y+1) < least {
			best, least = along, (size.X+1)*(size.Y+1)
		}
	}
	r := box(best, 1)
	for _, node := range nodes {
		e.points[node] = turn(node, best).Sub(r.Min)
	}
	return r.Size()
}

// pack sets the parts in rows, the tallest first.
func (e *embedding) pack(parts []part) {
	const gap = 1
	slices.SortStableFunc(parts, func(a, b part) int { return cmp.Compare(b.size.Y, a.size.Y) })
	width, area := 0.0, 0.0
	for _, p := range parts {
		width, area = max(width, p.size.X), area+(p.size.X+gap)*(p.size.Y+gap)
	}
	width = max(width, math.Sqrt(area))
	var at figure.Point
	height := 0.0
	for _, p := range parts {
		if at.X > 0 && at.X+p.size.X > width {
			at, height = figure.Pt(0, at.Y-height-gap), 0
		}
		for _, node := range p.nodes {
			e.points[node] = figure.Pt(at.X+e.points[node].X, at.Y-e.points[node].Y)
		}
		at.X, height = at.X+p.size.X+gap, max(height, p.size.Y)
	}
}
