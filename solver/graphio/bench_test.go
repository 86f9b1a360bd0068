package graphio_test

import (
	"bytes"
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"runtime"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/graphio/internal/readtest"
	"github.com/lerpath/lerpath/solver/pause"
)

const smallEdges, largeEdges = 100_000, 1_000_000

// rounds is how often each thing is measured, to keep the least.
const rounds = 5

// spell writes a seeded, road-like graph: four edges a node, each to a node
// nearby. The layout's verbs are the row's number, from, to, w0 and w1.
func spell(edges int, head, layout, tail string) string {
	random := rand.New(rand.NewPCG(1, 2))
	var text strings.Builder
	text.WriteString(strings.ReplaceAll(head, "EDGES", strconv.Itoa(edges)))
	for i := range edges {
		from := 1 + i/4
		fmt.Fprintf(&text, layout, i+2, from, 1+(from+random.IntN(200))%(edges/4), 1+random.IntN(5000), float64(random.IntN(10000))/100)
	}
	return text.String() + tail
}

func spellMatrix(edges int, seed uint64) string {
	random, side := rand.New(rand.NewPCG(seed, 2)), int(math.Round(math.Sqrt(float64(edges))))
	var text strings.Builder
	for i := range side {
		cells := make([]string, side)
		for j := range cells {
			cells[j] = strconv.Itoa(1 + random.IntN(5000))
		}
		cells[i] = "0"
		text.WriteString(strings.Join(cells, ",") + "\n")
	}
	return text.String()
}

type fileMaker func(tb testing.TB, edges int) []graphio.File

func spelt(head, layout, tail string) fileMaker {
	return func(_ testing.TB, edges int) []graphio.File { return readtest.Pasted(spell(edges, head, layout, tail)) }
}

var (
	makeText = spelt("", "%[2]d %d %d %.2f\n", "")
	makeCSV  = spelt("from,to,length,time\n", "%[2]d,%d,%d,%.2f\n", "")
)

var largeFormats = []struct {
	name string
	make fileMaker
}{
	{"text", makeText},
	{"csv", makeCSV},
	{"csv.gz", func(tb testing.TB, edges int) []graphio.File {
		return readtest.Pasted(gzipped(tb, string(makeCSV(tb, edges)[0].Data)))
	}},
	{"german-csv", func(_ testing.TB, edges int) []graphio.File {
		return readtest.Pasted(strings.ReplaceAll(spell(edges, "Von;Nach;Dauer;Preis\r\n", "H\xf6he %[2]d;H\xf6he %d;%d;%.2f \x80\r\n", ""), ".", ","))
	}},
	{"xlsx", func(tb testing.TB, edges int) []graphio.File {
		const row = `<row r="%[1]d"><c r="A%[1]d"><v>%[2]d</v></c><c r="B%[1]d"><v>%[3]d</v></c><c r="C%[1]d"><v>%[4]d</v></c><c r="D%[1]d"><v>%[5]g</v></c></row>`
		return []graphio.File{readtest.Workbook(tb, "", spell(edges, "", row, ""))}
	}},
	{"matrices", func(_ testing.TB, edges int) []graphio.File {
		return readtest.Pasted(spellMatrix(edges, 0), spellMatrix(edges, 1))
	}},
	{"graphml", spelt(`<graphml><key id="a" for="edge" attr.name="length"/><key id="b" for="edge" attr.name="time"/><graph edgedefault="directed">`,
		"<edge source=\"%[2]d\" target=\"%d\">\n  <data key=\"a\">%d</data>\n  <data key=\"b\">%.2f</data>\n</edge>\n", "</graph></graphml>")},
	{"json", spelt(`{"links": [`, `{"source": %[2]d, "target": %d, "length": %d, "time": %.2f}, `, `{"source": 1, "target": 2, "length": 1, "time": 1}]}`)},
	{"networkx", spelt("", "%[2]d %d {'length': %d, 'time': %.2f}\n", "")},
	{"dot", spelt("digraph {\n", "%[2]d -> %d [length=%d, time=%.2f];\n", "}")},
	{"gml", spelt("graph [\n", "edge [ source %[2]d target %d length %d time %.2f ]\n", "]")},
	{"gexf", spelt("<gexf><graph><edges>", `<edge source="%[2]d" target="%d" weight="%d"><attvalues><attvalue for="time" value="%.2f"/></attvalues></edge>`, "</edges></graph></gexf>")},
	{"pajek", spelt("*Vertices 0\n*Arcs\n", "%[2]d %d %d %.2f\n", "")},
	{"rcsp", spelt("2 EDGES 1\n0\n9\n0\n0\n", "%[2]d %d %d %.2f\n", "")},
	{"adjacency", spelt("{", `"%[2]d": {"%d": [%d, %.2f]}, `, "}")},
	{"dimacs", func(_ testing.TB, edges int) []graphio.File {
		return readtest.Pasted(spell(edges, "p sp 0 EDGES\n", "a %[2]d %d %d\n", ""), spell(edges, "p sp 0 EDGES\n", "a %[2]d %d %.2[5]f\n", ""))
	}},
	{"sp-min", spelt("sp min 0 EDGES\n1 1\n2 -1\n", "%[2]d %d %d %.2f\n", "")},
	{"tntp", spelt("<NUMBER OF LINKS> EDGES\n<FIRST THRU NODE> 9\n<END OF METADATA>\n", "\t%[2]d\t%d\t900\t%d\t%.2f\t0.15\t4\t0\t0\t1\t;\n", "")},
}

// A cost is the least time and allocation that some work has taken. The least,
// because other programs only ever add to it.
type cost struct{ seconds, bytes float64 }

