package rows

import (
	"github.com/lerpath/lerpath/solver/internal/table"
	"github.com/lerpath/lerpath/solver/network"
)

type (
	// Row is what a format emits for an edge.
	Row = table.Row
	// Place is where in its file a row is.
	Place = table.Place
	// Point is a node's position.
	Point = table.Point
	// Notes are sentences for the user.
	Notes = table.Notes
	// Builder takes the nodes of a network.
	Builder = network.Builder
)

// ErrStop ends a scan early.
var ErrStop = table.ErrStop

// CellAt returns cells[i], or "" if there are fewer.
func CellAt(cells []string, i int) string { return table.CellAt(cells, i) }

// Filled counts the cells that are not empty.
func Filled(cells []string) int {
	n := 0
	for _, cell := range cells {
		if cell != "" {
			n++
		}
	}
	return n
}
