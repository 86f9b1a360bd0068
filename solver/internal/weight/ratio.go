package weight

import (
	"math"

	"github.com/lerpath/lerpath/solver"
)

// A ratio finds out whether the two weights of all open edges are in one proportion.
// Floating point serves, since all that comes of it is a note.
type ratio struct {
	edges              int
	unequal, disproved bool
	// first holds the first weights that are not both zero.
	first [2]float64
}

// add takes an edge's weights.
func (r *ratio) add(w0, w1 solver.Weight) {
	const tolerance = 1e-13 // a formula's rounding, and no more
	if r.disproved || w0.Closed() || w1.Closed() {
		return
	}
	r.edges++
	if r.unequal = r.unequal || w0 != w1; !r.unequal && r.first[0] != 0 {
		return
	}
	x, y := w0.Float64(), w1.Float64()
	if r.first == [2]float64{} {
		r.first = [2]float64{x, y}
	}
	a, b := x*r.first[1], y*r.first[0]
	r.disproved = !(math.Abs(a-b) <= tolerance*a) // also by NaN, after an overflow
}

// note returns a sentence for the user, or "" if the weights differ as they should.
func (r *ratio) note() string {
	const consequence = " on every edge, so there is no trade-off: one route is best for every λ."
	switch {
	case r.disproved || r.edges < 2:
		return ""
	case !r.unequal:
		return "The two weights are equal" + consequence
	case r.first[0] == 0:
		return "The first weight is 0" + consequence
	case r.first[1] == 0:
		return "The second weight is 0" + consequence
	}
	return "The two weights are proportional" + consequence
}
