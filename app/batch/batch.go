// Package batch finds the envelopes of many pairs on all cores, and writes them in
// the order in which they were asked.
//
// One goroutine reads the pairs, decides for each between a tree and a single query, and
// cuts them into chunks. Each chunk and each tree then gets a goroutine, which waits for
// one of a few searches to work with. The caller's goroutine writes the chunks in order.
// Reading stays only so far ahead of writing, which bounds the memory.
package batch

import (
	"cmp"
	"context"
	"io"
	"math/big"
	"runtime"
	"sync"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
)

// A Query is a pair with the numbers of its two nodes.
type Query struct {
	graphio.Pair
	From, To int
}

// Queries calls visit with each query of a batch in order, and stops at its first error.
// It may be called more than once, and must give the same queries each time.
type Queries func(visit func(Query) error) error

// A Batch says how to answer queries on a network.
type Batch struct {
	Network *network.Network
	Format  graphio.BatchFormat
	// At, if not nil, keeps only the segment that holds this λ.
	At *big.Rat
	// Jobs is how many searches may run at once. If it is not positive, all cores work.
	Jobs int
	// TreeMemory is about how many bytes the trees may take. If it is not positive, it
	// is 512 MiB. However small it is, each job may have two trees.
	TreeMemory int64
	// Progress, if not nil, is told how many queries have been written.
	Progress func(done, all int)
}

// Stats says what a batch did.
type Stats struct {
	Pairs, Segments int
	Unreachable     int // the pairs with no path
	Trees, Searches int // the trees built, and the single queries
	Settled         int // see [solver.Search.Settled]
}

func (s *Stats) add(more Stats) {
	*s = Stats{
		s.Pairs + more.Pairs, s.Segments + more.Segments, s.Unreachable + more.Unreachable,
		s.Trees + more.Trees, s.Searches + more.Searches, s.Settled + more.Settled,
	}
}

// Run answers the queries and writes them to w. What it writes does not depend on Jobs or
// on TreeMemory. It goes through all the queries once before it writes anything.
func (b Batch) Run(ctx context.Context, w io.Writer, queries Queries) (Stats, error) {
	r := b.newRun(ctx)
	defer r.end()
	p, err := newPlanner(r, queries)
	if err != nil {
		return Stats{}, err
	}
	return r.write(w, p.pairs, func() error { return queries(p.plan) })
}

// RunTree writes to w the envelope of every node of a tree, in the order of the nodes.
func (b Batch) RunTree(ctx context.Context, w io.Writer, t *solver.Tree) (Stats, error) {
	r := b.newRun(ctx)
	defer r.end()
	g, shared := b.Network.Graph, &sharedTree{tree: t}
	return r.write(w, g.NumNodes(), func() error {
		for node := range g.NumNodes() {
			q := Query{From: t.Root(), To: node}
			if t.ToRoot() {
				q.From, q.To = q.To, q.From
			}
			q.Source, q.Target = g.Name(q.From), g.Name(q.To)
			if err := r.add(q, shared); err != nil {
				return err
			}
		}
		return nil
	})
}

// A run is a batch under way.
type run struct {
	Batch
	ctx      context.Context //nolint:containedctx // A run lives for one call.
	cancel   context.CancelFunc
	working  sync.WaitGroup
	searches chan *solver.Search // those not in use

	open   *chunk      // the one being filled
	chunks chan *chunk // those that wait to be written
}

// chunksAhead is how many chunks may wait for each job. It lets the next trees be built
// while one is read, and the jobs go on past a slow chunk.
const chunksAhead = 16

func (b Batch) newRun(ctx context.Context) *run {
	if b.Jobs <= 0 {
		b.Jobs = runtime.GOMAXPROCS(0)
	}
	r := &run{Batch: b, searches: make(chan *solver.Search, b.Jobs), open: new(chunk), chunks: make(chan *chunk, chunksAhead*b.Jobs)}
	r.ctx, r.cancel = context.WithCancel(ctx)
	for range b.Jobs {
		r.searches <- solver.NewSearch(b.Network.Graph)
	}
	return r
}

// end stops what is still under way, and waits for it.
func (r *run) end() {
	r.cancel()
	r.working.Wait()
}

// withSearch does some work as soon as a search is free.
func (r *run) withSearch(work func(*solver.Search)) {
	s := <-r.searches
	work(s)
	r.searches <- s
}

// write has fill add so many queries, and writes their chunks as they are done.
func (r *run) write(w io.Writer, pairs int, fill func() error) (stats Stats, err error) {
	if _, err := w.Write(r.Format.AppendHeader(nil, r.Network)); err != nil {
		return stats, err
	}
	var fillErr error
	r.working.Go(func() {
		if fillErr = fill(); fillErr == nil {
			fillErr = r.flush()
		}
		close(r.chunks)
	})
	for c := range r.chunks {
		if c.answered.Wait(); c.err != nil {
			return stats, c.err
		}
		if _, err := w.Write(c.text); err != nil {
			return stats, err
		}
		for _, t := range c.lastUses {
			stats.add(t.stats)
			t.release()
		}
		if stats.add(c.stats); r.Progress != nil {
			r.Progress(stats.Pairs, pairs)
		}
	}
	return stats, cmp.Or(fillErr, r.ctx.Err())
}
