package graphio

import (
	"slices"

	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
)

// guessNotes returns the notes on a source's guess that are true of the plan.
func (p *plan) guessNotes(s *rows.Source) (notes []string) {
	weight := func(which int) int {
		if column, ok := p.weights[which].Column(); ok {
			return column
		}
		return rows.ByFormula
	}
	chosen := rows.Choice{From: p.options.From, To: p.options.To, W0: weight(0), W1: weight(1)}
	for _, note := range s.GuessNotes {
		if note.Holds(chosen) && !slices.Contains(notes, note.Text) { // two joined files may have the same
			notes = append(notes, note.Text)
		}
	}
	return notes
}
