package weight

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/exact"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/internal/table"
)

// A Weighing gives each row of a table its weights, and deals with bad rows. Reading a
// file and reweighing a network share it, and so agree.
type Weighing struct {
	Plan
	Table *table.Table
	// Labelled says that some row has a label.
	Labelled bool
	// Rows counts the rows so far, and Bad those of them that cannot be read.
	Rows, Bad int
	Notes     table.Notes

	ctx      context.Context
	weigher  *Weigher
	results  [2]exact.Results
	ratio    ratio
	firstBad *fault.Error
	// badNumber says that some bad row has a number in it. Skipping that would drop a real edge.
	badNumber bool
}

// Closed is the weight that closes an edge.
var Closed, _ = solver.ParseWeight("inf")

// Weigh calls pass, which is to weigh each of the table's rows once, and to start afresh if it
// is called again. Its error is the one for the user.
func Weigh(ctx context.Context, t *table.Table, scan Scan, p Plan, pass func(*Weighing) error) (*Weighing, error) {
	var round [2]bool
	for {
		w := &Weighing{Plan: p, Table: t, ctx: ctx, results: [2]exact.Results{{Round: round[0]}, {Round: round[1]}}}
		w.weigher = New(ctx, t, scan, p.Options.Decimal, &w.Notes)
		err, tried := pass(w), round
		for i := range round { // a graph also has a limit on how many denominators it takes
			round[i] = round[i] || w.mustRound(i) || errors.Is(err, solver.ErrLimit) && w.results[i].Bits() > 0
		}
		if round == tried {
			return w, w.finish(err)
		}
	}
}

// EachRow is a pass over rows that the table already has. It calls add with each one's edge,
// which lacks its nodes.
func (w *Weighing) EachRow(progress func(done float64), add func(row int, r *table.Row, e solver.Edge) error) error {
	const rowBytes = 16 // what a row costs beyond its text
	first, firstIsColumn := w.weights[0].Column()
	second, secondIsColumn := w.weights[1].Column()
	numbers, direct := w.Table.Rows.(table.NumberRows)
	direct = direct && firstIsColumn && secondIsColumn && numbers.IsNumber(first) && numbers.IsNumber(second)
	needed := []int{w.Label}
	if !direct {
		needed = slices.Concat(needed, w.weights[0].Columns, w.weights[1].Columns)
	}
	needed = slices.DeleteFunc(needed, func(column int) bool { return column < 0 || column == w.Table.Hops() })
	read, pace, bytes := w.Table.Reader(needed), poll.Pacer{Ctx: w.ctx, Progress: progress}, 0
	for row := range w.Table.Len() {
		if err := pace.After(bytes, row, w.Table.Len()); err != nil {
			return err
		}
		r := read(row)
		bytes = rowBytes
		for _, column := range needed {
			bytes += len(r.Cell(column))
		}
		e := solver.Edge{TwoWay: r.Fault == nil && (r.TwoWay || w.Options.TwoWay)}
		if direct {
			e.W0, e.W1 = numbers.Weight(row, first), numbers.Weight(row, second)
			w.count(r)
			w.ratio.add(e.W0, e.W1)
		} else if err := w.Row(&e, r, r.Fault); err != nil {
			return err
		}
		if w.Failed() {
			continue
		}
		if err := add(row, r, e); err != nil {
			return err
		}
	}
	return nil
}

func (w *Weighing) count(r *table.Row) {
	w.Rows++
	w.Labelled = w.Labelled || w.Label >= 0 && r.Cell(w.Label) != ""
}

// Failed reports whether the scan goes on only to count the bad rows.
func (w *Weighing) Failed() bool { return w.Bad > 0 && !w.Options.SkipBadRows }

// Row sets an edge's weights, which are closed for a bad row. If the row has no ends,
// noEnds makes the error that says why.
func (w *Weighing) Row(e *solver.Edge, r *table.Row, noEnds func() *fault.Error) error {
	w.count(r)
	if noEnds != nil {
		w.skip(e, noEnds)
		return nil
	}
	for i, to := range [2]*solver.Weight{&e.W0, &e.W1} {
		var err error
		if *to, err = w.weigher.Weigh(w.weights[i], r, &w.results[i]); err != nil {
			return w.skipWeight(e, r, i, err)
		}
		if w.mustRound(i) {
			return errMustRound
		}
	}
	w.ratio.add(e.W0, e.W1)
	return nil
}

