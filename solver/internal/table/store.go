package table

import (
	"encoding/binary"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver/internal/fault"
)

// A Store keeps rows after their file is gone, in about the bytes of their text. After
// [Store.Finish] it never changes, and any number of goroutines may read it.
//
// A row is a record in a block of text, with no pointer for the garbage collector to
// follow: its flags, its place, its shape, and a tag for each cell. A short cell
// follows its tag. A word that recurs in its column is the tag alone. A long cell is
// not copied, since a default or a shared string may stand in any number of rows.
type Store struct {
	// Fault is the error of every faulty row.
	Fault *fault.Error

	// ends are the columns that are left out, because the caller has them as nodes.
	ends   [2]int
	blocks []block
	len    int
	// common holds, for each of the first columns, cells by their hash. The first to
	// come keeps its slot.
	common    [commonColumns]*[commonCells]string
	long      []string
	hasShapes bool

	// The block that is being written.
	open    block
	records []byte
	shape   []byte
}

// NewStore returns an empty store for rows with their ends in the given columns.
func NewStore(ends [2]int) *Store { return &Store{ends: ends} }

type block struct {
	records string
	starts  []uint32
	// first holds the place and the partner of the first row.
	first [2]Place
}

// expected is the place (0) or the partner (1) of the block's row i, if its file has a
// row on each line. Only another is stored.
func (b *block) expected(which, i int) Place {
	p := b.first[which]
	if p.Line > 0 {
		p.Line += i
	}
	return p
}

const (
	blockRows     = 1024
	commonColumns = 128
	commonCells   = 64
)

// The flags of a record.
const (
	placeFlag = 1 << iota
	partnerFlag
	twoWayFlag
	faultyFlag
	shapeFlag
)

// A tag below longTag is the length of the text that follows it.
const (
	longTag   = 63  // an index into long follows
	commonTag = 64  // plus the slot
	typedBit  = 128 // on any tag
)

// Len returns the number of rows.
func (t *Store) Len() int { return t.len }

// HasShapes reports whether some row has a shape.
func (t *Store) HasShapes() bool { return t.hasShapes }

// Add appends a row. A faulty row has no nodes, and so keeps the cells of its ends.
func (t *Store) Add(r *Row, faulty bool) {
	i, start := len(t.open.starts), len(t.records)
	place := r.Place()
	if i == 0 {
		t.open.first = [2]Place{place, r.Partner}
	}
	t.open.starts = append(t.open.starts, uint32(start))
	var flags byte
	b, ends := t.records, t.ends
	b = append(b, 0) // for the flags
	if expected := t.open.expected(0, i); place != expected {
		b, flags = appendPlace(b, place, expected), placeFlag
	}
	if expected := t.open.expected(1, i); r.Partner != expected {
		b, flags = appendPlace(b, r.Partner, expected), flags|partnerFlag
	}
	if r.TwoWay {
		flags |= twoWayFlag
	}
	if faulty {
		flags, ends = flags|faultyFlag, noEnds
	}
	if len(r.Shape) > 0 {
		t.shape, flags, t.hasShapes = appendShape(t.shape[:0], r.Shape), flags|shapeFlag, true
		b = append(binary.AppendUvarint(b, uint64(len(t.shape))), t.shape...)
	}
	b = t.appendCells(binary.AppendUvarint(b, uint64(len(r.Cells))), r, ends)
	b[start], t.records = flags, b
	if t.len++; t.len%blockRows == 0 {
		t.endBlock()
	}
}

var noEnds = [2]int{-1, -1}

func (t *Store) appendCells(b []byte, r *Row, ends [2]int) []byte {
	for column, cell := range r.Cells {
		if column == ends[0] || column == ends[1] {
			continue
		}
		tag := byte(len(cell))
		if len(cell) >= longTag {
			tag = longTag
		} else if worthSharing(cell) && column < commonColumns {
			tag = t.tagOf(column, cell)
		}
		var typed byte
		if r.IsTyped(column) {
			typed = typedBit
		}
		switch b = append(b, tag|typed); {
		case tag < 8: // for which a call to copy would take longer
			for i := range len(cell) {
				b = append(b, cell[i])
			}
		case tag < longTag:
			b = append(b, cell...)
		case tag == longTag:
			b, t.long = binary.AppendUvarint(b, uint64(len(t.long))), append(t.long, cell)
		}
	}
	return b
}

// worthSharing leaves out short numbers, which seldom recur and save few bytes if they do.
func worthSharing(cell string) bool { return len(cell) >= 8 || len(cell) > 1 && cell[0]-'0' > 9 }

// tagOf returns a short cell's length, unless it is or can become a common cell.
func (t *Store) tagOf(column int, cell string) byte {
	common := t.common[column]
	if common == nil {
		common = new([commonCells]string)
		t.common[column] = common
	}
	slot := (byte(len(cell))*11 + cell[0]*7 + cell[len(cell)/2]*3 + cell[len(cell)-1]) % commonCells
	switch held := common[slot]; {
	case held == "":
		common[slot] = strings.Clone(cell)
	case held[0] != cell[0] || held != cell:
		return byte(len(cell))
	}
	return commonTag | slot
}

func appendPlace(b []byte, p, expected Place) []byte {
	return binary.AppendVarint(binary.AppendVarint(b, int64(p.Line-expected.Line)), int64(p.Column-expected.Column))
}

func (t *Store) endBlock() {
	t.blocks = append(t.blocks, block{string(t.records), slices.Clone(t.open.starts), t.open.first})
	t.records, t.open.starts = t.records[:0], t.open.starts[:0]
}

// Finish makes the rows readable. No row may be added after it.
func (t *Store) Finish() {
	t.endBlock()
	t.records, t.open = nil, block{}
}
