package main

import (
	"context"
	"io"
	"time"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
)

const solveUsage = `Usage: lerpath solve FILE… --from A --to B [flags]

Prints each path that is shortest for some λ, with the interval in which it is.

  --from NODE, --to NODE       the source and the target, unless the file names them;
                               on a map also LAT,LON or the name of a street
  --at λ                       print only the segment that holds λ, like 0.25 or 1/3
  --format table|json|csv      table by default; json and csv are exact
  --format gpx|geojson         the routes on a map; GPX has a track for each
  --algorithm corridor|paper   corridor by default; both give the same paths
  --stats                      add a line of JSON with timings on standard error
` + inputUsage + `
Exits with 0 on success, 1 if no path reaches the target, and 2 on bad input.

Examples:
  lerpath solve trip.csv --from Aarau --to Genève --w0 minutes --w1 price
  lerpath solve vaduz.osm.pbf --from Städtle --to 47.166,9.510 --at 0.5 --format gpx
`

type resultWriter func(io.Writer, *network.Network, solver.Envelope) error

// A query is one run of "lerpath solve".
type query struct {
	request
	algorithm solver.Algorithm
	write     resultWriter
	stats     bool
}

func solve(args []string, c console) int {
	var q query
	q.write = func(w io.Writer, n *network.Network, e solver.Envelope) error {
		return writeTable(w, n, e, q.at, terminalWidth(w))
	}
	flags := q.flags("solve")
	choice(flags, "algorithm", &q.algorithm, map[string]solver.Algorithm{"corridor": solver.Corridor, "paper": solver.Paper})
	choice(flags, "format", &q.write, map[string]resultWriter{
		"table": q.write, "json": graphio.WriteResultJSON, "csv": graphio.WriteResultCSV,
		"gpx": graphio.WriteGPX, "geojson": graphio.WriteGeoJSON,
	})
	flags.BoolVar(&q.stats, "stats", false, "")
	if err := q.parse(flags, args); err != nil {
		return c.refuse(flags, solveUsage, err)
	}
	reached, err := q.answer(context.Background(), c)
	if err == nil && !reached {
		return exitUnreachable
	}
	return c.finish(err)
}

func (q *query) answer(ctx context.Context, c console) (reached bool, err error) {
	start := time.Now()
	g, err := q.load(ctx, c)
	if err != nil {
		return false, err
	}
	parsed := time.Now()
	n := q.withEnds(g.network)
	source, target, err := findEnds(n)
	if err != nil {
		return false, err
	}
	search := solver.NewSearch(n.Graph)
	search.Algorithm = q.algorithm
	envelope, err := search.Envelope(ctx, source, target)
	if err != nil {
		return false, err
	}
	if segment, ok := envelope.At(q.at); ok {
		envelope.Segments = []solver.Segment{segment}
	}
	if err := q.write(c.out, n, envelope); err != nil {
		return false, err
	}
	if reached = len(envelope.Segments) > 0; !reached {
		sayUnreachable(ctx, c, n)
	}
	if q.stats {
		c.stats(parsed.Sub(start), time.Since(parsed), search.Settled(), "")
	}
	return reached, nil
}
