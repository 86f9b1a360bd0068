package generate

import (
	"context"

	"github.com/lerpath/lerpath/solver/network"
	"github.com/lerpath/lerpath/solver/pause"
)

// MaxSide is the largest side of a [Grid], an [OpposedGrid] or a [City].
const MaxSide = 1000

// Grid returns side × side nodes, from corner to opposite corner. Each has an
// edge to each of its four neighbours, with both weights uniform in 1…1000.
// The side is at least 2.
func Grid(ctx context.Context, side int, seed uint64) (*network.Network, error) {
	d := dice(seed)
	return grid(ctx, side, func() (w0, w1 int64) {
		return d.roll(1, 1000), d.roll(1, 1000)
	})
}

// OpposedGrid is a [Grid] whose weights pull against each other, which gives
// many segments: w1 = max(1, 1001 − w0 + u), with u uniform in −100…100.
func OpposedGrid(ctx context.Context, side int, seed uint64) (*network.Network, error) {
	d := dice(seed)
	return grid(ctx, side, func() (w0, w1 int64) {
		w0 = d.roll(1, 1000)
		return w0, max(1, 1001-w0+d.roll(-100, 100))
	})
}

func grid(ctx context.Context, side int, weights func() (w0, w1 int64)) (*network.Network, error) {
	if err := inRange("the side of a grid", side, 2, MaxSide); err != nil {
		return nil, err
	}
	const spacing = 100
	d := draft{network.Builder{Points: make([]network.Point, 0, side*side)}}
	joinBothWays := func(a, b int) {
		w0, w1 := weights()
		d.join(a, b, w0, w1)
		w0, w1 = weights()
		d.join(b, a, w0, w1)
	}
	for y := range side {
		if err := pause.Check(ctx); err != nil {
			return nil, err
		}
		for x := range side {
			node := d.placeNumbered(point{int64(x) * spacing, int64(y) * spacing})
			if x > 0 {
				joinBothWays(node-1, node)
			}
			if y > 0 {
				joinBothWays(node-side, node)
			}
		}
	}
	return d.finish(ctx, 0, side*side-1, [2]string{"time", "cost"})
}
