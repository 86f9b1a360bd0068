// Package job runs long work on a browser's only thread, in slices short enough
// that the page stays alive.
//
// A job's work gets an ordinary context, which ends when the job is stopped. The browser has its
// turns at the context's [pause] hook. A [Slot] runs what the user asked for, and a [Derived]
// keeps a value in step with its inputs.
package job

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/lerpath/lerpath/solver/pause"
)

const (
	// slice is how long a job may keep the thread.
	slice = 8 * time.Millisecond
	// progressDelay is how long a job runs before the page shows its progress.
	progressDelay = 200 * time.Millisecond
	// paintInterval is the time between two renderings of a job's progress.
	paintInterval = 100 * time.Millisecond
)

// ErrCancelled is the error of a job that the user cancelled.
var ErrCancelled = errors.New("that was cancelled")

// A PanicError is a panic that was survived. A browser's exception arrives as one.
type PanicError struct{ Cause any }

func (f PanicError) Error() string {
	return fmt.Sprintf("that did not work (%v). Your graph is as it was", f.Cause)
}

// A Loop is the event loop that jobs share with the page.
type Loop interface {
	Now() time.Time
	// Run calls do on the main goroutine, soon, and then renders the page.
	Run(do func())
	// Go calls work on a goroutine of its own.
	Go(work func())
	// Yield returns once the browser has had a turn, or ctx is done.
	Yield(ctx context.Context)
}

// A Runner knows the jobs that are under way on a loop.
type Runner struct {
	Loop    Loop
	running []*job
}

// Progress returns the label of the job whose progress is on show, if one is, and the share of
// it that is done.
func (r *Runner) Progress() (label string, done float64) {
	if j := r.onShow(); j != nil {
		return j.label, j.done
	}
	return "", 0
}

// Cancel fails the job whose progress is on show with [ErrCancelled].
func (r *Runner) Cancel() {
	if j := r.onShow(); j != nil {
		j.slot.Stop()
		j.fail(ErrCancelled)
	}
}

// onShow returns the oldest job that is worth a progress bar. What the user asked for comes
// before what is derived.
func (r *Runner) onShow() *job {
	for _, derived := range [...]bool{false, true} {
		if i := slices.IndexFunc(r.running, func(j *job) bool { return j.slot.derived == derived && j.visible() }); i >= 0 {
			return r.running[i]
		}
	}
	return nil
}

type job struct {
	*Runner
	slot   *Slot
	cancel context.CancelFunc
	fail   func(error)

	label                     string
	done                      float64
	started, resumed, painted time.Time
}

type jobKey struct{}

// context returns the context for the job's work.
func (j *job) context() context.Context {
	ctx, cancel := context.WithCancel(context.WithValue(context.Background(), jobKey{}, j))
	j.cancel = cancel
	return pause.With(ctx, func() { j.pause(ctx) })
}

// pause yields if the slice is used up.
func (j *job) pause(ctx context.Context) {
	now := j.Loop.Now()
	if now.Sub(j.resumed) <= slice || ctx.Err() != nil {
		return
	}
	if j.visible() && now.Sub(j.painted) > paintInterval {
		j.painted = now
		j.Loop.Run(func() {})
	}
	Yield(ctx)
}

func (j *job) visible() bool { return j.label != "" && j.Loop.Now().Sub(j.started) > progressDelay }

// Yield gives the browser a turn, if ctx is a job's.
func Yield(ctx context.Context) {
	if j, ok := ctx.Value(jobKey{}).(*job); ok {
		j.Loop.Yield(ctx)
		j.resumed = j.Loop.Now()
	}
}

// Progress returns the function that takes the share of a job's work that is done.
func Progress(ctx context.Context) func(done float64) {
	if j, ok := ctx.Value(jobKey{}).(*job); ok {
		return func(done float64) { j.done = done }
	}
	return func(float64) {}
}
