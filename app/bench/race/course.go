package race

import (
	"context"
	"fmt"
	"math"
	"runtime"
	"slices"
	"strconv"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/generate"
	"github.com/lerpath/lerpath/solver/graphio"
)

// The names of the courses.
const (
	Roads    = "roads"
	Random   = "random"
	Opposed  = "opposed"
	Equal    = "equal"
	Parallel = "parallel"
	Small    = "small"
	Million  = "million"
)

// Courses lists every course.
var Courses = []string{Roads, Random, Opposed, Equal, Parallel, Small, Million}

// Seed is that of all that is generated.
const Seed = 1

const randomSide, opposedSide = 300, 200

// A Plan says what to race. It crosses into the browser as JSON.
type Plan struct {
	Course string
	// Quick leaves out Algorithm 1 and the peers where they take seconds.
	Quick bool
	// Text is the graph of the Roads or Million course. It crosses by itself.
	Text string `json:"-"`
	// Ends are the queries, if not from the graph's own source to its target.
	Ends [][2]string
}

// Run races this module's algorithms, the baseline and a peer on one course.
func (p Plan) Run(ctx context.Context, peer Peer) (Result, error) {
	g, queries, err := p.course(ctx)
	if err != nil {
		return Result{}, err
	}
	r, known := newResult(p.Course, g), answers{}
	runtime.GC()
	if r.First, err = known.entrant(ctx, Cold, kept(g, solver.Corridor)).time(queries[0]); err != nil {
		return Result{}, err
	}
	if p.Course == Roads && !p.Quick {
		if r.Stretches, err = stretches(ctx, g, queries); err != nil {
			return Result{}, err
		}
	}

	flat := flatten(g)
	if p.Course == Opposed {
		flat.Side = opposedSide
	}
	entrants := []entrant{
		known.entrant(ctx, Corridor, kept(g, solver.Corridor)),
		newPlain(flat).entrant(known),
		known.entrant(ctx, Cold, func() *solver.Search { return solver.NewSearch(g) }),
	}
	large := slices.Contains([]string{Roads, Random, Opposed}, p.Course)
	if large {
		long, err := longEntrant(ctx, g, queries, !p.Quick && p.Course == Roads)
		if err != nil {
			return Result{}, err
		}
		entrants = append(entrants, long)
	}
	if !large || !p.Quick {
		entrants = append(entrants, known.entrant(ctx, Paper, kept(g, solver.Paper)))
	}
	// On the random grid a peer would take longer than all else together.
	if large && !p.Quick && p.Course != Random {
		entrants = append(entrants, peer.entrant(flat, known))
	}

	r.Times, err = run(entrants, queries)
	for _, e := range known {
		r.count(e)
	}
	return r, err
}

func (p Plan) course(ctx context.Context) (*solver.Graph, []Query, error) {
	n, err := p.network(ctx)
	if err != nil {
		return nil, nil, err
	}
	ends := p.Ends
	if ends == nil {
		ends = [][2]string{{n.Source, n.Target}}
	}
	queries := make([]Query, len(ends))
	for i, names := range ends {
		source, hasSource := n.Graph.Node(names[0])
		target, hasTarget := n.Graph.Node(names[1])
		if !hasSource || !hasTarget {
			return nil, nil, fmt.Errorf("query %v: %w", names, solver.ErrNoNode)
		}
		queries[i] = Query{source, target}
	}
	return n.Graph, queries, nil
}

func (p Plan) network(ctx context.Context) (*graphio.Network, error) {
	switch p.Course {
	case Roads, Million:
		return graphio.ReadText(ctx, p.Text)
	case Random:
		return generate.Grid(ctx, randomSide, Seed)
	case Opposed:
		return generate.OpposedGrid(ctx, opposedSide, Seed)
	case Equal:
		n, err := generate.Grid(ctx, randomSide, Seed)
		if err == nil {
			n.Graph, err = reweigh(ctx, n.Graph, func(solver.Weight) string { return "1" })
		}
		return n, err
	case Parallel:
		return tangents(ctx, 2000)
	case Small:
		return generate.Random(ctx, 50, 150, Seed)
	}
	return nil, fmt.Errorf("no course is named %q", p.Course)
}

// tangents returns k parallel edges that are all on the envelope.
func tangents(ctx context.Context, k uint64) (*graphio.Network, error) {
	var b solver.Builder
	for i := range k {
		b.Add(solver.Edge{From: b.Node("s"), To: b.Node("t"), W0: solver.Int(i * i), W1: solver.Int((k - i) * (k - i))})
	}
	g, err := b.Build(ctx)
	return &graphio.Network{Graph: g, Source: "s", Target: "t"}, err
}

// longEntrant enters the corridor search on g with its weights in other units,
// printed to 17 digits as a program would.
func longEntrant(ctx context.Context, g *solver.Graph, queries []Query, verify bool) (entrant, error) {
	long, err := reweigh(ctx, g, func(w solver.Weight) string {
		return strconv.FormatFloat(w.Float64()/math.Pi, 'e', 16, 64)
	})
	if err != nil {
		return entrant{}, err
	}
	known := answers{}
	if verify {
		paper := kept(long, solver.Paper)()
		for _, q := range queries {
			if known[q], err = paper.Envelope(ctx, q.Source, q.Target); err != nil {
				return entrant{}, err
			}
		}
	}
	return known.entrant(ctx, Long, kept(long, solver.Corridor)), nil
}

// reweigh returns g with other weights, and its nodes numbered as before.
func reweigh(ctx context.Context, g *solver.Graph, weight func(solver.Weight) string) (*solver.Graph, error) {
	b, err := reweighed(g, weight)
	if err != nil {
		return nil, err
	}
	return b.Build(ctx)
}

func reweighed(g *solver.Graph, weight func(solver.Weight) string) (*solver.Builder, error) {
	b := new(solver.Builder)
	for node := range g.NumNodes() {
		b.Node(g.Name(node))
	}
	for i := range g.NumEdges() {
		e := g.Edge(i)
		if err := b.AddEdge(g.Name(e.From), g.Name(e.To), weight(e.W0), weight(e.W1)); err != nil {
			return nil, err
		}
	}
	return b, nil
}
