package graphio

import (
	"slices"

	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
)

// NotesFor is Notes for other options than the Guess: it has those that are true of them.
func (in *Input) NotesFor(o Options) []string {
	chosen := rows.Choice{From: o.From, To: o.To, W0: o.W0, W1: o.W1}
	for which, column := range [...]*int{&chosen.W0, &chosen.W1} {
		if f, err := in.columns.Parse(o.Formulas[which]); err == nil {
			var isColumn bool
			if *column, isColumn = f.Column(); !isColumn {
				*column = rows.ByFormula
			}
		}
	}
	notes := slices.Clone(in.edges.Notes)
	for _, note := range in.edges.GuessNotes {
		if note.Holds(chosen) && !slices.Contains(notes, note.Text) { // two joined files may have the same
			notes.Add("%s", note.Text)
		}
	}
	return notes
}
