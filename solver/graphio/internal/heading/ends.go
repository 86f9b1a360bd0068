package heading

import (
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// The words for the two ends of an edge.
const (
	StartWords textscan.Vocabulary = " from source src origin orig org start begin init tail u parent departure dep node1 nodea anode fnode" +
		" von quelle abfahrt de depart départ origine origen origem desde inicio salida partida da partenza van vertrek från fra" +
		" skąd odkud nereden kaynak asal dari от из откуда начало источник 起点 起點 始点 出发 出发地 出发站 出発 出発地 출발 출발지 من" +
		" đi từ से स्रोत από מוצא از مبدا مبدأ ต้นทาง звідки honnan "
	EndWords textscan.Vocabulary = " to target tgt dst dest destination end finish term head sink v child arrival arr node2 nodeb bnode tnode" +
		" nach ziel ende ankunft à vers arrivee arrivée cible fin destino hasta llegada para chegada fim destinazione arrivo naar aankomst till til" +
		" dokąd kam nereye hedef tujuan ke до куда конец цель 终点 終點 終点 到达 到达站 目的地 到着 到着地 도착 도착지 إلى" +
		" đến tới तक गंतव्य προς יעד به مقصد ปลายทาง куди hova "
	// NodeWords stand beside those, as in from_stop_id.
	NodeWords textscan.Vocabulary = " id node nodeid vertex name station stop city town airport port place point location site zone junction" +
		" code iata no number knoten ort stadt bahnhof haltestelle ville gare noeud sommet nodo ciudad estacion estación cidade città" +
		" vertice vértice estação stazione nó miasto stacja kota şehir город станция пункт điểm nơi 站 駅 역 城市 "
)

// siblingMarks tell two nodes apart, as in station1 and station2, or o_zone and d_zone.
var siblingMarks = [][2]string{{"1", "2"}, {"a", "b"}, {"i", "j"}, {"o", "d"}, {"0", "1"}}

// An EndPair is two columns that say the same of the start and of the end of an edge.
type EndPair struct {
	From, To int
	// Plain says that the headings have only words for ends and nodes.
	Plain bool
	// Alike says that they differ only in the word for the end.
	Alike bool
	// Trait says that they describe the ends and do not name them: from_lat and to_lat.
	Trait bool
	// sibling says that they differ by one of siblingMarks.
	sibling bool
}

// An endHeading is a heading split into a word that may mark an end, and the rest.
type endHeading struct {
	column       int
	mark, rest   string
	plain, trait bool
}

// splitEnd finds the mark in "from", "from_stop_id", "StartSite", "tostop" or "city1".
func splitEnd(name string) (h endHeading, ok bool) {
	words := textscan.Words(name)
	if joined := strings.Join(words, ""); isEndWord(joined) {
		return endHeading{mark: joined, plain: true}, true
	}
	words = splitRunOn(words)
	at := slices.IndexFunc(words, isEndWord)
	if at >= 0 && at+1 < len(words) && isEndWord(words[len(words)-1]) { // "gare de destination"
		words = slices.Delete(words, at, at+1)
		at = len(words) - 1
	}
	if at < 0 && len(words) > 1 {
		at = slices.IndexFunc(words, func(word string) bool { return len(word) == 1 })
	}
	if at < 0 {
		return h, false
	}
	h.mark = words[at]
	words = slices.Delete(words, at, at+1)
	h.rest = strings.Join(words, "")
	h.plain = !slices.ContainsFunc(words, func(word string) bool { return !NodeWords.Has(word) && len(word) > 1 || isAxis(word) })
	h.trait = !h.plain && (IsCost(strings.Join(words, " ")) || slices.ContainsFunc(words, isAxis) || clockWords.HasAny(words))
	return h, h.plain || isEndWord(h.mark)
}

func isEndWord(word string) bool { return StartWords.Has(word) || EndWords.Has(word) }

func isAxis(word string) bool {
	return xWords.Has(word) || yWords.Has(word) || LongitudeWords.Has(word) || LatitudeWords.Has(word)
}

// splitRunOn splits a first word like "fromstop" or "station1" in two.
func splitRunOn(words []string) []string {
	const longest = 24
	if len(words) == 0 || len(words[0]) > longest || NodeWords.Has(words[0]) {
		return words
	}
	for i := 1; i < len(words[0]); i++ {
		left, right := words[0][:i], words[0][i:]
		if i > 1 && NodeWords.Has(right) && isEndWord(left) || len(right) == 1 && NodeWords.Has(left) {
			return append([]string{left, right}, words[1:]...)
		}
	}
	return words
}

// EndPairs lists the pairs of headings for a start and an end, from the left.
func EndPairs(headings []string) []EndPair {
	var marked []endHeading
	for i, name := range headings[:min(len(headings), MaxColumns)] {
		if name == "" || number.IsDigit(rune(name[0])) {
			continue
		}
		if h, ok := splitEnd(name); ok {
			h.column = i
			marked = append(marked, h)
		}
	}
	var pairs []EndPair
	for _, from := range marked {
		for _, to := range marked {
			p := EndPair{From: from.column, To: to.column, Plain: from.plain && to.plain, Alike: from.rest == to.rest, Trait: from.trait}
			p.sibling = p.Plain && p.Alike && slices.Contains(siblingMarks, [2]string{from.mark, to.mark})
			if p.sibling || StartWords.Has(from.mark) && EndWords.Has(to.mark) && (p.Plain || p.Alike) {
				pairs = append(pairs, p)
			}
		}
	}
	return pairs
}

// NamesEnd reports whether a heading is plainly that of an edge's start, or of its end.
func NamesEnd(name string) (start, end bool) {
	h, ok := splitEnd(name)
	return ok && h.plain && StartWords.Has(h.mark), ok && h.plain && EndWords.Has(h.mark)
}

// NamesEnds reports whether the cells are headings for both ends of an edge. Beside a
// number, "Station A" and "Station B" are rather the ends themselves.
func NamesEnds(cells []string) bool {
	return slices.ContainsFunc(EndPairs(cells), func(p EndPair) bool {
		return p.Plain && !p.sibling || !p.Trait && !slices.ContainsFunc(cells, number.Valid)
	})
}
