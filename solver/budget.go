package solver

import (
	"context"
	"errors"
	"math/big"
	"sort"
)

// A Budget bounds a route's cost on one weight. The best route within it is the
// least on the other weight, and of those the least on this one.
type Budget struct {
	Weight int      // 0 or 1
	Max    *big.Rat // the most that the route may cost on that weight
}

var errBadBudget = errors.New("a budget needs a weight, 0 or 1, and a maximum")

func (b Budget) valid() bool { return (b.Weight == 0 || b.Weight == 1) && b.Max != nil }

// Index returns the index of the best route within b, by binary search. It
// returns -1 if none fits, or if b lacks a maximum or a valid weight.
func (f Front) Index(b Budget) int {
	n := len(f.Routes)
	if !b.valid() {
		return -1
	}
	if b.Weight == 0 {
		return sort.Search(n, func(i int) bool { return f.Routes[i].Cost0.Cmp(b.Max) > 0 }) - 1
	}
	if i := sort.Search(n, func(i int) bool { return f.Routes[i].Cost1.Cmp(b.Max) <= 0 }); i < n {
		return i
	}
	return -1
}

// Within returns the best route within a budget between two nodes, given by
// number, if any path fits. That is the route of the front that [Front.Index]
// picks, found without the rest. Errors are as for [Search.Front].
func (s *Search) Within(ctx context.Context, source, target int, b Budget) (best Route, fits bool, err error) {
	if !b.valid() {
		return Route{}, false, errBadBudget
	}
	if err := s.begin(ctx, source, target); err != nil {
		return Route{}, false, err
	}
	most := new(big.Int).Mul(b.Max.Num(), s.query.numbers.denominator)
	found, err := s.within(b.Weight, most.Div(most, b.Max.Denom()))
	if err != nil {
		return Route{}, false, err
	}
	if s.advance(1); found == nil {
		return Route{}, false, nil
	}
	return *found, true, nil
}

// within returns the best route that costs at most this much on one weight, or
// nil. It makes only the splits that lead to the budget's triangle, and searches
// only the part of that which fits.
func (s *Search) within(which int, most *big.Int) (*Route, error) {
	c := &s.corridor
	in, reachable, err := c.ends()
	whole, ends := in.corridor, [2]*route{&in.left, &in.right}
	fits := func(r *route) bool { return r.cost[which].Cmp(most) <= 0 }
	switch {
	case !reachable || !fits(ends[which]):
		return nil, err
	case fits(ends[1-which]):
		return c.envelopeRoute(ends[1-which]), nil
	}

	// From here on, ends[which] fits and the other does not.
	for left := new(interval); ; s.advance(in.share / 2) {
		if found, err := c.split(&in, left); err != nil {
			return nil, err
		} else if !found {
			break
		}
		if fits(&left.right) == (which == 1) {
			in = *left
		}
	}

	t := c.triangle(&in.left, &in.right)
	t.far[which], t.only = new(big.Int).Add(most, big.NewInt(1)), 1-which
	if _, _, err := c.narrow(whole, t, t.mix.ceiling(t.far)); err != nil {
		return nil, err
	}
	s.labels.search(c.query, t, s.maxMemory())
	if err := s.failure(t); err != nil {
		return nil, err
	}
	if len(t.routes) > 0 {
		return &t.routes[0], nil
	}
	return c.envelopeRoute(ends[which]), nil
}
