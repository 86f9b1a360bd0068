// Package rows is what all formats have in common. A format opens a file as a
// [Source], whose Scan emits one [Row] an edge to a [Visitor]. What a file says
// about its nodes goes to the visitor's [Builder].
package rows

import (
	"context"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/limit"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/table"
	"github.com/lerpath/lerpath/solver/network"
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
	Guess Choice
	// EndsGuessed and WeightsGuessed say that the format itself does not settle those columns.
	EndsGuessed, WeightsGuessed bool
	Numbers                     number.Style
	Meta                        network.Metadata
	// DeclaredEdges is the number of edges that the file claims to have, or 0.
	DeclaredEdges int
	// Text is the file itself, if that is graph text.
	Text  string
	Notes Notes
	// GuessNotes are the notes that depend on the choice of columns.
	GuessNotes []GuessNote
	// Coordinates is set if the rows could be nodes with positions. The guess
	// is then that they are, unless MayBeEdges is set too.
	Coordinates *CoordinateColumns
	MayBeEdges  bool
	// Matrix says that the rows are the entries of a matrix, in which a zero may be no edge.
	Matrix bool
	// Lopsided marks a matrix with more rows than columns, or fewer. It may be any table.
	Lopsided bool
	// MayFallApart says that the edges are lines that were drawn, and may fail to meet.
	MayFallApart bool
	// Join is set if the source is made of two files.
	Join *table.Join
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

// Hops returns the index of the column hops, which follows the file's own and is 1
// for each edge.
func (s *Source) Hops() int { return len(s.Columns) }

// SingleWeight reports whether the source could be one of a pair, G0 or G1.
func (s *Source) SingleWeight() bool { return s.Guess.W0 != s.Hops() && s.Guess.W1 == s.Hops() }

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

// Schema returns what it takes to read the source's cells, and to place them.
func (s *Source) Schema() *table.Schema {
	return &table.Schema{File: s.File, Headings: s.Columns, Numbers: s.Numbers, Fixed: s.Text != "", Join: s.Join}
}
