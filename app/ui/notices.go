package ui

import (
	"strconv"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

// notices holds the sentence on what the page shows, and all passing messages:
// errors, progress, confirmations and the offer of a new version.
type notices struct {
	app.Compo
	s *session

	Caption, Problem, Notice, Uncopied, Busy string
	Percent                                  int
	UpdateReady                              bool

	timed string
}

func newNotices(s *session) *notices {
	n := &notices{s: s, Caption: s.shown.Caption, Problem: s.problem, Notice: s.notice, Uncopied: s.uncopied, UpdateReady: s.updateReady}
	if n.Caption == "" {
		names := s.shown.WeightNames()
		n.Caption = "Each edge has two weights. Slide λ to blend them, from all " + names[0] + " to all " + names[1] + ", and see which route is the shortest."
	}
	if j := s.busy(); j != nil {
		n.Busy, n.Percent = j.label, int(j.progress*100)
	}
	return n
}

// OnUpdate lets a confirmation fade, after time enough to read it.
func (n *notices) OnUpdate(ctx app.Context) {
	notice := n.Notice
	if notice == n.timed {
		return
	}
	n.timed = notice
	ctx.After(3*time.Second+time.Duration(len(notice))*60*time.Millisecond, func(app.Context) {
		if n.s.notice == notice && n.s.uncopied == "" {
			n.s.notice = ""
		}
	})
}

func (n *notices) Render() app.UI {
	s := n.s
	return app.Div().Class("notices").Body(
		when(!s.view.Embed, func() app.UI { return app.P().Class("caption").Text(n.Caption) }),
		when(n.Problem != "", func() app.UI {
			return app.Div().Class("band failed").Body(alert(n.Problem), iconButton("Dismiss the error", iconClose, func() { s.problem = "" }))
		}),
		when(n.UpdateReady && !s.view.Embed, func() app.UI {
			return app.Div().Class("band").Role("status").Body(
				app.P().Text("A new version of Lerpath is ready. Your work stays in the address."),
				button("Reload to update", n.reload).Class("outlined"),
			)
		}),
		app.Div().Class("toasts").Role("status").Body(when(n.Busy != "", n.progress), when(n.Notice != "", n.toast)),
	)
}

func (n *notices) reload() {
	s := n.s
	s.whenPacked(func() {
		replaceAddress(s.link(false))
		s.ctx.Reload()
	})
}

func (n *notices) progress() app.UI {
	bar := app.Progress().Attr("max", "100").Attr("aria-label", n.Busy)
	if n.Percent > 0 {
		bar.Attr("value", strconv.Itoa(n.Percent))
	}
	return app.Div().Class("toast").Body(app.P().Text(n.Busy+"…"), bar, button("Cancel", n.s.cancel).Class("outlined"))
}

func (n *notices) toast() app.UI {
	s := n.s
	return app.Div().Class("toast").Body(
		app.P().Text(n.Notice),
		when(n.Uncopied != "", func() app.UI {
			return app.Input().Type("text").ReadOnly(true).Value(n.Uncopied).Attr("aria-label", "Text to copy").
				On("focus", func(ctx app.Context, _ app.Event) { ctx.JSSrc().Call("select") })
		}),
		iconButton("Dismiss", iconClose, func() { s.notice, s.uncopied = "", "" }),
	)
}
