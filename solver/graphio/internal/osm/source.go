package osm

import (
	"context"
	"errors"
	"fmt"

	"github.com/lerpath/lerpath/solver/graphio/internal/format/hgt"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/network"
	"github.com/lerpath/lerpath/solver/streets"
)

// Finish returns the streets, and describes them as a source of rows. Tiles, if there are
// any, add the column climb. The builder cannot be used again.
func (b *Builder) Finish(ctx context.Context, tiles hgt.Tiles) (*Extract, *rows.Source, error) {
	x, err := b.resolve(ctx)
	if err != nil {
		return nil, nil, err
	}
	if len(x.stretches) == 0 {
		return nil, nil, b.explainEmpty()
	}
	s := &rows.Source{Numbers: number.PlainStyle, Meta: network.Metadata{Geographic: !b.plane, Credit: Credit, Units: streets.Units()}, Scan: x.scan}
	if x.cut > 0 {
		s.Notes.Add("Cut %s whose nodes are not all in the extract.", fault.Count(x.cut, "way"))
	}
	if x.moved > 0 {
		s.Notes.Add("Found %s given twice in different places, and kept the later place.", fault.Count(x.moved, "node"))
	}
	if len(tiles) > 0 {
		if err := x.setHeights(ctx, tiles, &s.Notes); err != nil {
			return nil, nil, err
		}
	}
	s.Columns, s.Guess = x.setColumns(b.furtherColumns()), x.Guess(streets.Bike)
	return x, s, x.takeSample(ctx, s)
}

// Guess returns the usual weights for a traveller.
func (x *Extract) Guess(p streets.Profile) rows.Choice {
	first, second := lengthColumn, busyColumn
	if p == streets.Car {
		first, second = minutesColumn, lengthColumn
		if x.hasTolls {
			second = tolledColumn
		}
	}
	return rows.Choice{From: int(fromColumn), To: int(toColumn), W0: int(first), W1: int(second)}
}

func (b *Builder) explainEmpty() error {
	if b.ways.len > 0 {
		return errors.New(`the streets lack the positions of their nodes; in an Overpass query, end with "out geom;"`)
	}
	if b.allWays == 0 { // a PBF file that ends between two blocks looks whole
		return fmt.Errorf("it has %s and no ways, and so no streets; it may be cut short", fault.Count(b.nodes.len, "node"))
	}
	return fmt.Errorf("there are no streets among its %s and %s; a street is a way with a highway tag that is open to someone",
		fault.Count(b.nodes.len, "node"), fault.Count(b.allWays, "way"))
}

func (x *Extract) scan(v *rows.Visitor) error {
	t, err := x.Table(v.Ctx, v.Profile)
	if err != nil {
		return err
	}
	return t.scan(v)
}

// takeSample takes a few rows to show. Nothing is guessed from them.
func (x *Extract) takeSample(ctx context.Context, s *rows.Source) error {
	const stretches = 200
	t := &Table{Extract: x, profile: x.firstProfile()}
	for i := range min(len(x.stretches), stretches) {
		t.add(i)
	}
	var first rows.Sampler
	if err := rows.DryScan(ctx, t.scan, first.Take); err != nil {
		return err
	}
	return s.SetSample(ctx, first.Rows)
}
