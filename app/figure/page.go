package figure

import (
	"iter"
	"math"
	"math/big"
	"slices"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/solver/graphio"
)

// A Page is the state of the page, from which figures that stand alone are made.
type Page struct {
	Network *graphio.Network
	Focus   Focus
	// Lambda is the exact value of the focus's.
	Lambda *big.Rat
	Window Range
	Labels Labels
	Others []explain.Line
	// Link reopens it all.
	Link string
}

// A Subject is what an exported figure shows. The plots need a result.
type Subject int

// The subjects.
const (
	GraphSubject Subject = iota
	EnvelopeSubject
	TradeOffSubject
)

// A sheet is a figure with the legend that lets it stand alone.
type sheet struct {
	Figure
	title string
	// streets lie under the figure, if it is a map.
	streets iter.Seq[[]Shape]
	// axes is the frame that the figure starts with, if it is a plot.
	axes   *axes
	legend []Shape
}

func (p Page) sheet(subject Subject) sheet {
	size := Point{600, 380}
	s := sheet{title: "Shortest paths from " + p.Network.Source + " to " + p.Network.Target, streets: slices.Values([][]Shape{})}
	switch {
	case subject == EnvelopeSubject:
		plot := NewEnvelopePlot(p.Focus, p.Window, size)
		s.Figure, s.axes = plot.Figure(p.Focus, p.Others), &plot.axes
	case subject == TradeOffSubject:
		plot := NewTradeOffPlot(p.Focus, size)
		s.Figure, s.axes = plot.Figure(p.Focus, p.Others), &plot.axes
	case Drawable(p.Network.Graph):
		positions := Positions(p.Network)
		size = size.Times(max(1, math.Sqrt(float64(max(len(positions), p.Network.Graph.NumEdges()/2))/12)))
		camera := FitDrawing(p.Network, positions, size)
		s.Figure = NewDrawing(p.Network, positions, camera, p.Labels, p.Focus.Result).Figure(p.Focus, Editing{})
	default:
		chart := NewMap(p.Network, p.Focus.Result, nil)
		camera := chart.Fit(Point{600, 520})
		s.Figure, s.streets = Figure{camera.Size, chart.Routes(camera, p.Focus)}, chart.Streets(camera)
	}
	if p.Focus.Result != nil {
		p.addLegend(&s, subject)
	}
	return s
}

// addLegend says what the figure shows, and names its routes: all of them if
// they are few and on show, and else the winner.
func (p Page) addLegend(s *sheet, subject Subject) {
	const font, leading, mostListed = 11, 21, 12
	result, routes := p.Focus.Result, p.Focus.Bold
	note := "At λ = " + explain.Lambda(p.Lambda) + "."
	if subject == GraphSubject && Drawable(result.Graph) {
		note += " Edges show " + p.Labels.Title(result.Names) + "."
	} else if len(result.Routes) <= mostListed {
		routes = nil
		for route := range result.Routes {
			routes = append(routes, route)
		}
	}
	write := func(x float64, text string, ink Ink) Point {
		at := Point{x, s.Size.Y + leading/2}
		s.Size.Y += leading
		s.legend = append(s.legend, label(at, shorten(text, int((s.Size.X-x)/5.6)), font, ink, Start))
		return at
	}
	write(8, note, Muted)
	for _, route := range routes {
		from, to := explain.Interval(result.Segments[route].From, result.Segments[route].To)
		at := write(38, "λ from "+from+" to "+to+": "+result.Itinerary(route), Text)
		s.legend = append(s.legend, badge(Point{19, at.Y}, route)...)
	}
	s.Size.Y += 6
}

// blank reports whether painting the shape would leave no mark.
func (s Shape) blank() bool { return len(s.Points) == 0 || s.Stroke == None && s.Fill == None }
