package graphio

import (
	"context"
	"strings"
)

// isLists recognises a table or a matrix as JSON and Python print it:
//
//	[["a", "b", 3, 5], ["b", "c", 1, 2]]
func isLists(head string) bool {
	rest := strings.TrimSpace(head[1:])
	return head[0] == '[' && rest != "" && (rest[0] == '[' || rest[0] == '(')
}

func openLists(ctx context.Context, text string) (*sheet, error) {
	return openGrid(ctx, grid{format: "list of rows", numbers: plainNumbers, scan: func(v *visitor) error { return scanLists(text, v) }})
}

// scanLists numbers the rows as lines, since all of them may stand on one.
func scanLists(text string, v *visitor) error {
	l, r := literalReader{text: text, pace: &v.pacer}, tableRow()
	readCell := func() error {
		if len(r.cells) == MaxColumns {
			return placeOf(text, l.offset, errTooManyColumns)
		}
		cell, err := l.value()
		r.cells = append(r.cells, NormalName(strings.TrimSpace(cell)))
		return err
	}
	err := l.items(func() error {
		r.line, r.cells = r.line+1, r.cells[:0]
		if err := l.items(readCell); err != nil || len(r.cells) == 0 {
			return err
		}
		return v.emit(r)
	})
	if err == nil && l.peek() != 0 {
		return l.expected("the end of the file")
	}
	return err
}
