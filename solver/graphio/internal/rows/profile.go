package rows

import (
	"strconv"
	"strings"

	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// A Profile sums up one column of a sample.
type Profile struct {
	Rows, Filled      int
	Numbers, integers int
	WithDigits        int
	Values            map[string]bool
	// Counting says that the column counts the rows, from 0 or 1.
	Counting bool
}

// AbsentWords are what programs write in place of a number.
const AbsentWords textscan.Vocabulary = " NA N/A n/a NaN nan None null NULL #N/A - ? "

// ProfileOf sums up one column of the rows.
func ProfileOf(sample [][]string, column int) Profile {
	p := Profile{Rows: len(sample), Values: map[string]bool{}, Counting: len(sample) > 1}
	first := 0
	for i, cells := range sample {
		cell := CellAt(cells, column)
		if i == 0 && cell == "1" {
			first = 1
		}
		p.Counting = p.Counting && cell == strconv.Itoa(first+i)
		if cell == "" || AbsentWords.Has(cell) {
			continue
		}
		cell, _ = WholeName(cell)
		p.Filled++
		p.Values[cell] = true
		if number.IsInteger(cell) {
			p.integers++
		}
		if number.Valid(cell) {
			p.Numbers++
		}
		if strings.ContainsFunc(cell, number.IsDigit) {
			p.WithDigits++
		}
	}
	return p
}

// Numeric reports whether at least half of the filled cells are numbers.
func (p Profile) Numeric() bool { return p.Numbers > 0 && 2*p.Numbers >= p.Filled }

// Measures reports whether the column has numbers that cannot be node numbers.
func (p Profile) Measures() bool { return p.Numeric() && p.integers < p.Numbers }

// Overlap is the share of two columns' values that both have.
func Overlap(a, b Profile) float64 {
	shared := 0
	for value := range a.Values {
		if b.Values[value] {
			shared++
		}
	}
	return float64(shared) / float64(max(1, len(a.Values)+len(b.Values)-shared))
}

// WholeName turns "7.0" and "7.000000000000000000e+00" into "7".
func WholeName(cell string) (string, bool) {
	if whole, ok := strings.CutSuffix(cell, ".0"); ok && number.IsInteger(whole) {
		return whole, true
	}
	if !strings.Contains(cell, "0e+") {
		return cell, false
	}
	if x, err := strconv.ParseFloat(cell, 64); err == nil && x >= 0 && x < 1<<53 && x == float64(int64(x)) {
		return strconv.FormatInt(int64(x), 10), true
	}
	return cell, false
}