// An Error is the cause of an error in a weight, and says which of the two that is.
type Error struct {
	Which int
	Err   error
}

func (r Error) Error() string { return r.Err.Error() }
func (r Error) Unwrap() error { return r.Err }

// skipWeight is skip for a weight that could not be read. It never skips a number that
// only needs a choice, or a fault found while looking ahead.
func (w *Weighing) skipWeight(e *solver.Edge, r *table.Row, which int, cause error) error {
	makeError := func() *fault.Error {
		e := w.weigher.Locate(r, w.Options.Formulas[which], cause)
		e.Err = Error{which, e.Err}
		return e
	}
	if elsewhere, ok := errors.AsType[*fault.Error](cause); ok {
		return elsewhere
	}
	if errors.Is(cause, context.Canceled) || errors.Is(cause, context.DeadlineExceeded) {
		return cmp.Or(w.ctx.Err(), cause)
	}
	if _, ambiguous := errors.AsType[*number.AmbiguousError](cause); ambiguous {
		return makeError()
	}
	cell, inCell := errors.AsType[cellError](cause)
	w.badNumber = w.badNumber || errors.Is(cause, solver.ErrNegative) || inCell && strings.ContainsFunc(r.Cell(cell.column), unicode.IsDigit)
	w.skip(e, makeError)
	return nil
}

// skip counts a bad row. Only the first error is made, because that may take a pass over
// the file.
func (w *Weighing) skip(e *solver.Edge, makeError func() *fault.Error) {
	e.W0, e.W1 = Closed, Closed
	if w.Bad++; w.firstBad == nil {
		w.firstBad = makeError()
	}
}

// finish takes the scan's own error, and returns the one for the user, or else makes the
// notes on the rows as a whole.
func (w *Weighing) finish(err error) error {
	switch {
	case w.ctx.Err() != nil:
		return w.ctx.Err()
	case w.Failed():
		err = w.advise()
	case err != nil:
	case w.Bad > 0 && w.Bad == w.Rows:
		w.firstBad.Err = fmt.Errorf("%w; no row at all can be read with these columns", w.firstBad.Err)
		err = w.firstBad
	case w.Bad > 0:
		w.Notes.Add("Skipped %s of %d, starting at %s.", fault.Count(w.Bad, "row"), w.Rows, w.firstBad)
	}
	for i, rounded := range w.Rounded() {
		if rounded {
			w.Notes.Add("%s %s", fault.Quote(w.Options.Formulas[i]), RoundingNote)
		}
	}
	if note := w.ratio.note(); note != "" {
		w.Notes.Add("%s", note)
	}
	return fault.InFile(w.Table.File, err)
}

// advise returns the first bad row's error, with whether skipping is the way past it.
// Where many rows are bad, the fault is likelier in the choice of columns.
func (w *Weighing) advise() *fault.Error {
	e := w.firstBad
	few := w.Table.Sure && areFew(w.Bad, w.Rows)
	e.Skippable = few && !w.badNumber
	if !few && w.Bad > 1 && !w.Table.Fixed {
		e.Err = fmt.Errorf("%w; %d rows of %d cannot be read with these columns", e.Err, w.Bad, w.Rows)
	}
	return e
}

// areFew accepts a tenth of a long table, and a row or three of a short one.
func areFew(bad, total int) bool { return bad <= max(total/10, min(3, total/2)) }

// Skipped returns how many rows were skipped, those of coordinates included. The error is
// for such a row, if none may be.
func (w *Weighing) Skipped() (int, error) {
	t := w.Table
	if t.BadPositions > 0 && !w.Options.SkipBadRows {
		e := *t.FirstBadPosition
		e.Skippable = areFew(t.BadPositions, t.Graph.NumNodes())
		return 0, &e
	}
	return w.Bad + t.BadPositions, nil
}