func (c *cost) measure(work func()) {
	var before, after runtime.MemStats
	// Every reading starts on fresh pages, as a user's does. Otherwise a small one
	// would reuse the last one's, and only a large one would pay to fault them in.
	debug.FreeOSMemory()
	runtime.ReadMemStats(&before)
	start := clock()
	work()
	seconds := (clock() - start).Seconds()
	runtime.ReadMemStats(&after)
	if c.seconds == 0 || seconds < c.seconds {
		*c = cost{seconds, float64(after.TotalAlloc - before.TotalAlloc)}
	}
}

// BenchmarkRead times Open and Read, up to a graph that is ready to search, at
// two sizes ten times apart.
func BenchmarkRead(b *testing.B) {
	for _, format := range largeFormats {
		b.Run(format.name, func(b *testing.B) {
			smallFiles, largeFiles := format.make(b, smallEdges), format.make(b, largeEdges)
			var small, large cost
			for b.Loop() {
				for range rounds {
					small.measure(func() { readtest.Read(b, smallFiles...) })
					large.measure(func() { readtest.Read(b, largeFiles...) })
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(small.seconds*1e3, "ms/100k-edges")
			b.ReportMetric(large.seconds*1e3, "ms/1M-edges")
			b.ReportMetric(large.seconds/small.seconds, "x-time")
			b.ReportMetric(large.bytes/small.bytes, "x-memory")
			b.ReportMetric(large.bytes/largeEdges, "B/edge")
		})
	}
}

// BenchmarkFormula compares reweighing a million edges by a formula with reading them
// from CSV, which is among the fastest formats.
func BenchmarkFormula(b *testing.B) {
	files := makeCSV(b, largeEdges)
	n := readtest.Read(b, files...)
	for _, formula := range []struct{ name, text string }{
		{"sum", "length + 2 * time"},
		{"quotient", "time / length * 60"},
		{"condition", "if(length > 2500, time * 1.5, time)"},
	} {
		b.Run(formula.name, func(b *testing.B) {
			o := n.Options()
			o.Formulas[1] = formula.text
			var reading, reweighing cost
			for b.Loop() {
				for range rounds {
					reading.measure(func() { readtest.Read(b, files...) })
					reweighing.measure(func() {
						if _, _, err := n.Reweigh(b.Context(), o); err != nil {
							b.Fatal(err)
						}
					})
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(reweighing.seconds*1e3, "ms")
			b.ReportMetric(reading.seconds*1e3, "ms-reading")
			b.ReportMetric(reweighing.seconds/reading.seconds, "x-reading")
			b.ReportMetric(reweighing.bytes/largeEdges, "B/edge")
		})
	}
}

// BenchmarkAgainstEncodingCSV compares with the reader that anyone would write
// first, which is inexact and builds no graph.
func BenchmarkAgainstEncodingCSV(b *testing.B) {
	for name, list := range map[string]struct {
		make  fileMaker
		comma rune
	}{"text": {makeText, ' '}, "csv": {makeCSV, ','}} {
		b.Run(name, func(b *testing.B) {
			files := list.make(b, largeEdges)
			var ours, theirs cost
			for b.Loop() {
				for range rounds {
					ours.measure(func() { readtest.Read(b, files...) })
					theirs.measure(func() { readPlainly(b, files[0].Data, list.comma) })
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(ours.seconds*1e3, "ms")
			b.ReportMetric(theirs.seconds*1e3, "ms-encoding/csv")
			b.ReportMetric(theirs.seconds/ours.seconds, "x-faster")
		})
	}
}

func readPlainly(tb testing.TB, data []byte, comma rune) {
	type edge struct {
		from, to int
		w0, w1   float64
	}
	var edges []edge
	nodes := map[string]int{}
	node := func(name string) int {
		number, known := nodes[name]
		if !known {
			number = len(nodes)
			nodes[name] = number
		}
		return number
	}
	r := csv.NewReader(bytes.NewReader(data))
	r.Comma, r.ReuseRecord = comma, true
	for {
		cells, err := r.Read()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			tb.Fatal(err)
		}
		w0, err0 := strconv.ParseFloat(cells[2], 64)
		w1, err1 := strconv.ParseFloat(cells[3], 64)
		if err0 == nil && err1 == nil {
			edges = append(edges, edge{node(cells[0]), node(cells[1]), w0, w1})
		}
	}
	if len(edges) != largeEdges {
		tb.Fatalf("read %d edges", len(edges))
	}
}

// BenchmarkLongestGap finds how long the page would go without answering.
// Every reading polls at the same places, so each gap counts at its fastest.
func BenchmarkLongestGap(b *testing.B) {
	for _, format := range largeFormats {
		b.Run(format.name, func(b *testing.B) {
			files := format.make(b, largeEdges)
			var fastest []time.Duration
			for b.Loop() {
				fastest = fastestGaps(b, rounds, files)
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(slices.Max(fastest).Seconds()*1e3, "ms")
		})
	}
}

func fastestGaps(tb testing.TB, rounds int, files []graphio.File) []time.Duration {
	return timeGaps(tb, rounds, func(ctx context.Context) error {
		in, err := graphio.Open(ctx, files...)
		if err == nil {
			_, _, err = in.Read(ctx, in.Guess)
		}
		return err
	})
}

// timeGaps does work several times, and returns each gap between its pauses at its shortest.
func timeGaps(tb testing.TB, rounds int, work func(context.Context) error) (fastest []time.Duration) {
	for range rounds {
		var gaps []time.Duration
		last := clock()
		lap := func() {
			now := clock()
			gaps, last = append(gaps, now-last), now
		}
		if err := work(pause.With(tb.Context(), lap)); err != nil {
			tb.Fatal(err)
		}
		lap()
		for i := range fastest {
			gaps[i] = min(gaps[i], fastest[i])
		}
		fastest = gaps
	}
	return fastest
}
