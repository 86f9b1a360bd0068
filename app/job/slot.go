package job

import (
	"context"
	"slices"
)

// Work is what a job does. It must change nothing that the page shares: it
// returns a function that does, which runs on the main goroutine unless the job
// failed or was stopped.
type Work func(context.Context) (finish func(), err error)

// A Slot runs one job at a time: a newer request replaces an older one. The zero
// Slot is idle.
type Slot struct {
	// current is the job whose outcome is wanted, or nil.
	current *job
	// occupied says that some job's work has yet to return, stopped or not. The
	// next waits for it, since the two may share buffers.
	occupied bool
	next     func()
	// derived says that the slot is that of a [Derived].
	derived bool
}

// Busy reports whether a job is under way.
func (s *Slot) Busy() bool { return s.current != nil }

// OnShow reports whether the progress on show is that of the slot's job.
func (s *Slot) OnShow() bool { return s.current != nil && s.current.onShow() == s.current }

// Stop cancels the job under way, if there is one, and drops its outcome.
func (s *Slot) Stop() {
	if j := s.current; j != nil {
		j.cancel()
		j.running = slices.DeleteFunc(j.running, func(other *job) bool { return other == j })
	}
	s.current, s.next = nil, nil
}

// Start replaces the slot's job, and passes an error of the work to fail. Work
// that fits in one slice is done before the next frame. A job with no label never
// shows its progress.
func (s *Slot) Start(r *Runner, label string, work Work, fail func(error)) {
	s.Stop()
	j := &job{Runner: r, slot: s, fail: fail, label: label, started: r.Loop.Now()}
	ctx := j.context()
	r.running = append(r.running, j)
	s.current, s.next = j, func() { s.run(ctx, j, work) }
	s.startNext()
}

func (s *Slot) startNext() {
	if next := s.next; next != nil && !s.occupied {
		s.occupied, s.next = true, nil
		s.current.Loop.Go(next)
	}
}

func (s *Slot) run(ctx context.Context, j *job, work Work) {
	j.resumed = j.Loop.Now()
	finish, err := attempt(ctx, work)
	if j.Loop.Now().Sub(j.started) > slice {
		Yield(ctx) // finishing may start the next job, and a render
	}
	j.Loop.Run(func() {
		s.occupied = false
		if s.current != j {
			s.startNext()
			return
		}
		s.Stop()
		if err != nil {
			j.fail(err)
		} else {
			finish()
		}
	})
}

// attempt turns a panic into an error, so that one failed job leaves the page running.
func attempt(ctx context.Context, work Work) (finish func(), err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = PanicError{cause}
		}
	}()
	return work(ctx)
}
