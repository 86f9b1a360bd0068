package race

import (
	"context"
	"math/rand/v2"
	"time"

	"github.com/lerpath/lerpath/solver"
)

// FurtherQueries is how many queries [Plan.Weigh] makes after the first.
const FurtherQueries = 100

// Weigh reads the plan's text and solves it, then solves between random nodes,
// and notes how many bytes of memory the program has at each of the two points.
func (p Plan) Weigh(ctx context.Context, memory func() int) (Result, error) {
	start := time.Now()
	g, queries, err := p.course(ctx)
	if err != nil {
		return Result{}, err
	}
	r := newResult(p.Course, g)
	r.Reading = time.Since(start)

	random := rand.New(rand.NewPCG(Seed, 0))
	for range FurtherQueries {
		queries = append(queries, Query{random.IntN(r.Nodes), random.IntN(r.Nodes)})
	}
	search := solver.NewSearch(g)
	for i, q := range queries {
		e, err := search.Envelope(ctx, q.Source, q.Target)
		if err != nil {
			return Result{}, err
		}
		if i == 0 {
			r.First, r.MemorySolved = time.Since(start)-r.Reading, memory()
		}
		r.count(e)
	}
	r.MemoryLater = memory()
	return r, nil
}
