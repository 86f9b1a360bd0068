package state

import (
	"cmp"
	"context"
	"strings"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/job"
	"github.com/lerpath/lerpath/app/library"
	"github.com/lerpath/lerpath/app/link"
)

// autosave writes every document that the page shows to the library.
type autosave struct {
	host Host
	jobs *job.Runner
	// records holds, by ID, what is known of each document.
	records map[string]*record
	// saved is what was last written, or needed no writing.
	saved work
	// keys are those that the library was last known to have.
	keys []string
	// writes counts the writes that have begun.
	writes   int
	cleaning job.Slot
	// inFile is the content of the document that the user last opened or saved as a file.
	inFile string
}

// work is what a reload must bring back.
type work struct {
	document *document.Document
	view     link.View
}

// A record is what the page knows of one document's place in the library.
type record struct {
	name string
	// key is where the library has it, or would. That is another page's record
	// until this page changes it, and from then on the document's ID.
	key    string
	stored bool
	// replaces is the version of that other record.
	replaces string
	// untouched is the version that is not worth keeping, if there is one.
	untouched string
	// revision counts the changes, and version and view are the latest.
	revision int
	version  string
	view     link.View
	// excerpt is the fingerprint of the document's link, if that holds only a part of it.
	excerpt string

	// pending is the latest change, while the library lacks the parts that it needs to open.
	pending *library.Record
	// storing is the job that stores the parts. It goes on when another document is opened.
	storing job.Slot
	parts   partsInputs
	// These are why the library refused the last record, and the parts.
	recordErr, partsErr error
}

// partsInputs are all that a document's parts depend on.
type partsInputs struct {
	graph    string
	imported *document.Import
}

// add returns the ID for a document that is new to this page.
func (a *autosave) add(r record) string {
	id := newID()
	r.key = cmp.Or(r.key, id)
	a.records[id] = &r
	return id
}

func (a *autosave) recordOf(d *document.Document) *record { return a.records[d.ID] }

func (r *record) describe(w work) library.Record {
	stored := library.NewRecord(*w.document, w.view)
	stored.Key, stored.Name, stored.Replaces, stored.Revision = w.document.ID, r.name, r.replaces, r.revision
	return stored
}

func (r *record) refusal() error { return cmp.Or(r.recordErr, r.partsErr) }

// saving reports whether the document is on its way into the library, and would not yet open from there.
func (r *record) saving() bool { return r.stored && r.refusal() == nil && r.pending != nil }

// follow stores the work if it has changed, and reports whether it has. It also notes the
// excerpt that the work is packed as, so that the library knows that link.
func (a *autosave) follow(w work, packed *link.Packed) (changed bool) {
	r := a.recordOf(w.document)
	changed = w != a.saved
	if changed && w.document != a.saved.document {
		r.excerpt = ""
	}
	if packed != nil && packed.Excerpt && packed.Fingerprint != r.excerpt {
		r.excerpt = packed.Fingerprint
	} else if !changed {
		return false
	}
	a.store(w)
	return changed
}

// adopt takes work that the library has as it is.
func (a *autosave) adopt(w work) {
	r := a.recordOf(w.document)
	a.saved, r.version, r.view = w, r.describe(w).Version(), w.view
	a.storeParts(r, *w.document)
}

// store writes the work's record. It begins before it returns, so the very next thing that the
// user does may be to reload. A record is never written ahead of the parts that it needs: it
// would take the place of one that opens.
func (a *autosave) store(w work) {
	d, r := w.document, a.recordOf(w.document)
	r.revision++
	stored := r.describe(w)
	a.saved, r.version, r.view = w, stored.Version(), w.view
	if w.view.Embed {
		return
	}
	if r.version == r.untouched || !d.Large && strings.TrimSpace(d.Text) == "" {
		a.discard(r)
		r.key = d.ID
		return
	}
	first := !r.stored || r.key != d.ID
	stored.Saved, stored.Excerpt = a.host.Now().UnixMilli(), r.excerpt
	r.key, r.stored, r.pending = d.ID, true, &stored
	a.writePending(r)
	a.storeParts(r, *d)
	if first {
		a.deleteUnused()
	}
}

// writePending writes the pending record, if the library has its parts.
func (a *autosave) writePending(r *record) {
	if r.pending != nil && r.pending.Opens(a.keys) {
		a.write(func(err error) { r.recordErr = err }, r.pending.Put())
		r.pending = nil
	}
}

// storeParts sees to it that the library has a document's files, and then its large graph. It
// looks each time, as another tab may have cleared them.
func (a *autosave) storeParts(r *record, d document.Document) {
	parts := partsInputs{d.GraphID, d.Import}
	if parts != r.parts {
		r.storing.Stop()
		r.parts, r.partsErr = parts, nil
	}
	if parts == (partsInputs{}) || !r.stored || r.partsErr != nil || r.storing.Busy() {
		return
	}
	r.storing.Start(a.jobs, "", func(ctx context.Context) (func(), error) {
		keys, err := a.host.Keys(ctx)
		if err != nil {
			return nil, err
		}
		changes, err := library.MissingParts(ctx, d, keys)
		return func() {
			a.keys = keys
			a.writePending(r)
			if len(changes) > 0 {
				a.writeParts(r, d, changes)
			}
		}, err
	}, func(err error) { r.partsErr = err })
}

// writeParts writes a pending record together with its parts. Apart, the one would not open,
// and another tab would take the others for unused.
func (a *autosave) writeParts(r *record, d document.Document, changes []library.Change) {
	if r.pending != nil {
		changes = append(changes, r.pending.Put())
	}
	parts := r.parts
	a.write(func(err error) {
		if r.parts == parts {
			r.partsErr = err
			a.storeParts(r, d)
		}
	}, changes...)
}

func (a *autosave) write(done func(error), changes ...library.Change) {
	a.writes++
	a.host.Write(changes, done)
}

// discard takes a document's record out of the library, if this page wrote it.
func (a *autosave) discard(r *record) {
	if r.stored && a.records[r.key] == r {
		a.write(func(error) {}, library.Delete(r.key))
	}
	r.forget()
}

// forget notes that the library no longer has the document.
func (r *record) forget() {
	r.storing.Stop()
	r.stored, r.pending, r.recordErr, r.partsErr = false, nil, nil, nil
}

// deleteUnused deletes from the library what nobody needs any more.
func (a *autosave) deleteUnused() {
	a.cleaning.Start(a.jobs, "", func(ctx context.Context) (func(), error) {
		index, err := library.ReadIndex(ctx, a.host)
		return func() { a.remove(index.Unused(a.host.Now())) }, err
	}, func(error) {}) // the write that came with it has the same trouble
}

// remove deletes keys that were chosen a moment ago. The user may have gone back to
// a graph among them since, so its parts are looked for again.
func (a *autosave) remove(changes []library.Change) {
	if len(changes) > 0 {
		a.keys = nil
		a.write(func(error) { a.storeParts(a.recordOf(a.saved.document), *a.saved.document) }, changes...)
	}
}

// noteFile notes that the user has a document as a file.
func (a *autosave) noteFile(d document.Document) { a.inFile = library.ContentOf(d) }

// lacks reports whether work that is worth keeping is neither in the library nor in a file.
func (a *autosave) lacks(w work) bool {
	r := a.recordOf(w.document)
	inLibrary := r.stored && r.refusal() == nil && !r.saving()
	return !inLibrary && r.version != r.untouched && library.ContentOf(*w.document) != a.inFile
}
