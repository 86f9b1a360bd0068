package ui

import (
	"context"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

const (
	// slice is how long a job may keep the browser's only thread.
	slice = 8 * time.Millisecond
	// patience is how long a job runs before the page shows its progress.
	patience = 200 * time.Millisecond
)

// A job is long work, done in slices. It is the context of that work: the
// solver and the readers call Err every so often, and that is where a job whose
// slice is used up waits for the browser to have its turn.
type job struct {
	context.Context //nolint:containedctx // A job is a context.

	cancel  context.CancelFunc
	refresh func()

	label                     string
	progress                  float64
	started, resumed, painted time.Time
}

func (j *job) Err() error {
	if time.Since(j.resumed) > slice && j.Context.Err() == nil {
		if j.visible() && time.Since(j.painted) > patience/2 {
			j.painted = time.Now()
			j.refresh()
		}
		j.pause()
	}
	return j.Context.Err()
}

// pause gives the browser a turn.
func (j *job) pause() {
	select {
	case <-nextTask():
	case <-j.Done():
	}
	j.resumed = time.Now()
}

// report takes the share of the work that is done.
func (j *job) report(done float64) { j.progress = done }

// visible reports whether the job is worth a progress bar.
func (j *job) visible() bool { return j.label != "" && time.Since(j.started) > patience }

// A slot runs one job at a time: a newer request replaces an older one.
type slot struct {
	// running is nil when the slot is idle.
	running *job
	// free closes once the last job started has returned, cancelled or not.
	free chan struct{}
}

func (t *slot) stop() {
	if t.running != nil {
		t.running.cancel()
		t.running = nil
	}
}

// start runs work in a slot. The work must not touch the session; it returns a
// function that does, which is dropped if the job was stopped meanwhile. A job
// that fits in one slice is thus done before the next frame.
func (s *session) start(t *slot, label string, work func(*job) (finish func(), err error)) {
	t.stop()
	j := &job{refresh: s.refresh, label: label, started: time.Now()}
	j.Context, j.cancel = context.WithCancel(context.Background())
	previous, finished := t.free, make(chan struct{})
	t.running, t.free = j, finished
	go func() {
		defer close(finished)
		if previous != nil {
			<-previous // it may be using the same buffers
		}
		j.resumed = time.Now()
		finish, err := work(j)
		if time.Since(j.started) > slice {
			j.pause() // finishing may start the next job, and a render
		}
		s.ctx.Dispatch(func(app.Context) {
			if t.running != j {
				return
			}
			t.stop()
			if err != nil {
				s.complain(err)
			} else {
				finish()
			}
		})
	}()
}

// busy returns the job whose progress is on show, or nil.
func (s *session) busy() *job {
	for _, t := range [...]*slot{&s.loading, &s.answer.solving, &s.steps.tracing} {
		if t.running != nil && t.running.visible() {
			return t.running
		}
	}
	return nil
}

// cancel stops the job whose progress is on show.
func (s *session) cancel() {
	switch {
	case s.loading.running != nil:
		s.loading.stop()
		s.notice = "Cancelled. Your graph is as it was."
	case s.answer.solving.running != nil:
		s.halt()
	default:
		s.steps.tracing.stop()
		s.showTab(envelopeTab)
	}
}

// tasks wakes waiting jobs in order, one to each task of the browser. It uses
// a MessageChannel because timers are throttled in a background tab.
var tasks struct {
	port    app.Value
	waiting []chan struct{}
}

// nextTask returns a channel that closes once the browser has had a turn.
func nextTask() <-chan struct{} {
	if tasks.port == nil {
		channel := app.Window().Get("MessageChannel").New()
		channel.Get("port1").Set("onmessage", callback(func(app.Value) {
			close(tasks.waiting[0])
			tasks.waiting = tasks.waiting[1:]
		}))
		tasks.port = channel.Get("port2")
	}
	turn := make(chan struct{})
	tasks.waiting = append(tasks.waiting, turn)
	tasks.port.Call("postMessage", 0)
	return turn
}
