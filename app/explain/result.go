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
	"strings"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/pause"
)

// A Result is a solved query with what is needed to tell of it.
type Result struct {
	solver.Envelope
	Graph          *solver.Graph
	Source, Target int
	// Names are the names of the two weights, for their exact values.
	Names [2]string
	// Quantities are the same, as sentences have them.
	Quantities [2]Quantity
	// Routes are the segments in floating point. They serve to draw, never to decide.
	Routes []Route

	document document.Document
	// users lists, for each edge on the envelope, the first route to use it
	// and how many do.
	users map[int]usage
	// parallel holds the pairs of nodes that routes join by different edges.
	parallel map[[2]int]bool
	// itineraries are written ahead, as a long route's would hold up a frame.
	itineraries []string
	// decimals are those of all costs on streets, so that they line up.
	decimals [2]int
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

// NewResult prepares an envelope of a document for the page.
func NewResult(ctx context.Context, d document.Document, source, target int, e solver.Envelope) (*Result, error) {
	r := &Result{
		Envelope: e, Graph: d.Network.Graph, Source: source, Target: target, Names: d.WeightNames(), Quantities: QuantitiesOf(d), document: d,
		users: map[int]usage{}, parallel: map[[2]int]bool{},
	}
	for i, q := range r.Quantities {
		if q.measured() {
			r.Names[i], r.decimals[i] = strings.Replace(q.Heading(), "(km)", "(m)", 1), r.decimalsFor(i)
		}
	}
	for i, s := range e.Segments {
		if err := pause.Check(ctx); err != nil {
			return nil, err
		}
		r.Routes = append(r.Routes, Route{Float(s.From), Float(s.To), LineOf(s.Line)})
		for j, edge := range s.Edges {
			u, used := r.users[edge]
			if !used {
				u.first = i
				hop := [2]int{s.Nodes[j], s.Nodes[j+1]}
				_, r.parallel[hop] = r.parallel[hop]
			}
			u.count++
			r.users[edge] = u
		}
	}
	for route := range e.Segments {
		if err := pause.Check(ctx); err != nil {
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

// Label returns the label of the edge at a position, which may be empty.
func (r *Result) Label(edge int) string { return r.document.Network.Label(edge) }

// NodeTitle returns what people call a node.
func (r *Result) NodeTitle(node int) string { return r.document.NodeTitle(node) }

func sub(a, b *big.Rat) *big.Rat { return new(big.Rat).Sub(a, b) }
