package network

import (
	"context"
	"fmt"
	"slices"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/table"
	"github.com/lerpath/lerpath/solver/internal/weight"
)

// A Builder collects a network. The zero value is ready to use, and must not be copied
// after that. Nodes come from Node, and edges either all from Add or all from [Builder.AddRow].
type Builder struct {
	solver.Builder
	Meta Metadata
	// Columns are those of AddRow's cells. Label names the one that labels the edges, if one does.
	Columns []Column
	Label   string
	// Points and Zones hold what Place and Zone have been told.
	Points []Point
	Zones  []int

	rows *table.Store
	// lastStart and lastName are the start of the last edge, where the next often starts too.
	lastStart int
	lastName  string
}

// Metadata is what is said of a network as a whole. Its fields are those of a [Network].
type Metadata struct {
	Source, Target string
	Weights        [2]string
	Geographic     bool
	Credit         string
	Units          map[string]string
	Extent         Extent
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

// rowStart are the columns that come before a builder's own.
var rowStart = []Column{{Name: "from"}, {Name: "to"}, {Name: "w0", Numeric: true}, {Name: "w1", Numeric: true}}

// AddRow adds an edge with the points that it passes between its ends, and a cell for each of
// the builder's Columns. In the network, these follow the columns from, to, w0 and w1.
func (b *Builder) AddRow(e solver.Edge, shape []Point, cells ...string) {
	if b.rows == nil {
		b.rows = table.NewStore([2]int{0, 1})
	}
	r := table.NewRow()
	r.Cells, r.TwoWay, r.Shape = append([]string{"", "", e.W0.String(), e.W1.String()}, cells...), e.TwoWay, shape
	b.rows.Add(r, false)
	b.Add(e)
}

// Build returns the network, after which the builder cannot be used again. Its errors include
// those of [solver.Builder.Build].
func (b *Builder) Build(ctx context.Context) (*Network, error) {
	g, err := b.Builder.Build(ctx)
	if err != nil {
		return nil, err
	}
	m := b.Meta
	n := &Network{Graph: g, Source: m.Source, Target: m.Target, Weights: m.Weights, Geographic: m.Geographic, Credit: m.Credit, Units: m.Units, Extent: m.Extent}
	if b.Points != nil {
		n.Positions = table.PadPoints(b.Points, g.NumNodes())
	}
	if b.rows != nil {
		if n.cells, err = b.cells(g); err != nil {
			return nil, err
		}
	}
	return n, nil
}

func (b *Builder) cells(g *solver.Graph) (*cells, error) {
	if b.rows.Len() != g.NumEdges() {
		return nil, fmt.Errorf("only %d of %d edges have a row", b.rows.Len(), g.NumEdges())
	}
	b.rows.Finish()
	columns := slices.Concat(rowStart, b.Columns)
	t := &table.Table{Rows: b.rows, Graph: g, Ends: [2]int{0, 1}, Sure: true, Words: -1}
	for _, c := range columns {
		t.Headings = append(t.Headings, c.Name)
	}
	t.Columns = table.NewColumns(t.Headings, func(column int) bool { return columns[column].Numeric })
	plan, err := weight.NewPlan(t.Columns, weight.Options{From: 0, To: 1, W0: 2, W1: 3, Label: b.Label})
	c := &cells{table: t, plan: plan}
	for edge := 0; edge < t.Len() && plan.Label >= 0 && !c.labelled; edge++ {
		c.labelled = t.Text(edge, plan.Label) != ""
	}
	return c, err
}
