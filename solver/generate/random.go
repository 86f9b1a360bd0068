package generate

import (
	"cmp"
	"context"
	"slices"

	"github.com/lerpath/lerpath/solver/network"
	"github.com/lerpath/lerpath/solver/pause"
)

// MaxRandomNodes is the most nodes that [Random] makes.
const MaxRandomNodes = 500

// Random returns a graph that is fit to be drawn. Its nodes are spread over the
// plane, about 100 apart, from the source "s" on the left to the target "t" on
// the right. Its edges join near nodes from left to right, and their weights,
// from 1 to 9, pull against each other.
//
// There must be at least 2 nodes, and from nodes − 1 edges up to one for each
// pair of nodes.
func Random(ctx context.Context, nodes, edges int, seed uint64) (*network.Network, error) {
	if err := inRange("the number of nodes", nodes, 2, MaxRandomNodes); err != nil {
		return nil, err
	}
	if err := inRange("the number of edges", edges, nodes-1, nodes*(nodes-1)/2); err != nil {
		return nil, err
	}
	rng := dice(seed)
	points := scatter(nodes, &rng)
	var d draft
	d.place("s", points[0])
	for _, p := range points[1 : nodes-1] {
		d.placeNumbered(p)
	}
	d.place("t", points[nodes-1])

	pairs, err := nearPairs(ctx, points, edges)
	if err != nil {
		return nil, err
	}
	for _, p := range pairs {
		w0 := rng.roll(1, 9)
		d.join(p.from, p.to, w0, clamp(10-w0+rng.roll(-2, 2), 1, 9))
	}
	return d.finish(ctx, 0, nodes-1, [2]string{"time", "cost"})
}

// scatter returns n points from left to right. Each inner one is the loneliest
// of several tries, which spreads them evenly without lining them up.
func scatter(n int, rng *dice) []point {
	const tries, step = 12, 10
	height := int64(1)
	for 3*height*height < 2*100*int64(n) {
		height++
	}
	width := height * 3 / 2
	points := []point{{0, height / 2 * step}, {(width + 10) * step, height / 2 * step}}
	for len(points) < n {
		var best point
		bestGap := int64(-1)
		for range tries {
			p := point{rng.roll(5, width+5) * step, rng.roll(0, height) * step}
			gap := p.distanceSquared(points[0])
			for _, q := range points {
				gap = min(gap, p.distanceSquared(q))
			}
			if gap > bestGap {
				best, bestGap = p, gap
			}
		}
		points = append(points, best)
	}
	slices.SortFunc(points, func(p, q point) int { return cmp.Or(cmp.Compare(p.x, q.x), cmp.Compare(p.y, q.y)) })
	return points
}

type pair struct{ from, to int }

func comparePairs(p, q pair) int { return cmp.Or(cmp.Compare(p.from, q.from), cmp.Compare(p.to, q.to)) }

// nearPairs chooses n pairs of points. First each point gets a way in from the
// nearest on its left, so that the first reaches all; then a way on to the
// nearest on its right; then the shortest pairs that are left follow.
func nearPairs(ctx context.Context, points []point, n int) ([]pair, error) {
	length := func(p pair) int64 { return points[p.from].distanceSquared(points[p.to]) }
	byLength := func(p, q pair) int { return cmp.Or(cmp.Compare(length(p), length(q)), comparePairs(p, q)) }

	var chosen []pair
	taken := make([]bool, len(points)*len(points))
	choose := func(p pair) {
		if i := p.from*len(points) + p.to; len(chosen) < n && !taken[i] {
			taken[i], chosen = true, append(chosen, p)
		}
	}
	for to := 1; to < len(points); to++ {
		choose(pair{nearest(points[:to], points[to]), to})
	}
	for from := range len(points) - 1 {
		choose(pair{from, from + 1 + nearest(points[from+1:], points[from])})
	}
	// Ring by ring, so that far pairs are not sorted unless they are needed.
	for radius := int64(100); len(chosen) < n; radius += 100 {
		if err := pause.Check(ctx); err != nil {
			return nil, err
		}
		var ring []pair
		for from := range points {
			for to := from + 1; to < len(points); to++ {
				if p := (pair{from, to}); length(p) < radius*radius && !taken[from*len(points)+to] {
					ring = append(ring, p)
				}
			}
		}
		slices.SortFunc(ring, byLength)
		for _, p := range ring {
			choose(p)
		}
	}
	slices.SortFunc(chosen, comparePairs)
	return chosen, nil
}

// nearest returns the index of the first of the points nearest to p.
func nearest(points []point, p point) int {
	best := 0
	for i, q := range points {
		if p.distanceSquared(q) < p.distanceSquared(points[best]) {
			best = i
		}
	}
	return best
}
