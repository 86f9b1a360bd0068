// Package trips reads the trip tables of the Transportation Networks collection.
package trips

import (
	"errors"
	"fmt"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// Recognise accepts a text whose first line, after any metadata, names an origin.
func Recognise(text string) bool {
	lines := textscan.Lines{Text: text}
	for line, ok := lines.Next(); ok; line, ok = lines.Next() {
		if line = strings.TrimSpace(line); !isMetadata(line) {
			name, isOrigin := cutOrigin(line)
			return isOrigin && strings.Trim(name, "0123456789") == ""
		}
	}
	return false
}

func isMetadata(line string) bool { return line == "" || line[0] == '<' || line[0] == '~' }

func cutOrigin(line string) (name string, ok bool) {
	if fields := strings.Fields(line); len(fields) == 2 && strings.EqualFold(fields[0], "Origin") {
		return fields[1], true
	}
	return "", false
}

// Open returns a source with a row for each "destination : trips;" below each origin.
func Open(text string) *rows.Source {
	return &rows.Source{
		Columns: []string{"origin", "destination", "trips"}, Guess: rows.Choice{From: 0, To: 1},
		Scan: func(v *rows.Visitor) error { return scan(text, v) },
	}
}

var errEntry = errors.New(`a trip table has entries like "2 : 100.0;"`)

func scan(text string, v *rows.Visitor) error {
	lines, r, origin := textscan.Lines{Text: text}, rows.NewTableRow(), ""
	var declared, total float64
	for line, ok := lines.Next(); ok; line, ok = lines.Next() {
		if line = strings.TrimSpace(line); isMetadata(line) {
			if value, ok := strings.CutPrefix(line, "<TOTAL OD FLOW>"); ok {
				declared = amount(value)
			}
			continue
		}
		if name, isOrigin := cutOrigin(line); isOrigin {
			origin = name
			continue
		}
		for entry := range strings.SplitSeq(strings.TrimSuffix(line, ";"), ";") {
			destination, trips, found := strings.Cut(entry, ":")
			if !found || strings.Contains(trips, ":") {
				return &fault.Error{Line: lines.Number, Err: fmt.Errorf("%w, not %s", errEntry, fault.Quote(strings.TrimSpace(entry)))}
			}
			r.Line, r.Cells = lines.Number, append(r.Cells[:0], origin, strings.TrimSpace(destination), strings.TrimSpace(trips))
			if err := v.Emit(r); err != nil {
				return err
			}
			total += amount(trips)
		}
	}
	// The entries are rounded, so their sum is seldom just the declared one.
	const rounding = 0.001
	if total < declared*(1-rounding) && v.Notes != nil {
		v.Notes.Add("The file declares %.0f trips but holds %.0f. Check that it is complete.", declared, total)
	}
	return nil
}

// amount returns a number of trips, or 0 for any other text.
func amount(text string) float64 {
	if x, ok := number.ParseFinite(strings.TrimSpace(text)); ok {
		return x
	}
	return 0
}
