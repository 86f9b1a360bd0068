// Package streetmap sees a network as a map does. A street is many edges, so it joins
// them into long lines with a name and a class, which can be drawn, labelled and looked up.
package streetmap

import (
	"context"
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/lerpath/lerpath/solver/network"
	"github.com/lerpath/lerpath/solver/pause"
)

// A Map is the streets of a network whose nodes have positions. It never changes.
type Map struct {
	// Positions are the nodes'. In a town that the antimeridian crosses, longitudes
	// go on past 180, here and in all shapes.
	Positions []network.Point
	// Names lists the streets' names. The first is empty.
	Names []string
	Lines []Line

	network *network.Network
	wraps   bool
	// aspect is the length of a unit of x over that of a unit of y.
	aspect float64
	// length and minutes are columns, or -1.
	length, minutes int
	// names and classes are those of the edges.
	names   []int32
	classes []Class
	// steps[first[node]:first[node+1]] lead away from a node, against one-way edges too.
	first []int32
	steps []Step
	// lined holds the steps of all lines.
	lined []Step
}

// A Step is an edge, taken from its start or from its end.
type Step int32

// Forward returns the step from an edge's start to its end.
func Forward(edge int) Step { return Step(2 * edge) }

// Edge returns the edge's position.
func (s Step) Edge() int { return int(s >> 1) }

// Backward reports whether the step goes from the edge's end to its start.
func (s Step) Backward() bool { return s&1 == 1 }

// Reverse returns the step that leads back.
func (s Step) Reverse() Step { return s ^ 1 }

// pollEvery is the number of edges or nodes between two looks at the context.
const pollEvery = 1024

// Poll returns the context's error at every so many rounds of a loop.
func Poll(ctx context.Context, round int) error {
	if round%pollEvery != 0 {
		return nil
	}
	return pause.Check(ctx)
}

// New returns the map of a network that has positions.
func New(ctx context.Context, n *network.Network) (*Map, error) {
	if n.Positions == nil {
		return nil, errors.New("the nodes have no positions")
	}
	m := &Map{network: n, length: column(n, "length"), minutes: column(n, "minutes")}
	m.place()
	for _, stage := range [...]func(context.Context) error{m.readNames, m.connect, m.join} {
		if err := stage(ctx); err != nil {
			return nil, err
		}
	}
	return m, nil
}

// column returns the first column that has one of the names, or -1.
func column(n *network.Network, names ...string) int {
	for _, name := range names {
		if i := slices.IndexFunc(n.Columns(), func(c network.Column) bool { return strings.EqualFold(c.Name, name) }); i >= 0 {
			return i
		}
	}
	return -1
}

func (m *Map) place() {
	m.Positions, m.aspect = m.network.Positions, 1
	if !m.network.Geographic {
		return
	}
	box, nearGreenwich := EmptyBox(), false
	for _, p := range m.Positions {
		box.Add(p)
		nearGreenwich = nearGreenwich || -90 < p.X && p.X < 90
	}
	m.aspect = math.Cos(box.Centre().Y * math.Pi / 180)
	if m.wraps = box.Low.X < 0 && box.High.X > 0 && !nearGreenwich; m.wraps {
		m.Positions = slices.Clone(m.Positions)
		m.Unwrap(m.Positions)
	}
}

// Unwrap brings longitudes into the range of the map's own.
func (m *Map) Unwrap(points []network.Point) {
	for i := 0; m.wraps && i < len(points); i++ {
		if points[i].X < 0 {
			points[i].X += 360
		}
	}
}

func (m *Map) cell(edge, column int) string {
	if column < 0 {
		return ""
	}
	return m.network.Cell(edge, column)
}

// readNames calls a street by its name, or else by its number. Where the network has no
// such columns, the labels are the names.
func (m *Map) readNames(ctx context.Context) error {
	n := m.network
	name, ref, class := column(n, "name"), column(n, "ref"), column(n, "highway", "facility_type", "link_type_name")
	m.Names, m.names, m.classes = []string{""}, make([]int32, n.Graph.NumEdges()), make([]Class, n.Graph.NumEdges())
	numbers, known := map[string]int32{"": 0}, map[string]Class{}
	for edge := range m.names {
		if err := Poll(ctx, edge); err != nil {
			return err
		}
		text := m.cell(edge, name)
		if name < 0 {
			text = n.Label(edge)
		}
		if text == "" {
			text = m.cell(edge, ref)
		}
		number, ok := numbers[text]
		if !ok {
			number = int32(len(m.Names))
			numbers[text], m.Names = number, append(m.Names, firstListed(text))
		}
		kind := m.cell(edge, class)
		if m.classes[edge], ok = known[kind]; !ok {
			known[kind] = classOf(kind)
			m.classes[edge] = known[kind]
		}
		m.names[edge] = number
	}
	return nil
}

// firstListed returns the first name in a Python list, which OSMnx writes for an edge
// that it has merged from several ways.
func firstListed(name string) string {
	if len(name) > 4 && name[0] == '[' && strings.ContainsAny(name[1:2], `'"`) {
		name, _, _ = strings.Cut(name[2:], name[1:2])
	}
	return name
}

func (m *Map) connect(ctx context.Context) error {
	g := m.network.Graph
	m.first, m.steps = make([]int32, g.NumNodes()+2), make([]Step, 2*g.NumEdges())
	for s := range Step(len(m.steps)) {
		if err := Poll(ctx, int(s)); err != nil {
			return err
		}
		m.first[m.To(s.Reverse())+2]++
	}
	for i := 1; i < len(m.first); i++ {
		m.first[i] += m.first[i-1]
	}
	for s := range Step(len(m.steps)) {
		if err := Poll(ctx, int(s)); err != nil {
			return err
		}
		next := &m.first[m.To(s.Reverse())+1]
		m.steps[*next] = s
		*next++
	}
	return nil
}

// From returns the steps that lead away from a node, against one-way edges too.
func (m *Map) From(node int) []Step { return m.steps[m.first[node]:m.first[node+1]] }

// To returns the node that a step leads to.
func (m *Map) To(s Step) int {
	from, to := m.network.Graph.Ends(s.Edge())
	if s.Backward() {
		return from
	}
	return to
}

// Name returns the name of an edge's street, which may be empty.
func (m *Map) Name(edge int) string { return m.Names[m.names[edge]] }

// Class returns the class of an edge's street.
func (m *Map) Class(edge int) Class { return m.classes[edge] }

// Length returns hundredths of an edge's length: the one in its file, or else that of its
// shape. Whole numbers add up alike in any order, so an excerpt has the same totals.
func (m *Map) Length(edge int) int64 {
	if length, ok := m.number(edge, m.length); ok {
		return int64(math.Round(100 * length))
	}
	return int64(math.Round(100 * m.Measure(m.AppendSteps(nil, Forward(edge)))))
}

// Time returns thousandths of the minutes that an edge takes, or 0 if they are not known.
func (m *Map) Time(edge int) int64 {
	minutes, _ := m.number(edge, m.minutes)
	return int64(math.Round(1000 * minutes))
}

func (m *Map) number(edge, column int) (float64, bool) {
	if x, err := strconv.ParseFloat(m.cell(edge, column), 64); err == nil && x >= 0 && x < 1e9 {
		return x, true
	}
	return 0, false
}
