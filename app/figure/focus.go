package figure

import (
	"slices"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/solver"
)

// A Focus is what the reader is attending to. Every figure honours the same one.
type Focus struct {
	// Result is nil while there is nothing to solve.
	Result *explain.Result
	Lambda float64
	// Bold are the routes to draw bold: the winner, or those of a step.
	Bold []int
	// Marked is the route being pointed at, or -1.
	Marked int
	// Traced is the walk that the user is asking about, finished or not.
	Traced *solver.Path
	// UserRoute is that walk once it has reached the target.
	UserRoute *explain.UserRoute

	// Front is as much of the Pareto front as is known.
	Front explain.Front
	// Budget has no Max unless there is one. BudgetRoute is its route, unless that is the winner.
	Budget      solver.Budget
	BudgetRoute *explain.UserRoute

	// Tree is nil unless all targets are on show. Parents is that tree at λ.
	Tree    *Tree
	Parents []int32
}

// Routes returns the routes to colour, topmost first.
func (f Focus) Routes() []int {
	routes := slices.Compact(slices.Clone(f.Bold))
	if f.Marked >= 0 && !slices.Contains(routes, f.Marked) {
		routes = append(routes, f.Marked)
	}
	return routes
}

// OtherRoutes returns the user's own route and the budget's, where there are such.
func (f Focus) OtherRoutes() (routes []*explain.UserRoute) {
	for _, route := range [...]*explain.UserRoute{f.UserRoute, f.BudgetRoute} {
		if route != nil {
			routes = append(routes, route)
		}
	}
	return routes
}
