package graphio

import (
	"github.com/lerpath/lerpath/solver/graphio/internal/format/graphtext"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/formula"
	"github.com/lerpath/lerpath/solver/internal/limit"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/textscan"
	"github.com/lerpath/lerpath/solver/network"
)

type (
	// Network is a graph with everything that is known about it.
	Network = network.Network
	// Point is a node's position.
	Point = network.Point
	// Column is a column of a table, or an attribute of a graph's edges.
	Column = network.Column
	// Formula makes a weight from the cells of a row.
	Formula = network.Formula
	// Report says what reading left out or had to assume.
	Report = network.Report
	// Options say how to read an [Input]. Start from its Guess.
	Options = network.Options
)

// These names are defined in internal packages, which go doc does not follow, so
// their comments list fields and values.

// An Error is a fault in the input, with its place. Parts of the place that
// are unknown are zero. Its fields are:
//
//	File      string
//	Line      int    // from 1; in a spreadsheet, the row
//	Column    int    // from 1: characters in free text, cells in a table
//	Field     string // the name of the column or attribute at fault, if it has one
//	Skippable bool   // few edges are at fault, and Options.SkipBadRows would go on past them
//	Err       error  // the cause, which Unwrap returns
//
// A *Error is an error that reads like
//
//	trip.csv: line 3, column 4 (minutes): "n/a" is not a number
type Error = fault.Error

// An AmbiguousError is a number that can be read in two ways, in a file that
// gives no sign of which. [Options.Decimal] settles it. A *AmbiguousError is an
// error, with the fields:
//
//	Text    string // the number as written
//	AsPoint string // its value with DecimalPoint
//	AsComma string // its value with DecimalComma
type AmbiguousError = number.AmbiguousError

// A FormulaError is a fault in the text of a formula. A *FormulaError is an error, with
// the fields:
//
//	Offset int   // where the fault starts, in bytes
//	Length int   // in bytes; 0 where something is missing at the end
//	Err    error // the cause, which is the whole message
type FormulaError = formula.Error

// A DecimalMark says how to read numbers that fit both marks, such as 1,234 and
// 1.234. A number that fits only one, such as 1,5, is always read by that one.
type DecimalMark = number.DecimalMark

// The decimal marks. The zero value is DetectMark.
const (
	DetectMark   DecimalMark = number.DetectMark   // go by the file's other numbers, or fail with an AmbiguousError
	DecimalPoint DecimalMark = number.DecimalPoint // 1,234 is over a thousand
	DecimalComma DecimalMark = number.DecimalComma // 1.234 is over a thousand
)

// A Kind says what a line of graph text states.
type Kind = graphtext.Kind

// The kinds of statement, each with its words. The zero value is Blank.
const (
	Blank       Kind = graphtext.Blank       // none: an empty line or a comment
	Edge        Kind = graphtext.Edge        // from, to, w0, w1
	Source      Kind = graphtext.Source      // name
	Target      Kind = graphtext.Target      // name
	Weights     Kind = graphtext.Weights     // name of w0, name of w1
	Node        Kind = graphtext.Node        // name, and optionally x and y
	Zone        Kind = graphtext.Zone        // name
	Coordinates Kind = graphtext.Coordinates // "degrees" or "plane"
)

// Limits on input. Passing one gives an error that names it and wraps
// [github.com/lerpath/lerpath/solver.ErrLimit], as do the solver's own limits on
// edges and weights.
const (
	// MaxInputBytes, 512 MiB, bounds the files of one call of [Open], together and unpacked.
	MaxInputBytes = limit.InputBytes
	// MaxNesting, 100, bounds the depth of XML elements, JSON values, DOT subgraphs and formulas.
	MaxNesting = limit.Nesting
	// MaxColumns, 16384, bounds the cells in a row of a table or matrix.
	MaxColumns = limit.Columns
	// MaxAttributes, 1000, bounds the different edge attributes of a graph.
	MaxAttributes = limit.Attributes
	// MaxFormulaBytes, 4096, bounds the text of a formula.
	MaxFormulaBytes = limit.FormulaBytes
	// MaxFormulaDigits, 2000, bounds the numerator and the denominator of each step of a formula.
	MaxFormulaDigits = limit.FormulaDigits
	// MaxExtractNodes, 50 million, bounds the nodes of OpenStreetMap data, on streets or not.
	MaxExtractNodes = limit.ExtractNodes
	// MaxStreetPoints, 16 million, bounds the points along all its streets.
	MaxStreetPoints = limit.StreetPoints
)

// NormalName returns a name as the readers store it, with accents composed
// (Unicode's NFC). Pass a typed name through it before looking it up in a graph.
func NormalName(name string) string { return textscan.NormalName(name) }
