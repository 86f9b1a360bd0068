package job

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/lerpath/lerpath/solver/pause"
)

// A realLoop has the test's goroutine for its main one.
type realLoop struct{ queue chan func() }

func (realLoop) Now() time.Time        { return time.Now() }
func (l realLoop) Run(do func())       { l.queue <- do }
func (realLoop) Go(work func())        { go work() }
func (realLoop) Yield(context.Context) {}

func TestANewerJobWaitsForTheOneItStopsAndAloneFinishes(t *testing.T) {
	var slot Slot
	var events []string
	loop, release := realLoop{make(chan func())}, make(chan struct{})
	runner := &Runner{Loop: loop}
	start := func(name string) {
		slot.Start(runner, "", func(ctx context.Context) (func(), error) {
			<-release
			events = append(events, fmt.Sprint(name, " works: ", ctx.Err()))
			return func() { events = append(events, name+" finishes") }, nil
		}, func(err error) { t.Error(err) })
	}
	start("a")
	start("b")
	start("c")
	for close(release); slot.Busy(); {
		(<-loop.queue)()
	}
	if want := []string{"a works: context canceled", "c works: <nil>", "c finishes"}; !slices.Equal(events, want) {
		t.Errorf("got %q, want %q", events, want)
	}
}

func TestAPanicIsTheJobsError(t *testing.T) {
	var slot Slot
	var got error
	loop := realLoop{make(chan func())}
	slot.Start(&Runner{Loop: loop}, "", func(context.Context) (func(), error) { panic("no canvas") }, func(err error) { got = err })
	if (<-loop.queue)(); !errors.Is(got, PanicError{"no canvas"}) || slot.Busy() {
		t.Errorf("got %v, busy %v", got, slot.Busy())
	}
}

// A slowLoop lets a second pass at each look at the clock, and counts the browser's turns.
type slowLoop struct {
	realLoop
	now    time.Time
	yields int
}

func (l *slowLoop) Now() time.Time        { l.now = l.now.Add(time.Second); return l.now }
func (l *slowLoop) Yield(context.Context) { l.yields++ }
func (*slowLoop) Go(work func())          { work() }

func TestAContextDerivedFromAJobYieldsAndEnds(t *testing.T) {
	var slot Slot
	loop := &slowLoop{realLoop: realLoop{make(chan func(), 9)}}
	slot.Start(&Runner{Loop: loop}, "", func(ctx context.Context) (func(), error) {
		derived, cancel := context.WithTimeout(ctx, time.Hour)
		defer cancel()
		if err := derived.Err(); err != nil || loop.yields != 0 {
			t.Errorf("a look at the error gave %v, and %d turns", err, loop.yields)
		}
		if err := pause.Check(derived); err != nil || loop.yields != 1 {
			t.Errorf("a pause gave %v, and %d turns", err, loop.yields)
		}
		slot.Stop()
		<-derived.Done()
		return nil, derived.Err()
	}, func(err error) { t.Errorf("a stopped job failed with %v", err) })
	(<-loop.queue)()
}

func TestADerivedValueIsComputedOnceForItsInputs(t *testing.T) {
	loop := &slowLoop{realLoop: realLoop{make(chan func(), 9)}}
	runner := &Runner{Loop: loop}
	var computed []int
	square := Derive(runner, "Squaring", func(_ context.Context, n int) (int, error) {
		computed = append(computed, n)
		return n * n, nil
	}, nil)
	follow := func(n int, wanted bool) {
		for square.Follow(n, wanted); len(loop.queue) > 0; {
			(<-loop.queue)()
		}
	}
	follow(2, false)
	follow(3, true)
	follow(3, false)
	follow(3, true)
	if square.Follow(4, true); square.Value() != 0 || square.Latest() != 9 {
		t.Errorf("during the job the value is %d, and the latest %d", square.Value(), square.Latest())
	}
	runner.Cancel()
	if follow(4, true); !errors.Is(square.Err(), ErrCancelled) || square.Latest() != 0 {
		t.Errorf("a cancelled job leaves %d, %v", square.Latest(), square.Err())
	}
	square.Retry()
	if follow(4, true); square.Value() != 16 || !slices.Equal(computed, []int{3, 4, 4}) {
		t.Errorf("the value is %d, after computing %v", square.Value(), computed)
	}
}
