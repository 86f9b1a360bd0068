// Package export writes figures that stand alone, as SVG and as TikZ.
package export

import (
	"iter"
	"math"
	"strconv"

	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/app/figure/drawing"
	"github.com/lerpath/lerpath/app/figure/graphmap"
	"github.com/lerpath/lerpath/app/figure/plot"

	"github.com/lerpath/lerpath/app/explain"
)

// A Scene is what the page shows, from which figures that stand alone are made.
type Scene struct {
	graphmap.Ground
	Focus  figure.Focus
	View   plot.View
	Labels drawing.Labels
	Others []explain.Line
	// AsMap says that the graph is shown as a map, even if it is small.
	AsMap bool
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

// A legendFigure is a figure with the legend that lets it stand alone.
type legendFigure struct {
	figure.Figure
	title string
	// streets and the tree's branches lie under the figure. They are nil unless it is a map.
	streets  iter.Seq[[]figure.Shape]
	branches iter.Seq[figure.Shape]
	// names go with the streets, and lie over the figure.
	names []figure.Shape
	// axes is the frame that the figure starts with, if it is a plot.
	axes   *plot.Axes
	legend []figure.Shape
}

func (sc Scene) drawn() bool { return !sc.AsMap && drawing.Drawable(sc.Network.Graph) }

func (sc Scene) compose(subject Subject) legendFigure {
	size := figure.Pt(600, 380)
	s := legendFigure{title: "A graph with two weights"}
	if r := sc.Focus.Result; r != nil {
		s.title = "Shortest paths from " + r.NodeTitle(r.Source) + " to " + r.NodeTitle(r.Target)
	}
	switch {
	case subject == EnvelopeSubject:
		envelope := plot.NewEnvelope(sc.Focus, sc.View, size)
		s.Figure, s.axes = envelope.Figure(sc.Focus, sc.Others), &envelope.Axes
	case subject == TradeOffSubject:
		tradeOff := plot.NewTradeOff(sc.Focus, sc.Others, size)
		s.Figure, s.axes = tradeOff.Figure(sc.Focus), &tradeOff.Axes
	case sc.drawn():
		positions := drawing.Positions(sc.Network)
		size = size.Times(max(1, math.Sqrt(float64(max(len(positions), sc.Network.Graph.NumEdges()/2))/12)))
		camera := drawing.Fit(sc.Network, positions, size)
		s.Figure = drawing.New(sc.Network, positions, camera, sc.Labels, sc.Focus).Figure(sc.Focus, drawing.Editing{})
	default:
		chart := graphmap.New(sc.Ground, sc.Focus.Result, nil)
		camera := chart.Frame(figure.Pt(600, 520))
		s.Figure, s.legend = figure.Figure{Size: camera.Size, Shapes: chart.Routes(camera, sc.Focus)}, chart.Marks(camera, sc.Focus)
		s.streets, s.branches = chart.Streets(camera), chart.Branches(camera, sc.Focus.Parents)
		// Streets run on below the map, where the legend is.
		below := figure.Rect{Min: figure.Pt(0, s.Size.Y), Max: s.Size.Times(2)}
		if s.names = append(chart.Names(camera), figure.NewBox(below, 0, figure.Paper, figure.None, 0)); sc.Computed != nil {
			s.note(graphmap.ComputedNote)
		}
	}
	if sc.Focus.Result != nil {
		sc.addLegend(&s, subject)
	}
	if sc.Focus.Tree != nil && subject == GraphSubject {
		s.note("Grey: the tree at λ. Nodes are the redder the more routes they have, up to " + strconv.Itoa(sc.Focus.Tree.Most) + ".")
	}
	if sc.Focus.BudgetRoute != nil {
		s.note(figure.Shorten("Black: the budget’s route, "+sc.Focus.Result.Describe(sc.Focus.BudgetRoute.Path), int(s.Size.X/5.8)))
	}
	if sc.Network.Credit != "" {
		s.note(sc.Network.Credit)
	}
	return s
}

// note adds a line of small print.
func (s *legendFigure) note(text string) {
	s.legend = append(s.legend, figure.NewLabel(figure.Pt(8, s.Size.Y+7), text, 11, figure.Muted, figure.Start))
	s.Size.Y += 18
}

// addLegend says what the figure shows, and names its routes: all of them if
// they are few and on show, and else the winner.
func (sc Scene) addLegend(s *legendFigure, subject Subject) {
	const font, leading, mostListed = 11, 21, 12
	result, routes := sc.Focus.Result, sc.Focus.Bold
	note := "At λ = " + explain.Lambda(sc.View.Lambda) + "."
	if subject == GraphSubject && sc.drawn() {
		note += " Edges show " + sc.Labels.Title(result.Names) + "."
	} else if len(result.Routes) <= mostListed {
		routes = nil
		for route := range result.Routes {
			routes = append(routes, route)
		}
	}
	write := func(x float64, text string, ink figure.Ink) figure.Point {
		at := figure.Pt(x, s.Size.Y+leading/2)
		s.Size.Y += leading
		s.legend = append(s.legend, figure.NewLabel(at, figure.Shorten(text, int((s.Size.X-x)/5.6)), font, ink, figure.Start))
		return at
	}
	write(8, note, figure.Muted)
	for _, route := range routes {
		from, to := result.BreakpointText(route), result.BreakpointText(route+1)
		at := write(38, "λ from "+from+" to "+to+": "+result.Itinerary(route), figure.Text)
		s.legend = append(s.legend, figure.Badge(figure.Pt(19, at.Y), route)...)
	}
	s.Size.Y += 6
}
