package geojson

import (
	"context"

	"github.com/lerpath/lerpath/solver/graphio/internal/grid"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/number"
)

// openTable reads each feature as one edge between the nodes that it names. Its properties
// mean what the same headings do in any table.
func (d *Document) openTable(ctx context.Context) (*rows.Source, error) {
	length, names := d.lengthKey()
	scan := func(v *rows.Visitor) error {
		var offset int
		var points []rows.Point
		r, cells := rows.NewEdgeRow(d.text, &offset), make([]string, len(names))
		r.Cells = names
		if err := v.Emit(r); err != nil {
			return err
		}
		for _, f := range d.features {
			if err := d.readCells(&v.Pacer, f, cells); err != nil {
				return err
			}
			points = append(points[:0], d.pointsOf(f)...)
			if cells[length] == "" {
				cells[length] = d.formatLength(d.measure(points))
			}
			for end, key := range d.ends {
				if cells[key], _ = rows.WholeName(cells[key]); v.Builder != nil && cells[key] != "" {
					place(v.Builder, cells[key], points[end*(len(points)-1)])
				}
			}
			offset, r.Line, r.Cells, r.Shape = f.offset, r.Line+1, cells, points[1:len(points)-1]
			if err := v.Emit(r); err != nil {
				return err
			}
		}
		return nil
	}
	return grid.OpenEdges(ctx, grid.Grid{Format: Format, Numbers: number.PlainStyle, Scan: scan}, d.ends[0], d.ends[1])
}

// pointsOf returns a feature's lines as one.
func (d *Document) pointsOf(f feature) []rows.Point {
	return d.points[d.lines[f.first].start:d.lines[f.last-1].end]
}

// place keeps the first position that a node is given.
func place(b *rows.Builder, name string, p rows.Point) {
	node := b.Node(name)
	if _, placed := b.Position(node); !placed {
		b.Place(node, p)
	}
}
