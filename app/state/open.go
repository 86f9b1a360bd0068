package state

import (
	"context"
	"math/big"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/library"
	"github.com/lerpath/lerpath/app/link"
	"github.com/lerpath/lerpath/solver"
)

// An opening is a document that is to replace the one on show.
type opening struct {
	// A document with no ID is new to this page.
	document document.Document
	view     link.View
	// record is what is known of a new document.
	record record
	// notice is what the user should know of it.
	notice string
	// unlisted keeps a new document out of the library until it is edited.
	unlisted bool
	// anyLambda says that λ is only a default, which can give way to the middle of the scale.
	anyLambda bool
	// welcome says that the user came with nothing to open.
	welcome bool
	// inEntry says that the tab is already at the document's history entry.
	inEntry bool
}

// open replaces the document, as one step of undo and one entry of the tab's
// history. The first of a visit leaves nothing to undo.
func (s *State) open(o opening) {
	s.Pause()
	s.EndGesture()
	s.Flush() // the entry that is left must hold all of its document
	s.DismissNotice()
	s.stopLoading()

	d := withGraphID(o.document)
	known := d.ID != ""
	if !known {
		d.ID = s.autosave.add(o.record)
	}
	if s.revision == 0 {
		s.history = document.NewHistory(d)
	} else {
		s.history.Record(d, "")
	}
	s.view.Budget = solver.Budget{}
	s.takeDocument()
	s.view, s.screen.centre = o.view, o.anyLambda
	if o.welcome {
		s.screen.welcome = s.current
	}

	r, opened := s.autosave.recordOf(s.current), work{s.current, s.view}
	if o.unlisted {
		r.untouched = r.describe(opened).Version()
	}
	if known || r.key != d.ID {
		s.autosave.adopt(opened)
	}
	s.address.enter(r, o.inEntry)
	if o.notice != "" {
		s.notify(o.notice)
	}
	s.update()
}

// OpenExample replaces the document with an example, or with the empty canvas.
func (s *State) OpenExample(title string, d document.Document) {
	o := s.example(title, d)
	o.welcome = s.Welcoming() && d.Text != "" && !d.Large
	s.open(o)
}

// Welcoming reports whether the user came with nothing to open, and has only looked at examples.
func (s *State) Welcoming() bool { return s.screen.welcome == s.current }

// EndWelcome gives the room of the welcome to the graph.
func (s *State) EndWelcome() { s.screen.welcome = nil }

func (s *State) example(title string, d document.Document) opening {
	o := s.fresh(title, d)
	o.unlisted = true
	for _, e := range document.Examples() {
		if e.Title == title && e.Max1 > 0 {
			o.view.Tab, o.view.Budget = TradeOffTab, solver.Budget{Weight: 1, Max: big.NewRat(e.Max1, 1)}
		}
	}
	return o
}

// fresh opens a document that brings no view of its own.
func (s *State) fresh(name string, d document.Document) opening {
	view := link.View{Lambda: big.NewRat(1, 2), Tab: s.view.Tab, Labels: s.view.Labels, Tint: s.view.Tint}
	return opening{document: d, view: view, record: record{name: name}, anyLambda: true}
}

// Generate replaces the document with a generated graph.
func (s *State) Generate(title string, recipe document.Recipe) {
	s.startLoading("Generating", func(ctx context.Context) (func(), error) {
		d, err := recipe.Make(ctx)
		return func() { s.OpenExample(title, d) }, err
	})
}

func (s *State) openLink(text string) {
	s.startLoading("Opening the link", func(ctx context.Context) (func(), error) {
		o, err := s.readLink(ctx, text)
		return func() { s.open(o) }, err
	})
}

// readLink reads a link's document. In place of an excerpt it takes the whole, if the link was made
// of one that this browser keeps.
func (s *State) readLink(ctx context.Context, text string) (opening, error) {
	d, view, err := link.Open(ctx, text)
	if d.IsExcerpt() && !view.Embed {
		index, _ := library.ReadIndex(ctx, s.host) // without storage, the excerpt is all there is
		if stored, ok := index.Whole(link.Fingerprint(text)); ok {
			if whole, err := s.readRecord(ctx, stored); err == nil {
				whole.view, whole.notice = view, "This browser has the whole graph of this link. Others see an excerpt."
				return whole, nil
			}
		}
	}
	title, isExample := d.ExampleTitle()
	return opening{document: d, view: view, record: record{name: title}, unlisted: isExample}, err
}

func (s *State) readRecord(ctx context.Context, stored library.Record) (opening, error) {
	d, view, err := stored.Open(ctx, s.host)
	r := record{key: stored.Key, revision: stored.Revision, name: stored.Name, replaces: stored.Version(), excerpt: stored.Excerpt, stored: true}
	return opening{document: d, view: view, record: r}, err
}

// OpenAddress shows what the tab's current entry holds. The page calls it as it
// starts, and after Back, Forward or a new fragment in the address bar.
func (s *State) OpenAddress() {
	_, entry := s.host.Address()
	a := &s.address
	if entry.Note == "" && entry.Fragment != "" && entry.Fragment == a.fragment && !a.detached {
		a.enter(a.of, true) // the same address was entered again
		s.Flush()
		return
	}
	s.Pause()
	s.gesture.motion.stop()
	if s.revision > 0 {
		s.autosave.follow(work{s.current, s.view}, s.packed())
	}
	a.leave()
	key, revision := parseNote(entry.Note)
	if o, ok := s.remembered(key); ok {
		o.inEntry = true
		s.open(o)
		return
	}
	first := document.Examples()[0]
	fallback := s.example(first.Title, first.Document())
	fallback.welcome = true
	s.startLoading("Opening", func(ctx context.Context) (func(), error) {
		o, err := s.readEntry(ctx, entry.Fragment, key, revision)
		if entry.Fragment == "" && o.record.key == "" {
			o, err = fallback, nil
		}
		o.inEntry = true
		return func() { s.open(o) }, err
	})
}

// readEntry reads the document of an entry: from the library, which has all of it,
// or from the link where that is all there is or is further on.
func (s *State) readEntry(ctx context.Context, fragment, key string, revision int) (o opening, err error) {
	if key == "" {
		return s.readLink(ctx, fragment)
	}
	stored, missing := library.Get(ctx, s.host, key)
	if missing == nil && stored.Revision >= revision {
		if o, missing = s.readRecord(ctx, stored); missing == nil {
			return o, nil
		}
	}
	o, err = s.readLink(ctx, fragment)
	switch {
	case o.record.stored:
	case err == nil && missing == nil && o.document.IsExcerpt() && stored.Graph != "":
		// The last change was not stored. In a large graph that is its ends or the view.
		if whole, err := s.readRecord(ctx, stored); err == nil {
			whole.document, whole.view = whole.document.TakeEnds(o.document), o.view
			return whole, nil
		}
	case missing == nil:
		o.record = record{name: stored.Name, replaces: stored.Version()}
	default: // an untouched example, or a graph that the user has deleted
		o.unlisted = true
	}
	if o.document.IsExcerpt() {
		o.notice = "The whole graph is not kept in this browser, so this is the excerpt that the address holds."
	}
	return o, err
}

// remembered returns the document that this page last showed under a key, if undo
// still holds it.
func (s *State) remembered(key string) (opening, bool) {
	d, ok := s.history.Find(func(d document.Document) bool {
		r := s.autosave.recordOf(&d)
		return r.key == key && r.version == r.describe(work{&d, s.view}).Version()
	})
	if !ok {
		return opening{}, false
	}
	return opening{document: d, view: s.autosave.recordOf(&d).view}, true
}
