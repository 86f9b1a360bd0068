package main

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/streetmap"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/network"
)

// A leg is a stretch of a route along one street.
type leg struct {
	name string
	// length is in hundredths of a metre, or of the map's own unit. fresh is the part of
	// it that the route before does not take.
	length, fresh int64
}

const unnamed = "unnamed"

// streetRoutes tells each route by its streets, in at most so many characters if that is not
// 0. It returns nil where the names of the nodes say more: off streets, or on a railway.
func streetRoutes(n *network.Network, paths []solver.Path, room int) ([]string, error) {
	if !n.HasStreets() || !n.HasLabels() {
		return nil, nil
	}
	// The ends would not tell, since a town's link names those and numbers all other nodes.
	if middle := paths[0].Nodes[len(paths[0].Nodes)/2]; strings.ContainsFunc(n.Graph.Name(middle), unicode.IsLetter) {
		return nil, nil
	}
	var edges []int
	for _, p := range paths {
		edges = append(edges, p.Edges...)
	}
	// A map of the routes alone is quick to make, however large the town. It has their
	// edges in rising order.
	slices.Sort(edges)
	if edges = slices.Compact(edges); len(edges) == 0 {
		return nil, nil
	}
	excerpt, err := n.Excerpt(edges)
	if err != nil {
		return nil, err
	}
	m, err := streetmap.New(context.Background(), excerpt)
	if err != nil {
		return nil, err
	}
	nameOf := m.Name
	if !strings.EqualFold(n.Options().Label, "name") {
		nameOf = excerpt.Label
	}
	routes := make([]string, len(paths))
	lastRoute := make([]int, len(edges)) // by edge: the last to take it, counted from 1
	for i, p := range paths {
		var legs []leg
		for _, edge := range p.Edges {
			edge, _ = slices.BinarySearch(edges, edge)
			l := leg{name: nameOf(edge), length: m.Length(edge)}
			if i == 0 || lastRoute[edge] != i {
				l.fresh = l.length
			}
			legs, lastRoute[edge] = extend(legs, l), i+1
		}
		if routes[i] = legsInWords(withoutLinks(legs), n.HasMetres()); room > 0 && utf8.RuneCountInString(routes[i]) > room {
			routes[i] = via(legs, room)
		}
	}
	return routes, nil
}

func extend(legs []leg, next leg) []leg {
	if last := len(legs) - 1; last >= 0 && legs[last].name == next.name {
		legs[last].length += next.length
		legs[last].fresh += next.fresh
		return legs
	}
	return append(legs, next)
}

// withoutLinks counts a short way with no name, such as a roundabout, to the street before it.
func withoutLinks(legs []leg) (kept []leg) {
	const longestLink = 100 * 100 // 100 m
	for _, l := range legs {
		if l.name == "" && l.length < longestLink && len(kept) > 0 {
			l.name = kept[len(kept)-1].name
		}
		kept = extend(kept, l)
	}
	return kept
}

func legsInWords(legs []leg, inMetres bool) string {
	words := make([]string, len(legs))
	for i, l := range legs {
		if words[i] = printable(cmp.Or(l.name, unnamed)); inMetres {
			words[i] += " (" + distance(float64(l.length)/100) + ")"
		}
	}
	return strings.Join(words, " → ")
}

// via names as many streets as fit, in their order. Routes share most of their length, so
// it starts with those that set this one apart from the one before.
func via(legs []leg, room int) string {
	var streets []leg
	for _, l := range legs {
		if i := slices.IndexFunc(streets, func(s leg) bool { return s.name == l.name }); i >= 0 {
			streets[i].length, streets[i].fresh = streets[i].length+l.length, streets[i].fresh+l.fresh
		} else if l.name != "" {
			streets = append(streets, l)
		}
	}
	ranked := slices.SortedStableFunc(slices.Values(streets), func(a, b leg) int {
		return cmp.Or(cmp.Compare(b.fresh, a.fresh), cmp.Compare(b.length, a.length))
	})
	used, count := len("via"), 0
	for ; count < len(ranked); count++ {
		if used += len(", ") + utf8.RuneCountInString(printable(ranked[count].name)); used > room && count > 0 {
			break
		}
	}
	var names []string
	for _, s := range streets {
		if slices.Contains(ranked[:count], s) {
			names = append(names, printable(s.name))
		}
	}
	return explain.Shorten("via "+cmp.Or(strings.Join(names, ", "), unnamed+" ways"), room)
}

func distance(metres float64) string {
	switch {
	case metres < 999.5:
		return fmt.Sprintf("%.0f m", metres)
	case metres < 100_000:
		return fmt.Sprintf("%.1f km", metres/1000)
	}
	return fmt.Sprintf("%.0f km", metres/1000)
}
