package main

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/lerpath/lerpath/app/places"
	"github.com/lerpath/lerpath/solver/network"
)

// findPlaces replaces each end that is no node with the node at the place that it names.
func (r *request) findPlaces(ctx context.Context, c console, n *network.Network) error {
	finder := placeFinder{network: n}
	for i, end := range []*string{&r.from, &r.to} {
		if *end == "" || isNode(n, *end) {
			continue
		}
		place, found, err := finder.find(ctx, *end)
		switch role := endRoles[i]; {
		case err != nil:
			return err
		case found:
			c.say("the %s is %s%s", role, printable(place.Name), howFar(place, n.Geographic))
			*end = n.Graph.Name(place.Node)
		case isID(*end) && n.HasStreets() && n.HasMetres():
			return fmt.Errorf("the %s %q is not a node; on streets, the nodes are the junctions and ends of those that are open to the traveller, "+
				"so give a street's name, or LAT,LON", role, *end)
		case finder.hasStreetNames() && nodeHint(n.Graph, *end) == "":
			hint := cmp.Or(finder.hint(*end), "; give a street's name, or LAT,LON")
			return fmt.Errorf("the %s %q is neither a node nor a street of this network%s", role, *end, hint)
		case finder.hint(*end) != "":
			return fmt.Errorf("the %s %q is not a node%s", role, *end, finder.hint(*end))
		}
	}
	return nil
}

func isNode(n *network.Network, text string) bool {
	_, ok := n.Graph.Node(spelling(n.Graph, text))
	return ok
}

// A placeFinder looks up streets and coordinates. It indexes the map only once it has to.
type placeFinder struct {
	network *network.Network
	index   *places.Index
}

// find returns the place that a text names, given that it names no node.
func (f *placeFinder) find(ctx context.Context, text string) (place places.Place, found bool, err error) {
	if !f.mayBePlace(text) {
		return place, false, nil
	}
	if f.index == nil {
		if f.index, err = places.New(ctx, f.network); err != nil {
			return place, false, err
		}
	}
	place, found = f.index.Find(text)
	return place, found, nil
}

// mayBePlace accepts names on streets, and coordinates on any map. The name of a node is
// never a place, even in the wrong case.
func (f *placeFinder) mayBePlace(text string) bool {
	n := f.network
	mayBeCoordinates := n.Geographic && strings.ContainsAny(text, "0123456789")
	if n.Positions == nil || isID(text) || !mayBeCoordinates && !n.HasStreets() {
		return false
	}
	_, isNode := nodeInAnyCase(n.Graph, text)
	return !isNode
}

// isID reports whether a text is a bare number. That is meant as a node, and must not
// match part of a street's name, like the 6 of Route 66.
func isID(text string) bool { return strings.Trim(text, "-0123456789") == "" }

// hasStreetNames is false until find has searched the map.
func (f *placeFinder) hasStreetNames() bool {
	return f.index != nil && f.network.HasStreets() && len(f.index.Map.Names) > 1
}

// hint suggests coordinates the other way round, for a text that find did not know.
func (f *placeFinder) hint(text string) string {
	if x, ok := twoNumbers(text); ok && f.network.Geographic && math.Abs(x[0]) > 90 && math.Abs(x[0]) <= 180 && math.Abs(x[1]) <= 90 {
		return fmt.Sprintf("; the latitude comes first, as in %v,%v", x[1], x[0])
	}
	return ""
}

// twoNumbers reads the like of "47.14, 9.52".
func twoNumbers(text string) (x [2]float64, ok bool) {
	words := strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == ';' || r == ' ' })
	if len(words) != len(x) {
		return x, false
	}
	for i, word := range words {
		var err error
		if x[i], err = strconv.ParseFloat(word, 64); err != nil {
			return x, false
		}
	}
	return x, true
}

func howFar(place places.Place, geographic bool) string {
	const outOfTown = 50_000
	switch {
	case !geographic || place.Metres < places.Far:
		return ""
	case place.Metres < outOfTown:
		return ", " + distance(place.Metres) + " away: nothing nearer is connected to the rest"
	}
	return ", " + distance(place.Metres) + " away: check that the latitude comes first, and that the map covers it"
}
