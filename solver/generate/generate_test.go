package generate_test

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"testing"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/generate"
	"github.com/lerpath/lerpath/solver/network"
)

type generator func(ctx context.Context, size int, seed uint64) (*network.Network, error)

func random(ctx context.Context, nodes int, seed uint64) (*network.Network, error) {
	return generate.Random(ctx, nodes, 3*nodes, seed)
}

var generators = map[string]generator{
	"grid": generate.Grid, "opposed": generate.OpposedGrid, "random": random, "city": generate.City,
}

// fingerprint does not go through graph text, whose layout may change.
func fingerprint(n *network.Network) string {
	h := sha256.New()
	_, _ = fmt.Fprintln(h, n.Source, n.Target, n.Weights)
	for node, p := range n.Positions {
		_, _ = fmt.Fprintln(h, n.Graph.Name(node), p.X, p.Y)
	}
	for i := range n.Graph.NumEdges() {
		e := n.Graph.Edge(i)
		_, _ = fmt.Fprintln(h, e.From, e.To, e.W0.Rat(), e.W1.Rat(), e.TwoWay)
	}
	return fmt.Sprintf("%d nodes, %d edges, %.8x", n.Graph.NumNodes(), n.Graph.NumEdges(), h.Sum(nil))
}

// Links hold recipes. If this test fails, undo the change: to improve on a
// generator, add another.
func TestOutputIsFrozen(t *testing.T) {
	for _, c := range []struct {
		name string
		size int
		seed uint64
		want string
	}{
		{"grid", 30, 1, "900 nodes, 3480 edges, 3a21c6d2ce67ad26"},
		{"opposed", 30, 2, "900 nodes, 3480 edges, 078b3551adea08c2"},
		{"random", 12, 3, "12 nodes, 36 edges, 77c62ad89e3660de"},
		{"random", 500, 1 << 63, "500 nodes, 1500 edges, 8d44bda4fb377aa2"},
		{"city", 16, 4, "217 nodes, 572 edges, a425af164ee4b6b3"},
		{"city", 240, 1, "60606 nodes, 189686 edges, 2e152271716613c2"},
	} {
		n, err := generators[c.name](t.Context(), c.size, c.seed)
		if err != nil {
			t.Fatal(err)
		}
		if got := fingerprint(n); got != c.want {
			t.Errorf("%s of size %d: got %s, want %s", c.name, c.size, got, c.want)
		}
	}
}

func TestSourceReachesTarget(t *testing.T) {
	for name, generator := range generators {
		for seed := range uint64(40) {
			n, err := generator(t.Context(), 16+int(seed), seed)
			if err != nil {
				t.Fatal(err)
			}
			e, err := solver.Solve(t.Context(), n.Graph, n.Source, n.Target)
			if err != nil || len(e.Segments) == 0 || n.Source == n.Target {
				t.Errorf("%s, seed %d: %d segments from %s to %s, error %v", name, seed, len(e.Segments), n.Source, n.Target, err)
			}
			if len(n.Positions) != n.Graph.NumNodes() {
				t.Errorf("%s, seed %d: %d positions for %d nodes", name, seed, len(n.Positions), n.Graph.NumNodes())
			}
		}
	}
}

func TestRandomHasTheSizeAskedFor(t *testing.T) {
	for _, size := range [][2]int{{2, 1}, {3, 3}, {12, 11}, {12, 66}, {50, 150}} {
		n, err := generate.Random(t.Context(), size[0], size[1], 1)
		if err != nil {
			t.Fatal(err)
		}
		if got := [2]int{n.Graph.NumNodes(), n.Graph.NumEdges()}; got != size {
			t.Errorf("got %v nodes and edges, want %v", got, size)
		}
	}
	for _, size := range [][2]int{{12, 10}, {12, 67}} {
		if _, err := generate.Random(t.Context(), size[0], size[1], 1); err == nil {
			t.Errorf("%v nodes and edges were accepted", size)
		}
	}
}

func TestRefusals(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for name, generator := range generators {
		for _, size := range []int{-1, 1, generate.MaxSide + 1} {
			if _, err := generator(t.Context(), size, 1); err == nil {
				t.Errorf("%s accepted the size %d", name, size)
			}
		}
		if _, err := generator(cancelled, 20, 1); !errors.Is(err, context.Canceled) {
			t.Errorf("%s, cancelled: got %v", name, err)
		}
	}
}
