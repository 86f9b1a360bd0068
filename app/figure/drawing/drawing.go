// Package drawing lays out a small graph node by node, and finds what a point is on.
package drawing

import (
	"math"
	"slices"

	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/network"
)

// A Drawing is the geometry of a small graph in a pane: where each node, edge
// and label lies. It depends on λ only through the routes that are bold.
type Drawing struct {
	network *network.Network
	camera  figure.Camera
	labels  Labels
	style   nodeStyle
	ends    [2]int
	nodes   []nodeGlyph
	edges   []edgeGlyph
	// tags are the words "source" and "target".
	tags []figure.Shape
	// leaders tie the labels that stand far off to their nodes and edges.
	leaders   []figure.Point
	labelRoom figure.Occupancy
	// badges holds where the bold routes have their numbers, if room was kept for them.
	badges map[int]figure.Point
}

type edgeGlyph struct {
	solver.Edge
	// curve runs from rim to rim.
	curve  bezier
	bounds figure.Rect
	// twin is the edge that leads back at the same weights, or else this one.
	// Twins run close together and need only one label.
	twin    int
	weights label
	// divide is where w0 ends and w1 starts, from the left of that label.
	divide float64
	// caption is the edge's own label, such as "train".
	caption label
}

// Fit returns the camera that shows the whole of a small network.
func Fit(n *network.Network, positions []network.Point, size figure.Point) figure.Camera {
	style, widest := styles[0], 0.0
	if size.X < narrowPane || size.X*size.Y < 14_000*float64(len(positions)) {
		style = styles[1]
	}
	for node := range positions {
		widest = max(widest, style.half(figure.Shorten(n.Graph.Name(node), figure.MaxNodeLabel)).X)
	}
	stretch := 1.8
	if n.Geographic {
		stretch = 1
	}
	// A crowded graph needs the room more than the white space.
	air := 1 / max(1, float64(len(positions))/10)
	margin := figure.Pt(max(widest, 24)+air*size.X/40, style.radius+18+air*size.Y/20)
	return figure.Fit(positions, size, margin, figure.AspectOf(n.Positions, n.Geographic), stretch)
}

// New lays out a network. Where there is no room for every label, those of the
// focus's bold routes come first, and then those of its other routes.
func New(n *network.Network, positions []network.Point, camera figure.Camera, labels Labels, focus figure.Focus) *Drawing {
	g := n.Graph
	d := &Drawing{network: n, camera: camera, labels: labels, nodes: make([]nodeGlyph, len(positions)), edges: make([]edgeGlyph, g.NumEdges())}
	for node, p := range positions {
		d.nodes[node] = nodeGlyph{center: camera.Project(p), name: figure.Shorten(g.Name(node), figure.MaxNodeLabel)}
	}
	for e, name := range [...]string{n.Source, n.Target} {
		node, ok := g.Node(name)
		if d.ends[e] = -1; ok && e < len(d.nodes) { // a first node is only the source
			d.ends[e] = node
		}
	}
	d.sizeNodes()
	d.routeEdges()
	d.placeLabels(focus)
	return d
}

// routeEdges bows edges apart where they join the same nodes, and around any
// node in their way.
func (d *Drawing) routeEdges() {
	bundles := make(map[[2]int][]int, len(d.edges))
	for i := range d.edges {
		e := d.network.Graph.Edge(i)
		d.edges[i].Edge, d.edges[i].twin = e, i
		pair := [2]int{min(e.From, e.To), max(e.From, e.To)}
		bundles[pair] = append(bundles[pair], i)
	}
	for pair, bundle := range bundles {
		a, b := &d.nodes[pair[0]], &d.nodes[pair[1]]
		if a == b {
			for k, i := range bundle {
				d.edges[i].curve = trim(loop(a, k), a, a)
			}
			continue
		}
		var bends []float64
		if first, last := bundle[0], bundle[len(bundle)-1]; len(bundle) == 2 && d.areTwins(first, last) {
			d.edges[first].twin, d.edges[last].twin = last, first
			middle, apart := d.bends(pair, 1)[0], 2+d.style.radius/4
			bends = []float64{middle - apart, middle + apart}
		} else {
			bends = d.bends(pair, len(bundle))
		}
		for k, bend := range bends {
			if e := &d.edges[bundle[k]]; e.From == pair[0] {
				e.curve = trim(bow(a.center, b.center, bend), a, b)
			} else {
				e.curve = trim(bow(b.center, a.center, -bend), b, a)
			}
		}
	}
	for i := range d.edges {
		d.edges[i].bounds = d.edges[i].curve.bounds()
	}
}

