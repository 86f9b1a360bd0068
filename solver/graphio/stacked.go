package graphio

import (
	"context"
	"errors"
	"strings"
)

// openStacked opens G0 and G1 written one above the other, as they come in a
// single paste: under the headings G0 and G1, or as two matrices with an empty
// line between them. It returns nil for any other text.
func openStacked(ctx context.Context, text string) ([]*sheet, error) {
	// Anything larger comes as two files, and need not be searched for a heading.
	if len(text) > headBytes {
		return nil, nil
	}
	start, end, headed := findDivide(text)
	if start < 0 {
		return nil, nil
	}
	// Empty lines in place of G0 keep G1's line numbers true.
	blanked := strings.Repeat("\n", placeOf(text, end, nil).Line-1) + text[end:]
	var sheets []*sheet
	for _, half := range []string{text[:start], blanked} {
		s, err := openDelimited(ctx, half)
		if _, malformed := errors.AsType[*Error](err); malformed && headed || ctx.Err() != nil {
			return nil, err
		}
		if err != nil || !s.singleWeight() || !headed && s.format != matrixFormat {
			return nil, nil //nolint:nilerr // the text is something else, and is read as that
		}
		s.coordinates = nil
		sheets = append(sheets, s)
	}
	return sheets, nil
}

// findDivide returns the offsets around the heading G1, or else around the
// first empty line that follows two lines of content. They are -1 if neither is there.
func findDivide(text string) (start, end int, headed bool) {
	lines := lineReader{text: text}
	start, end = -1, -1
	content := 0
	for line, ok := lines.next(); ok; line, ok = lines.next() {
		switch bare := strings.Trim(line, " \t#:=,;"); {
		case strings.EqualFold(bare, "G1") && content > 0:
			return lines.end - len(line), lines.end, true
		case bare == "" && content >= 2 && start < 0:
			start, end = lines.end-len(line), lines.end
		case bare != "":
			content++
		}
	}
	return start, end, false
}
