package ui

import (
	"fmt"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/explain"
)

// steps is the walk through Algorithm 1. The trace is made only for the Steps tab.
type steps struct {
	trace   *explain.Trace
	index   int
	tracing slot
}

func (t *steps) reset() {
	t.tracing.stop()
	t.trace, t.index = nil, 0
}

// traceSteps runs Algorithm 1 if its steps are wanted and not yet known.
func (s *session) traceSteps() {
	result := s.answer.result
	if s.view.Tab != stepsTab || result == nil {
		s.steps.tracing.stop()
		return
	}
	if s.steps.trace == nil {
		s.start(&s.steps.tracing, "Running Algorithm 1", func(j *job) (func(), error) {
			trace, err := result.Trace(j, j.report)
			return func() { s.steps.trace = trace }, err
		})
	}
}

// stepFrame returns the frame on show, if one is.
func (s *session) stepFrame() (explain.Frame, bool) {
	if s.view.Tab != stepsTab || s.steps.trace == nil {
		return explain.Frame{}, false
	}
	return s.steps.trace.Frame(s.steps.index), true
}

// step moves through the trace, and reports whether there was room to.
func (s *session) step(by int) bool {
	t, before := &s.steps, s.steps.index
	if t.trace != nil {
		t.index = min(max(t.index+by, 0), t.trace.Len()-1)
	}
	return t.index != before
}

// stepControls is the buttons, the sentence and the pseudocode under the plot.
type stepControls struct {
	app.Compo
	s *session

	Index, Count, Line int
	Sentence           string
	Playing            bool
}

func (c *stepControls) Render() app.UI {
	s := c.s
	move := func(by func() int) func() {
		return func() {
			s.player.stop()
			s.step(by())
		}
	}
	lines := make([]app.UI, len(explain.Pseudocode))
	for i, text := range explain.Pseudocode {
		lines[i] = app.Li().Attr("aria-current", classIf(i == c.Line, "step")).Text(text)
	}
	// aria-disabled, unlike disabled, leaves the keyboard's focus where it is.
	return app.Div().Class("steps").Body(
		app.Div().Class("group").Body(
			iconButton("First step", iconFirst, move(func() int { return -s.steps.index })).Aria("disabled", c.Index == 0),
			iconButton("Step back", iconPrevious, move(func() int { return -1 })).Aria("disabled", c.Index == 0),
			playButton("Play the steps", c.Playing, s.playSteps),
			iconButton("Step forward", iconNext, move(func() int { return 1 })).Aria("disabled", c.Index == c.Count-1),
			app.Span().Class("muted").Text(fmt.Sprintf("Algorithm 1, step %d of %d", c.Index+1, c.Count)),
		),
		app.P().Class("sentence").Role("status").Text(c.Sentence),
		app.Ol().Class("pseudocode").Attr("aria-label", "Pseudocode").Body(lines...),
	)
}
