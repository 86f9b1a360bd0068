package solver

import (
	"context"
	"errors"
	"fmt"
	"math/big"

	"github.com/lerpath/lerpath/solver/pause"
)

// An Algorithm is a way to find an envelope. All give the same segments with
// the same paths.
type Algorithm int

const (
	// Corridor searches only where a shortest path can still be.
	Corridor Algorithm = iota
	// Paper is Algorithm 1 of Sriraman et al., which searches the whole graph
	// about four times for each segment.
	Paper
)

var errNoGraph = errors.New("no graph to search")

// Solve returns the envelope between the nodes named source and target.
// An unreachable target gives an envelope with no segments, not an error.
// The error wraps [ErrNoNode] or is that of ctx.
//
// For many queries on one graph, keep a [Search].
func Solve(ctx context.Context, g *Graph, source, target string) (Envelope, error) {
	if g == nil {
		return Envelope{}, errNoGraph
	}
	from, ok := g.Node(source)
	if !ok {
		return Envelope{}, fmt.Errorf("source %q: %w", source, ErrNoNode)
	}
	to, ok := g.Node(target)
	if !ok {
		return Envelope{}, fmt.Errorf("target %q: %w", target, ErrNoNode)
	}
	return NewSearch(g).Envelope(ctx, from, to)
}

// A Search finds envelopes and fronts in one graph, and keeps its buffers from
// one query to the next, cancelled or not. It serves one goroutine at a time.
// Its fields may be changed between queries.
type Search struct {
	// Algorithm applies to envelopes alone.
	Algorithm Algorithm
	// Progress, if not nil, is called with estimates that rise to 1.
	Progress func(done float64)
	// Trace, if not nil, is called for each step of the Paper algorithm.
	Trace func(Step)
	// MaxMemory is about how many bytes a front or a budget query may take, beyond
	// what is linear in the graph. If it is not positive, it is [DefaultMaxMemory].
	MaxMemory int64
	// Jobs is how many goroutines may work on a front at once. The result does not
	// depend on it. Below 2, all the work is done on the caller's goroutine.
	// Otherwise the context, with its [pause] hooks, must be safe for concurrent use.
	Jobs int

	query    query
	exact    dijkstra
	corridor corridorSearch
	labels   labelSearch
}

// A query is what every part of a search shares.
type query struct {
	*Graph
	pacer
	tally          *tally
	source, target int32
	settled        int
	done           float64
}

// NewSearch returns a Search of g that uses the Corridor algorithm.
func NewSearch(g *Graph) *Search {
	return &Search{query: query{Graph: g}}
}

// Envelope returns the envelope between two nodes, given by number.
// An unreachable target gives an envelope with no segments, not an error.
// The error wraps [ErrNoNode] or is that of ctx, which goes to [pause.Check]
// about once a millisecond.
func (s *Search) Envelope(ctx context.Context, source, target int) (Envelope, error) {
	if err := s.begin(ctx, source, target); err != nil {
		return Envelope{}, err
	}
	var routes []route
	var err error
	switch s.Algorithm {
	case Corridor:
		routes, _, err = s.corridor.routes(s.advance)
	case Paper:
		routes, err = s.paper()
	default:
		err = fmt.Errorf("unknown algorithm %d", s.Algorithm)
	}
	if err != nil {
		return Envelope{}, err
	}
	s.advance(1)
	return s.query.envelope(routes)
}

// begin checks a query and makes it the current one.
func (s *Search) begin(ctx context.Context, source, target int) error {
	g := s.query.Graph
	if g == nil {
		return errNoGraph
	}
	if err := errors.Join(g.check(source), g.check(target)); err != nil {
		return err
	}
	if err := pause.Check(ctx); err != nil {
		return err
	}
	s.query = query{Graph: g, pacer: pacer{ctx: ctx}, tally: newTally(g), source: int32(source), target: int32(target)}
	s.corridor.query, s.corridor.exact = &s.query, &s.exact
	return nil
}

// Settled returns how many times the last query settled a node, over all its
// searches. It measures work without a clock.
func (s *Search) Settled() int { return s.query.settled }

// advance records that a further share of the query is done. Breakpoints may
// crowd at one end, so an interval's share is not its length: each split hands
// half to either side.
func (s *Search) advance(share float64) {
	s.query.done = min(s.query.done+share, 1)
	if s.Progress != nil {
		s.Progress(s.query.done)
	}
}

// envelope makes the segments of routes, which are the envelope's in order.
func (q *query) envelope(routes []route) (Envelope, error) {
	if len(routes) == 0 {
		return Envelope{}, nil
	}
	segments := make([]Segment, len(routes))
	from := new(big.Rat)
	for i, r := range routes {
		to := big.NewRat(1, 1)
		if i+1 < len(routes) {
			to = crossing(r, routes[i+1]).lambda()
		}
		segments[i] = Segment{From: from, To: to, Path: q.path(q.source, r)}
		from = new(big.Rat).Set(to)
		if err := q.spend(3*q.numbers.gcdWork() + len(r.edges)); err != nil {
			return Envelope{}, err
		}
	}
	return Envelope{segments}, nil
}
