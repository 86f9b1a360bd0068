package document

import (
	"math"
	"math/big"
	"strconv"

	"github.com/lerpath/lerpath/solver"
)

// Nudge returns a weight moved by so many steps, but not below zero. A step is
// a power of ten: about a hundredth of the weight, or its last digit if that is
// more, so that whole numbers stay whole.
func Nudge(w solver.Weight, steps int) string {
	if steps == 0 || w.Closed() {
		return w.String()
	}
	value := w.Rat()
	exponent := math.MinInt
	if decimals, finite := value.FloatPrec(); finite {
		exponent = -decimals
	}
	if size := w.Float64(); size > 0 && !math.IsInf(size, 1) {
		exponent = max(exponent, int(math.Floor(math.Log10(size/3)))-1)
	}
	step, _ := new(big.Rat).SetString("1e" + strconv.Itoa(max(exponent, -solver.MaxExponent)))
	count, _ := new(big.Rat).SetString(value.Quo(value, step).FloatString(0))
	if count.Add(count, big.NewRat(int64(steps), 1)); count.Sign() < 0 {
		return "0"
	}
	return solver.FormatRat(count.Mul(count, step))
}
