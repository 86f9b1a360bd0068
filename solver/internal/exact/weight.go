package exact

import (
	"math/big"
	"math/bits"
	"strconv"

	"github.com/lerpath/lerpath/solver"
)

// roundedDigits are the significant digits of a result with no finite decimal form.
// Such a number is never halfway between two roundings, so one more digit decides.
const roundedDigits = 15

// Weight returns x exactly if it has a finite decimal form, and otherwise rounded to
// 15 significant digits. An error wraps [solver.ErrNegative] or [solver.ErrLimit].
func (x *Number) Weight() (solver.Weight, error) {
	switch {
	case x.negative:
		return solver.Weight{}, solver.ErrNegative
	case x.infinite:
		return solver.ParseWeight("inf")
	case x.large == nil:
		if digits, exp, ok := x.smallDecimal(); ok {
			return decimalWeight(digits, exp)
		}
	}
	r := x.rat()
	if places, finite := r.FloatPrec(); finite {
		return solver.ParseWeight(r.FloatString(places))
	}
	num, den := new(big.Int).Set(r.Num()), new(big.Int).Set(r.Denom())
	shift := roundedDigits + 4 - (num.BitLen()-den.BitLen())*30103/100000 // log₁₀ 2 digits a bit
	scale(num, den, shift)
	digits := num.Quo(num, den).String()
	leading, err := strconv.ParseUint(digits[:roundedDigits+1], 10, 64)
	if err != nil {
		return solver.Weight{}, err
	}
	return decimalWeight(uint128{lo: (leading + 5) / 10}, len(digits)-roundedDigits-shift)
}

// smallDecimal returns the weight of a number in machine words as digits × 10^exp.
func (x *Number) smallDecimal() (digits uint128, exp int, ok bool) {
	if x.den == 1 {
		return x.num, int(x.exp), true
	}
	twos, fives := bits.TrailingZeros64(x.den), 0
	rest := x.den >> twos
	for ; rest%5 == 0; rest /= 5 {
		fives++
	}
	digits, remainder := x.num.div(rest)
	if remainder != 0 {
		digits, exp = roundQuotient(x.num, x.den)
		return digits, exp + int(x.exp), true
	}
	var overflow overflow
	for range twos - fives {
		digits = overflow.mul(digits, 5)
	}
	for range fives - twos {
		digits = overflow.mul(digits, 2)
	}
	return digits, int(x.exp) - max(twos, fives), overflow == 0
}

// roundQuotient rounds a quotient with no finite decimal form, by long division.
func roundQuotient(num uint128, den uint64) (digits uint128, exp int) {
	digits, remainder := num.div(den)
	for digits.hi != 0 || digits.lo >= powersOfTen[roundedDigits+1] {
		digits, _ = digits.div(10)
		exp++
	}
	for digits.lo < powersOfTen[roundedDigits] {
		more := roundedDigits + 1
		for digits.lo >= powersOfTen[roundedDigits+1-more] {
			more--
		}
		hi, lo := bits.Mul64(remainder, powersOfTen[more])
		lo, remainder = bits.Div64(hi, lo, den)
		digits.lo, exp = digits.lo*powersOfTen[more]+lo, exp-more
	}
	return uint128{lo: (digits.lo + 5) / 10}, exp + 1
}

func decimalWeight(digits uint128, exp int) (solver.Weight, error) {
	if digits.hi == 0 {
		return solver.Decimal(digits.lo, exp)
	}
	var buffer [48]byte
	text := append(digits.appendDigits(buffer[:0]), 'e')
	return solver.ParseWeight(string(strconv.AppendInt(text, int64(exp), 10)))
}
