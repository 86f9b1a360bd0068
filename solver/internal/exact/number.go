// Package exact is the arithmetic of formulas: signed rationals and infinity.
//
// Nearly every number in a file is a short decimal, and big.Rat would spend most of
// its time on allocation and common divisors. So a number stays in machine words, as
// num/den × 10^exp and not in lowest terms, until an operation overflows them.
package exact

import (
	"errors"
	"math/big"
	"strings"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/limit"
)

// A Number is a rational, or infinity of either sign. Give it a value with [Number.SetInt]
// or [Number.Parse]. Operations change it in place, since passing numbers by value
// doubles the time of a formula. It may be copied, and after an error it is unchanged.
type Number struct {
	num      uint128
	den      uint64
	exp      int32
	negative bool // never set for zero
	infinite bool
	// large, if not nil, is the value with its sign, in place of num, den and exp. Copies
	// share it, so it never changes.
	large *big.Rat
}

// Errors for operations without a value.
var (
	ErrDivisionByZero = errors.New("division by zero")
	ErrUndefined      = errors.New("inf - inf, inf * 0 and inf / inf have no value")
)

const (
	// maxSmallExp keeps numbers in machine words far below maxBits.
	maxSmallExp = 400
	maxBits     = limit.FormulaDigits * 3322 / 1000 // log₂ 10 bits a digit
)

// SetInt sets x to n.
func (x *Number) SetInt(n uint64) { x.setSmall(uint128{lo: n}, 1, 0, false) }

func (x *Number) setSmall(num uint128, den uint64, exp int32, negative bool) {
	x.num, x.den, x.exp, x.negative, x.infinite, x.large = num, den, exp, negative, false, nil
}

func (x *Number) setInfinite(negative bool) {
	*x = Number{infinite: true, negative: negative, num: uint128{lo: 1}, den: 1}
}

// Parse reads what [solver.ParseWeight] reads, of either sign, and has its errors.
func (x *Number) Parse(text string) error {
	unsigned, negative := strings.CutPrefix(text, "-")
	if !x.parseShort(unsigned) {
		w, err := solver.ParseWeight(text)
		if errors.Is(err, solver.ErrNegative) {
			w, err = solver.ParseWeight(unsigned)
		}
		if err != nil {
			return err
		}
		x.setWeight(w)
	}
	if negative {
		x.Neg()
	}
	return nil
}

// parseShort reads a decimal with no exponent whose digits fit a word.
func (x *Number) parseShort(text string) bool {
	const longest = 40
	if text == "" || text == "." || len(text) > longest {
		return false
	}
	digits, places := uint64(0), -1
	for i := range len(text) {
		switch c := text[i]; {
		case c-'0' <= 9 && digits < 1e18:
			digits = digits*10 + uint64(c-'0')
		case c == '.' && places < 0:
			places = len(text) - 1 - i
		default:
			return false
		}
	}
	x.setSmall(uint128{lo: digits}, 1, int32(-max(places, 0)), false)
	return true
}

func (x *Number) setWeight(w solver.Weight) {
	if w.Closed() {
		x.setInfinite(false)
		return
	}
	if x.parseShort(w.String()) {
		return
	}
	if r := w.Rat(); r.Num().IsUint64() && r.Denom().IsUint64() {
		x.setSmall(uint128{lo: r.Num().Uint64()}, r.Denom().Uint64(), 0, false)
	} else {
		*x = Number{large: r}
	}
}

func (x *Number) setRat(r *big.Rat) error {
	if max(r.Num().BitLen(), r.Denom().BitLen()) > maxBits {
		return limit.ErrFormulaDigits
	}
	*x = Number{large: r, negative: r.Sign() < 0}
	return nil
}

// rat returns a finite number's value, which must not be changed.
func (x *Number) rat() *big.Rat {
	if x.large != nil {
		return x.large
	}
	num, den := x.num.bigInt(), new(big.Int).SetUint64(x.den)
	if scale(num, den, int(x.exp)); x.negative {
		num.Neg(num)
	}
	return new(big.Rat).SetFrac(num, den)
}

// scale multiplies the fraction num/den by 10^exp.
func scale(num, den *big.Int, exp int) {
	if exp < 0 {
		num, exp = den, -exp
	}
	num.Mul(num, new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(exp)), nil))
}

