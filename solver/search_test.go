package solver_test

import (
	"context"
	"errors"
	"math/big"
	"math/rand/v2"
	"runtime"
	"slices"
	"strconv"
	"sync"
	"testing"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/fuse"
)

// grid joins side × side nodes to their neighbours, each way separately.
func grid(tb testing.TB, side int, draw family) *solver.Builder {
	tb.Helper()
	r, b := rand.New(rand.NewPCG(1, 0)), new(solver.Builder)
	join := func(u, v int) {
		b.Add(solver.Edge{From: u, To: v, W0: weight(tb, draw(r)), W1: weight(tb, draw(r))})
		b.Add(solver.Edge{From: v, To: u, W0: weight(tb, draw(r)), W1: weight(tb, draw(r))})
	}
	for node := range side * side {
		b.Node(strconv.Itoa(node))
		if node%side > 0 {
			join(node-1, node)
		}
		if node >= side {
			join(node-side, node)
		}
	}
	return b
}

// bothWays solves from the first node to the last, checks that the algorithms
// agree, and returns how many nodes each settled.
func bothWays(t *testing.T, g *solver.Graph) (corridor, paper int) {
	t.Helper()
	search := solver.NewSearch(g)
	got := describe(envelope(t, search, solver.Corridor, 0, g.NumNodes()-1))
	corridor = search.Settled()
	if want := describe(envelope(t, search, solver.Paper, 0, g.NumNodes()-1)); got != want {
		t.Errorf("the corridor search gives\n%swant:\n%s", got, want)
	}
	return corridor, search.Settled()
}

func TestCorridorMatchesPaperOnGrids(t *testing.T) {
	for name, draw := range families {
		t.Run(name, func(t *testing.T) { bothWays(t, build(t, grid(t, 14, draw))) })
	}
}

func TestCorridorSettlesFewNodes(t *testing.T) {
	if corridor, paper := bothWays(t, build(t, grid(t, 60, families["integers"]))); 6*corridor > paper {
		t.Errorf("the corridor search settled %d nodes, and Algorithm 1 %d", corridor, paper)
	}
}

func TestEqualWeightsAreDecidedOnce(t *testing.T) {
	for _, w := range []string{"1", "5000000", "0.33333333333333331", "0.333333333333333333333333333331", "2/7"} {
		g := build(t, grid(t, 20, oneOf(w)))
		// Two sweeps and one exact search.
		if corridor, _ := bothWays(t, g); corridor > 3*g.NumNodes() {
			t.Errorf("with weights of %s it settled %d nodes of %d", w, corridor, g.NumNodes())
		}
	}
}

// Without the tilt, the exact search would settle most of the graph at the end
// where nearly all paths are free.
func TestTollsAreNotLeftToExactSearch(t *testing.T) {
	plain := build(t, grid(t, 40, families["integers"]))
	for which, sweeps := range [2]int{3, 4} {
		b := solver.NewBuilder(plain)
		for i := range plain.NumEdges() {
			e := plain.Edge(i)
			if i%47 != 0 {
				*[2]*solver.Weight{&e.W0, &e.W1}[which] = solver.Int(0)
			}
			b.Add(e)
		}
		if corridor, _ := bothWays(t, build(t, b)); corridor > sweeps*plain.NumNodes() {
			t.Errorf("with tolls as weight %d it settled %d nodes of %d", which, corridor, plain.NumNodes())
		}
	}
}

// Spokes of every magnitude keep a sweep's pile full for thousands of rounds,
// until it turns to its heap.
func TestCorridorMatchesPaperOnAHub(t *testing.T) {
	draw := families["of every magnitude"]
	for seed := range uint64(10) {
		r, b := rand.New(rand.NewPCG(seed, 0)), grid(t, 20, draw)
		for node := range 2000 {
			leaf := b.Node("leaf " + strconv.Itoa(node))
			b.Add(solver.Edge{From: 0, To: leaf, W0: weight(t, draw(r)), W1: weight(t, draw(r))})
			b.Add(solver.Edge{From: leaf, To: r.IntN(400), W0: weight(t, "1e27"), W1: weight(t, draw(r))})
		}
		b.Add(solver.Edge{From: r.IntN(400), To: b.Node("far"), W0: weight(t, "1e20"), W1: weight(t, "1e20")})
		bothWays(t, build(t, b))
	}
}

// tangents has k parallel edges, all on the envelope. Edge i gives way to the
// next at λ = (2i + 1) / 2k.
func tangents(tb testing.TB, k uint64) *solver.Graph {
	tb.Helper()
	var b solver.Builder
	for i := range k {
		b.Add(solver.Edge{From: b.Node("s"), To: b.Node("t"), W0: solver.Int(i * i), W1: solver.Int((k - i) * (k - i))})
	}
	return build(tb, &b)
}

