// Package dimacs reads the graphs and coordinates of the 9th DIMACS challenge.
package dimacs

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// LeadingFields returns the fields of the first n lines that are neither empty
// nor DIMACS comments.
func LeadingFields(text string, n int) [][]string {
	var found [][]string
	lines := textscan.Lines{Text: text}
	for line, ok := lines.Next(); ok && len(found) < n; line, ok = lines.Next() {
		if fields := rows.AppendFields(nil, line); len(fields) > 0 && fields[0] != "c" {
			found = append(found, fields)
		}
	}
	return append(found, make([][]string, n-len(found))...)
}

// Recognise checks the line after "p sp 5 7" too, since that alone is valid graph
// text.
func Recognise(head string) bool {
	lines := LeadingFields(head, 2)
	return rows.CellAt(lines[0], 0) == "p" &&
		(rows.CellAt(lines[0], 1) == "sp" && rows.CellAt(lines[1], 0) == "a" && number.IsInteger(rows.CellAt(lines[1], 1)) ||
			rows.CellAt(lines[0], 1) == "aux" && rows.CellAt(lines[0], 3) == "co")
}

// Open opens a .gr file of the 9th DIMACS challenge, or its .co file.
func Open(ctx context.Context, text string) (*rows.Source, error) {
	lines := LeadingFields(text, 2)
	s, tag := &rows.Source{Format: "DIMACS"}, "a"
	if lines[0][1] == "aux" {
		tag, s.Columns = "v", []string{"node", "x", "y"}
		s.Coordinates = &rows.CoordinateColumns{Names: []int{0}, X: 1, Y: 2, Microdegrees: true}
	} else {
		s.Columns = []string{"from", "to", "weight"}
		for i := 2; i <= len(lines[1])-3; i++ { // some collections put several weights on an arc
			s.Columns = append(s.Columns, "weight "+strconv.Itoa(i))
		}
		s.Guess = rows.Choice{From: 0, To: 1, W0: 2, W1: 3}
		s.DeclaredEdges, _ = strconv.Atoi(rows.CellAt(lines[0], 3)) // without a count there is none to check
	}
	s.Scan = func(v *rows.Visitor) error {
		return rows.ScanFields(text, v, func(r *rows.Row, _ string) (bool, error) {
			switch first := r.Cells[0]; {
			case first == tag:
				r.Cells = slices.Delete(r.Cells, 0, 1)
				return true, nil
			case first[0] == 'c' || first == "p":
				return false, nil
			}
			return false, fmt.Errorf("a line of this DIMACS file starts with c, p or %s, not with %s", tag, fault.Quote(r.Cells[0]))
		})
	}
	return s, s.TakeSample(ctx)
}
