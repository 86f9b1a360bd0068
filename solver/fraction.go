package solver

import (
	"math/big"
	"math/bits"
	"strconv"
	"strings"
)

// A quotient such as length / speed is a fraction on every edge of a network, so the
// usual fraction is made, stored and written in machine words.

// maxFractionExp keeps both sides of a short fraction within MaxDigits.
const maxFractionExp = 150

// Fraction returns the weight p/q × 10^exp. An error wraps [ErrLimit], or [ErrNotNumber] if q is 0.
func Fraction(p, q uint64, exp int) (Weight, error) {
	if q == 0 {
		return Weight{}, ErrNotNumber
	}
	if w, ok := shortFraction(p, q, exp); ok {
		return w, nil
	}
	power, err := Decimal(1, exp)
	if err != nil {
		return Weight{}, err
	}
	r := new(big.Rat).SetFrac(new(big.Int).SetUint64(p), new(big.Int).SetUint64(q))
	return ParseWeight(FormatRat(r.Mul(r, power.Rat())))
}

func (w Weight) isShortFraction() bool { return w.short != 0 && w.long != "" }

// shortFraction is Fraction for as long as machine words will do.
func shortFraction(p, q uint64, exp int) (Weight, bool) {
	if p == 0 || exp < -MaxExponent || exp > MaxExponent {
		return Weight{}, p == 0
	}
	common := gcd(p, q)
	p, q = p/common, q/common
	for ; q%2 == 0 || q%5 == 0; exp-- {
		var overflow uint64
		switch {
		case q%10 == 0:
			q /= 10
		case q%2 == 0:
			overflow, p = bits.Mul64(p, 5)
			q /= 2
		default:
			overflow, p = bits.Mul64(p, 2)
			q /= 5
		}
		if overflow != 0 {
			return Weight{}, false
		}
	}
	w := Int(p).shifted(int16(exp))
	ok := w.long == "" && max(w.exp, -w.exp) <= maxFractionExp
	if q > 1 {
		w.long = strconv.FormatUint(q, 10)
	}
	return w, ok
}

// ratWeight gives a positive number, whose sides are within MaxDigits, its one form.
func ratWeight(r *big.Rat) Weight {
	places, finite := r.FloatPrec()
	if finite {
		if w, err := parseUnsigned(r.FloatString(places)); err == nil {
			return w
		}
		return Weight{long: r.String()}
	}
	shifted := new(big.Rat).Mul(r, new(big.Rat).SetInt(pow10(places))) // its denominator is prime to 10
	p, err := decimal(shifted.Num().String(), "", int64(-places))
	if err == nil && p.long == "" && shifted.Denom().IsUint64() {
		if w, ok := shortFraction(p.short, shifted.Denom().Uint64(), int(p.exp)); ok {
			return w
		}
	}
	return Weight{long: r.String()}
}

// fractionString writes a short fraction in lowest terms.
func (w Weight) fractionString() string {
	if w.exp >= 0 {
		return strconv.FormatUint(w.short, 10) + strings.Repeat("0", int(w.exp)) + "/" + w.long
	}
	if q, err := strconv.ParseUint(w.long+strings.Repeat("0", int(-w.exp)), 10, 64); err == nil {
		common := gcd(w.short, q)
		return strconv.FormatUint(w.short/common, 10) + "/" + strconv.FormatUint(q/common, 10)
	}
	return w.Rat().String()
}

func gcd(a, b uint64) uint64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
