package osm

import (
	"context"
	"fmt"
	"slices"

	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/internal/table"
	"github.com/lerpath/lerpath/solver/streets"
)

// A Table has a row for each edge of one traveller. It takes four bytes a row, and refers to
// its extract for all else. It never changes.
type Table struct {
	*Extract
	profile streets.Profile
	edges   []edge
}

// An edge is the index of a stretch, above two flags.
type edge int32

const (
	backward edge = 1 << iota
	twoWay
	flagBits = iota
)

// start returns the end of its stretch at which the edge starts: 0 or 1.
func (e edge) start() int { return int(e & backward) }

func (t *Table) stretch(e edge) *stretch { return &t.stretches[e>>flagBits] }

// Table returns a traveller's edges. A stretch that is open both ways is one edge, unless
// its directions differ in their climb.
func (x *Extract) Table(ctx context.Context, p streets.Profile) (*Table, error) {
	t, steps := &Table{Extract: x, profile: p, edges: make([]edge, 0, len(x.stretches))}, poll.Counter{Ctx: ctx}
	for i := range x.stretches {
		t.add(i)
		if err := steps.Step(); err != nil {
			return nil, err
		}
	}
	if len(t.edges) == 0 {
		return nil, fmt.Errorf("none of these streets is open to the profile %s; choose %s", p, x.firstProfile())
	}
	return t, nil
}

// firstProfile returns a traveller who may use the first stretch.
func (x *Extract) firstProfile() (p streets.Profile) {
	for !x.kinds[x.stretches[0].kind].rules[p].Open() {
		p++
	}
	return p
}

func (t *Table) add(stretch int) {
	s, e := &t.stretches[stretch], edge(stretch)<<flagBits
	rules := &t.kinds[s.kind].rules[t.profile]
	if rules.Forward && rules.Backward && (t.heights == nil || t.isLevel(s)) {
		t.edges = append(t.edges, e|twoWay)
		return
	}
	if rules.Forward {
		t.edges = append(t.edges, e)
	}
	if rules.Backward {
		t.edges = append(t.edges, e|backward)
	}
}

// Len returns the number of rows.
func (t *Table) Len() int { return len(t.edges) }

// HasShapes is true, even if all streets happen to be straight.
func (t *Table) HasShapes() bool { return true }

// IsFaulty is false, since every edge has its ends.
func (t *Table) IsFaulty(int) bool { return false }

// AppendShape appends the points between a row's ends.
func (t *Table) AppendShape(shape []rows.Point, row int) []rows.Point {
	e, before := t.edges[row], len(shape)
	s := t.stretch(e)
	if shape = t.appendPoints(shape, int(s.ends[0])+1, int(s.ends[1])); e&backward != 0 {
		slices.Reverse(shape[before:])
	}
	return shape
}

// NewReader returns a function that writes out a row, or only some of its cells. The row has no
// place, since no line of a file makes an edge.
func (t *Table) NewReader(columns []int) func(row int) *rows.Row {
	r := table.NewRow()
	r.Cells = make([]string, len(t.columns))
	return func(row int) *rows.Row {
		r.TwoWay = t.edges[row]&twoWay != 0
		for _, i := range columns {
			r.Cells[i] = t.Cell(row, i)
		}
		if columns == nil {
			for i := range r.Cells {
				r.Cells[i] = t.Cell(row, i)
			}
			r.Shape = t.AppendShape(r.Shape[:0], row)
		}
		return r
	}
}

// Declarer returns a function that gives the nodes of a row's edge in b, and adds those that
// are new. A barrier that stops the traveller is a zone: one can reach it from either side,
// but never pass.
func (t *Table) Declarer(b *rows.Builder) func(row int) (from, to int) {
	nodeOf := make([]int32, len(t.ids)) // by junction, plus one
	b.Points = make([]rows.Point, 0, len(t.ids))
	return func(row int) (from, to int) {
		e := t.edges[row]
		s := t.stretch(e)
		for _, end := range [2]int{e.start(), 1 - e.start()} {
			junction := s.junctions[end]
			if nodeOf[junction] != 0 {
				continue
			}
			node := b.Node(t.name(s, end))
			b.Place(node, t.position(t.points[s.ends[end]]))
			if nodeOf[junction] = int32(node + 1); t.stops[junction].has(t.profile) {
				b.Zone(node)
			}
		}
		return int(nodeOf[s.junctions[e.start()]] - 1), int(nodeOf[s.junctions[1-e.start()]] - 1)
	}
}

// scan emits the rows as any other format would.
func (t *Table) scan(v *rows.Visitor) error {
	read, declare := t.NewReader(nil), func(int) (from, to int) { return 0, 0 }
	if v.Builder != nil {
		declare = t.Declarer(v.Builder)
	}
	for row := range t.edges {
		declare(row)
		if err := v.Emit(read(row)); err != nil {
			return err
		}
	}
	return nil
}
