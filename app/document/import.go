package document

import (
	"context"
	"fmt"
	"hash/fnv"
	"slices"

	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/pause"
	"github.com/lerpath/lerpath/solver/streets"
)

// An Import is the files that a document was read from, and how they were read.
// Like a document, it never changes.
type Import struct {
	Files    []File
	Settings Settings
	// HasColumns says that there are columns to choose from.
	HasColumns bool
	// Rows is the number of edges that were read. Their ids are their rows.
	Rows int
	// Typed holds the weights that the user typed under columns that are no longer
	// chosen, by the column's name and the edge's id.
	Typed map[string]map[int]string
	// Rounded says of each weight that its formula's results are not exact.
	Rounded [2]bool
	// Diverged says that a large document is more than its files: it was edited
	// before it outgrew the text box.
	Diverged bool
}

// A File is one file of an import. Its Data is nil while only the browser's
// storage has it.
type File struct {
	graphio.File
	// Hash tells its contents from any other file's.
	Hash string
}

// NewFile hashes a file.
func NewFile(ctx context.Context, file graphio.File) (File, error) {
	hash := fnv.New64a()
	for piece := range slices.Chunk(file.Data, 256<<10) {
		if err := pause.Check(ctx); err != nil {
			return File{}, err
		}
		hash.Write(piece)
	}
	return File{file, fmt.Sprintf("%x-%x", hash.Sum64(), len(file.Data))}, nil
}

// A Choice is a column. It goes by name as well as by number, so that it outlives
// a change in how a later release counts a file's columns. With the index -1, the
// name is a formula.
type Choice struct {
	Index int
	Name  string
}

// Settings are the user's choices on how to read files.
type Settings struct {
	From, To Choice
	Weights  [2]Choice
	// Label names the column that labels the edges, if one does.
	Label                          string
	TwoWay, SkipBadRows, KeepZeros bool
	Decimal                        graphio.DecimalMark
	Profile                        streets.Profile
	// Names are the user's own for the weights, if any.
	Names [2]string
}

// SettingsOf returns the settings that options for an input amount to.
func SettingsOf(in *graphio.Input, o graphio.Options) Settings {
	choice := func(column int, formula string) Choice {
		if formula != "" {
			return Choice{-1, formula}
		}
		return Choice{column, in.Columns[column].Name}
	}
	return Settings{
		From: choice(o.From, ""), To: choice(o.To, ""), Weights: [2]Choice{choice(o.W0, o.Formulas[0]), choice(o.W1, o.Formulas[1])},
		Label: o.Label, TwoWay: o.TwoWay, SkipBadRows: o.SkipBadRows, KeepZeros: o.KeepZeros, Decimal: o.Decimal, Profile: o.Profile,
		Names: o.Names,
	}
}

// Options returns the settings as options for an input. A column that it lacks
// falls back to its guess.
func (s Settings) Options(in *graphio.Input) graphio.Options {
	find := func(c Choice, guess int) int {
		if c.Index >= 0 && c.Index < len(in.Columns) && in.Columns[c.Index].Name == c.Name {
			return c.Index
		}
		if column, err := in.Column(c.Name); err == nil {
			return column
		}
		return guess
	}
	o := in.GuessWithEnds(find(s.From, in.Guess.From), find(s.To, in.Guess.To))
	for which, column := range [...]*int{&o.W0, &o.W1} {
		if c := s.Weights[which]; c.Index < 0 {
			o.Formulas[which] = c.Name
		} else {
			*column, o.Formulas[which] = find(c, *column), ""
		}
	}
	o.Label, o.TwoWay, o.SkipBadRows, o.KeepZeros, o.Decimal = s.Label, s.TwoWay, s.SkipBadRows, s.KeepZeros, s.Decimal
	o.Profile, o.Names = s.Profile, s.Names
	return o
}

// CarryOver returns the options for an input that has other files than an earlier one. What the
// user chose for that stays, and the rest is guessed afresh. Earlier may be nil.
func CarryOver(earlier *graphio.Input, chosen graphio.Options, in *graphio.Input) graphio.Options {
	if earlier == nil {
		return in.Guess
	}
	s, was, guess := SettingsOf(earlier, chosen), SettingsOf(earlier, earlier.Guess), SettingsOf(in, in.Guess)
	if s.From == was.From && s.To == was.To {
		s.From, s.To = guess.From, guess.To
	}
	if s.Label == was.Label {
		s.Label = guess.Label
	}
	if s.TwoWay == was.TwoWay {
		s.TwoWay = guess.TwoWay
	}
	switch hops := len(earlier.Columns) - 1; {
	case s.Weights == was.Weights:
		s.Weights = guess.Weights
	case s.Weights[1].Index == hops: // it only stood in for the weight that has now come
		s.Weights[1] = guess.Weights[1]
	}
	for which, w := range s.Weights { // a file that it needs may have gone
		if _, err := in.Formula(w.Name); err != nil && w.Index < 0 {
			s.Weights[which], s.Names[which] = guess.Weights[which], ""
		}
	}
	if _, err := in.Column(s.Label); err != nil && s.Label != "" {
		s.Label = guess.Label
	}
	return s.Options(in)
}
