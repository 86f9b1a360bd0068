package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"runtime"
	"strconv"
	"strings"
	"time"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
)

const frontUsage = `Usage: lerpath front FILE… --from A --to B [--max0 X | --max1 X] [flags]

Prints the Pareto front: one route for each pair of costs that no other path beats on
both. With a budget, it prints only the best route within it.

  --from NODE, --to NODE    the source and the target, unless the file names them;
                            on a map also LAT,LON or the name of a street
  --max1 X                  the least w0 among the routes whose w1 is at most X
  --max0 X                  the least w1 among the routes whose w0 is at most X
  --format table|json|csv   table by default; json and csv are exact
  --format gpx|geojson      the routes on a map; GPX has a track for each
  --max-memory SIZE         give up past this much memory, like 500MB; 1GB by default
  --jobs N                  how many cores to use; all by default
  --stats                   add a line of JSON with timings on standard error
` + inputUsage + `
Exits with 0 on success, 1 if no path reaches the target or fits the budget, and 2 on
bad input or past the limit on memory.

Example:
  lerpath front trip.csv --from Aarau --to Genève --w0 minutes --w1 price --max1 60
`

type frontWriter func(io.Writer, *network.Network, solver.Front) error

// A frontQuery is one run of "lerpath front".
type frontQuery struct {
	request
	budget    *solver.Budget // nil for the whole front
	maxMemory int64
	jobs      int
	write     frontWriter
	stats     bool
}

func front(args []string, c console) int {
	q := frontQuery{jobs: runtime.GOMAXPROCS(0), write: writeFrontTable}
	flags := q.flags("front")
	q.budgetFlag(flags, 0)
	q.budgetFlag(flags, 1)
	choice(flags, "format", &q.write, map[string]frontWriter{
		"table": q.write, "json": graphio.WriteFrontJSON, "csv": graphio.WriteFrontCSV,
		"gpx": graphio.WriteFrontGPX, "geojson": graphio.WriteFrontGeoJSON,
	})
	flags.Func("max-memory", "", func(text string) (err error) {
		q.maxMemory, err = parseSize(text)
		return err
	})
	jobsFlag(flags, &q.jobs)
	flags.BoolVar(&q.stats, "stats", false, "")
	err := q.parse(flags, args)
	if err == nil && q.at != nil {
		err = errors.New(`a front has no λ; choose a route with --max0 or --max1, or use "lerpath solve --at"`)
	}
	if err != nil {
		return c.refuse(flags, frontUsage, err)
	}
	found, err := q.answer(context.Background(), c)
	if err == nil && !found {
		return exitUnreachable
	}
	return c.finish(err)
}

func (q *frontQuery) budgetFlag(flags *flag.FlagSet, weight int) {
	flags.Func("max"+strconv.Itoa(weight), "", func(text string) error {
		most, err := solver.ParseWeight(text)
		switch {
		case q.budget != nil && q.budget.Weight != weight:
			return errors.New("give --max0 or --max1, but not both")
		case err != nil || most.Closed():
			return errors.New("a budget is a number of at least 0 with no unit, like 100 or 12.5")
		}
		q.budget = &solver.Budget{Weight: weight, Max: most.Rat()}
		return nil
	})
}

// parseSize reads a number of bytes like 500MB, 1.5 GiB or 2g. All units are powers of 1024.
func parseSize(text string) (int64, error) {
	digits := strings.TrimSuffix(strings.TrimSuffix(strings.ToUpper(text), "B"), "I")
	if digits != "" {
		power := strings.IndexByte("KMGT", digits[len(digits)-1]) + 1
		size, err := strconv.ParseFloat(strings.TrimSpace(digits[:len(digits)-1]), 64)
		if size = math.Ldexp(size, 10*power); err == nil && power > 0 && size >= 1 && size < 1<<62 {
			return int64(size), nil
		}
	}
	return 0, errors.New("give a size with its unit, like 500MB or 4GB")
}

func (q *frontQuery) answer(ctx context.Context, c console) (found bool, err error) {
	start := time.Now()
	g, err := q.load(ctx, c)
	if err != nil {
		return false, err
	}
	g.warnIfExcerpt(c)
	parsing, n := time.Since(start), q.withEnds(g.network)
	source, target, err := findEnds(n)
	if err != nil {
		return false, err
	}
	search, bar := solver.NewSearch(n.Graph), newProgressLine(c, false)
	search.Jobs, search.MaxMemory = q.jobs, q.maxMemory
	search.Progress = func(done float64) { bar.show(done, "of the search") }
	f, err := q.search(ctx, search, source, target)
	if bar.clear(); err != nil {
		return false, q.withMemoryRemedy(err)
	}
	if err := q.write(c.out, n, f); err != nil {
		return false, err
	}
	if found = len(f.Routes) > 0; !found {
		q.sayWhyNone(ctx, c, n)
	}
	if q.stats {
		c.stats(parsing, time.Since(start)-parsing, search.Settled(), "")
	}
	return found, nil
}

func (q *frontQuery) search(ctx context.Context, s *solver.Search, source, target int) (solver.Front, error) {
	if q.budget == nil {
		return s.Front(ctx, source, target)
	}
	best, fits, err := s.Within(ctx, source, target, *q.budget)
	if !fits {
		return solver.Front{}, err
	}
	return solver.Front{Routes: []solver.Route{best}}, err
}

func (q *frontQuery) withMemoryRemedy(err error) error {
	if _, ok := errors.AsType[*solver.MemoryError](err); !ok {
		return err
	}
	less := "ask for one route with --max0 or --max1"
	if q.budget != nil {
		less = `see the routes that "lerpath solve" finds, which takes little memory`
	}
	return fmt.Errorf("%w\n  raise the limit with --max-memory, or %s", err, less)
}

// sayWhyNone tells a target out of reach from a budget that is too small.
func (q *frontQuery) sayWhyNone(ctx context.Context, c console, n *network.Network) {
	e, err := solver.Solve(ctx, n.Graph, n.Source, n.Target)
	if err != nil || len(e.Segments) == 0 {
		sayUnreachable(ctx, c, n)
		return
	}
	which, least := q.budget.Weight, e.Segments[0].Cost0
	if which == 1 {
		least = e.Segments[len(e.Segments)-1].Cost1
	}
	c.say("no route keeps %s within %s; the least is %s", costName(n, which), solver.FormatRat(q.budget.Max), withDecimal(least))
}
