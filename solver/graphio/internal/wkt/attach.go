package wkt

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/graphio/internal/sphere"
	"github.com/lerpath/lerpath/solver/internal/fault"
)

// Attach makes a source's rows carry their shapes, from a column of lines or else from the
// given ones, which may be nil. A node that the file does not place goes to the end of a line.
func Attach(s *rows.Source, lines Lines) {
	column := findColumn(s)
	if column < 0 && lines == nil {
		return
	}
	scan, id, flag := s.Scan, columnOf(s, idHeading), columnOf(s, "dirflag")
	s.Scan = func(v *rows.Visitor) error {
		if v.Builder == nil {
			return scan(v)
		}
		t := lineReader{source: s, lines: lines, column: column, id: id, flag: flag, builder: v.Builder}
		inner := v.Nested(func(r *rows.Row) error {
			t.setShape(r)
			return v.Emit(r)
		})
		inner.TwoWay = v.TwoWay
		if err := scan(inner); err != nil {
			return err
		}
		t.finish(v.Notes)
		return nil
	}
}

// findColumn goes by the sample, or else by the name: OSMnx gives no line to a straight street.
func findColumn(s *rows.Source) int {
	if s.Text != "" {
		return -1
	}
	for column, p := range s.Profiles {
		for _, cells := range s.Sample {
			if cell := rows.CellAt(cells, column); strings.HasSuffix(cell, ")") {
				if _, ok := appendLine(nil, cell); ok {
					return column
				}
				break
			}
		}
		if p.Filled == 0 && s.Columns[column] == "geometry" {
			return column
		}
	}
	return -1
}

// A lineReader serves one scan.
type lineReader struct {
	source *rows.Source
	lines  Lines
	// These columns are -1 if they are absent. In GMNS, a flag of -1 says that the line runs
	// from the link's end to its start.
	column, id, flag int
	builder          *rows.Builder
	line             []rows.Point
	// placed says that the lines have placed some node, and given that the file itself has.
	placed, given bool
	// offGlobe and fractional say whether the lines' ends can be degrees, and are likely to be.
	offGlobe, fractional bool
	unreadable, astray   int
}

func (t *lineReader) setShape(r *rows.Row) {
	cell := func(column int) string {
		if column < 0 {
			return ""
		}
		return r.Cell(column)
	}
	text, from, to := cmp.Or(cell(t.column), t.lines[cell(t.id)]), r.Cell(t.source.Guess.From), r.Cell(t.source.Guess.To)
	if r.Shape = nil; text == "" || from == "" || to == "" || r.Fault != nil {
		return
	}
	var ok bool
	if t.line, ok = appendLine(t.line[:0], text); !ok {
		if !rows.AbsentWords.Has(text) && !strings.HasSuffix(text, "EMPTY") {
			t.unreadable++
		}
		return
	}
	if backward := cell(t.flag) == "-1"; backward != r.Turned {
		slices.Reverse(t.line)
	}
	t.given = t.given || !t.placed && len(t.builder.Points) > 0
	start, end := t.builder.Ends(from, to)
	if !t.fit(start, end) {
		t.astray++
		return
	}
	t.place(start, t.line[0])
	t.place(end, t.line[len(t.line)-1])
	r.Shape = t.line[1 : len(t.line)-1]
}

// fit turns the line around if it meets its nodes better that way. It fails for a line that
// is nowhere near them, as when only one of the two was projected.
func (t *lineReader) fit(start, end int) bool {
	gap := func(node int, p rows.Point) float64 {
		if at, ok := t.builder.Position(node); ok {
			return math.Hypot(at.X-p.X, at.Y-p.Y)
		}
		return 0
	}
	first, last := t.line[0], t.line[len(t.line)-1]
	along, against := gap(start, first)+gap(end, last), gap(start, last)+gap(end, first)
	if against < along {
		slices.Reverse(t.line)
	}
	return !AreApart(min(along, against), first)
}

// AreApart reports whether a gap between two positions of one node, of which p is one, is
// too wide for any cause but another system of coordinates.
func AreApart(gap float64, p rows.Point) bool { return gap > max(1, math.Hypot(p.X, p.Y)/10) }

func (t *lineReader) place(node int, p rows.Point) {
	if _, ok := t.builder.Position(node); ok {
		return
	}
	t.builder.Place(node, p)
	t.placed, t.offGlobe = true, t.offGlobe || !sphere.Holds(p)
	t.fractional = t.fractional || p.X != math.Trunc(p.X) || p.Y != math.Trunc(p.Y)
}

func (t *lineReader) finish(notes *rows.Notes) {
	if t.placed && !t.given && t.fractional && !t.offGlobe {
		t.builder.Meta.Geographic = true
	}
	if t.unreadable > 0 {
		notes.Add("Drew %s straight, whose geometry is not a line.", fault.Count(t.unreadable, "edge"))
	}
	if t.astray > 0 {
		notes.Add("Drew %s straight, whose geometry is far from the nodes.", fault.Count(t.astray, "edge"))
	}
}
