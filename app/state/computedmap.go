package state

import (
	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/figure/drawing"
	"github.com/lerpath/lerpath/app/figure/graphmap"
	"github.com/lerpath/lerpath/app/figure/layout"
	"github.com/lerpath/lerpath/app/job"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/network"
)

// computedMap lays out a graph that is shown as a map and has no coordinates. The
// positions are no part of the document, so no link or file takes them for data.
type computedMap struct {
	// graph is nil unless the one on show needs a layout.
	graph     *solver.Graph
	positions []network.Point
	laying    job.Slot
}

// ShowsMap reports whether the graph is shown as a map: it is too large to draw node
// by node, is an excerpt of one that is, or is streets.
func (s *State) ShowsMap() bool {
	g := s.shown.Network.Graph
	return !drawing.Drawable(g) || s.shown.IsExcerpt() && g.NumNodes() > 0 || s.shown.Places != nil
}

// Ground returns what the map shows under its routes.
func (s *State) Ground() graphmap.Ground {
	d := s.shown
	if s.held.name != "" { // its pin goes ahead of the routes
		var ends [2]string
		ends[s.held.end] = s.held.name
		d = d.WithEnds(ends[document.Source], ends[document.Target])
	}
	return graphmap.Ground{Network: d.Network, Computed: s.computedMap.positions, Places: d.Places, Tint: s.view.Tint && s.CanTintStreets(), Tree: s.Tree()}
}

// ComputedMap returns the positions for a map whose graph has none, and nil for any
// other. Ready is false while they are missing.
func (s *State) ComputedMap() (positions []network.Point, ready bool) {
	m := &s.computedMap
	return m.positions, m.graph == nil || m.positions != nil
}

// ComputingMap reports whether the missing positions are on their way.
func (s *State) ComputingMap() bool { return s.computedMap.laying.Busy() }

// followMap starts the layout that a changed document needs.
func (s *State) followMap() {
	m, g := &s.computedMap, s.shown.Network.Graph
	if !s.ShowsMap() || graphmap.Placed(s.shown.Network) {
		g = nil
	}
	if g != m.graph {
		m.graph, m.positions = g, nil
		m.laying.Stop()
		s.ComputeMap()
	}
}

// ComputeMap starts the layout, if one is missing. The user may have cancelled it.
func (s *State) ComputeMap() {
	m, g := &s.computedMap, s.computedMap.graph
	if _, ready := s.ComputedMap(); ready {
		return
	}
	s.Start(&m.laying, "Drawing the map", func(j *job.Job) (func(), error) {
		positions, err := layout.Map(j, g, j.Report)
		return func() { m.positions = positions }, err
	})
}

// completeMap gives a picture of the graph the positions that the page did not have
// yet. They come out the same.
func (shot *snapshot) completeMap(j *job.Job) (err error) {
	if shot.AsMap && shot.Computed == nil && !graphmap.Placed(shot.Network) {
		shot.Computed, err = layout.Map(j, shot.Network.Graph, j.Report)
	}
	return err
}
