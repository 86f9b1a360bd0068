package network

import (
	"context"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/table"
)

// A Builder collects a network. The zero value is ready to use, and must not be copied after that.
type Builder struct {
	solver.Builder
	Meta   Metadata
	Points []Point
	Zones  []int
	// lastStart and lastName are the start of the last edge, where the next often starts too.
	lastStart int
	lastName  string
}

// Metadata is what is said of a network as a whole. Its fields are those of a [Network].
type Metadata struct {
	Source, Target string
	Weights        [2]string // their names
	Geographic     bool      // positions are longitude and latitude
	Credit         string    // whom the data must be credited to
}

// Ends returns the nodes of an edge, and adds those that are new.
func (b *Builder) Ends(from, to string) (start, end int) {
	if from != b.lastName || from == "" {
		b.lastStart, b.lastName = b.Node(from), from
	}
	return b.lastStart, b.Node(to)
}

// Zone makes a node a zone, and lists it in Zones.
func (b *Builder) Zone(node int) {
	b.Builder.Zone(node)
	b.Zones = append(b.Zones, node)
}

// Place gives a node its position.
func (b *Builder) Place(node int, p Point) {
	b.Points = table.PadPoints(b.Points, node+1)
	b.Points[node] = p
}

// Position returns where a node is, if it has a position.
func (b *Builder) Position(node int) (Point, bool) {
	if node >= len(b.Points) {
		return Point{}, false
	}
	return b.Points[node], table.IsPlaced(b.Points[node])
}

// Build returns the network. Its errors are those of [solver.Builder.Build].
func (b *Builder) Build(ctx context.Context) (*Network, error) {
	g, err := b.Builder.Build(ctx)
	if err != nil {
		return nil, err
	}
	m := b.Meta
	n := &Network{Graph: g, Source: m.Source, Target: m.Target, Weights: m.Weights, Geographic: m.Geographic, Credit: m.Credit}
	if b.Points != nil {
		n.Positions = table.PadPoints(b.Points, g.NumNodes())
	}
	return n, nil
}
