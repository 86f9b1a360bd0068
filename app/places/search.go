package places

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/lerpath/lerpath/app/streetmap"
	"github.com/lerpath/lerpath/solver/network"
)

// Find returns the best match of [Index.Search].
func (x *Index) Find(text string) (Place, bool) {
	if found := x.Search(text, 1); len(found) > 0 {
		return found[0], true
	}
	return Place{}, false
}

// Search returns at most so many places that the text may mean, the best first. The text is
// a latitude and a longitude, or a street's name, in any case and with or without its accents.
// After a comma may come what tells the street from others of its name, and after a slash a
// street that crosses it. Failing all that, it is taken for an address, of which the street counts.
func (x *Index) Search(text string, most int) []Place {
	if p, ok := parseDegrees(text); ok && x.network.Geographic {
		if place := x.Nearest(p); place.Node >= 0 {
			return []Place{place}
		}
	}
	found := x.named(text, "", most, holding)
	if i := strings.LastIndexAny(text, "/&"); i > 0 && found == nil {
		found = x.crossing(text[:i], text[i+1:])
	}
	for i := len(text) - 1; i > 0 && found == nil; i-- {
		if text[i] == ',' {
			found = x.named(text[:i], fold(text[i+1:]), most, holding)
		}
	}
	if found == nil {
		found = x.named(text, "", most, misspelt)
	}
	if street := streetOfAddress(text); found == nil && street != "" {
		found = x.named(street, "", most, misspelt)
	}
	return found
}

// streetOfAddress drops the town, and a house number before or after the street. It
// returns "" if no word is left.
func streetOfAddress(text string) string {
	street, _, _ := strings.Cut(strings.TrimLeft(text, "0123456789, "), ",")
	if words := strings.Fields(street); len(words) > 1 && strings.IndexAny(words[len(words)-1], "0123456789") == 0 {
		street = strings.Join(words[:len(words)-1], " ")
	}
	if !strings.ContainsFunc(street, unicode.IsLetter) {
		return ""
	}
	return street
}

// names returns the best few of the folded names that match at least so well. Of those that
// match alike, the longest streets come first.
func (x *Index) names(text string, most int, worst match) []string {
	type candidate struct {
		name  string
		match match
	}
	var found []candidate
	typed := fold(text)
	for name := range x.lengths {
		if m := matchOf(name, typed); m <= worst && name != "" && typed != "" {
			found = append(found, candidate{name, m})
		}
	}
	var best []string
	for len(found) > 0 && len(best) < most {
		first := slices.MinFunc(found, func(a, b candidate) int {
			return cmp.Or(int(a.match)-int(b.match), cmp.Compare(x.lengths[b.name], x.lengths[a.name]), strings.Compare(a.name, b.name))
		})
		best, found = append(best, first.name), slices.DeleteFunc(found, func(c candidate) bool { return c == first })
	}
	return best
}

// named returns the streets whose names match, and whose details match too.
func (x *Index) named(text, detail string, most int, worst match) []Place {
	var found []Place
	names := x.names(text, most, worst)
	for _, name := range names {
		// Until a name is typed in full, its streets leave room for those of the others.
		streets, room := x.streets(name), len(found)+max(most/len(names), 2)
		for _, s := range streets {
			if len(found) == room && name != fold(text) {
				break
			}
			place := x.placeOf(s)
			where := x.whereabouts(place.Node, place.Name)
			if place.Node < 0 || !startsWords(fold(where), detail) {
				continue
			}
			if len(streets) > 1 {
				place.Name += ", " + where
			}
			if found = append(found, place); len(found) == most {
				return found
			}
		}
	}
	return found
}

// crossing returns the first node at which two streets meet.
func (x *Index) crossing(one, other string) []Place {
	const tried = 3
	others := x.names(other, tried, holding)
	for _, name := range x.names(one, tried, holding) {
		for _, s := range x.streets(name) {
			for _, node := range s.nodes {
				if x.main[node] && slices.ContainsFunc(x.namesAt(node), func(n string) bool { return fold(n) != name && slices.Contains(others, fold(n)) }) {
					return []Place{{Node: node, Name: x.Describe(node)}}
				}
			}
		}
	}
	return nil
}

// A street is the lines of one name that lie together.
type street struct {
	name   string
	box    streetmap.Box
	length float32
	nodes  []int
}

// streets returns those with a folded name, the longest first.
func (x *Index) streets(name string) []street {
	const gap = 300 // that a square or a renamed stretch may leave in a street
	var streets []street
	m, unit := x.Map, x.Map.Unit()
	for i := range m.Lines {
		l := &m.Lines[i]
		if x.folded[l.Name] != name {
			continue
		}
		s := street{m.Names[l.Name], l.Box(), l.Length, []int{m.To(m.Steps(l)[0].Reverse())}}
		for _, step := range m.Steps(l) {
			s.nodes = append(s.nodes, m.To(step))
		}
		near := s.box.Grow(network.Point{X: gap / unit.X, Y: gap / unit.Y})
		streets = slices.DeleteFunc(streets, func(other street) bool {
			joins := other.box.Overlaps(near)
			if joins {
				s.box.Add(other.box.Low, other.box.High)
				s.length, s.nodes = s.length+other.length, append(other.nodes, s.nodes...)
			}
			return joins
		})
		streets = append(streets, s)
	}
	slices.SortStableFunc(streets, func(a, b street) int { return cmp.Compare(b.length, a.length) })
	return streets
}

// placeOf returns a node near the middle of a street, if it can one that no other street shares.
func (x *Index) placeOf(s street) Place {
	const sharedPenalty, cutOffPenalty = 100, 1e9
	best, least := -1, math.Inf(1)
	for _, node := range s.nodes {
		cost := x.Map.Distance(x.Map.Positions[node], s.box.Centre())
		if len(x.namesAt(node)) > 1 {
			cost += sharedPenalty
		}
		if !x.main[node] {
			cost += cutOffPenalty
		}
		if cost < least {
			best, least = node, cost
		}
	}
	place := Place{Node: best}
	if !x.main[best] {
		place = x.Nearest(x.Map.Positions[best])
	}
	place.Name = s.name
	return place
}
