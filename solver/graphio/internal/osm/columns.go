package osm

import (
	"slices"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// A column is a kind of cell. An extract without heights lacks climb, and GeoJSON may add
// further columns after surface.
type column int

const (
	fromColumn column = iota
	toColumn
	lengthColumn
	minutesColumn
	stressColumn
	busyColumn
	tolledColumn
	unpavedColumn
	climbColumn
	nameColumn
	refColumn
	highwayColumn
	surfaceColumn
)

var columnNames = [...]string{"from", "to", "length", "minutes", "stress", "busy", "tolled", "unpaved", "climb", "name", "ref", "highway", "surface"}

// IsComputed reports whether a name is that of a column of numbers.
func IsComputed(name string) bool {
	return slices.Contains(columnNames[lengthColumn:nameColumn], textscan.Fold(name))
}

// setColumns lists the extract's columns, and returns their names.
func (x *Extract) setColumns(further []string) (names []string) {
	for c, name := range append(columnNames[:], further...) {
		if column(c) != climbColumn || x.heights != nil {
			x.columns, names = append(x.columns, column(c)), append(names, name)
		}
	}
	return names
}

// IsNumber reports whether [Table.Weight] takes a column.
func (t *Table) IsNumber(i int) bool {
	return i < len(t.columns) && t.columns[i] >= lengthColumn && t.columns[i] <= climbColumn
}

// Weight returns the number in a cell, without writing it out.
func (t *Table) Weight(row, i int) solver.Weight {
	units, decimals := t.number(t.edges[row], t.columns[i])
	w, _ := solver.Decimal(uint64(units), -decimals) // which is far within the limits
	return w
}

// number returns a cell's digits, and how many of them follow the point.
func (t *Table) number(e edge, c column) (units int64, decimals int) {
	s := t.stretch(e)
	rules := &t.kinds[s.kind].rules[t.profile]
	switch {
	case c == minutesColumn:
		const unitsACentimetreAt1KmH = 6
		return int64(float64(s.centimetres)*unitsACentimetreAt1KmH/rules.Speed + 0.5), 4
	case c == stressColumn:
		return int64(rules.Stress), 0
	case c == climbColumn:
		return t.gains(s)[e.start()], heightDecimals
	case c == lengthColumn, c == busyColumn && rules.Busy(), c == tolledColumn && rules.Tolled, c == unpavedColumn && rules.Unpaved:
		return int64(s.centimetres), 2
	}
	return 0, 0
}

// Cell returns the text of a cell. It allocates only for a number of several digits, or a node.
func (t *Table) Cell(row, i int) string {
	e := t.edges[row]
	switch s, c := t.stretch(e), t.columns[i]; {
	case c <= toColumn:
		return t.name(s, e.start()^int(c))
	case c <= climbColumn:
		var digits [24]byte
		units, decimals := t.number(e, c)
		return string(number.AppendFixed(digits[:0], units, decimals))
	case c <= refColumn:
		return t.labels[s.label].cell(int(c - nameColumn))
	case c == highwayColumn:
		return t.kinds[s.kind].highway
	case c == surfaceColumn:
		return t.kinds[s.kind].surface
	default:
		return t.labels[s.label].cell(int(refColumn - nameColumn + c - surfaceColumn))
	}
}
