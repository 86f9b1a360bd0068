package solver

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"strconv"
	"strings"
)

// Limits on a weight and on a graph. Passing one gives an error that wraps
// [ErrLimit] and names the limit.
const (
	// MaxDigits bounds the significant digits of a decimal, and the digits on
	// either side of a fraction.
	MaxDigits = 200
	// MaxExponent bounds, in both directions, the exponent that a weight has
	// in scientific notation.
	MaxExponent = 1000
	// MaxDenominatorDigits bounds the digits of the least common denominator
	// of a graph's weights. Decimals alone never reach it.
	MaxDenominatorDigits = 2000
	// MaxEdges bounds the edges of a graph. A two-way edge counts once.
	MaxEdges = 20_000_000
	// MaxNodes bounds the nodes of a graph.
	MaxNodes = 20_000_000
)

// Causes of errors, for [errors.Is].
var (
	ErrNegative  = errors.New("negative weight")
	ErrNotNumber = errors.New("not a number")
	ErrLimit     = errors.New("past a limit")
	ErrNoNode    = errors.New("no such node")
)

// A Weight is an exact non-negative number, or the mark of a closed edge.
// The zero value is 0. Equal numbers are equal under ==, however they were
// written.
type Weight struct {
	// A number has the first of these forms that holds it. A significand ends in no zero.
	//
	//	short × 10^exp         a decimal of at most shortDigits digits
	//	long × 10^exp          any other decimal
	//	short × 10^exp / long  a short fraction, whose denominator is prime to 10
	//	long                   any other fraction, as "p/q" in lowest terms
	short  uint64
	long   string
	exp    int16
	closed bool
}

// shortDigits is the most digits that always fit a uint64.
const shortDigits = 19

// Int returns the weight n.
func Int(n uint64) Weight {
	var exp int16
	for n != 0 && n%10 == 0 {
		n /= 10
		exp++
	}
	if n >= 1e19 {
		return Weight{long: strconv.FormatUint(n, 10)}
	}
	return Weight{short: n, exp: exp}
}

// Decimal returns the weight digits × 10^exp. An error wraps [ErrLimit].
func Decimal(digits uint64, exp int) (Weight, error) {
	const safe = MaxExponent - shortDigits
	switch {
	case digits == 0:
		return Weight{}, nil
	case exp < -safe || exp > safe:
		return ParseWeight(strconv.FormatUint(digits, 10) + "e" + strconv.Itoa(exp))
	}
	return Int(digits).shifted(int16(exp)), nil
}

// Closed reports whether w is "inf", which closes an edge at every λ.
func (w Weight) Closed() bool { return w.closed }

// Rat returns the value of w, or nil if w is closed.
func (w Weight) Rat() *big.Rat {
	if w.closed {
		return nil
	}
	r := new(big.Rat).SetUint64(w.short)
	if w.isShortFraction() {
		return r.Mul(r, scale{exp: w.exp, denominator: w.long}.rat())
	}
	if w.long != "" {
		r.SetString(w.long)
	}
	return r.Mul(r, scale{exp: w.exp}.rat())
}

// Float64 returns the float64 nearest to w, or +Inf if w is closed or too
// large.
func (w Weight) Float64() float64 {
	const exactPowers = 22 // 10^22 is the last power of ten that is a float64
	switch {
	case w.closed:
		return math.Inf(1)
	case w.long != "" || w.short >= 1<<53 || w.exp > exactPowers || w.exp < -exactPowers:
		f, _ := w.Rat().Float64()
		return f
	case w.exp < 0:
		return float64(w.short) / math.Pow10(int(-w.exp))
	}
	return float64(w.short) * math.Pow10(int(w.exp))
}

// String returns w in a form that [ParseWeight] reads back: a decimal where
// there is one, with an exponent if that saves more than twenty zeros.
func (w Weight) String() string {
	const maxZeros = 20
	if w.closed {
		return "inf"
	}
	if w.isShortFraction() {
		return w.fractionString()
	}
	digits, exp := w.long, int(w.exp)
	if digits == "" {
		digits = strconv.FormatUint(w.short, 10)
	}
	if exp > maxZeros || -exp-len(digits) > maxZeros {
		return withPoint(digits, len(digits)-1) + "e" + strconv.Itoa(exp+len(digits)-1)
	}
	if exp >= 0 {
		return digits + strings.Repeat("0", exp)
	}
	return withPoint(digits, -exp)
}

// FormatRat writes r exactly: as an integer, else as a finite decimal, else
// as p/q.
func FormatRat(r *big.Rat) string {
	if p, q := r.Num(), r.Denom(); p.IsUint64() && q.BitLen() <= 60 {
		return formatSmall(p.Uint64(), q.Uint64())
	}
	if r.IsInt() {
		return r.Num().String()
	}
	if places, finite := r.FloatPrec(); finite {
		return r.FloatString(places)
	}
	return r.String()
}

// formatSmall is FormatRat where 10·q fits a word. A batch writes millions of such numbers.
func formatSmall(p, q uint64) string {
	rest := q >> bits.TrailingZeros64(q)
	for rest%5 == 0 {
		rest /= 5
	}
	text := make([]byte, 0, 40)
	if rest != 1 {
		return string(strconv.AppendUint(append(strconv.AppendUint(text, p, 10), '/'), q, 10))
	}
	if text = strconv.AppendUint(text, p/q, 10); q > 1 {
		text = append(text, '.')
	}
	for p %= q; p != 0; p = 10 * p % q {
		text = append(text, '0'+byte(10*p/q))
	}
	return string(text)
}

// withPoint puts a decimal point before the last places digits.
func withPoint(digits string, places int) string {
	if places == 0 {
		return digits
	}
	if whole := len(digits) - places; whole > 0 {
		return digits[:whole] + "." + digits[whole:]
	}
	return "0." + strings.Repeat("0", places-len(digits)) + digits
}

// limitError says which limit was passed.
func limitError(format string, limit int) error {
	return fmt.Errorf("%w: %s", ErrLimit, fmt.Sprintf(format, limit))
}
