package solver

import (
	"math"
	"math/big"
)

// tilted returns a mix near one end, at which a typical edge's other
// weight counts for 2^−tiltBits of this one. That is too little to change the
// route as a rule, and still well above the margin.
func (g *Graph) tilted(which int) roughMix {
	const tiltBits = 16
	shift, one := tiltBits+g.rough[1-which].shift-g.rough[which].shift, big.NewInt(1)
	var at mix
	at[which] = new(big.Int).Lsh(one, uint(max(shift, 0)))
	at[1-which] = new(big.Int).Lsh(one, uint(max(-shift, 0)))
	l := g.roughMix(at)
	l.typical = math.Ldexp(1, -tiltBits)
	return l
}

// isMostlyFree reports whether, from most of a few nodes, half the graph
// can be reached along edges on which one weight is zero. Counting those edges
// would not do: half of all streets climb no metres, yet few paths tie on that.
func (g *Graph) isMostlyFree(which int, pace *pacer) (bool, error) {
	const samples = 5
	n, far := g.NumNodes(), 0
	seenBy, found := make([]uint8, n), []int32(nil)
	for sample := uint8(1); sample <= samples && n > 0; sample++ {
		start := int32(n * int(sample) / (samples + 1))
		seenBy[start], found = sample, append(found[:0], start)
		for next := 0; next < len(found) && len(found) <= n/2; next++ {
			arcs := g.out.of(found[next])
			for _, a := range arcs {
				if [2]float32{a.w0, a.w1}[which] == 0 && seenBy[a.node] != sample {
					seenBy[a.node], found = sample, append(found, a.node)
				}
			}
			if err := pace.spend(2 + len(arcs)); err != nil {
				return false, err
			}
		}
		if len(found) > max(n/2, 1) {
			far++
		}
	}
	return far > samples/2, nil
}
