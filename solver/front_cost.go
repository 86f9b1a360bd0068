package solver

import (
	"math/big"
	"math/bits"
)

// exactCosts holds the costs of a triangle's labels and links, which are
// integers about as large as its far corner at most.
//
// A cost is a leading word, which the label or link holds itself, and a tail of
// extra words, held here. Mostly there are none. Where there are, costs are
// shifted up to fill the leading word, so that it settles most comparisons.
type exactCosts struct {
	numbers *numbers
	far     [2]*big.Int
	extra   int
	shift   [2]int // a cost is about its leading word times 2^shift

	paths, links  []uint64 // the tails, two for each
	words         wide
	term, product big.Int
}

// leadBits leaves room in a word for the sum of two costs, and for a sign.
const leadBits = 62

// reset makes the tails of the fixed paths, and returns far as a label.
func (x *exactCosts) reset(n *numbers, far [2]*big.Int) label {
	x.numbers, x.far, x.shift = n, far, [2]int{}
	x.extra = (max(far[0].BitLen(), far[1].BitLen()) - leadBits + 63) / 64
	x.words, x.paths, x.links = zeroed(x.words, x.extra+1), zeroed(x.paths, 2*fixedPaths*x.extra), x.links[:0]
	if x.extra > 0 {
		x.shift = [2]int{far[0].BitLen() - leadBits, far[1].BitLen() - leadBits}
	}
	return label{
		cost0: x.store(x.tail(x.paths, farPath, 0), 0, far[0]),
		cost1: x.store(x.tail(x.paths, farPath, 1), 1, far[1]),
		path:  farPath,
	}
}

func (x *exactCosts) tail(tails []uint64, i int32, which int) wide {
	return tails[(2*int(i)+which)*x.extra:][:x.extra]
}

// reserve returns tails with room for those of number i, and for no later ones.
func (x *exactCosts) reserve(tails []uint64, i int32) []uint64 {
	return append(tails[:2*int(i)*x.extra], make([]uint64, 2*x.extra)...)
}

// store writes the tail of a cost and returns its leading word.
func (x *exactCosts) store(tail wide, which int, cost *big.Int) uint64 {
	x.words.setBig(x.term.Lsh(cost, uint(64*x.extra-x.shift[which])))
	copy(tail, x.words)
	return x.words[x.extra]
}

// value undoes store for a path, and returns the number that its cost stands for.
func (x *exactCosts) value(which int, lead uint64, path int32) *big.Rat {
	copy(x.words, x.tail(x.paths, path, which))
	x.words[x.extra] = lead
	return x.numbers.rat(x.term.Rsh(x.words.toBig(&x.term), uint(64*x.extra-x.shift[which])))
}

// weigh gives a link the weights of e, unless one reaches the far corner.
func (x *exactCosts) weigh(link int32, e *edgeRecord) (cost0, cost1 uint64, fits bool) {
	var lead [2]uint64
	x.links = x.reserve(x.links, link)
	for which, c := range e.scale {
		unit := x.numbers.units[c.index()]
		if x.extra == 0 && c&longFlag == 0 && unit.IsUint64() {
			high, low := bits.Mul64(e.word[which], unit.Uint64())
			if lead[which] = low; high > 0 || low >= x.far[which].Uint64() {
				return 0, 0, false
			}
			continue
		}
		if x.product.Mul(x.numbers.numerator(e, which).toBig(&x.term), unit).Cmp(x.far[which]) >= 0 {
			return 0, 0, false
		}
		lead[which] = x.store(x.tail(x.links, link, which), which, &x.product)
	}
	return lead[0], lead[1], true
}

// addTails completes a label whose leading words are the sums of two costs'. It adds
// their tails: the first from firsts, and that of the path rest.
func (x *exactCosts) addTails(l label, firsts []uint64, first, rest int32) label {
	x.paths = x.reserve(x.paths, l.path)
	var carry [2]uint64
	for which := range carry {
		sum, a, b := x.tail(x.paths, l.path, which), x.tail(firsts, first, which), x.tail(x.paths, rest, which)
		for i := range sum {
			sum[i], carry[which] = bits.Add64(a[i], b[i], carry[which])
		}
	}
	return label{l.cost0 + carry[0], l.cost1 + carry[1], l.rank, l.path}
}

// moveTails gives one path the tails of another.
func (x *exactCosts) moveTails(to, from int32) {
	for which := range 2 {
		copy(x.tail(x.paths, to, which), x.tail(x.paths, from, which))
	}
}

// compare returns a number with the sign of the difference between two paths'
// costs on one weight, given the difference between their leading words.
func (x *exactCosts) compare(which int, lead uint64, a, b int32) int64 {
	if lead != 0 || x.extra == 0 {
		return int64(lead)
	}
	return int64(x.tail(x.paths, a, which).compare(x.tail(x.paths, b, which)))
}
