package network

import (
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/weight"
	"github.com/lerpath/lerpath/solver/streets"
)

// Options say how the rows of a table become edges.
type Options struct {
	// From, To, W0 and W1 are indexes into the columns.
	From, To, W0, W1 int
	// Formulas stand in for W0 and W1 where they are not empty. See [Network.Formula].
	Formulas [2]string
	// Label names the column whose text labels the edges, by its name or its number from 1. It
	// is empty for none.
	Label string
	// TwoWay makes every edge two-way.
	TwoWay bool
	// SkipBadRows turns each row whose ends or weights cannot be read into a closed edge,
	// so that the other edges keep their positions in the input.
	SkipBadRows bool
	// KeepZeros makes an edge of a 0 that the input may mean as none.
	KeepZeros bool
	// Profile says who travels, where the edges depend on that.
	Profile streets.Profile
	// Decimal settles numbers like 1,234, which can be read in two ways.
	Decimal DecimalMark
	// Progress, if not nil, is told how much has been read, from 0 to 1.
	Progress func(done float64)
	// Names, where they are not empty, name the weights in place of their headings or formulas.
	Names [2]string
}

// A DecimalMark says how to read numbers that fit both marks, such as 1,234 and 1.234.
// Package graphio names its values.
type DecimalMark = number.DecimalMark

// A Report says what reading left out or had to assume.
type Report struct {
	// Skipped counts the rows that SkipBadRows skipped.
	Skipped int
	// Notes are sentences for the user, one of them on the skipped rows.
	Notes []string
	// Rounded says of each weight that its formula's results could not stay exact. One of the
	// Notes then quotes the formula, and goes on with [RoundingNote].
	Rounded [2]bool
}

// RoundingNote says why a formula's results were rounded, and by how much.
const RoundingNote = weight.RoundingNote
