package state

import (
	"context"
	"time"

	"github.com/lerpath/lerpath/app/job"
	"github.com/lerpath/lerpath/app/library"
)

// A Host is the world outside the state: a browser, or the tests' fake. Methods
// that take a context block, and are for jobs. Callbacks run as by Run.
type Host interface {
	job.Loop
	library.Store
	// After calls do after a delay, unless stop is called first.
	After(delay time.Duration, do func()) (stop func())

	// Address returns the page's address up to its #, and the tab's current entry.
	Address() (page string, entry Entry)
	// SetAddress replaces the current entry, or with push adds one after it. A
	// browser may refuse.
	SetAddress(entry Entry, push bool) error
	// Reload loads the page again.
	Reload()

	// Copy puts text on the clipboard, and tells done whether it could.
	Copy(text string, done func(ok bool))
	// Download has the browser save a file.
	Download(name, mediaType string, pieces ...[]byte)
	// Rasterise turns SVG into PNG.
	Rasterise(ctx context.Context, svg []byte) ([]byte, error)
}

// An Entry is one place in a tab's history.
type Entry struct {
	// Fragment is what follows the # of its address.
	Fragment string
	// Note is kept with the entry, through reloads too, but is no part of its
	// address. It is empty in an entry that the page has never written.
	Note string
}

// An updatingHost calls update after each of a host's callbacks.
type updatingHost struct {
	Host
	update func()
}

func (h updatingHost) Run(do func()) { h.Host.Run(func() { do(); h.update() }) }

func (h updatingHost) After(delay time.Duration, do func()) (stop func()) {
	return h.Host.After(delay, func() { do(); h.update() })
}

func (h updatingHost) Write(changes []library.Change, done func(error)) {
	h.Host.Write(changes, func(err error) { done(err); h.update() })
}

// A timer holds at most one pending call. The zero timer holds none.
type timer struct{ cancel func() }

func (t *timer) set(host Host, delay time.Duration, do func()) {
	t.stop()
	t.cancel = host.After(delay, func() {
		t.cancel = nil
		do()
	})
}

// wait keeps the timer pending for a while, with nothing to do but the update that follows.
func (t *timer) wait(host Host, delay time.Duration) { t.set(host, delay, func() {}) }

func (t *timer) stop() {
	if t.cancel != nil {
		t.cancel()
		t.cancel = nil
	}
}

func (t *timer) pending() bool { return t.cancel != nil }
