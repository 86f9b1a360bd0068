package explain

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver"
)

// A Front is the Pareto front of a result's query, or as much of it as is known.
type Front struct {
	solver.Front
	// Lines are the routes' costs in floating point.
	Lines []Line
	// Whole says that no route is missing.
	Whole bool
}

// Add appends the next route.
func (f *Front) Add(route solver.Route) {
	f.Routes, f.Lines = append(f.Routes, route), append(f.Lines, LineOf(route.Line))
}

// superlatives say what the route with the least of a unit is called.
var superlatives = [...]struct{ units, phrase string }{
	{timeUnits, "the fastest route takes"},
	{lengthUnits, "the shortest route is"},
	{moneyUnits, "the cheapest route costs"},
}

// TellBudget tells the best route within a budget. The route is nil if none fits.
func (r *Result) TellBudget(b solver.Budget, route *solver.Route) string {
	bound, other := r.Quantities[b.Weight], r.Quantities[1-b.Weight]
	most := bound.Amount(bound.Text(b.Max))
	if route == nil {
		least := r.Segments[b.Weight*(len(r.Segments)-1)]
		return fmt.Sprintf("No route takes at most %s: the least is %s.", most, bound.Amount(Brief(bound.inUnits(costOf(least.Line, b.Weight)))))
	}
	best, first := "the best route takes", 0
	for _, s := range superlatives {
		if other.Name == "" && strings.Contains(s.units, " "+strings.ToLower(other.Unit)+" ") {
			best, first = s.phrase, 1-b.Weight
		}
	}
	verdict := "no blend would choose it"
	if route.OnEnvelope {
		verdict = fmt.Sprintf("it is route %d", r.RouteOf(route.Line)+1)
	} else if r.Judge(route.Path).Gap.Sign() == 0 {
		verdict = "it only ties, at a breakpoint"
	}
	amounts := r.AmountsOf(route.Line)
	return fmt.Sprintf("For at most %s, %s %s, with %s; %s.", most, best, amounts[first], amounts[1-first], verdict)
}

// AmountsOf writes any path's two costs with their units.
func (r *Result) AmountsOf(l solver.Line) (amounts [2]string) {
	for i, q := range r.Quantities {
		number := Round(costOf(l, i), 4)
		if q.measured() {
			q = q.fitting(costOf(l, i))
			number = decimal(q.inUnits(costOf(l, i)), 4)
		}
		amounts[i] = q.Amount(number.String())
	}
	return amounts
}

// Describe tells any path to the target: in full if it is short, and else by what sets it
// apart from the route of the envelope that comes before it.
func (r *Result) Describe(path solver.Path) string {
	if r.document.Places != nil || len(r.steps(path)) <= maxSteps {
		return r.Spell(path)
	}
	after := slices.IndexFunc(r.Segments, func(s solver.Segment) bool { return s.Cost0.Cmp(path.Cost0) >= 0 })
	return r.difference(path, max(after-1, 0))
}

// Text writes a value of the weight exactly, in the quantity's unit.
func (q Quantity) Text(x *big.Rat) string { return solver.FormatRat(q.inUnits(x)) }

// Parse reads a value of the weight that was typed in the quantity's unit, perhaps with
// that unit or a decimal comma.
func (q Quantity) Parse(typed string) (*big.Rat, bool) {
	typed = strings.TrimSuffix(strings.ToLower(strings.TrimSpace(typed)), strings.ToLower(q.Unit))
	// A comma before three digits may as well part thousands.
	if whole, decimals, _ := strings.Cut(strings.TrimSpace(typed), ","); len(decimals) == 3 && whole != "0" {
		return nil, false
	}
	w, err := solver.ParseWeight(strings.Replace(strings.Trim(typed, " €$£¥"), ",", ".", 1))
	if err != nil || w.Closed() {
		return nil, false
	}
	return new(big.Rat).Mul(w.Rat(), big.NewRat(q.Per(), 1)), true
}
