package ui

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

// toolbar is the bar across the top.
type toolbar struct {
	app.Compo
	s *session

	CanUndo, CanRedo, Solved, Geographic bool
}

func newToolbar(s *session) *toolbar {
	return &toolbar{
		s: s, CanUndo: s.history.CanUndo(), CanRedo: s.history.CanRedo(),
		Solved: s.answer.result != nil && !s.stale(), Geographic: s.shown.Network.Geographic,
	}
}

func (t *toolbar) Render() app.UI {
	s := t.s
	return app.Header().Class("bar").Body(
		app.H1().Text("Lerpath"),
		&exampleMenu{s: s},
		fileButton("Open file", s.openFiles),
		app.Div().Class("history").Body(
			iconButton("Undo", iconUndo, s.undo).Disabled(!t.CanUndo),
			iconButton("Redo", iconRedo, s.redo).Disabled(!t.CanRedo),
		),
		app.Span().Class("spacer"),
		iconButton("Help and shortcuts", iconHelp, func() { s.helpOpen = true }).Class("help-button"),
		&exportMenu{s: s, Solved: t.Solved, Geographic: t.Geographic},
		button("Copy link", s.copyLink).Class("primary"),
	)
}
