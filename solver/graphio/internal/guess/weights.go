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

// A candidate is a column that could be a weight.
type candidate struct {
	column int
	rank   rank
}

// Weights takes the two likeliest columns, in the file's order, with hops for any
// that is lacking.
func Weights(s *rows.Source) {
	ranked, passed := rankWeights(s)
	if len(passed) > 0 {
		holds := func(c rows.Choice) bool { return !slices.ContainsFunc(passed, c.Uses) }
		s.NoteIf(holds, "The guess passes over %s, where many rows have no number.", columnNames(s, passed))
	}
	first, second := s.Hops(), s.Hops()
	if len(ranked) > 0 {
		first, second = ranked[0].column, secondWeight(s, ranked)
	}
	s.Guess.W0, s.Guess.W1, s.WeightsGuessed = min(first, second), max(first, second), true
	if textscan.Fold(rows.CellAt(s.Columns, s.Guess.W0)) == "w1" || textscan.Fold(rows.CellAt(s.Columns, s.Guess.W1)) == "w0" {
		s.Guess.W0, s.Guess.W1 = s.Guess.W1, s.Guess.W0
	}
	NoteDurations(s)
}

// RivalWeights returns the other pairs of weights that the user may mean, the likeliest first. There
// are none where the guessed columns are plainly costs, and no other is.
func RivalWeights(s *rows.Source) (rivals [][2]int) {
	if !s.WeightsGuessed {
		return nil
	}
	ranked, _ := rankWeights(s)
	chosen := slices.DeleteFunc(slices.Clone(ranked), func(c candidate) bool { return c.column != s.Guess.W0 && c.column != s.Guess.W1 })
	least := doubtful // that another column must be, to stand in for hops
	if len(chosen) == 2 {
		least = min(chosen[1].rank, costly)
	}
	var others []int
	for _, c := range ranked {
		repeats := slices.ContainsFunc(chosen, func(w candidate) bool { return w == c || proportional(s, w.column, c.column) })
		if !repeats && c.rank >= max(least, doubtful) && c.rank != unreadable && c.rank != sparse {
			others = append(others, c.column)
		}
	}
	if len(chosen) == 2 && s.Columns[chosen[1].column] != "" {
		weaker := chosen[1].rank < min(chosen[0].rank, costly)
		if weaker || len(s.Sample) >= telling && proportional(s, chosen[0].column, chosen[1].column) {
			others = append(others, s.Hops())
		}
	}
	if len(chosen) == 0 {
		chosen = []candidate{{column: s.Hops()}}
	}
	for _, kept := range chosen {
		for _, other := range others {
			if other == s.Hops() && kept != chosen[0] {
				continue
			}
			rivals = append(rivals, [2]int{min(kept.column, other), max(kept.column, other)})
		}
	}
	return rivals
}

// rankWeights returns the columns that could be weights, the likeliest first, and some of those that
// it passes over for their gaps.
func rankWeights(s *rows.Source) (ranked []candidate, passed []int) {
	for i := range leadingProfiles(s) {
		index := i < s.Guess.From && s.Profiles[i].Counting && !heading.IsCost(s.Columns[i]) || i == 0 && isIndex(s, i)
		if i == s.Guess.From || i == s.Guess.To || index {
			continue
		}
		if r := weightRank(s, i); r > never {
			ranked = append(ranked, candidate{i, r})
		}
	}
	if rows.Filled(s.Columns) == 0 && len(ranked) > 0 && ranked[len(ranked)-1].column > s.Guess.From {
		// Without a header, whole numbers before the ends are a line or an id.
		ranked = slices.DeleteFunc(ranked, func(c candidate) bool { return c.column < s.Guess.From && !s.Profiles[c.column].Measures() })
	}
	ranked, passed = withoutPatchy(s, ranked)
	all := slices.Clone(ranked)
	ranked = slices.DeleteFunc(ranked, func(c candidate) bool {
		return slices.ContainsFunc(all, func(other candidate) bool { return other.rank >= c.rank && restates(s, c.column, other.column) })
	})
	slices.SortStableFunc(ranked, func(a, b candidate) int { return cmp.Compare(b.rank, a.rank) })
	return ranked, passed
}

// restates reports whether a column only says what another does, which has a unit where it has
// none, or comes first and has another.
func restates(s *rows.Source, column, other int) bool {
	name, unit := heading.SplitUnit(s.Columns[column])
	otherName, otherUnit := heading.SplitUnit(s.Columns[other])
	if unit == nil {
		return otherUnit != nil && name != "" && name == otherName
	}
	return other < column && otherUnit != nil && unit != otherUnit && unit.Measures == otherUnit.Measures && proportional(s, column, other)
}

// secondWeight passes over a column that is in proportion to the first, if there is one as
// good. It leaves a choice among several traits to the user.
func secondWeight(s *rows.Source, ranked []candidate) int {
	first, rest := ranked[0], ranked[1:]
	if len(rest) == 0 {
		return s.Hops()
	}
	second := rest[max(0, slices.IndexFunc(rest, func(c candidate) bool {
		return c.rank == rest[0].rank && s.Columns[c.column] != "" && !proportional(s, first.column, c.column)
	}))]
	name := s.Columns[second.column]
	severalTraits := second.rank == doubtful && len(rest) > 1 && rest[1].rank == doubtful && name != ""
	// Gephi gives every edge the weight 1, whatever else it has.
	defaultWeight := second.rank == constant && first.rank > constant && textscan.Fold(name) == "weight" && s.Profiles[second.column].Values["1"]
	if severalTraits || defaultWeight {
		return s.Hops()
	}
	return second.column
}

// withoutPatchy passes over columns that would stop the reading. Unless another is complete,
// it keeps those that are headed like a weight or lack few enough numbers to skip the rows.
func withoutPatchy(s *rows.Source, ranked []candidate) (kept []candidate, passed []int) {
	complete := slices.ContainsFunc(ranked, func(c candidate) bool { return c.rank >= constant && s.Profiles[c.column].Numbers == len(s.Sample) })
	for _, c := range ranked {
		p := s.Profiles[c.column]
		hopeless := !heading.IsCost(s.Columns[c.column]) && 4*p.Numbers < 3*p.Rows
		if c.rank == namedWeight || !isPatchy(s, c.column) || !complete && !hopeless {
			kept = append(kept, c)
		} else if p.Numbers > 0 && len(passed) < mostNamed {
			passed = append(passed, c.column)
		}
	}
	return kept, passed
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
	case role == heading.Unknown && s.Columns[column] != "" && (areSigns(values) || copiesACode(s, column)):
		return never
	case role == heading.Trait, s.Columns[column] != "" && role != heading.Cost && len(values) > 0 && slices.Min(values) < 0:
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
