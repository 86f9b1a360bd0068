package ui

import (
	"fmt"
	"html"
	"strings"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/app/link"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
)

// An address keeps the document in the fragment of the page's address.
type address struct {
	// packed is nil from an edit until the document is packed again.
	packed  *link.Packed
	packing slot
	// held puts off packing until a drag ends.
	held bool
	// waiting is what to do as soon as the document is packed.
	waiting func()
	// safe is the network that the user has as a file.
	safe *graphio.Network

	timer *time.Timer
	// debt is the time until which earlier writes have used up the allowance.
	debt time.Time
}

// Chromium and Firefox take 200 writes to the address in ten seconds. These let
// a burst through at once and hold a long run under that.
const (
	writeCost  = 80 * time.Millisecond
	writeBurst = 60 * writeCost
)

func (a *address) outdate() {
	a.packed = nil
	a.packing.stop()
}

func location(part string) string { return app.Window().Get("location").Get(part).String() }

// replaceAddress reports whether the browser took the address. Safari, whose
// allowance is smaller, throws when it has had too many.
func replaceAddress(href string) (taken bool) {
	defer func() { taken = recover() == nil }()
	app.Window().Get("history").Call("replaceState", nil, "", href)
	return true
}

// openAddress opens the link in the address, or else the first example.
func (s *session) openAddress() {
	fragment := strings.TrimPrefix(location("hash"), "#")
	if fragment == "" {
		s.arrive(document.Examples()[0].Document(), s.view)
		return
	}
	s.address.outdate() // nothing may overwrite a link that has yet to open
	s.openLink(fragment)
}

func (s *session) openLink(text string) {
	s.start(&s.loading, "Opening the link", func(j *job) (func(), error) {
		d, view, err := link.Open(j, text)
		return func() { s.arrive(d, view) }, err
	})
}

// arrive shows what a link holds. The first of a visit leaves nothing to undo.
func (s *session) arrive(d document.Document, view link.View) {
	first := s.revision == 0
	s.player.stop()
	s.view = view
	s.load(d)
	if first {
		s.history = document.NewHistory(d)
	}
}

// pack packs the document for the address, once its envelope is known.
func (s *session) pack() {
	if s.address.held || s.answer.solving.running != nil {
		return
	}
	d := s.doc()
	var envelope solver.Envelope
	if s.answer.result != nil {
		envelope = s.answer.result.Envelope
	}
	s.start(&s.address.packing, "", func(j *job) (func(), error) {
		if d.Large {
			j.pause() // the answer comes first
		}
		packed, err := link.Pack(j, d, envelope)
		return func() {
			s.address.packed = &packed
			s.saveAddress()
			if waiting := s.address.waiting; waiting != nil {
				s.address.waiting = nil
				waiting()
			}
		}, err
	})
}

// saveAddress writes the address in place, so the browser's history gains nothing.
func (s *session) saveAddress() {
	a, now := &s.address, time.Now()
	if a.packed == nil {
		return
	}
	switch href := s.link(s.view.Embed); {
	case href == location("href"):
	case a.debt.Sub(now) > writeBurst:
		s.saveAddressSoon()
	default:
		if a.debt.Before(now) {
			a.debt = now
		}
		a.debt = a.debt.Add(writeCost)
		if !replaceAddress(href) {
			s.saveAddressSoon()
		}
	}
}

// saveAddressSoon writes the address once the user's hand has come to rest.
func (s *session) saveAddressSoon() {
	const rest = 120 * time.Millisecond
	if s.address.timer == nil {
		s.address.timer = time.AfterFunc(rest, func() { s.ctx.Dispatch(func(app.Context) { s.saveAddress() }) })
	}
	s.address.timer.Reset(rest)
}

// link returns the link to the document, which must be packed.
func (s *session) link(embed bool) string {
	view := s.view
	view.Embed = embed
	return location("origin") + location("pathname") + location("search") + "#" + s.address.packed.Fragment(view)
}

// whenPacked calls do as soon as there is a link to the document.
func (s *session) whenPacked(do func()) {
	if s.address.packed != nil {
		do()
		return
	}
	s.address.waiting = do
	if s.answer.halted {
		s.solve()
	}
	s.pack()
}

func (s *session) copyLink() {
	s.whenPacked(func() {
		s.saveAddress()
		s.copy(s.link(false), "Link copied.")
	})
}

func (s *session) copyEmbedCode() {
	s.whenPacked(func() {
		const code = `<iframe src="%s" title="Lerpath: shortest paths between two weights" width="100%%" height="480" style="border:1px solid %s"></iframe>`
		s.copy(fmt.Sprintf(code, html.EscapeString(s.link(true)), figure.Rule.Print()), "Embed code copied.")
	})
}

func (s *session) copy(text, done string) {
	if s.address.packed.Excerpt {
		done += " The whole graph would make it too long to send, so it holds an excerpt: only the edges of these routes."
	}
	writeClipboard(s.ctx, text, func(ok bool) {
		if ok {
			s.notice, s.uncopied = done, ""
		} else {
			s.notice, s.uncopied = "This browser keeps its clipboard closed. Copy the text from here:", text
		}
	})
}

// warnIfUnsaved has the browser ask before the page is left with work that
// neither the address nor a file holds.
func (s *session) warnIfUnsaved(e app.Event) {
	d, a := s.doc(), &s.address
	partial := d.Large && d.Recipe == (document.Recipe{})
	if a.packed != nil {
		partial = a.packed.Excerpt
	}
	if partial && d.Network != a.safe {
		e.PreventDefault()
	}
}
