package generate

import "math/bits"

// A point has 64-bit coordinates, so that 32-bit platforms compute the same.
type point struct{ x, y int64 }

func (p point) plus(q point) point { return point{p.x + q.x, p.y + q.y} }

func (p point) distanceSquared(q point) int64 {
	return (p.x-q.x)*(p.x-q.x) + (p.y-q.y)*(p.y-q.y)
}

// distance rounds down, by Newton's method from above.
func (p point) distance(q point) int64 {
	square := p.distanceSquared(q)
	root := int64(1) << ((bits.Len64(uint64(square)) + 1) / 2)
	for root*root > square {
		root = (root + square/root) / 2
	}
	return root
}

func abs(n int64) int64 { return max(n, -n) }

func clamp(n, least, most int64) int64 { return min(max(n, least), most) }
