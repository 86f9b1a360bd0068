package join

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/table"
)

// A Placement is what a table of coordinates says about a graph's nodes.
type Placement struct {
	Positions  []rows.Point // one a node
	Geographic bool
	Skipped    int // rows that could not be read
	// FirstSkipped is why the first of them could not.
	FirstSkipped *fault.Error
}

// Coordinates finds the positions of a graph's nodes in a table of coordinates. It goes
// on past rows that it cannot read.
func Coordinates(ctx context.Context, g *solver.Graph, nodes *rows.Source, notes *rows.Notes) (*Placement, error) {
	c := nodes.Coordinates
	name := nameColumn(c, g, nodes.Sample)
	result := &Placement{Positions: table.PadPoints(nil, g.NumNodes()), Geographic: c.Geographic}
	positions, unknown, moved := result.Positions, 0, 0
	err := rows.DryScan(ctx, nodes.Scan, func(r *rows.Row) error {
		node, known := g.Node(r.Cell(name))
		if !known {
			unknown++
		}
		if !known || r.Cell(c.X) == "" && r.Cell(c.Y) == "" {
			return nil
		}
		if p, ok := rows.ParsePoint(r.Cell(c.X), r.Cell(c.Y)); ok {
			if table.IsPlaced(positions[node]) && positions[node] != p {
				moved++
			}
			positions[node] = p
			return nil
		}
		if result.Skipped++; result.Skipped > 1 {
			return nil
		}
		bad := c.X
		if _, ok := rows.ParsePoint(r.Cell(c.X), "0"); ok {
			bad = c.Y
		}
		result.FirstSkipped = nodes.Schema().CellError(r, bad, fmt.Errorf("%s is not a coordinate", fault.Quote(r.Cell(bad))))
		result.FirstSkipped.File = nodes.File
		return nil
	})
	if err != nil {
		return nil, err
	}
	if placed := slices.ContainsFunc(positions, table.IsPlaced); !placed && result.Skipped > 0 {
		return nil, result.FirstSkipped
	} else if !placed {
		return nil, errors.New("none of the nodes in this table of coordinates is in the network")
	}
	result.detectUnit(c, notes)
	if result.Skipped > 0 {
		notes.Add("Skipped %s of coordinates.", fault.Count(result.Skipped, "row"))
	}
	if unknown > 0 {
		notes.Add("Left out %s of coordinates for nodes that are not in the network.", fault.Count(unknown, "row"))
	}
	if moved > 0 {
		notes.Add("Found %s of coordinates for a node that had others already. The last counts.", fault.Count(moved, "row"))
	}
	if unplaced := len(slices.DeleteFunc(slices.Clone(positions), table.IsPlaced)); unplaced > 0 {
		notes.Add("The coordinates give no position for %s of %d.", fault.Count(unplaced, "node"), len(positions))
	}
	return result, nil
}

// nameColumn picks the column that names the most nodes of the network, since
// a table may have an index, an id and a label.
func nameColumn(c *rows.CoordinateColumns, g *solver.Graph, sample [][]string) int {
	best, most := c.Names[0], 0
	for _, column := range c.Names {
		known := 0
		for _, cells := range sample {
			if _, ok := g.Node(rows.CellAt(cells, column)); ok {
				known++
			}
		}
		if known > most {
			best, most = column, known
		}
	}
	return best
}

// detectUnit decides whether positions headed only x and y are degrees.
func (p *Placement) detectUnit(c *rows.CoordinateColumns, notes *rows.Notes) {
	const million = 1e6
	switch {
	case c.Geographic:
		p.Geographic = onGlobe(p.Positions, 1)
	case c.Microdegrees && onGlobe(p.Positions, million) && !onGlobe(p.Positions, million/10):
		for i, at := range p.Positions {
			p.Positions[i] = rows.Point{X: at.X / million, Y: at.Y / million}
		}
		p.Geographic = true
	case onGlobe(p.Positions, 1) && looksLikeRegion(p.Positions):
		p.Geographic = true
		notes.Add("The coordinates were taken for longitude and latitude.")
	}
}

// onGlobe reports whether the points are in range, at so many units a degree.
func onGlobe(points []rows.Point, unit float64) bool {
	return !slices.ContainsFunc(points, func(p rows.Point) bool { return math.Abs(p.X) > 180*unit || math.Abs(p.Y) > 90*unit })
}

// looksLikeRegion tells a map in degrees, which is a small patch far from the
// origin with many decimals, from a drawing or a grid, which starts near it.
func looksLikeRegion(points []rows.Point) bool {
	low, high := rows.Point{X: math.Inf(1), Y: math.Inf(1)}, rows.Point{X: math.Inf(-1), Y: math.Inf(-1)}
	fine := false
	for _, p := range points {
		if table.IsPlaced(p) {
			low, high = rows.Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}, rows.Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
			fine = fine || math.Abs(p.X*10-math.Round(p.X*10)) > 1e-6
		}
	}
	return fine && max(high.X, high.Y, -low.X, -low.Y) >= 5*max(high.X-low.X, high.Y-low.Y)
}
