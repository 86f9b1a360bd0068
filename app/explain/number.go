package explain

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/lerpath/lerpath/solver"
)

// Float rounds x, keeping it far enough inside float64's range to draw with.
func Float(x *big.Rat) float64 {
	f, _ := x.Float64()
	return min(max(f, -1e300), 1e300)
}

// ParseLambda reads a value of λ, written as a weight is, if it is from 0 to 1.
func ParseLambda(text string) (*big.Rat, bool) {
	w, err := solver.ParseWeight(text)
	lambda := w.Rat()
	return lambda, err == nil && !w.Closed() && lambda.Cmp(big.NewRat(1, 1)) <= 0
}

// Brief writes x exactly where that is short, and else rounded and marked ≈.
func Brief(x *big.Rat) string { return Round(x, 4).String() }

// Approximate writes x to so many significant digits, or all its whole digits.
func Approximate(x float64, digits int) string {
	size := math.Abs(x)
	if size >= 1e9 || size < 1e-5 && size > 0 {
		return strconv.FormatFloat(x, 'g', digits, 64)
	}
	decimals := 0
	if size > 0 {
		decimals = max(0, digits-1-int(math.Floor(math.Log10(size))))
	}
	return trimZeros(strconv.FormatFloat(x, 'f', decimals, 64))
}

// between writes the ends of an interval as decimals, with enough digits to
// tell them apart.
func between(from, to *big.Rat) (string, string) {
	digits := 3
	for digits < 60 && from.FloatString(digits-1) == to.FloatString(digits-1) {
		digits++
	}
	write := func(x *big.Rat) string {
		return Number{trimZeros(x.FloatString(digits)), round(x, digits).Cmp(x) != 0}.String()
	}
	return write(from), write(to)
}

// Count writes "1 edge" or "12,345 edges".
func Count(n int, noun string) string {
	digits := strconv.Itoa(n)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	if n != 1 {
		noun += "s"
	}
	return digits + " " + noun
}

// Sentence capitalises a message and gives it a full stop.
func Sentence(message string) string {
	if message == "" {
		return ""
	}
	first, _, _ := strings.Cut(message, " ")
	if c := message[0]; 'a' <= c && c <= 'z' && !strings.ContainsAny(first, ".:_") { // a file keeps its name
		message = string(c-'a'+'A') + message[1:]
	}
	if strings.HasSuffix(message, ".") || strings.HasSuffix(message, "?") {
		return message
	}
	return message + "."
}

func round(x *big.Rat, decimals int) *big.Rat {
	rounded, _ := new(big.Rat).SetString(x.FloatString(decimals))
	return rounded
}

func trimZeros(decimal string) string {
	if !strings.Contains(decimal, ".") {
		return decimal
	}
	return strings.TrimSuffix(strings.TrimRight(decimal, "0"), ".")
}
