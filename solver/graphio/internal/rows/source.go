// Package rows is what all formats have in common. A format opens a file as a
// [Source], whose Scan emits one [Row] an edge to a [Visitor]. What a file says
// about its nodes goes to the visitor's [Builder].
package rows

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio/internal/fault"
	"github.com/lerpath/lerpath/solver/graphio/internal/limit"
	"github.com/lerpath/lerpath/solver/graphio/internal/number"
)

// A Source is an opened file of any format: named columns, and a function that goes
// through the rows. It stores none: each scan parses the text again.
type Source struct {
	File, Format string
	Columns      []string // a name may be empty
	Scan         func(*Visitor) error
	// Sample holds copies of the first rows, to guess from and to show.
	Sample   [][]string
	Profiles []Profile // of the sample, one a column
	// Guess holds the chosen columns. The index len(Columns) stands for hops.
	Guess   Choice
	Numbers number.Style
	Meta    Metadata
	// DeclaredEdges is the number of edges that the file claims to have, or 0.
	DeclaredEdges int
	// Text is the file itself, if that is graph text.
	Text  string
	Notes Notes
	// GuessNotes go into the report of a reading, if they hold of its columns.
	GuessNotes []GuessNote
	// Coordinates is set if the rows could be nodes with positions. The guess
	// is then that they are, unless MayBeEdges is set too.
	Coordinates *CoordinateColumns
	MayBeEdges  bool
	// Lopsided marks a matrix with more rows than columns, or fewer. It may be any table.
	Lopsided bool
	// MayFallApart says that the edges are lines that were drawn, and may fail to meet.
	MayFallApart bool
	// Join is set if the source is made of two files.
	Join *Join
}

// A Join says where the columns of a joined source come from.
type Join struct {
	// SecondFile is the second file's name, which may be empty.
	SecondFile string
	Origins    []Origin // one a column
}

// An Origin is a column of the first file of a join, or of the second.
type Origin struct {
	Second bool
	Column int
}

// An UnsureError refuses a table that shows no sign of holding edges. Its source can
// still be read, if the user names the columns.
type UnsureError struct {
	Source *Source
	Err    error
}

func (e *UnsureError) Error() string { return e.Err.Error() }

// Unwrap returns the reason for the refusal.
func (e *UnsureError) Unwrap() error { return e.Err }

// A Choice names the columns of the ends and the weights, by index.
type Choice struct{ From, To, W0, W1 int }

// Notes collects sentences for the user, on what was assumed or left out.
type Notes []string

// Add formats a note and appends it.
func (n *Notes) Add(format string, args ...any) { *n = append(*n, fmt.Sprintf(format, args...)) }

// IsPlain reports whether a cell's number was written by a program.
func (s *Source) IsPlain(r *Row, cell int) bool {
	return s.Numbers == number.PlainStyle || r.IsTyped(cell)
}

// Hops returns the index of the column hops, which follows the file's own and is 1
// for each edge.
func (s *Source) Hops() int { return len(s.Columns) }

// SingleWeight reports whether the source could be one of a pair, G0 or G1.
func (s *Source) SingleWeight() bool { return s.Guess.W0 != s.Hops() && s.Guess.W1 == s.Hops() }

// RowError gives a cause the place of a row.
func RowError(r *Row, cause error) *fault.Error {
	e := r.Place().Locate(0)
	if e.Err = cause; r.Place().Column == EachCell {
		e.Column = 0
	}
	return e
}

// CellError gives a cause the place of a cell.
func (s *Source) CellError(r *Row, cell int, cause error) *fault.Error {
	var e *fault.Error
	switch {
	case s.Join == nil:
		e = r.Locate(cell)
	case !s.Join.Origins[cell].Second:
		e = r.Locate(s.Join.Origins[cell].Column)
	case r.Partner == Place{}:
		return RowError(r, fmt.Errorf("%s has no row for this edge, so its %s is missing", cmp.Or(s.Join.SecondFile, "the second table"), fault.Quote(s.Columns[cell])))
	default:
		e = r.Partner.Locate(s.Join.Origins[cell].Column)
		e.File = s.Join.SecondFile
	}
	if e.Err = cause; cell < len(s.Columns) && s.Text == "" {
		e.Field = s.Columns[cell]
	}
	return e
}

// Detached returns what it takes to read the source's rows from somewhere else. It has
// no Scan, and does not keep the file in memory.
func (s *Source) Detached() *Source {
	d := &Source{File: s.File, Format: s.Format, Guess: s.Guess, GuessNotes: s.GuessNotes, Numbers: s.Numbers, Join: s.Join}
	for _, name := range s.Columns {
		d.Columns = append(d.Columns, strings.Clone(name))
	}
	if s.Text != "" {
		d.Text = strings.Clone(s.Text[:1]) // which is enough to tell graph text
	}
	return d
}

// CoordinateColumns say where a table of nodes keeps their positions.
type CoordinateColumns struct {
	// Names lists the columns that may name the nodes, likeliest first.
	Names      []int
	X, Y       int
	Geographic bool // by the headings
	// Microdegrees says that positions that fit are in millionths of a degree.
	Microdegrees bool
}

// CheckEdgeCount refuses a source with too many edges, without storing any.
func (s *Source) CheckEdgeCount(ctx context.Context) error {
	edges := 0
	return DryScan(ctx, s.Scan, func(*Row) error {
		if edges++; edges > solver.MaxEdges {
			return limit.ErrTooManyEdges
		}
		return nil
	})
}
