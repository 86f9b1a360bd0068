package wkt

import (
	"context"
	"errors"
	"slices"

	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// GMNS may keep its lines in a table of their own, geometry.csv, which links refer to by an id.

// columnOf returns the column with a folded name, or -1.
func columnOf(s *rows.Source, folded string) int {
	return slices.IndexFunc(s.Columns, func(name string) bool { return textscan.Fold(name) == folded })
}

const idHeading = "geometryid"

// IsLineTable reports whether a source holds lines by their ids, and no edges.
func IsLineTable(s *rows.Source) bool {
	return columnOf(s, idHeading) >= 0 && findColumn(s) >= 0 && !heading.NamesEnds(s.Columns)
}

// Lines holds the text of each line by its id.
type Lines map[string]string

// ReadLines reads a table that [IsLineTable] accepts, for the edges of a source.
func ReadLines(ctx context.Context, table, edges *rows.Source) (Lines, error) {
	if columnOf(edges, idHeading) < 0 {
		return nil, errors.New("this table has lines by geometry_id, and the edges have no such column")
	}
	lines, id, line := Lines{}, columnOf(table, idHeading), findColumn(table)
	return lines, rows.DryScan(ctx, table.Scan, func(r *rows.Row) error {
		if r.Cell(id) != "" {
			lines[r.Cell(id)] = r.Cell(line)
		}
		return nil
	})
}
