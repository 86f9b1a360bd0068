package state

import (
	"context"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/job"
)

func findSteps(ctx context.Context, result *explain.Result) (*explain.Trace, error) {
	return result.Trace(ctx, job.Progress(ctx))
}

// A Step is one frame of Algorithm 1, with its place among all.
type Step struct {
	explain.Frame
	Index, Count int
}

// Step returns the step on show, if one is.
func (s *State) Step() (Step, bool) {
	trace := s.answers.steps.Value()
	if s.view.Tab != StepsTab || trace == nil {
		return Step{}, false
	}
	index := min(s.view.Step, trace.Len()-1)
	return Step{trace.Frame(index), index, trace.Len()}, true
}

// MoveStep goes so many steps on, or back, as far as there are any.
func (s *State) MoveStep(by int) {
	s.Pause()
	s.moveStep(by)
}

// moveStep reports whether there was room to move.
func (s *State) moveStep(by int) bool {
	step, ok := s.Step()
	to := min(max(step.Index+by, 0), step.Count-1)
	if !ok || to == step.Index {
		return false
	}
	s.view.Step = to
	s.update()
	return true
}
