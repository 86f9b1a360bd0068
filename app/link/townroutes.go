package link

import (
	"context"
	"math"
	"math/big"
	"strconv"
	"strings"
	"unicode"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/streetmap"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/network"
	"github.com/lerpath/lerpath/solver/pause"
)

// townBytes is the room for a town in a link that can be mailed. The rest is for the
// page's address, the ends and the view.
const townBytes = (MaxMailed - 400) * 3 / 4

// A townPacker makes a town of a street network's routes.
type townPacker struct {
	town
	document document.Document
	streets  *streetmap.Map
	// nodes are the source and the target.
	nodes [2]int
	// paths are the steps of each route. Arriving and leaving count the different ones at a node.
	paths             [][]streetmap.Step
	arriving, leaving map[int]int
	used              map[streetmap.Step]bool
	// lengths has, for each name, how much of the routes bears it. It is endless for one
	// that a route is told by.
	lengths map[string]float64
	// box holds the routes, and size is its diagonal.
	box  streetmap.Box
	size float64
	// numbers gives each of the town's names its place from 1.
	numbers map[string]int
}

// packTown packs the routes, with the same costs and told in the same words. It gives up
// detail until they take at most two thirds of the room, or until there is none left to give
// up, and fills the rest with the streets around them.
func packTown(ctx context.Context, d document.Document, envelope solver.Envelope, more []solver.Path) (Packed, error) {
	const (
		// finest is the least detail, as a share of the routes' size: under a pixel.
		finest = 1.0 / 2000
		levels = 6
	)
	p := newTownPacker(d, envelope, more)
	for level := range levels {
		coarseness := math.Pow(1.5, float64(level))
		shortestNamed := p.size * finest * (coarseness*coarseness*coarseness - 1) * 4
		if level == levels-1 {
			shortestNamed = math.MaxFloat64
		}
		if err := p.cutRuns(ctx, p.size*finest*coarseness, shortestNamed); err != nil {
			return Packed{}, err
		}
		if graph, err := p.encode(ctx); err != nil || len(graph) <= townBytes*(4+level/2)/6 {
			break
		}
	}
	graph, err := p.surround(ctx)
	return Packed{graph: graph, needsVersion2: true}.asExcerpt(), err
}

func newTownPacker(d document.Document, envelope solver.Envelope, paths []solver.Path) *townPacker {
	n, m := d.Network, d.Places.Map
	p := &townPacker{
		town:     town{credit: n.Credit, weights: n.Weights, geographic: n.Geographic},
		document: d, streets: m, box: streetmap.EmptyBox(),
		arriving: map[int]int{}, leaving: map[int]int{}, used: map[streetmap.Step]bool{}, lengths: map[string]float64{},
	}
	for e := range p.nodes {
		p.nodes[e], _ = d.EndNode(document.End(e))
		p.nodes[e] = max(p.nodes[e], 0)
		p.ends[e] = d.NodeTitle(p.nodes[e])
		if !strings.ContainsFunc(p.ends[e], unicode.IsLetter) { // it could be the number of another node
			p.ends[e] = "at " + p.ends[e]
		}
		p.box.Add(m.Positions[p.nodes[e]])
	}
	if p.ends[0] == p.ends[1] && p.nodes[0] != p.nodes[1] {
		p.ends[1] += ", further on"
	}
	for route, s := range envelope.Segments {
		p.addRoute(s.Path, explain.StreetsNamed(m, envelope, route))
	}
	for _, path := range paths {
		p.addRoute(path, explain.StreetsOf(m, path))
	}
	p.size = m.Distance(p.box.Low, p.box.High)
	if n.Geographic {
		p.size = max(p.size, 500)
	} else if !(p.size > 0) {
		p.size = 1
	}
	return p
}

