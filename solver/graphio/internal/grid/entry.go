package grid

import (
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

func mostlyEntries(cells []string) bool {
	words := 0
	for _, cell := range cells {
		if !isEntry(cell) {
			words++
		}
	}
	return 2*words < len(cells) || words == 0
}

// isEntry reports whether a cell can be in the body of a matrix.
func isEntry(cell string) bool {
	_, _, isPair := cutPair(cell)
	return isPair || isAbsent(cell) || number.Valid(cell) || number.IsCellError(cell)
}

// cutPair reads an entry with two weights: "(3, 5)", "[3; 5]" or "3|5".
func cutPair(cell string) (first, second string, ok bool) {
	inner, separators := cell, ";|"
	if last := len(cell) - 1; last > 0 && (cell[0] == '(' && cell[last] == ')' || cell[0] == '[' && cell[last] == ']') {
		inner, separators = cell[1:last], ";|,"
	}
	for _, separator := range separators {
		if first, second, ok = strings.Cut(inner, string(separator)); ok {
			first, second = strings.TrimSpace(first), strings.TrimSpace(second)
			return first, second, number.Valid(first) && number.Valid(second)
		}
	}
	return "", "", false
}

func isEmptyEntry(cell string) bool { return isAbsent(cell) || isZero(cell) }

// isAbsent reports whether a cell marks a missing edge.
func isAbsent(cell string) bool {
	const marks textscan.Vocabulary = " – — . x X inf Inf INF infinity Infinity ∞ -1 -1.0 "
	return cell == "" || !number.IsDigit(rune(cell[0])) && (rows.AbsentWords.Has(cell) || marks.Has(cell))
}

func isZero(cell string) bool {
	if cell != "" && (cell[0] == '(' || cell[0] == '[' || cell[0] == '0' && strings.ContainsAny(cell, ";|")) {
		first, second, ok := cutPair(cell)
		return ok && isZero(first) && isZero(second)
	}
	if !strings.HasPrefix(cell, "0") || strings.ContainsAny(cell, "123456789") {
		return false
	}
	return strings.Trim(cell, "0.,") == "" || number.Valid(cell)
}
