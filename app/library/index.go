package library

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"
	"time"
)

// An Index is what the store held at one moment.
type Index struct {
	// records are all that this release can read, newest first.
	records []Record
	// dead are those whose parts are lost.
	dead []Record
	keys []string
	// partial says that there are others, whose parts are unknown.
	partial bool
}

// ReadIndex reads every record.
func ReadIndex(ctx context.Context, store Store) (Index, error) {
	// A record is written before its parts or with them, so no part in keys lacks its record.
	keys, err := store.Keys(ctx)
	if err != nil {
		return Index{}, err
	}
	x := Index{keys: keys}
	for _, key := range keys {
		key, isRecord := strings.CutPrefix(key, recordPrefix)
		if !isRecord {
			continue
		}
		switch r, err := Get(ctx, store, key); {
		case ctx.Err() != nil:
			return Index{}, ctx.Err()
		case err == nil && r.Opens(keys):
			x.records = append(x.records, r)
		case err == nil:
			x.dead = append(x.dead, r)
		case !errors.Is(err, ErrMissing):
			x.partial = true
		}
	}
	slices.SortFunc(x.records, func(a, b Record) int { return cmp.Or(cmp.Compare(b.Saved, a.Saved), cmp.Compare(a.Key, b.Key)) })
	return x, nil
}

// heirs returns, for each record, the index of the listed one that stands for it.
// That is its own, unless a newer record is the same or started from it.
func (x Index) heirs() []int {
	heirs := make([]int, len(x.records))
	byVersion := map[string]int{}
	for i, r := range x.records {
		heir, replaced := byVersion[r.Version()]
		if !replaced {
			heir = i
		}
		heirs[i], byVersion[r.Version()] = heir, heir
		if _, taken := byVersion[r.Replaces]; !taken {
			byVersion[r.Replaces] = heir
		}
	}
	return heirs
}

// List returns the records that no other has replaced, newest first.
func (x Index) List() []Record {
	var listed []Record
	for i, heir := range x.heirs() {
		if heir == i {
			listed = append(listed, x.records[i])
		}
	}
	return listed
}

// Whole returns the record of which the link with a fingerprint is an excerpt, if there is one.
func (x Index) Whole(fingerprint string) (Record, bool) {
	i := slices.IndexFunc(x.records, func(r Record) bool { return r.Excerpt == fingerprint })
	if i < 0 {
		return Record{}, false
	}
	return x.records[i], true
}

// Remove returns the changes that delete a record, all that it has replaced, and
// the parts that only they need.
func (x Index) Remove(key string) []Change {
	heirs := x.heirs()
	return x.deleting(func(i int) bool { return x.records[i].Key == key || x.records[heirs[i]].Key == key })
}

// Unused returns the changes that delete what nobody needs. A record that has been
// replaced, or has lost its parts, stays until it is a day old, for the tabs that still show it.
func (x Index) Unused(now time.Time) []Change {
	heirs, limit := x.heirs(), now.Add(-24*time.Hour).UnixMilli()
	changes := x.deleting(func(i int) bool { return heirs[i] != i && x.records[i].Saved < limit })
	for _, r := range x.dead {
		if r.Saved < limit {
			changes = append(changes, Delete(r.Key))
		}
	}
	return changes
}

// Clear returns the changes that delete everything.
func (x Index) Clear() []Change {
	changes := make([]Change, len(x.keys))
	for i, key := range x.keys {
		changes[i].Key = key
	}
	return changes
}

func (x Index) deleting(doomed func(record int) bool) []Change {
	var changes []Change
	needed := map[string]bool{}
	for i, r := range x.records {
		if doomed(i) {
			changes = append(changes, Delete(r.Key))
			continue
		}
		for _, part := range r.parts() {
			needed[part] = true
		}
	}
	for _, key := range x.keys {
		if strings.HasPrefix(key, partPrefix) && !needed[key] && !x.partial {
			changes = append(changes, Change{Key: key})
		}
	}
	return changes
}
