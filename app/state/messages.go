package state

import (
	"errors"
	"slices"
	"time"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/job"
)

// Messages are what the page has to tell the user.
type Messages struct {
	// Problem is an error, which stays until it is dismissed or mended.
	Problem string
	// Notice is a passing remark.
	Notice string
	// Uncopied is text that the browser would not put on the clipboard.
	Uncopied string
	// LongLink says that the notice is about a link too long for mail, and offers a
	// file instead. ShorterLink says that an excerpt would do too.
	LongLink, ShorterLink bool
	// StorageTrouble says that the browser does not keep the user's graphs.
	StorageTrouble string
	// UpdateReady says that a reload would bring a new version of Lerpath.
	UpdateReady bool
}

// A message is shown for as long as it holds.
type message struct {
	text string
	// while are the conditions under which it does.
	while []func() bool
}

// unchanged returns the condition that a variable keeps its present value.
func unchanged[T comparable](variable *T) func() bool {
	value := *variable
	return func() bool { return *variable == value }
}

func (m *message) expired() bool {
	return slices.ContainsFunc(m.while, func(holds func() bool) bool { return !holds() })
}

type messages struct {
	failure message
	notice  notice
	fading  timer
	// troubleDismissed says that the user wants to hear no more of the browser's storage.
	troubleDismissed bool
	updateReady      bool
}

type notice struct {
	message
	// uncopied and longLink are as in [Messages].
	uncopied string
	longLink bool
}

func (m *messages) expireMessages() {
	if m.failure.expired() {
		m.DismissProblem()
	}
	if m.notice.expired() {
		m.DismissNotice()
	}
}

// DismissProblem takes the error away.
func (m *messages) DismissProblem() { m.failure = message{} }

// DismissNotice takes the notice away, with whatever it offered.
func (m *messages) DismissNotice() {
	m.fading.stop()
	m.notice = notice{}
}

// DismissStorageTrouble takes that message away, for good.
func (m *messages) DismissStorageTrouble() { m.troubleDismissed = true }

// OfferUpdate tells the user that a new version is ready.
func (m *messages) OfferUpdate() { m.updateReady = true }

// Messages returns what the page has to tell the user.
func (s *State) Messages() Messages {
	m := Messages{
		Problem: s.failure.text, Notice: s.notice.text, Uncopied: s.notice.uncopied,
		LongLink: s.notice.longLink, ShorterLink: s.shorterLink() != "", UpdateReady: s.updateReady,
	}
	if err := s.autosave.recordOf(s.current).refusal(); err != nil && !s.troubleDismissed {
		m.StorageTrouble = "Lerpath cannot keep graphs in this browser: " + err.Error() +
			". All else works. The address holds a small graph, and Ctrl+S saves any as a file."
	}
	return m
}

// ShowError shows an error as a sentence, until the user changes the document or opens another.
func (s *State) ShowError(err error) { s.complain(explain.Sentence(err.Error())) }

// showFailure shows the error of a job, unless the user cancelled it.
func (s *State) showFailure(err error) {
	if !errors.Is(err, job.ErrCancelled) {
		s.ShowError(err)
	}
}

// complain is ShowError with further conditions.
func (s *State) complain(text string, while ...func() bool) {
	s.failure = message{text, append(while, unchanged(&s.revision), unchanged(&s.loading.count))}
}

// notify tells something of the document as it stands.
func (s *State) notify(text string) { s.remark(text, unchanged(&s.revision)) }

// remark shows a notice for long enough to read it.
func (s *State) remark(text string, while ...func() bool) {
	s.notice = notice{message: message{text, while}}
	s.fading.set(s.host, 3*time.Second+time.Duration(len(text))*60*time.Millisecond, s.DismissNotice)
}
