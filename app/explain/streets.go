package explain

import (
	"math/big"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/streetmap"
	"github.com/lerpath/lerpath/solver"
)

// streetQuantities are the columns of a street network, as they are told if their units are known.
var streetQuantities = map[string]Quantity{
	"length":  {Title: "distance", Unit: "km", per: 1000},
	"minutes": {Title: "time", Unit: "min", per: 1},
	"busy":    {Title: "traffic", Name: "traffic", Unit: "km", per: 1000},
	"tolled":  {Title: "tolls", Name: "toll roads", Unit: "km", per: 1000, by: "on"},
	"unpaved": {Title: "unpaved", Name: "unpaved ways", Unit: "km", per: 1000, by: "on"},
	"climb":   {Title: "climbing", Name: "climbing", Unit: "m", per: 1, by: "of"},
}

// QuantitiesOf returns the quantities of a sound document's weights.
func QuantitiesOf(d document.Document) [2]Quantity {
	names := d.WeightNames()
	q := Quantities(names)
	for i, name := range names {
		if known, ok := streetQuantities[name]; ok && d.Places != nil && d.Network.Units[name] != "" {
			q[i] = known
		}
	}
	return q
}

// Metres writes a distance roughly, in metres or kilometres.
func Metres(metres float64) string {
	return streetQuantities["length"].Tell(big.NewRat(int64(metres), 1))
}

// StreetsOf returns the few streets that have the most of a path, in its order.
func StreetsOf(m *streetmap.Map, path solver.Path) []string {
	return inOrder(m, path, longestStreets(m, path, nil, 3))
}

// StreetsNamed returns the streets by which a route is told: the longest on the first, and on
// any other the longest that takes it off the first and off the one before. A network with
// only these names has its routes told in the same words.
func StreetsNamed(m *streetmap.Map, e solver.Envelope, route int) []string {
	path := e.Segments[route].Path
	if route == 0 {
		return StreetsOf(m, path)
	}
	return inOrder(m, path, append(longestStreets(m, path, e.Segments[0].Edges, 1), longestStreets(m, path, e.Segments[route-1].Edges, 1)...))
}

// longestStreets returns so many names that have the most of a path, apart from some edges.
func longestStreets(m *streetmap.Map, path solver.Path, apart []int, most int) []string {
	skipped, lengths := make(map[int]bool, len(apart)), map[string]int64{}
	for _, edge := range apart {
		skipped[edge] = true
	}
	for _, edge := range path.Edges {
		if name := m.Name(edge); name != "" && !skipped[edge] {
			lengths[name] += m.Length(edge)
		}
	}
	var names []string
	for len(names) < most && len(lengths) > 0 {
		best := ""
		for name, length := range lengths {
			if best == "" || length > lengths[best] || length == lengths[best] && name < best {
				best = name
			}
		}
		names = append(names, best)
		delete(lengths, best)
	}
	return names
}

// inOrder returns each of the names once, as the path meets them.
func inOrder(m *streetmap.Map, path solver.Path, names []string) []string {
	var met []string
	for _, edge := range path.Edges {
		if name := m.Name(edge); slices.Contains(names, name) && !slices.Contains(met, name) {
			met = append(met, name)
		}
	}
	return met
}

// tellStreets tells a path by how it differs from route 1, by its main streets, and by how
// far or how long it is where its costs do not say.
func (r *Result) tellStreets(path solver.Path, streets []string) string {
	var parts []string
	if first := r.Segments[0]; path.Nodes[len(path.Edges)] == r.Target && path.Cost0.Cmp(first.Cost0) > 0 && path.Cost1.Cmp(first.Cost1) < 0 {
		more, less := r.Quantities[0].compared(sub(path.Cost0, first.Cost0), true), r.Quantities[1].compared(sub(first.Cost1, path.Cost1), false)
		parts = append(parts, more, less)
	}
	if n := len(streets); n > 1 {
		parts = append(parts, "via "+strings.Join(streets[:n-1], ", ")+" and "+streets[n-1])
	} else if n == 1 {
		parts = append(parts, "via "+streets[0])
	} else if parts == nil {
		parts = append(parts, "by unnamed ways")
	}
	return strings.TrimSuffix(Sentence(strings.Join(parts, ", ")), ".") + r.totals(path)
}

// compared writes "1.2 km longer" or "with 3.4 km less in traffic".
func (q Quantity) compared(by *big.Rat, more bool) string {
	q, number := q.tell(by)
	words := map[string][2]string{"distance": {"shorter", "longer"}, "time": {"faster", "slower"}}[q.Title]
	switch {
	case more && words[1] != "":
		return q.Amount(number) + " " + words[1]
	case more:
		return q.More(number)
	case words[0] != "":
		return "but " + q.Amount(number) + " " + words[0]
	}
	return joinWords("with", number, q.unitAfter(number), "less", strings.TrimPrefix(q.in(), "of "))
}

func (r *Result) totals(path solver.Path) string {
	m := r.document.Places.Map
	var length, time int64
	for _, edge := range path.Edges {
		length, time = length+m.Length(edge), time+m.Time(edge)
	}
	var totals []string
	add := func(column string, total *big.Rat) {
		if r.document.Network.Units[column] != "" && total.Sign() > 0 && !slices.Contains(r.document.Network.Weights[:], column) {
			totals = append(totals, strings.Replace(streetQuantities[column].Tell(total), " ", "\u00a0", 1))
		}
	}
	add("length", big.NewRat(length, 100))
	if add("minutes", big.NewRat(time, 1000)); totals == nil {
		return ""
	}
	return " (" + strings.Join(totals, ", ") + ")"
}

// A Leg is a stretch of a route along one street.
type Leg struct {
	// Street is empty where the way has no name.
	Street string
	// Costs are the leg's, in words.
	Costs [2]string
}

// Legs tells a path street by street. It is nil unless the graph is one of streets.
func (r *Result) Legs(path solver.Path) []Leg {
	if r.document.Places == nil {
		return nil
	}
	var legs []Leg
	m := r.document.Places.Map
	for start, end := 0, 0; start < len(path.Edges); start = end {
		leg := Leg{Street: m.Name(path.Edges[start])}
		for end < len(path.Edges) && m.Name(path.Edges[end]) == leg.Street {
			end++
		}
		part, _ := r.Graph.Path(path.Nodes[start], path.Edges[start:end])
		for i, cost := range [...]*big.Rat{part.Cost0, part.Cost1} {
			if q, number := r.Quantities[i].tell(cost); cost.Sign() > 0 {
				leg.Costs[i] = joinWords(number, q.unitAfter(number))
			}
		}
		legs = append(legs, leg)
	}
	return legs
}
