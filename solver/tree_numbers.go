package solver

import (
	"math"
	"math/big"
	"math/bits"
)

// A pair is two wides of one width, end to end: the two costs of a path, or the
// two parts of a mix. Pairs add and subtract as single integers, modulo their
// size. A borrow from the second half is repaid as soon as the first half is a
// cost again, so the difference of two paths' costs needs no sign.
type pair []uint64

func (p pair) half(which int) wide { return wide(p[which*len(p)/2:][:len(p)/2]) }

func (p pair) toBig() [2]*big.Int {
	return [2]*big.Int{p.half(0).toBig(new(big.Int)), p.half(1).toBig(new(big.Int))}
}

func (p pair) add(x pair) {
	var carry uint64
	for i := range p {
		p[i], carry = bits.Add64(p[i], x[i], carry)
	}
}

// setDifference sets z to x − y, modulo their common size.
func setDifference(z, x, y []uint64) {
	var borrow uint64
	for i := range z {
		z[i], borrow = bits.Sub64(x[i], y[i], borrow)
	}
}

// A pairList holds pairs of one size in a flat array.
type pairList struct {
	size  int // of a pair, in words
	words []uint64
}

func (l *pairList) len() int { return len(l.words) / l.size }

func (l *pairList) at(i int32) pair { return l.words[int(i)*l.size:][:l.size] }

// push appends a copy of p, and returns its index.
func (l *pairList) push(p pair) int32 {
	l.words = append(l.words, p...)
	return int32(l.len() - 1)
}

// wordWeights adds the weights of edges to pairs, at a width that holds the cost
// of any simple path and one more edge.
type wordWeights struct {
	numbers *numbers
	width   int
	units   []uint64 // a wide for each scale
}

func newWordWeights(g *Graph) wordWeights {
	width := wordsFor(max(g.total[0].BitLen(), g.total[1].BitLen()) + 1)
	w := wordWeights{&g.numbers, width, make([]uint64, width*len(g.numbers.units))}
	for scale, unit := range g.numbers.units {
		if unit.BitLen() <= 64*width { // or else no open edge has any of it
			wide(w.units[scale*width:][:width]).setBig(unit)
		}
	}
	return w
}

func (w *wordWeights) newPair() pair { return make(pair, 2*w.width) }

func (w *wordWeights) addEdge(cost pair, e *edgeRecord) {
	if w.width == 1 && (e.scale[0]|e.scale[1])&longFlag == 0 {
		cost[0] += w.units[e.scale[0]] * e.word[0]
		cost[1] += w.units[e.scale[1]] * e.word[1]
		return
	}
	for which, c := range e.scale {
		cost.half(which).addProduct(w.units[c.index()*w.width:][:w.width], w.numbers.numerator(e, which))
	}
}

// A roughScale turns pairs of exact costs into the units of the graph's rough
// weights. It has the value of each word of a pair. A word too large for
// floating point has NaN, which fails every test that would prune.
type roughScale []float64

func newRoughScale(g *Graph, width int) roughScale {
	var s roughScale
	for which := range g.rough {
		for word := range width {
			value := math.Ldexp(1, 64*word-g.rough[which].shift)
			if value > beyondSums {
				value = math.NaN()
			}
			s = append(s, value)
		}
	}
	return s
}

// costs is off by at most 2⁻⁴⁵ of each cost, plus far less than the absolute margin.
func (s roughScale) costs(p pair) (rough0, rough1 float64) {
	return s.convert(p.half(0), 0), s.convert(p.half(1), 1)
}

func (s roughScale) convert(cost wide, which int) (rough float64) {
	for i, word := range cost {
		if word != 0 {
			rough += float64(word) * s[which*len(cost)+i]
		}
	}
	return rough
}

// odds returns bounds on the odds of a λ at which two lines cross. The parts of
// that mix are their differences at 1 and at 0. The ceiling also covers the
// rounding of any key that a roughQueue has for that λ.
func (s roughScale) odds(at pair) (floor, ceiling float64) {
	gain, loss := s.convert(at.half(0), 1), s.convert(at.half(1), 0)
	if math.IsNaN(gain + loss) {
		return 0, math.Inf(1)
	}
	return loss / (gain + absoluteMargin) * (1 - relativeMargin), (loss+absoluteMargin)/gain*(1+relativeMargin) + absoluteMargin
}
