package join

import (
	"context"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/table"
)

// A heldTable is the second file of a join, in memory.
type heldTable struct {
	nodes  *solver.Graph // with no edges
	points []rows.Point
	// geographic says that the points are longitude and latitude.
	geographic bool
	// describesNodes says that some node is a zone or has a position.
	describesNodes bool
	edges          blocks[edgeEnds]
	cells          *table.Store
	notes          rows.Notes
}

// edgeEnds identify an edge. A two-way edge has its lesser node first.
type edgeEnds struct {
	from, to int32
	twoWay   bool
}

func newEnds(from, to int32, twoWay bool) edgeEnds {
	if twoWay && from > to {
		from, to = to, from
	}
	return edgeEnds{from, to, twoWay}
}

func hold(ctx context.Context, s *rows.Source, keepZeros bool) (*heldTable, error) {
	b, g := &rows.Builder{Meta: s.Meta}, s.Guess
	t := &heldTable{cells: table.NewStore([2]int{g.From, g.To})}
	v := rows.NewVisitor(ctx, func(r *rows.Row) error {
		if r.Fault != nil {
			return r.Fault()
		}
		from, to := b.Ends(r.Cell(g.From), r.Cell(g.To))
		t.edges.add(newEnds(int32(from), int32(to), r.TwoWay))
		t.cells.Add(r, false)
		return b.Err()
	})
	v.Builder, v.Notes, v.KeepZeros = b, &t.notes, keepZeros
	err := s.Scan(v)
	if err != nil {
		return nil, err
	}
	t.cells.Finish()
	t.points, t.geographic, t.describesNodes = b.Points, b.Meta.Geographic, b.Points != nil || b.Zones != nil
	t.nodes, err = b.Builder.Build(ctx)
	return t, err
}

func (t *heldTable) name(node int32) string { return t.nodes.Name(int(node)) }

// describeEnds passes on which ends of row i are zones, and their positions if place is set.
func (t *heldTable) describeEnds(b *rows.Builder, i int, place bool) {
	for _, node := range [2]int{int(t.edges.at(i).from), int(t.edges.at(i).to)} {
		if t.nodes.IsZone(node) {
			b.Zone(b.Node(t.nodes.Name(node)))
		}
		if place && node < len(t.points) && table.IsPlaced(t.points[node]) {
			b.Place(b.Node(t.nodes.Name(node)), t.points[node])
			b.Meta.Geographic = t.geographic
		}
	}
}
