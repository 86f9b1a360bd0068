// Package label guesses the column whose text tells a reader what an edge is.
package label

import (
	"slices"

	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// What the labels are called where Lerpath itself wrote them.
const (
	Heading   = "label"         // in graph text and CSV
	Attribute = "lerpath_label" // in GraphML
)

// headings lists the words for a label, from the best.
var headings = []struct {
	words textscan.Vocabulary
	// short says that names like S3 are usual, and no sign of an id.
	short bool
}{
	{" mode transport vehicle by verkehrsmittel modo medio mezzo vervoermiddel ", false},
	{" line route service linie ligne línea linea linha lijn ruta ", true},
	{" name street road label straße strasse rue calle nom nombre nome naam ", false},
	{" airline carrier operator ", true},
}

// codeWords mark a heading as that of an id, or of something other than the edge.
const codeWords textscan.Vocabulary = " id ids code key ref no nr num number uuid guid shared color colour style font geometry "

// Guess returns the column of the labels, if there is a good one.
func Guess(s *rows.Source) (column int, ok bool) {
	if column = Written(s); column >= 0 {
		return column, true
	}
	// A column that is mostly empty, as OSMnx's "service" is, comes after all others.
	if column, ok = bestFilled(s, max(1, len(s.Sample)/4)); ok {
		return column, true
	}
	return bestFilled(s, 1)
}

// bestFilled returns the best column that has text in at least so many rows of the sample.
func bestFilled(s *rows.Source, least int) (column int, ok bool) {
	for _, h := range headings {
		for column, p := range s.Profiles[:min(len(s.Profiles), heading.MaxColumns)] {
			words := textscan.Words(s.Columns[column])
			if !h.words.HasAny(words) || codeWords.HasAny(words) || isUsed(s, column) || describesEnd(words) {
				continue
			}
			constant := len(p.Values) == 1 && p.Filled == p.Rows
			codes := !h.short && p.WithDigits == p.Filled && (len(p.Values) == p.Filled || isNumbers(p))
			if p.Filled >= least && !p.Numeric() && !constant && !codes {
				return column, true
			}
		}
	}
	return 0, false
}

// Written returns the column in which Lerpath wrote labels, or -1.
func Written(s *rows.Source) int {
	const firstAfterWeights = 4
	last := len(s.Columns) - 1
	if s.Text != "" && last == firstAfterWeights || heading.IsExported(s.Columns) && s.Columns[last] == Heading {
		return last
	}
	return slices.Index(s.Columns, Attribute)
}

func isUsed(s *rows.Source, column int) bool {
	return slices.Contains([]int{s.Guess.From, s.Guess.To, s.Guess.W0, s.Guess.W1}, column)
}

// describesEnd recognises the like of from_name and "stop name".
func describesEnd(words []string) bool {
	const nodeWords textscan.Vocabulary = " node stop station city airport "
	return heading.StartWords.HasAny(words) || heading.EndWords.HasAny(words) || nodeWords.HasAny(words)
}

// isNumbers reports whether every value starts like a number or a pair, as "(3, 5)" does.
func isNumbers(p rows.Profile) bool {
	for value := range p.Values {
		if c := value[0]; c != '(' && (c < '0' || c > '9') {
			return false
		}
	}
	return true
}