// Size is about how many machine words the number takes.
func (x *Number) Size() int {
	if x.large == nil {
		return 1
	}
	return 8 + len(x.large.Num().Bits()) + len(x.large.Denom().Bits())
}

// IsZero reports whether x is 0.
func (x *Number) IsZero() bool {
	if x.large != nil {
		return x.large.Sign() == 0
	}
	return x.num == uint128{}
}

// Neg sets x to −x.
func (x *Number) Neg() {
	if x.negative = !x.negative && !x.IsZero(); x.large != nil {
		x.large = new(big.Rat).Neg(x.large)
	}
}

// Abs sets x to |x|.
func (x *Number) Abs() {
	if x.negative {
		x.Neg()
	}
}

// Add sets x to x + y.
func (x *Number) Add(y *Number) error {
	switch {
	case x.infinite && y.infinite && x.negative != y.negative:
		return ErrUndefined
	case x.infinite:
		return nil
	case y.infinite:
		x.setInfinite(y.negative)
		return nil
	}
	var overflow overflow
	a, b, den, exp := overflow.align(x, y)
	negative := x.negative
	switch {
	case x.negative == y.negative:
		a = overflow.add(a, b)
	case a.less(b):
		a, negative = b.sub(a), y.negative
	default:
		a, negative = a.sub(b), x.negative && a != b
	}
	if overflow != 0 {
		return x.setRat(new(big.Rat).Add(x.rat(), y.rat()))
	}
	x.setSmall(a, den, exp, negative)
	return nil
}

// align writes |x| and |y| as a/den × 10^exp and b/den × 10^exp. A large number counts
// as an overflow.
func (o *overflow) align(x, y *Number) (a, b uint128, den uint64, exp int32) {
	if x.large != nil || y.large != nil {
		*o = 1
		return a, b, 0, 0
	}
	a, b, den, exp = x.num, y.num, x.den, min(x.exp, y.exp)
	if x.exp > exp {
		a = o.shift(a, int(x.exp-exp))
	} else if y.exp > exp {
		b = o.shift(b, int(y.exp-exp))
	}
	if x.den != y.den {
		a, b, den = o.mul(a, y.den), o.mul(b, x.den), o.mulWords(x.den, y.den)
	}
	return a, b, den, exp
}

// Mul sets x to x × y.
func (x *Number) Mul(y *Number) error {
	switch zero := x.IsZero() || y.IsZero(); {
	case zero && (x.infinite || y.infinite):
		return ErrUndefined
	case zero:
		x.SetInt(0)
	case x.infinite || y.infinite:
		x.setInfinite(x.negative != y.negative)
	case !x.mulSmall(y):
		return x.setRat(new(big.Rat).Mul(x.rat(), y.rat()))
	}
	return nil
}

// mulSmall is Mul for a product that fits machine words, and reports whether it does.
func (x *Number) mulSmall(y *Number) bool {
	a, b, exp := x.num, y.num, x.exp+y.exp
	if b.hi != 0 {
		a, b = b, a
	}
	var overflow overflow
	num, den := overflow.mul(a, b.lo), overflow.mulWords(x.den, y.den)
	if x.large != nil || y.large != nil || b.hi != 0 || overflow != 0 || max(exp, -exp) > maxSmallExp {
		return false
	}
	x.setSmall(num, den, exp, x.negative != y.negative)
	return true
}

// Div sets x to x / y.
func (x *Number) Div(y *Number) error {
	var inverse Number
	switch {
	case y.IsZero():
		return ErrDivisionByZero
	case y.infinite:
		inverse.SetInt(0)
	case y.large != nil || y.num.hi != 0:
		inverse = Number{large: new(big.Rat).Inv(y.rat()), negative: y.negative}
	default:
		inverse.setSmall(uint128{lo: y.den}, y.num.lo, -y.exp, y.negative)
	}
	return x.Mul(&inverse)
}

// Cmp returns −1, 0 or 1 as x is less than, equal to or greater than y.
func (x *Number) Cmp(y *Number) int {
	sign := 1
	if x.negative {
		sign = -1
	}
	switch {
	case x.negative != y.negative || x.infinite && !y.infinite:
		return sign
	case y.infinite && !x.infinite:
		return -sign
	}
	var overflow overflow
	switch a, b, _, _ := overflow.align(x, y); {
	case overflow != 0:
		return x.rat().Cmp(y.rat())
	case a == b:
		return 0
	case a.less(b):
		return -sign
	}
	return sign
}
