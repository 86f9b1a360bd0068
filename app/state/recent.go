package state

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"time"

	"github.com/lerpath/lerpath/app/job"
	"github.com/lerpath/lerpath/app/library"
)

// Recent is the list of the graphs that this browser keeps.
type Recent struct {
	// Listed is false until the library has answered.
	Listed bool
	// Graphs come newest first.
	Graphs []RecentGraph
	// Err is why there is no list.
	Err error
}

// A RecentGraph is one row of that list.
type RecentGraph struct {
	Key, Title   string
	Nodes, Edges int
	Saved        time.Time
	// Open says that it is the document on show.
	Open bool
}

// Recent returns the list as the library last gave it. It is read only while its panel is open.
func (s *State) Recent() Recent {
	index := s.recent.Latest()
	if index == nil {
		return Recent{Listed: s.recent.Err() != nil, Err: s.recent.Err()}
	}
	recent, open := Recent{Listed: true}, s.autosave.recordOf(s.current).version
	for _, r := range index.List() {
		recent.Graphs = append(recent.Graphs, RecentGraph{r.Key, r.Title(), r.Nodes, r.Edges, time.UnixMilli(r.Saved), r.Version() == open})
	}
	return recent
}

type recentInputs struct {
	// open has the list read afresh each time that it is shown, as other tabs write too.
	open   bool
	writes int
}

func (s *State) recentInputs() recentInputs {
	return recentInputs{s.screen.panel == RecentPanel, s.autosave.writes}
}

func (s *State) readIndex(ctx context.Context, _ recentInputs) (*library.Index, error) {
	index, err := library.ReadIndex(ctx, s.host)
	return &index, err
}

func (s *State) recentRecord(key string) (library.Record, bool) {
	if index := s.recent.Latest(); index != nil {
		for _, r := range index.List() {
			if r.Key == key {
				return r, true
			}
		}
	}
	return library.Record{}, false
}

// OpenRecent replaces the document with one of the list.
func (s *State) OpenRecent(key string) {
	listed, ok := s.recentRecord(key)
	s.ShowPanel(NoPanel)
	if !ok || key == s.Document().ID || listed.Version() == s.autosave.recordOf(s.current).version {
		return
	}
	// This page knows the latest of its own records. Another tab may have gone on with its.
	if o, ok := s.remembered(key); ok && o.document.ID == key {
		s.open(o)
		return
	}
	s.startLoading("Opening", func(ctx context.Context) (func(), error) {
		r, err := library.Get(ctx, s.host, key)
		if err != nil {
			return nil, err
		}
		o, err := s.readRecord(ctx, r)
		return func() { s.open(o) }, err
	})
}

// RenameRecent gives one of the list a name. With none, it goes by its caption or its ends.
func (s *State) RenameRecent(key, name string) {
	listed, ok := s.recentRecord(key)
	name = strings.Join(strings.Fields(name), " ")
	if ok && name != listed.Title() {
		s.autosave.rename(listed, name)
		s.update()
	}
}

func (a *autosave) rename(listed library.Record, name string) {
	before := listed.Version()
	if r := a.recordOf(a.saved.document); r.version == before {
		r.name, r.replaces = name, cmp.Or(r.replaces, before)
		a.store(a.saved)
		return
	}
	listed.Name, listed.Saved = name, a.host.Now().UnixMilli()
	if r, own := a.records[listed.Key]; own {
		r.name, r.version = name, listed.Version()
	} else { // only the page that made a record may write it
		listed.Key, listed.Replaces = newID(), before
	}
	a.write(func(error) {}, listed.Put()) // the list shows whether it took
}

// DeleteRecent deletes one of the list. If it is on show it stays so, and is kept
// again once it is edited.
func (s *State) DeleteRecent(key string) {
	s.deleteRecent(func(x library.Index) []library.Change { return x.Remove(key) })
}

// ClearRecent deletes all that this browser keeps.
func (s *State) ClearRecent() { s.deleteRecent(library.Index.Clear) }

func (s *State) deleteRecent(choose func(library.Index) []library.Change) {
	s.Start(new(job.Slot), "", func(ctx context.Context) (func(), error) {
		index, err := library.ReadIndex(ctx, s.host)
		return func() {
			changes := choose(index)
			for _, r := range s.autosave.records {
				deleted := library.Delete(r.key).Key
				if slices.ContainsFunc(changes, func(c library.Change) bool { return c.Key == deleted }) {
					r.forget()
					r.untouched = r.version
				}
				r.partsErr = nil // there may be room now
			}
			s.autosave.remove(changes)
		}, err
	})
}
