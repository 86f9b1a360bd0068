package guess

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// telling is how many values it takes for a pattern in them to be no chance.
const telling = 8

// ColumnName names a column in a note.
func ColumnName(s *rows.Source, column int) string {
	if s.Columns[column] == "" {
		return "column " + strconv.Itoa(column+1)
	}
	return fault.Quote(s.Columns[column])
}

// roughValue reads a cell well enough to guess by.
func roughValue(cell string) (float64, bool) {
	if x, ok := number.ParseFinite(cell); ok || cell == "" {
		return x, ok
	}
	spelling, negative := strings.CutPrefix(number.ParseLocal(cell).Spelling(number.DetectMark), "-")
	w, err := solver.ParseWeight(spelling)
	if negative {
		return -w.Float64(), err == nil
	}
	return w.Float64(), err == nil
}

// valuesOf returns the numbers in the sample of a column.
func valuesOf(s *rows.Source, column int) []float64 {
	values := make([]float64, 0, len(s.Sample))
	for _, cells := range s.Sample {
		if x, ok := roughValue(rows.CellAt(cells, column)); ok {
			values = append(values, x)
		}
	}
	return values
}

// mostly reports whether more than half of a column's filled cells are of some kind.
func mostly(s *rows.Source, column int, is func(cell string) bool) bool {
	lead := 0
	for _, cells := range s.Sample {
		if cell := rows.CellAt(cells, column); cell != "" && is(cell) {
			lead++
		} else if cell != "" {
			lead--
		}
	}
	return lead > 0
}

// isMoment accepts a date, and what may be a time of day.
func isMoment(cell string) bool {
	if cell == "" || !number.IsDigit(rune(cell[0])) || number.IsInteger(cell) {
		return false
	}
	return number.IsDate(cell) || number.IsClock(strings.TrimRight(cell, " APMapm"))
}

// isPadded accepts a code like 007.
func isPadded(cell string) bool { return len(cell) > 1 && cell[0] == '0' && number.IsInteger(cell) }

// isSerial reports whether whole numbers rise by one in nearly every row, as ids do.
func isSerial(values []float64) bool {
	steps := 0
	for i, x := range values[1:] {
		if x <= values[i] || x != math.Trunc(x) {
			return false
		}
		if x == values[i]+1 {
			steps++
		}
	}
	return 4*steps >= 3*(len(values)-1)
}

// areTimesOfDay reports whether clocks all lie in the waking day, under a heading
// that does not call them durations.
func areTimesOfDay(s *rows.Source, column int, minutes []float64) bool {
	const dawn, midnight = 4 * 60, 24 * 60
	name := textscan.Fold(s.Columns[column])
	return len(minutes) > 0 && slices.Min(minutes) >= dawn && slices.Max(minutes) < midnight &&
		(name == "time" || !heading.IsCost(name)) && mostly(s, column, number.IsClock)
}

// areNoMeasures recognises flags, years, timestamps, coordinates and whatever else
// belongs to a node rather than to an edge.
func areNoMeasures(s *rows.Source, column int, values []float64) bool {
	if len(values) < telling {
		return false
	}
	low, high := slices.Min(values), slices.Max(values)
	whole := !s.Profiles[column].Measures()
	switch {
	case whole && (low >= -1 && high <= 1 || low >= 1900 && high <= 2100 || low >= 1e9 && high < 2e9):
		return true
	case high < 0:
		return true
	}
	return followsNode(s, column, s.Guess.From) || followsNode(s, column, s.Guess.To)
}

// followsNode reports whether a column has one value for each node at one end.
func followsNode(s *rows.Source, column, end int) bool {
	known, repeats := map[string]string{}, 0
	for _, cells := range s.Sample {
		node, cell := rows.CellAt(cells, end), rows.CellAt(cells, column)
		if value, seen := known[node]; seen && value != cell {
			return false
		} else if seen {
			repeats++
		}
		known[node] = cell
	}
	return repeats >= telling
}

// proportional reports whether two columns are one quantity, up to a unit and rounding.
func proportional(s *rows.Source, a, b int) bool {
	const tolerance = 0.02
	xs, ys := valuesOf(s, a), valuesOf(s, b)
	if len(xs) != len(ys) || len(xs) < 3 {
		return false
	}
	var sumX, sumY, apart float64
	for i := range xs {
		sumX, sumY = sumX+math.Abs(xs[i]), sumY+math.Abs(ys[i])
	}
	for i := range xs {
		apart += math.Abs(math.Abs(xs[i])/sumX - math.Abs(ys[i])/sumY)
	}
	return apart < tolerance
}

// areSigns recognises a flag of 1 and -1.
func areSigns(values []float64) bool {
	return slices.Contains(values, -1) && !slices.ContainsFunc(values, func(x float64) bool { return x != 1 && x != -1 && x != 0 })
}

// copiesACode reports whether a column has the very cells of one that is headed like an id or a code.
func copiesACode(s *rows.Source, column int) bool {
	for other := range leadingProfiles(s) {
		differs := func(cells []string) bool { return rows.CellAt(cells, column) != rows.CellAt(cells, other) }
		if other != column && len(s.Profiles[other].Values) > 1 && !slices.ContainsFunc(s.Sample, differs) && heading.RoleOf(s.Columns[other]) == heading.Label {
			return true
		}
	}
	return false
}

// Range returns the least and the greatest number in the sample of a column, as they are written.
func Range(s *rows.Source, column int) (least, most string) {
	low, high := math.Inf(1), math.Inf(-1)
	for _, cells := range s.Sample {
		cell := rows.CellAt(cells, column)
		x, ok := roughValue(cell)
		if ok && x < low {
			low, least = x, cell
		}
		if ok && x > high {
			high, most = x, cell
		}
	}
	return least, most
}
