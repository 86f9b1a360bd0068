// Package state is everything that the page knows, and every action on it.
//
// A [State] has no exported field. Its queries change nothing, so the page may render at any
// time. Its actions are one method each, whether a mouse, a key or a timer asked, and they
// change only inputs: the document, the question and the view. Everything else is derived from
// those. A derived value names its inputs once, and is computed again when one has changed.
//
// All of this runs on the main goroutine. Long work is a job, which reads only immutable values
// and hands its outcome back. The browser is behind [Host], so the state runs in native tests.
package state

import (
	"math/big"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/figure/plot"
	"github.com/lerpath/lerpath/app/job"
	"github.com/lerpath/lerpath/app/library"
	"github.com/lerpath/lerpath/app/link"
)

// State is the state of one tab.
type State struct {
	host Host
	jobs *job.Runner

	// The inputs, which actions change.
	documents
	question  question
	view      link.View
	screen    screen
	gesture   gesture
	player    player
	importing importing
	loading   loading
	messages

	// What follows from them.
	slips    job.Memo[*document.Document, Slips]
	answers  answers
	sharing  sharing
	requests []request
	autosave autosave
	address  address
	recent   *job.Derived[recentInputs, *library.Index]

	// updating says that update is under way, and again that it must go round once more.
	updating, again bool
}

// New returns the state of a page that has yet to open its address.
func New(browser Host) *State {
	s := &State{view: link.View{Lambda: big.NewRat(1, 2)}, screen: screen{window: plot.Whole, marked: -1}, question: question{pointed: -1}}
	s.host = updatingHost{browser, s.update}
	s.jobs = &job.Runner{Loop: s.host}
	s.autosave = autosave{host: s.host, jobs: s.jobs, records: map[string]*record{}}
	s.address = address{host: s.host, detached: true}
	s.answers, s.sharing = s.newAnswers(), s.newSharing()
	s.recent = job.Derive(s.jobs, "", s.readIndex, nil)

	empty := document.Empty()
	empty.ID = s.autosave.add(record{})
	s.documents = newDocuments(empty)
	return s
}

// update brings all that is derived in step with the inputs. Every action ends with it, and so
// does every callback of the host. It costs next to nothing where no input has changed.
func (s *State) update() {
	s.again = true
	if s.updating || s.revision == 0 {
		return
	}
	s.updating = true
	defer func() { s.updating = false }()
	for s.again {
		s.again = false
		s.followAnswers()
		s.applyAnswers()
		s.followLink()
		s.serveRequests()
		if !s.gesture.moving() {
			s.save(routine)
		}
		s.recent.Follow(s.recentInputs(), s.screen.panel == RecentPanel)
		s.expireMessages()
	}
}

// save writes the document and the view to where a reload finds them.
func (s *State) save(u urgency) {
	packed := s.packed()
	if s.autosave.follow(work{s.current, s.view}, packed) && !s.loading.Busy() {
		s.address.resume()
	}
	s.address.follow(s.autosave.recordOf(s.current), packed, s.view, u)
}

// Flush writes at once whatever is waiting: the page may be about to go.
func (s *State) Flush() {
	s.Rest()
	if s.revision > 0 {
		s.save(urgent)
	}
}

// Reload loads the page again, with the work.
func (s *State) Reload() {
	s.Flush()
	s.host.Reload()
}

// Unsaved reports whether leaving the page now would lose work: neither the
// library, nor the address, nor a file has all of it.
func (s *State) Unsaved() bool {
	packed := s.packed()
	inAddress := packed != nil && !packed.Excerpt && !s.address.retry.pending()
	return !inAddress && s.autosave.lacks(work{s.current, s.view})
}
