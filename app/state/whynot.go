package state

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/figure/drawing"
	"github.com/lerpath/lerpath/app/job"
	"github.com/lerpath/lerpath/solver"
)

// WhyNot is the question "why not this route?": the user traces a walk from the
// source, and when it reaches the target it is judged against the envelope.
type WhyNot struct {
	// Walk is nil unless the question is being asked of the result on show.
	Walk *solver.Path
	// Judged is nil until the walk reaches the target.
	Judged *explain.UserRoute
}

// Tracing reports whether the walk has yet to reach the target.
func (w WhyNot) Tracing() bool { return w.Walk != nil && w.Judged == nil }

// A walk holds edges by their ids, so that it outlives an edit, and a weight can be dragged until
// the route wins.
type walk struct {
	edgeIDs []int
	// before is the walk before the user's last click, or nil.
	before *walk
}

// WhyNot returns the question as it stands.
func (s *State) WhyNot() WhyNot {
	return s.answers.whyNot.Of(whyNotInputs{s.question.walk, s.shown, s.Answer().Result}, judgeWalk)
}

type whyNotInputs struct {
	walk   *walk
	shown  *document.Document
	result *explain.Result
}

// judgeWalk holds a walk against a result. It returns no Walk for one that the graph no longer has.
func judgeWalk(in whyNotInputs) WhyNot {
	if in.walk == nil || in.result == nil {
		return WhyNot{}
	}
	edges := make([]int, len(in.walk.edgeIDs))
	for i, id := range in.walk.edgeIDs {
		var found bool
		if edges[i], found = in.shown.EdgePosition(id); !found {
			return WhyNot{}
		}
	}
	path, err := in.result.Graph.Path(in.result.Source, edges)
	switch {
	case err != nil:
		return WhyNot{}
	case path.Nodes[len(edges)] != in.result.Target:
		return WhyNot{Walk: &path}
	}
	return WhyNot{&path, new(in.result.Judge(path))}
}

// StartAsking begins a walk at the source.
func (s *State) StartAsking() {
	s.question.pointed = -1
	if s.view.Tab == StepsTab {
		s.ShowTab(EnvelopeTab)
	}
	s.setWalk(new(walk))
}

// StopAsking drops the walk.
func (s *State) StopAsking() { s.setWalk(nil) }

// StepBack takes back the last click of the walk.
func (s *State) StepBack() {
	if w := s.question.walk; w != nil && w.before != nil {
		s.setWalk(w.before)
	}
}

func (s *State) setWalk(w *walk) {
	s.question.extending.Stop()
	s.question.walk = w
	s.update()
}

// TraceTo extends the walk along an edge or to a node.
func (s *State) TraceTo(part drawing.Part) {
	if !s.WhyNot().Tracing() {
		return
	}
	result, sofar, lambda := s.Answer().Result, *s.WhyNot().Walk, s.view.Lambda
	extend := func(edges []int) {
		if s.Answer().Result == result && s.WhyNot().Tracing() {
			ids := make([]int, len(edges))
			for i, edge := range edges {
				ids[i] = s.shown.EdgeID(edge)
			}
			s.setWalk(&walk{ids, s.question.walk})
		}
	}
	refuse := func(err error) {
		if !errors.Is(err, job.ErrCancelled) {
			s.complain(explain.Sentence(err.Error()), unchanged(&s.question.walk))
		}
	}
	switch part.Kind {
	case drawing.EdgePart:
		edges := append(slices.Clone(sofar.Edges), part.Index)
		if _, err := result.Graph.Path(result.Source, edges); err != nil {
			refuse(fmt.Errorf("that edge does not lead on from %s", result.Graph.Name(sofar.Nodes[len(sofar.Edges)])))
			return
		}
		extend(edges)
	case drawing.NodePart:
		s.question.extending.Start(s.jobs, "Tracing", func(ctx context.Context) (func(), error) {
			edges, err := result.Extend(ctx, sofar, part.Index, lambda)
			return func() { extend(edges) }, err
		}, refuse)
	case drawing.NoPart:
	}
}

// TracingHint says how to go on with a walk that is being traced.
func (s *State) TracingHint() string {
	walk, result := s.WhyNot().Walk, s.Answer().Result
	return fmt.Sprintf("Your route is at %s. Click its next node or edge, until it reaches %s.",
		result.NodeTitle(walk.Nodes[len(walk.Edges)]), result.NodeTitle(result.Target))
}
