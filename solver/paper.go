package solver

import "math/big"

// A Step is one call of the paper's GetShortestPaths, on the interval from
// From to To. Steps are traced in the order of the calls: an interval, then all
// of its left half, then all of its right half.
type Step struct {
	From, To *big.Rat
	// Left is the shortest path at From with the least slope, and Right the
	// shortest at To with the greatest.
	Left, Right Path
	// R is where their lines cross. It is nil if Left is shortest throughout;
	// the call then returns, and MaxSlope and MinSlope are empty.
	R *big.Rat
	// MaxSlope and MinSlope are the shortest paths at R with the greatest and
	// the least slope.
	MaxSlope, MinSlope Path
}

// A call holds the arguments of GetShortestPaths.
type call struct {
	s, t   mix
	ps, pt route
	share  float64 // of the whole query's progress
}

// paper is Algorithm 1 of Sriraman et al., "Parametric Shortest Paths in a
// Linearly Interpolated Graph" (arXiv:2604.08892), with its names and line
// numbers. It returns the envelope's k routes in order, after fewer than 4k
// runs of Dijkstra's algorithm.
//
// It departs from the printed text in three ways. The recursion is a stack,
// since it can be k deep. Line 9 gives the left half the path of maximum slope
// and the right half that of minimum slope, where the paper writes P_r for
// both. And where r falls inside a segment, so that both halves return it, the
// two are joined.
func (s *Search) paper() ([]route, error) {
	p0, reachable, err := s.exact.shortest(&s.query, mixAt0, minSlope)
	if err != nil || !reachable {
		return nil, err
	}
	p1, _, err := s.exact.shortest(&s.query, mixAt1, maxSlope)
	if err != nil {
		return nil, err
	}

	var routes []route
	for stack := []call{{mixAt0, mixAt1, p0, p1, 1}}; len(stack) > 0; {
		c := stack[len(stack)-1]
		stack = stack[:len(stack)-1]

		if c.t.of(c.ps.cost).Cmp(c.t.of(c.pt.cost)) == 0 { // line 3
			if len(routes) == 0 || !routes[len(routes)-1].sameLine(c.ps) {
				routes = append(routes, c.ps) // line 4
			}
			s.traceReturn(c)
			s.advance(c.share)
			continue
		}
		r := crossing(c.ps, c.pt)                              // line 6
		prL, _, err := s.exact.shortest(&s.query, r, maxSlope) // line 7
		if err != nil {
			return nil, err
		}
		prR, _, err := s.exact.shortest(&s.query, r, minSlope) // line 8
		if err != nil {
			return nil, err
		}
		s.traceSplit(c, r, prL, prR)
		stack = append(stack, // line 9, the left half on top
			call{r, c.t, prR, c.pt, c.share / 2},
			call{c.s, r, c.ps, prL, c.share / 2})
	}
	return routes, nil
}

func (s *Search) traceReturn(c call) {
	if s.Trace != nil {
		s.Trace(s.query.step(c))
	}
}

func (s *Search) traceSplit(c call, r mix, prL, prR route) {
	if s.Trace != nil {
		q := &s.query
		step := q.step(c)
		step.R, step.MaxSlope, step.MinSlope = r.lambda(), q.path(q.source, prL), q.path(q.source, prR)
		s.Trace(step)
	}
}

func (q *query) step(c call) Step {
	return Step{
		From: c.s.lambda(), To: c.t.lambda(),
		Left: q.path(q.source, c.ps), Right: q.path(q.source, c.pt),
	}
}
