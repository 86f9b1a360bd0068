package exact

import (
	"math/big"
	"math/bits"
	"strconv"
)

// A uint128 holds the product of two numbers that were saved as floats, of 17 digits each.
type uint128 struct{ hi, lo uint64 }

// wordDigits is the greatest power of ten in a word.
const wordDigits = 19

var powersOfTen = func() (powers [wordDigits + 1]uint64) {
	for i, p := 0, uint64(1); i < len(powers); i, p = i+1, p*10 {
		powers[i] = p
	}
	return powers
}()

func (a uint128) less(b uint128) bool { return a.hi < b.hi || a.hi == b.hi && a.lo < b.lo }

func (a uint128) sub(b uint128) uint128 {
	lo, borrow := bits.Sub64(a.lo, b.lo, 0)
	return uint128{a.hi - b.hi - borrow, lo}
}

func (a uint128) div(d uint64) (quotient uint128, remainder uint64) {
	if a.hi == 0 {
		return uint128{lo: a.lo / d}, a.lo % d
	}
	lo, remainder := bits.Div64(a.hi%d, a.lo, d)
	return uint128{a.hi / d, lo}, remainder
}

func (a uint128) bigInt() *big.Int {
	n := new(big.Int).SetUint64(a.hi)
	return n.Lsh(n, 64).Or(n, new(big.Int).SetUint64(a.lo))
}

func (a uint128) appendDigits(text []byte) []byte {
	if a.hi == 0 {
		return strconv.AppendUint(text, a.lo, 10)
	}
	const half = 18 // so that a leading 1 can hold the zeros of the low digits
	high, low := a.div(powersOfTen[half])
	var padded [half + 1]byte
	return append(high.appendDigits(text), strconv.AppendUint(padded[:0], powersOfTen[half]+low, 10)[1:]...)
}

// An overflow is not zero once one of its operations has overflowed, so that a run of
// them needs one check.
type overflow uint64

func (o *overflow) add(a, b uint128) uint128 {
	lo, carry := bits.Add64(a.lo, b.lo, 0)
	hi, carry := bits.Add64(a.hi, b.hi, carry)
	*o |= overflow(carry)
	return uint128{hi, lo}
}

func (o *overflow) mul(a uint128, b uint64) uint128 {
	hi, lo := bits.Mul64(a.lo, b)
	if a.hi == 0 {
		return uint128{hi, lo}
	}
	return o.add(uint128{hi, lo}, uint128{hi: o.mulWords(a.hi, b)})
}

func (o *overflow) mulWords(a, b uint64) uint64 {
	hi, lo := bits.Mul64(a, b)
	*o |= overflow(hi)
	return lo
}

// shift multiplies by 10^digits.
func (o *overflow) shift(a uint128, digits int) uint128 {
	for ; digits > 0; digits -= wordDigits {
		a = o.mul(a, powersOfTen[min(digits, wordDigits)])
	}
	return a
}
