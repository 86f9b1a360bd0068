package graphio_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/graphio/internal/readtest"
)

func TestANameIsNeverTakenForAFormulaNorAFormulaForAName(t *testing.T) {
	in := readtest.Open(t, readtest.Pasted("from,to,length,length2,Speed (km/h),min,free_flow,a + b,third,toll,toll,rock and roll\na,b,3,100,20,7,9,11,1/3,5,6,13")...)
	for text, want := range map[string]string{
		"3": "3", " LENGTH ": "3", "free-flow": "9", "Free Flow": "9", "speed (mph)": "20", "speed km/h": "20", "a + b": "11", "hops": "1",
		"Rock and Roll": "13", "third": "1/3", "(third)": "1/3", "third * 1": "1/3", "`11` + hops": "7", "3.0": "3", "60": "60",
		"length*2": "6", "length - 2": "1", "length * (1 + min)": "24", "min(length, 2)": "2", "`a + b` / speed": "0.55",
		"length *":           "missing at the end",
		"length * (1 + tol)": `no column "tol"`,
		"min(length":         "never closed",
		"lnegth / 2":         "did you mean length?",
		"2 * sped":           "did you mean `Speed (km/h)`?",
		"altitude":           `choose from 1 "from"`,
		"toll":               "more than one",
	} {
		f, err := in.Formula(text)
		if err != nil {
			if _, ok := errors.AsType[*graphio.FormulaError](err); !ok || len(want) < 5 || !strings.Contains(err.Error(), want) {
				t.Errorf("%s: got %v, want %s", text, err, want)
			}
		} else if got, err := f.At(in.Preview[0]); err != nil || got.String() != want {
			t.Errorf("%s is %v, %v, want %s", text, got, err, want)
		}
	}
}

func TestAQuotedNameFindsItsColumn(t *testing.T) {
	for _, name := range append([]string{"and", "Not", "if", "a`b", "2nd", "höhe"}, awkwardNames...) {
		if name = strings.TrimSpace(name); slices.Contains([]string{"source", "hops"}, name) {
			continue
		}
		in := readtest.Open(t, readtest.Pasted(fmt.Sprintf(`<graphml><key id="k" for="edge" attr.name="%s"/><graph><edge source="s" target="t"><data key="k">2</data></edge></graph></graphml>`,
			strings.NewReplacer("&", "&amp;", `"`, "&quot;", "<", "&lt;").Replace(name)))...)
		f, err := in.Formula("2 * " + graphio.QuoteColumn(in.Columns[2].Name))
		if err != nil || !slices.Equal(f.Columns(), []int{2}) {
			t.Errorf("%q: %v", name, err)
		}
	}
}

func TestAFormulaReadsCellsAsWeightsAre(t *testing.T) {
	const table = "from;to;price;climb;time;km\na;b;1.234 €;-2,5;1h 30m;\nb;c;0,50 €;3;0:00:20;0"
	for text, want := range map[string]string{
		"price + climb":           "a b 1231.5 1; b c 3.5 1",
		"time * 3":                "a b 270 1; b c 1 1",
		`if(from == "a", inf, 2)`: "a b inf 1; b c 2 1",
		"climb * 2":               `line 2: in "climb * 2", the result -5 is negative`,
		"1 / (climb - 3) * -1":    `line 3: in "1 / (climb - 3) * -1", division by zero`,
		"km + 1":                  "line 2, column 6 (km): a cell is empty",
	} {
		in := readtest.Open(t, readtest.Pasted(table)...)
		n, _, err := in.Read(t.Context(), graphio.Options{From: 0, To: 1, Formulas: [2]string{text, "hops"}})
		if err != nil {
			if !strings.HasPrefix(err.Error(), want) {
				t.Errorf("got %v, want %s", err, want)
			}
			continue
		}
		if got := readtest.Brief(t, n); !strings.HasSuffix(got, "; "+want) || n.Weights != [2]string{text, "hops"} {
			t.Errorf("got %s, want %s", got, want)
		}
		f, err := n.Formula(text)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := f.At(n.Cells(0)); err != nil || got != n.Graph.Edge(0).W0 {
			t.Errorf("%s on %q is %v, %v", text, n.Cells(0), got, err)
		}
	}
}

// BenchmarkReweigh compares a formula over a million edges with reading them.
func BenchmarkReweigh(b *testing.B) {
	for name, c := range map[string]struct{ row, formula string }{
		"quotient":  {"%[2]d,%d,%d,%.2f\n", "length / (time + 1) * 60"},
		"condition": {"%[2]d,%d,%d,%.2f\n", "if(length > 2500, time * 1.5, time)"},
		"floats":    {"%[2]d,%d,%d.123456789012,%.2f3456789012345\n", "length / time * 60"},
	} {
		b.Run(name, func(b *testing.B) {
			files := readtest.Pasted(spell(largeEdges, "from,to,length,time\n", c.row, ""))
			var (
				read, reweigh cost
				n             *graphio.Network
			)
			for b.Loop() {
				for range rounds {
					read.measure(func() { n = readtest.Read(b, files...) })
					o := n.Options()
					o.Formulas[1] = c.formula
					reweigh.measure(func() {
						if _, _, err := n.Reweigh(b.Context(), o); err != nil {
							b.Fatal(err)
						}
					})
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(read.seconds*1e3, "ms-read")
			b.ReportMetric(reweigh.seconds*1e3, "ms-reweigh")
		})
	}
}
