package network

import (
	"github.com/lerpath/lerpath/solver/internal/formula"
	"github.com/lerpath/lerpath/solver/internal/weight"
)

// A Formula makes a weight from the cells of a row; docs/columns.md has the language.
// It serves one goroutine. Its field and methods are:
//
//	Decimal DecimalMark                       // as in Options; set it before the first call of At
//	Columns() []int                           // the columns that it reads, each once
//	Column() (column int, ok bool)            // the column that it is, if it is nothing more
//	At(cells []string) (solver.Weight, error) // its value on a row, with an error that has no place
type Formula = weight.Formula

// Formula parses a formula over the network's columns. A column's name or number is a
// formula too. An error is a *graphio.FormulaError.
func (n *Network) Formula(text string) (*Formula, error) {
	c := n.ownCells()
	if c == nil {
		return nil, &formula.Error{Length: len(text), Err: errNoColumns}
	}
	f, err := weight.NewFormula(c.table, c.table.Scan, text)
	if err == nil {
		f.Decimal = c.plan.Options.Decimal
	}
	return f, err
}
