package solver_test

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/fuse"
)

// addTangents joins two nodes by k parallel edges, as in tangents, but in random order.
func addTangents(b *solver.Builder, r *rand.Rand, from, to, k int, twoWay bool) {
	for _, i := range r.Perm(k) {
		b.Add(solver.Edge{From: from, To: to, W0: solver.Int(uint64(i * i)), W1: solver.Int(uint64((k - i) * (k - i))), TwoWay: twoWay})
	}
}

func TestParallelEdgesTakeLinearWork(t *testing.T) {
	for _, twoWay := range []bool{false, true} {
		looks := func(k int) int {
			var b solver.Builder
			addTangents(&b, rand.New(rand.NewPCG(1, 0)), b.Node("s"), b.Node("t"), k, twoWay)
			ctx := &fuse.Context{Context: t.Context(), Left: math.MaxInt}
			g := build(t, &b)
			e, err := solver.Solve(ctx, g, "s", "t")
			if err != nil || len(e.Segments) != k {
				t.Fatalf("got %d segments of %d, and the error %v", len(e.Segments), k, err)
			}
			for i, s := range e.Segments {
				if g.Edge(s.Edges[0]).W0 != solver.Int(uint64(i*i)) {
					t.Fatalf("segment %d takes the edges %v", i, s.Edges)
				}
			}
			return math.MaxInt - ctx.Left
		}
		if few, many := looks(2000), looks(8000); many > 5*few {
			t.Errorf("with two-way %t, four times the edges took %d looks at the context in place of %d", twoWay, many, few)
		}
	}
}

// Each of the k pivots moves all of a long side road, so the tree is the slower search.
func TestASlowTreeIsGivenUp(t *testing.T) {
	const k, road = 1500, 3000
	var b solver.Builder
	source, target, fork := b.Node("s"), b.Node("t"), b.Node("fork")
	addTangents(&b, rand.New(rand.NewPCG(1, 0)), source, fork, k, false)
	b.Add(solver.Edge{From: fork, To: target})
	for i, last := 0, fork; i < road; i++ {
		next := b.Node(strconv.Itoa(i))
		b.Add(solver.Edge{From: last, To: next, W0: solver.Int(k * k), W1: solver.Int(k * k)})
		last = next
	}
	search, reports := solver.NewSearch(build(t, &b)), []float64{}
	want := describe(envelope(t, search, solver.Paper, source, target))
	search.Progress = func(done float64) { reports = append(reports, done) }
	if got := describe(envelope(t, search, solver.Corridor, source, target)); got != want {
		t.Errorf("got:\n%swant:\n%s", got, want)
	}
	if settled := search.Settled(); settled > k*road/4 {
		t.Errorf("it settled %d nodes, and the whole tree has %d segments", settled, k*road)
	}
	if !slices.IsSorted(reports) || reports[len(reports)*9/10] == 1 {
		t.Errorf("progress fell, or reached 1 early: %v", reports)
	}
}

func TestHandoverReportsProgressAndCanBeCancelled(t *testing.T) {
	const k = 600
	search, reports := solver.NewSearch(tangents(t, k)), []float64{}
	search.Progress = func(done float64) { reports = append(reports, done) }
	want := describe(envelope(t, search, solver.Corridor, 0, 1))
	for i := 1; i < len(reports); i++ {
		if step := reports[i] - reports[i-1]; step < 0 || step > 0.1 {
			t.Fatalf("progress went from %v to %v", reports[i-1], reports[i])
		}
	}
	cancelEverywhere(t, func(ctx context.Context) error {
		_, err := search.Envelope(ctx, 0, 1)
		return err
	}, func() {
		if describe(envelope(t, search, solver.Corridor, 0, 1)) != want {
			t.Fatal("the answer differs after a cancelled query")
		}
	})
	if front, err := search.Front(t.Context(), 0, 1); err != nil || len(front.Routes) != k {
		t.Errorf("the front has %d routes, and the error is %v", len(front.Routes), err)
	}
}
