package state

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/figure/drawing"
	"github.com/lerpath/lerpath/app/figure/plot"
	"github.com/lerpath/lerpath/app/job"
	"github.com/lerpath/lerpath/solver"
)

// An Answer is the envelope of the document on show, or the reason for none.
type Answer struct {
	// Result is nil unless there is at least one route.
	Result *explain.Result
	// Others are the lines of all simple paths, if the graph is small and they are few.
	Others []explain.Line
	// Balance is the factor under which the envelope shows best, or 1.
	Balance float64
	// Why says why there is no route.
	Why string
	// TwoWayHelps says that there would be one if all edges were two-way.
	TwoWayHelps bool
	// Cancelled says that the search was stopped, and can be tried again.
	Cancelled bool
}

// Answer returns the answer on show: the target's, unless another node is pointed at.
func (s *State) Answer() Answer {
	if s.Pointing() {
		return s.answers.pointed.Latest()
	}
	return s.targetAnswer()
}

// targetAnswer returns the answer for the document's own target. During a search, that is the
// result for earlier ends on the same graph.
func (s *State) targetAnswer() Answer {
	e := s.answers.envelope
	switch latest := e.Latest(); {
	case errors.Is(e.Err(), job.ErrCancelled):
		return Answer{Why: "Solving was cancelled.", Cancelled: true}
	case e.Err() != nil:
		return Answer{Why: explain.Sentence(e.Err().Error()), Cancelled: true}
	case e.Ready() || latest.Result != nil && latest.Result.Graph == s.problem.Network.Graph:
		return latest
	}
	return Answer{}
}

// Stale reports whether the answer is behind the document: the text has a fault,
// or the result is for earlier ends on the same graph.
func (s *State) Stale() bool { return s.current.Err != nil || s.Solving() && s.Answer().Result != nil }

// Solving reports whether the search for the answer is under way.
func (s *State) Solving() bool { return s.answers.envelope.Busy() }

// Solve starts again a search that was cancelled.
func (s *State) Solve() {
	s.answers.envelope.Retry()
	s.update()
}

type envelopeInputs struct {
	problem *document.Document
	// search keeps its buffers for as long as the graph stays the same.
	search *solver.Search
}

func findEnvelope(ctx context.Context, in envelopeInputs) (Answer, error) {
	d := *in.problem
	if d.Network.Graph.NumNodes() == 0 {
		return Answer{Why: "The routes will appear here once there is a graph."}, nil
	}
	source, noSource := d.EndNode(document.Source)
	target, noTarget := d.EndNode(document.Target)
	if missing := cmp.Or(noSource, noTarget); missing != nil {
		return Answer{Why: explain.Sentence(missing.Error()) + " Choose another."}, nil
	}
	in.search.Progress = job.Progress(ctx)
	envelope, err := in.search.Envelope(ctx, source, target)
	if err != nil {
		return Answer{}, err
	}
	found, err := newAnswer(ctx, d, source, target, envelope)
	if err == nil && found.Result == nil {
		found.TwoWayHelps, err = d.Network.ReachableTwoWay(ctx)
	}
	return found, err
}

func newAnswer(ctx context.Context, d document.Document, source, target int, envelope solver.Envelope) (Answer, error) {
	if len(envelope.Segments) == 0 {
		return Answer{Why: fmt.Sprintf("No route leads from %s to %s: the target is unreachable.", d.NodeTitle(source), d.NodeTitle(target))}, nil
	}
	result, err := explain.NewResult(ctx, d, source, target, envelope)
	if err != nil {
		return Answer{}, err
	}
	found := Answer{Result: result, Balance: plot.Balance(result)}
	if drawing.Drawable(result.Graph) && d.Places == nil {
		found.Others = result.AllLines()
	}
	return found, nil
}
