package graphio

import (
	"slices"
	"strings"
	"unicode"
)

// A vocabulary is a set of folded words, with a space on either side of each.
type vocabulary string

func (v vocabulary) has(word string) bool {
	return word != "" && strings.Contains(string(v), " "+word+" ")
}

func (v vocabulary) hasAny(words []string) bool { return slices.ContainsFunc(words, v.has) }

// What people and programs call their columns.
const (
	startWords vocabulary = " from source src origin orig start init tail u node1 nodea anode fnode fromnode startnode" +
		" von quelle de depart départ origine origen origem desde da van från fra "
	endWords vocabulary = " to target tgt dst dest destination end term head sink v node2 nodeb bnode tnode tonode endnode" +
		" nach ziel à vers arrivee arrivée destino hasta para destinazione naar till til "
	nodeWords vocabulary = " id node nodeid vertex name station stop city airport place junction code no number knoten "
	costWords vocabulary = " w w0 w1 weight weights cost costs length len distance dist time duration minutes min seconds hours" +
		" price fare toll km miles metres meters latency delay risk energy climb gewicht kosten länge zeit dauer minuten preis" +
		" prix temps durée coût precio tiempo distancia "
	// weightWords are headings that can be nothing but a weight.
	weightWords vocabulary = " w0 w1 weight cost price "
	// labelWords mark numbers that measure nothing about an edge.
	labelWords vocabulary = " id ids key index idx unnamed osmid fid objectid no nr type class ref year zip x y lat lon lng latitude longitude" +
		" penwidth fontsize arrowsize minlen pos lp xlp "
	// traitWords mark numbers that describe an edge but seldom add up along a path.
	traitWords vocabulary = " speed maxspeed lanes width capacity power bearing grade layer level maxheight maxweight "

	xWords         vocabulary = " x xcoord easting east "
	yWords         vocabulary = " y ycoord northing north "
	longitudeWords vocabulary = " lon lng long longitude "
	latitudeWords  vocabulary = " lat latitude "
)

// headingWords splits "fromNode_ID (m)" into from, node, id, m.
func headingWords(name string) []string {
	var spaced strings.Builder
	previous := ' '
	for _, r := range name[:min(len(name), 200)] {
		if unicode.IsLower(previous) && unicode.IsUpper(r) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(unicode.ToLower(r))
		previous = r
	}
	return strings.FieldsFunc(spaced.String(), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// fold makes "Free Flow Time" and "free_flow_time" the same.
func fold(name string) string { return strings.Join(headingWords(name), "") }

func foldWithoutUnit(name string) string {
	if i := strings.IndexAny(name, "(["); i > 0 {
		name = name[:i]
	}
	return fold(name)
}

// findEnd returns the first column whose heading is one of the words, alone or
// with words for a node: "from" and "from_stop_id", but not "from_lat".
func findEnd(headings []string, words vocabulary) int {
	return slices.IndexFunc(headings[:min(len(headings), guessWidth)], func(heading string) bool {
		parts := headingWords(heading)
		if words.has(strings.Join(parts, "")) {
			return true
		}
		parts = slices.DeleteFunc(parts, nodeWords.has)
		return len(parts) == 1 && words.has(parts[0])
	})
}

// namesEnds reports whether the cells are headings for both ends of an edge.
func namesEnds(cells []string) bool {
	return findEnd(cells, startWords) >= 0 && findEnd(cells, endWords) >= 0
}

// findAxes returns the columns of a position, among those whose headings also
// have one of the given words, if any are given.
func findAxes(headings []string, qualifiers vocabulary) (x, y int, geographic, ok bool) {
	find := func(axis vocabulary) int {
		return slices.IndexFunc(headings[:min(len(headings), guessWidth)], func(heading string) bool {
			words := headingWords(heading)
			return axis.hasAny(words) && (qualifiers == "" || qualifiers.hasAny(words))
		})
	}
	if x, y = find(longitudeWords), find(latitudeWords); x >= 0 && y >= 0 {
		return x, y, true, true
	}
	x, y = find(xWords), find(yWords)
	return x, y, false, x >= 0 && y >= 0 && x != y
}
