package drawing

import (
	"fmt"
	"slices"
	"testing"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/app/figure/internal/figuretest"
	"github.com/lerpath/lerpath/solver/network"
)

func draw(t *testing.T, d document.Document, size figure.Point, labels Labels) (*Drawing, figure.Focus) {
	t.Helper()
	focus, positions := figuretest.Solve(t, d), Positions(d.Network)
	return New(d.Network, positions, Fit(d.Network, positions, size), labels, focus), focus
}

func TestExamplesShowEveryWeightAndNothingOverlaps(t *testing.T) {
	for _, example := range document.Examples() {
		for _, size := range figuretest.PaneSizes {
			for labels := range BlendedWeight + 1 {
				d, focus := draw(t, example.Document(), size, labels)
				for i := range d.edges {
					if !d.weighed(i) {
						t.Errorf("%s at %v: edge %d has no label", example.Title, size, i)
					}
				}
				figuretest.CheckApart(t, example.Title, d.Figure(focus, Editing{}), figure.Box)
			}
		}
	}
}

func TestLayoutRunsFromSourceToTarget(t *testing.T) {
	for _, text := range []string{
		"b t 1 1\na b 1 1\ns a 1 1\ns b 1 1\ns c 1 1\nc t 1 1",
		"s <-> a 1 1\na <-> b 1 1\nb <-> t 1 1\ns <-> c 1 1\nc <-> t 1 1\nnode: lone",
	} {
		d := document.FromText(t.Context(), text)
		source, _ := d.EndNode(document.Source)
		target, _ := d.EndNode(document.Target)
		positions, seen := Positions(d.Network), map[network.Point]bool{}
		for _, p := range positions {
			seen[p] = true
		}
		if s, e := positions[source], positions[target]; s.X >= e.X || s.Y != e.Y || len(seen) != len(positions) {
			t.Errorf("%q: %v", text, positions)
		}
	}
}

func TestParallelAndOppositeEdgesCurveApartAndCanEachBePicked(t *testing.T) {
	d, _ := draw(t, document.FromText(t.Context(), "s t 1 2\ns t 3 4\nt s 5 6\ns s 7 8"), figuretest.PaneSizes[0], BothWeights)
	for edge := range 4 {
		if part, _ := d.At(d.edges[edge].curve.at(0.5), 4); part != (Part{EdgePart, edge}) {
			t.Errorf("the middle of edge %d picks %v", edge, part)
		}
	}
}

// checkTidy draws a document at the sizes that its pane has on a laptop, a tablet and a
// phone, with each route winning in turn.
func checkTidy(t *testing.T, title string, doc document.Document) {
	t.Helper()
	for _, size := range []figure.Point{figure.Pt(498, 440), figure.Pt(368, 490), figure.Pt(390, 288)} {
		d, focus := draw(t, doc, size, BothWeights)
		for route := range focus.Result.Segments {
			focus.Bold = []int{route}
			d.Refocus(focus)
			unnamed := slices.ContainsFunc(focus.Result.Segments[route].Nodes, func(node int) bool { return d.nodes[node].dot && !d.nodes[node].beside.shown })
			// A hundred nodes on a phone leave room for the names, but not for every weight.
			if packed := size.X*size.Y < 1200*float64(len(d.nodes)); unnamed || !packed && !d.labelled(focus) {
				t.Errorf("%s at %v: route %d wins without all its labels", title, size, route+1)
			}
			f := d.Figure(focus, Editing{})
			figuretest.CheckApart(t, title, f, figure.Box)
			figuretest.CheckApart(t, title, f, figure.Label)
		}
		covered := d.NodeRect(0)
		for node := range d.nodes {
			covered = covered.Including(d.nodes[node].center)
		}
		if fills := covered.Size(); fills.X < 0.7*size.X && fills.Y < 0.7*size.Y {
			t.Errorf("%s takes %v of a pane of %v", title, fills, size)
		}
	}
}

func TestNothingOverlapsInSparseGraphs(t *testing.T) {
	for _, nodes := range []int{15, 40, 100} {
		for seed := range uint64(5) {
			checkTidy(t, fmt.Sprint(nodes, " nodes, seed ", seed), document.FromText(t.Context(), figuretest.Sparse(nodes, seed)))
		}
	}
}

func TestNothingOverlapsInSiouxFalls(t *testing.T) {
	checkTidy(t, "laid out", figuretest.Open(t, "tntp/SiouxFalls_net.tntp"))
	checkTidy(t, "placed", figuretest.Open(t, "tntp/SiouxFalls_net.tntp", "tntp/SiouxFalls_node.tntp"))
}

func TestZoomingBringsBackNodesAndLabels(t *testing.T) {
	doc := document.FromText(t.Context(), figuretest.Sparse(100, 1))
	whole, focus := draw(t, doc, figure.Pt(498, 440), BothWeights)
	near := New(doc.Network, Positions(doc.Network), whole.camera.Zoom(4, whole.camera.Bounds().Center()), BothWeights, focus)
	if whole.style != dots || near.style != styles[0] {
		t.Errorf("the style is %v, and %v after zooming", whole.style, near.style)
	}
	for i := range near.edges {
		if inside := near.camera.Bounds().Grow(-60); inside.Contains(near.edges[i].curve[0]) && inside.Contains(near.edges[i].curve[3]) && !near.weighed(i) {
			t.Errorf("edge %d has no label after zooming", i)
		}
	}
}
