package graphmap

import (
	"iter"
	"math"

	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/app/streetmap"
	"github.com/lerpath/lerpath/solver/network"
)

// A style says how a class of streets looks.
type style struct {
	// width is in pixels, at 20 metres a pixel. It stays from narrowest to widest.
	width, narrowest, widest float64
	// drawn and named are the most metres a pixel at which the class and its names show.
	drawn, named float64
	// A street too narrow for an outline has only the edge's ink, as has one with no fill.
	fill, edge figure.Ink
}

var styles = [streetmap.NumClasses]style{
	streetmap.Path:      {0.4, 0.4, 1.8, 60, 4, figure.None, figure.StreetEdge},
	streetmap.Service:   {0.45, 0.4, 8, 40, 2.5, figure.Street, figure.StreetEdge},
	streetmap.Local:     {1, 0.5, 16, 200, 6, figure.Street, figure.StreetEdge},
	streetmap.Tertiary:  {2, 0.8, 20, 500, 14, figure.Street, figure.StreetEdge},
	streetmap.Secondary: {2.6, 1, 22, math.Inf(1), 28, figure.MainStreet, figure.MainStreetEdge},
	streetmap.Primary:   {3.2, 1.3, 24, math.Inf(1), 45, figure.MainStreet, figure.MainStreetEdge},
	streetmap.Motorway:  {3.4, 1.6, 24, math.Inf(1), 45, figure.MainStreet, figure.MainStreetEdge},
}

// widthAt grows more slowly than the map, so that streets show from afar.
func (s style) widthAt(metresAPixel float64) float64 {
	return figure.Clamp(s.width*math.Pow(20/metresAPixel, 0.68), s.narrowest, s.widest)
}

// metresAUnit is the length of a unit of y. On a plane that is a guess from the lengths of streets.
func (m *Map) metresAUnit() float64 {
	const usualLine, samples = 200, 100
	if m.Network.Geographic {
		return streetmap.MetresADegree
	}
	lines, total, count := m.Places.Map.Lines, 0.0, 0.0
	for i := 0; i < len(lines); i += len(lines)/samples + 1 {
		total, count = total+float64(lines[i].Length), count+1
	}
	if total == 0 {
		return 1
	}
	return usualLine * count / total
}

// linesInView returns, by class, the lines that the camera shows and that are longer than
// so many pixels.
func (m *Map) linesInView(c figure.Camera, shortest float64) (inView [streetmap.NumClasses][]*streetmap.Line) {
	streets, view := m.Places.Map, streetmap.EmptyBox()
	pane := c.Bounds().Grow(30)
	view.Add(c.Unproject(pane.Min), c.Unproject(pane.Max))
	least := float32(shortest * streets.Unit().Y / c.Scale.Y)
	for i := range streets.Lines {
		if l := &streets.Lines[i]; l.Length > least && l.Box().Overlaps(view) {
			inView[l.Class] = append(inView[l.Class], l)
		}
	}
	return inView
}

// batchPoints is about as many as can be painted without holding up a frame.
const batchPoints = 2000

// town paints streets as a web map does: all outlines first, so that streets open into one
// another, and large streets over small ones.
func (m *Map) town(c figure.Camera) iter.Seq[[]figure.Shape] {
	return func(yield func([]figure.Shape) bool) {
		const leastOutlined = 1.8
		streets, metresAPixel := m.Places.Map, m.metresAUnit()/c.Scale.Y
		if !yield([]figure.Shape{figure.NewBox(c.Bounds().Grow(1), 0, figure.Land, figure.None, 0)}) {
			return
		}
		var (
			onTop  []figure.Shape
			course []network.Point
		)
		tint := m.newTint()
		for class, lines := range m.linesInView(c, 0.5) {
			s := styles[class]
			width := s.widthAt(metresAPixel)
			for len(lines) > 0 && (metresAPixel <= s.drawn || len(lines) < batchPoints/4) {
				outline := figure.NewLine(s.edge, width)
				for ; len(lines) > 0 && len(outline.Points) < batchPoints; lines = lines[1:] {
					course = streets.AppendSteps(course[:0], streets.Steps(lines[0])...)
					outline.Points = trace(outline.Points, c, course)
					tint.add(c, lines[0])
				}
				if s.fill != figure.None && width >= leastOutlined {
					outline.Width += 1.4
					onTop = append(onTop, figure.NewLine(s.fill, width, outline.Points...))
				}
				if onTop = append(onTop, tint.flush(width)...); !yield([]figure.Shape{outline}) {
					return
				}
			}
		}
		for i := range onTop {
			if !yield(onTop[i : i+1]) {
				return
			}
		}
	}
}