func TestManySegmentsNeedNoRecursion(t *testing.T) {
	const k = 1500
	for name, algorithm := range algorithms {
		search, depths := solver.NewSearch(tangents(t, k)), []int{}
		search.Progress = func(float64) { depths = append(depths, runtime.Callers(0, make([]uintptr, 100))) }
		e := envelope(t, search, algorithm, 0, 1)
		if len(e.Segments) != k {
			t.Fatalf("%s found %d segments", name, len(e.Segments))
		}
		for i, s := range e.Segments[:k-1] {
			if s.Edges[0] != i || s.To.Cmp(big.NewRat(int64(2*i+1), 2*k)) != 0 {
				t.Fatalf("%s: segment %d takes edge %v up to %v", name, i, s.Edges, s.To)
			}
		}
		// Even balanced recursion would be ten calls deep. The handover to the tree takes six.
		if deeper := slices.Max(depths) - slices.Min(depths); deeper > 8 {
			t.Errorf("%s went %d calls deeper while it ran", name, deeper)
		}
	}
}

// cancelEverywhere cancels work at each of its looks at the context in turn.
func cancelEverywhere(t *testing.T, work func(context.Context) error, afterwards func()) {
	t.Helper()
	for looks := 0; ; looks++ {
		ctx := &fuse.Context{Context: t.Context(), Left: looks}
		err := work(ctx)
		if ctx.Left >= 0 {
			if err != nil || looks < 4 {
				t.Errorf("it ended with the error %v after %d looks at its context", err, looks)
			}
			return
		}
		if !errors.Is(err, context.Canceled) {
			t.Fatalf("cancelled at look %d, it returned %v", looks, err)
		}
		afterwards()
	}
}

func TestCancelledSearchCanBeUsedAgain(t *testing.T) {
	for algorithm, side := range map[solver.Algorithm]int{solver.Corridor: 60, solver.Paper: 25} {
		search := solver.NewSearch(build(t, grid(t, side, families["integers"])))
		want := describe(envelope(t, search, algorithm, 5*side+9, 1))
		cancelEverywhere(t, func(ctx context.Context) error {
			_, err := search.Envelope(ctx, 0, side*side-1)
			return err
		}, func() {
			if got := describe(envelope(t, search, algorithm, 5*side+9, 1)); got != want {
				t.Fatalf("after a cancelled query:\n%swant:\n%s", got, want)
			}
		})
	}
}

func TestProgressRisesToOne(t *testing.T) {
	for name, algorithm := range algorithms {
		search, reports := solver.NewSearch(tangents(t, 20)), []float64{}
		search.Progress = func(done float64) { reports = append(reports, done) }
		envelope(t, search, algorithm, 0, 1)
		if len(reports) < 20 || !slices.IsSorted(reports) || reports[0] > 0.25 || reports[len(reports)-1] != 1 {
			t.Errorf("%s reported %v", name, reports)
		}
	}
}

func TestSearchesShareAGraph(t *testing.T) {
	g := build(t, grid(t, 20, families["fractions"]))
	var answers [4]string
	var group sync.WaitGroup
	for i := range answers {
		group.Go(func() {
			e, _ := solver.Solve(t.Context(), g, "0", "399")
			answers[i] = describe(e)
		})
	}
	group.Wait()
	if answers[0] == "" || len(slices.Compact(answers[:])) != 1 {
		t.Errorf("got %q", answers)
	}
}

func TestBadQueriesAreErrors(t *testing.T) {
	g, ctx := trip(), t.Context()
	failure := func(_ solver.Envelope, err error) error { return err }
	unknown := solver.NewSearch(g)
	unknown.Algorithm = 7
	for want, err := range map[string]error{
		`source "Home": no such node`: failure(solver.Solve(ctx, g, "Home", "work")),
		`target "": no such node`:     failure(solver.Solve(ctx, g, "home", "")),
		"no such node: number -1":     failure(solver.NewSearch(g).Envelope(ctx, -1, 0)),
		"no such node: number 3":      failure(solver.NewSearch(g).Envelope(ctx, 0, 3)),
		"no graph to search":          failure(solver.Solve(ctx, nil, "home", "work")),
		"unknown algorithm 7":         failure(unknown.Envelope(ctx, 0, 1)),
	} {
		if err == nil || err.Error() != want {
			t.Errorf("got the error %v, want %s", err, want)
		}
	}
}
