package table

import (
	"cmp"
	"fmt"

	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/number"
)

// A Schema says what a table's columns are, and how to read and place their cells.
type Schema struct {
	File string
	// Headings are the columns' names as the file has them. One may be empty.
	Headings []string
	Numbers  number.Style
	// Fixed says that the columns are no choice of the user's, as with the words of a line.
	// Their cells are bare numbers, and messages do not speak of columns.
	Fixed bool
	// Join is set if the rows are made of two files.
	Join *Join
}

// Hops returns the index of the column hops, which follows the file's own and is 1
// for each edge.
func (s *Schema) Hops() int { return len(s.Headings) }

// A Join says where the columns of a joined table come from.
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

// IsPlain reports whether a cell's number was written by a program.
func (s *Schema) IsPlain(r *Row, cell int) bool {
	return s.Numbers == number.PlainStyle || r.IsTyped(cell)
}

// CellError gives a cause the place of a cell.
func (s *Schema) CellError(r *Row, cell int, cause error) *fault.Error {
	var e *fault.Error
	switch {
	case s.Join == nil:
		e = r.Locate(cell)
	case !s.Join.Origins[cell].Second:
		e = r.Locate(s.Join.Origins[cell].Column)
	case r.Partner == Place{}:
		return RowError(r, fmt.Errorf("%s has no row for this edge, so its %s is missing", cmp.Or(s.Join.SecondFile, "the second table"), fault.Quote(s.Headings[cell])))
	default:
		e = r.Partner.Locate(s.Join.Origins[cell].Column)
		e.File = s.Join.SecondFile
	}
	if e.Err = cause; cell < len(s.Headings) && !s.Fixed {
		e.Field = s.Headings[cell]
	}
	return e
}
