package host

import (
	"encoding/base64"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/library"
	"github.com/lerpath/lerpath/app/ui/dom"
)

// A journal holds small changes in sessionStorage until IndexedDB has them. A reload
// aborts the transactions that are still queued, but sessionStorage is written at
// once, and the tab's next page finds it. Where it is refused, the journal is empty.
type journal struct {
	// pending counts the unfinished writes of each key.
	pending map[string]int
}

const (
	journalPrefix = "lerpath/"
	// journalLimit is the size of the largest value that it takes: that of a record with
	// a full text box, twice over.
	journalLimit = 256 << 10
)

// withSession ignores a refusal, which leaves the work to IndexedDB and the address.
func withSession(do func(storage app.Value)) {
	_ = dom.Try(func() { do(app.Window().Get("Reflect").Call("get", app.Window(), "sessionStorage")) })
}

// add notes the changes of a transaction, and returns what to call once that has ended. It takes
// all of them or none, since a record must not outlive the parts that it was written with.
func (j *journal) add(changes []library.Change) (finished []func()) {
	isLarge := func(c library.Change) bool {
		return len(c.Value) > 1 || len(c.Value) == 1 && len(c.Value[0]) > journalLimit
	}
	if !slices.ContainsFunc(changes, isLarge) {
		for _, change := range changes {
			finished = append(finished, j.note(change))
		}
	}
	return finished
}

func (j *journal) note(change library.Change) (done func()) {
	if change.Value == nil {
		withSession(func(storage app.Value) { storage.Call("removeItem", journalPrefix+change.Key) })
		return func() {}
	}
	if j.pending == nil {
		j.pending = map[string]int{}
	}
	j.pending[change.Key]++
	withSession(func(storage app.Value) {
		storage.Call("setItem", journalPrefix+change.Key, base64.StdEncoding.EncodeToString(change.Value[0]))
	})
	return func() {
		if j.pending[change.Key]--; j.pending[change.Key] == 0 {
			delete(j.pending, change.Key)
			withSession(func(storage app.Value) { storage.Call("removeItem", journalPrefix+change.Key) })
		}
	}
}

// unfinishedChanges returns what an earlier page of this tab left in the journal.
func unfinishedChanges() []library.Change {
	var changes []library.Change
	withSession(func(storage app.Value) {
		for i := range storage.Get("length").Int() {
			item := storage.Call("key", i).String()
			key, ours := strings.CutPrefix(item, journalPrefix)
			if !ours {
				continue
			}
			if value, err := base64.StdEncoding.DecodeString(storage.Call("getItem", item).String()); err == nil {
				changes = append(changes, library.Change{Key: key, Value: [][]byte{value}})
			}
		}
	})
	return changes
}
