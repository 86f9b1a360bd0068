package guess

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// A rank says how much a column is like a weight.
type rank int

const (
	never       rank = iota
	zeros            // nothing but 0
	doubtful         // a trait such as speed, or values like flags, years or positions
	constant         // one value
	unreadable       // headed like a weight, so an error on "5-10" beats a quiet fall back to hops
	sparse           // headed like a weight, and mostly empty
	numeric          // numbers under any heading
	costly           // numbers headed like a weight
	namedWeight      // w0 or w1
)

// Weights takes the two likeliest columns, in the file's order, with hops for any
// that is lacking.
func Weights(s *rows.Source) {
	var candidates []int
	ranks := make([]rank, len(leadingProfiles(s)))
	for i := range ranks {
		index := i < s.Guess.From && s.Profiles[i].Counting && !heading.IsCost(s.Columns[i]) || i == 0 && isIndex(s, i)
		if i == s.Guess.From || i == s.Guess.To || index {
			continue
		}
		if ranks[i] = weightRank(s, i); ranks[i] > never {
			candidates = append(candidates, i)
		}
	}
	if rows.Filled(s.Columns) == 0 && len(candidates) > 0 && slices.Max(candidates) > s.Guess.From {
		// Without a header, whole numbers before the ends are a line or an id.
		candidates = slices.DeleteFunc(candidates, func(i int) bool { return i < s.Guess.From && !s.Profiles[i].Measures() })
	}
	candidates = withoutPatchy(s, candidates, ranks)
	slices.SortStableFunc(candidates, func(a, b int) int { return cmp.Compare(ranks[b], ranks[a]) })
	first, second := s.Hops(), s.Hops()
	if len(candidates) > 0 {
		first, second = candidates[0], secondWeight(s, candidates, ranks)
	}
	s.Guess.W0, s.Guess.W1 = min(first, second), max(first, second)
	if textscan.Fold(rows.CellAt(s.Columns, s.Guess.W0)) == "w1" || textscan.Fold(rows.CellAt(s.Columns, s.Guess.W1)) == "w0" {
		s.Guess.W0, s.Guess.W1 = s.Guess.W1, s.Guess.W0
	}
	noteUnusedNumbers(s)
	NoteDurations(s)
}

// secondWeight passes over the first weight in another unit, if there is a column as
// good. It leaves a choice among several traits to the user.
func secondWeight(s *rows.Source, candidates []int, ranks []rank) int {
	first, rest := candidates[0], candidates[1:]
	if len(rest) == 0 {
		return s.Hops()
	}
	second := rest[0]
	for _, other := range rest {
		if ranks[other] == ranks[second] && s.Columns[other] != "" && !proportional(s, first, other) {
			second = other
			break
		}
	}
	severalTraits := ranks[second] == doubtful && len(rest) > 1 && ranks[rest[1]] == doubtful && s.Columns[second] != ""
	// Gephi gives every edge the weight 1, whatever else it has.
	defaultWeight := ranks[second] == constant && ranks[first] > constant && textscan.Fold(s.Columns[second]) == "weight" && s.Profiles[second].Values["1"]
	if severalTraits || defaultWeight {
		return s.Hops()
	}
	return second
}

// withoutPatchy passes over columns that would stop the reading. Unless another is complete,
// it keeps those that are headed like a weight or lack few enough numbers to skip the rows.
func withoutPatchy(s *rows.Source, candidates []int, ranks []rank) []int {
	complete := slices.ContainsFunc(candidates, func(i int) bool { return ranks[i] >= constant && s.Profiles[i].Numbers == len(s.Sample) })
	var passed []int
	candidates = slices.DeleteFunc(candidates, func(i int) bool {
		hopeless := !heading.IsCost(s.Columns[i]) && 4*s.Profiles[i].Numbers < 3*s.Profiles[i].Rows
		patchy := ranks[i] != namedWeight && isPatchy(s, i) && (complete || hopeless)
		if patchy && s.Profiles[i].Numbers > 0 && len(passed) < mostNamed {
			passed = append(passed, i)
		}
		return patchy
	})
	if len(passed) > 0 {
		holds := func(c rows.Choice) bool { return !slices.ContainsFunc(passed, c.Uses) }
		s.NoteIf(holds, "The guess passes over %s, where many rows have no number.", columnNames(s, passed))
	}
	return candidates
}

// mostNamed is how many columns a note names.
const mostNamed = 4

