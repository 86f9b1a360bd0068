package weight

import (
	"context"
	"slices"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/exact"
	"github.com/lerpath/lerpath/solver/internal/formula"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/table"
)

// A Formula makes a weight from the cells of a row; docs/columns.md has the language.
// It serves one goroutine.
type Formula struct {
	// Decimal stands for [Options.Decimal]. Set it before the first call of At.
	Decimal number.DecimalMark

	parsed  *formula.Formula
	table   *table.Table
	scan    Scan
	weigher *Weigher
	// typed marks the columns in which the file itself types cells as numbers.
	typed []bool
}

// NewFormula parses a formula over a table's columns.
func NewFormula(t *table.Table, scan Scan, text string) (*Formula, error) {
	parsed, err := t.Columns.Parse(text)
	if err != nil {
		return nil, err
	}
	return &Formula{parsed: parsed, table: t, scan: scan}, nil
}

// Columns returns the indexes of the columns that the formula reads, each once.
func (f *Formula) Columns() []int { return slices.Clone(f.parsed.Columns) }

// Column returns the column that the formula is, if it is nothing more.
func (f *Formula) Column() (column int, ok bool) { return f.parsed.Column() }

// At evaluates the formula exactly on one row, whose cells are in the order of the columns. An
// error has no place.
func (f *Formula) At(cells []string) (solver.Weight, error) {
	if f.weigher == nil {
		if err := f.prepare(context.Background()); err != nil {
			return solver.Weight{}, err
		}
	}
	r := table.NewRow()
	r.Cells, r.Typed = cells, make([]bool, len(f.typed))
	for _, column := range f.parsed.Columns {
		if column < len(f.typed) && f.typed[column] { // unless the user has put a local number there
			_, r.Typed[column] = number.ParseFinite(r.Cell(column))
		}
	}
	f.weigher.ForgetCurrencies()
	return f.weigher.Weigh(f.parsed, r, new(exact.Results))
}

func (f *Formula) prepare(ctx context.Context) error {
	seen := 0
	f.typed = make([]bool, f.table.Hops())
	f.weigher = New(ctx, f.table, f.scan, f.Decimal, new(table.Notes))
	return f.scan(ctx, func(r *table.Row) error {
		for _, column := range f.parsed.Columns {
			if column < len(f.typed) && r.IsTyped(column) {
				f.typed[column] = true
			}
		}
		if seen++; seen == table.SampleRows {
			return table.ErrStop
		}
		return nil
	})
}
