package graphmap

import (
	"math"
	"slices"

	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/app/streetmap"
	"github.com/lerpath/lerpath/solver/network"
)

// tintFades are the depths of the tint, from the lightest.
var tintFades = [...]float64{0.85, 0.65, 0.4}

// A tint gathers edges by how much of the second weight they have for a unit of the first.
// That is what routes avoid as λ grows. A nil tint gathers nothing.
type tint struct {
	m *Map
	// low and high are the ratios that get no tint and all of it. Odd edges lie beyond them.
	low, high float64
	strokes   [len(tintFades)][]figure.Point
	course    []network.Point
}

func (m *Map) newTint() *tint {
	const samples = 4000
	if !m.Tint {
		return nil
	}
	t, edges := &tint{m: m}, m.Network.Graph.NumEdges()
	var ratios []float64
	for edge := 0; edge < edges; edge += edges/samples + 1 {
		ratios = append(ratios, t.ratio(edge))
	}
	slices.Sort(ratios)
	t.low = ratios[len(ratios)/10]
	above, _ := slices.BinarySearch(ratios, math.Nextafter(t.low, math.Inf(1)))
	t.high = ratios[min(above+(len(ratios)-above)*8/10, len(ratios)-1)]
	return t
}

func (t *tint) ratio(edge int) float64 {
	e := t.m.Network.Graph.Edge(edge)
	if e.W0.Closed() || e.W1.Closed() || e.W0.Float64() == 0 {
		return 0
	}
	return e.W1.Float64() / e.W0.Float64()
}

func (t *tint) add(c figure.Camera, l *streetmap.Line) {
	if t == nil {
		return
	}
	streets := t.m.Places.Map
	for _, step := range streets.Steps(l) {
		// The way back is not drawn, and may be the one that climbs.
		ratio := t.ratio(step.Edge())
		for _, other := range streets.From(streets.To(step.Reverse())) {
			if streets.To(other) == streets.To(step) && other.Backward() != step.Backward() {
				ratio = max(ratio, t.ratio(other.Edge()))
			}
		}
		if depth := (ratio - t.low) / (t.high - t.low); depth > 0.15 {
			stroke := &t.strokes[int(min(depth, 0.99)*float64(len(tintFades)))]
			t.course = streets.AppendSteps(t.course[:0], step)
			*stroke = trace(*stroke, c, t.course)
		}
	}
}

// flush returns what has been gathered, for streets of a width.
func (t *tint) flush(width float64) (shapes []figure.Shape) {
	for i := 0; t != nil && i < len(tintFades); i++ {
		if t.strokes[i] != nil {
			shapes, t.strokes[i] = append(shapes, figure.NewLine(figure.Tint, max(width, 1.2), t.strokes[i]...).Faded(tintFades[i])), nil
		}
	}
	return shapes
}
