// Package ui is the page: go-app components, one a file, and the only code that
// touches the DOM.
//
// All components share one session, which holds the state and the actions on
// it. go-app renders a child again only when its exported fields change, so a
// component's exported fields are what it shows. Those that follow λ take the
// frame number instead, and pass what they draw to figureView, which touches
// only the shapes that changed.
package ui

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

// Register makes the page go-app's root component.
func Register() {
	app.Route("/", func() app.Composer { return &page{} })
}

// page is the root component. It lays the panes out and hears what happens to
// the window as a whole.
type page struct {
	app.Compo
	// session is nil while the page is pre-rendered.
	session *session
	frame   int
	// calmFrame and calmRevision stand still while the session is in haste.
	calmFrame, calmRevision int
}

func (p *page) OnMount(ctx app.Context) {
	paceCollector()
	s := newSession(ctx)
	p.session = s
	s.updateReady = ctx.AppUpdateAvailable()
	window := app.Window()
	listen(ctx, window, "hashchange", func(app.Event) { s.openAddress() })
	listen(ctx, window, "beforeunload", s.warnIfUnsaved)
	listen(ctx, window, "keydown", s.onShortcut)
	listen(ctx, window, "paste", s.onPaste)
	listen(ctx, window, "dragover", s.onDragOver)
	listen(ctx, window, "drop", s.onDrop)
	s.openAddress()
}

func (p *page) OnAppUpdate(app.Context) {
	if p.session != nil {
		p.session.updateReady = true
	}
}

func (p *page) Render() app.UI {
	p.frame++
	s := p.session
	if s != nil && !s.haste.on {
		p.calmFrame, p.calmRevision = p.frame, s.revision
	}
	switch {
	case s == nil:
		return introduction()
	case s.view.Embed:
		return app.Div().Class("page embed").Body(
			app.Main().Class("work").Body(
				app.H1().Class("unseen").Text("Lerpath"),
				newNotices(s),
				app.Div().Class("panes").Body(&graphPane{s: s, Frame: p.frame}, &plotPane{s: s, Frame: p.frame}),
				&slider{s: s, Frame: p.frame},
			),
		)
	}
	return app.Div().Class("page").Body(
		newToolbar(s),
		app.Main().Class("work").Body(
			newNotices(s),
			&importPanel{s: s, Revision: s.importing.revision},
			app.Div().Class("panes").Body(
				newSidePane(s, p.calmRevision),
				&graphPane{s: s, Frame: p.frame},
				app.Div().Class("answers").Body(&plotPane{s: s, Frame: p.frame}, &routeTable{s: s, Frame: p.calmFrame}),
			),
			&slider{s: s, Frame: p.frame},
		),
		&help{s: s, Open: s.helpOpen},
	)
}

// introduction is what shows until the program runs. It holds no example, which
// someone opening a link might take for theirs.
func introduction() app.UI {
	return app.Div().Class("page").Body(
		app.Header().Class("bar").Body(app.H1().Text("Lerpath")),
		app.Main().Class("intro").Body(
			app.P().Text("Give each edge of a graph two weights, such as time and price. "+
				"Lerpath finds every path that is the shortest for some blend of the two, and the exact blend at which each takes over."),
			app.P().Class("muted").Text(privacy),
		),
	)
}

const privacy = "Your graphs stay in this browser: nothing is uploaded."