func (d *Drawing) areTwins(i, j int) bool {
	e, f := &d.edges[i], &d.edges[j]
	return e.From == f.To && !e.TwoWay && !f.TwoWay && e.W0 == f.W0 && e.W1 == f.W1 && d.network.Label(i) == d.network.Label(j)
}

func loop(n *nodeGlyph, k int) bezier {
	reach := 3.6*n.half.Y + 26*float64(k+1)
	return bezier{n.center, n.center.Add(figure.Pt(-reach*0.6, -reach)), n.center.Add(figure.Pt(reach*0.6, -reach)), n.center}
}

// bends returns how far to bow each of the edges between a pair of nodes.
func (d *Drawing) bends(pair [2]int, count int) []float64 {
	a, b := d.nodes[pair[0]].center, d.nodes[pair[1]].center
	length, along := b.Sub(a).Length(), b.Sub(a).Unit()
	across := along.Normal()
	gap := min(2.4*d.style.radius, max(length, 60)/float64(count))
	reach := gap*float64(count)/2 + length/4

	// An obstacle rules out the bends between its two bounds.
	var obstacles [][2]float64
	for i := range d.nodes {
		n := &d.nodes[i]
		offset := n.center.Sub(a)
		t := offset.Dot(along) / length
		if t > 0.05 && t < 0.95 && i != pair[0] && i != pair[1] {
			side, sag := offset.Dot(across), 4*t*(1-t)
			room := n.half.Y + (n.half.X-n.half.Y)*math.Abs(across.X) + d.style.radius*0.7
			if math.Abs(side) < reach+room {
				obstacles = append(obstacles, [2]float64{(side - room) / sag, (side + room) / sag})
			}
		}
	}

	// Of two ways round, take the one away from the middle, where there is room.
	outward := math.Copysign(1, figure.Lerp(a, b, 0.5).Sub(d.camera.Bounds().Center()).Dot(across))
	bends := make([]float64, 0, count)
	open := func(bend float64) bool {
		return !slices.ContainsFunc(obstacles, func(o [2]float64) bool { return o[0] < bend && bend < o[1] }) &&
			!slices.ContainsFunc(bends, func(other float64) bool { return math.Abs(other-bend) < gap*0.9 })
	}
	for k := range count {
		bend := (float64(k) - float64(count-1)/2) * gap
		for shift := 0.0; math.Abs(shift) <= reach; shift = nextShift(shift) {
			if open(bend + shift*outward) {
				bend += shift * outward
				break
			}
		}
		bends = append(bends, bend)
	}
	return bends
}

// nextShift walks 0, 6, −6, 12, −12 and so on.
func nextShift(shift float64) float64 {
	if shift > 0 {
		return -shift
	}
	return 6 - shift
}

// trim cuts a curve back from the centres of its nodes to their rims.
func trim(c bezier, from, to *nodeGlyph) bezier {
	rim := func(n *nodeGlyph, inside, outside float64) float64 {
		for range 10 {
			if middle := (inside + outside) / 2; n.distance(c.at(middle)) < 1.5 {
				inside = middle
			} else {
				outside = middle
			}
		}
		return outside
	}
	return c.part(rim(from, 0, 0.5), rim(to, 1, 0.5))
}

// NodeRect returns the room that a node takes.
func (d *Drawing) NodeRect(node int) figure.Rect { return d.nodes[node].rect() }

// EdgeCenter returns the middle of an edge's label.
func (d *Drawing) EdgeCenter(edge int) figure.Point { return d.edges[edge].weights.rect.Center() }

// Camera returns the camera that the drawing was made with.
func (d *Drawing) Camera() figure.Camera { return d.camera }
