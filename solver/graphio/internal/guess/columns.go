// Package guess chooses the columns of the ends, the weights and the coordinates, by
// their headings and by a sample of their values.
package guess

import (
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// leadingProfiles returns the profiles of the columns that a guess considers.
func leadingProfiles(s *rows.Source) []rows.Profile {
	return s.Profiles[:min(len(s.Profiles), heading.MaxColumns)]
}

// Ends guesses the columns in which a table's edges start and end.
func Ends(s *rows.Source) {
	from, to, found := endsByHeading(s)
	if !found {
		from, to, found = EndsByOneHeading(s)
	}
	if !found {
		from, to = endsByContent(s)
	}
	s.Guess.From, s.Guess.To = from, to
}

// NoteStrangers doubts ends that no headings name and that share no node. The sample
// must be the whole table.
func NoteStrangers(s *rows.Source, notes *rows.Notes) {
	const fewestRows = 4
	from, to := s.Guess.From, s.Guess.To
	if len(s.Sample) >= fewestRows && rows.Overlap(s.Profiles[from], s.Profiles[to]) == 0 && !heading.NamesEnds(s.Columns) {
		notes.Add("No node is in both %s and %s. Check that they are the ends of the edges.", ColumnName(s, from), ColumnName(s, to))
	}
}

// endsByHeading chooses among the headings for ends by their values, since "departure"
// may be a place or a time, and "source" a node or where the data came from.
func endsByHeading(s *rows.Source) (from, to int, found bool) {
	const alsoTimes textscan.Vocabulary = " start begin departure dep abfahrt depart départ salida partida partenza "
	best := 0
	for _, pair := range heading.EndPairs(s.Columns) {
		if pair.Trait || mostly(s, pair.From, isMoment) {
			continue
		}
		a, b := s.Profiles[pair.From], s.Profiles[pair.To]
		score := points(8, 2*min(a.Filled, b.Filled) >= a.Rows) + points(8, !a.Measures() && !b.Measures()) +
			points(4, rows.Overlap(a, b) > 0) + points(2, pair.Plain) + points(1, pair.Alike) +
			points(2, !a.Numeric() || !alsoTimes.Has(textscan.Fold(s.Columns[pair.From])))
		if (pair.Plain || !a.Measures()) && (!found || score > best) {
			from, to, found, best = pair.From, pair.To, true, score
		}
	}
	return from, to, found
}

// EndsByOneHeading serves a header that names only one end, as "destination,station"
// does. The other is the column beside it, if the two have many nodes in common.
func EndsByOneHeading(s *rows.Source) (from, to int, found bool) {
	best := 0.3
	profiles := leadingProfiles(s)
	for named, p := range profiles {
		isStart, isEnd := heading.NamesEnd(s.Columns[named])
		for _, other := range []int{named + 1, named - 1} {
			if !isStart && !isEnd || other < 0 || other == len(profiles) || p.Measures() || isIndex(s, other) {
				continue
			}
			if overlap := rows.Overlap(p, profiles[other]); overlap > best {
				if from, to, found, best = named, other, true, overlap; isEnd {
					from, to = other, named
				}
			}
		}
	}
	return from, to, found
}

func points(n int, earned bool) int {
	if earned {
		return n
	}
	return 0
}

// endsByContent finds the ends where no headings name them. They are two columns
// that share values; failing that they are alike, side by side, and as far left as
// can be.
func endsByContent(s *rows.Source) (from, to int) {
	const widest = 12
	profiles := s.Profiles[:min(len(s.Profiles), widest)]
	from, to = 0, 1
	best := -100.0
	for i, a := range profiles {
		for j := i + 1; j < len(profiles); j++ {
			b := profiles[j]
			score := rows.Overlap(a, b) + endScore(s, i) - weightLikeness(s, j)
			switch {
			case rows.Overlap(a, b) > 0 && a.Numbers < a.Filled && b.Numbers < b.Filled:
				score += 3
			case rows.Overlap(a, b) == 0 && a.Numeric() != b.Numeric():
				score--
			}
			if j == i+1 {
				score += 0.5
			}
			if score -= 0.3 * float64(j-i); score > best {
				from, to, best = i, j, score
			}
		}
	}
	return from, to
}

// endScore is lower the less a column is like the start of edges.
func endScore(s *rows.Source, column int) float64 {
	p := s.Profiles[column]
	score := -weightLikeness(s, column) - 0.01*float64(column)
	for i, left := range s.Profiles[:column] {
		if left.Filled > 0 && left.Numeric() == p.Numeric() && !isIndex(s, i) {
			score -= 0.6
		}
	}
	if isIndex(s, column) {
		score -= 2
	} else if p.Counting && len(s.Profiles) > 4 {
		score -= 0.7
	}
	return score
}

func weightLikeness(s *rows.Source, column int) float64 {
	if p := s.Profiles[column]; p.Measures() || 2*p.Filled < p.Rows || p.Numeric() && heading.IsCost(s.Columns[column]) {
		return 5
	}
	return 0
}

// isIndex reports whether a header marks a column as numbering the rows.
func isIndex(s *rows.Source, column int) bool {
	const indexWords textscan.Vocabulary = " id index idx unnamed0 no nr row edge edgeid link linkid "
	name, p := textscan.Fold(s.Columns[column]), s.Profiles[column]
	return rows.Filled(s.Columns) > 0 && (name == "" || indexWords.Has(name)) && len(p.Values) == p.Rows && len(s.Profiles) > 2
}
