package explain

import (
	"context"
	"fmt"
	"math/big"

	"github.com/lerpath/lerpath/solver"
)

// The lines of Pseudocode.
const (
	lineStart = iota
	lineDefine
	lineTest
	lineReturn
	lineCross
	lineMaxSlope
	lineMinSlope
	lineRecurse
	lineEnd
)

// Pseudocode is Algorithm 1 as the Steps view shows it.
var Pseudocode = [...]string{
	lineStart:    "Paths(0, 1, shortest at 0, shortest at 1)",
	lineDefine:   "where Paths(lo, hi, P, Q) is:",
	lineTest:     "  if P costs what Q does at hi",
	lineReturn:   "    return P for all of [lo, hi]",
	lineCross:    "  r ← the λ where P and Q cross",
	lineMaxSlope: "  L ← shortest at r, of greatest slope",
	lineMinSlope: "  R ← shortest at r, of least slope",
	lineRecurse:  "  return Paths(lo,r,P,L) + Paths(r,hi,R,Q)",
}

// A Trace is a run of the solver's Algorithm 1, cut into frames of one line of
// pseudocode each.
type Trace struct {
	result *Result
	steps  []solver.Step
	frames []position
	// foundAt is the frame in which each route first appears.
	foundAt []int
}

type position struct{ step, line int }

// A Frame is one moment of the algorithm.
type Frame struct {
	// Line indexes Pseudocode. It is past the end in the last frame.
	Line     int
	Sentence string
	// From and To bound the interval at hand, and Left and Right are the
	// routes that are shortest at its ends.
	From, To    *big.Rat
	Left, Right int
	// R is where their lines cross, once that is known.
	R *big.Rat
	// Found are the routes that the searches at the crossing have found so far: the
	// pseudocode's L, and then its R.
	Found []int
	// Shown are the routes to draw on the graph.
	Shown []int
	// Settled is the λ up to which the envelope is final.
	Settled *big.Rat
	// Known reports whether a route has been found by now.
	Known func(route int) bool
}

// Trace runs Algorithm 1 on the result's query, whose envelope must not be empty.
func (r *Result) Trace(ctx context.Context, progress func(float64)) (*Trace, error) {
	t := &Trace{result: r, frames: []position{{0, lineStart}}, foundAt: make([]int, len(r.Segments))}
	search := solver.NewSearch(r.Graph)
	search.Algorithm, search.Progress, search.Trace = solver.Paper, progress, t.record
	if _, err := search.Envelope(ctx, r.Source, r.Target); err != nil {
		return nil, err
	}
	t.frames = append(t.frames, position{0, lineEnd})
	return t, nil
}

func (t *Trace) record(step solver.Step) {
	add := func(line int) { t.frames = append(t.frames, position{len(t.steps), line}) }
	found := func(path solver.Path) {
		route := t.result.RouteOf(path.Line)
		if route > 0 && route < len(t.foundAt)-1 && t.foundAt[route] == 0 {
			t.foundAt[route] = len(t.frames) - 1
		}
	}
	if step.R == nil {
		add(lineReturn)
	} else {
		add(lineTest)
		add(lineCross)
		add(lineMaxSlope)
		found(step.MaxSlope)
		add(lineMinSlope)
		found(step.MinSlope)
		add(lineRecurse)
	}
	// The paths are the envelope's own, so their lines are enough to keep.
	for _, path := range []*solver.Path{&step.Left, &step.Right, &step.MaxSlope, &step.MinSlope} {
		path.Nodes, path.Edges = nil, nil
	}
	t.steps = append(t.steps, step)
}

// Len returns the number of frames.
func (t *Trace) Len() int { return len(t.frames) }

// Frame returns the i-th frame.
func (t *Trace) Frame(i int) Frame {
	at := t.frames[i]
	step, routeOf := t.steps[at.step], t.result.RouteOf
	f := Frame{
		Line: at.line, From: step.From, To: step.To, Settled: step.From,
		Left: routeOf(step.Left.Line), Right: routeOf(step.Right.Line),
		Known: func(route int) bool { return t.foundAt[route] <= i },
	}
	f.Shown = []int{f.Left, f.Right}
	switch at.line {
	case lineReturn, lineEnd:
		f.Settled = f.To
	case lineMaxSlope:
		f.Shown = []int{routeOf(step.MaxSlope.Line)}
	case lineMinSlope, lineRecurse:
		f.Shown = []int{routeOf(step.MaxSlope.Line), routeOf(step.MinSlope.Line)}
	}
	if lineMaxSlope <= at.line && at.line <= lineRecurse {
		f.Found = f.Shown
	}
	if lineCross <= at.line && at.line <= lineRecurse {
		f.R = step.R
	}
	f.Sentence = t.sentence(f, step)
	return f
}

func (t *Trace) sentence(f Frame, step solver.Step) string {
	from, to := between(step.From, step.To)
	left, right, found := f.Left+1, f.Right+1, f.Shown[len(f.Shown)-1]+1
	switch f.Line {
	case lineStart:
		if left == right {
			return fmt.Sprintf("Two searches start it off: route %d is the shortest both at λ = 0 and at λ = 1.", left)
		}
		return fmt.Sprintf("Two searches start it off: route %d is the shortest at λ = 0, and route %d at λ = 1.", left, right)
	case lineTest:
		return fmt.Sprintf("On [%s, %s], route %d wins at the left end and route %d at the right, so the winner changes in between.", from, to, left, right)
	case lineReturn:
		return fmt.Sprintf("Route %d is the shortest at both ends of [%s, %s], so it is the shortest all the way across.", left, from, to)
	case lineCross:
		return fmt.Sprintf("Their lines cross at r = %s, and any better line must pass through the shaded triangle below.", Lambda(step.R))
	case lineMaxSlope:
		return searchSentence(step, found)
	case lineMinSlope:
		if f.Shown[0] == f.Shown[1] {
			return fmt.Sprintf("The search for the least slope finds route %d again: no other line ties with it at r.", found)
		}
		return fmt.Sprintf("Route %d ties at r with a smaller slope, so it wins just after r: r is a breakpoint.", found)
	case lineRecurse:
		return fmt.Sprintf("The interval splits at r. The left half has %s, and the right half %s.", atEnds(left, f.Shown[0]+1), atEnds(found, right))
	default:
		searches := 2 + (len(t.steps) - 1) // two to start, and two for each pair of further calls
		return fmt.Sprintf("Every interval is settled: %d searches found %s.", searches, Count(len(t.result.Segments), "route"))
	}
}

func atEnds(left, right int) string {
	if left == right {
		return fmt.Sprintf("route %d at both ends", left)
	}
	return fmt.Sprintf("routes %d and %d at its ends", left, right)
}

func searchSentence(step solver.Step, found int) string {
	gain := new(big.Rat).Sub(step.Left.At(step.R), step.MaxSlope.At(step.R))
	if gain.Sign() == 0 {
		return fmt.Sprintf("A search at r finds nothing cheaper than the crossing; of the routes that tie there, route %d has the greatest slope.", found)
	}
	return fmt.Sprintf("A search at r finds route %d, which is cheaper than the crossing by %s.", found, Brief(gain))
}
