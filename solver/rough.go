package solver

import (
	"math"
	"math/big"
	"math/bits"
	"slices"
)

// The pruning margin
//
// The corridor search does nearly all its work in floating point, yet its
// answers are exact, because rough numbers are put to one use only: to show
// that a path is too dear to matter. That takes a lower bound on the path's
// cost and an upper bound on the cost to beat. Lower bounds are sums of rough
// weights. Upper bounds are never summed in floating point: each is the exact
// cost of a real path, converted once and raised by the margin. So a rough
// weight may be as much too small as it likes, but only slightly too large.
//
// That is what makes weights of any magnitude safe. Each of the two columns of
// weights is scaled by a power of two that brings its median near 1. A weight
// that is then above 2¹⁰⁰ is lowered to that, and one below 2⁻¹⁰⁰ to zero. The
// search prunes less around such weights, and exact arithmetic does more.
//
// Claim. Split a simple path of exact cost C anywhere, and add up its two parts
// as the search does. The result is below ceiling(C) = C·(1 + 2⁻²²) + 2⁻¹²⁰,
// with room to spare for a few more operations on numbers of that size.
//
// Proof. All terms are non-negative, so nothing cancels and relative errors add
// up. Rounding a weight to float32 costs 2⁻²⁴. Storing a distance as float32
// costs another 2⁻²⁴, once, since stored distances only bound the next search
// and are never added into its own. A simple path has fewer than MaxNodes < 2²⁵
// edges, so its float64 additions cost 2⁻²⁸ in all. The coefficients of a roughMix
// and of an interpolation come from exact integers, subtracted before they are
// rounded, and with their products cost under 2⁻⁴⁸. That is less than 2⁻²² by
// more than 2⁻²⁴. Sums stay below 2¹²⁶, so nothing overflows. Underflow loses at
// most 2⁻¹⁴⁹ in a stored distance and far less elsewhere, and coefficients are
// at most 2, so 2⁻¹²⁰ covers it. Fused multiply-add only removes roundings, and
// a mark only rounds down. ∎
const (
	relativeMargin = 0x1p-22
	absoluteMargin = 0x1p-120

	leastRough = 0x1p-100
	mostRough  = 0x1p+100
	beyondSums = 0x1p+200 // stands for anything larger, to keep infinities out
)

// A roughColumn turns the graph's weights 0, or its weights 1, into rough ones.
type roughColumn struct {
	shift int       // a rough weight is the integer weight over 2^shift
	units []float64 // the graph's units, over 2^shift
}

func newRoughColumn(g *Graph, which int) roughColumn {
	const samples = 101
	sample := make([]int, 0, samples) // of binary exponents
	// Only weights above zero count, and they may be few and far between.
	stride := g.edges.len/samples + 1
	for i := 0; i < g.edges.len; i++ {
		e := g.edges.at(i)
		if e.closed() || e.zero(which) {
			continue
		}
		unit, unitExp := split(g.numbers.units[e.scale[which].index()])
		_, exp := math.Frexp(unit * g.numbers.numerator(e, which).float())
		sample = append(sample, exp+unitExp)
		i += stride - 1
	}
	slices.Sort(sample)

	c := roughColumn{units: make([]float64, len(g.numbers.units))}
	if len(sample) > 0 {
		c.shift = sample[len(sample)/2]
	}
	for i, unit := range g.numbers.units {
		c.units[i] = scaled(unit, c.shift)
	}
	return c
}

func (g *Graph) roughWeight(e *edgeRecord, which int) float32 {
	w := g.numbers.numerator(e, which).float() * g.rough[which].units[e.scale[which].index()]
	if w < leastRough {
		return 0
	}
	if w > mostRough {
		return mostRough
	}
	return float32(w)
}

// A roughMix gives the weights at one λ in floating point: the rough cost of a
// path is about at.of(its costs) over 2^shift.
type roughMix struct {
	at      mix
	shift   int
	c0, c1  float64 // the larger is from 1/2 to 1
	typical float64 // about the rough cost of most edges
}

func (g *Graph) roughMix(at mix) roughMix {
	l := roughMix{at: at, shift: math.MinInt, typical: 1}
	for which, part := range at {
		if part.Sign() > 0 {
			l.shift = max(l.shift, part.BitLen()+g.rough[which].shift)
		}
	}
	l.c0 = scaled(at[0], l.shift-g.rough[0].shift)
	l.c1 = scaled(at[1], l.shift-g.rough[1].shift)
	return l
}

// ceiling returns a number above the rough cost of every simple path that costs
// no more than a path with these two costs.
func (l *roughMix) ceiling(cost [2]*big.Int) float64 {
	return scaled(l.at.of(cost), l.shift)*(1+relativeMargin) + absoluteMargin
}

// between returns the x and y for which a path's cost at l is x times its
// cost at a plus y times its cost at b. l must lie between the two.
func (l *roughMix) between(a, b *roughMix) (x, y float64) {
	whole, wholeExp := split(cross(a.at, b.at))
	x = scaled(cross(l.at, b.at), wholeExp+l.shift-a.shift) / whole
	y = scaled(cross(a.at, l.at), wholeExp+l.shift-b.shift) / whole
	return x, y
}

// scaled returns x over 2^shift, or beyondSums if that is less.
func scaled(x *big.Int, shift int) float64 {
	fraction, exp := split(x)
	return min(math.Ldexp(fraction, exp-shift), beyondSums)
}

// split returns x as fraction·2^exp, however large x is.
func split(x *big.Int) (fraction float64, exp int) {
	words := x.Bits()
	dropped := max(0, len(words)-3)
	for _, word := range slices.Backward(words[dropped:]) {
		fraction = fraction*(1<<bits.UintSize) + float64(word)
	}
	fraction, exp = math.Frexp(fraction)
	return fraction, exp + dropped*bits.UintSize
}
