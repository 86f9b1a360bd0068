package link

import (
	"cmp"
	"context"
	"strconv"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/network"
	"github.com/lerpath/lerpath/solver/pause"
	"github.com/lerpath/lerpath/solver/streets"
)

// OpenStreets returns the document whose Linked is the given part of a link.
func OpenStreets(ctx context.Context, linked []byte) (document.Document, error) {
	r := newReader(linked)
	g := readGraph(r)
	if r.expect(g.town != nil); r.close() != nil {
		return document.Document{}, r.err
	}
	return g.open(ctx)
}

// maxTownPoints bounds the points of a town's lines. A link that can be mailed has a hundredth as many.
const maxTownPoints = 1 << 20

func (t *town) open(ctx context.Context) (document.Document, error) {
	n, err := t.network(ctx)
	if err != nil {
		return document.Document{}, err
	}
	d, err := document.FromStreets(ctx, n)
	d.Caption = document.ExcerptCaption + " these routes, and the main streets around them. Other ends need the town’s own file."
	return d, err
}

// network has an edge for each of the town's lines. Those that are no run are closed.
func (t *town) network(ctx context.Context) (*network.Network, error) {
	b := &townBuilder{town: t}
	b.Meta = network.Metadata{Source: t.ends[0], Target: t.ends[1], Weights: t.weights, Geographic: t.geographic, Credit: t.credit, Extent: network.Sketch}
	b.Columns = []network.Column{{Name: "length", Numeric: true}, {Name: "minutes", Numeric: true}, {Name: "name"}, {Name: "highway"}}
	b.Label = "name"
	if t.credit != "" { // which docs/link.md makes the sign of metres and minutes
		b.Meta.Units = streets.Units()
	}
	next := len(t.ends)
	for i, l := range t.routes.lines {
		r := run{from: i, to: i}
		if i >= len(t.ends) {
			r = t.runs[i-len(t.ends)]
		}
		if err := b.add(ctx, r, l, t.routes.step); err != nil {
			return nil, err
		}
		next = max(next, r.to+1)
	}
	for i, l := range t.around.lines {
		if err := b.add(ctx, run{from: next + 2*i, to: next + 2*i + 1}, l, t.around.step); err != nil {
			return nil, err
		}
	}
	n, err := b.Build(ctx)
	if err != nil {
		return nil, cmp.Or(ctx.Err(), ErrDamaged)
	}
	return n, nil
}

type townBuilder struct {
	network.Builder
	town   *town
	points int
}

// add adds a line as an edge, which is closed if its run has no values.
func (b *townBuilder) add(ctx context.Context, r run, l line, step [2]float64) error {
	if b.points += len(l.points); b.points > maxTownPoints {
		return errTooLarge
	}
	values := [...]string{"inf", "inf", "0", "0"}
	for i, value := range r.values {
		if value != nil {
			values[i] = solver.FormatRat(value)
		}
	}
	w0, err0 := solver.ParseWeight(values[0])
	w1, err1 := solver.ParseWeight(values[1])
	if err0 != nil || err1 != nil {
		return ErrDamaged
	}
	points := make([]network.Point, len(l.points))
	for i, p := range l.points {
		points[i] = b.position(p, step)
	}
	name := ""
	if l.name > 0 {
		name = b.town.names[l.name-1]
	}
	last := len(points) - 1
	e := solver.Edge{From: b.node(r.from, points[0]), To: b.node(r.to, points[last]), W0: w0, W1: w1}
	b.AddRow(e, points[min(1, last):last], values[2], values[3], name, l.class.String())
	return pause.Check(ctx)
}

// node returns the node with a number of the town's. The first line to reach it places it.
func (b *townBuilder) node(number int, at network.Point) int {
	name := strconv.Itoa(number - 1)
	if number < len(b.town.ends) {
		name = b.town.ends[number]
	}
	node := b.Node(name)
	if _, placed := b.Position(node); !placed {
		b.Place(node, at)
	}
	return node
}

// position leaves out the digits that only floating point adds to a multiple of the step.
func (b *townBuilder) position(p [2]int64, step [2]float64) network.Point {
	xy := [2]float64{float64(p[0]) * step[0], float64(p[1]) * step[1]}
	if b.town.geographic && xy[0] > 180 {
		xy[0] -= 360
	}
	for axis, x := range xy {
		xy[axis], _ = strconv.ParseFloat(strconv.FormatFloat(x, 'g', 12, 64), 64)
	}
	return network.Point{X: xy[0], Y: xy[1]}
}
