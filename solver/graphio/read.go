package graphio

import (
	"context"
	"errors"
	"strings"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/graphtext"
	"github.com/lerpath/lerpath/solver/graphio/internal/join"
	"github.com/lerpath/lerpath/solver/graphio/internal/label"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/table"
	"github.com/lerpath/lerpath/solver/internal/weight"
	"github.com/lerpath/lerpath/solver/network"
)

// Read builds the network. It can be called again with other options. A fault
// in the files is an [*Error], whose cause may be an [*AmbiguousError]. A fault in a
// formula's text wraps a [*FormulaError].
func (in *Input) Read(ctx context.Context, o Options) (*Network, Report, error) {
	n, w, err := in.readEdges(ctx, o)
	if err != nil {
		return nil, Report{}, err
	}
	t := w.Table
	if a, b, found := n.Lookalikes(); found {
		t.Notes.Add("%s and %s were read as two nodes. If they are one, spell them alike.", fault.Quote(a), fault.Quote(b))
	}
	if in.edges.MayFallApart {
		if err := notePieces(ctx, n, &t.Notes); err != nil {
			return nil, Report{}, err
		}
	}
	if in.nodes != nil {
		p, err := join.Coordinates(ctx, n.Graph, in.nodes, &t.Notes)
		if err != nil {
			return nil, Report{}, fault.InFile(in.nodes.File, err)
		}
		reposition(n, t, p.Positions, p.Geographic)
		t.BadPositions, t.FirstBadPosition = p.Skipped, p.FirstSkipped
	}
	return network.Weighed(n, w)
}

// newTable returns a table of the input's columns, which has no rows yet and does not keep
// the files in memory.
func (in *Input) newTable(o Options) *table.Table {
	s := in.edges
	t := &table.Table{Schema: *s.Schema(), Columns: in.columns, Ends: [2]int{o.From, o.To}, Words: label.Written(s), ByTraveller: in.Streets}
	t.Headings = make([]string, len(s.Columns))
	for i, name := range s.Columns {
		t.Headings[i] = strings.Clone(name)
	}
	return t
}

func (in *Input) scan(ctx context.Context, visit func(*rows.Row) error) error {
	return rows.DryScan(ctx, in.edges.Scan, visit)
}

// readEdges returns a network that has yet to be given its table.
func (in *Input) readEdges(ctx context.Context, o Options) (n *Network, w *weight.Weighing, err error) {
	plan, err := weight.NewPlan(in.columns, weight.Options(o))
	if err != nil {
		return nil, nil, err
	}
	s, t, read := in.edges, in.newTable(o), in.readRows
	t.Sure = s.Columns[o.From] != "" && s.Columns[o.To] != "" || rows.Overlap(s.Profiles[o.From], s.Profiles[o.To]) > 0
	if in.extract != nil && t.Ends == [2]int{s.Guess.From, s.Guess.To} {
		read = in.readStreets
	}
	var b *network.Builder
	w, err = weight.Weigh(ctx, t, in.scan, plan, func(w *weight.Weighing) error {
		b = &network.Builder{Meta: s.Meta}
		return read(ctx, b, w, o.Progress)
	})
	if err != nil {
		return nil, nil, err
	}
	if w.Rows == 0 && s.Format != graphtext.Format {
		return nil, nil, fault.InFile(s.File, errors.New("the file has no edges"))
	}
	if n, err = b.Build(ctx); err != nil {
		return nil, nil, fault.InFile(s.File, err)
	}
	if s.Format == graphtext.Format { // a line anywhere in it may name the weights
		copy(t.Headings[2:], n.Weights[:])
	}
	return n, w, nil
}

// readStreets is readRows for an extract, which has its nodes and its numbers at hand. Writing
// each edge out as a row, parsing that and storing it would give the same network, in
// three times as long and with a second copy of every shape.
func (in *Input) readStreets(ctx context.Context, b *network.Builder, w *weight.Weighing, progress func(done float64)) error {
	streets, err := in.extract.Table(ctx, w.Options.Profile)
	if err != nil {
		return err
	}
	w.Table.Rows = streets
	declare := streets.Declarer(b)
	return w.EachRow(progress, func(row int, _ *rows.Row, e solver.Edge) error {
		e.From, e.To = declare(row)
		b.Add(e)
		return b.Err()
	})
}

