package explain

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/lerpath/lerpath/solver"
)

// Takeover explains the breakpoint at which a route starts to win.
func (r *Result) Takeover(route int) string {
	w0, w1 := r.Names[0], r.Names[1]
	switch {
	case len(r.Segments) == 1:
		return fmt.Sprintf("No route has less %s or less %s, so this one wins at every λ.", w0, w1)
	case route == 0:
		return fmt.Sprintf("Route 1 is the best by %s alone.", w0)
	}
	before, now := r.Segments[route-1], r.Segments[route]
	more, saved := sub(now.Cost0, before.Cost0), sub(before.Cost1, now.Cost1)
	rate := Approximate(Float(new(big.Rat).Quo(more, saved)), 3)
	return fmt.Sprintf("Route %d takes %s more %s and saves %s %s: it wins once 1 %s is worth %s %s.",
		route+1, Brief(more), w0, Brief(saved), w1, w1, rate, w0)
}

// Winner says who wins, for a screen reader.
func (r *Result) Winner(route int) string {
	s := r.Segments[route]
	return fmt.Sprintf("Route %d of %d wins: %s. %s %s, %s %s.",
		route+1, len(r.Segments), r.Itinerary(route), r.Names[0], Brief(s.Cost0), r.Names[1], Brief(s.Cost1))
}

// maxSpelledEdges is the longest route that is spelled out node by node.
const maxSpelledEdges = 12

// Itinerary spells a short route out, and tells a long one by where it differs
// from its neighbour.
func (r *Result) Itinerary(route int) string { return r.itineraries[route] }

func (r *Result) tell(route int) string {
	path := r.Segments[route].Path
	switch {
	case len(path.Edges) <= maxSpelledEdges || len(r.Segments) == 1:
		return r.Spell(path)
	case route == 0:
		return r.difference(path, 1)
	default:
		return r.difference(path, route-1)
	}
}

// Spell names a path's nodes, leaving out the middle of a long one. Where routes
// part over parallel edges, it gives the weights of the one taken.
func (r *Result) Spell(path solver.Path) string {
	name := func(i int) string { return r.Graph.Name(path.Nodes[i]) }
	if n := len(path.Edges); n > maxSpelledEdges {
		return fmt.Sprintf("%s → %s → … → %s → %s (%s)", name(0), name(1), name(n-1), name(n), Count(n, "edge"))
	}
	var text strings.Builder
	text.WriteString(name(0))
	for i, position := range path.Edges {
		text.WriteString(" → " + name(i+1))
		if r.rivalled[[2]int{path.Nodes[i], path.Nodes[i+1]}] {
			text.WriteString(" (" + Weights(r.Graph.Edge(position)) + ")")
		}
	}
	return text.String()
}

// Weights writes an edge's two weights briefly.
func Weights(e solver.Edge) string { return Weight(e.W0) + " | " + Weight(e.W1) }

// Weight writes a weight briefly.
func Weight(w solver.Weight) string {
	if w.Closed() {
		return "∞"
	}
	if exact := w.String(); len(exact) <= 9 {
		return exact
	}
	return Brief(w.Rat())
}

// difference lists the detours that path makes from another route.
func (r *Result) difference(path solver.Path, other int) string {
	const maxNamed = 2
	shared := make(map[int]bool, len(r.Segments[other].Edges))
	for _, edge := range r.Segments[other].Edges {
		shared[edge] = true
	}
	var detours []string
	for i := 0; i < len(path.Edges); i++ {
		start := i
		for i < len(path.Edges) && !shared[path.Edges[i]] {
			i++
		}
		if i > start {
			detours = append(detours, fmt.Sprintf("from %s to %s (%s)",
				r.Graph.Name(path.Nodes[start]), r.Graph.Name(path.Nodes[i]), Count(i-start, "edge")))
		}
	}
	if more := len(detours) - maxNamed; more > 0 {
		detours = append(detours[:maxNamed], "in "+Count(more, "more place"))
	}
	return fmt.Sprintf("%s; leaves route %d %s", Count(len(path.Edges), "edge"), other+1, strings.Join(detours, " and "))
}
