package rows

import "fmt"

// A GuessNote is a sentence for the user that is true only of some choices of columns.
type GuessNote struct {
	Text  string
	Holds func(Choice) bool
}

// ByFormula stands in a Choice for a weight that is a formula.
const ByFormula = -1

// NoteIf adds a note that is given only with a choice of which it holds.
func (s *Source) NoteIf(holds func(Choice) bool, format string, args ...any) {
	s.GuessNotes = append(s.GuessNotes, GuessNote{fmt.Sprintf(format, args...), holds})
}

// Uses reports whether a column is an end or a weight, or may be part of a formula.
func (c Choice) Uses(column int) bool {
	return column == c.From || column == c.To || column == c.W0 || column == c.W1 || c.W0 == ByFormula || c.W1 == ByFormula
}
