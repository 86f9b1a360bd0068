package exact

import (
	"math/big"
	"math/bits"
	"strconv"

	"github.com/lerpath/lerpath/solver"
)

// roundedDigits are the significant digits of a result that is rounded. It has no finite decimal
// form, and so is never halfway between two roundings, so one more digit decides.
const roundedDigits = 15

// Results turns the results of one formula into weights. The zero value keeps them exact.
type Results struct {
	// Round has each result with no finite decimal form rounded to 15 significant digits.
	Round bool
	// Rounded says that some result was. Without Round, that one was too long to be a weight.
	Rounded bool

	// common is the least common multiple of the denominators, less their factors 2 and 5.
	common big.Int
}

// Bits returns the length of the common denominator of the exact results, apart from powers of ten.
func (r *Results) Bits() int { return r.common.BitLen() }

// hasDenominator is a quick test, which may say no in error.
func (r *Results) hasDenominator(den uint64) bool {
	return r.common.Sign() > 0 && r.common.IsUint64() && r.common.Uint64()%den == 0
}

func (r *Results) addDenominator(den *big.Int) {
	if r.common.Sign() == 0 {
		r.common.SetInt64(1)
	}
	missing := new(big.Int).GCD(nil, nil, &r.common, den)
	r.common.Mul(&r.common, missing.Quo(den, missing))
}

// Weight returns a result as a weight. An error wraps [solver.ErrNegative] or [solver.ErrLimit].
func (r *Results) Weight(x *Number) (solver.Weight, error) {
	switch {
	case x.negative:
		return solver.Weight{}, solver.ErrNegative
	case x.infinite:
		return solver.ParseWeight("inf")
	case x.large != nil:
		return r.largeWeight(x.large)
	case x.den == 1:
		return decimalWeight(x.num, int(x.exp))
	}
	twos, fives := bits.TrailingZeros64(x.den), 0
	rest := x.den >> twos
	for ; rest%5 == 0; rest /= 5 {
		fives++
	}
	digits, remainder := x.num.div(rest)
	if remainder != 0 {
		return r.quotientWeight(x, rest, remainder)
	}
	var overflow overflow
	for range twos - fives {
		digits = overflow.mul(digits, 5)
	}
	for range fives - twos {
		digits = overflow.mul(digits, 2)
	}
	if overflow != 0 {
		return r.largeWeight(x.rat())
	}
	return decimalWeight(digits, int(x.exp)-max(twos, fives))
}

// quotientWeight is Weight for a number in machine words that has no finite decimal form. Rest
// is its denominator less the factors 2 and 5, and remainder that of its numerator by rest.
func (r *Results) quotientWeight(x *Number, rest, remainder uint64) (solver.Weight, error) {
	if r.Round {
		r.Rounded = true
		digits, exp := roundQuotient(x.num, x.den)
		return decimalWeight(digits, exp+int(x.exp))
	}
	w, err := solver.Fraction(x.num.lo, x.den, int(x.exp))
	if x.num.hi != 0 || err != nil {
		return r.largeWeight(x.rat())
	}
	if r.hasDenominator(rest) {
		return w, nil
	}
	common := rest
	for remainder != 0 {
		common, remainder = remainder, common%remainder
	}
	if den := rest / common; !r.hasDenominator(den) {
		r.addDenominator(new(big.Int).SetUint64(den))
	}
	return w, nil
}

func (r *Results) largeWeight(x *big.Rat) (solver.Weight, error) {
	places, finite := x.FloatPrec()
	if finite {
		return solver.ParseWeight(x.FloatString(places))
	}
	num, den := new(big.Int).Set(x.Num()), new(big.Int).Set(x.Denom())
	if !r.Round {
		if w, err := solver.ParseWeight(x.String()); err == nil {
			scale(num, den, places)
			r.addDenominator(new(big.Rat).SetFrac(num, den).Denom())
			return w, nil
		}
	}
	r.Rounded = true
	shift := roundedDigits + 4 - (num.BitLen()-den.BitLen())*30103/100000 // log₁₀ 2 digits a bit
	scale(num, den, shift)
	digits := num.Quo(num, den).String()
	leading, err := strconv.ParseUint(digits[:roundedDigits+1], 10, 64)
	if err != nil {
		return solver.Weight{}, err
	}
	return decimalWeight(uint128{lo: (leading + 5) / 10}, len(digits)-roundedDigits-shift)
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
