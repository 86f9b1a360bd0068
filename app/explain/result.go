// Package explain says what an envelope means: its routes in words, the steps
// that found it, and why another route is not on it. It needs no browser.
//
// A route is a segment of the envelope as the user meets it. Routes are indexed
// from 0 here and numbered from 1 on the page.
package explain

import (
	"context"
	"math/big"
	"slices"

	"github.com/lerpath/lerpath/solver"
)

// A Result is a solved query with what is needed to tell of it.
type Result struct {
	solver.Envelope
	Graph          *solver.Graph
	Source, Target int
	// Names are the names of the two weights.
	Names [2]string
	// Routes are the segments in floating point. They serve to draw, never to decide.
	Routes []Route

	// users lists, for each edge on the envelope, the first route to use it
	// and how many do.
	users map[int]usage
	// rivalled holds the pairs of nodes that routes join by different edges.
	rivalled map[[2]int]bool
	// itineraries are written ahead, as a long route's would hold up a frame.
	itineraries []string
}

type usage struct{ first, count int }

// A Route is a segment in floating point.
type Route struct {
	From, To float64
	Line
}

// A Line is a path's two costs in floating point.
type Line struct{ Cost0, Cost1 float64 }

// LineOf rounds an exact line.
func LineOf(l solver.Line) Line { return Line{Float(l.Cost0), Float(l.Cost1)} }

// At returns the blended cost.
func (l Line) At(lambda float64) float64 { return (1-lambda)*l.Cost0 + lambda*l.Cost1 }

// NewResult prepares an envelope of g for the page.
func NewResult(ctx context.Context, g *solver.Graph, source, target int, names [2]string, e solver.Envelope) (*Result, error) {
	r := &Result{
		Envelope: e, Graph: g, Source: source, Target: target, Names: names,
		users: map[int]usage{}, rivalled: map[[2]int]bool{},
	}
	for i, s := range e.Segments {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		r.Routes = append(r.Routes, Route{Float(s.From), Float(s.To), LineOf(s.Line)})
		for j, edge := range s.Edges {
			u, used := r.users[edge]
			if !used {
				u.first = i
				hop := [2]int{s.Nodes[j], s.Nodes[j+1]}
				_, r.rivalled[hop] = r.rivalled[hop]
			}
			u.count++
			r.users[edge] = u
		}
	}
	for route := range e.Segments {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		r.itineraries = append(r.itineraries, r.tell(route))
	}
	return r, nil
}

// Users returns the first route that uses an edge, and how many do.
func (r *Result) Users(edge int) (first, count int) {
	u := r.users[edge]
	return u.first, u.count
}

// RouteThrough returns a route that uses an edge, the preferred one if it does, or -1.
func (r *Result) RouteThrough(edge, preferred int) int {
	switch first, count := r.Users(edge); {
	case count == 0:
		return -1
	case slices.Contains(r.Segments[preferred].Edges, edge):
		return preferred
	default:
		return first
	}
}

// RouteOf returns the route that has the given line, or -1.
func (r *Result) RouteOf(l solver.Line) int {
	i, found := slices.BinarySearchFunc(r.Segments, l.Cost0, func(s solver.Segment, cost0 *big.Rat) int {
		return s.Cost0.Cmp(cost0)
	})
	if !found || r.Segments[i].Cost1.Cmp(l.Cost1) != 0 {
		return -1
	}
	return i
}

// Within returns a short λ at which the route wins, near the given share of the
// way across its segment and no further off than the share slack.
func (r *Result) Within(route int, share, slack float64) *big.Rat {
	s := r.Segments[route]
	at := func(share float64) *big.Rat {
		x := new(big.Rat).SetFloat64(min(max(share, 0), 1))
		return x.Add(s.From, x.Mul(x, sub(s.To, s.From)))
	}
	low, aim, high := at(share-slack), at(share), at(share+slack)
	for digits := 1; ; digits++ {
		x := round(aim, digits)
		if x.Cmp(low) >= 0 && x.Cmp(high) <= 0 && r.Index(x) == route {
			return x
		}
		if digits > len(s.From.String())+len(s.To.String())+8 {
			return new(big.Rat).Set(low)
		}
	}
}

func sub(a, b *big.Rat) *big.Rat { return new(big.Rat).Sub(a, b) }
