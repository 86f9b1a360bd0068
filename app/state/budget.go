package state

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/job"
	"github.com/lerpath/lerpath/solver"
)

// BudgetRoute is the best route within the budget.
type BudgetRoute struct {
	// Sentence is empty unless there is a budget and its answer is known.
	Sentence string
	// Route is nil unless one fits. Judged is the same held against the envelope, and
	// Itinerary tells it.
	Route     *solver.Route
	Judged    *explain.UserRoute
	Itinerary string

	of *explain.Result
}

// BudgetRoute returns the best route within the budget. While the budget slides, it is the last
// that was found.
func (s *State) BudgetRoute() BudgetRoute {
	if best := s.answers.budget.Latest(); best.of == s.Answer().Result {
		return best
	}
	return BudgetRoute{}
}

// TypeBudget bounds a weight by what was typed, or shows why it cannot. Nothing typed takes
// that bound away.
func (s *State) TypeBudget(weight int, typed string) {
	q := explain.QuantitiesOf(*s.shown)[weight]
	switch most, ok := q.Parse(typed); {
	case ok:
		s.SlideBudget(solver.Budget{Weight: weight, Max: most})
		s.Rest()
	case strings.TrimSpace(typed) != "":
		s.complain(fmt.Sprintf("A budget is a number from 0 up, such as 1500 or 2.5, and %q is not.", typed), unchanged(&s.view.Budget))
	case s.view.Budget.Max != nil && s.view.Budget.Weight == weight:
		s.ClearBudget()
	default:
		s.DismissProblem()
	}
}

// SlideBudget moves the budget as a hand does, many times a second. Rest ends the slide.
func (s *State) SlideBudget(b solver.Budget) {
	s.Pause()
	s.view.Budget, s.question.followBudget = b, b.Max != nil
	s.gesture.move(s.host)
	s.update()
}

// ClearBudget takes the budget away.
func (s *State) ClearBudget() {
	s.SlideBudget(solver.Budget{})
	s.Rest()
}

type budgetInputs struct {
	result *explain.Result
	budget solver.Budget
	// front is nil unless all of it is known.
	front *explain.Front
}

// findBudgetRoute looks the route up on the front, or else searches for it, which is far quicker
// than finding the front.
func findBudgetRoute(ctx context.Context, in budgetInputs) (BudgetRoute, error) {
	result := in.result
	var route solver.Route
	var fits bool
	var err error
	if in.front != nil {
		index := in.front.Index(in.budget)
		route, fits = in.front.Routes[max(index, 0)], index >= 0
	} else {
		search := solver.NewSearch(result.Graph)
		search.MaxMemory, search.Progress = 2*frontMemory, job.Progress(ctx)
		route, fits, err = search.Within(ctx, result.Source, result.Target, in.budget)
	}
	switch {
	case errors.Is(err, solver.ErrLimit):
		return BudgetRoute{Sentence: `This budget takes more memory than the page has; "lerpath front" has more room.`, of: result}, nil
	case err != nil:
		return BudgetRoute{}, err
	case !fits:
		return BudgetRoute{Sentence: result.TellBudget(in.budget, nil), of: result}, nil
	}
	return BudgetRoute{result.TellBudget(in.budget, &route), &route, new(result.Judge(route.Path)), result.Describe(route.Path), result}, nil
}
