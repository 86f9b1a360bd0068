package table

import "github.com/lerpath/lerpath/solver/internal/fault"

// A Place is where a row is in its file, in a form that outlasts the file. The zero
// value is no place.
type Place struct {
	Line int
	// Column is the same for all the row's cells, or 0 if it is unknown, or EachCell.
	Column int
}

// EachCell is the column of a [Place] whose cells are columns 1, 2 and so on.
const EachCell = -1

// Locate says where a cell of the row is.
func (p Place) Locate(cell int) *fault.Error {
	if p.Column == EachCell {
		return &fault.Error{Line: p.Line, Column: cell + 1}
	}
	return &fault.Error{Line: p.Line, Column: p.Column}
}

// Place returns where the row is.
func (r *Row) Place() Place {
	if r.QuickPlace != nil {
		return r.QuickPlace()
	}
	first := r.Locate(0)
	switch r.Locate(1).Column {
	case first.Column:
		return Place{first.Line, first.Column}
	case 2:
		return Place{first.Line, EachCell}
	}
	return Place{Line: first.Line}
}

// NewRow returns a row that is in no file.
func NewRow() *Row { return NewPlacedRow(func() Place { return Place{} }) }

// NewPlacedRow returns a row that locates its cells by the place that it is in now.
func NewPlacedRow(place func() Place) *Row {
	return &Row{QuickPlace: place, Locate: func(cell int) *fault.Error { return place().Locate(cell) }}
}

// RowError gives a cause the place of a row.
func RowError(r *Row, cause error) *fault.Error {
	e := r.Place().Locate(0)
	if e.Err = cause; r.Place().Column == EachCell {
		e.Column = 0
	}
	return e
}

// AtRow gives a builder's error, if there is one, the line of the row that met it.
func AtRow(r *Row, err error) error {
	if err != nil {
		return &fault.Error{Line: r.Place().Line, Err: err}
	}
	return nil
}