func columnNames(s *rows.Source, columns []int) string {
	names := make([]string, len(columns))
	for i, column := range columns {
		names[i] = ColumnName(s, column)
	}
	return strings.Join(names, ", ")
}

// isPatchy reports whether a column lacks too many numbers for that to be a slip. One
// that is headed like a weight must be mostly empty.
func isPatchy(s *rows.Source, column int) bool {
	p := s.Profiles[column]
	if p.Rows < telling || s.Columns[column] == "" || mostly(s, column, isUncalculated) {
		return false
	}
	if heading.RoleOf(s.Columns[column]) == heading.Cost {
		return 2*p.Filled < p.Rows
	}
	return p.Rows-p.Numbers > max(2, p.Rows/20)
}

func weightRank(s *rows.Source, column int) rank {
	name, p := s.Columns[column], s.Profiles[column]
	role, folded := heading.RoleOf(name), textscan.Fold(name)
	if role == heading.Cost && heading.IsMinimum(s.Columns, column) {
		role = heading.Unknown
	}
	switch {
	case folded == "w0" || folded == "w1":
		return namedWeight
	case role == heading.Label, heading.IsCoordinate(s.Columns, column), heading.Reverses(s.Columns, column) >= 0, role == heading.Trait && p.Numbers < p.Rows:
		return never
	case !p.Numeric():
		if role == heading.Cost && p.WithDigits > 0 && !mostly(s, column, isMoment) || heading.WeightWords.Has(folded) || mostly(s, column, isUncalculated) {
			return unreadable
		}
		return never
	case 2*p.Numbers < p.Rows && role != heading.Cost:
		return never
	}
	return rankByValues(s, column, role)
}

// rankByValues ranks a column of numbers whose heading does not rule it out.
func rankByValues(s *rows.Source, column int, role heading.Role) rank {
	p, values := s.Profiles[column], valuesOf(s, column)
	same := p.Rows > 1 && len(p.Values) == 1
	switch {
	case same && len(values) > 0 && values[0] == 0:
		if role != heading.Cost && s.Columns[column] != "" && len(values) >= telling {
			return never
		}
		return zeros
	case role == heading.Trait:
		return doubtful
	case role == heading.Unknown && len(values) >= telling && (same || isSerial(values) || mostly(s, column, isPadded)):
		if s.Columns[column] == "" { // without a header, only its place says what a column is
			return doubtful
		}
		return never
	case 2*p.Numbers < p.Rows && same:
		return zeros
	case same:
		return constant
	case 2*p.Numbers < p.Rows:
		return sparse
	case areTimesOfDay(s, column, values), role == heading.Unknown && areNoMeasures(s, column, values):
		return doubtful
	case role == heading.Cost:
		return costly
	}
	return numeric
}

func isUncalculated(cell string) bool { return cell == number.Uncalculated }

// noteUnusedNumbers keeps a guess of hops alone from passing for the file's meaning.
func noteUnusedNumbers(s *rows.Source) {
	if s.Guess.W0 != s.Hops() {
		return
	}
	var unused []int
	for i, p := range s.Profiles {
		if i != s.Guess.From && i != s.Guess.To && len(unused) < mostNamed && (p.Numbers > 0 || 2*p.WithDigits > p.Filled) {
			unused = append(unused, i)
		}
	}
	if len(unused) > 0 {
		hops := s.Hops()
		holds := func(c rows.Choice) bool { return c.W0 == hops && c.W1 == hops && !slices.ContainsFunc(unused, c.Uses) }
		s.NoteIf(holds, "No column looks like a weight, so the guess counts hops and uses none of the numbers in %s.", columnNames(s, unused))
	}
}

// NoteDurations says how the durations in the guessed weights are read.
func NoteDurations(s *rows.Source) {
	for _, column := range []int{s.Guess.W0, s.Guess.W1} {
		var example, bare string
		for _, cells := range s.Sample {
			cell := rows.CellAt(cells, column)
			// "500 m" is 500 whether it is minutes or metres.
			if minutes, ok := number.Duration(cell); ok && example == "" && strings.TrimRight(cell, " m") != minutes {
				example = fault.Quote(cell) + " is " + minutes
			} else if x, ok := number.ParseFinite(cell); ok && x != 0 {
				bare = " A plain number among them is minutes too."
			}
		}
		if example != "" {
			holds := func(c rows.Choice) bool { return c.Uses(column) }
			s.NoteIf(holds, "Durations in %s are read in minutes: %s.%s", ColumnName(s, column), example, bare)
		}
	}
}
