package network_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/network"
)

// street is a two-way edge from a by 0, 3 to b, whose length is 7.
func street(t *testing.T) *network.Network {
	t.Helper()
	b := network.Builder{
		Meta:    network.Metadata{Source: "a", Target: "b", Units: map[string]string{"length": "m"}},
		Columns: []network.Column{{Name: "length", Numeric: true}, {Name: "lanes", Numeric: true}, {Name: "name"}}, Label: "name",
	}
	b.Place(b.Node("a"), network.Point{})
	b.Place(b.Node("b"), network.Point{X: 4, Y: 3})
	b.AddRow(solver.Edge{To: 1, W0: solver.Int(7), W1: solver.Int(1), TwoWay: true}, []network.Point{{Y: 3}}, "7", "2", "Total")
	return must(b.Build(t.Context()))
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func describe(n *network.Network) string {
	var edges []string
	for i := range n.Graph.NumEdges() {
		e := n.Graph.Edge(i)
		edges = append(edges, fmt.Sprintf("%s %s %v %v %t %v %q", n.Graph.Name(e.From), n.Graph.Name(e.To), e.W0, e.W1, e.TwoWay, n.Shape(i), n.Label(i)))
	}
	return strings.Join(edges, "; ")
}

func TestASplitSharesWeightsShapeAndLength(t *testing.T) {
	n := street(t)
	split := must(n.Patch(t.Context(), network.SplitEdge{Node: "m", Share: big.NewRat(5, 7)}))
	if got, want := describe(split), `a m 5 5/7 true [{0 3}] "Total"; m b 2 2/7 true [] "Total"`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if at := split.Positions[2]; math.Hypot(at.X-2, at.Y-3) > 1e-9 {
		t.Errorf("the node is at %v", at)
	}
	if got := split.Cells(1); math.Abs(must(strconv.ParseFloat(got[4], 64))-2) > 1e-9 || got[0] != "m" || got[5] != "2" {
		t.Errorf("the second part has the cells %q", got)
	}
	if got := describe(must(split.Excerpt([]int{1}))); got != `m b 2 2/7 true [] "Total"` {
		t.Errorf("its excerpt is %s", got)
	}
	if describe(n) != describe(street(t)) || len(n.Positions) != 2 || describe(split.Unpatched()) != describe(n) {
		t.Errorf("the network itself became %s", describe(n))
	}
}

func TestPatchesOutlastOtherWeightsAndTwoWay(t *testing.T) {
	n := must(street(t).Patch(t.Context(), network.SplitEdge{Node: "m", Share: big.NewRat(1, 7)}))
	n = must(n.Patch(t.Context(), network.AddEdge{From: "m", To: "a", W0: solver.Int(9)}, network.SetWeights{Edge: 1, W0: new(solver.Int(50))}))
	o := n.Options()
	o.Formulas[1] = "length * lanes"
	n, _, err := must(n.TwoWay(t.Context())).Reweigh(t.Context(), o)
	if want := `a m 1 2 true [] "Total"; m b 50 12 true [{0 3}] "Total"; m a 9 0 true [] ""`; err != nil || describe(n) != want || len(n.Patches()) != 3 {
		t.Errorf("got %s, %v, want %s", describe(n), err, want)
	}
}

func TestAPatchThatDoesNotFitIsRefused(t *testing.T) {
	half := big.NewRat(1, 2)
	for want, patch := range map[string]network.Patch{
		"no edge 1 in":             network.SetWeights{Edge: 1},
		"no edge -1 in":            network.SplitEdge{Edge: -1, Node: "m", Share: half},
		`no node named "c"`:        network.AddEdge{From: "a", To: "c"},
		`already a node named "b"`: network.SplitEdge{Node: "b", Share: half},
		"between 0 and 1":          network.SplitEdge{Node: "m", Share: big.NewRat(1, 1)},
	} {
		_, err := street(t).Patch(t.Context(), network.SetWeights{}, patch)
		if err == nil || !strings.HasPrefix(err.Error(), "change 2: ") || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v gives %v", patch, err)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := street(t).Patch(ctx, network.SetWeights{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestAPatchedNetworkAnswersAsOneBuiltWithTheSameEdits(t *testing.T) {
	const nodes = 6
	random := rand.New(rand.NewPCG(1, 2))
	weight := func() solver.Weight { return solver.Int(random.Uint64N(9)) }
	edge := func() solver.Edge {
		return solver.Edge{From: random.IntN(nodes), To: random.IntN(nodes), W0: weight(), W1: weight(), TwoWay: random.IntN(3) == 0}
	}
	build := func(edges []solver.Edge) *network.Network {
		var b network.Builder
		for node := range nodes {
			b.Node(strconv.Itoa(node))
		}
		for _, e := range edges {
			b.Add(e)
		}
		return must(b.Build(t.Context()))
	}
	lines := func(n *network.Network) (lines []solver.Line) {
		for _, s := range must(solver.Solve(t.Context(), n.Graph, "0", "1")).Segments {
			lines = append(lines, s.Line)
		}
		return lines
	}
	for range 300 {
		edges := []solver.Edge{edge(), edge(), edge(), edge(), edge(), edge(), edge(), edge()}
		n := build(edges)
		for range 3 {
			e, i, w := edge(), random.IntN(len(edges)), weight()
			edges = append(slices.Clone(edges), e)
			edges[i].W1 = w
			n = must(n.Patch(t.Context(), network.SetWeights{Edge: i, W1: &w},
				network.AddEdge{From: strconv.Itoa(e.From), To: strconv.Itoa(e.To), W0: e.W0, W1: e.W1, TwoWay: e.TwoWay}))
		}
		want := build(edges)
		if describe(n) != describe(want) {
			t.Fatalf("got %s, want %s", describe(n), describe(want))
		}
		for i := range 3 {
			split := network.SplitEdge{Edge: random.IntN(n.Graph.NumEdges()), Node: fmt.Sprint("m", i), Share: big.NewRat(1+random.Int64N(6), 7)}
			n = must(n.Patch(t.Context(), split))
		}
		if got := fmt.Sprint(lines(n)); got != fmt.Sprint(lines(want)) {
			t.Fatalf("after splits, the routes of %s cost %s", describe(want), got)
		}
	}
}
