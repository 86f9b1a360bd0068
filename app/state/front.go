package state

import (
	"errors"
	"time"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/job"
	"github.com/lerpath/lerpath/solver"
)

// frontMemory is the most that the search for a front may take in the page, and again the
// most that its routes may. WebAssembly never gives memory back.
const frontMemory = 200 << 20

// front is the Pareto front of the answer. It is searched for only while the trade-off is on show.
type front struct {
	// of is the result that it belongs to.
	of      *explain.Result
	found   explain.Front
	finding job.Slot
	// why says why the search ended early, if it did.
	why string
}

// Front returns the routes of the front so far, and why the search for more has ended early
// if it has.
func (s *State) Front() (found explain.Front, why string) {
	if s.front.of != s.answer.Result {
		return explain.Front{}, ""
	}
	return s.front.found, s.front.why
}

// followFront starts the search if the front is wanted and not yet known.
func (s *State) followFront() {
	f, result := &s.front, s.targetAnswer().Result
	if wanted := s.view.Tab == TradeOffTab && result != nil; f.of != result || !wanted && !f.found.Whole {
		f.finding.Stop()
		f.of, f.found, f.why = nil, explain.Front{}, ""
		if !wanted {
			return
		}
		f.of = result
		f.finding.Start(s.host, "Finding the front", func(j *job.Job) (func(), error) {
			shown := s.host.Now()
			found, err := findFront(j, result, func(part explain.Front) {
				if s.host.Now().Sub(shown) > 100*time.Millisecond {
					shown = s.host.Now()
					s.host.Run(func() {
						if f.finding.Job() == j {
							f.found = part
						}
					})
				}
			})
			return func() { f.found = found }, err
		}, func(err error) { f.why = explain.Sentence(err.Error()) })
	}
}

var errFrontTooLarge = errors.New(`the front is too large for the page; "lerpath front" has more room, and a budget still works`)

// findFront passes on all that it has found after each route.
func findFront(j *job.Job, result *explain.Result, progress func(explain.Front)) (explain.Front, error) {
	const bytesARoute, bytesAnEdge = 300, 16
	var found explain.Front
	search, bytes := solver.NewSearch(result.Graph), 0
	search.MaxMemory, search.Progress = frontMemory, j.Report
	err := search.EachRoute(j, result.Source, result.Target, func(route solver.Route) error {
		if bytes += bytesARoute + bytesAnEdge*len(route.Edges); bytes > frontMemory {
			return errFrontTooLarge
		}
		found.Add(route)
		progress(found)
		return nil
	})
	if errors.Is(err, solver.ErrLimit) {
		err = errFrontTooLarge
	}
	found.Whole = err == nil
	return found, err
}

// PickRoute picks a route of the front, if it has that one. A route of the envelope is picked by
// λ, and any other by the budget that buys it.
func (s *State) PickRoute(index int) {
	found, _ := s.Front()
	if index < 0 || index >= len(found.Routes) {
		return
	}
	if route := found.Routes[index]; route.OnEnvelope {
		s.ClearBudget()
		s.ChooseRoute(s.answer.Result.RouteOf(route.Line))
	} else {
		s.SlideBudget(solver.Budget{Weight: 1, Max: route.Cost1})
		s.Rest()
	}
}

// PickedRoute returns the index on the front of the budget's route, or else of the winner. It is
// -1 if the front does not have that yet.
func (s *State) PickedRoute() int {
	route, ok := s.chosenRoute()
	if found, _ := s.Front(); ok {
		return found.Index(solver.Budget{Weight: 1, Max: route.Cost1})
	}
	return -1
}

// chosenRoute returns the budget's route, or else the winner.
func (s *State) chosenRoute() (solver.Route, bool) {
	if route := s.BudgetRoute().Route; route != nil {
		return *route, true
	}
	if winner := s.Winner(); winner >= 0 {
		return solver.Route{Path: s.answer.Result.Segments[winner].Path, OnEnvelope: true}, true
	}
	return solver.Route{}, false
}
