package rows

import (
	"github.com/lerpath/lerpath/solver/internal/table"
	"github.com/lerpath/lerpath/solver/network"
)

// Row and the names beside it are what a format emits: the rows of a table, and the nodes of a network.
type (
	Row     = table.Row
	Place   = table.Place
	Point   = table.Point
	Notes   = table.Notes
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
