package join

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/table"
)

// A joiner adds the columns of a second file to the edges of a first. Rows match by
// their ends, and parallel edges in their order. The edges' positions are the first's.
type joiner struct {
	first, second *rows.Source
	held          *heldTable
	origins       []table.Origin
	// paired says that the files are G0 and G1, with one weight each. An edge that one of
	// them lacks is then a faulty row, and otherwise gets a note.
	paired bool
}

// Edges joins two sources of edges into one.
func Edges(ctx context.Context, first, second *rows.Source) (*rows.Source, error) {
	j := &joiner{first: first, second: second, paired: first.SingleWeight() && second.SingleWeight()}
	_, firstIsFlow := flowCost(first)
	if _, secondIsFlow := flowCost(second); firstIsFlow && !secondIsFlow && !j.paired {
		j.first, j.second = second, first
	}
	var err error
	if j.held, err = hold(ctx, j.second, false); err != nil {
		return nil, fault.InFile(j.second.File, err)
	}
	s := &rows.Source{
		File: j.first.File, Format: j.first.Format + ", G0 and G1", Scan: j.scan, DeclaredEdges: j.first.DeclaredEdges,
		Numbers: max(first.Numbers, second.Numbers), Meta: j.first.Meta, Notes: slices.Clone(j.first.Notes), Matrix: first.Matrix || second.Matrix,
	}
	j.layOut(s)
	s.Join = &table.Join{SecondFile: j.second.File, Origins: j.origins}
	for _, note := range j.second.Notes {
		if !slices.Contains(s.Notes, note) {
			s.Notes = append(s.Notes, note)
		}
	}
	if !j.paired {
		if err := j.checkOverlap(ctx); err != nil {
			return nil, fault.InFile(s.File, err)
		}
		s.Format = j.first.Format + " with a second table"
		s.Notes.Add("The edges and their directions are those of %s, and %s adds its columns to them.", j.fileName(0), j.fileName(1))
	}
	j.keepGuessNotes(s, j.first)
	j.keepGuessNotes(s, j.second)
	return s, fault.InFile(s.File, s.TakeSample(ctx))
}

// keepGuessNotes gives the joined source the notes on one file's guess. They know the
// columns by their places in that file.
func (j *joiner) keepGuessNotes(joined, file *rows.Source) {
	// The notes outlive the files, and so must not refer to them.
	origins, second, hops, guess := j.origins, file == j.second, file.Hops(), file.Guess
	own := func(column int) int {
		switch {
		case column == rows.ByFormula:
			return column
		case column == len(origins):
			return hops
		case origins[column].Second == second:
			return origins[column].Column
		}
		return hops + 1 // no column of this file
	}
	for _, note := range file.GuessNotes {
		joined.NoteIf(func(c rows.Choice) bool {
			if second { // whose rows are always matched by its guessed ends
				return note.Holds(rows.Choice{From: guess.From, To: guess.To, W0: own(c.W0), W1: own(c.W1)})
			}
			return note.Holds(rows.Choice{From: own(c.From), To: own(c.To), W0: own(c.W0), W1: own(c.W1)})
		}, "%s", note.Text)
	}
}

// checkOverlap refuses files that have nothing to do with each other. It stops at the
// first edge that both have.
func (j *joiner) checkOverlap(ctx context.Context) error {
	m, g, found := j.held.newMatcher(), j.first.Guess, false
	err := rows.DryScan(ctx, j.first.Scan, func(r *rows.Row) error {
		if _, found = m.partner(ctx, r.Cell(g.From), r.Cell(g.To), r.TwoWay, true, true); found {
			return rows.ErrStop
		}
		return m.err
	})
	if err == nil && !found {
		return fmt.Errorf("this file and %s have no edge in common; a second file adds columns to the same edges, so open each alone", j.fileName(1))
	}
	return err
}

func (j *joiner) fileName(i int) string {
	return cmp.Or([2]string{j.first.File, j.second.File}[i], [2]string{"the first file", "the second file"}[i])
}

// unmatched lists the edges that only one file has.
type unmatched struct {
	count [2]int
	// named holds the first few, each with its file.
	named []namedEdge
}

const mostNamed = 8

type namedEdge struct {
	ends string
	file int
}

func (u *unmatched) add(from, to string, file int) {
	if u.count[file]++; u.count[file] <= mostNamed {
		u.named = append(u.named, namedEdge{fault.Quote(from) + " to " + fault.Quote(to), file})
	}
}