func (p *townPacker) addRoute(path solver.Path, toldBy []string) {
	m := p.streets
	for _, name := range toldBy {
		p.lengths[name] = math.Inf(1)
	}
	steps := m.StepsOf(path)
	p.paths = append(p.paths, steps)
	for i, s := range steps {
		if !p.used[s] {
			p.used[s] = true
			p.leaving[path.Nodes[i]]++
			p.arriving[path.Nodes[i+1]]++
			points := m.AppendSteps(nil, s)
			p.box.Add(points...)
			p.lengths[m.Name(s.Edge())] += m.Measure(points)
		}
	}
}

// cutRuns cuts the routes at their forks, and where a name that is kept starts or ends.
func (p *townPacker) cutRuns(ctx context.Context, tolerance, shortestNamed float64) error {
	m := p.streets
	name := func(s streetmap.Step) string {
		if name := m.Name(s.Edge()); p.lengths[name] >= shortestNamed {
			return name
		}
		return ""
	}
	p.names, p.numbers, p.runs = nil, map[string]int{"": 0}, nil
	p.routes, p.around = p.newLayer(tolerance), p.newLayer(tolerance)
	numbers, cut := map[int]int{p.nodes[1]: 1, p.nodes[0]: 0}, map[streetmap.Step]bool{}
	for _, node := range p.nodes {
		p.addLine(&p.routes, "", streetmap.Local, m.Positions[node:node+1])
	}
	for _, steps := range p.paths {
		if err := pause.Check(ctx); err != nil {
			return err
		}
		for start, end := 0, 1; start < len(steps); start, end = end, end+1 {
			for ; end < len(steps) && name(steps[end]) == name(steps[start]); end++ {
				if node := m.To(steps[end-1]); p.arriving[node] > 1 || p.leaving[node] > 1 {
					break
				}
			}
			if first := steps[start]; !cut[first] {
				cut[first] = true
				to := m.To(steps[end-1])
				if _, met := numbers[to]; !met {
					numbers[to] = len(numbers)
				}
				p.runs = append(p.runs, run{numbers[m.To(first.Reverse())], numbers[to], p.total(steps[start:end])})
				p.addLine(&p.routes, name(first), streetmap.Local, m.Simplify(m.AppendSteps(nil, steps[start:end]...), tolerance))
			}
		}
	}
	return nil
}

func (p *townPacker) total(steps []streetmap.Step) [4]*big.Rat {
	m, edges := p.streets, make([]int, len(steps))
	var length, time int64
	for i, s := range steps {
		edges[i], length, time = s.Edge(), length+m.Length(s.Edge()), time+m.Time(s.Edge())
	}
	path, _ := p.document.Network.Graph.Path(m.To(steps[0].Reverse()), edges) // it is part of a route
	return [...]*big.Rat{path.Cost0, path.Cost1, big.NewRat(length, 100), big.NewRat(time, 1000)}
}

// newLayer returns a layer whose steps are about so long, and have two digits.
func (p *townPacker) newLayer(length float64) (l layer) {
	unit := p.streets.Unit()
	for axis, step := range [...]float64{length / unit.X, length / unit.Y} {
		l.step[axis], _ = strconv.ParseFloat(strconv.FormatFloat(step, 'e', 1, 64), 64)
	}
	return l
}

func (p *townPacker) addLine(l *layer, name string, class streetmap.Class, points []network.Point) {
	if _, known := p.numbers[name]; !known {
		p.names = append(p.names, name)
		p.numbers[name] = len(p.names)
	}
	next := line{name: p.numbers[name], class: class}
	for _, point := range points {
		if math.IsNaN(point.X) {
			point = p.box.Centre()
		}
		next.points = append(next.points, [2]int64{int64(math.Round(point.X / l.step[0])), int64(math.Round(point.Y / l.step[1]))})
	}
	l.lines = append(l.lines, next)
}

// encode returns the graph item of a link to the town as it stands.
func (p *townPacker) encode(ctx context.Context) ([]byte, error) {
	inner, w := newWriter(), newWriter()
	p.write(inner)
	deflated, err := deflate(ctx, inner.Bytes())
	w.array(2)
	w.int(deflatedTown)
	w.bytes(deflated)
	return w.Bytes(), err
}
