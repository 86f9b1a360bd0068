package solver

import "math/big"

// shortestAt1 reports whether r is sure to be shortest at λ = 1, where a sweep
// through l has found the distance dist. A cheaper path would be cheaper by at
// least the grain, which even a rough distance can often rule out. r must not be
// free there.
func (g *Graph) shortestAt1(r route, l *lens, dist float64) bool {
	cheaper := [2]*big.Int{r.cost[0], new(big.Int).Sub(r.cost[1], g.grain)}
	return dist > l.ceiling(cheaper)
}

// findGrain returns a common divisor of the weights 1, as an integer over the
// graph's denominator.
func (g *Graph) findGrain(pace *pacer) (*big.Int, error) {
	byScale := make([]uint64, len(g.numbers.scales))
	err := g.eachUsable(pace, func(_ int32, e *edgeRecord) {
		c, word := e.class[1], e.word[1]
		if c&longClass != 0 {
			word = 1
		}
		for gcd := &byScale[c.scale()]; word != 0 && *gcd != 1; {
			*gcd, word = word, *gcd%word
		}
	})
	grain, term := new(big.Int), new(big.Int)
	for scale := 0; scale < len(byScale) && err == nil; scale++ {
		grain.GCD(nil, nil, grain, term.Mul(term.SetUint64(byScale[scale]), g.numbers.units[scale]))
		err = pace.spend(g.numbers.gcdWork())
	}
	return grain, err
}