func (j *joiner) scan(v *rows.Visitor) error {
	held := j.held
	if v.KeepZeros { // a matrix then has more edges
		var err error
		if held, err = hold(v.Ctx, j.second, true); err != nil {
			return fault.InFile(j.second.File, err)
		}
	}
	u, err := j.join(v, held)
	if err != nil || v.Notes == nil {
		return err
	}
	for _, note := range held.notes {
		v.Notes.Add("In %s: %s", j.fileName(1), note)
	}
	if j.paired {
		return nil
	}
	firstOf := func(file int) string {
		return u.named[slices.IndexFunc(u.named, func(e namedEdge) bool { return e.file == file })].ends
	}
	if u.count[0] > 0 {
		v.Notes.Add("Found no row in %s for %s, starting with %s. Its columns are empty there.", j.fileName(1), fault.Count(u.count[0], "edge"), firstOf(0))
	}
	if u.count[1] > 0 {
		v.Notes.Add("Left out %s of %s with no edge in %s, starting with %s.", fault.Count(u.count[1], "row"), j.fileName(1), j.fileName(0), firstOf(1))
	}
	return nil
}

// join emits the first file's edges, and then those that only G1 has.
func (j *joiner) join(v *rows.Visitor, held *heldTable) (*unmatched, error) {
	var (
		u       unmatched
		m       = held.newMatcher()
		read    = held.cells.NewReader(nil)
		g       = j.first.Guess
		current *rows.Row
		joined  = table.NewPlacedRow(func() rows.Place { return current.Place() })
	)
	err := j.first.Scan(v.Nested(func(r *rows.Row) error {
		current = r
		from, to := r.Cell(g.From), r.Cell(g.To)
		i, found := m.partner(v.Ctx, from, to, r.TwoWay, !j.paired, v.TwoWay)
		switch {
		case m.err != nil:
			return m.err
		case found:
			j.combine(joined, r, read(i))
		default:
			j.combine(joined, r, nil)
			if u.add(from, to, 0); j.paired && r.Fault == nil {
				joined.Fault = func() *fault.Error { return j.unmatchedError(v, held, r, 0) }
			}
		}
		return v.Emit(joined)
	}))
	place := v.Builder != nil && v.Builder.Points == nil
	for i := 0; err == nil && i < len(m.used); i++ {
		if m.used[i] {
			if v.Builder != nil && held.describesNodes {
				held.describeEnds(v.Builder, i, place)
			}
			continue
		}
		from, to := held.name(held.edges.at(i).from), held.name(held.edges.at(i).to)
		if u.add(from, to, 1); j.paired {
			current = read(i)
			j.combine(joined, &rows.Row{}, current)
			joined.Cells[0], joined.Cells[1] = from, to
			joined.Fault = func() *fault.Error { return j.unmatchedError(v, held, current, 1) }
			err = v.Emit(joined)
		}
	}
	return &u, err
}

// combine fills the joined row from a row of each file. The second may be nil.
func (j *joiner) combine(joined, first, second *rows.Row) {
	joined.Turned = first.Turned
	joined.TwoWay, joined.Fault, joined.Shape, joined.Partner = first.TwoWay, first.Fault, first.Shape, rows.Place{}
	joined.Cells, joined.Typed = joined.Cells[:0], joined.Typed[:0]
	for _, o := range j.origins {
		s, r := j.first, first
		if o.Second {
			s, r = j.second, second
		}
		if r == nil {
			joined.Cells, joined.Typed = append(joined.Cells, ""), append(joined.Typed, false)
		} else {
			joined.Cells, joined.Typed = append(joined.Cells, r.Cell(o.Column)), append(joined.Typed, s.Schema().IsPlain(r, o.Column))
		}
	}
	if second != nil {
		joined.Partner = second.Place()
	}
}

// unmatchedError makes the error for an edge that only G0 or G1 has. It is made for the
// first such edge alone, and names the next few, so that all can be mended at once.
func (j *joiner) unmatchedError(v *rows.Visitor, held *heldTable, r *rows.Row, graph int) *fault.Error {
	again := rows.NewVisitor(v.Ctx, func(*rows.Row) error { return nil })
	again.TwoWay, again.KeepZeros = v.TwoWay, v.KeepZeros
	e := table.RowError(r, nil)
	e.File = [2]string{j.first.File, j.second.File}[graph]
	u, err := j.join(again, held)
	if e.Err = err; err != nil {
		return e
	}
	message := fmt.Sprintf("the edge from %s is in %s but not in %s", u.named[0].ends, graphNames[graph], graphNames[1-graph])
	var others []string
	for _, edge := range u.named[1:min(len(u.named), mostNamed)] {
		others = append(others, edge.ends+" in "+graphNames[edge.file])
	}
	if others != nil {
		message += "; also unmatched: " + strings.Join(others, ", ")
	}
	if total := u.count[0] + u.count[1]; total > mostNamed {
		message += fmt.Sprintf(" and %d more", total-mostNamed)
	}
	e.Err = errors.New(message)
	return e
}
