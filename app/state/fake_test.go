package state

import (
	"context"
	"errors"
	"iter"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/lerpath/lerpath/app/library"
)

// A profile is a fake browser: a clock and a storage, which its tabs share.
type profile struct {
	t      *testing.T
	random *rand.Rand
	now    time.Time
	stored map[string][]byte
	// refused fails every use of storage, and room, if not 0, is the largest value that it takes.
	refused bool
	room    int
}

func newProfile(t *testing.T, seed uint64) *profile {
	t.Helper()
	return &profile{t: t, random: rand.New(rand.NewPCG(seed, 0)), now: time.UnixMilli(1_800_000_000_000), stored: map[string][]byte{}}
}

// A tab is a history, and the page that is loaded in it.
type tab struct {
	*profile
	*State
	page    *page
	entries []Entry
	at      int
	// addressWrites holds when the address was written.
	addressWrites []time.Time
	clipboard     string
	noClipboard   bool
	downloads     []download
}

type download struct{ name, data string }

// visit opens a tab at an address's fragment, and waits for the page.
func (p *profile) visit(fragment string) *tab {
	b := &tab{profile: p, entries: []Entry{{Fragment: fragment}}}
	p.t.Cleanup(func() { b.page.close() })
	b.reload()
	return b
}

func newTab(t *testing.T) *tab {
	t.Helper()
	return newProfile(t, 1).visit("")
}

// reload gives the page no warning, as on iOS or after a crash.
func (b *tab) reload() {
	if b.page != nil {
		b.page.abort(b.stored)
		b.page.close()
	}
	b.page = &page{tab: b, uncommitted: map[string][]byte{}}
	b.State = New(b.page)
	b.OpenAddress()
	b.finishJobs()
}

// reloaded returns what a reload would show now, and leaves the tab as it is.
func (b *tab) reloaded() *tab {
	p := *b.profile
	p.stored = maps.Clone(p.stored)
	b.page.abort(p.stored)
	clone := &tab{profile: &p, entries: []Entry{b.entries[b.at]}}
	clone.reload()
	clone.page.close()
	return clone
}

// move is Back or Forward, where there is such an entry.
func (b *tab) move(by int) {
	if to := b.at + by; to >= 0 && to < len(b.entries) {
		b.at = to
		b.OpenAddress()
	}
}

// navigate puts another fragment in the address bar.
func (b *tab) navigate(fragment string) {
	b.entries, b.at = append(b.entries[:b.at+1], Entry{Fragment: fragment}), b.at+1
	b.OpenAddress()
	b.finishJobs()
}

// step lets one job or callback go on, chosen at random, and reports whether there was any.
func (b *tab) step() bool {
	p := b.page
	i := slices.IndexFunc(p.timers, func(t *fakeTimer) bool { return !t.at.After(b.now) })
	switch choice := b.random.IntN(len(p.jobs) + 1); {
	case len(p.queue) > 0 && choice == len(p.jobs):
		do := p.queue[0]
		p.queue = p.queue[1:]
		do()
	case i >= 0:
		due := p.timers[i]
		p.timers = slices.Delete(p.timers, i, i+1)
		due.do()
	case len(p.jobs) > 0:
		p.resume(choice % len(p.jobs))
	default:
		return false
	}
	return true
}

func (b *tab) finishJobs() {
	for b.step() {
	}
}

// wait lets time pass, with jobs that take none.
func (b *tab) wait(d time.Duration) {
	end := b.now.Add(d)
	for b.finishJobs(); b.now.Before(end); b.finishJobs() {
		next := end
		for _, t := range b.page.timers {
			if t.at.Before(next) {
				next = t.at
			}
		}
		b.now = next
	}
}

// stall lets time pass while no job gets on, until their progress shows.
func (b *tab) stall() { b.now = b.now.Add(time.Second) }

// A page is the Host of one load of a tab. Its jobs are coroutines, so that the
// test decides in which order they go on.
type page struct {
	tab    *tab
	queue  []func()
	jobs   []*coroutine
	timers []*fakeTimer
	// running is the job that has the thread, if one has.
	running *coroutine
	// tick is the time that passes at each look at the clock. It makes jobs yield.
	tick   time.Duration
	closed bool
	// uncommitted holds the values from before the large writes that are still under way.
	uncommitted map[string][]byte
}

type coroutine struct {
	next  func() (struct{}, bool)
	stop  func()
	yield func(struct{}) bool
}

type fakeTimer struct {
	at time.Time
	do func()
}

