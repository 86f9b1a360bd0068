// Package limit holds the limits on input, and the errors for passing them.
package limit

import (
	"fmt"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/fault"
)

// Limits on input. Passing one gives an error that names it and wraps
// [solver.ErrLimit], as do the solver's own limits on edges and weights.
const (
	// InputBytes bounds the files of one call of graphio.Open, together and unpacked.
	InputBytes = 512 << 20
	// Nesting bounds the depth of XML elements, JSON values, DOT subgraphs and formulas.
	Nesting = 100
	// Columns bounds the cells in a row of a table or matrix.
	Columns = 16384
	// Attributes bounds the different edge attributes of a graph.
	Attributes = 1000
	// FormulaBytes bounds the text of a formula.
	FormulaBytes = 4096
	// FormulaDigits bounds the numerator and the denominator of each step of a formula.
	FormulaDigits = 2000
	// ExtractNodes bounds the nodes of OpenStreetMap data, on streets or not.
	ExtractNodes = 50_000_000
	// StreetPoints bounds the points along all its streets.
	StreetPoints = 16_000_000
	// WayNodes bounds those of one street. OpenStreetMap itself allows 2000.
	WayNodes = 100_000
)

// RepeatedBytes bounds the text of all rows, with each default, shared string
// and name in a matrix counted as often as it is used.
const RepeatedBytes int64 = 2 << 30

// The errors for passing each limit.
var (
	ErrTooRepetitive     = exceeded("the edges, written out in full, are larger than the limit of %d MiB", int(RepeatedBytes>>20))
	ErrTooLarge          = exceeded("the input is larger than the limit of %d MiB, unpacked", InputBytes>>20)
	ErrTooManyEdges      = exceeded("the graph has more than the limit of %d edges", solver.MaxEdges)
	ErrTooManyNodes      = exceeded("the extract has more than the limit of %d nodes; cut out a smaller area, or only its streets", ExtractNodes)
	ErrTooManyPoints     = exceeded("the streets or lines have more than the limit of %d points; cut out a smaller area", StreetPoints)
	ErrWayTooLong        = exceeded("a street has more than the limit of %d points", WayNodes)
	ErrTooDeep           = exceeded("nesting is deeper than the limit of %d levels", Nesting)
	ErrTooManyColumns    = exceeded("the row has more than the limit of %d columns", Columns)
	ErrTooManyAttributes = exceeded("edges have more than the limit of %d different attributes", Attributes)
	ErrFormulaTooLong    = exceeded("the formula is longer than the limit of %d bytes", FormulaBytes)
	ErrFormulaDigits     = exceeded("a number in the calculation has more than the limit of %d digits", FormulaDigits)
)

func exceeded(format string, limit int) error {
	return fault.Reword(fmt.Sprintf(format, limit), solver.ErrLimit)
}
