package state

import (
	"errors"

	"github.com/lerpath/lerpath/app/job"
)

// loading is the one job that is about to replace the document, or to read its files again.
type loading struct {
	job.Slot
	// rereading says that the job is for the document on show.
	rereading bool
	// count is how many have been started.
	count int
}

// Start runs work in a slot, and shows its error if it fails.
func (s *State) Start(slot *job.Slot, label string, work job.Work) {
	slot.Start(s.jobs, label, work, s.showFailure)
}

// Progress returns the label of the job whose progress is on show, if one is,
// and the share of it that is done.
func (s *State) Progress() (label string, done float64) { return s.jobs.Progress() }

// Cancel stops the job whose progress is on show, and no other.
func (s *State) Cancel() {
	s.jobs.Cancel()
	s.update()
}

// Loading reports whether a job is about to replace the document.
func (s *State) Loading() bool { return s.loading.Busy() }

func (s *State) startLoading(label string, work job.Work) {
	s.stopLoading()
	s.loading.count++
	s.loading.Start(s.jobs, label, work, func(err error) {
		s.stopLoading()
		s.showFailure(err)
		if errors.Is(err, job.ErrCancelled) {
			s.notify("Cancelled. Your graph is as it was.")
		}
	})
	s.update()
}

// startRereading is startLoading for work that changes the document on show. A link or a file
// that is asked for meanwhile waits for it.
func (s *State) startRereading(label string, work job.Work) {
	s.startLoading(label, work)
	s.loading.rereading = true
}

// interruptLoading gives up a job that would replace what the user is now editing.
func (s *State) interruptLoading() {
	if s.loading.OnShow() {
		label, _ := s.Progress()
		s.remark(label + " was cancelled, since you went on with this graph.")
	}
	s.stopLoading()
}

func (s *State) stopLoading() {
	s.loading.Stop()
	s.loading.rereading = false
	s.importing.revert()
	s.update()
}
