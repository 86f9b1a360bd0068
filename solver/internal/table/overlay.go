package table

import (
	"maps"
	"slices"
)

// An Overlay is a table's rows with a few of them replaced, and a few added.
type Overlay struct {
	// base is nil for a network without cells.
	base *Table
	own  map[int]*Row
	len  int
}

// NewOverlay returns the rows of t, which may be nil.
func NewOverlay(t *Table) *Overlay {
	if t == nil {
		return &Overlay{own: map[int]*Row{}}
	}
	if earlier, ok := t.Rows.(*Overlay); ok {
		return &Overlay{earlier.base, maps.Clone(earlier.own), earlier.len}
	}
	return &Overlay{t, map[int]*Row{}, t.Len()}
}

// Blank returns a new row of empty cells.
func (o *Overlay) Blank() *Row {
	r := NewRow()
	if o.base != nil {
		r.Cells = make([]string, o.base.Hops())
	}
	return r
}

// Copy returns a row for the caller to change.
func (o *Overlay) Copy(row int) *Row {
	r := o.Blank()
	if o.base != nil {
		old := o.NewReader(nil)(row)
		copy(r.Cells, old.Cells)
		r.TwoWay = old.TwoWay
		if !o.base.Straight {
			r.Shape = slices.Clone(old.Shape)
		}
	}
	return r
}

// Set replaces a row, or adds the next.
func (o *Overlay) Set(row int, r *Row) { o.own[row], o.len = r, max(o.len, row+1) }

// Len returns the number of rows.
func (o *Overlay) Len() int { return o.len }

// HasShapes reports whether the table's own rows have.
func (o *Overlay) HasShapes() bool { return o.base.HasShapes() }

// IsFaulty reports whether a row lacks its ends.
func (o *Overlay) IsFaulty(row int) bool { return o.own[row] == nil && o.base.IsFaulty(row) }

// Cell returns one cell.
func (o *Overlay) Cell(row, column int) string {
	if r := o.own[row]; r != nil {
		return r.Cell(column)
	}
	return o.base.Cell(row, column)
}

// AppendShape appends a row's shape.
func (o *Overlay) AppendShape(dst []Point, row int) []Point {
	if r := o.own[row]; r != nil {
		return append(dst, r.Shape...)
	}
	return o.base.AppendShape(dst, row)
}

// NewReader returns a function that gives a row, which is valid until the next call.
func (o *Overlay) NewReader(columns []int) func(row int) *Row {
	read := o.base.NewReader(columns)
	return func(row int) *Row {
		if o.own[row] == nil {
			return read(row)
		}
		r := *o.own[row]
		r.Cells = slices.Clone(r.Cells) // for the caller to fill in the ends
		return &r
	}
}
