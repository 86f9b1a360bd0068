package grid

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/guess"
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
)

// joinedEnds is a column that holds both ends of each edge, as in "Bern - Basel". The
// ends become two more columns, so that the file's own keep their numbers.
type joinedEnds struct {
	column    int
	separator string
	width     int // of the table without them
}

// separators may stand between the two ends. The earlier wins.
var separators = []string{"->", "→", "=>", " - ", " to ", "–", "—", ",", "-"}

// MayJoinEnds reports whether a cell could hold both ends of an edge.
func MayJoinEnds(cell string) bool {
	return slices.ContainsFunc(separators, func(separator string) bool { return strings.Contains(cell, separator) })
}

// findJoinedEnds returns nil unless such a column makes a likelier graph than the
// guessed ends, which then share no node.
func findJoinedEnds(s *rows.Source) *joinedEnds {
	from, to := s.Guess.From, s.Guess.To
	if heading.NamesEnds(s.Columns) || rows.Overlap(s.Profiles[from], s.Profiles[to]) > 0 {
		return nil
	}
	middle := s.Sample[len(s.Sample)/2]
	start, end := rows.CellAt(middle, from), rows.CellAt(middle, to)
	for column := range min(len(s.Columns), heading.MaxColumns) {
		for _, separator := range separators {
			// Where both guessed ends have the separator, it is part of names like 3-4.
			inNames := strings.Contains(start, separator) && strings.Contains(end, separator) && !s.Profiles[to].Numeric()
			if j := (&joinedEnds{column, separator, len(s.Columns)}); !inNames && !s.Profiles[column].Numeric() && j.fits(s.Sample) {
				return j
			}
		}
	}
	return nil
}

// fits reports whether nearly all cells split in two, and some start is an end too.
func (j *joinedEnds) fits(sample [][]string) bool {
	var ends [][]string
	for i, cells := range sample {
		if from, to := j.cut(rows.CellAt(cells, j.column)); from != "" {
			ends = append(ends, []string{from, to})
		} else if i-len(ends) > len(sample)/10 {
			return false
		}
	}
	return len(ends) > 1 && rows.Overlap(rows.ProfileOf(ends, 0), rows.ProfileOf(ends, 1)) > 0
}

// cut returns two empty names unless the cell holds just two.
func (j *joinedEnds) cut(cell string) (from, to string) {
	from, to, _ = strings.Cut(cell, j.separator)
	from, to = strings.TrimSpace(from), strings.TrimSpace(to)
	if from == "" || to == "" || strings.Contains(to, j.separator) || strings.HasSuffix(from, "<") || to[0] == '>' {
		return "", ""
	}
	return from, to
}

// split adds the ends to a row's cells.
func (j *joinedEnds) split(cells []string) []string {
	from, to := j.cut(rows.CellAt(cells, j.column))
	for len(cells) < j.width {
		cells = append(cells, "")
	}
	return append(cells[:j.width], from, to)
}

// addColumns gives the source the two columns, and guesses them.
func (j *joinedEnds) addColumns(ctx context.Context, s *rows.Source) error {
	from, to := j.width, j.width+1
	holds := func(c rows.Choice) bool { return min(c.From, c.To) == from && max(c.From, c.To) == to }
	s.NoteIf(holds, "The ends of the edges were read from %s, split at %s.", guess.ColumnName(s, j.column), fault.Quote(j.separator))
	s.Columns, s.Guess.From, s.Guess.To = append(s.Columns, "from", "to"), from, to
	sample := make([][]string, len(s.Sample))
	for i, cells := range s.Sample {
		sample[i] = j.split(slices.Clone(cells))
	}
	return s.SetSample(ctx, sample)
}

func (j *joinedEnds) fault(s *rows.Source, r *rows.Row) *fault.Error {
	return s.Schema().CellError(r, j.column, fmt.Errorf("%s is not two names around one %s", fault.Quote(r.Cell(j.column)), fault.Quote(j.separator)))
}
