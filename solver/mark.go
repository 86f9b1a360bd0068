package solver

import "math"

// A mark is what a sweep knows of a node, in one word: the bits of a rough
// distance, whose last two are given up to flags. Distances are never negative,
// so marks compare as integers the way their distances do, and the inner loop
// can choose between two of them by masking instead of branching.
type mark int64

const (
	idle      mark = 1 << iota // the node is not waiting to be scanned
	unscanned                  // it has not been scanned in this sweep
	flags     = idle | unscanned

	// barred marks a node outside the corridor. No path improves on it.
	barred = flags
)

// everywhere is a radius that no sweep reaches.
var everywhere = markAt(beyondSums)

// markAt rounds dist down. Its flags are clear.
func markAt(dist float64) mark { return mark(math.Float64bits(dist)) &^ flags }

// allowing returns the mark of a node that only a path below dist may reach.
func allowing(dist float64) mark { return max(markAt(dist), 0) | flags }

func (m mark) dist() float64 { return math.Float64frombits(uint64(m &^ flags)) }

// reached tells, once a sweep is over, whether dist is that of a path.
func (m mark) reached() bool { return m&unscanned == 0 }

// below returns all ones if m < other, and otherwise 0.
func (m mark) below(other mark) mark { return (m - other) >> 63 }
