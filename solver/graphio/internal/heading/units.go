package heading

import (
	"strings"

	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// A Unit is one that headings end with.
type Unit struct {
	// Measures is "length" or "time".
	Measures string
	words    textscan.Vocabulary
}

var units = []*Unit{
	{"length", " m meter meters metre metres "}, {"length", " km kms kilometers kilometres "}, {"length", " mi mile miles "},
	{"length", " ft feet "}, {"length", " nm nmi "},
	{"time", " s sec secs seconds "}, {"time", " min mins minutes "}, {"time", " h hr hrs hours "}, {"time", " days "},
}

// SplitUnit returns the folded name and the unit of a heading like "length_m". The unit is nil if it has none.
func SplitUnit(heading string) (name string, unit *Unit) {
	words := textscan.Words(heading)
	for _, u := range units {
		if last := len(words) - 1; last >= 0 && u.words.Has(words[last]) {
			return strings.Join(words[:last], ""), u
		}
	}
	return strings.Join(words, ""), nil
}

// IsLength reports whether a heading names a distance.
func IsLength(heading string) bool {
	name, unit := SplitUnit(heading)
	return RoleOf(heading) == Cost && (unit != nil && unit.Measures == "length" || strings.Contains(name, "length") || strings.Contains(name, "dist"))
}
