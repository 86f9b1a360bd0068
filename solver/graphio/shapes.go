package graphio

import (
	"math"
	"slices"

	"github.com/lerpath/lerpath/solver/graphio/internal/osm"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/graphio/internal/wkt"
	"github.com/lerpath/lerpath/solver/internal/table"
	"github.com/lerpath/lerpath/solver/internal/textscan"
	"github.com/lerpath/lerpath/solver/streets"
)

// reposition puts the nodes where a table of coordinates has them. If their shapes are in
// another system of coordinates, those can no longer be drawn.
func reposition(n *Network, t *table.Table, positions []Point, geographic bool) {
	apart := 0
	for node, p := range positions {
		if old, ok := n.Position(node); ok && wkt.AreApart(math.Hypot(p.X-old.X, p.Y-old.Y), old) {
			apart++
		}
	}
	if t.HasShapes() && 2*apart > len(positions) {
		t.Straight = true
		t.Notes.Add("Drew the edges straight, because their lines are far from the nodes' coordinates.")
	} else if t.HasShapes() {
		geographic = geographic || n.Geographic
	}
	n.Positions, n.Geographic = positions, geographic
}

// creditSource credits OpenStreetMap for a table that has its ids, as those of OSMnx,
// osm2gmns and osm2pgrouting do.
func creditSource(s *rows.Source) {
	const idHeadings textscan.Vocabulary = " osmid osmwayid "
	if slices.ContainsFunc(s.Columns, func(name string) bool { return idHeadings.Has(textscan.Fold(name)) }) {
		s.Meta.Credit, s.Meta.Units = osm.Credit, streets.Units()
	}
}
