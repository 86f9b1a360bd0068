package graphio_test

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/graphio/internal/readtest"
)

func readMinutes(t *testing.T, table string) (*graphio.Network, graphio.Report) {
	t.Helper()
	in := readtest.Open(t, readtest.Pasted("from,to,length,speed,toll\n"+table)...)
	n, report, err := in.Read(t.Context(), graphio.Options{From: 0, To: 1, W1: 4, Formulas: [2]string{"length / speed * 60"}})
	if err != nil {
		t.Fatal(err)
	}
	return n, report
}

func TestThreeThirdsTakeAsLongAsTheWhole(t *testing.T) {
	n, report := readMinutes(t, "s,t,30,90,5\ns,a,10,90,0\na,b,10,90,0\nb,t,10,90,0\n")
	n.Source, n.Target = "s", "t"
	segments := readtest.Solve(t, n).Segments
	if len(segments) != 1 || segments[0].Cost0.RatString() != "20" || segments[0].Cost1.Sign() != 0 || len(report.Notes) > 0 {
		t.Errorf("the routes are %v, with the notes %q", segments, report.Notes)
	}
	route, fits, err := solver.NewSearch(n.Graph).Within(t.Context(), 0, 1, solver.Budget{Weight: 0, Max: big.NewRat(20, 1)})
	if err != nil || !fits || route.Cost1.Sign() != 0 {
		t.Errorf("20 minutes buy %v, %t, %v", route, fits, err)
	}
}

func TestOnlyManyDenominatorsOnManyEdgesAreRounded(t *testing.T) {
	for _, c := range []struct {
		name    string
		edges   int
		speed   func(edge int) int
		rounded bool
	}{
		{"speed limits", 5000, func(edge int) int { return 5 + 5*(edge%26) }, false},
		{"a few measured speeds", 60, func(edge int) int { return 101 + 2*edge }, false},
		{"the same on many edges", 5000, func(edge int) int { return 101 + 2*(edge%60) }, true},
		{"those only at the end", 5000, func(edge int) int { return 3 + 2*max(edge-4900, 0) }, true},
		{"a speed for each edge", 1000, func(edge int) int { return 1001 + edge }, true},
	} {
		var table strings.Builder
		for edge := range c.edges {
			fmt.Fprintf(&table, "n%d,n%d,%d.5,%d,%d\n", edge, edge+1, 100+edge, c.speed(edge), edge%7)
		}
		n, report := readMinutes(t, table.String())
		if said := strings.Contains(strings.Join(report.Notes, " "), "5 parts in 10¹⁵"); said != c.rounded {
			t.Errorf("%s: the notes are %q", c.name, report.Notes)
		}
		again, _, err := n.Reweigh(t.Context(), n.Options())
		if err != nil || again.Graph != n.Graph {
			t.Errorf("%s: reweighing gives other weights, or %v", c.name, err)
		}
		for edge := range c.edges {
			w := n.Graph.Edge(edge).W0
			off := new(big.Rat).Quo(w.Rat(), big.NewRat(int64(30*(201+2*edge)), int64(c.speed(edge))))
			off.Abs(off.Sub(off, big.NewRat(1, 1)))
			if c.rounded && (off.Cmp(big.NewRat(5, 1e15)) > 0 || strings.Contains(w.String(), "/")) || !c.rounded && off.Sign() != 0 {
				t.Fatalf("%s: edge %d weighs %v", c.name, edge, w)
			}
		}
	}
}
