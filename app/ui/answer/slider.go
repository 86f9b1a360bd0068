package answer

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/app/figure/plot"
	"github.com/lerpath/lerpath/app/state"
	"github.com/lerpath/lerpath/app/ui/dom"
	"github.com/lerpath/lerpath/app/ui/widget"
	"github.com/lerpath/lerpath/solver"
)

// Slider returns the slider, for a frame of the page.
func Slider(s *state.State, frame int) app.UI { return &slider{s: s, Frame: frame} }

// slider is the bar along the bottom that moves λ: the browser's own range
// input, over a track in the routes' colours.
type slider struct {
	app.Compo
	s *state.State

	Frame int

	pane   dom.SizeWatch
	figure widget.FigureView
	// The track is painted again only when it would differ.
	painted trackKey
	track   figure.Figure
}

type trackKey struct {
	scale  plot.Scale
	marked int
	size   figure.Point
}

func (l *slider) OnMount(ctx app.Context) {
	l.pane.Watch(ctx, l.JSValue().Call("querySelector", ".track"))
}
func (l *slider) OnDismount() { l.pane.Stop() }

func (l *slider) Render() app.UI {
	s := l.s
	if key := (trackKey{s.Scale(), s.Marked(), l.pane.Size()}); key != l.painted {
		l.painted, l.track = key, key.scale.Track(key.marked, key.size)
	}
	q, winner, lambda := explain.QuantitiesOf(s.Shown()), s.Winner(), solver.FormatRat(s.View().Lambda)
	spoken, announced := lambda, ""
	if winner >= 0 {
		spoken, announced = fmt.Sprintf("%s, route %d", lambda, winner+1), s.Answer().Result.Winner(winner)
	}
	if _, stepping := s.Step(); stepping || s.Dragging() { // the steps have their own sentence, and a drag would chatter
		announced = ""
	}
	position := strconv.FormatFloat(s.Position(), 'f', -1, 64)
	return app.Elem("section").Class("slider").Attr("aria-label", "Blend").Body(
		widget.When(winner >= 0, l.costs),
		newPlayback(s),
		app.Elem("span").Class("end first").Title(q[0].Title).Text(q[0].Title),
		app.Elem("div").Class("track").Body(
			l.figure.Render(l.track, ""),
			app.Elem("input").Attr("type", "range").Attr("min", "0").Attr("max", "1").Attr("step", "any").
				Attr("aria-label", "λ").Attr("aria-valuetext", spoken).ID("lambda").
				On("input", dom.Handle(l.onInput)).On("change", dom.Do(s.Rest)).On("keydown", dom.Handle(l.onKey)).On("pointermove", dom.Handle(l.onHover)).On("pointerleave", dom.Do(func() { s.Mark(-1) })),
		),
		app.Elem("span").Class("end last").Title(q[1].Title).Text(q[1].Title),
		newReadout(s),
		app.Elem("p").Class("announcement").Role("status").Text(announced),
		&valueWriter{ID: "lambda", Value: position},
	)
}

// costs says what the chosen route takes, for a screen too small to show the table too.
func (l *slider) costs() app.UI {
	winner := l.s.Winner()
	return app.Elem("p").Class("costs").Attr("aria-hidden", "true").Body(widget.RouteBadge(winner), app.Text(l.s.Answer().Result.Amounts(winner)))
}

func (l *slider) onInput(_ app.Context, e app.Event) {
	l.s.SlideTo(e.Get("target").Get("valueAsNumber").Float())
}

func (l *slider) onKey(_ app.Context, e app.Event) {
	s, key := l.s, e.Get("key").String()
	_, stepping := s.Step()
	switch direction, isArrow := dom.Arrows[key]; {
	case s.Layout() == state.Presentation && (stepping || strings.HasPrefix(key, "Page")): // the page's own shortcuts take it
		return
	case key == "PageUp":
		s.ChooseRoute(s.Winner() + 1)
	case key == "PageDown":
		s.ChooseRoute(s.Winner() - 1)
	case key == " ":
		playLambda(s)
	case isArrow && !dom.CommandKey(e) && !e.Get("altKey").Bool():
		steps := 100.0
		if e.Get("shiftKey").Bool() {
			steps = 1000
		}
		l.s.SlideTo((math.Round(s.Position()*steps) + direction.X - direction.Y) / steps)
		s.Rest()
	default:
		return
	}
	e.PreventDefault()
}

func (l *slider) onHover(_ app.Context, e app.Event) {
	if e.Get("buttons").Int() == 0 && l.pane.Known() {
		l.s.Mark(l.s.Scale().RouteAt((e.Get("offsetX").Float() - plot.ThumbRadius) / (l.pane.Size().X - 2*plot.ThumbRadius)))
	}
}
