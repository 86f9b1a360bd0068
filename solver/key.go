package solver

import (
	"math/big"
	"math/bits"
)

// A preference chooses among the paths that are shortest at some λ. Its value
// is the weight to minimise next: of two lines that meet, the one that is lower
// at 1 has the lesser slope, and the one that is lower at 0 the greater.
type preference int

const (
	maxSlope preference = 0
	minSlope preference = 1
)

// A keyRule folds the three things by which paths are ranked into one integer,
// the key, as digits of a number:
//
//	[ cost at λ | preferred weight | number of edges | padding ]
//
// Each field is wide enough for any simple path, so keys compare as the triples
// do. The key of a path is the sum of the keys of its edges, each of which is
//
//	factor[0]·w0 + factor[1]·w1 + step
//
// and so is positive even where both weights are zero. The padding fills the
// last word, so that the leading word alone settles most comparisons.
type keyRule struct {
	numbers *numbers
	width   int
	factor  [2]big.Int
	step    wide

	// The product of a factor and a scale's unit, worked out on first use.
	products []uint64
	offset   [2][]int32 // by scale: where its product ends in products, or 0
	product  big.Int
}

func (k *keyRule) reset(g *Graph, at mix, prefer preference) {
	countBits := bits.Len(uint(g.NumNodes()))
	lowBits := g.total[prefer].BitLen() + countBits
	allBits := at.of(g.total).BitLen() + lowBits
	k.numbers, k.width = &g.numbers, wordsFor(allBits)
	padding := 64*k.width - allBits

	for which := range k.factor {
		k.factor[which].Lsh(at[which], uint(lowBits+padding))
		k.offset[which] = zeroed(k.offset[which], len(g.numbers.scales))
	}
	k.product.Lsh(k.product.SetInt64(1), uint(countBits+padding))
	k.factor[prefer].Add(&k.factor[prefer], &k.product)
	k.step = zeroed(k.step, k.width)
	k.step[0] = 1 << padding
	k.products = k.products[:0]
}

// addEdge adds the weights' part of the key of e to key.
func (k *keyRule) addEdge(key wide, e *edgeRecord) {
	for which, c := range e.scale {
		if e.zero(which) {
			continue // and the product need not fit, if all such weights are zero
		}
		end := int(k.offset[which][c.index()])
		if end == 0 {
			end = k.multiply(which, c.index())
		}
		key.addProduct(k.products[end-k.width:end], k.numbers.numerator(e, which))
	}
}

// addStep counts one more edge in key.
func (k *keyRule) addStep(key wide) { key.addProduct(k.step, wide{1}) }

func (k *keyRule) multiply(which, scale int) (end int) {
	start := len(k.products)
	k.products = append(k.products, k.step...)
	wide(k.products[start:]).setBig(k.product.Mul(&k.factor[which], k.numbers.units[scale]))
	k.offset[which][scale] = int32(len(k.products))
	return len(k.products)
}

// zeroed returns n zeros, in the memory of buffer if that is large enough.
func zeroed[T any](buffer []T, n int) []T {
	if cap(buffer) < n {
		return make([]T, n)
	}
	clear(buffer[:n])
	return buffer[:n]
}
