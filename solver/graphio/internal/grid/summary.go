package grid

import (
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// totalWords head a row or a column that sums up the others.
const totalWords textscan.Vocabulary = " total totals subtotal grandtotal sum average mean summe gesamt gesamtergebnis ergebnis somme totale totaal" +
	" suma soma summa razem toplam итого всего 合计 总计 合計 総計 합계 "

// isTotals reports whether a row sums up others: it says so, and joins no two nodes.
func isTotals(cells []string, from, to int) bool {
	saysTotal := func(cell string) bool {
		return cell != "" && !number.IsDigit(rune(cell[0])) && totalWords.HasAny(textscan.Words(cell))
	}
	a, b := rows.CellAt(cells, from), rows.CellAt(cells, to)
	if a == b && a != "" && a != "-" {
		return totalWords.Has(strings.ToLower(a))
	}
	return (a == "" || b == "" || b == "-") && slices.ContainsFunc(cells[:min(len(cells), max(from, to)+2)], saysTotal)
}

// startsWithTotal recognises totals in a table whose other rows start with a number,
// where even the nodes' numbers may have been summed.
func startsWithTotal(cells []string) bool {
	return len(cells) > 0 && cells[0] != "" && !number.IsDigit(rune(cells[0][0])) && totalWords.Has(textscan.Fold(cells[0]))
}

// isUnits reports whether a row holds only units or types for the header above it.
func isUnits(cells, header []string) bool {
	const unitWords textscan.Vocabulary = " km mi miles ft metres meters kmh mph kg t g kwh l hmm hhmm hhmmss mmss unit units einheit "
	from, to := 0, 1
	if pairs := heading.EndPairs(header); len(pairs) > 0 {
		from, to = pairs[0].From, pairs[0].To
	}
	const typeWords textscan.Vocabulary = " int integer str string text "
	start, end := rows.CellAt(cells, from), rows.CellAt(cells, to)
	units, endless := 0, strings.Trim(start+end, "-") == "" || start == end && typeWords.Has(strings.ToLower(start))
	for i, cell := range cells {
		word := textscan.Fold(cell)
		switch {
		case cell == "" || cell == "-" || cell == rows.CellAt(header, i): // a merged heading fills both rows
		case number.Valid(cell):
			return false
		case word == "" || unitWords.Has(word) || number.IsTimeUnit(word) || number.IsCurrency(cell) || strings.ContainsAny(cell[:1], "(["):
			units++
		case endless: // a row without ends is no edge
			units++
		default:
			return false
		}
	}
	return units > 0
}
