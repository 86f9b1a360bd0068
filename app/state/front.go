package state

import (
	"context"
	"errors"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/job"
	"github.com/lerpath/lerpath/solver"
)

// frontMemory is the most that the search for a front may take in the page, and again the
// most that its routes may. WebAssembly never gives memory back.
const frontMemory = 200 << 20

// Front returns the routes of the front so far, and why the search for more has ended early
// if it has.
func (s *State) Front() (found explain.Front, why string) {
	front := s.answers.front
	if s.Pointing() {
		return found, ""
	}
	if front.Value() != nil {
		found = *front.Value()
	}
	if err := front.Err(); errors.Is(err, job.ErrCancelled) {
		why = "The search was cancelled."
	} else if err != nil {
		why = explain.Sentence(err.Error())
	}
	return found, why
}

// wholeFront returns the front of the target's answer, or nil unless all of it is known.
func (s *State) wholeFront() *explain.Front {
	if !s.answers.front.Ready() {
		return nil
	}
	return s.answers.front.Value()
}

var errFrontTooLarge = errors.New(`the front is too large for the page; "lerpath front" has more room, and a budget still works`)

// findFront publishes all that it has found after each route.
func findFront(ctx context.Context, result *explain.Result) (*explain.Front, error) {
	const bytesARoute, bytesAnEdge = 300, 16
	var found explain.Front
	search, bytes := solver.NewSearch(result.Graph), 0
	search.MaxMemory, search.Progress = frontMemory, job.Progress(ctx)
	err := search.EachRoute(ctx, result.Source, result.Target, func(route solver.Route) error {
		if bytes += bytesARoute + bytesAnEdge*len(route.Edges); bytes > frontMemory {
			return errFrontTooLarge
		}
		found.Add(route)
		job.Publish(ctx, new(found))
		return nil
	})
	if errors.Is(err, solver.ErrLimit) {
		err = errFrontTooLarge
	}
	found.Whole = err == nil
	return &found, err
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
		s.ChooseRoute(s.Answer().Result.RouteOf(route.Line))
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
		return solver.Route{Path: s.Answer().Result.Segments[winner].Path, OnEnvelope: true}, true
	}
	return solver.Route{}, false
}
