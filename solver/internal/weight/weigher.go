package weight

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/exact"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/formula"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/internal/table"
	"github.com/lerpath/lerpath/solver/pause"
)

// A Weigher makes weights from the rows of one table.
type Weigher struct {
	ctx       context.Context
	readers   []columnReader // one a column, and one for hops
	row       *table.Row
	evaluator formula.Evaluator
}

// A Scan goes through a table's rows as [table.Table.Scan] does, though they may still be in their file.
type Scan func(ctx context.Context, visit func(*table.Row) error) error

// New returns a weigher for the rows of t. It scans them if a number leaves its decimal mark open.
func New(ctx context.Context, t *table.Table, scan Scan, mark number.DecimalMark, notes *table.Notes) *Weigher {
	w := &Weigher{ctx: ctx, readers: make([]columnReader, t.Hops()+1)}
	for column := range w.readers {
		w.readers[column] = columnReader{table: t, scan: scan, column: column, mark: mark, notes: notes}
	}
	w.evaluator.Cells = w
	return w
}

// A cellError is a fault in one cell of the row that is being weighed.
type cellError struct {
	column int
	cause  error
}

func (e cellError) Error() string { return e.cause.Error() }

func (e cellError) Unwrap() error { return e.cause }

// Weigh returns a row's weight. [Weigher.Locate] gives an error its place.
func (w *Weigher) Weigh(f *formula.Formula, r *table.Row, results *exact.Results) (solver.Weight, error) {
	if column, ok := f.Column(); ok {
		x, err := w.readers[column].weight(w.ctx, r)
		if err != nil {
			return x, cellError{column, err}
		}
		return x, nil
	}
	w.row = r
	x, err := w.evaluator.Weight(f, results)
	if w.evaluator.Work > poll.Operations {
		w.evaluator.Work, err = 0, cmp.Or(pause.Check(w.ctx), err)
	}
	return x, err
}

// Locate places an error from [Weigher.Weigh] at its cell, or else at its row. The text
// is the formula's.
func (w *Weigher) Locate(r *table.Row, text string, err error) *fault.Error {
	if e, ok := errors.AsType[cellError](err); ok {
		return w.readers[e.column].table.CellError(r, e.column, e.cause)
	}
	return table.RowError(r, fmt.Errorf("in %s, %w", fault.Quote(text), err))
}

// ForgetCurrencies lets the next row have other currencies than those before it.
func (w *Weigher) ForgetCurrencies() {
	for i := range w.readers {
		w.readers[i].currency = ""
	}
}

// Text returns a cell of the row that is being weighed.
func (w *Weigher) Text(column int) string {
	if hops := len(w.readers) - 1; column == hops {
		return "1"
	}
	return w.row.Cell(column)
}

// Number reads a cell of the row that is being weighed.
func (w *Weigher) Number(column int, x *exact.Number) error {
	if err := w.readers[column].number(w.ctx, w.row, x); err != nil {
		return cellError{column, err}
	}
	return nil
}
