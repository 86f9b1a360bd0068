// Package rowlist reads a table or a matrix that is printed as a list of lists.
package rowlist

import (
	"context"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/grid"
	"github.com/lerpath/lerpath/solver/graphio/internal/jsonscan"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/limit"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// Recognise recognises a table or a matrix as JSON and Python print it:
//
//	[["a", "b", 3, 5], ["b", "c", 1, 2]]
func Recognise(head string) bool {
	rest := strings.TrimSpace(head[1:])
	return head[0] == '[' && rest != "" && (rest[0] == '[' || rest[0] == '(')
}

// Open reads the inner lists as the rows of a grid.
func Open(ctx context.Context, text string) (*rows.Source, error) {
	text, err := jsonscan.WithoutComments(ctx, text)
	if err != nil {
		return nil, err
	}
	return grid.Open(ctx, grid.Grid{Format: Format, Numbers: number.PlainStyle, Scan: func(v *rows.Visitor) error {
		l := &jsonscan.Scanner{Text: text, Pace: &v.Pacer}
		err := Scan(l, v)
		if err == nil && l.Peek() != 0 {
			return l.Expected("the end of the file")
		}
		return err
	}})
}

// Format is the Format of a table that was read from a list of lists.
const Format = "list of rows"

// Scan emits the list of rows that l is at. It numbers them as lines, since all of
// them may stand on one.
func Scan(l *jsonscan.Scanner, v *rows.Visitor) error {
	r := rows.NewTableRow()
	return l.Items(func() error {
		r.Line++
		if err := ReadRow(l, r); err != nil || len(r.Cells) == 0 {
			return err
		}
		return v.Emit(r)
	})
}

// ReadRow reads the list that l is at into a row's cells.
func ReadRow(l *jsonscan.Scanner, r *rows.Row) error {
	r.Cells = r.Cells[:0]
	return l.Items(func() error {
		if len(r.Cells) == limit.Columns {
			return fault.At(l.Text, l.Offset, limit.ErrTooManyColumns)
		}
		cell, err := l.Value()
		r.Cells = append(r.Cells, textscan.NormalName(strings.TrimSpace(cell)))
		return err
	})
}
