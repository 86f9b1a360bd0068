// Package guess ranks the columns that could be the ends, the weights and the coordinates, by the
// evidence of their headings and of a sample of their values.
package guess

import (
	"cmp"
	"math"
	"slices"

	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// leadingProfiles returns the profiles of the columns that a guess considers.
func leadingProfiles(s *rows.Source) []rows.Profile {
	return s.Profiles[:min(len(s.Profiles), heading.MaxColumns)]
}

// isIndex reports whether a header marks a column as numbering the rows.
func isIndex(s *rows.Source, column int) bool {
	const indexWords textscan.Vocabulary = " id index idx unnamed0 no nr row edge edgeid link linkid gid fid objectid "
	name, p := textscan.Fold(s.Columns[column]), s.Profiles[column]
	return rows.Filled(s.Columns) > 0 && (name == "" || indexWords.Has(name)) && len(p.Values) == p.Rows && len(s.Profiles) > 2
}

// An EndPair is two columns that could be the ends of the edges, with the evidence for that.
type EndPair struct {
	From, To int
	// Named is how plainly the headings call them the ends, from 0 to 1.
	Named float64
	// Network is how much their values are like a network, from 0 to 1.
	Network float64

	score float64
}

// Credible reports whether there is any good sign that the columns are the ends.
func (p EndPair) Credible() bool { return p.Named > 0 || p.Network >= 0.2 }

// Ends takes the likeliest columns for the ends of a table's edges.
func Ends(s *rows.Source) {
	s.Guess.From, s.Guess.To, s.EndsGuessed = 0, 1, true
	if pairs := EndPairs(s); len(pairs) > 0 {
		s.Guess.From, s.Guess.To = pairs[0].From, pairs[0].To
	}
}

// RivalEnds returns the pairs whose evidence is close to that of the guess, and whether the guess
// has any to speak of. A pair that is the same nodes under other names is no rival.
func RivalEnds(s *rows.Source) (rivals []EndPair, credible bool) {
	const margin, fewestRows = 1.5, 4
	if !s.EndsGuessed {
		return nil, true
	}
	pairs := EndPairs(s)
	if len(pairs) == 0 || pairs[0].From != s.Guess.From || pairs[0].To != s.Guess.To {
		return nil, true
	}
	best := pairs[0]
	credible = best.Credible() || len(s.Sample) < fewestRows
	for _, p := range pairs[1:] {
		renamed := sameNodes(s, p.From, best.From) && sameNodes(s, p.To, best.To)
		if !renamed && (p.Credible() && p.score > best.score-margin || !credible && p.score > best.score-2*margin) {
			rivals = append(rivals, p)
		}
	}
	return rivals, credible
}

// sameNodes reports whether each value of one column goes with just one of another.
func sameNodes(s *rows.Source, a, b int) bool {
	pairs := map[[2]string]bool{}
	for _, cells := range s.Sample {
		pairs[[2]string{rows.CellAt(cells, a), rows.CellAt(cells, b)}] = true
	}
	return len(pairs) == min(len(s.Profiles[a].Values), len(s.Profiles[b].Values))
}

// EndPairs ranks all pairs of columns that their headings name, and those that lie near each other.
func EndPairs(s *rows.Source) []EndPair {
	const farthest = 6
	profiles, named := leadingProfiles(s), namedEnds(s)
	var pairs []EndPair
	for from := range profiles {
		for to := range profiles {
			p := EndPair{From: from, To: to, Named: named[[2]int{from, to}]}
			if p.Named > 0 || from < to && to-from <= farthest && named[[2]int{to, from}] == 0 {
				p.Network = networkLikeness(s, from, to)
				p.score = p.weigh(s)
				pairs = append(pairs, p)
			}
		}
	}
	slices.SortStableFunc(pairs, func(a, b EndPair) int { return cmp.Compare(b.score, a.score) })
	return pairs
}

// namedEnds says how plainly the headings name pairs of columns. A header may name only one end,
// as "destination,station" does. The other is then beside it, and has many of its nodes.
func namedEnds(s *rows.Source) map[[2]int]float64 {
	named, profiles := map[[2]int]float64{}, leadingProfiles(s)
	for column, p := range profiles {
		isStart, isEnd := heading.NamesEnd(s.Columns[column])
		for _, other := range [...]int{column - 1, column + 1} {
			switch {
			case other < 0 || other == len(profiles) || p.Measures() || isIndex(s, other) || rows.Overlap(p, profiles[other]) <= 0.3:
			case isStart:
				named[[2]int{column, other}] = 0.3
			case isEnd:
				named[[2]int{other, column}] = 0.3
			}
		}
	}
	for _, p := range heading.EndPairs(s.Columns) {
		// "departure" may be a place or a time.
		if !p.Trait && !mostly(s, p.From, isMoment) && (p.Plain || !profiles[p.From].Measures()) {
			named[[2]int{p.From, p.To}] = 0.75 + points(0.2, p.Plain) + points(0.05, p.Alike)
		}
	}
	return named
}

// networkLikeness is near 1 for two columns that have the same values, which the rows join into
// one piece, with few loops and few rows alike.
func networkLikeness(s *rows.Source, from, to int) float64 {
	overlap := rows.Overlap(s.Profiles[from], s.Profiles[to])
	if overlap == 0 {
		return 0
	}
	links := linksOf(s, from, to)
	distinct := float64(len(links)) / float64(len(s.Sample))
	joined := 1 - float64(countPieces(links)-1)/float64(len(links)+1)
	return math.Sqrt(overlap*distinct) * joined
}

// linksOf returns the different pairs of values in two columns, but for loops.
func linksOf(s *rows.Source, from, to int) map[[2]string]bool {
	links := map[[2]string]bool{}
	for _, cells := range s.Sample {
		a, _ := rows.WholeName(rows.CellAt(cells, from))
		if b, _ := rows.WholeName(rows.CellAt(cells, to)); a != b && a != "" && b != "" {
			links[[2]string{a, b}] = true
		}
	}
	return links
}

// Pieces counts the parts of the network that the sample makes between two columns.
func Pieces(s *rows.Source, from, to int) int { return countPieces(linksOf(s, from, to)) }

func countPieces(links map[[2]string]bool) (pieces int) {
	parent := map[string]string{}
	root := func(node string) string {
		if parent[node] == "" {
			parent[node] = node
			pieces++
		}
		for parent[node] != node {
			parent[node] = parent[parent[node]]
			node = parent[node]
		}
		return node
	}
	for link := range links {
		if a, b := root(link[0]), root(link[1]); a != b {
			parent[a] = b
			pieces--
		}
	}
	return pieces
}

// weigh sums up the evidence. Names that two columns share are no chance, but small numbers may
// be, so among those it counts that ends usually come first, side by side.
func (p EndPair) weigh(s *rows.Source) float64 {
	a, b := s.Profiles[p.From], s.Profiles[p.To]
	areText := a.Numbers < a.Filled && b.Numbers < b.Filled
	apart := math.Abs(float64(p.To - p.From))
	score := 8*p.Named + 2*p.Network + points(3, areText && p.Network > 0) + points(0.5, p.To == p.From+1) - 0.05*float64(min(p.From, 10))
	for _, column := range [...]int{p.From, p.To} {
		// Values that make a network speak louder than a heading.
		score -= points(5, cannotName(s.Profiles[column])) + points(5*(1-p.Network), isHeadedLikeACost(s, column))
	}
	score -= points(1, p.Network == 0 && a.Numeric() != b.Numeric())
	if p.Named > 0.5 {
		return score + points(2, p.Network > 0)
	}
	score -= 0.3*apart + points(2, isIndex(s, p.From)) + points(0.7, a.Counting && len(s.Profiles) > 4)
	for i, left := range s.Profiles[:min(p.From, p.To, 3)] {
		score -= points(0.6, left.Filled > 0 && left.Numeric() == a.Numeric() && !isIndex(s, i))
	}
	return score
}

func points(n float64, earned bool) float64 {
	if earned {
		return n
	}
	return 0
}

func cannotName(p rows.Profile) bool { return p.Measures() || 2*p.Filled < p.Rows }

func isHeadedLikeACost(s *rows.Source, column int) bool {
	return s.Profiles[column].Numeric() && heading.IsCost(s.Columns[column])
}
