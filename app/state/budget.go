package state

import (
	"errors"
	"fmt"
	"strings"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/job"
	"github.com/lerpath/lerpath/solver"
)

// BudgetRoute is what the budget buys.
type BudgetRoute struct {
	// Sentence is empty unless there is a budget and its answer is known.
	Sentence string
	// Route is nil unless one fits. Judged is the same held against the envelope, and
	// Itinerary tells it.
	Route     *solver.Route
	Judged    *explain.UserRoute
	Itinerary string
}

type budget struct {
	BudgetRoute
	// of and asked are the result and the budget that the answer is for, or will be.
	of     *explain.Result
	asked  solver.Budget
	buying job.Slot
}

// BudgetRoute returns what the budget buys.
func (s *State) BudgetRoute() BudgetRoute {
	if s.budget.of != s.answer.Result {
		return BudgetRoute{}
	}
	return s.budget.BudgetRoute
}

// TypeBudget bounds a weight by what was typed, or shows why it cannot. Nothing typed takes
// that bound away.
func (s *State) TypeBudget(weight int, typed string) {
	q := explain.QuantitiesOf(s.shown)[weight]
	switch most, ok := q.Parse(typed); {
	case ok:
		s.DismissProblem()
		s.SlideBudget(solver.Budget{Weight: weight, Max: most})
		s.Rest()
	case strings.TrimSpace(typed) != "":
		s.ShowError(fmt.Errorf("a budget is a number from 0 up, such as 1500 or 2.5, and %q is not", typed))
	case s.view.Budget.Weight == weight:
		s.ClearBudget()
	}
}

// SlideBudget moves the budget as a hand does, many times a second. Rest ends the slide.
func (s *State) SlideBudget(b solver.Budget) {
	s.Pause()
	s.view.Budget = b
	s.followBudget(true)
	s.changing()
}

// ClearBudget takes the budget away.
func (s *State) ClearBudget() {
	s.SlideBudget(solver.Budget{})
	s.Rest()
}

// followBudget finds the budget's route: on the front if all of that is known, and else by
// a search of its own, which is far quicker than the front's. With lead, λ goes to that route
// if it is the envelope's.
func (s *State) followBudget(lead bool) {
	b, result, asked := &s.budget, s.targetAnswer().Result, s.view.Budget
	if b.of == result && b.asked == asked {
		return
	}
	if b.buying.Stop(); b.of != result || asked.Max == nil {
		b.BudgetRoute = BudgetRoute{}
	}
	had := b.asked.Max != nil
	b.of, b.asked = result, asked
	show := func(bought BudgetRoute) {
		if b.BudgetRoute = bought; lead && bought.Route != nil && result == s.answer.Result {
			if route := result.RouteOf(bought.Route.Line); route != s.Winner() {
				s.ChooseRoute(route)
			}
		}
		s.answerChanged()
	}
	switch found := s.front.found; {
	case result == nil || asked.Max == nil && !had:
	case asked.Max == nil:
		show(BudgetRoute{})
	case s.front.of == result && found.Whole:
		index := found.Index(asked)
		show(newBudgetRoute(result, asked, found.Routes[max(index, 0)], index >= 0))
	default:
		b.buying.Start(s.host, "Searching within the budget", func(j *job.Job) (func(), error) {
			search := solver.NewSearch(result.Graph)
			search.MaxMemory, search.Progress = 2*frontMemory, j.Report
			route, fits, err := search.Within(j, result.Source, result.Target, asked)
			return func() { show(newBudgetRoute(result, asked, route, fits)) }, err
		}, func(err error) {
			if errors.Is(err, solver.ErrLimit) {
				err = errors.New(`this budget takes more memory than the page has; "lerpath front" has more room`)
			}
			show(BudgetRoute{Sentence: explain.Sentence(err.Error())})
		})
	}
}

func newBudgetRoute(result *explain.Result, b solver.Budget, route solver.Route, fits bool) BudgetRoute {
	if !fits {
		return BudgetRoute{Sentence: result.TellBudget(b, nil)}
	}
	return BudgetRoute{result.TellBudget(b, &route), &route, new(result.Judge(route.Path)), result.Describe(route.Path)}
}
