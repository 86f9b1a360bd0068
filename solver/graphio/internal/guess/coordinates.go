package guess

import (
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
)

// Coordinates decides whether a table lists nodes, by its header or else
// by its shape: each name once, then two numbers.
func Coordinates(s *rows.Source) {
	if heading.NamesEnds(s.Columns) {
		return
	}
	profiles := leadingProfiles(s)
	if x, y, geographic, ok := heading.FindAxes(s.Columns, ""); ok {
		c := &rows.CoordinateColumns{X: x, Y: y, Geographic: geographic}
		for i, p := range profiles {
			if i != x && i != y && len(p.Values) == p.Filled && p.Filled > 0 && !cannotName(p) && !isHeadedLikeACost(s, i) {
				c.Names = append(c.Names, i)
			}
		}
		ends := rows.Overlap(profiles[s.Guess.From], profiles[s.Guess.To]) > 0 && !profiles[s.Guess.From].Numeric()
		if len(c.Names) > 0 && !ends && profiles[x].Numeric() && profiles[y].Numeric() {
			s.Coordinates = c
		}
		return
	}
	if len(profiles) != 3 || len(profiles[0].Values) < len(s.Sample) || profiles[1].Numbers < len(s.Sample) || !profiles[2].Numeric() {
		return
	}
	s.Coordinates = &rows.CoordinateColumns{Names: []int{0}, X: 1, Y: 2}
	s.MayBeEdges = !profiles[1].Measures() && (profiles[0].Numbers > 0 || len(s.Sample) == 1)
}
