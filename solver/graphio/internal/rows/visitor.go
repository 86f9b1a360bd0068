package rows

import (
	"context"
	"errors"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/limit"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/pause"
	"github.com/lerpath/lerpath/solver/streets"
)

// A Visitor receives the rows of one scan.
type Visitor struct {
	poll.Pacer
	visit func(*Row) error
	// Builder takes the nodes that a file declares apart from its edges. It and
	// Notes are nil in a dry scan.
	Builder *Builder
	Notes   *Notes
	TwoWay  bool // every edge will be made two-way
	// KeepZeros says that a 0 off the diagonal of a matrix is an edge.
	KeepZeros bool
	// Profile says who travels, if the rows are streets.
	Profile streets.Profile
	Rows    int // emitted so far
	// bytes counts the text of the rows so far, and polled is that count at the last poll.
	bytes, polled int64
}

// NewVisitor returns a visitor with no builder and no notes.
func NewVisitor(ctx context.Context, visit func(*Row) error) *Visitor {
	return &Visitor{Pacer: poll.Pacer{Ctx: ctx}, visit: visit}
}

// Nested returns a visitor for a scan that another scan is built on.
func (v *Visitor) Nested(visit func(*Row) error) *Visitor {
	return &Visitor{Pacer: v.Pacer, visit: visit, Builder: v.Builder, Notes: v.Notes, KeepZeros: v.KeepZeros, Profile: v.Profile}
}

// Emit passes on a row. It counts the work and polls the context by itself,
// since a few bytes of DOT can stand for many edges, and a default or a shared
// string for much text.
func (v *Visitor) Emit(r *Row) error {
	const rowBytes = 8 // what a row costs beyond its text
	v.Rows++
	v.bytes += rowBytes
	for _, cell := range r.Cells {
		v.bytes += int64(len(cell))
	}
	if v.bytes >= v.polled+2*poll.Bytes {
		v.polled = v.bytes
		switch {
		case v.Rows > solver.MaxEdges+poll.Edges: // the slack is for titles and comments
			return limit.ErrTooManyEdges
		case v.bytes > limit.RepeatedBytes:
			return limit.ErrTooRepetitive
		}
		if err := pause.Check(v.Ctx); err != nil {
			return err
		}
	}
	return v.visit(r)
}

// DryScan goes through the rows and builds nothing. It ends early, with no error, if
// visit returns [ErrStop].
func DryScan(ctx context.Context, scan func(*Visitor) error, visit func(*Row) error) error {
	if err := scan(NewVisitor(ctx, visit)); !errors.Is(err, ErrStop) {
		return err
	}
	return nil
}
