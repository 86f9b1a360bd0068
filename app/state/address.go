package state

import (
	"strconv"
	"strings"
	"time"

	"github.com/lerpath/lerpath/app/link"
)

// address keeps the tab's current history entry in step with the document. The
// entry's fragment is the link, and its note says where the library has the rest.
type address struct {
	host Host
	// fragment is the latest link to the document, and revision the document's when
	// it was made. It is empty or behind while a large document is being packed.
	fragment string
	revision int
	// of is the record of that document.
	of *record
	// written is what the entry was last brought in step with.
	written addressInputs
	// detached says that the entry is not this document's: it is still being
	// opened, or could not be. Nothing may overwrite it.
	detached bool
	// push says that the document has yet to get an entry of its own.
	push bool

	retry timer
	// debt is the time until which earlier writes have used up the budget.
	debt time.Time
}

// Safari throws at the 101st write in 30 seconds. One every writeCost is 75 in that
// time, and the rest may come in a burst.
const writeCost = 400 * time.Millisecond

// An urgency is how many writes may come in a burst. The last few are kept for
// those without which a reload would show another document.
type urgency int

const (
	routine urgency = 14
	urgent  urgency = 23
)

func note(key string, revision int) string { return key + "@" + strconv.Itoa(revision) }

func parseNote(note string) (key string, revision int) {
	key, count, _ := strings.Cut(note, "@")
	revision, _ = strconv.Atoi(count)
	return key, revision
}

type addressInputs struct {
	key      string
	revision int
	packed   *link.Packed
}

// leave notes that the tab has moved to another entry.
func (a *address) leave() {
	a.retry.stop()
	a.detached, a.push = true, false
}

// enter gives a document that was just opened its entry: the current one, or a new one.
func (a *address) enter(r *record, current bool) {
	a.retry.stop()
	a.detached, a.push, a.fragment, a.revision, a.of, a.written = false, !current, "", 0, r, addressInputs{}
	if _, entry := a.host.Address(); current {
		a.fragment = entry.Fragment
	}
}

// resume gives a new entry to a user who goes on with what is on show, though the tab had left it.
func (a *address) resume() {
	if a.detached {
		a.detached, a.push, a.written = false, true, addressInputs{}
	}
}

// follow brings the entry up to date, now or as soon as the budget allows. Unless it can hold the
// whole document, it waits until the library does: a reload then finds the document before.
func (a *address) follow(r *record, packed *link.Packed, view link.View, u urgency) {
	inputs := addressInputs{r.key, r.revision, packed}
	if a.detached || inputs == a.written || r.saving() && (packed == nil || packed.Excerpt) {
		return
	}
	_, current := a.host.Address()
	if key, _ := parseNote(current.Note); a.push || key != r.key {
		u = urgent
	}
	if a.retry.pending() && u == routine || !a.afford(u) {
		return
	}
	if a.of != r { // undo has led to another
		a.fragment, a.revision, a.of = "", 0, r
	}
	if packed != nil {
		a.fragment, a.revision = packed.Fragment(view), r.revision
	}
	entry := Entry{Fragment: a.fragment}
	if !view.Embed {
		entry.Note = note(r.key, a.revision)
	}
	if entry != current || a.push {
		a.debt = a.debt.Add(writeCost)
		if a.host.SetAddress(entry, a.push) != nil {
			a.retry.wait(a.host, 2*time.Second)
			return
		}
	}
	a.push, a.written = false, inputs
}

// afford reports whether the budget has room for a write. If not, there is a retry when it has.
func (a *address) afford(u urgency) bool {
	now := a.host.Now()
	if a.debt.Before(now) {
		a.debt = now
	}
	a.retry.stop()
	if wait := a.debt.Sub(now) - time.Duration(u)*writeCost; wait > 0 {
		a.retry.wait(a.host, wait)
	}
	return !a.retry.pending()
}
