// Package weight makes exact weights from the cells of a row: from one column, with its
// decimal mark and currency, or by a formula over several.
package weight

import (
	"context"
	"errors"
	"fmt"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/exact"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/table"
)

var (
	errNoWeight = errors.New("the weight is missing")
	errNoNumber = errors.New(`a cell is empty where the formula needs a number; give it one like if(x == "", 0, x)`)
)

// A columnReader reads the numbers of one column.
type columnReader struct {
	table  *table.Table
	scan   Scan
	notes  *table.Notes
	column int
	// mark is DetectMark until an ambiguous number makes it matter.
	mark     number.DecimalMark
	currency string // the first in the column
}

// weight reads the row's cell as a weight.
func (n *columnReader) weight(ctx context.Context, r *table.Row) (solver.Weight, error) {
	if n.column == n.table.Hops() {
		return solver.Int(1), nil
	}
	text := r.Cell(n.column)
	if text == "" {
		return solver.Weight{}, errNoWeight
	}
	w, err := solver.ParseWeight(text)
	if err == nil && !n.mayBeGrouped(text) {
		return w, nil
	}
	plain, err := n.plain(ctx, r, err)
	if err == nil {
		w, err = solver.ParseWeight(plain)
	}
	if err != nil {
		return w, number.ExplainRefusal(text, err)
	}
	return w, nil
}

// number reads the row's cell into x, as a weight that may be negative.
func (n *columnReader) number(ctx context.Context, r *table.Row, x *exact.Number) error {
	if n.column == n.table.Hops() {
		x.SetInt(1)
		return nil
	}
	text := r.Cell(n.column)
	if text == "" {
		return errNoNumber
	}
	err := x.Parse(text)
	if err == nil && !n.mayBeGrouped(text) {
		return nil
	}
	plain, err := n.plain(ctx, r, err)
	if err == nil {
		err = x.Parse(plain)
	}
	if err != nil {
		return number.ExplainRefusal(text, err)
	}
	return nil
}

// mayBeGrouped reports whether the point in a number like 1.234 may separate thousands.
func (n *columnReader) mayBeGrouped(text string) bool {
	return n.mark != number.DecimalPoint && len(text) > 4 && text[len(text)-4] == '.'
}

// plain spells the row's cell, which may be a local number or a duration, as a program
// would. The refusal is the error, if any, of parsing the cell as it stands.
func (n *columnReader) plain(ctx context.Context, r *table.Row, refusal error) (string, error) {
	text := r.Cell(n.column)
	if !n.table.IsPlain(r, n.column) {
		return n.respell(ctx, text)
	}
	if refusal != nil && !n.table.Fixed {
		if minutes, ok := number.Duration(text); ok {
			return minutes, nil
		}
	}
	return text, refusal
}

// respell writes a local number as a program would.
func (n *columnReader) respell(ctx context.Context, text string) (string, error) {
	local := number.ParseLocal(text)
	if local.Spelling(number.DetectMark) == "" {
		return "", solver.ErrNotNumber
	}
	if n.currency == "" {
		n.currency = local.Currency
	}
	if local.Currency != "" && local.Currency != n.currency {
		return "", fmt.Errorf("%s is not in %s like the weights above it; use one currency or unit", fault.Quote(text), n.currency)
	}
	if local.Ambiguous() && n.mark == number.DetectMark {
		if err := n.detectMark(ctx, text, local); err != nil {
			return "", err
		}
	}
	return local.Spelling(n.mark), nil
}

// detectMark finds the column's decimal mark: by its own numbers, else by those of
// the other columns, else by the file's layout.
func (n *columnReader) detectMark(ctx context.Context, text string, local number.Local) error {
	own, others, err := n.gatherEvidence(ctx)
	if err != nil {
		return err
	}
	if own == (marksSeen{}) {
		own = others
	}
	switch {
	case own.point && !own.comma:
		n.mark = number.DecimalPoint
	case own.comma && !own.point:
		n.mark = number.DecimalComma
	case !own.comma && n.table.Numbers == number.PointStyle && local.AsPoint == text:
		n.mark = number.DecimalPoint
	default:
		return &number.AmbiguousError{Text: text, AsPoint: local.AsPoint, AsComma: local.AsComma}
	}
	if value := local.Spelling(n.mark); value != text || !own.point {
		n.notes.Add("Numbers like %s in column %d were read as %s.", fault.Quote(text), n.column+1, value)
	}
	return nil
}

type marksSeen struct{ point, comma bool }

// gatherEvidence reads the sample's worth of rows, and then on until the
// column itself shows a mark.
func (n *columnReader) gatherEvidence(ctx context.Context) (own, others marksSeen, err error) {
	rowCount := 0
	err = n.scan(ctx, func(r *table.Row) error {
		for i, text := range r.Cells {
			if i == n.table.Ends[0] || i == n.table.Ends[1] || i == n.table.Words || text == "" || number.IsInteger(text) || r.IsTyped(i) {
				continue
			}
			seen := &others
			if i == n.column {
				seen = &own
			} else if rowCount >= table.SampleRows && others != (marksSeen{}) {
				continue
			}
			mark := number.ParseLocal(text).Evidence()
			seen.point, seen.comma = seen.point || mark == number.DecimalPoint, seen.comma || mark == number.DecimalComma
		}
		if rowCount++; rowCount >= table.SampleRows && own != (marksSeen{}) {
			return table.ErrStop
		}
		return nil
	})
	return own, others, err
}
