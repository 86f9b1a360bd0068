package measure

import (
	"context"
	"slices"
	"time"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/pause"
)

// A Gap is the longest that some work went on without a pause. The page can do nothing else for that long.
type Gap struct {
	During  string
	Longest time.Duration
}

// A stopwatch times the gaps between pauses.
type stopwatch struct {
	last time.Time
	gaps []time.Duration
}

func (s *stopwatch) lap() {
	now := time.Now()
	s.last, s.gaps = now, append(s.gaps, now.Sub(s.last))
}

// longestGap does the same work three times, and takes each gap at its
// shortest, since other processes lengthen gaps at random.
func longestGap(ctx context.Context, work func(context.Context) error) (time.Duration, error) {
	var gaps []time.Duration
	for range 3 {
		watch := stopwatch{last: time.Now()}
		if err := work(pause.With(ctx, watch.lap)); err != nil {
			return 0, err
		}
		watch.lap()
		for i, earlier := range gaps {
			watch.gaps[i] = min(watch.gaps[i], earlier)
		}
		gaps = watch.gaps
	}
	return slices.Max(gaps), nil
}

// longestGaps builds g again and solves the queries on a new Search with each
// algorithm.
func longestGaps(ctx context.Context, g *solver.Graph, queries []Query) ([]Gap, error) {
	b, err := reweighed(g, solver.Weight.String)
	if err != nil {
		return nil, err
	}
	solve := func(algorithm solver.Algorithm) func(context.Context) error {
		return func(ctx context.Context) error {
			search := reusedSearch(g, algorithm)()
			for _, q := range queries {
				if _, err := search.Envelope(ctx, q.Source, q.Target); err != nil {
					return err
				}
			}
			return nil
		}
	}
	var all []Gap
	for _, work := range []struct {
		name string
		do   func(context.Context) error
	}{
		{"building", func(ctx context.Context) error { _, err := b.Build(ctx); return err }},
		{"corridor", solve(solver.Corridor)},
		{"paper", solve(solver.Paper)},
	} {
		longest, err := longestGap(ctx, work.do)
		if err != nil {
			return nil, err
		}
		all = append(all, Gap{work.name, longest})
	}
	return all, nil
}
