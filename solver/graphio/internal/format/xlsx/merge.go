package xlsx

import (
	"cmp"
	"context"
	"errors"
	"strconv"
	"strings"
	"unicode"

	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/graphio/internal/xmlscan"
	"github.com/lerpath/lerpath/solver/internal/limit"
	"github.com/lerpath/lerpath/solver/internal/poll"
)

// A position is a cell's row, from 1, and its column, from 0.
type position struct{ row, column int }

// positionOf reads a reference like "AB7". The column of "" is -1.
func positionOf(reference string) position {
	row, _ := strconv.Atoi(strings.TrimLeftFunc(reference, unicode.IsLetter)) // 0 matches no row
	return position{row, columnOf(reference)}
}

// columnOf turns "AB7" into 27, and "" into -1.
func columnOf(reference string) int {
	column := 0
	for i := 0; i < len(reference) && reference[i] >= 'A' && column <= limit.Columns; i++ {
		column = 26*column + int(reference[i]-'A') + 1
	}
	return column - 1
}

// readMerges maps the first cell of each merged range to its last. They are listed
// after the rows, which it does not go through.
func readMerges(ctx context.Context, text string) (map[position]position, error) {
	tail := text[max(0, strings.LastIndex(text, "sheetData>")):]
	before, _, found := strings.Cut(tail, "mergeCells")
	if !found {
		return nil, nil
	}
	merges := map[position]position{}
	x := xmlscan.New(tail[max(0, strings.LastIndexByte(before, '<')):], &poll.Pacer{Ctx: ctx})
	err := x.Children(xmlscan.Document, func(list xmlscan.Element) error {
		return cmp.Or(x.Children(list, func(e xmlscan.Element) error {
			first, last, _ := strings.Cut(e.Attribute("ref"), ":")
			merges[positionOf(first)] = positionOf(last)
			return nil
		}), rows.ErrStop)
	})
	if errors.Is(err, rows.ErrStop) {
		err = nil
	}
	return merges, err
}

// A merger gives each row of a merged range the value of the range's first cell. A
// number counts for each column too; a text does not, since it may be a title.
type merger struct {
	ranges map[position]position
	// open holds, by column, the value of the range that last started in it.
	open [heading.MaxColumns]struct {
		text    string
		typed   bool
		lastRow int
	}
}

func (m *merger) fill(r *rows.Row) {
	for column := range m.open {
		if last, ok := m.ranges[position{r.Line, column}]; ok {
			if !r.IsTyped(column) {
				last.column = column
			}
			for j := column; j <= min(last.column, len(m.open)-1); j++ {
				m.open[j].text, m.open[j].typed, m.open[j].lastRow = r.Cell(column), r.IsTyped(column), last.row
			}
		}
		if o := m.open[column]; o.text != "" && r.Line <= o.lastRow {
			r.Typed = r.Typed[:len(r.Cells)]
			for len(r.Cells) <= column {
				r.Cells, r.Typed = append(r.Cells, ""), append(r.Typed, false)
			}
			r.Cells[column], r.Typed[column] = o.text, o.typed
		}
	}
}
