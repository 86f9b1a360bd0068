package solver

import (
	"fmt"
	"math/big"
	"strings"
)

// ParseWeight reads an integer ("12"), a decimal ("0.25", "1e-3"), a fraction
// of integers ("1/3"), or "inf" or "infinity" in any case, which closes an
// edge. The weight is exactly the number written.
//
// An error quotes s and wraps [ErrNotNumber], [ErrNegative] or [ErrLimit].
// A decimal of up to 19 significant digits is read without allocating.
func ParseWeight(s string) (Weight, error) {
	if w, ok := parseShort(s); ok {
		return w, nil
	}
	unsigned, negative := cutSign(s)
	w, err := parseUnsigned(unsigned)
	if err == nil && negative && w != (Weight{}) {
		err = ErrNegative
	}
	if err != nil {
		return Weight{}, &weightError{text: s, cause: err}
	}
	return w, nil
}

// parseShort reads the commonest weights in one pass: a few digits, with at most a point.
func parseShort(s string) (Weight, bool) {
	if s == "" || s == "." || len(s) > shortDigits {
		return Weight{}, false
	}
	digits, places := uint64(0), -1
	for i := range len(s) {
		switch c := s[i]; {
		case c-'0' <= 9:
			digits = digits*10 + uint64(c-'0')
		case c == '.' && places < 0:
			places = len(s) - 1 - i
		default:
			return Weight{}, false
		}
	}
	if digits == 0 || places <= 0 {
		return Int(digits), true
	}
	return Int(digits).shifted(int16(-places)), true
}

// A weightError is worded only when asked, because readers that guess at a
// file's columns provoke many and read none.
type weightError struct {
	text  string
	cause error
}

func (e *weightError) Unwrap() error { return e.cause }

func (e *weightError) Error() string {
	const shown = 40
	text := fmt.Sprintf("%.*s", shown, e.text)
	if len(text) < len(e.text) {
		text += "…"
	}
	if e.cause == ErrNegative { //nolint:errorlint // The sentinel itself is stored, never a wrapper.
		return fmt.Sprintf("%q is a %v", text, e.cause)
	}
	return fmt.Sprintf("%q is %v", text, e.cause)
}

func parseUnsigned(s string) (Weight, error) {
	whole, rest := cutDigits(s)
	var fraction string
	switch {
	case rest == "":
	case rest[0] == '.':
		fraction, rest = cutDigits(rest[1:])
	case rest[0] == '/':
		return parseFraction(whole, rest[1:])
	case strings.EqualFold(s, "inf") || strings.EqualFold(s, "infinity"):
		return Weight{closed: true}, nil
	}
	exp, ok := parseExponent(rest)
	if !ok || len(whole)+len(fraction) == 0 {
		return Weight{}, ErrNotNumber
	}
	return decimal(whole, fraction, exp)
}

// parseExponent reads "" or the like of "e-3".
func parseExponent(s string) (exp int64, ok bool) {
	if s == "" {
		return 0, true
	}
	unsigned, negative := cutSign(s[1:])
	digits, rest := cutDigits(unsigned)
	for i := range len(digits) {
		// No string has enough zeros to bring a saturated exponent back in range.
		exp = min(exp*10+int64(digits[i]-'0'), 1<<50)
	}
	if negative {
		exp = -exp
	}
	return exp, (s[0] == 'e' || s[0] == 'E') && digits != "" && rest == ""
}

// decimal returns the weight whole.fraction × 10^exp.
func decimal(whole, fraction string, exp int64) (Weight, error) {
	fraction = strings.TrimRight(fraction, "0")
	exp -= int64(len(fraction))
	if fraction == "" {
		trimmed := strings.TrimRight(whole, "0")
		exp += int64(len(whole) - len(trimmed))
		whole = trimmed
	}
	if whole = strings.TrimLeft(whole, "0"); whole == "" {
		fraction = strings.TrimLeft(fraction, "0")
	}

	n := len(whole) + len(fraction)
	switch leading := exp + int64(n) - 1; {
	case n == 0:
		return Weight{}, nil
	case n > MaxDigits:
		return Weight{}, limitError("a weight has at most %d significant digits", MaxDigits)
	case leading > MaxExponent || leading < -MaxExponent:
		return Weight{}, limitError("a weight's exponent lies within ±%d", MaxExponent)
	case n > shortDigits:
		return Weight{long: strings.Clone(whole + fraction), exp: int16(exp)}, nil
	}
	return Weight{short: appendDigits(appendDigits(0, whole), fraction), exp: int16(exp)}, nil
}

func cutSign(s string) (unsigned string, negative bool) {
	if s != "" && (s[0] == '+' || s[0] == '-') {
		return s[1:], s[0] == '-'
	}
	return s, false
}

func cutDigits(s string) (digits, rest string) {
	i := 0
	for i < len(s) && s[i]-'0' <= 9 {
		i++
	}
	return s[:i], s[i:]
}

func appendDigits(n uint64, digits string) uint64 {
	for i := range len(digits) {
		n = n*10 + uint64(digits[i]-'0')
	}
	return n
}

func parseFraction(numerator, after string) (Weight, error) {
	denominator, rest := cutDigits(after)
	denominator = strings.TrimLeft(denominator, "0")
	if numerator == "" || denominator == "" || rest != "" {
		return Weight{}, ErrNotNumber
	}
	if numerator = strings.TrimLeft(numerator, "0"); numerator == "" {
		return Weight{}, nil
	}
	if max(len(numerator), len(denominator)) > MaxDigits {
		return Weight{}, limitError("a fraction has at most %d digits on either side", MaxDigits)
	}
	if max(len(numerator), len(denominator)) <= shortDigits {
		if w, ok := shortFraction(appendDigits(0, numerator), appendDigits(0, denominator), 0); ok {
			return w, nil
		}
	}
	r, _ := new(big.Rat).SetString(numerator + "/" + denominator)
	return ratWeight(r), nil
}
