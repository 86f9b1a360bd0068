// Package spmin reads "sp min", a bi-objective relative of the DIMACS format.
package spmin

import (
	"context"
	"errors"
	"strconv"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/format/dimacs"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/number"
)

// Recognise accepts "sp min nodes arcs" followed by a node and its supply.
func Recognise(head string) bool {
	lines := dimacs.LeadingFields(head, 2)
	return len(lines[0]) == 4 && lines[0][0] == "sp" && lines[0][1] == "min" && len(lines[1]) == 2 && number.IsInteger(lines[1][0])
}

// Open opens the bi-objective format of Raith and Ehrgott. After the line
// "sp min nodes arcs" come the source with supply 1 and the target with -1.
func Open(ctx context.Context, text string) (*rows.Source, error) {
	const headLines = 3
	lines := dimacs.LeadingFields(text, headLines)
	s := &rows.Source{Format: "sp min", Columns: []string{"from", "to", "w0", "w1"}, Guess: rows.Choice{From: 0, To: 1, W0: 2, W1: 3}}
	s.DeclaredEdges, _ = strconv.Atoi(lines[0][3]) // without a count there is none to check
	for _, fields := range lines[1:] {
		if len(fields) == 2 && fields[1] == "1" {
			s.Meta.Source = strings.Clone(fields[0])
		} else if len(fields) == 2 && fields[1] == "-1" {
			s.Meta.Target = strings.Clone(fields[0])
		}
	}
	if s.Meta.Source == "" || s.Meta.Target == "" {
		return nil, errors.New(`"sp min" must be followed by a line "SOURCE 1" and a line "TARGET -1"`)
	}
	s.Scan = func(v *rows.Visitor) error {
		seen := 0
		return rows.ScanFields(text, v, func(r *rows.Row, _ string) (bool, error) {
			if r.Cells[0] == "c" {
				return false, nil
			}
			seen++
			return seen > headLines, nil
		})
	}
	return s, s.TakeSample(ctx)
}
