// Package places finds nodes as people name them: by a street's name, or by latitude
// and longitude. It also says where a node is without its id.
//
// Every search ends in the main component, the largest in which each node reaches every
// other. A node outside it, as in a car park that the extract cuts off, would have no route.
package places

import (
	"context"
	"math"
	"slices"

	"github.com/lerpath/lerpath/app/streetmap"
	"github.com/lerpath/lerpath/solver/network"
)

// An Index holds the places of one network. It never changes.
type Index struct {
	// Map is the network's streets.
	Map *streetmap.Map

	network *network.Network
	// main marks the nodes of the main component.
	main []bool
	// folded holds the map's names as searches compare them, and lengths has the total
	// length of the streets with each of those.
	folded  []string
	lengths map[string]float32
	// middle is the median position of the main component, and spread the distance from
	// there within which about half of it lies.
	middle network.Point
	spread float64
}

// A Place is a node, as a search found it.
type Place struct {
	Node int
	// Name says where it is. It tells the places of one search apart, and finds this one again.
	Name string
	// Metres is how far the node is from what was asked for.
	Metres float64
}

// Far is the distance, in metres, from which a user should hear that a node is not
// quite where they asked.
const Far = 150

// New returns the places of a network whose nodes have positions.
func New(ctx context.Context, n *network.Network) (*Index, error) {
	m, err := streetmap.New(ctx, n)
	if err != nil {
		return nil, err
	}
	x := &Index{Map: m, network: n, folded: make([]string, len(m.Names)), lengths: map[string]float32{}}
	lengths := make([]float32, len(m.Names))
	for i := range m.Lines {
		lengths[m.Lines[i].Name] += m.Lines[i].Length
	}
	for i, name := range m.Names {
		if err := streetmap.Poll(ctx, 4*i); err != nil {
			return nil, err
		}
		x.folded[i] = fold(name)
		x.lengths[x.folded[i]] += lengths[i]
	}
	if x.main, err = mainComponent(ctx, n.Graph, m); err != nil {
		return nil, err
	}
	x.locateMiddle()
	return x, nil
}

func (x *Index) locateMiddle() {
	const samples = 2000
	var across, along []float64
	for node := 0; node < len(x.main); node += len(x.main)/samples + 1 {
		if p := x.Map.Positions[node]; x.main[node] && !math.IsNaN(p.X) {
			across, along = append(across, p.X), append(along, p.Y)
		}
	}
	if n := len(across); n > 0 {
		slices.Sort(across)
		slices.Sort(along)
		x.middle = network.Point{X: across[n/2], Y: along[n/2]}
		x.spread = x.Map.Distance(network.Point{X: across[n/4], Y: along[n/4]}, network.Point{X: across[3*n/4], Y: along[3*n/4]}) / 2
	}
}

// Nearest returns the node of the main component that is nearest to a position. Its Node is
// -1 if none of them has one.
func (x *Index) Nearest(p network.Point) Place {
	node, metres := x.nearest(p, func(int) bool { return true })
	if node < 0 {
		return Place{Node: -1}
	}
	return Place{node, x.Describe(node), metres}
}

// Recognise returns the node that a link knows only by its description and roughly where it is.
// If this traveller has no such node, another that is near will do.
func (x *Index) Recognise(description string, p network.Point) (node int, ok bool) {
	const near = 1000
	node, _ = x.nearest(p, func(node int) bool {
		return x.Map.Distance(p, x.Map.Positions[node]) < near && x.Describe(node) == description
	})
	if node >= 0 {
		return node, true
	}
	node, distance := x.nearest(p, func(int) bool { return true })
	return node, distance < near
}

func (x *Index) nearest(p network.Point, suits func(node int) bool) (nearest int, distance float64) {
	unwrapped := []network.Point{p}
	x.Map.Unwrap(unwrapped)
	p, nearest = unwrapped[0], -1
	unit, least := x.Map.Unit(), math.Inf(1)
	for node, q := range x.Map.Positions {
		east, north := (q.X-p.X)*unit.X, (q.Y-p.Y)*unit.Y
		if square := east*east + north*north; square < least && x.main[node] && suits(node) {
			nearest, least = node, square
		}
	}
	return nearest, math.Sqrt(least)
}

// Ends proposes a source and a target: on named streets, an everyday trip apart, on
// either side of the middle of the town. They are -1 if it has no two such nodes.
func (x *Index) Ends() [2]int {
	const longestHalfTrip = 2500
	half, unit := x.spread, x.Map.Unit()
	if x.network.Geographic {
		half = min(half, longestHalfTrip)
	}
	named := func(node int) bool { return len(x.Map.Names) == 1 || len(x.namesAt(node)) > 0 }
	best, farthest := [2]int{-1, -1}, 0.0
	for _, angle := range [...]float64{0, math.Pi / 4, math.Pi / 2, 3 * math.Pi / 4} {
		dx, dy := half*math.Cos(angle)/unit.X, half*math.Sin(angle)/unit.Y
		source, _ := x.nearest(network.Point{X: x.middle.X - dx, Y: x.middle.Y - dy}, named)
		target, _ := x.nearest(network.Point{X: x.middle.X + dx, Y: x.middle.Y + dy}, named)
		if source >= 0 && x.Map.Distance(x.Map.Positions[source], x.Map.Positions[target]) > farthest {
			best, farthest = [2]int{source, target}, x.Map.Distance(x.Map.Positions[source], x.Map.Positions[target])
		}
	}
	return best
}
