package state

import (
	"context"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/job"
	"github.com/lerpath/lerpath/app/link"
	"github.com/lerpath/lerpath/solver"
)

// sharing makes the link to the document.
type sharing struct {
	// packed is nil from an edit until the document is packed again.
	packed  *link.Packed
	packing job.Slot
	// requests wait for the link or the answer.
	requests []request
	// excerpt is the shorter link on offer.
	excerpt    string
	shortening job.Slot
}

// A request is an action that waits for the link to the document on show, and
// perhaps for its answer.
type request struct {
	// what ends the sentence that says that it was dropped.
	what        string
	needsAnswer bool
	do          func()
}

// quickToPack reports whether packing takes less than a frame, and cannot end in
// an excerpt.
func quickToPack(d document.Document) bool {
	return d.Recipe != (document.Recipe{}) || d.Linked != nil || !d.Large && len(d.Text) <= link.MaxFragment/3
}

// packed returns the packed document, or nil if a job has yet to pack it.
func (s *State) packed() *link.Packed {
	if d := s.Document(); s.sharing.packed == nil && quickToPack(d) {
		if packed, err := link.Pack(context.Background(), d, solver.Envelope{}); err == nil {
			s.sharing.packed = &packed
		}
	}
	return s.sharing.packed
}

func (s *State) envelope() solver.Envelope {
	if result := s.targetAnswer().Result; result != nil {
		return result.Envelope
	}
	return solver.Envelope{}
}

// budgetPaths returns what an excerpt must hold besides the envelope.
func (s *State) budgetPaths() []solver.Path {
	if route := s.budget.Route; route != nil {
		return []solver.Path{route.Path}
	}
	return nil
}

// searching reports whether the routes that an excerpt would hold are yet to be found.
func (s *State) searching() bool { return s.Solving() || s.budget.buying.Busy() }

// outdateLink forgets all that was made of the document before it changed.
func (s *State) outdateLink() {
	s.sharing.packed = nil
	s.sharing.packing.Stop()
	s.sharing.shortening.Stop()
	if s.messages.LongLink {
		s.DismissNotice()
	}
	s.dropRequests("The graph changed")
}

// answerChanged packs the document, now that it is known what an excerpt would hold.
func (s *State) answerChanged() {
	if packed := s.sharing.packed; packed != nil && packed.Excerpt {
		s.sharing.packed = nil
	}
	s.sharing.packing.Stop()
	s.packLater()
	s.serveRequests()
}

// packLater packs a long document in a job, once the hand and the solver are at rest.
func (s *State) packLater() {
	d, envelope, bought := s.Document(), s.envelope(), s.budgetPaths()
	if s.sharing.packed != nil || quickToPack(d) || s.dragging || s.searching() {
		return
	}
	s.Start(&s.sharing.packing, "", func(j *job.Job) (func(), error) {
		j.Yield() // the answer comes first
		packed, err := link.Pack(j, d, envelope, bought...)
		return func() {
			s.sharing.packed = &packed
			if !s.address.detached {
				s.writeAddress(routine)
			}
			s.serveRequests()
		}, err
	})
}

// request does r as soon as it can be done. A search that was cancelled is started
// again if r needs it.
func (s *State) request(r request) {
	s.sharing.requests = append(s.sharing.requests, r)
	s.serveRequests()
}

func (s *State) serveRequests() {
	waiting := s.sharing.requests
	s.sharing.requests = nil
	solve := false
	for _, r := range waiting {
		packed := s.packed()
		needsAnswer := r.needsAnswer || packed != nil && packed.Excerpt
		if packed == nil || needsAnswer && (s.searching() || s.answer.Cancelled) {
			s.sharing.requests = append(s.sharing.requests, r)
			solve = solve || needsAnswer && s.answer.Cancelled
			continue
		}
		r.do()
	}
	if solve {
		s.sharing.packing.Stop()
		s.Solve()
	}
}

// dropRequests gives up what is waiting, and says why.
func (s *State) dropRequests(why string) {
	if requests := s.sharing.requests; len(requests) > 0 {
		s.notify(why + ", so " + requests[0].what + ".")
	}
	s.sharing.requests = nil
}

func (s *State) link(packed link.Packed, embed bool) string {
	view := s.view
	view.Embed = embed
	page, _ := s.host.Address()
	return page + "#" + packed.Fragment(view)
}

// FullPageLink returns the link that leaves an embed, or "" until there is one.
func (s *State) FullPageLink() string {
	if s.sharing.packed == nil {
		return ""
	}
	return s.link(*s.sharing.packed, false)
}
