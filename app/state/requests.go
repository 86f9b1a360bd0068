package state

// A request is an action that must wait until the document, and perhaps its link and its answer,
// are ready. It is never done to another document.
type request struct {
	// what ends the sentence that says that it was dropped.
	what                   string
	needsLink, needsAnswer bool
	do                     func()
	// revision is that of the document that it is for.
	revision int
}

// request does r as soon as it can be done. Files that are being read again are taken to be
// what the user means, as when a click on Copy link is also what leaves a formula's field.
func (s *State) request(r request) {
	r.revision = s.revision
	if s.loading.rereading && s.Loading() {
		r.revision++
	}
	s.requests = append(s.requests, r)
	s.update()
}

func (s *State) serveRequests() {
	waiting := s.requests
	s.requests = nil
	for _, r := range waiting {
		switch {
		case r.revision < s.revision:
			s.drop(r, "The graph changed")
		case r.revision > s.revision && !s.Loading():
			s.drop(r, "The graph was not read again")
		case r.revision == s.revision && s.ready(r):
			r.do()
		default:
			s.requests = append(s.requests, r)
		}
	}
}

// ready reports whether a request has what it needs. It starts again a search that was cancelled.
func (s *State) ready(r request) bool {
	packed := s.packed()
	needsAnswer := r.needsAnswer || r.needsLink && packed != nil && packed.Excerpt
	if needsAnswer && s.targetAnswer().Cancelled {
		s.Solve()
		return false
	}
	if r.needsAnswer && s.question.pointed >= 0 { // files are of the target's routes
		s.question.pointed, s.again = -1, true
		return false
	}
	return (packed != nil || !r.needsLink) && (!needsAnswer || !s.searching())
}

// dropRequests gives up what is waiting, and says why.
func (s *State) dropRequests(why string) {
	for _, r := range s.requests {
		s.drop(r, why)
	}
	s.requests = nil
}

func (s *State) drop(r request, why string) { s.remark(why + ", so " + r.what + ".") }
