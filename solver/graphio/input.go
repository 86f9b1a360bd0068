package graphio

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/lerpath/lerpath/solver/graphio/internal/guess"
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/join"
	"github.com/lerpath/lerpath/solver/graphio/internal/label"
	"github.com/lerpath/lerpath/solver/graphio/internal/osm"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/graphio/internal/wkt"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/formula"
	"github.com/lerpath/lerpath/solver/internal/table"
	"github.com/lerpath/lerpath/solver/internal/weight"
	"github.com/lerpath/lerpath/solver/streets"
)

// A File is something to read. Its name appears in messages and may be empty.
// It matters only for a height tile, which nothing else says the place of.
type File struct {
	Name string
	Data []byte
}

// An Input is a set of files that have been recognised, but not yet read.
type Input struct {
	// Format names the format for people: "CSV", "GraphML", "graph text".
	Format string
	// Columns ends with hops, which is 1 for each edge.
	Columns []Column
	// Preview holds the first few rows, with one cell a column.
	Preview [][]string
	// Guess is the likeliest way to read the files. Show it to the user.
	Guess Options
	// Notes are sentences on whatever else was guessed or left out. See also [Input.NotesFor].
	Notes []string
	// Text is the decoded file, if the input is one file of graph text, even
	// one with mistakes.
	Text string
	// SingleWeight says that the edges have one weight, so that the file can
	// be read with hops, or opened again as G0 with a second file as G1.
	SingleWeight bool
	// Streets says that the edges are OpenStreetMap's, and so depend on [Options.Profile].
	// A barrier that stops the traveller is a zone of the graph. Reading again for another
	// profile decodes no file again.
	Streets bool

	columns table.Columns
	edges   *rows.Source
	nodes   *rows.Source // nil without a table of coordinates
	extract *osm.Extract // nil unless the edges are its streets
}

// ErrOnlyCoordinates is the cause of the error from [Open] when it is given
// node positions and no edges.
var ErrOnlyCoordinates = errors.New("this file holds node coordinates and no edges; open it together with its network")

// An UnsureError is the error from [Open] for a table that shows no sign of holding
// edges. If the user says which columns are the ends, its Input can be read all the same.
type UnsureError struct {
	Input *Input
	Err   error
}

func (e *UnsureError) Error() string { return e.Err.Error() }

// Unwrap returns the reason for the refusal, which is an [*Error].
func (e *UnsureError) Unwrap() error { return e.Err }

const previewRows = 8

// Open unpacks and decodes files, recognises them by their content, and guesses
// how to read them. It takes a network, optionally a second file that adds columns to
// its edges, and optionally a table of node coordinates and one of lines. Two files with one weight
// each are G0 and G1. OpenStreetMap extracts are merged, and take height tiles.
//
// The Input keeps the files' Data, which must not change afterwards.
func Open(ctx context.Context, files ...File) (*Input, error) {
	if len(files) == 0 {
		return nil, errors.New("there is no file to open")
	}
	var (
		sources []*rows.Source
		doubt   error
	)
	o := opening{budget: MaxInputBytes, hasOtherFiles: len(files) > 1}
	for _, f := range files {
		found, err := o.open(ctx, f)
		if unsure, ok := errors.AsType[*rows.UnsureError](err); ok {
			if found = []*rows.Source{unsure.Source}; !wkt.IsLineTable(unsure.Source) {
				doubt = cmp.Or(doubt, fault.InFile(f.Name, unsure.Err))
			}
		} else if err != nil {
			return nil, cmp.Or(ctx.Err(), doubt, fault.InFile(f.Name, err))
		}
		for _, s := range found {
			s.File = f.Name
		}
		sources = append(sources, found...)
	}
	if o.town.isUsed() {
		return o.town.finish(ctx, sources)
	}
	var lines *rows.Source
	if i := slices.IndexFunc(sources, wkt.IsLineTable); i >= 0 {
		if lines, sources = sources[i], slices.Concat(sources[:i], sources[i+1:]); len(sources) == 0 {
			return nil, fault.InFile(lines.File, errors.New("this file holds the lines of links; open it together with its link.csv"))
		}
	}
	networks, tables := join.Sort(sources)
	if len(networks) == 0 {
		doubt = cmp.Or(doubt, fault.InFile(tables[0].File, ErrOnlyCoordinates))
		networks, tables = tables[:1], tables[1:]
	}
	in, err := combine(ctx, networks, tables, lines)
	switch {
	case doubt == nil:
		return in, err
	case err != nil:
		return nil, cmp.Or(ctx.Err(), doubt)
	}
	return nil, &UnsureError{in, doubt}
}

