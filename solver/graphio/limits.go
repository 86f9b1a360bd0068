package graphio

import (
	"fmt"

	"github.com/lerpath/lerpath/solver"
)

// Limits on input. Passing one gives an error that names it and wraps
// [solver.ErrLimit], as do the solver's own limits on edges and weights.
const (
	// MaxInputBytes bounds the files of one call of [Open], together and unpacked.
	MaxInputBytes = 512 << 20
	// MaxNesting bounds the depth of XML elements, JSON values and DOT subgraphs.
	MaxNesting = 100
	// MaxColumns bounds the cells in a row of a table or matrix.
	MaxColumns = 16384
	// MaxAttributes bounds the different edge attributes of a graph.
	MaxAttributes = 1000
)

var (
	errTooLarge          = pastLimit("the input is larger than the limit of %d MiB, unpacked", MaxInputBytes>>20)
	errTooManyEdges      = pastLimit("the graph has more than the limit of %d edges", solver.MaxEdges)
	errTooDeep           = pastLimit("nesting is deeper than the limit of %d levels", MaxNesting)
	errTooManyColumns    = pastLimit("the row has more than the limit of %d columns", MaxColumns)
	errTooManyAttributes = pastLimit("edges have more than the limit of %d different attributes", MaxAttributes)
)

func pastLimit(format string, limit int) error {
	return rewording{fmt.Sprintf(format, limit), solver.ErrLimit}
}
