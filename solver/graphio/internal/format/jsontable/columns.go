package jsontable

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/grid"
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/jsonscan"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// openColumns reads {"from": {"0": "a"}, "to": {"0": "b"}}, or the same with lists.
func (o *outline) openColumns(ctx context.Context) (*rows.Source, error) {
	var names []string
	for _, c := range o.columns {
		names = append(names, textscan.NormalName(c.key))
	}
	if len(names) < 2 || !heading.NamesEnds(names) && o.columns[0].firstKey != "0" {
		return nil, nil
	}
	for _, c := range o.columns {
		if first := o.columns[0]; c.items != first.items {
			cause := fmt.Errorf("%s has %s, but %s has %d", fault.Quote(c.key), fault.Count(c.items, "value"), fault.Quote(first.key), first.items)
			return nil, fault.At(o.text, c.offset, cause)
		}
	}
	scan := func(v *rows.Visitor) error { return o.scanColumns(names, v) }
	s, err := grid.Open(ctx, grid.Grid{Format: "JSON columns", Numbers: number.PlainStyle, Scan: scan})
	if err == nil && s.Matrix { // nothing says whether its edges start at the columns
		return nil, nil
	}
	return s, err
}

// scanColumns emits the names, and then goes down all columns at once. It numbers the
// rows as lines.
func (o *outline) scanColumns(names []string, v *rows.Visitor) error {
	r, unpaced := rows.NewTableRow(), &poll.Pacer{Ctx: v.Ctx}
	cursors := make([]jsonscan.Scanner, len(o.columns))
	for i, c := range o.columns {
		cursors[i] = jsonscan.Scanner{Text: o.text, Offset: c.offset, Pace: unpaced}
	}
	r.Cells = slices.Clone(names)
	err := v.Emit(r)
	for done := 0; err == nil && r.Line < o.columns[0].items; {
		r.Line, r.Cells = r.Line+1, r.Cells[:0]
		index := ""
		for i := range cursors {
			s := &cursors[i]
			start := s.Offset
			key, value, err := next(s)
			if index = cmp.Or(index, key); err == nil && key != index {
				err = fault.At(o.text, s.Offset, fmt.Errorf("this is row %s, where the first column has row %s", fault.Quote(key), fault.Quote(index)))
			}
			if err != nil {
				return err
			}
			r.Cells, done = append(r.Cells, textscan.NormalName(strings.TrimSpace(value))), done+s.Offset-start
		}
		if err = v.At(done, len(o.text)); err == nil {
			err = v.Emit(r)
		}
	}
	return err
}

// next passes a bracket or a comma, and reads a value with its key, if it has one.
func next(s *jsonscan.Scanner) (key, value string, err error) {
	s.Peek()
	s.Offset++
	if value, err = s.Value(); err != nil || s.Peek() != ':' {
		return "", value, err
	}
	s.Offset++
	key = value
	value, err = s.Value()
	return key, value, err
}
