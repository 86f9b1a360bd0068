package state

import (
	"context"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/figure/drawing"
	"github.com/lerpath/lerpath/app/figure/graphmap"
	"github.com/lerpath/lerpath/app/figure/layout"
	"github.com/lerpath/lerpath/app/job"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/network"
)

// ShowsMap reports whether the graph is shown as a map: it is too large to draw node
// by node, is an excerpt of one that is, or is streets.
func (s *State) ShowsMap() bool {
	g := s.shown.Network.Graph
	return !drawing.Drawable(g) || s.shown.IsExcerpt() && g.NumNodes() > 0 || s.shown.Places != nil
}

// Ground returns what the map shows under its routes.
func (s *State) Ground() graphmap.Ground {
	d, held := *s.shown, s.question.held
	if held.name != "" { // its pin goes ahead of the routes
		var ends [2]string
		ends[held.end] = held.name
		d = d.WithEnds(ends[document.Source], ends[document.Target])
	}
	return graphmap.Ground{Network: d.Network, Computed: s.answers.layout.Value(), Places: d.Places, Tint: s.view.Tint && s.CanTintStreets(), Tree: s.Tree()}
}

// ComputedMap returns the positions for a map whose graph has none, and nil for any
// other. Ready is false while they are missing.
func (s *State) ComputedMap() (positions []network.Point, ready bool) {
	return s.answers.layout.Value(), s.unplacedGraph() == nil || s.answers.layout.Ready()
}

// ComputingMap reports whether the missing positions are on their way.
func (s *State) ComputingMap() bool { return s.answers.layout.Busy() }

// ComputeMap starts again a layout that was cancelled.
func (s *State) ComputeMap() {
	s.answers.layout.Retry()
	s.update()
}

// unplacedGraph returns the graph on show if it is a map with no coordinates, and else nil.
func (s *State) unplacedGraph() *solver.Graph {
	if !s.ShowsMap() || graphmap.Placed(s.shown.Network) {
		return nil
	}
	return s.shown.Network.Graph
}

// findLayout returns positions that are no part of the document, so no link or file takes them for data.
func findLayout(ctx context.Context, g *solver.Graph) ([]network.Point, error) {
	return layout.Map(ctx, g, job.Progress(ctx))
}