func (p *page) resume(i int) {
	p.running = p.jobs[i]
	if _, more := p.running.next(); !more {
		p.jobs = slices.Delete(p.jobs, i, i+1)
	}
	p.running = nil
}

func (p *page) close() {
	p.closed = true
	for _, c := range p.jobs {
		c.stop()
	}
	p.jobs, p.queue, p.timers = nil, nil, nil
}

func (p *page) Now() time.Time {
	if p.running != nil {
		p.tab.now = p.tab.now.Add(p.tick)
	}
	return p.tab.now
}

func (p *page) Run(do func()) { p.queue = append(p.queue, do) }

func (p *page) Go(work func()) {
	c := &coroutine{}
	c.next, c.stop = iter.Pull(func(yield func(struct{}) bool) {
		c.yield = yield
		work()
	})
	p.jobs = append(p.jobs, c)
}

func (p *page) Yield(context.Context) {
	if !p.closed {
		p.running.yield(struct{}{})
	}
}

func (p *page) After(delay time.Duration, do func()) func() {
	t := &fakeTimer{p.tab.now.Add(delay), do}
	p.timers = append(p.timers, t)
	return func() { p.timers = slices.DeleteFunc(p.timers, func(u *fakeTimer) bool { return u == t }) }
}

const home = "https://example.org/lerpath/"

func (p *page) Address() (string, Entry) { return home, p.tab.entries[p.tab.at] }

// SetAddress fails the test where Safari would throw.
func (p *page) SetAddress(entry Entry, push bool) error {
	b := p.tab
	b.addressWrites = append(b.addressWrites, b.now)
	if n := len(b.addressWrites); n > 100 && b.now.Sub(b.addressWrites[n-101]) < 30*time.Second {
		b.t.Error("the address was written 101 times in 30 seconds")
	}
	if push {
		b.entries, b.at = append(b.entries[:b.at+1], entry), b.at+1
	}
	b.entries[b.at] = entry
	return nil
}

func (p *page) Reload() { p.Run(p.tab.reload) }

func (p *page) Copy(text string, done func(bool)) {
	if !p.tab.noClipboard {
		p.tab.clipboard = text
	}
	p.Run(func() { done(!p.tab.noClipboard) })
}

func (p *page) Download(name, _ string, pieces ...[]byte) {
	p.tab.downloads = append(p.tab.downloads, download{name, string(slices.Concat(pieces...))})
}

// Rasterise throws, as a browser does that lacks something.
func (p *page) Rasterise(context.Context, []byte) ([]byte, error) { panic("no canvas here") }

var errRefused, errFull = errors.New("its storage is turned off"), errors.New("its storage is full")

func (p *page) Write(changes []library.Change, done func(error)) {
	var err error
	for _, c := range changes {
		if p.tab.room > 0 && len(slices.Concat(c.Value...)) > p.tab.room {
			err = errFull
		}
	}
	if p.tab.refused {
		err = errRefused
	}
	isLarge := slices.ContainsFunc(changes, func(c library.Change) bool { return strings.HasPrefix(c.Key, "part/") && c.Value != nil })
	for _, c := range changes {
		if _, noted := p.uncommitted[c.Key]; !isLarge {
			delete(p.uncommitted, c.Key)
		} else if !noted {
			p.uncommitted[c.Key] = p.tab.stored[c.Key]
		}
		if err == nil {
			setOrDelete(p.tab.stored, c.Key, slices.Concat(c.Value...))
		}
	}
	p.Run(func() {
		if isLarge {
			clear(p.uncommitted)
		}
		done(err)
	})
}

// abort takes back the writes that a reload would cut short.
func (p *page) abort(stored map[string][]byte) {
	for key, value := range p.uncommitted {
		setOrDelete(stored, key, value)
	}
}

func setOrDelete(stored map[string][]byte, key string, value []byte) {
	stored[key] = value
	if value == nil {
		delete(stored, key)
	}
}

func (p *page) Read(ctx context.Context, key string) ([]byte, error) {
	value, ok := p.tab.stored[key]
	switch p.Yield(ctx); {
	case p.tab.refused:
		return nil, errRefused
	case !ok:
		return nil, library.ErrMissing
	}
	return value, nil
}

func (p *page) Keys(ctx context.Context) ([]string, error) {
	clear(p.uncommitted) // a read waits for the writes before it
	keys := slices.Sorted(maps.Keys(p.tab.stored))
	if p.Yield(ctx); p.tab.refused {
		return nil, errRefused
	}
	return keys, nil
}
