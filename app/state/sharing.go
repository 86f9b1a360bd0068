package state

import (
	"context"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/job"
	"github.com/lerpath/lerpath/app/link"
	"github.com/lerpath/lerpath/solver"
)

// sharing is the document, packed for links.
type sharing struct {
	// quick packs it where that takes less than a frame and cannot end in an excerpt, and slow elsewhere.
	quick job.Memo[*document.Document, *link.Packed]
	slow  *job.Derived[linkInputs, *link.Packed]
	// shorter is the excerpt that is offered in place of a link too long for mail.
	shorter *job.Derived[linkInputs, *link.Packed]
}

// linkInputs are a document, and the routes that an excerpt of it holds. Either may be nil.
type linkInputs struct {
	document    *document.Document
	result      *explain.Result
	budgetRoute *solver.Route
}

type packer func(context.Context, document.Document, solver.Envelope, ...solver.Path) (link.Packed, error)

func (pack packer) compute(ctx context.Context, in linkInputs) (*link.Packed, error) {
	job.Yield(ctx) // the answer comes first
	var envelope solver.Envelope
	var paths []solver.Path
	if in.result != nil {
		envelope = in.result.Envelope
	}
	if in.budgetRoute != nil {
		paths = append(paths, in.budgetRoute.Path)
	}
	packed, err := pack(ctx, *in.document, envelope, paths...)
	return &packed, err
}

func (s *State) newSharing() sharing {
	failed := func(err error) {
		s.dropRequests("There is no link")
		s.ShowError(err)
	}
	return sharing{slow: job.Derive(s.jobs, "", packer(link.Pack).compute, failed), shorter: job.Derive(s.jobs, "", packer(link.PackExcerpt).compute, nil)}
}

// followLink packs a long document once no drag or search is under way.
func (s *State) followLink() {
	in := linkInputs{s.current, s.targetAnswer().Result, s.answers.budget.Value().Route}
	s.sharing.slow.Follow(in, !quickToPack(s.current) && !s.gesture.dragging && !s.searching())
	s.sharing.shorter.Follow(in, s.notice.longLink && in.result != nil && !s.Stale() && s.packed() != nil && !s.packed().Excerpt)
}

// searching reports whether the routes that an excerpt would hold are yet to be found.
func (s *State) searching() bool { return s.Solving() || s.answers.budget.Busy() }

func quickToPack(d *document.Document) bool {
	return d.Generated() || d.Linked != nil || !d.Large && len(d.Text) <= link.MaxFragment/3
}

// packed returns the packed document, or nil if a job has yet to pack it.
func (s *State) packed() *link.Packed {
	if !quickToPack(s.current) {
		return s.sharing.slow.Value()
	}
	return s.sharing.quick.Of(s.current, func(d *document.Document) *link.Packed {
		packed, _ := link.Pack(context.Background(), *d, solver.Envelope{}) // only a context could fail it
		return &packed
	})
}

func (s *State) link(packed *link.Packed, embed bool) string {
	view := s.view
	view.Embed = embed
	page, _ := s.host.Address()
	return page + "#" + packed.Fragment(view)
}

// FullPageLink returns the link that leaves an embed, or "" until there is one.
func (s *State) FullPageLink() string {
	if packed := s.packed(); packed != nil {
		return s.link(packed, false)
	}
	return ""
}

// shorterLink returns the excerpt that the notice offers, or "".
func (s *State) shorterLink() string {
	if packed := s.sharing.shorter.Value(); packed != nil && s.notice.longLink {
		if text := s.link(packed, false); len(text) <= link.MaxMailed {
			return text
		}
	}
	return ""
}
