package table

import (
	"math"
	"strings"

	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// A Row is one edge, as text. It is valid only until the visitor returns.
type Row struct {
	Cells []string
	// Typed is nil, or marks the cells that the file itself types as numbers,
	// whose point is thus a decimal point.
	Typed  []bool
	TwoWay bool
	// Shape holds the points that the edge passes between its ends, if the file has them.
	Shape []Point
	// Turned says that the row is the way back of the one that the file has.
	Turned bool
	// Fault, if not nil, makes the error that rules out the whole row.
	Fault func() *fault.Error
	// Locate says where a cell of this row is in the file. [Row.Place] may call it
	// for every row.
	Locate func(cell int) *fault.Error
	// QuickPlace, if not nil, saves [Row.Place] the calls of Locate.
	QuickPlace func() Place
	// Partner is the place of the row of a second file that was joined to this one.
	Partner Place
	// Line is the row's number in a table.
	Line int
	// Comment marks a row of a grid that was commented out.
	Comment bool
}

// Cell returns cell i, or "" if the row is shorter.
func (r *Row) Cell(i int) string { return CellAt(r.Cells, i) }

// IsTyped reports whether the file types a cell as a number.
func (r *Row) IsTyped(cell int) bool { return cell < len(r.Typed) && r.Typed[cell] }

// Reset starts the next edge.
func (r *Row) Reset(from, to string) {
	r.Cells = append(r.Cells[:0], textscan.NormalName(from), textscan.NormalName(to))
}

// DropEmptyEnd drops empty cells from the row's end.
func (r *Row) DropEmptyEnd() {
	for len(r.Cells) > 0 && r.Cells[len(r.Cells)-1] == "" {
		r.Cells = r.Cells[:len(r.Cells)-1]
	}
}

// Trim drops empty cells from the row's end, and reports whether anything is
// left other than a ruled line.
func (r *Row) Trim() bool {
	r.DropEmptyEnd()
	for _, cell := range r.Cells {
		if cell != "" && (cell[0] > '=' || number.IsDigit(rune(cell[0])) || len(cell) < 3 || strings.Trim(cell, "-=+:") != "") {
			return true
		}
	}
	return false
}

// CellAt returns cells[i], or "" if there are fewer.
func CellAt(cells []string, i int) string {
	if i < len(cells) {
		return cells[i]
	}
	return ""
}

// A Point is a node's position. Y grows upward. Both fields are NaN for a
// node without a position.
type Point struct{ X, Y float64 }

// IsPlaced reports whether p is a position, and not the mark for none.
func IsPlaced(p Point) bool { return !math.IsNaN(p.X) && !math.IsNaN(p.Y) }

// PadPoints extends points to length n with nodes that have no position.
func PadPoints(points []Point, n int) []Point {
	for len(points) < n {
		points = append(points, Point{math.NaN(), math.NaN()})
	}
	return points
}
