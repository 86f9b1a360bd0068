package state

import (
	"cmp"
	"strings"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/job"
	"github.com/lerpath/lerpath/app/library"
	"github.com/lerpath/lerpath/app/link"
)

// keeping writes every document that the page shows to the library.
type keeping struct {
	// documents holds, by ID, what is known of each.
	documents map[string]*kept
	// pause runs out when a drag or a slide has rested long enough to store it.
	pause timer

	// parts holds the jobs that store large graphs and files. Each goes on when
	// another document is opened.
	parts map[partsKey]*job.Slot
	// told says that the user has heard that storage fails.
	told     bool
	sweeping job.Slot
	// inFile is the content of the document that the user last opened or saved as a file.
	inFile string
}

// kept is what the page knows of one document, apart from its content.
type kept struct {
	name string
	// key is where the library has it, or would. That is another page's record
	// until this page changes it, and from then on the document's ID.
	key    string
	stored bool
	// writes counts its writes under way.
	writes int
	// These say that the library refused its last record, or a part.
	lacksRecord, lacksPart bool
	// replaces is the version of that other record.
	replaces string
	// untouched is the version that is not worth keeping, if there is one.
	untouched string

	// revision counts the changes, and version and view are the latest.
	revision int
	version  string
	view     link.View
}

// newDocument returns the ID for a document that is new to this page.
func (s *State) newDocument(k kept) string {
	id := newID()
	k.key = cmp.Or(k.key, id)
	s.keeping.documents[id] = &k
	return id
}

func (s *State) kept() *kept { return s.keeping.documents[s.Document().ID] }

func (k *kept) describe(d document.Document, view link.View) library.Record {
	r := library.NewRecord(d, view)
	r.Key, r.Name, r.Replaces, r.Revision = d.ID, k.name, k.replaces, k.revision
	return r
}

func (s *State) describe() library.Record { return s.kept().describe(s.Document(), s.view) }

// storePending stores a change that was waiting for a pause.
func (s *State) storePending() {
	if s.keeping.pause.pending() {
		s.store()
	}
}

// store writes the document's record. It begins before it returns, so the very next
// thing that the user does may be to reload.
func (s *State) store() {
	s.keeping.pause.stop()
	d, k := s.Document(), s.kept()
	k.revision++
	r := s.describe()
	k.version, k.view = r.Version(), s.view
	if s.view.Embed {
		return
	}
	if k.version == k.untouched || !d.Large && strings.TrimSpace(d.Text) == "" {
		s.discard(k)
		k.key = d.ID
		return
	}
	first := !k.stored || k.key != d.ID
	k.key, k.stored = d.ID, true
	r.Saved = s.host.Now().UnixMilli()
	s.write(k, &k.lacksRecord, r.Put())
	s.storeParts()
	if first {
		s.sweep()
	}
}

// discard takes a document's record out of the library, if this page wrote it.
func (s *State) discard(k *kept) {
	if k.stored && s.keeping.documents[k.key] == k {
		s.write(k, &k.lacksRecord, library.Delete(k.key))
	}
	k.stored = false
}

// write starts a write for a document, and notes in lacking whether it fails.
func (s *State) write(k *kept, lacking *bool, changes ...library.Change) {
	k.writes++
	s.host.Write(changes, func(err error) {
		k.writes--
		if *lacking = err != nil; *lacking {
			s.storageFailed(err)
		}
	})
}

func (s *State) storageFailed(err error) {
	if !s.keeping.told {
		s.keeping.told = true
		s.messages.StorageTrouble = "Lerpath cannot keep graphs in this browser: " + err.Error() +
			". All else works. The address holds a small graph, and Ctrl+S saves any as a file."
	}
}

// sweep deletes from the library what nobody needs any more.
func (s *State) sweep() {
	s.keeping.sweeping.Start(s.host, "", func(j *job.Job) (func(), error) {
		index, err := library.ReadIndex(j, s.host)
		return func() { s.remove(index.Unused(s.host.Now())) }, err
	}, s.storageFailed)
}

// remove deletes keys that were chosen a moment ago. The user may have gone back to
// a graph among them since, so its parts are looked for again.
func (s *State) remove(changes []library.Change) {
	if len(changes) > 0 {
		s.host.Write(changes, func(err error) {
			if err != nil {
				s.storageFailed(err)
			}
			s.storeParts()
		})
	}
}

// Unsaved reports whether leaving the page now would lose work: neither the
// library, nor the address, nor a file has all of it.
func (s *State) Unsaved() bool {
	d, k := s.Document(), s.kept()
	packed := s.packed()
	inAddress := packed != nil && !packed.Excerpt && !s.address.retry.pending()
	inLibrary := k.stored && !k.lacksRecord && !k.lacksPart && (d.GraphID == "" || k.writes == 0 && !s.storingParts())
	return !inAddress && !inLibrary && k.version != k.untouched && s.describe().Content != s.keeping.inFile
}
