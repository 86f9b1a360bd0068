package race

import (
	"context"
	"time"

	"github.com/lerpath/lerpath/solver"
)

// A Stretch is the longest that some work went on without asking its context
// whether to stop. The page can do nothing else for that long.
type Stretch struct {
	During  string
	Longest time.Duration
}

// A stopwatch is a context that times the gaps between calls of Err.
type stopwatch struct {
	context.Context
	last    time.Time
	longest time.Duration
}

func (s *stopwatch) Err() error {
	now := time.Now()
	s.last, s.longest = now, max(s.longest, now.Sub(s.last))
	return s.Context.Err()
}

// stretches builds g again and solves the queries on a new Search with each
// algorithm. Of a few rounds it takes the best, since the operating system
// makes gaps too.
func stretches(ctx context.Context, g *solver.Graph, queries []Query) ([]Stretch, error) {
	b, err := reweighed(g, solver.Weight.String)
	if err != nil {
		return nil, err
	}
	solve := func(algorithm solver.Algorithm) func(context.Context) error {
		return func(ctx context.Context) error {
			search := kept(g, algorithm)()
			for _, q := range queries {
				if _, err := search.Envelope(ctx, q.Source, q.Target); err != nil {
					return err
				}
			}
			return nil
		}
	}
	var all []Stretch
	for _, work := range []struct {
		name string
		do   func(context.Context) error
	}{
		{"building", func(ctx context.Context) error { _, err := b.Build(ctx); return err }},
		{"corridor", solve(solver.Corridor)},
		{"paper", solve(solver.Paper)},
	} {
		const rounds = 3
		best := time.Hour
		for range rounds {
			watch := stopwatch{Context: ctx, last: time.Now()}
			if err := work.do(&watch); err != nil {
				return nil, err
			}
			best = min(best, max(watch.longest, time.Since(watch.last)))
		}
		all = append(all, Stretch{work.name, best})
	}
	return all, nil
}
