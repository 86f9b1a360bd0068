package grid

import (
	"slices"

	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// optionalColumns are the columns of a table that say more than an edge's ends and
// weights. An index is -1 where there is no such column.
type optionalColumns struct {
	directions directionColumns
	ends       [2]endColumns
	found      bool
}

// endColumns describe the node at one end of each edge.
type endColumns struct{ name, role, x, y int }

func findOptionalColumns(s *rows.Source, headings []string) optionalColumns {
	find := func(names textscan.Vocabulary) int {
		return slices.IndexFunc(headings, func(name string) bool { return names.Has(textscan.Fold(name)) })
	}
	e := optionalColumns{directions: findDirectionColumns(s, headings)}
	e.ends = [2]endColumns{{s.Guess.From, find(" fromrole "), -1, -1}, {s.Guess.To, find(" torole "), -1, -1}}
	for i, words := range []textscan.Vocabulary{heading.StartWords, heading.EndWords} {
		if x, y, geographic, ok := heading.FindAxes(headings, words); ok {
			e.ends[i].x, e.ends[i].y, s.Meta.Geographic = x, y, geographic
		}
	}
	e.found = e.directions != nil || max(e.ends[0].role, e.ends[1].role, e.ends[0].x, e.ends[1].x) >= 0
	return e
}

// apply marks the row, and tells the builder, if there is one, about its nodes.
func (e *optionalColumns) apply(r *rows.Row, b *rows.Builder) {
	if !e.found {
		return
	}
	r.TwoWay, _ = e.directions.read(r.Cells)
	for _, end := range e.ends {
		name := r.Cell(end.name)
		if b == nil || name == "" || end.x < 0 && end.role < 0 {
			continue
		}
		node := b.Node(name)
		if end.x >= 0 {
			if p, ok := rows.ParsePoint(r.Cell(end.x), r.Cell(end.y)); ok {
				b.Place(node, p)
			}
		}
		if end.role >= 0 {
			rows.AssignRoles(b, name, r.Cell(end.role))
		}
	}
}
