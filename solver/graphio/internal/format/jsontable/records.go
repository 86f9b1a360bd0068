package jsontable

import (
	"context"
	"errors"
	"strings"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/rowlist"
	"github.com/lerpath/lerpath/solver/graphio/internal/grid"
	"github.com/lerpath/lerpath/solver/graphio/internal/jsonscan"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/limit"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// openRecords reads a list of objects whose keys do not say which are the ends, as a
// table under those keys.
func openRecords(ctx context.Context, text string, offset int) (*rows.Source, error) {
	var names []string
	columns := map[string]int{}
	s := &jsonscan.Scanner{Text: text, Offset: offset, Pace: &poll.Pacer{Ctx: ctx}}
	err := eachRecord(s, func(key, _ string) error {
		if _, known := columns[key]; known {
			return nil
		}
		if columns[key], names = len(names), append(names, textscan.NormalName(key)); len(names) > limit.Attributes {
			return fault.At(text, s.Offset, limit.ErrTooManyAttributes)
		}
		return nil
	}, func() error { return nil })
	if err != nil {
		return nil, err
	}
	return openIfConnected(ctx, "JSON records", func(v *rows.Visitor) error {
		r := rows.NewTableRow()
		r.Cells = append(r.Cells, names...)
		emit := func() error {
			err := v.Emit(r)
			r.Line++
			r.Cells = r.Cells[:0]
			return err
		}
		if err := emit(); err != nil {
			return err
		}
		return eachRecord(&jsonscan.Scanner{Text: text, Offset: offset, Pace: &v.Pacer}, func(key, value string) error {
			for len(r.Cells) <= columns[key] {
				r.Cells = append(r.Cells, "")
			}
			r.Cells[columns[key]] = textscan.NormalName(strings.TrimSpace(value))
			return nil
		}, func() error {
			if len(r.Cells) == 0 {
				return nil
			}
			return emit()
		})
	})
}

// eachRecord visits the fields of each object in a list, and then calls end.
func eachRecord(s *jsonscan.Scanner, visit func(key, value string) error, end func() error) error {
	field := func(key string) error {
		value, err := s.Value()
		if err != nil {
			return err
		}
		return visit(key, value)
	}
	return s.Items(func() error {
		if err := s.Members(field); err != nil {
			return err
		}
		return end()
	})
}

// openPairs reads weights by the two ends: {("a", "b"): 3} or {"a-b": [3, 5]}.
func openPairs(ctx context.Context, text string) (*rows.Source, error) {
	return openIfConnected(ctx, "JSON pairs", func(v *rows.Visitor) error {
		r, part := rows.NewTableRow(), rows.NewTableRow()
		s := &jsonscan.Scanner{Text: text, Pace: &v.Pacer}
		read := func() error {
			if c := s.Peek(); c == '(' || c == '[' {
				err := rowlist.ReadRow(s, part)
				r.Cells = append(r.Cells, part.Cells...)
				return err
			}
			cell, err := s.Value()
			r.Cells = append(r.Cells, textscan.NormalName(strings.TrimSpace(cell)))
			return err
		}
		return s.Items(func() error {
			r.Line, r.Cells = r.Line+1, r.Cells[:0]
			if err := read(); err != nil {
				return err
			}
			if r.Line == 1 && len(r.Cells) == 1 && !grid.MayJoinEnds(r.Cells[0]) {
				return ErrNoEdges
			}
			s.Peek()
			s.Offset++ // the colon
			if err := read(); err != nil || len(r.Cells) == 0 {
				return err
			}
			return v.Emit(r)
		})
	})
}

// openIfConnected opens rows that may be anything at all. They pass for edges only if
// their ends share a node. Otherwise the user may still name the columns.
func openIfConnected(ctx context.Context, format string, scan func(*rows.Visitor) error) (*rows.Source, error) {
	s, err := grid.Open(ctx, grid.Grid{Format: format, Numbers: number.PlainStyle, Scan: scan})
	if unsure, ok := errors.AsType[*rows.UnsureError](err); ok {
		return nil, &rows.UnsureError{Source: unsure.Source, Err: ErrNoEdges}
	}
	switch _, located := errors.AsType[*fault.Error](err); {
	case located || ctx.Err() != nil || errors.Is(err, solver.ErrLimit):
		return nil, err
	case err != nil:
		return nil, ErrNoEdges
	case s.Coordinates == nil && rows.Overlap(s.Profiles[s.Guess.From], s.Profiles[s.Guess.To]) == 0:
		return nil, &rows.UnsureError{Source: s, Err: ErrNoEdges}
	}
	return s, nil
}
