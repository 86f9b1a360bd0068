package join

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/table"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// graphNames are what the paper calls the two graphs of a pair.
var graphNames = [2]string{"G0", "G1"}

// layOut chooses the columns of the joined source and guesses its weights. A pair starts
// with its ends and weights. Otherwise the first file's columns keep their numbers.
func (j *joiner) layOut(s *rows.Source) {
	first, second := j.first.Guess, j.second.Guess
	if j.paired {
		names := pairNames(j.first, j.second)
		s.Columns = []string{"from", "to", names[0], names[1]}
		j.origins = []table.Origin{{Column: first.From}, {Column: first.To}, {Column: first.W0}, {Second: true, Column: second.W0}}
	}
	placed := slices.Clone(j.origins)
	placed = append(placed, table.Origin{Second: true, Column: second.From}, table.Origin{Second: true, Column: second.To})
	taken := map[string]bool{}
	for _, name := range s.Columns {
		taken[textscan.Fold(name)] = true
	}
	for i, file := range [2]*rows.Source{j.first, j.second} {
		for column, name := range file.Columns {
			o := table.Origin{Second: i == 1, Column: column}
			if slices.Contains(placed, o) {
				continue
			}
			if name != "" && taken[textscan.Fold(name)] && (o.Second || j.paired) {
				name += " " + suffix(j.first, j.second, i)
			}
			taken[textscan.Fold(name)] = true
			s.Columns, j.origins = append(s.Columns, name), append(j.origins, o)
		}
	}
	index := func(o table.Origin) int { return slices.Index(j.origins, o) }
	s.Guess = rows.Choice{From: index(table.Origin{Column: first.From}), To: index(table.Origin{Column: first.To}), W0: s.Hops(), W1: s.Hops()}
	for i, o := range j.likelyWeights() {
		*[2]*int{&s.Guess.W0, &s.Guess.W1}[i] = index(o)
	}
}

// likelyWeights returns up to two columns: one of each file, if each has a weight.
func (j *joiner) likelyWeights() []table.Origin {
	weights := func(s *rows.Source) (found []table.Origin) {
		for _, column := range [2]int{s.Guess.W0, s.Guess.W1} {
			if column != s.Hops() {
				found = append(found, table.Origin{Second: s == j.second, Column: column})
			}
		}
		return found
	}
	first, second := weights(j.first), weights(j.second)
	if len(first) == 0 || len(second) == 0 {
		return append(first, second...)
	}
	if cost, ok := flowCost(j.second); ok && !j.paired {
		// A network's guess is its length, then its time when the roads are empty.
		return []table.Origin{first[len(first)-1], {Second: true, Column: cost}}
	}
	return []table.Origin{first[0], second[0]}
}

// flowCost recognises a TNTP table of flows, and finds the travel times under them.
func flowCost(s *rows.Source) (column int, ok bool) {
	const volume, cost = 2, 3
	return cost, len(s.Columns) == cost+1 && textscan.Fold(s.Columns[volume]) == "volume" && textscan.Fold(s.Columns[cost]) == "cost"
}

// stem returns a file's name without its folder and extension.
func stem(s *rows.Source) string {
	name := strings.TrimSuffix(s.File[strings.LastIndexAny(s.File, `/\`)+1:], ".gz")
	return strings.TrimSuffix(name, path.Ext(name))
}

// suffix tells a column of file i from another of its name.
func suffix(first, second *rows.Source, i int) string {
	number := [2]string{"1", "2"}[i]
	if stems := [2]string{stem(first), stem(second)}; stems[0] != stems[1] {
		return cmp.Or(stems[i], number)
	}
	return number
}

// pairNames names the weights after their columns, or else after their files.
func pairNames(g0, g1 *rows.Source) [2]string {
	for _, names := range [][2]string{{g0.Columns[g0.Guess.W0], g1.Columns[g1.Guess.W0]}, {stem(g0), stem(g1)}} {
		if names[0] != names[1] && names[0] != "" && names[1] != "" {
			return names
		}
	}
	return graphNames
}
