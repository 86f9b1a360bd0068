package geojson

import (
	"context"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/guess"
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/poll"
)

// endColumns is the number of columns before the properties: the two ends.
const endColumns = 2

// joined lines meet wherever they share a vertex, and are cut into edges there.
type joined struct {
	*Document
	// isNode marks the points at which a line ends or meets another.
	isNode []bool
	// The rest are indexes of properties. amounts are those that add up along a line.
	width, length int
	amounts       []int
	// direction is -1, or says which lines are two-way, as directionWords read it.
	direction      int
	directionWords heading.Direction
}

func (d *Document) openJoined(ctx context.Context) (*rows.Source, error) {
	j := &joined{Document: d, direction: -1}
	cuts, err := j.findNodes(ctx)
	if err != nil {
		return nil, err
	}
	var names []string
	j.length, names = d.lengthKey()
	s := &rows.Source{
		Format: Format, Numbers: number.PlainStyle, Scan: j.scan,
		Columns: append([]string{"start vertex", "end vertex"}, names...), Guess: rows.Choice{From: 0, To: 1},
	}
	j.width = len(names)
	for _, words := range []heading.Direction{heading.OneWay, heading.Directions[1], heading.Directions[0]} { // the last decides
		if i := slices.IndexFunc(names, words.Heads); i >= 0 {
			j.direction, j.directionWords = i, words
		}
	}
	if j.direction < 0 {
		s.Notes.Add("The lines meet where they share a vertex, and all are taken as two-way.")
	} else {
		s.Notes.Add("The lines meet where they share a vertex, and are taken as two-way unless %s says otherwise.", fault.Quote(names[j.direction]))
	}
	if err := s.TakeSample(ctx); err != nil {
		return nil, err
	}
	guess.Weights(s)
	if cuts {
		j.findAmounts(s)
		err = s.TakeSample(ctx)
	}
	return s, err
}

// findNodes reports whether any feature makes more than one edge.
func (j *joined) findNodes(ctx context.Context) (cuts bool, err error) {
	j.isNode = make([]bool, len(j.points))
	first, steps := map[rows.Point]int32{}, poll.Counter{Ctx: ctx}
	for _, l := range j.lines {
		j.isNode[l.start], j.isNode[l.end-1] = true, true
		for i := l.start; i < l.end; i++ {
			if other, seen := first[j.points[i]]; !seen {
				first[j.points[i]] = int32(i)
			} else if i == l.start || j.points[i] != j.points[i-1] {
				j.isNode[i], j.isNode[other] = true, true
			}
			if err := steps.Add(4); err != nil {
				return false, err
			}
		}
	}
	nodes := 0
	for _, isNode := range j.isNode {
		if isNode {
			nodes++
		}
	}
	return nodes > 2*len(j.features), nil
}

// findAmounts takes the properties that are headed like a cost, or were guessed to be weights.
// A speed or an id holds for each part of a line as it does for the whole.
func (j *joined) findAmounts(s *rows.Source) {
	var names []string
	for i, key := range j.keys {
		column := endColumns + i
		role, guessed := heading.RoleOf(key), column == s.Guess.W0 || column == s.Guess.W1
		if s.Profiles[column].Numeric() && (role == heading.Cost || role == heading.Unknown && guessed) {
			j.amounts, names = append(j.amounts, i), append(names, fault.Quote(key))
		}
	}
	if len(names) > 0 {
		s.Notes.Add("Where a line is cut at a junction, its parts share %s by their lengths.", strings.Join(names, ", "))
	}
}

func (j *joined) scan(v *rows.Visitor) error {
	var offset int
	r, cells := rows.NewEdgeRow(j.text, &offset), make([]string, j.width)
	var parts []line
	for _, f := range j.features {
		if err := j.readCells(&v.Pacer, f, cells); err != nil {
			return err
		}
		offset, parts = f.offset, j.cut(parts[:0], f)
		var whole, before float64
		for _, part := range parts {
			whole += j.measure(j.points[part.start:part.end])
		}
		for _, part := range parts {
			points := j.points[part.start:part.end]
			length := j.measure(points)
			r.Cells = append(append(r.Cells[:0], "", ""), cells...)
			if cells[j.length] == "" {
				r.Cells[endColumns+j.length] = j.formatLength(length)
			}
			for _, i := range j.amounts {
				if total, ok := number.ParseFinite(cells[i]); ok && len(parts) > 1 && whole > 0 {
					r.Cells[endColumns+i] = share(total, before/whole, (before+length)/whole)
				}
			}
			before += length
			j.orient(r, points, v.Builder)
			if err := v.Emit(r); err != nil {
				return err
			}
		}
	}
	return nil
}

// cut appends the parts of a feature's lines from one node to the next.
func (j *joined) cut(parts []line, f feature) []line {
	for _, l := range j.lines[f.first:f.last] {
		for i := l.start + 1; i < l.end; i++ {
			if j.isNode[i] {
				parts, l.start = append(parts, line{l.start, i + 1}), i
			}
		}
	}
	return parts
}

// share returns the part of a total between two fractions of it. Each fraction is rounded
// to twelve digits of the total, and not each part, so the parts add up to that exactly.
func share(total, from, to float64) string {
	if total == 0 {
		return "0"
	}
	exponent := int(math.Floor(math.Log10(math.Abs(total)))) - 11
	units := total / math.Pow10(exponent)
	x, _ := strconv.ParseFloat(number.FormatFloat(math.Round(units*to)-math.Round(units*from))+"e"+strconv.Itoa(exponent), 64) // 0 if out of range
	return number.FormatFloat(x)
}

// orient gives the row its direction, its ends and its shape.
func (j *joined) orient(r *rows.Row, points []rows.Point, b *rows.Builder) {
	r.TwoWay, r.Shape = true, append(r.Shape[:0], points[1:len(points)-1]...)
	ends := [endColumns]rows.Point{points[0], points[len(points)-1]}
	if j.direction >= 0 {
		// Beside yes and no there is OpenStreetMap's -1, and Esri's FT and TF, from-to and to-from.
		switch cell := r.Cells[endColumns+j.direction]; cell {
		case "-1", "TF":
			ends[0], ends[1] = ends[1], ends[0]
			slices.Reverse(r.Shape)
			fallthrough
		case "FT":
			r.TwoWay = false
		default:
			twoWay, known := j.directionWords.Read(cell)
			r.TwoWay = twoWay || !known
		}
	}
	for i, p := range ends {
		if r.Cells[i] = rows.NameOf(p, j.Plane); b != nil {
			place(b, r.Cells[i], p)
		}
	}
}
