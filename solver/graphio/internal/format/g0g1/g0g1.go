// Package g0g1 reads one text that holds G0 and then G1.
package g0g1

import (
	"context"
	"errors"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/format/delimited"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// Open opens G0 and G1 written one above the other, as they come in a
// single paste: under the headings G0 and G1, or as two matrices with an empty
// line between them. It returns nil for any other text.
func Open(ctx context.Context, text string) ([]*rows.Source, error) {
	// Anything larger comes as two files, and need not be searched for a heading.
	if len(text) > textscan.HeadBytes {
		return nil, nil
	}
	start, end, headed := findSeparator(text)
	if start < 0 {
		return nil, nil
	}
	// Empty lines in place of G0 keep G1's line numbers true.
	blanked := strings.Repeat("\n", fault.At(text, end, nil).Line-1) + text[end:]
	var sources []*rows.Source
	for _, half := range []string{text[:start], blanked} {
		s, err := delimited.Open(ctx, half)
		if _, malformed := errors.AsType[*fault.Error](err); malformed && headed || ctx.Err() != nil {
			return nil, err
		}
		if err != nil || !s.SingleWeight() || !headed && !s.Matrix {
			return nil, nil //nolint:nilerr // the text is something else, and is read as that
		}
		s.Coordinates = nil
		sources = append(sources, s)
	}
	return sources, nil
}

// findSeparator returns the offsets around the heading G1, or else around the
// first empty line that follows two lines of content. They are -1 if neither is there.
func findSeparator(text string) (start, end int, headed bool) {
	lines := textscan.Lines{Text: text}
	start, end = -1, -1
	content := 0
	for line, ok := lines.Next(); ok; line, ok = lines.Next() {
		switch bare := strings.Trim(line, " \t#:=,;"); {
		case strings.EqualFold(bare, "G1") && content > 0:
			return lines.End - len(line), lines.End, true
		case bare == "" && content >= 2 && start < 0:
			start, end = lines.End-len(line), lines.End
		case bare != "":
			content++
		}
	}
	return start, end, false
}
