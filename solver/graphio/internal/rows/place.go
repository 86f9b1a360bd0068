package rows

import (
	"strings"

	"github.com/lerpath/lerpath/solver/internal/table"
)

// NewTableRow returns a row that locates its cells by line and cell number.
func NewTableRow() *Row {
	var r *Row
	r = table.NewPlacedRow(func() Place { return Place{Line: r.Line, Column: table.EachCell} })
	return r
}

// NewCellRow returns a row that is located by one cell of a table, whose column counts from 0.
func NewCellRow(line, column *int) *Row {
	return table.NewPlacedRow(func() Place { return Place{Line: *line, Column: *column + 1} })
}

// NewEdgeRow returns a row that is located by the line of a byte offset. It counts
// lines from the last offset that it was asked about.
func NewEdgeRow(text string, offset *int) *Row {
	line, counted := 1, 0
	return table.NewPlacedRow(func() Place {
		at := min(*offset, len(text))
		if at >= counted {
			line += lineEnds(text, counted, at)
		} else {
			line -= lineEnds(text, at, counted)
		}
		counted = at
		return Place{Line: line}
	})
}

// lineEnds counts the line endings that start in text[from:to].
func lineEnds(text string, from, to int) int {
	ends := strings.Count(text[from:to], "\n")
	if part := text[max(from-1, 0):to]; strings.Contains(part, "\r") {
		ends += strings.Count(text[from:to], "\r") - strings.Count(part, "\r\n")
	}
	return ends
}