// readRows weighs and stores each row as the scan finds it.
func (in *Input) readRows(ctx context.Context, b *network.Builder, w *weight.Weighing, progress func(done float64)) error {
	s, t, o := in.edges, w.Table, w.Options
	r := &reading{Weighing: w, builder: b, store: table.NewStore(t.Ends)}
	t.Rows, t.Notes = r.store, nil
	v := rows.NewVisitor(ctx, r.add)
	v.Builder, v.Notes, v.Progress = b, &t.Notes, progress
	v.TwoWay, v.KeepZeros, v.Profile = o.TwoWay, o.KeepZeros, o.Profile
	guessed := [2]int{s.Guess.From, s.Guess.To}
	if t.Ends != guessed && t.Ends != [2]int{guessed[1], guessed[0]} {
		r.renamer = rows.NewRenamer(guessed, s.Meta)
		v.Builder = &r.renamer.Declared
	}
	if err := s.Scan(v); err != nil {
		return err
	}
	if s.DeclaredEdges > 0 && s.DeclaredEdges != w.Rows {
		t.Notes.Add("The file declares %s but holds %d. Check that it is complete.", fault.Count(s.DeclaredEdges, "edge"), w.Rows)
	}
	if r.renamer != nil {
		r.renamer.Finish(b)
	}
	r.store.Finish()
	return nil
}

// A reading is one scan of the rows.
type reading struct {
	*weight.Weighing
	store   *table.Store
	builder *network.Builder
	renamer *rows.Renamer // nil if the ends are those that the scanner knows
	// pendingLoops counts rows without ends that came before there was a node for the
	// closed loops that hold their positions.
	pendingLoops int
	started      bool
}

var (
	errNoStart = errors.New("the start node is missing")
	errNoEnd   = errors.New("the end node is missing")
)

func (r *reading) add(next *rows.Row) error {
	from, to := next.Cell(r.Options.From), next.Cell(r.Options.To)
	if next.Fault != nil || from == "" || to == "" {
		return r.reject(next)
	}
	e := solver.Edge{TwoWay: next.TwoWay || r.Options.TwoWay}
	if err := r.Row(&e, next, nil); err != nil || r.Failed() {
		return err
	}
	e.From, e.To = r.builder.Ends(from, to)
	if r.renamer != nil {
		r.renamer.Add(r.builder, next, [2]int{e.From, e.To})
	}
	for r.started = true; r.pendingLoops > 0; r.pendingLoops-- {
		r.builder.Add(solver.Edge{W0: weight.Closed, W1: weight.Closed})
	}
	r.builder.Add(e)
	r.store.Add(next, false)
	return table.AtRow(next, r.builder.Err())
}

// reject skips a row that lacks an end. A closed loop holds its position.
func (r *reading) reject(next *rows.Row) error {
	switch {
	case r.store.Fault != nil || r.Failed():
	case next.Fault != nil:
		r.store.Fault = next.Fault()
	case next.Cell(r.Options.From) == "":
		r.store.Fault = r.Table.CellError(next, r.Options.From, errNoStart)
	default:
		r.store.Fault = r.Table.CellError(next, r.Options.To, errNoEnd)
	}
	var loop solver.Edge
	if err := r.Row(&loop, next, r.store.CopyFault); err != nil || r.Failed() {
		return err
	}
	if r.store.Add(next, true); r.started {
		r.builder.Add(loop)
	} else {
		r.pendingLoops++
	}
	return nil
}

// notePieces points out the usual fault of lines that were drawn: they touch or cross on the
// screen, but share no vertex.
func notePieces(ctx context.Context, n *Network, notes *rows.Notes) error {
	pieces, largest, err := n.Pieces(ctx)
	if pieces > 1 {
		notes.Add("The network falls into %d pieces, and the largest has %d of its %d nodes. Lines that only cross or nearly touch do not meet.", pieces, largest, n.Graph.NumNodes())
	}
	return err
}

// ReadText reads graph text, and nothing else: it never guesses. Nodes are
// numbered by their first mention in an edge, node: or zone: line. Of two
// declarations of one thing the later wins. Empty text is an empty graph.
// A fault in the text is an [*Error].
func ReadText(ctx context.Context, text string) (*Network, error) {
	s, err := graphtext.OpenWithoutSample(ctx, text)
	if err != nil {
		return nil, err
	}
	in := &Input{edges: s}
	in.describe()
	n, w, err := in.readEdges(ctx, in.Guess)
	if err != nil {
		if e, ok := errors.AsType[*Error](err); ok {
			e.Skippable = false // there are no options here
		}
		return nil, err
	}
	n, _, err = network.Weighed(n, w)
	return n, err
}
