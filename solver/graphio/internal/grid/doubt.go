package grid

import (
	"errors"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/guess"
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/graphio/internal/unsupported"
)

var errOddMatrix = errors.New("this looks like an adjacency matrix, but its rows and columns do not match; " +
	"put the same names in its first row and its first column, and leave the corner empty")

// doubt returns why a table should not be read as edges unless the user names its
// columns, or nil.
func doubt(s *rows.Source) error {
	if err := unsupported.CheckHeader(s.Columns); err != nil || heading.NamesEnds(s.Columns) {
		return err
	}
	switch {
	case isSquareOfNumbers(s):
		return errOddMatrix
	case (s.Coordinates == nil || s.MayBeEdges) && !looksLikeEdges(s):
		return ErrNoTable
	}
	return nil
}

// isSquareOfNumbers recognises a table that is too wide and too short for a list.
func isSquareOfNumbers(s *rows.Source) bool {
	const narrowest, margin = 8, 3
	width, numeric := len(s.Columns), 0
	for _, p := range s.Profiles {
		if p.Numeric() {
			numeric++
		}
	}
	return width >= narrowest && numeric >= width-margin && len(s.Sample) >= width-margin && len(s.Sample) <= width+margin
}

// looksLikeEdges keeps prose, and tables of other things, from opening as graphs.
func looksLikeEdges(s *rows.Source) bool {
	if pairs := guess.EndPairs(s); len(pairs) > 0 && (pairs[0].Named > 0 && pairs[0].Network > 0 || pairs[0].Network > 0.9 && s.Guess.W0 != s.Hops()) {
		return true
	}
	from, to := s.Profiles[s.Guess.From], s.Profiles[s.Guess.To]
	for _, end := range []int{s.Guess.From, s.Guess.To} {
		if s.Profiles[end].Numeric() && heading.RoleOf(s.Columns[end]) == heading.Cost {
			return false
		}
	}
	switch _, _, _, placed := heading.FindAxes([]string{s.Columns[s.Guess.From], s.Columns[s.Guess.To]}, ""); {
	case s.Guess.W0 != s.Hops():
		return true
	case placed && from.Numeric(), !areNames(from) || !areNames(to):
		return false
	case rows.Overlap(from, to) > 0:
		return len(s.Columns) <= 3 || rows.Filled(s.Columns) == len(s.Columns) && from.Filled == from.Rows
	}
	// Two bare columns that share no node must at least be alike.
	return len(s.Columns) == 2 && from.Rows > 1 && min(from.Filled, to.Filled) == from.Rows && !from.Measures() && !to.Measures() &&
		from.Numeric() == to.Numeric() && (2*from.WithDigits > from.Rows) == (2*to.WithDigits > to.Rows)
}

// areNames reports whether most values of a column could name nodes, being neither
// sentences nor lists.
func areNames(p rows.Profile) bool {
	const longest = 200
	odd := 0
	for value := range p.Values {
		if len(value) > longest || strings.HasPrefix(value, "['") || strings.HasPrefix(value, `["`) {
			odd++
		}
	}
	return 2*odd < len(p.Values)
}
