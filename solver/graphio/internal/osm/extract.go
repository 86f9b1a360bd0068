package osm

import (
	"context"
	"errors"
	"math"

	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/graphio/internal/sphere"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/streets"
)

// An Extract is streets that have been cut into stretches. It never changes.
type Extract struct {
	stretches []stretch
	// points has those of all streets, end to end. heights is nil, or has one for each.
	points  []Point
	heights []int32
	// ids and stops describe the junctions, which are the nodes of the graph.
	ids   []int64
	stops []profiles

	kinds  []kind
	labels []label
	names  []string
	// columns are those that the extract has, in their order.
	columns []column
	plane   bool
	units   float64 // of a point, in a degree or in the plane's own unit
	// hasTolls says that a car pays on some stretch.
	hasTolls bool
	// cut counts the streets that lack nodes, and moved the nodes given in two places.
	cut, moved int
}

// A stretch is the part of a street from one junction to the next.
type stretch struct {
	// ends index its first and last point, and junctions the nodes there.
	ends, junctions [2]int32
	kind, label     int32
	centimetres     uint32
}

// A resolver makes an extract of what a builder has collected.
type resolver struct {
	*Builder
	x     *Extract
	steps poll.Counter
	// streetNodes is indexed by their numbers in the set.
	streetNodes []streetNode
	ruler       sphere.Ruler
	line        []rows.Point
}

type streetNode struct {
	Point
	// junction is an index into the extract's ids, plus one. It is 0 until the node is given one.
	junction int32
}

func (b *Builder) resolve(ctx context.Context) (*Extract, error) {
	nodes, junctions := b.used.finish()
	x := &Extract{kinds: b.kinds, labels: b.labels, names: b.names, plane: b.plane, units: unitsADegree}
	if b.plane {
		x.units = unitsOnAPlane
	}
	r := &resolver{Builder: b, x: x, steps: poll.Counter{Ctx: ctx}, streetNodes: make([]streetNode, nodes), ruler: sphere.Ruler{Plane: b.plane}}
	if err := b.nodes.drain(r.place); err != nil {
		return nil, err
	}
	// Cuts add a few junctions and stretches.
	junctions += len(b.barriers) + junctions/64
	x.ids, x.stops = make([]int64, 0, junctions), make([]profiles, 0, junctions)
	x.points, x.stretches = make([]Point, 0, b.refCount), make([]stretch, 0, max(0, b.refCount-nodes+junctions-b.ways.len))
	for _, barrier := range b.barriers {
		if h, ok := b.used.find(barrier.node); ok {
			b.used.page(h).junction |= h.bit()
			junction := r.junction(h)
			x.stops[junction] |= barrier.stops
		}
		if err := r.steps.Add(4); err != nil {
			return nil, err
		}
	}
	for i := range b.ways.len {
		if err := r.cut(b.ways.at(i)); err != nil {
			return nil, err
		}
	}
	return x, nil
}

// place keeps the positions of those nodes that streets use.
func (r *resolver) place(nodes []Node) error {
	var p *page
	for i, n := range nodes {
		if i == 0 || n.ID>>6 != nodes[i-1].ID>>6 {
			p = nil
			if slot := *r.used.slot(n.ID >> 6); slot != 0 {
				p = r.used.pages.at(int(slot - 1))
			}
		}
		h := handle(n.ID & 63)
		if p == nil || p.used&h.bit() == 0 {
			continue
		}
		s := &r.streetNodes[p.number(h)]
		if p.placed&h.bit() != 0 && s.Point != n.Point && n.ID < firstNamed {
			r.x.moved++
		}
		s.Point, p.placed = n.Point, p.placed|h.bit()
	}
	return r.steps.Add(len(nodes))
}

// junction returns a node's index among the junctions, and makes it one if need be.
func (r *resolver) junction(h handle) int32 {
	s, x := &r.streetNodes[r.used.page(h).number(h)], r.x
	if s.junction == 0 {
		x.ids, x.stops = append(x.ids, r.used.id(h)), append(x.stops, 0)
		s.junction = int32(len(x.ids))
	}
	return s.junction - 1
}

// cut makes a way's stretches. They end at junctions, and beside any node that is missing.
func (r *resolver) cut(w *way) error {
	x, refs := r.x, r.refsOf(w)
	// The stretch so far is refs[first:i], and its points are the last of the extract's.
	first, whole := 0, true
	for i, h := range refs {
		var err error
		if p := r.used.page(h); p.placed&h.bit() == 0 {
			err = r.addStretch(w, refs[first:i])
			first, whole = i+1, whole && r.used.id(h) == Gap
		} else if x.points = append(x.points, r.streetNodes[p.number(h)].Point); p.junction&h.bit() != 0 && i > first {
			err = r.addStretch(w, refs[first:i+1])
			first = i
		}
		if err != nil {
			return err
		}
	}
	if !whole {
		x.cut++
	}
	return r.steps.Add(2 * len(refs))
}

var errEndless = errors.New("a street is longer than the equator; check the coordinates")

func (r *resolver) addStretch(w *way, refs []handle) error {
	if len(refs) < 2 {
		return nil
	}
	x := r.x
	start := len(x.points) - len(refs)
	r.line = x.appendPoints(r.line[:0], start, len(x.points))
	centimetres := 100*r.ruler.Length(r.line) + 0.5
	if centimetres > math.MaxUint32 {
		return errEndless
	}
	x.hasTolls = x.hasTolls || x.kinds[w.kind].rules[streets.Car].Tolled
	x.stretches = append(x.stretches, stretch{
		ends:      [2]int32{int32(start), int32(len(x.points) - 1)},
		junctions: [2]int32{r.junction(refs[0]), r.junction(refs[len(refs)-1])},
		kind:      w.kind, label: w.label, centimetres: uint32(centimetres),
	})
	return nil
}

func (x *Extract) appendPoints(line []rows.Point, start, end int) []rows.Point {
	for _, p := range x.points[start:end] {
		line = append(line, x.position(p))
	}
	return line
}
