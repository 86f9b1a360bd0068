package textscan

import (
	"slices"
	"strings"
)

// A Vocabulary is a set of folded words, with a space on either side of each.
type Vocabulary string

// Has reports whether the word is in the set.
func (v Vocabulary) Has(word string) bool {
	return word != "" && strings.Contains(string(v), " "+word+" ")
}

// HasAny reports whether any of the words is in the set.
func (v Vocabulary) HasAny(words []string) bool { return slices.ContainsFunc(words, v.Has) }
