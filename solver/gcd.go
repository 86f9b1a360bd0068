package solver

import "math/big"

// leastOn reports whether r is sure to be least on one weight, on which a sweep
// at l has found the distance dist. A cheaper path would be cheaper by at
// least the weight's GCD, which even a rough distance can often rule out. r must
// not be free on that weight.
func (g *Graph) leastOn(which int, r route, l *roughMix, dist float64) bool {
	cheaper := r.cost
	cheaper[which] = new(big.Int).Sub(r.cost[which], g.gcd[which])
	return dist > l.ceiling(cheaper)
}

// hasTinyGCD reports whether the GCD of a weight is so small beside a typical
// edge's that leastOn will fail on all but short paths.
func (g *Graph) hasTinyGCD(which int) bool {
	return scaled(g.gcd[which], g.rough[which].shift) < 64*relativeMargin
}

// findGCD returns a common divisor of the weights 0, or of the weights 1, as
// an integer over the graph's denominator.
func (g *Graph) findGCD(which int, pace *pacer) (*big.Int, error) {
	// The GCDs of each scale's short and long numerators. Most soon reach 1.
	short, long := make([]uint64, len(g.numbers.scales)), make([]big.Int, len(g.numbers.scales))
	term := new(big.Int)
	err := g.eachUsable(pace, func(_ int32, e *edgeRecord) {
		c, word := e.scale[which], e.word[which]
		if c&longFlag == 0 {
			for gcd := &short[c]; word != 0 && *gcd != 1; {
				*gcd, word = word, *gcd%word
			}
		} else if gcd := &long[c.index()]; gcd.BitLen() != 1 {
			gcd.GCD(nil, nil, gcd, g.numbers.numerator(e, which).toBig(term))
			pace.work += bigWork
		}
	})
	common := new(big.Int)
	for scale := 0; scale < len(short) && err == nil; scale++ {
		term.GCD(nil, nil, term.SetUint64(short[scale]), &long[scale])
		common.GCD(nil, nil, common, term.Mul(term, g.numbers.units[scale]))
		err = pace.spend(g.numbers.gcdWork())
	}
	return common, err
}
