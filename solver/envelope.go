package solver

import (
	"math/big"
	"sort"
)

// A Line is the cost of a path as a function of λ: Cost0 at 0 and Cost1 at 1.
type Line struct {
	Cost0, Cost1 *big.Rat
}

// At returns the cost at λ.
func (l Line) At(lambda *big.Rat) *big.Rat {
	cost := l.Slope()
	return cost.Add(cost.Mul(cost, lambda), l.Cost0)
}

// Slope returns Cost1 − Cost0.
func (l Line) Slope() *big.Rat { return new(big.Rat).Sub(l.Cost1, l.Cost0) }

// A Path is a sequence of edges, with its line. Edges holds their positions,
// and Nodes the nodes passed, both ends included.
type Path struct {
	Line
	Nodes, Edges []int
}

// A Segment is a maximal interval of λ, of positive length, with a path that is
// shortest throughout. Of the paths with that line it is the one with the
// fewest edges, and of those the one whose first differing edge has the
// earliest position.
type Segment struct {
	From, To *big.Rat
	Path
}

// An Envelope is the lower envelope of the lines of all paths from a source to
// a target. Its segments cover [0, 1] in order, or there are none because the
// target is unreachable.
type Envelope struct {
	Segments []Segment
}

// Index returns the index of the segment that holds λ, by binary search: at a
// breakpoint the one that starts there, and at 1 the last. It returns -1 if
// there are no segments, or if λ is nil or outside [0, 1].
func (e Envelope) Index(lambda *big.Rat) int {
	k := len(e.Segments)
	if k == 0 || lambda == nil || lambda.Cmp(e.Segments[k-1].To) > 0 {
		return -1
	}
	return sort.Search(k, func(i int) bool { return e.Segments[i].From.Cmp(lambda) > 0 }) - 1
}

// At returns the segment that [Envelope.Index] finds, if it finds one.
func (e Envelope) At(lambda *big.Rat) (Segment, bool) {
	if i := e.Index(lambda); i >= 0 {
		return e.Segments[i], true
	}
	return Segment{}, false
}
