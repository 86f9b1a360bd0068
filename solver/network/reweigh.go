package network

import (
	"context"
	"errors"
	"slices"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/table"
	"github.com/lerpath/lerpath/solver/internal/weight"
)

// Reweigh returns the network with other weights or another label, taken from its columns.
// The result, the report and the errors are those of reading its input with these options,
// except that an error in free text has only its line. From, To, KeepZeros and Profile decide
// which edges there are, and so cannot change. The source, the target and the positions stay
// the network's, and its patches are applied again.
func (n *Network) Reweigh(ctx context.Context, o Options) (*Network, Report, error) {
	reweighed, report, err := n.Unpatched().reweigh(ctx, o)
	if err == nil {
		reweighed, err = reweighed.Patch(ctx, n.patches...)
	}
	return reweighed, report, err
}

func (n *Network) reweigh(ctx context.Context, o Options) (*Network, Report, error) {
	c := n.ownCells()
	if c == nil {
		return nil, Report{}, errNoColumns
	}
	plan, err := weight.NewPlan(c.table.Columns, weight.Options(o))
	switch old := c.plan.Options; {
	case err != nil:
		return nil, Report{}, err
	case o.From != old.From || o.To != old.To || o.KeepZeros != old.KeepZeros:
		return nil, Report{}, errors.New("to choose other ends or change what a matrix's zeros mean, read the file again")
	case o.Profile != old.Profile:
		return nil, Report{}, errors.New("to choose another profile, read the input again")
	}
	reweighed, t := *n, *c.table
	w, err := weight.Weigh(ctx, &t, t.Scan, plan, func(w *weight.Weighing) (err error) {
		reweighed.Graph, err = c.weighGraph(ctx, w, o.Progress)
		return err
	})
	if err != nil {
		return nil, Report{}, err
	}
	return Weighed(&reweighed, w)
}

// weighGraph returns the graph with the weights of w. It builds none unless an edge changes.
func (c *cells) weighGraph(ctx context.Context, w *weight.Weighing, progress func(done float64)) (*solver.Graph, error) {
	g := c.table.Graph
	var b *solver.Builder
	err := w.EachRow(progress, func(edge int, r *table.Row, e solver.Edge) (err error) {
		e.From, e.To = g.Ends(edge)
		e.TwoWay = e.TwoWay || c.twoWay
		if b == nil && e == g.Edge(edge) {
			return nil
		}
		if b == nil {
			if b, err = copyGraph(ctx, g, edge, false); err != nil {
				return err
			}
		}
		b.Add(e)
		return table.AtRow(r, b.Err())
	})
	if err != nil || b == nil || w.Failed() {
		return g, err
	}
	return b.Build(ctx)
}

// Weighed gives a new network the table that its edges were weighed from. It is for the
// readers of package graphio, which weigh a row as they scan it.
func Weighed(n *Network, w *weight.Weighing) (*Network, Report, error) {
	t := w.Table
	t.Graph = n.Graph
	skipped, err := w.Skipped()
	if err != nil {
		return nil, Report{}, err
	}
	n.cells = &cells{table: t, plan: w.Plan, labelled: w.Labelled, twoWay: n.cells != nil && n.cells.twoWay}
	n.Weights = w.Names(t.Headings)
	return n, Report{Skipped: skipped, Notes: slices.Concat(t.Notes, w.Notes), Rounded: w.Rounded()}, nil
}
