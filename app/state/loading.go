package state

import (
	"slices"

	"github.com/lerpath/lerpath/app/job"
)

// Start runs work in a slot, and shows its error if it fails.
func (s *State) Start(slot *job.Slot, label string, work job.Work) {
	slot.Start(s.host, label, work, s.ShowError)
}

// Loading reports whether a job is about to replace the document.
func (s *State) Loading() bool { return s.loading.Busy() }

// onShow returns the slot whose job's progress is on show, or nil.
func (s *State) onShow() *job.Slot {
	for _, slot := range slices.Concat([]*job.Slot{&s.loading}, s.saving, []*job.Slot{&s.whyNot.extending, &s.answer.solving, &s.budget.buying, &s.steps.tracing, &s.front.finding, &s.allTargets.growing, &s.computedMap.laying}) {
		if slot.Busy() && slot.Job().Visible() {
			return slot
		}
	}
	return nil
}

// Progress returns the label of the job whose progress is on show, if one is,
// and the share of it that is done.
func (s *State) Progress() (label string, done float64) {
	if slot := s.onShow(); slot != nil {
		return slot.Job().Progress()
	}
	return "", 0
}

// Cancel stops the job whose progress is on show, and no other.
func (s *State) Cancel() {
	switch slot := s.onShow(); slot {
	case nil:
	case &s.loading:
		s.stopLoading()
		s.notify("Cancelled. Your graph is as it was.")
	case &s.answer.solving:
		s.giveUp("Solving was cancelled.")
	case &s.steps.tracing:
		s.ShowTab(EnvelopeTab)
	case &s.budget.buying:
		s.ClearBudget()
	case &s.front.finding:
		slot.Stop()
		s.front.why = "The search was cancelled."
	case &s.allTargets.growing:
		s.ShowAllTargets(false)
	default:
		slot.Stop()
	}
}

// interruptLoading gives up a job that would replace what the user is now editing.
func (s *State) interruptLoading() {
	if s.onShow() == &s.loading {
		label, _ := s.Progress()
		s.notify(label + " was cancelled, since you went on with this graph.")
	}
	s.stopLoading()
}

// startLoading starts the one job that is to replace the document, or change its import.
func (s *State) startLoading(label string, work job.Work) {
	s.stopLoading()
	s.loading.Start(s.host, label, work, func(err error) {
		s.stopLoading()
		s.ShowError(err)
	})
}

func (s *State) stopLoading() {
	s.loading.Stop()
	s.importing.revert()
}
