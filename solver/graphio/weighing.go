package graphio

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio/internal/fault"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/graphio/internal/weight"
)

// A weighing gives each row of one scan its weights, and deals with bad rows. Reading a
// file and reweighing a network share it, and so agree.
type weighing struct {
	plan
	ctx     context.Context
	source  *rows.Source
	weigher *weight.Weigher
	notes   rows.Notes
	ratio   weight.Ratio
	// understood says that the columns of the ends look like ends.
	understood bool
	// labelled says that some row has a label.
	labelled  bool
	rows, bad int
	firstBad  *Error
}

var closed, _ = solver.ParseWeight("inf")

func newWeighing(ctx context.Context, s *rows.Source, p plan, understood bool) *weighing {
	w := &weighing{plan: p, ctx: ctx, source: s, notes: p.guessNotes(s), understood: understood}
	w.weigher = weight.New(ctx, s, p.options.ends(), p.options.Decimal, &w.notes)
	return w
}

// failed reports whether the scan goes on only to count the bad rows.
func (w *weighing) failed() bool { return w.bad > 0 && !w.options.SkipBadRows }

// weigh sets an edge's weights, which are closed for a bad row. If the row has no ends,
// noEnds makes the error that says why.
func (w *weighing) weigh(e *solver.Edge, r *rows.Row, noEnds func() *Error) error {
	w.rows++
	w.labelled = w.labelled || w.hasLabel(r)
	if noEnds != nil {
		w.skip(e, noEnds)
		return nil
	}
	for i, to := range [2]*solver.Weight{&e.W0, &e.W1} {
		var err error
		if *to, err = w.weigher.Weigh(w.weights[i], r); err != nil {
			return w.skipWeight(e, r, i, err)
		}
	}
	w.ratio.Add(e.W0, e.W1)
	return nil
}

// skipWeight is skip for a weight that could not be read. It never skips a number that
// only needs a choice, or a fault found while looking ahead.
func (w *weighing) skipWeight(e *solver.Edge, r *rows.Row, which int, cause error) error {
	makeError := func() *Error { return w.weigher.Locate(r, w.options.Formulas[which], cause) }
	if elsewhere, ok := errors.AsType[*Error](cause); ok {
		return elsewhere
	}
	if errors.Is(cause, context.Canceled) || errors.Is(cause, context.DeadlineExceeded) {
		return cmp.Or(w.ctx.Err(), cause)
	}
	if _, ambiguous := errors.AsType[*AmbiguousError](cause); ambiguous {
		return makeError()
	}
	w.skip(e, makeError)
	return nil
}

// skip counts a bad row. Only the first error is made, because that may take a pass over
// the file.
func (w *weighing) skip(e *solver.Edge, makeError func() *Error) {
	e.W0, e.W1 = closed, closed
	if w.bad++; w.firstBad == nil {
		w.firstBad = makeError()
	}
}

// finish takes the scan's own error, and returns the one for the user, or else makes the
// notes on the rows as a whole.
func (w *weighing) finish(err error) error {
	switch {
	case w.ctx.Err() != nil:
		return w.ctx.Err()
	case w.failed():
		err = w.advise()
	case err != nil:
	case w.bad > 0 && w.bad == w.rows:
		w.firstBad.Err = fmt.Errorf("%w; no row at all can be read with these columns", w.firstBad.Err)
		err = w.firstBad
	case w.bad > 0:
		w.notes.Add("Skipped %s of %d, starting at %s.", fault.Count(w.bad, "row"), w.rows, w.firstBad)
	}
	if note := w.ratio.Note(); note != "" {
		w.notes.Add("%s", note)
	}
	return fault.InFile(w.source.File, err)
}

// advise returns the first bad row's error, with whether skipping is the way past it.
// Where many rows are bad, the fault is likelier in the choice of columns.
func (w *weighing) advise() *Error {
	e := w.firstBad
	if e.Skippable = w.understood && areFew(w.bad, w.rows); !e.Skippable && w.bad > 1 && w.source.Text == "" {
		e.Err = fmt.Errorf("%w; %d rows of %d cannot be read with these columns", e.Err, w.bad, w.rows)
	}
	return e
}

// areFew accepts a tenth of a long table, and a row or three of a short one.
func areFew(bad, total int) bool { return bad <= max(total/10, min(3, total/2)) }
