package layout

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/network"
)

// lattice returns the text of a square grid whose nodes are named after their places.
func lattice(prefix string, side int) string {
	var text strings.Builder
	for i := range side {
		for j := range side - 1 {
			fmt.Fprintf(&text, "%[1]s%[2]d.%[3]d %[1]s%[2]d.%[4]d 1 1\n%[1]s%[3]d.%[2]d %[1]s%[4]d.%[2]d 1 1\n", prefix, i, j, j+1)
		}
	}
	return text.String()
}

func mapOf(t *testing.T, text string) (*solver.Graph, []network.Point) {
	t.Helper()
	g := document.FromText(t.Context(), text).Network.Graph
	positions, err := Map(t.Context(), g, func(float64) {})
	if err != nil {
		t.Fatal(err)
	}
	return g, positions
}

func TestAMapRecoversTheShapeOfAGrid(t *testing.T) {
	const side = 30
	g, positions := mapOf(t, lattice("n", side))
	distance := func(a, b int) float64 { return figure.Point(positions[a]).Sub(figure.Point(positions[b])).Length() }
	for edge := range g.NumEdges() {
		if length := distance(g.Ends(edge)); length < 0.5 || length > 2 {
			t.Fatalf("edge %d is %g long", edge, length)
		}
	}
	corner := func(i, j int) int {
		node, _ := g.Node(fmt.Sprintf("n%d.%d", i*(side-1), j*(side-1)))
		return node
	}
	for _, diagonal := range []float64{distance(corner(0, 0), corner(1, 1)), distance(corner(0, 1), corner(1, 0))} {
		if ratio := diagonal / distance(corner(0, 0), corner(0, 1)); math.Abs(ratio-math.Sqrt2) > 0.1 {
			t.Errorf("a diagonal is %g times a side", ratio)
		}
	}
}

func TestComponentsLieApart(t *testing.T) {
	g, positions := mapOf(t, lattice("a", 9)+lattice("b", 5)+"c1 c2 1 1\nd d 1 1\nnode: e\n")
	boxes := map[byte]figure.Rect{}
	for node, position := range positions {
		p, part := figure.Point(position), g.Name(node)[0]
		if math.IsNaN(p.X + p.Y) {
			t.Fatalf("%s has no position", g.Name(node))
		}
		if _, ok := boxes[part]; !ok {
			boxes[part] = figure.Around(p, figure.Point{})
		}
		boxes[part] = boxes[part].Including(p)
	}
	for a := range boxes {
		for b := range boxes {
			if a < b && boxes[a].Grow(0.4).Overlaps(boxes[b].Grow(0.4)) {
				t.Errorf("%c at %v is on %c at %v", a, boxes[a], b, boxes[b])
			}
		}
	}
}

func TestAMapReportsProgressAndStops(t *testing.T) {
	g := document.FromText(t.Context(), lattice("n", 30)).Network.Graph
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var reports []float64
	_, err := Map(ctx, g, func(done float64) {
		if reports = append(reports, done); done > 0.5 {
			cancel()
		}
	})
	if !errors.Is(err, context.Canceled) || !slices.IsSorted(reports) || reports[len(reports)-1] > 0.6 {
		t.Errorf("got %v after the reports %v", err, reports)
	}
}
