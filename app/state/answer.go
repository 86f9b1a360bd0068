package state

import (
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

type answer struct {
	Answer
	// factor is the Balance in force.
	factor float64
	// centre says that λ is to go to the middle of the first scale that is balanced.
	centre  bool
	solving job.Slot
	// search keeps its buffers for as long as the graph stays the same.
	search *solver.Search
	graph  *solver.Graph
}

// Answer returns the answer on show.
func (s *State) Answer() Answer { return s.answer.Answer }

// Stale reports whether the answer is behind the document: the text has a fault,
// or the result is for earlier ends on the same graph.
func (s *State) Stale() bool {
	return s.Document().Err != nil || s.answer.Result != nil && s.answer.solving.Busy()
}

// Solving reports whether the search for the answer is under way.
func (s *State) Solving() bool { return s.answer.solving.Busy() }

// Solve starts the search for the envelope of the document on show.
func (s *State) Solve() {
	s.stopPointing()
	s.front.finding.Stop() // the envelope never waits for them
	s.budget.buying.Stop()
	a, d := &s.answer, s.shown
	g := d.Network.Graph
	if a.graph != g || a.Result == nil {
		s.setAnswer(Answer{})
	}
	if a.graph != g {
		a.graph, a.search = g, solver.NewSearch(g)
	}
	defer s.followTree() // the envelope comes first
	source, target, why := endsOf(d)
	if why != "" {
		a.solving.Stop()
		s.solved(Answer{Why: why})
		return
	}
	search := a.search
	a.solving.Start(s.host, "Solving", func(j *job.Job) (func(), error) {
		found, err := findAnswer(j, search, d, source, target)
		return func() {
			s.solved(found)
			s.moveHeldEnd()
		}, err
	}, func(err error) {
		a.graph = nil // its search may be broken
		s.giveUp(explain.Sentence(err.Error()))
	})
}

func findAnswer(j *job.Job, search *solver.Search, d document.Document, source, target int) (Answer, error) {
	search.Progress = j.Report
	envelope, err := search.Envelope(j, source, target)
	if err != nil {
		return Answer{}, err
	}
	found, err := newAnswer(j, d, source, target, envelope)
	if err == nil && found.Result == nil {
		found.TwoWayHelps, err = d.Network.ReachableTwoWay(j)
	}
	return found, err
}

func newAnswer(j *job.Job, d document.Document, source, target int, envelope solver.Envelope) (Answer, error) {
	if len(envelope.Segments) == 0 {
		return Answer{Why: fmt.Sprintf("No route leads from %s to %s: the target is unreachable.", d.NodeTitle(source), d.NodeTitle(target))}, nil
	}
	result, err := explain.NewResult(j, d, source, target, envelope)
	if err != nil {
		return Answer{}, err
	}
	found := Answer{Result: result, Balance: plot.Balance(result)}
	if drawing.Drawable(result.Graph) && d.Places == nil {
		found.Others = result.AllLines()
	}
	return found, nil
}

// endsOf returns the document's ends, or why there is nothing to solve.
func endsOf(d document.Document) (source, target int, why string) {
	if d.Network.Graph.NumNodes() == 0 {
		return 0, 0, "The routes will appear here once there is a graph."
	}
	source, err := d.EndNode(document.Source)
	if err == nil {
		target, err = d.EndNode(document.Target)
	}
	if err != nil {
		return 0, 0, explain.Sentence(err.Error()) + " Choose another."
	}
	return source, target, ""
}

func (s *State) solved(a Answer) {
	if !s.dragging { // the plot holds still under a weight that is being dragged
		s.answer.factor = a.Balance
	}
	s.setAnswer(a)
	if s.answer.centre && a.Result != nil && a.Balance != 1 {
		s.view.Lambda, s.answer.centre = s.Scale().Lambda(0.5, 0.05), false
		s.turnTree()
		s.changed()
	}
	s.answerChanged()
}

// setAnswer makes a the target's answer.
func (s *State) setAnswer(a Answer) {
	s.showAnswer(a)
	s.followFront()
	s.followBudget(false)
}

// followView starts the searches that a view calls for.
func (s *State) followView() {
	s.traceSteps()
	s.followFront()
	s.followBudget(false)
	s.followTree()
}

func (s *State) showAnswer(a Answer) {
	s.answer.Answer, s.marked = a, -1
	if s.panel == RoutePanel || s.panel == BudgetPanel {
		s.panel = NoPanel
	}
	s.judgeWalk()
	s.steps.reset()
	s.traceSteps()
}

// giveUp stops the search until the user asks again.
func (s *State) giveUp(why string) {
	s.answer.solving.Stop()
	s.dropRequests("There is no answer")
	s.solved(Answer{Why: why, Cancelled: true})
}
