package ui

import (
	"errors"
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/link"
	"github.com/lerpath/lerpath/solver/graphio"
)

// An importing is the files last opened and how they were read. They are kept,
// so that other columns can be tried without opening them again.
type importing struct {
	files   []graphio.File
	input   *graphio.Input
	options graphio.Options
	report  graphio.Report
	// err is why the last reading failed. The document is then untouched.
	err error
	// loaded says that a reading has succeeded, so that the next keeps the ends.
	loaded bool

	open bool
	// revision counts changes, for the panel to notice.
	revision int
}

func (m *importing) reset()  { *m = importing{revision: m.revision + 1} }
func (m *importing) reopen() { m.open, m.revision = true, m.revision+1 }

func (m *importing) close() {
	if m.open {
		m.open, m.revision = false, m.revision+1
	}
}

// canReopen reports whether there are columns to choose from again.
func (m *importing) canReopen() bool { return !m.open && m.input != nil && m.input.Text == "" }

// openFiles imports the files of a FileList.
func (s *session) openFiles(list app.Value) {
	handles := handlesOf(list)
	if len(handles) == 0 {
		return
	}
	earlier := s.importing
	s.start(&s.loading, "Reading", func(j *job) (func(), error) {
		files, err := readFiles(j, handles)
		if err != nil {
			return nil, err
		}
		next, err := openImport(j, files)
		if errors.Is(err, graphio.ErrOnlyCoordinates) && earlier.input != nil {
			// They belong to the network opened before, which keeps its columns.
			next, err = openImport(j, slices.Concat(earlier.files, files))
			next.options, next.loaded = earlier.options, earlier.loaded
		}
		if err != nil {
			return nil, err
		}
		return s.read(j, next), nil
	})
}

// addSecondGraph reads a file as G1, with the one opened before as G0.
func (s *session) addSecondGraph(list app.Value) {
	first, handles := s.importing.files, handlesOf(list)
	s.start(&s.loading, "Reading", func(j *job) (func(), error) {
		second, err := readFiles(j, handles)
		if err != nil {
			return nil, err
		}
		return s.openAndRead(j, slices.Concat(first, second)...)
	})
}

// openText imports pasted text, or opens it if it is a link.
func (s *session) openText(text string) {
	if link.Is(text) {
		s.openLink(text)
		return
	}
	s.start(&s.loading, "Reading", func(j *job) (func(), error) { return s.openAndRead(j, graphio.File{Data: []byte(text)}) })
}

func (s *session) openAndRead(j *job, files ...graphio.File) (func(), error) {
	next, err := openImport(j, files)
	if err != nil {
		return nil, err
	}
	return s.read(j, next), nil
}

// tryOtherFormats imports text that arrived in the box and is not graph text,
// if it is anything else. Otherwise the fault in the text stands.
func (s *session) tryOtherFormats(text string) {
	s.start(&s.loading, "Reading", func(j *job) (func(), error) {
		next, err := openImport(j, []graphio.File{{Data: []byte(text)}})
		if err != nil || next.input.Text != "" {
			return func() {}, nil //nolint:nilerr // The text box already says what is wrong.
		}
		finish := s.read(j, next)
		return func() {
			s.abandon(typingGesture) // the import takes the paste's place
			finish()
		}, nil
	})
}

// reread reads the same files with other options.
func (s *session) reread(change func(*graphio.Options)) {
	change(&s.importing.options)
	s.importing.revision++
	next := s.importing
	s.start(&s.loading, "Reading", func(j *job) (func(), error) { return s.read(j, next), nil })
}

func openImport(j *job, files []graphio.File) (importing, error) {
	input, err := graphio.Open(j, files...)
	if err != nil {
		return importing{}, err
	}
	return importing{files: files, input: input, options: input.Guess}, nil
}

// read reads an import, and returns the function that shows the outcome.
func (s *session) read(j *job, next importing) func() {
	var d document.Document
	d, next.report, next.err = readDocument(j, next)
	next.open = next.err != nil || next.input.Text == "" || len(next.report.Notes) > 0
	return func() {
		if next.err == nil {
			if next.loaded {
				d = d.KeepEnds(s.shown)
			}
			s.load(d)
			next.loaded = true
			if next.files[0].Name != "" {
				s.address.safe = d.Network
			}
		}
		next.revision = s.importing.revision + 1
		s.importing = next
	}
}

func readDocument(j *job, m importing) (document.Document, graphio.Report, error) {
	// Graph text that fits the box is taken as it is, with its comments.
	if text := m.input.Text; text != "" && len(text) <= document.MaxText && !m.options.TwoWay {
		if d := document.FromText(j, text); d.Err == nil {
			return d, graphio.Report{}, nil
		}
	}
	m.options.Progress = j.report
	network, report, err := m.input.Read(j, m.options)
	if err != nil {
		return document.Document{}, report, err
	}
	return document.FromNetwork(network), report, nil
}
