package state

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/library"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
)

// An attempt is files, and a way to read them.
type attempt struct {
	document.Opened
	options graphio.Options
	report  network.Report
	// questions are the doubts about the reading, or the ways past its error.
	questions []graphio.Question
	// answered has a bit for each topic on which the user has spoken.
	answered uint8
	// err is why the reading failed. The document is then untouched.
	err error
	// of is the import that the document had when the attempt last agreed with it.
	// It is nil while the files are not the document's.
	of *document.Import
}

// importing is the import panel. It keeps its files open, so that other columns
// can be tried at once.
type importing struct {
	attempt
	// asked are the options of a reading under way.
	asked *graphio.Options
	size  PanelSize
	// joinable is files that could be joined to the document or replace it, until the user says which.
	joinable *attempt
	// revision counts changes, for the panel to notice.
	revision int
}

// A PanelSize says how much of the import panel is on show.
type PanelSize uint8

// The sizes.
const (
	Closed PanelSize = iota
	// Brief says in a line how the files were read, and asks what is in doubt.
	Brief
	// Full has every choice.
	Full
)

func (m *importing) show(a attempt, size PanelSize) {
	*m = importing{attempt: a, size: size, revision: m.revision + 1}
}

// latest returns the attempt, with the options of a reading under way.
func (m *importing) latest() attempt {
	a := m.attempt
	if m.asked != nil {
		a.options = *m.asked
	}
	return a
}

// follow lets go of files that are no longer the document's, as after an undo.
func (m *importing) follow(imported *document.Import) {
	if m.joinable != nil {
		m.joinable, m.revision = nil, m.revision+1
	}
	if m.of != nil && m.of != imported {
		m.show(attempt{}, Closed)
	}
}

// revert takes back the options of a reading that will not finish.
func (m *importing) revert() {
	if m.asked != nil {
		m.show(m.attempt, m.size)
	}
}

// An ImportPanel shows how files were read, or why they could not be.
type ImportPanel struct {
	// Revision changes whenever the rest does.
	Revision int
	Size     PanelSize
	// CanOpen says that the panel is not full, and that the document has columns to choose from.
	CanOpen bool
	Files   []document.File
	Input   *graphio.Input
	Options graphio.Options
	Notes   []string
	// Rounded says of each weight that its formula's results are not exact.
	Rounded [2]bool
	Err     error
	// Questions are those that the user has yet to answer.
	Questions []graphio.Question
	// Joinable names files that the user is to join to the document, or open in its place.
	Joinable string
}

// ImportPanel returns what the import panel shows.
func (s *State) ImportPanel() ImportPanel {
	m, imported := &s.importing, s.Document().Import
	p := ImportPanel{
		Revision: m.revision, Size: m.size, CanOpen: m.size != Full && imported != nil && imported.HasColumns,
		Files: m.Files, Input: m.Input, Options: m.latest().options, Err: m.err,
	}
	if m.Input != nil {
		p.Notes = slices.Concat(m.Input.NotesFor(m.options), m.report.Notes)
		p.Notes = slices.DeleteFunc(p.Notes, func(note string) bool { return strings.HasSuffix(note, network.RoundingNote) })
	}
	p.Questions = slices.DeleteFunc(slices.Clone(m.questions), func(q graphio.Question) bool { return m.answered&(1<<q.Topic) != 0 })
	if m.joinable != nil {
		p.Joinable = cmp.Or(fileNames(m.joinable.Files), "The pasted text")
	}
	if m.of != nil {
		p.Rounded = m.of.Rounded
	}
	return p
}

// LabelColumn returns the column that labels the edges, or -1.
func (p ImportPanel) LabelColumn() int {
	if column, err := p.Input.Column(p.Options.Label); err == nil {
		return column
	}
	return -1
}

// AnswerQuestion reads the files as one of a question's answers says, and asks no more on its topic.
func (s *State) AnswerQuestion(q graphio.Question, a graphio.Answer) {
	m := &s.importing
	if q.Topic == graphio.AboutFault || a.Title != q.Taken.Title {
		s.ChangeImport(func(o *graphio.Options) { *o = a.Options })
		return
	}
	m.answered |= 1 << q.Topic
	m.revision++
}

// CloseImport closes the import panel, and forgets a reading that failed.
func (s *State) CloseImport() {
	switch m := &s.importing; {
	case m.err != nil:
		m.show(attempt{}, Closed)
	case m.size != Closed || m.joinable != nil:
		m.size, m.joinable, m.revision = Closed, nil, m.revision+1
	}
}

// OpenImport brings the import panel back, for the document's files.
func (s *State) OpenImport() {
	current := s.currentAttempt()
	s.startLoading("Reading", func(ctx context.Context) (func(), error) {
		a, err := current(ctx)
		return func() {
			if a.Input != nil {
				s.importing.show(a, Full)
			}
		}, err
	})
}

// currentAttempt returns the work that gets the panel's attempt, or else opens the
// document's files again. With neither, that attempt has no input.
func (s *State) currentAttempt() func(context.Context) (attempt, error) {
	a, imported := s.importing.latest(), s.Document().Import
	return func(ctx context.Context) (attempt, error) {
		if a.Input != nil || imported == nil {
			return a, nil
		}
		files, err := library.Fetch(ctx, s.host, imported.Files)
		if errors.Is(err, library.ErrMissing) {
			err = errors.New("the files that this graph was read from are no longer kept in this browser; open them again to choose other columns")
		}
		if err != nil {
			return attempt{}, err
		}
		opened, err := document.Open(ctx, files)
		if err != nil {
			return attempt{}, err
		}
		return attempt{Opened: opened, options: imported.Settings.Options(opened.Input), of: imported}, nil
	}
}
