package solver

import (
	"cmp"
	"math/big"
	"math/bits"
	"slices"
)

// A wide is an unsigned integer of a fixed number of words, the least
// significant first. Unlike a big.Int it can lie in a flat array, and it never
// allocates. Callers choose a width at which nothing overflows.
type wide []uint64

// wordsFor returns a width that holds any integer of n bits.
func wordsFor(n int) int { return max(1, (n+63)/64) }

// addProduct adds x·y to z, where x is as wide as z.
func (z wide) addProduct(x, y wide) {
	for shift, word := range y[:min(len(y), len(z))] {
		var carry uint64
		for i, sum := range z[shift:] {
			hi, lo := bits.Mul64(x[i], word)
			lo, c1 := bits.Add64(lo, carry, 0)
			sum, c2 := bits.Add64(sum, lo, 0)
			z[shift+i], carry = sum, hi+c1+c2
		}
	}
}

// compare returns -1, 0 or +1 as z is below, at or above x, of the same width.
func (z wide) compare(x wide) int {
	i := len(z) - 1
	for i > 0 && z[i] == x[i] {
		i--
	}
	return cmp.Compare(z[i], x[i])
}

// float returns z, roughly. A numerator of MaxDigits digits is well in range.
func (z wide) float() (f float64) {
	for _, word := range slices.Backward(z) {
		f = f*0x1p64 + float64(word)
	}
	return f
}

// A big.Word has 32 bits on some platforms.
const bigWordsPerWord = 64 / bits.UintSize

func (z wide) setBig(x *big.Int) {
	clear(z)
	for i, word := range x.Bits() {
		z[i/bigWordsPerWord] |= uint64(word) << (i % bigWordsPerWord * bits.UintSize)
	}
}

// toBig sets x to z and returns x.
func (z wide) toBig(x *big.Int) *big.Int {
	words := x.Bits()[:0]
	for i := range len(z) * bigWordsPerWord {
		words = append(words, big.Word(z[i/bigWordsPerWord]>>(i%bigWordsPerWord*bits.UintSize)))
	}
	return x.SetBits(words)
}
