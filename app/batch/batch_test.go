package batch_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/lerpath/lerpath/app/batch"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/generate"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
)

func randomNetwork(t *testing.T) *network.Network {
	t.Helper()
	n, err := generate.Random(t.Context(), 60, 150, 1)
	if err != nil {
		t.Fatal(err)
	}
	return n
}

// block lists the pairs of the first so many sources and targets, by source.
func block(sources, targets int) (pairs [][2]int) {
	for i := range sources * targets {
		pairs = append(pairs, [2]int{i / targets, i % targets})
	}
	return pairs
}

func turned(pairs [][2]int) (back [][2]int) {
	for _, p := range pairs {
		back = append(back, [2]int{p[1], p[0]})
	}
	return back
}

func queriesOf(n *network.Network, pairs [][2]int) batch.Queries {
	return func(visit func(batch.Query) error) error {
		for _, p := range pairs {
			if err := visit(batch.Query{Pair: graphio.Pair{Source: n.Graph.Name(p[0]), Target: n.Graph.Name(p[1])}, From: p[0], To: p[1]}); err != nil {
				return err
			}
		}
		return nil
	}
}

// oneByOne returns the JSON of a single query for each pair.
func oneByOne(t *testing.T, n *network.Network, pairs [][2]int) string {
	t.Helper()
	var out bytes.Buffer
	search, ends := solver.NewSearch(n.Graph), *n
	for _, p := range pairs {
		ends.Source, ends.Target = n.Graph.Name(p[0]), n.Graph.Name(p[1])
		e, err := search.Envelope(t.Context(), p[0], p[1])
		if err != nil || graphio.WriteResultJSON(&out, &ends, e) != nil {
			t.Fatal(err)
		}
	}
	return out.String()
}

var withPaths = graphio.BatchFormat{JSON: true, Paths: true}

func TestABatchIsItsSingleQueriesInOrder(t *testing.T) {
	n, shuffled := randomNetwork(t), block(12, 40)
	rand.New(rand.NewPCG(1, 0)).Shuffle(len(shuffled), func(i, j int) { shuffled[i], shuffled[j] = shuffled[j], shuffled[i] })
	for name, c := range map[string]struct {
		pairs           [][2]int
		trees, searches int // with room for all trees
	}{
		"none":                 {},
		"no end shared":        {pairs: [][2]int{{0, 1}, {1, 2}, {2, 2}}, searches: 3},
		"too few for a tree":   {pairs: block(2, 2), searches: 4},
		"by source":            {pairs: block(12, 40), trees: 12},
		"by target":            {pairs: turned(block(12, 40)), trees: 12},
		"by the wrong end":     {pairs: block(60, 3), trees: 3},
		"in no order":          {pairs: shuffled, trees: 12},
		"a tree and two pairs": {pairs: slices.Concat([][2]int{{50, 51}}, block(1, 40), [][2]int{{52, 53}}), trees: 1, searches: 2},
	} {
		want := oneByOne(t, n, c.pairs)
		for _, b := range []batch.Batch{{Jobs: 3}, {Jobs: 1, TreeMemory: 1}} {
			var out bytes.Buffer
			done := 0
			b.Network, b.Format, b.Progress = n, withPaths, func(now, all int) { done = now + len(c.pairs) - all }
			stats, err := b.Run(t.Context(), &out, queriesOf(n, c.pairs))
			if err != nil || out.String() != want || stats.Pairs != len(c.pairs) || done != len(c.pairs) {
				t.Errorf("%s, with %d jobs: the output differs, with %+v and the error %v", name, b.Jobs, stats, err)
			}
			if b.TreeMemory == 0 && (stats.Trees != c.trees || stats.Searches != c.searches) {
				t.Errorf("%s: got %+v, want %d trees and %d searches", name, stats, c.trees, c.searches)
			}
			if b.TreeMemory > 0 && (name == "by source" || name == "by target") && stats.Searches > 0 {
				t.Errorf("%s: a sorted table needs room for one tree, but got %+v", name, stats)
			}
		}
	}
}

func TestATreeIsWrittenAlikeOnOneCoreAndOnMany(t *testing.T) {
	n, pairs := randomNetwork(t), turned(block(1, 60))
	tree, err := solver.NewSearch(n.Graph).TreeTo(t.Context(), 0)
	if err != nil {
		t.Fatal(err)
	}
	var one, many bytes.Buffer
	_, err = batch.Batch{Network: n, Format: withPaths}.RunTree(t.Context(), &many, tree)
	if err = errors.Join(err, withPaths.WriteTree(t.Context(), &one, n, tree)); err != nil || one.String() != oneByOne(t, n, pairs) || many.String() != one.String() {
		t.Errorf("got the error %v, and\n%s\nagainst\n%s", err, &one, &many)
	}
}

type writerFunc func([]byte) (int, error)

func (f writerFunc) Write(data []byte) (int, error) { return f(data) }

func TestABatchStopsReadingWhenItsOutputFails(t *testing.T) {
	n, read := randomNetwork(t), 0
	pairs := slices.Repeat(block(2, 50), 300)
	counted := func(visit func(batch.Query) error) error {
		return queriesOf(n, pairs)(func(q batch.Query) error { read++; return visit(q) })
	}
	full := writerFunc(func(data []byte) (int, error) {
		if len(data) > 0 {
			return 0, io.ErrShortWrite
		}
		return 0, nil
	})
	_, err := batch.Batch{Network: n, Format: withPaths, Jobs: 2}.Run(t.Context(), full, counted)
	if ahead := read - len(pairs); !errors.Is(err, io.ErrShortWrite) || ahead > 1000 {
		t.Errorf("it read %d pairs ahead, and ended with the error %v", ahead, err)
	}
}

func TestABatchCanBeCancelled(t *testing.T) {
	n := randomNetwork(t)
	ctx, cancel := context.WithCancel(t.Context())
	b := batch.Batch{Network: n, Format: withPaths, Jobs: 2, Progress: func(int, int) { cancel() }}
	if stats, err := b.Run(ctx, io.Discard, queriesOf(n, block(60, 60))); !errors.Is(err, context.Canceled) || stats.Pairs > 1000 {
		t.Errorf("got %+v and the error %v", stats, err)
	}
}
