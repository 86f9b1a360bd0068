package layout

import (
	"context"
	"math"

	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/solver/network"
)

// Small arranges a graph that is drawn node by node, with the source to the left of the
// target, at whole-number positions that are well apart.
func Small(n *network.Network) []network.Point {
	g := n.Graph
	if g.NumNodes() == 0 {
		return nil
	}
	source, _ := g.Node(n.Source)
	source = max(source, 0)
	target, ok := g.Node(n.Target)
	if !ok {
		target = source
	}
	e := newEmbedding(context.Background(), g, equalLengths, func(float64) {})
	if groups := columns(g, source, target); groups != nil {
		e.stack(groups)
	} else {
		e.place()
		e.fill(source, target)
	}
	positions := make([]network.Point, len(e.points))
	for node, p := range e.points {
		positions[node] = network.Point{X: math.Round(p.X * 20), Y: math.Round(p.Y * -20)}
	}
	return positions
}

// fill stretches the points over a box of about a pane's shape, with a unit of area for
// each, and evens them out.
func (e *embedding) fill(source, target int) {
	const paneShape = 0.8 // height over width
	extent := figure.Around(e.points[0], figure.Point{})
	for _, p := range e.points {
		extent = extent.Including(p)
	}
	size, count := extent.Grow(0.5).Size(), float64(len(e.points))
	shape := min(paneShape, max(2*size.Y/size.X, count/100))
	box := figure.Pt(math.Sqrt(count/shape), math.Sqrt(count*shape))
	middle, along := extent.Center(), e.points[target].Sub(e.points[source])
	scale := figure.Pt(math.Copysign(box.X/size.X, along.X), math.Copysign(box.Y/size.Y, along.Y))
	for node, p := range e.points {
		p = p.Sub(middle)
		e.points[node] = figure.Pt(p.X*scale.X, p.Y*scale.Y).Add(box.Times(0.5))
	}
	// A few nodes have room as they are, and would only lose their symmetry.
	for range min(10, len(e.points)/4-1) {
		evenOut(e.points, box)
		separate(e.points)
	}
	for range 10 {
		separate(e.points)
	}
}

// evenOut is a step of Lloyd's algorithm: each point moves to the middle of the part of
// the box that is nearest to it.
func evenOut(points []figure.Point, box figure.Point) {
	const step = 0.3
	sums, counts := make([]figure.Point, len(points)), make([]float64, len(points))
	for x := step / 2; x < box.X; x += step {
		for y := step / 2; y < box.Y; y += step {
			nearest, least := 0, math.Inf(1)
			for i, p := range points {
				if d := (p.X-x)*(p.X-x) + (p.Y-y)*(p.Y-y); d < least {
					nearest, least = i, d
				}
			}
			sums[nearest] = sums[nearest].Add(figure.Pt(x, y))
			counts[nearest]++
		}
	}
	for i, count := range counts {
		if count > 0 {
			points[i] = sums[i].Times(1 / count)
		}
	}
}

// separate pushes apart the points that are too close.
func separate(points []figure.Point) {
	const gap = 0.75
	for i := range points {
		for j := range i {
			if offset := points[i].Sub(points[j]); offset.Dot(offset) < gap*gap {
				push := offset.Unit().Times((gap - offset.Length()) / 2)
				points[i], points[j] = points[i].Add(push), points[j].Sub(push)
			}
		}
	}
}
