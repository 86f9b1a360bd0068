package solver_test

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/solver"
)

var algorithms = map[string]solver.Algorithm{"corridor": solver.Corridor, "paper": solver.Paper}

// A family draws the weights of one kind of awkward graph.
type family func(r *rand.Rand) string

func oneOf(weights ...string) family {
	return func(r *rand.Rand) string { return weights[r.IntN(len(weights))] }
}

var families = map[string]family{
	"ties":      oneOf("0", "1", "1", "2", "3"),
	"zeros":     oneOf("0", "0", "0", "0", "1"),
	"tolls":     oneOf("0", "0", "0", "0", "0", "2", "3.00000000000000001", "0.5"),
	"decimals":  oneOf("0.1", "0.2", "0.3", "0.7", "0", "inf"),
	"fractions": oneOf("1/3", "2/3", "1/7", "10/21", "1", "1/2", "100000000000000000000001/300000000000000000000000"),
	"integers":  func(r *rand.Rand) string { return strconv.Itoa(r.IntN(1000)) },
	"at the end of a word": func(r *rand.Rand) string {
		return strconv.FormatUint(^uint64(0)>>r.IntN(3)-r.Uint64N(4), 10)
	},
	"at the margin": func(r *rand.Rand) string { return strconv.Itoa((1+r.IntN(2))<<(22+r.IntN(4)) + r.IntN(5)) },
	"past the 20th digit": func(r *rand.Rand) string {
		return fmt.Sprintf("%d.%0*d", 1+r.IntN(2), 21+20*r.IntN(2), r.IntN(10))
	},
	"heavy tailed": func(r *rand.Rand) string { return fmt.Sprintf("%de%d", 1+r.IntN(99), r.IntN(13)-6) },
	"at the ends of float32": func(r *rand.Rand) string {
		return fmt.Sprintf("%de%s", 1+r.IntN(9), oneOf("-45", "-38", "-31", "-30", "0", "0", "29", "30", "38")(r))
	},
	"of every magnitude": func(r *rand.Rand) string { return fmt.Sprintf("%de%d", 1+r.IntN(9), r.IntN(56)-28) },
	"a tiny GCD":         oneOf("0.3", "0.6", "0.9", "3e3", "3/7", "0.3000000000000000000000003"),
	"beyond float64": func(r *rand.Rand) string {
		return fmt.Sprintf("%de%s", r.IntN(6), oneOf("-1000", "-324", "-310", "0", "308", "1000")(r))
	},
}

func weight(tb testing.TB, text string) solver.Weight {
	tb.Helper()
	w, err := solver.ParseWeight(text)
	if err != nil {
		tb.Fatal(err)
	}
	return w
}

func build(tb testing.TB, b *solver.Builder) *solver.Graph {
	tb.Helper()
	g, err := b.Build(tb.Context())
	if err != nil {
		tb.Fatal(err)
	}
	return g
}

// randomGraph joins nodes whose numbers differ by at most reach, so that a small
// reach gives long paths. It has loops, parallel and two-way edges, and zones.
func randomGraph(tb testing.TB, r *rand.Rand, draw family, nodes, edges, reach int) *solver.Graph {
	tb.Helper()
	var b solver.Builder
	for i := range nodes {
		if node := b.Node(strconv.Itoa(i)); r.IntN(10) == 0 {
			b.Zone(node)
		}
	}
	for range edges {
		from := r.IntN(nodes)
		to := min(max(from+r.IntN(2*reach+1)-reach, 0), nodes-1)
		b.Add(solver.Edge{From: from, To: to, W0: weight(tb, draw(r)), W1: weight(tb, draw(r)), TwoWay: r.IntN(3) == 0})
	}
	return build(tb, &b)
}

func describe(e solver.Envelope) string {
	var text strings.Builder
	for _, s := range e.Segments {
		fmt.Fprintln(&text, s.From, s.To, s.Cost0, s.Cost1, s.Nodes, s.Edges)
	}
	return text.String()
}

func envelope(tb testing.TB, s *solver.Search, algorithm solver.Algorithm, source, target int) solver.Envelope {
	tb.Helper()
	s.Algorithm = algorithm
	e, err := s.Envelope(tb.Context(), source, target)
	if err != nil {
		tb.Fatal(err)
	}
	return e
}

func eachFamily(t *testing.T, seeds uint64, check func(t *testing.T, r *rand.Rand, draw family) (segments int)) {
	t.Helper()
	for name, draw := range families {
		t.Run(name, func(t *testing.T) {
			most := 0
			for seed := range seeds {
				most = max(most, check(t, rand.New(rand.NewPCG(seed, 0)), draw))
				if t.Failed() {
					t.Fatalf("with seed %d", seed)
				}
			}
			if most < 2 {
				t.Error("no graph had a breakpoint")
			}
		})
	}
}

func TestAlgorithmsMatchBruteForce(t *testing.T) {
	eachFamily(t, 150, func(t *testing.T, r *rand.Rand, draw family) (segments int) {
		t.Helper()
		nodes := 2 + r.IntN(6)
		g := randomGraph(t, r, draw, nodes, nodes+r.IntN(12), 3)
		search := solver.NewSearch(g)
		for range 3 {
			source, target := r.IntN(nodes), r.IntN(nodes)
			want := bruteForce(g, source, target)
			for name, algorithm := range algorithms {
				if got := describe(envelope(t, search, algorithm, source, target)); got != describe(want) {
					t.Errorf("%s from %d to %d:\n%swant:\n%s", name, source, target, got, describe(want))
				}
			}
			checkHandover(t, search, source, target, want)
			segments = max(segments, len(want.Segments))
		}
		return segments
	})
}

// checkHandover checks what the tree would answer if the envelope proved long.
func checkHandover(t *testing.T, s *solver.Search, source, target int, want solver.Envelope) {
	t.Helper()
	if len(want.Segments) == 0 {
		return
	}
	if got, err := s.EnvelopeByTree(t.Context(), source, target); err != nil || describe(got) != describe(want) {
		t.Errorf("the tree from %d to %d: %v\n%swant:\n%s", source, target, err, describe(got), describe(want))
	}
}

func TestCorridorMatchesPaper(t *testing.T) {
	eachFamily(t, 12, func(t *testing.T, r *rand.Rand, draw family) (segments int) {
		t.Helper()
		nodes := 30 + r.IntN(170)
		search := solver.NewSearch(randomGraph(t, r, draw, nodes, (3+r.IntN(3))*nodes, 4+r.IntN(20)))
		for range 2 {
			source, target := r.IntN(nodes), r.IntN(nodes)
			want := envelope(t, search, solver.Paper, source, target)
			if got := describe(envelope(t, search, solver.Corridor, source, target)); got != describe(want) {
				t.Errorf("from %d to %d:\n%swant:\n%s", source, target, got, describe(want))
			}
			segments = max(segments, len(want.Segments))
		}
		return segments
	})
}
