// Package attrs serves the formats whose nodes and edges have named attributes. It
// turns those of edges into columns, and those of nodes into positions and roles.
package attrs

import (
	"context"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/guess"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/limit"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// Columns turns edges with named attributes into rows. The first two columns
// are the ends, and the others are numbered as the opening scan meets them.
type Columns struct {
	names []string
	Index map[string]int
	// opened is set after the opening scan, and hasDefaults if that called SetDefault.
	opened, hasDefaults bool
}

// NewColumns starts with the columns of the two ends.
func NewColumns() *Columns {
	return &Columns{names: []string{"source", "target"}, Index: map[string]int{}}
}

// Column returns an attribute's column. After the opening scan it only reads,
// because a later scan meets the same names.
func (c *Columns) Column(name string) (int, error) {
	i, known := c.Index[name]
	if !known {
		if len(c.Index) == limit.Attributes {
			return 0, limit.ErrTooManyAttributes
		}
		i = len(c.names)
		c.Index[name], c.names = i, append(c.names, textscan.NormalName(name))
	}
	return i, nil
}

// Set gives the row's edge an attribute.
func (c *Columns) Set(r *rows.Row, name, value string) error {
	return c.SetVerbatim(r, name, strings.TrimSpace(value))
}

// SetVerbatim is Set for a value whose outer spaces are part of it.
func (c *Columns) SetVerbatim(r *rows.Row, name, value string) error {
	column, err := c.Column(name)
	if err != nil {
		return err
	}
	for len(r.Cells) <= column {
		r.Cells = append(r.Cells, "")
	}
	r.Cells[column] = value
	return nil
}

// SetDefault gives an attribute to the row's edge if it lacks what other edges have.
// It does nothing in the opening scan, which finds out what they have.
func (c *Columns) SetDefault(r *rows.Row, name, value string) error {
	if !c.opened {
		c.hasDefaults = true
		return nil
	}
	if column, known := c.Index[name]; known && r.Cell(column) == "" {
		return c.Set(r, name, value)
	}
	return nil
}

// Opened reports whether the opening scan is over. Later scans may run at once, and
// must change nothing that they share.
func (c *Columns) Opened() bool { return c.opened }

// Open makes the opening scan, and guesses the weights. It goes to the end,
// since the last edge may bring a new attribute.
func (c *Columns) Open(ctx context.Context, format string, scan func(*rows.Visitor) error) (*rows.Source, error) {
	var first rows.Sampler
	err := rows.DryScan(ctx, scan, func(r *rows.Row) error {
		_ = first.Take(r) // the only error is rows.ErrStop
		return nil
	})
	if err != nil {
		return nil, err
	}
	s := &rows.Source{Format: format, Columns: c.names, Scan: scan, Guess: rows.Choice{From: 0, To: 1}}
	if c.opened = true; c.hasDefaults {
		err = s.TakeSample(ctx)
	} else {
		err = s.SetSample(ctx, first.Rows)
	}
	if err != nil {
		return nil, err
	}
	guess.Weights(s)
	return s, nil
}
