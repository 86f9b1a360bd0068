package number

import (
	"errors"
	"math"
	"strconv"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/fault"
)

// IsDigit reports whether r is an ASCII digit.
func IsDigit(r rune) bool { return '0' <= r && r <= '9' }

// IsInteger reports whether text is one or more digits, with no sign.
func IsInteger(text string) bool {
	for i := range len(text) {
		if !IsDigit(rune(text[i])) {
			return false
		}
	}
	return text != ""
}

// ParseFinite reads a float that is neither infinite nor NaN.
func ParseFinite(text string) (float64, bool) {
	x, err := strconv.ParseFloat(text, 64)
	return x, err == nil && !math.IsInf(x, 0) && !math.IsNaN(x)
}

// FormatFloat writes the shortest digits that read back as x.
func FormatFloat(x float64) string {
	if size := math.Abs(x); size >= 1e21 || size != 0 && size < 1e-7 {
		return strconv.FormatFloat(x, 'g', -1, 64)
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}

// ExplainRefusal explains why [solver.ParseWeight] refused text.
func ExplainRefusal(text string, err error) error {
	switch {
	case errors.Is(err, solver.ErrNegative):
		return fault.Reword("the weight "+fault.Quote(text)+" is negative; a weight must be zero or more", err)
	case text == Uncalculated:
		return fault.Reword(UncalculatedAdvice, err)
	case IsDate(text):
		return fault.Reword(fault.Quote(text)+" is a date, not a weight; if a spreadsheet made it of a number, format the cell as a number and type it again", err)
	case errors.Is(err, solver.ErrNotNumber):
		return fault.Reword(fault.Quote(text)+" is not a number; write a weight like 12, 0.25 or 1/3", err)
	}
	return err
}
