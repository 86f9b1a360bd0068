package explain

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/lerpath/lerpath/solver"
)

// maxSteps is the longest route that is spelled out step by step.
const maxSteps = 10

// Itinerary spells a short route out, and tells a long one by what sets it apart
// from the one before.
func (r *Result) Itinerary(route int) string { return r.itineraries[route] }

func (r *Result) tell(route int) string {
	path := r.Segments[route].Path
	switch {
	case r.document.Places != nil:
		return r.tellStreets(path, StreetsNamed(r.document.Places.Map, r.Envelope, route))
	case len(r.Segments) == 1 || len(r.steps(path)) <= maxSteps:
		return r.Spell(path)
	case route == 0: // the others are told by it, so it must stand alone
		third := len(path.Edges) / 3
		landmarks := slices.Compact([]string{r.via(path, 0, third), r.via(path, third, 2*third), r.via(path, 2*third, len(path.Edges))})
		return "Via " + strings.Join(landmarks, ", ") + " (" + Count(len(path.Edges), "edge") + ")"
	default:
		return r.difference(path, route-1)
	}
}

// steps returns the indexes of the edges that end a step of a path. A run of edges
// with one label is one step.
func (r *Result) steps(path solver.Path) []int {
	var ends []int
	for i, edge := range path.Edges {
		if label := r.Label(edge); label == "" || i+1 == len(path.Edges) || r.Label(path.Edges[i+1]) != label {
			ends = append(ends, i)
		}
	}
	return ends
}

// Spell names a path's steps, leaving out the middle of a long one. Where routes
// part over parallel edges with no label, it gives the weights of the one taken.
func (r *Result) Spell(path solver.Path) string {
	if index := r.document.Places; index != nil {
		return r.tellStreets(path, StreetsOf(index.Map, path))
	}
	step := func(i int) string {
		name, edge := r.Graph.Name(path.Nodes[i+1]), path.Edges[i]
		switch label := r.Label(edge); {
		case label != "":
			return name + " by " + label
		case r.parallel[[2]int{path.Nodes[i], path.Nodes[i+1]}]:
			return name + " (" + Weights(r.Graph.Edge(edge)) + ")"
		}
		return name
	}
	words, ends := []string{r.Graph.Name(path.Nodes[0])}, r.steps(path)
	if n := len(ends); n > maxSteps {
		words = append(words, step(ends[0]), "…", step(ends[n-2]), step(ends[n-1]))
		return strings.Join(words, " → ") + " (" + Count(len(path.Edges), "edge") + ")"
	}
	for _, end := range ends {
		words = append(words, step(end))
	}
	return strings.Join(words, " → ")
}

// difference says how much of a path is off another route, where, and by which way.
func (r *Result) difference(path solver.Path, other int) string {
	shared := make(map[int]bool, len(r.Segments[other].Edges))
	for _, edge := range r.Segments[other].Edges {
		shared[edge] = true
	}
	var longest [2]int
	detours, own, all := 0, 0, len(path.Edges)
	for i := 0; i < all; i++ {
		start := i
		for i < all && !shared[path.Edges[i]] {
			i++
		}
		if own += i - start; i > start {
			detours++
		}
		if i-start > longest[1]-longest[0] {
			longest = [2]int{start, i}
		}
	}
	via := r.via(path, longest[0], longest[1])
	where := [...]string{"near the start", "midway", "near the end"}[3*(longest[0]+longest[1])/(2*all+1)]
	switch {
	case own == all:
		return fmt.Sprintf("Via %s, with no edge of route %d", via, other+1)
	case 2*own > all:
		return fmt.Sprintf("Via %s, mostly apart from route %d", via, other+1)
	case detours > 1:
		return fmt.Sprintf("Like route %d, but via %s %s, and %s", other+1, via, where, Count(detours-1, "shorter detour"))
	}
	return fmt.Sprintf("Like route %d, but via %s %s", other+1, via, where)
}

// via names a stretch of a path by the label that most of its edges have, or else
// by the node in its middle.
func (r *Result) via(path solver.Path, from, to int) string {
	counts, best := map[string]int{}, ""
	for _, edge := range path.Edges[from:to] {
		if label := r.Label(edge); label != "" {
			if counts[label]++; counts[label] > counts[best] {
				best = label
			}
		}
	}
	if best != "" {
		return best
	}
	if to-from == 1 {
		return "the edge " + r.Graph.Name(path.Nodes[from]) + " → " + r.Graph.Name(path.Nodes[to])
	}
	name := r.Graph.Name(path.Nodes[(from+to)/2])
	if !strings.ContainsFunc(name, unicode.IsLetter) {
		return "node " + name
	}
	return name
}
