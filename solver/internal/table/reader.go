package table

import (
	"slices"

	"github.com/lerpath/lerpath/solver/internal/fault"
)

// A reader decodes one row of a store at a time.
type reader struct {
	store *Store
	row   *Row
	place Place
}

// NewReader returns a function that gives row i, which is valid until the next call. Its ends
// are empty unless it is faulty. It has all other cells, whichever are asked for.
func (t *Store) NewReader([]int) func(i int) *Row {
	r := &reader{store: t}
	r.row = NewPlacedRow(func() Place { return r.place })
	return r.read
}

func (r *reader) read(i int) *Row {
	var h head
	d, row := r.store.record(i, &h), r.row
	r.place, row.Partner, row.TwoWay, row.Fault = h.places[0], h.places[1], h.flags&twoWayFlag != 0, nil
	if h.flags&faultyFlag != 0 {
		row.Fault = r.store.CopyFault
	}
	row.Cells, row.Typed = slices.Grow(row.Cells[:0], h.cells)[:h.cells], slices.Grow(row.Typed[:0], h.cells)[:h.cells]
	for column := range h.cells {
		if column == h.ends[0] || column == h.ends[1] {
			row.Cells[column], row.Typed[column] = "", false
		} else {
			row.Cells[column], row.Typed[column] = r.store.cell(&d, column)
		}
	}
	row.Shape = decodeShape(row.Shape[:0], h.shape)
	return row
}

// CopyFault returns the Fault, for its receiver to change.
func (t *Store) CopyFault() *fault.Error { return new(*t.Fault) }

// AppendShape appends the shape of row i.
func (t *Store) AppendShape(shape []Point, i int) []Point {
	var h head
	t.record(i, &h)
	return decodeShape(shape, h.shape)
}

// IsFaulty reports whether row i was added as faulty.
func (t *Store) IsFaulty(i int) bool {
	var h head
	t.record(i, &h)
	return h.flags&faultyFlag != 0
}

// Cell returns one cell of row i, which must not be an end unless the row is faulty.
func (t *Store) Cell(i, column int) (cell string) {
	var h head
	d := t.record(i, &h)
	for c := 0; c <= column && column < h.cells; c++ {
		if c != h.ends[0] && c != h.ends[1] {
			cell, _ = t.cell(&d, c)
		}
	}
	return cell
}

// A head is what a record holds before its cells.
type head struct {
	flags  byte
	places [2]Place
	shape  string
	cells  int
	ends   [2]int // the columns that are left out
}

// record reads the head of row i, and returns a decoder at its first cell.
func (t *Store) record(i int, h *head) decoder {
	b := &t.blocks[i/blockRows]
	d := decoder{text: b.records, at: int(b.starts[i%blockRows])}
	if h.flags, h.ends = d.byte(), t.ends; h.flags&faultyFlag != 0 {
		h.ends = noEnds
	}
	for which := range h.places {
		if h.places[which] = b.expected(which, i%blockRows); h.flags&(placeFlag<<which) != 0 {
			h.places[which].Line += int(signed(d.uvarint()))
			h.places[which].Column += int(signed(d.uvarint()))
		}
	}
	if h.flags&shapeFlag != 0 {
		size := int(d.uvarint())
		h.shape, d.at = d.text[d.at:d.at+size], d.at+size
	}
	h.cells = int(d.uvarint())
	return d
}

func (t *Store) cell(d *decoder, column int) (cell string, typed bool) {
	tag := d.byte()
	typed, tag = tag&typedBit != 0, tag&^typedBit
	switch {
	case tag >= commonTag:
		return t.common[column][tag-commonTag], typed
	case tag == longTag:
		return t.long[d.uvarint()], typed
	}
	d.at += int(tag)
	return d.text[d.at-int(tag) : d.at], typed
}

// A decoder reads a record. Package binary would need it as bytes, which cells could
// not be cut from without a copy.
type decoder struct {
	text string
	at   int
}

func (d *decoder) byte() byte {
	d.at++
	return d.text[d.at-1]
}

func (d *decoder) uvarint() (n uint64) {
	for shift := 0; ; shift += 7 {
		b := d.byte()
		if n |= uint64(b&0x7f) << shift; b < 0x80 {
			return n
		}
	}
}

// signed undoes the coding of [encoding/binary.AppendVarint].
func signed(n uint64) int64 { return int64(n>>1) ^ -int64(n&1) }