// combine makes one input of the sources of edges, the tables of coordinates, and a table
// of lines, which may be nil.
func combine(ctx context.Context, networks, tables []*rows.Source, lineTable *rows.Source) (*Input, error) {
	switch {
	case len(tables) > 1:
		return nil, fault.InFile(tables[1].File, errors.New("this is a second table of node coordinates; give only one"))
	case len(networks) > 2:
		return nil, fault.InFile(networks[2].File, errors.New("this is a third network; give one, or two with the same edges"))
	}
	in := &Input{edges: networks[0]}
	if len(networks) == 2 {
		var err error
		if in.edges, err = join.Edges(ctx, networks[0], networks[1]); err != nil {
			return nil, err
		}
	}
	if len(tables) == 1 {
		in.nodes = tables[0]
	}
	var lines wkt.Lines
	if lineTable != nil {
		var err error
		if lines, err = wkt.ReadLines(ctx, lineTable, in.edges); err != nil {
			return nil, fault.InFile(lineTable.File, err)
		}
	}
	wkt.Attach(in.edges, lines)
	creditSource(in.edges)
	in.describe()
	return in, nil
}

// describe fills the exported fields.
func (in *Input) describe() {
	s := in.edges
	in.Format, in.SingleWeight = s.Format, s.SingleWeight()
	in.Streets = in.extract != nil
	if in.nodes == nil {
		in.Text = s.Text
	} else {
		in.Format += " with node coordinates"
	}
	in.columns = table.NewColumns(s.Columns, func(column int) bool { return s.Profiles[column].Numeric() })
	in.Columns = slices.Clone(in.columns)
	in.Guess = in.GuessWithEnds(s.Guess.From, s.Guess.To)
	in.Notes = in.NotesFor(in.Guess)
	for _, cells := range s.Sample[:min(len(s.Sample), previewRows)] {
		in.Preview = append(in.Preview, table.Displayed(cells, len(in.Columns)))
	}
}

// Choices says which [Options] make a difference to an input, and so are worth putting to a user.
type Choices struct {
	// Columns stands for the ends, the weights and the label, and Zeros for KeepZeros.
	Columns, Zeros, Profile bool
}

// Choices returns what there is to choose.
func (in *Input) Choices() Choices {
	return Choices{Columns: in.Text == "", Zeros: in.edges.Matrix, Profile: in.Streets}
}

// GuessFor is Guess for a traveller: length against busy for a bike and on foot, and for a
// car minutes against tolled, or against length where there are no tolls. Without
// [Input.Streets] it is Guess.
func (in *Input) GuessFor(p streets.Profile) Options {
	o := in.Guess
	if in.extract != nil {
		usual := in.extract.Guess(p)
		o.Profile, o.W0, o.W1 = p, usual.W0, usual.W1
	}
	return o
}

// GuessWithEnds is Guess for edges between the given columns. It keeps the guessed
// weights, unless one of them is now an end.
func (in *Input) GuessWithEnds(from, to int) Options {
	s := *in.edges
	s.Guess.From, s.Guess.To, s.GuessNotes = from, to, nil
	if isEnd := func(column int) bool { return column == from || column == to }; isEnd(s.Guess.W0) || isEnd(s.Guess.W1) {
		guess.Weights(&s)
	}
	o := Options{From: from, To: to, W0: s.Guess.W0, W1: s.Guess.W1}
	if in.Streets {
		o.Label = "name"
	} else if column, ok := label.Guess(&s); ok {
		o.Label = in.columns.Reference(column)
	}
	return o
}

// Column finds a column by its name, or by its number counted from 1. Letter
// case, spaces and punctuation do not matter, nor does a unit in brackets.
func (in *Input) Column(name string) (int, error) { return in.columns.Find(name) }

// Reference returns a text by which [Input.Column] finds a column: its name, or else its number.
func (in *Input) Reference(column int) string { return in.columns.Reference(column) }

// Formula parses a formula over the input's columns. A column's name or number, as
// [Input.Column] finds it, is a formula too. An error is a [*FormulaError].
func (in *Input) Formula(text string) (*Formula, error) {
	return weight.NewFormula(in.newTable(in.Guess), in.scan, text)
}

// NamesEnds reports whether headings plainly name the two ends of an edge, as from and to do.
func NamesEnds(headings []string) bool { return heading.NamesEnds(headings) }

// QuoteColumn returns a column's name as a formula spells it: in backquotes, unless it
// is one plain word.
func QuoteColumn(name string) string { return formula.Quote(name) }
