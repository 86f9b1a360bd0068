package textscan

import (
	"strings"
	"unicode"
)

// Words splits "fromNode_ID (m)" into from, node, id, m.
func Words(name string) []string {
	var spaced strings.Builder
	previous := ' '
	for _, r := range name[:min(len(name), 200)] {
		if unicode.IsLower(previous) && unicode.IsUpper(r) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(unicode.ToLower(r))
		previous = r
	}
	return strings.FieldsFunc(spaced.String(), func(r rune) bool { return !unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark) })
}

// Fold makes "Free Flow Time" and "free_flow_time" the same.
func Fold(name string) string { return strings.Join(Words(name), "") }

// FoldWithoutUnit is Fold without a trailing unit in brackets, as in "Length (km)".
func FoldWithoutUnit(name string) string {
	if i := strings.IndexAny(name, "(["); i > 0 {
		name = name[:i]
	}
	return Fold(name)
}
