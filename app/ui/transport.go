package ui

import "github.com/maxence-charriere/go-app/v10/pkg/app"

// transport is the buttons that move λ from route to route, or sweep it.
type transport struct {
	app.Compo
	s *session

	First, Last, Playing bool
}

func newTransport(s *session) *transport {
	winner := s.winner()
	return &transport{
		s: s, First: winner <= 0, Last: winner < 0 || winner == len(s.answer.result.Routes)-1,
		Playing: s.player.playing == playingLambda,
	}
}

func (t *transport) Render() app.UI {
	s := t.s
	return app.Div().Class("group transport").Body(
		iconButton("Previous route", iconPrevious, func() { s.choose(s.winner() - 1) }).Aria("disabled", t.First),
		playButton("Play", t.Playing, s.playLambda),
		iconButton("Next route", iconNext, func() { s.choose(s.winner() + 1) }).Aria("disabled", t.Last),
	)
}
