package delimited

import (
	"context"
	"strings"

	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/poll"
)

// findHashNames returns the cells like #A that start one line and stand later in
// another. Such a line is an edge from that node, not a comment.
func (d scanner) findHashNames(ctx context.Context) (map[string]bool, error) {
	leading, names := map[string]bool{}, map[string]bool{}
	err := d.eachHashCell(ctx, func(cell string, first bool) {
		if first {
			leading[cell] = true
		}
	})
	if err != nil || len(leading) == 0 {
		return nil, err
	}
	return names, d.eachHashCell(ctx, func(cell string, first bool) {
		if !first && leading[cell] {
			names[cell] = true
		}
	})
}

// eachHashCell visits the cells that start with # and a name, and says whether each
// is the first of its line.
func (d scanner) eachHashCell(ctx context.Context, visit func(cell string, first bool)) error {
	pace := poll.Pacer{Ctx: ctx}
	for at := 0; at < len(d.text); {
		if err := pace.At(at, len(d.text)); err != nil {
			return err
		}
		piece := d.text[at:min(len(d.text), at+poll.SearchBytes)]
		i := strings.IndexByte(piece, '#')
		if i < 0 {
			at += len(piece)
			continue
		}
		start := at + i
		cell := d.leadingCell(d.text[start:])
		at = start + max(1, len(cell))
		if len(cell) > 1 && cell[1] != ' ' && cell[1] != '#' {
			visit(cell, start == 0 || d.text[start-1] == '\n' || d.text[start-1] == '\r')
		}
	}
	return nil
}

// leadingCell returns the short, unquoted cell that starts the text.
func (d scanner) leadingCell(text string) string {
	const longest = 100
	text = text[:min(len(text), longest)]
	if end := strings.IndexAny(text, "\r\n\""); end >= 0 {
		text = text[:end]
	}
	cell, _, _ := d.cut(text)
	return strings.TrimSpace(cell)
}

// startsWithName reports whether a line that looks like a comment starts with a node,
// or with the error of a formula.
func (d scanner) startsWithName(line string) bool {
	cell := d.leadingCell(strings.TrimLeft(line, " "))
	return d.hashNames[cell] || number.IsCellError(cell)
}
