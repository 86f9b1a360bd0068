package state

import (
	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/app/job"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/network"
)

// question is what the user asks of the document, beyond what a link holds.
type question struct {
	// pointed is the node whose routes stand in for the target's, or -1.
	pointed int
	// walk is nil unless the user asks "why not this route?".
	walk      *walk
	extending job.Slot
	held      heldEnd
	// endsAsked counts the places chosen.
	endsAsked int
	// followBudget says that λ is to go to the budget's route, if that proves to be the envelope's.
	followBudget bool
}

// answers is all that is derived from the document and the question.
type answers struct {
	search   job.Memo[*solver.Graph, *solver.Search]
	envelope *job.Derived[envelopeInputs, Answer]
	front    *job.Derived[*explain.Result, *explain.Front]
	budget   *job.Derived[budgetInputs, BudgetRoute]
	tree     *job.Derived[treeInputs, *figure.Tree]
	parents  job.Memo[parentsInputs, []int32]
	pointed  *job.Derived[pointedInputs, Answer]
	steps    *job.Derived[*explain.Result, *explain.Trace]
	whyNot   job.Memo[whyNotInputs, WhyNot]
	layout   *job.Derived[*solver.Graph, []network.Point]
}

func (s *State) newAnswers() answers {
	// giveUp turns off the view whose job failed, and shows the error.
	giveUp := func(turnOff func()) func(error) {
		return func(err error) {
			turnOff()
			s.showFailure(err)
		}
	}
	return answers{
		envelope: job.Derive(s.jobs, "Solving", findEnvelope, func(error) { s.dropRequests("There is no answer") }),
		front:    job.Derive(s.jobs, "Finding the front", findFront, nil),
		budget:   job.Derive(s.jobs, "Searching within the budget", findBudgetRoute, giveUp(func() { s.view.Budget = solver.Budget{} })),
		tree:     job.Derive(s.jobs, "Solving for all targets", findTree, giveUp(func() { s.view.AllTargets = false })),
		pointed:  job.Derive(s.jobs, "", findPointed, s.showFailure),
		steps:    job.Derive(s.jobs, "Running Algorithm 1", findSteps, giveUp(func() { s.view.Tab = EnvelopeTab })),
		layout:   job.Derive(s.jobs, "Drawing the map", findLayout, s.showFailure),
	}
}

// followAnswers names the inputs of each answer, and says when it is wanted. The envelope comes
// first, and the searches that build on it never hold it up.
func (s *State) followAnswers() {
	a, view, graph := &s.answers, s.view, s.problem.Network.Graph
	a.envelope.Follow(envelopeInputs{s.problem, a.search.Of(graph, solver.NewSearch)}, true)

	result := s.targetAnswer().Result
	solved := result != nil && !s.Solving()
	a.front.Follow(result, solved && view.Tab == TradeOffTab)
	a.budget.Follow(budgetInputs{result, view.Budget, s.wholeFront()}, solved && view.Budget.Max != nil)

	var root treeInputs
	if source, err := s.problem.EndNode(document.Source); err == nil && view.AllTargets {
		root = treeInputs{graph, source}
	}
	a.tree.Follow(root, root.graph != nil)
	if s.Tree() == nil {
		s.question.pointed = -1
	}
	a.pointed.Follow(pointedInputs{s.problem, s.Tree(), s.question.pointed}, s.question.pointed >= 0)

	onShow := s.Answer().Result
	a.steps.Follow(onShow, onShow != nil && view.Tab == StepsTab)
	unplaced := s.unplacedGraph()
	a.layout.Follow(unplaced, unplaced != nil)
}

// applyAnswers changes the inputs that wait for an answer, or that point into one that is gone.
func (s *State) applyAnswers() {
	answer := s.Answer()
	s.screen.follow(answer.Result)
	if s.Solving() {
		return
	}
	if !s.gesture.dragging { // the plot holds still under a weight that is being dragged
		s.screen.factor = s.targetAnswer().Balance
	}
	if s.screen.centre && answer.Result != nil && answer.Balance != 1 {
		s.view.Lambda, s.screen.centre = s.Scale().Lambda(0.5, 0.05), false
	}
	if s.question.followBudget && s.answers.budget.Ready() {
		s.question.followBudget = false
		if best := s.BudgetRoute().Route; best != nil && answer.Result.RouteOf(best.Line) != s.Winner() {
			s.ChooseRoute(answer.Result.RouteOf(best.Line))
		}
	}
	if s.question.walk != nil && answer.Result != nil && s.WhyNot().Walk == nil {
		s.StopAsking()
		s.remark("Your route is cleared, since it no longer leads on from the source.")
	}
	s.moveHeldEnd()
}
