package figure

import (
	"fmt"
	"math"
	"math/big"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
)

// pageOf solves a document and looks at it at λ = 1/2.
func pageOf(t *testing.T, d document.Document) Page {
	t.Helper()
	if d.Err != nil {
		t.Fatal(d.Err)
	}
	g, lambda := d.Network.Graph, big.NewRat(1, 2)
	source, _ := d.EndNode(document.Source)
	target, _ := d.EndNode(document.Target)
	envelope, err := solver.NewSearch(g).Envelope(t.Context(), source, target)
	if err != nil {
		t.Fatal(err)
	}
	result, err := explain.NewResult(t.Context(), g, source, target, d.WeightNames(), envelope)
	if err != nil {
		t.Fatal(err)
	}
	focus := Focus{Result: result, Lambda: 0.5, Bold: []int{result.Index(lambda)}, Marked: -1}
	return Page{Network: d.Network, Focus: focus, Lambda: lambda, Window: Whole, Link: "http://host/?a&b#link"}
}

func (p Page) drawing(size Point) *Drawing {
	positions := Positions(p.Network)
	return NewDrawing(p.Network, positions, FitDrawing(p.Network, positions, size), p.Labels, p.Focus.Result)
}

var paneSizes = []Point{{620, 660}, {390, 280}}

func TestExamplesShowEveryWeightAndNothingOverlaps(t *testing.T) {
	for _, example := range document.Examples() {
		p := pageOf(t, example.Document())
		for _, size := range paneSizes {
			for p.Labels = range BlendedWeight + 1 {
				d := p.drawing(size)
				for i := range d.edges {
					if d.edges[i].crowded {
						t.Errorf("%s at %v: edge %d has no label", example.Title, size, i)
					}
				}
				checkApart(t, example.Title, d.Figure(p.Focus, Editing{}), Box)
			}
			checkApart(t, example.Title, NewEnvelopePlot(p.Focus, Whole, size).Figure(p.Focus, nil), Label)
			checkApart(t, example.Title, NewTradeOffPlot(p.Focus, size).Figure(p.Focus, nil), Label)
		}
	}
}

func checkApart(t *testing.T, title string, f Figure, kind Kind) {
	t.Helper()
	for i, a := range f.Shapes {
		for _, b := range f.Shapes[:i] {
			if a.Kind == kind && b.Kind == kind && a.Bounds().Overlaps(b.Bounds()) {
				t.Errorf("%s at %v: %+v covers %+v", title, f.Size, a, b)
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
		positions, seen := Layout(d.Network), map[graphio.Point]bool{}
		for _, p := range positions {
			seen[p] = true
		}
		if s, e := positions[source], positions[target]; s.X >= e.X || s.Y != e.Y || len(seen) != len(positions) {
			t.Errorf("%q: %v", text, positions)
		}
	}
}

func TestParallelAndOppositeEdgesCurveApartAndCanEachBePicked(t *testing.T) {
	d := pageOf(t, document.FromText(t.Context(), "s t 1 2\ns t 3 4\nt s 5 6\ns s 7 8")).drawing(paneSizes[0])
	for edge := range 4 {
		if part, _ := d.At(d.edges[edge].curve.at(0.5), 4); part != (Part{EdgePart, edge}) {
			t.Errorf("the middle of edge %d picks %v", edge, part)
		}
	}
}

func TestTicksAreRound(t *testing.T) {
	for want, r := range map[string]Range{
		"0 0.2 0.4 0.6 0.8 1.0":   Whole,
		"100 150 200 250":         {61, 255},
		"0.47170 0.47175 0.47180": {0.47168, 0.47182},
		"0 5e+20 1e+21":           {0, 1.3e21},
	} {
		var got []string
		for _, tick := range r.Ticks(5) {
			got = append(got, tick.Text)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%v: got %v, want %s", r, got, want)
		}
	}
}

func TestAnEvenTrackGivesEveryRouteItsShare(t *testing.T) {
	result := pageOf(t, document.FromText(t.Context(), "s t 0 3\ns t 1e9 1\ns t 1e12 0")).Focus.Result
	track := Track{result, true}
	for route, position := range []float64{0.2, 0.5, 0.8} {
		if back := track.Position(track.Lambda(position)); track.RouteAt(position) != route || math.Abs(back-position) > 0.01 {
			t.Errorf("position %v is in route %d, and comes back as %v", position, track.RouteAt(position), back)
		}
	}
}

func TestAMapInDegreesKeepsItsProportions(t *testing.T) {
	d := document.FromText(t.Context(), "coordinates: degrees\ns t 1 1\nnode: s 10 59.5\nnode: t 12 60.5")
	m := NewMap(d.Network, nil, nil)
	camera := m.Fit(Point{500, 500})
	s, _ := m.Locate(camera, 0)
	e, _ := m.Locate(camera, 1)
	if across := e.Sub(s); math.Abs(across.X+across.Y) > 1 || across.X < 400 || m.NodeNear(camera, Point{480, 0}) != 1 {
		t.Errorf("at 60° north, 2° east and 1° north is %v pixels", across)
	}
}

func TestInksAreThoseOfTheStylesheets(t *testing.T) {
	base, err := os.ReadFile("../../web/base.css")
	if err != nil {
		t.Fatal(err)
	}
	classes, err := os.ReadFile("../../web/figure.css")
	if err != nil {
		t.Fatal(err)
	}
	for ink := Paper; ink < NumInks; ink++ {
		values := regexp.MustCompile(fmt.Sprintf(`--%s: (#\w+)`, ink)).FindAllStringSubmatch(string(base), -1)
		if len(values) != 2 || values[0][1] != ink.Print() || strings.Count(string(classes), fmt.Sprintf("-%s {", ink)) < 2 {
			t.Errorf("%s prints as %s, and the stylesheets have %v", ink, ink.Print(), values)
		}
	}
}
