package state

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/job"
	"github.com/lerpath/lerpath/app/link"
	"github.com/lerpath/lerpath/solver/graphio"
)

// A Chosen reads the files that the user chose or dropped.
type Chosen func(context.Context) ([]graphio.File, error)

// OpenFiles imports files. Node positions or heights alone are for the network opened before.
func (s *State) OpenFiles(chosen Chosen) {
	current, d := s.currentAttempt(), s.Document()
	s.startLoading("Reading", func(j *job.Job) (func(), error) {
		files, err := chosen(j)
		if err != nil {
			return nil, err
		}
		a, err := attempt{}.with(j, files...)
		if cause := cmp.Or(err, a.Unsure); errors.Is(cause, graphio.ErrOnlyCoordinates) || errors.Is(cause, graphio.ErrOnlyHeights) {
			if earlier, _ := current(j); earlier.Input != nil {
				if a, err = earlier.with(j, files...); err == nil {
					a.options = document.SettingsOf(earlier.Input, earlier.options).Options(a.Input)
				}
			}
		}
		if err != nil {
			return nil, err
		}
		if a.err = a.Unsure; a.err != nil {
			return func() { s.importing.show(a, true) }, nil //nolint:nilerr // The panel shows it, as the user may know better.
		}
		return s.read(j, a, d), nil
	})
}

// AddFiles reads files together with the panel's, as when one holds G0 and another G1.
func (s *State) AddFiles(chosen Chosen) {
	earlier, d := s.importing.attempt, s.Document()
	s.startLoading("Reading", func(j *job.Job) (func(), error) {
		files, err := chosen(j)
		if err != nil {
			return nil, err
		}
		a, err := earlier.with(j, files...)
		if err != nil {
			return nil, err
		}
		return s.read(j, a, d), nil
	})
}

// OpenText imports pasted text, or opens it if it is a link.
func (s *State) OpenText(text string) {
	if link.Is(text) {
		s.openLink(text)
		return
	}
	s.OpenFiles(func(context.Context) ([]graphio.File, error) { return []graphio.File{{Data: []byte(text)}}, nil })
}

// tryOtherFormats imports text that arrived in the box and is not graph text,
// if it is anything else. Otherwise the fault in the text stands.
func (s *State) tryOtherFormats(text string) {
	s.startLoading("Reading", func(j *job.Job) (func(), error) {
		a, err := attempt{}.with(j, graphio.File{Data: []byte(text)})
		if err != nil || a.Unsure != nil || !a.Input.Choices().Columns {
			return func() {}, nil //nolint:nilerr // The text box already says what is wrong.
		}
		finish := s.read(j, a, document.Document{})
		return func() {
			s.Abandon(typingGesture) // the import takes the paste's place
			finish()
		}, nil
	})
}

// ChangeImport reads the panel's files with other options. Edits are kept.
func (s *State) ChangeImport(change func(*graphio.Options)) {
	m, d := &s.importing, s.Document()
	a := m.attempt
	if a.Input == nil {
		return
	}
	a.options = s.ImportPanel().Options
	change(&a.options)
	s.startLoading("Reading", func(j *job.Job) (func(), error) { return s.read(j, a, d), nil })
	m.asked, m.revision = new(a.options), m.revision+1
}

// with opens the attempt's files together with more, and guesses how to read them.
func (a attempt) with(ctx context.Context, more ...graphio.File) (attempt, error) {
	files := slices.Clone(a.Files)
	for _, file := range more {
		hashed, err := document.NewFile(ctx, file)
		if err != nil {
			return attempt{}, err
		}
		files = append(files, hashed)
	}
	opened, err := document.Open(ctx, files)
	if err != nil {
		return attempt{}, err
	}
	return attempt{Opened: opened, options: opened.Input.Guess, of: a.of}, nil
}

// read makes the attempt, and returns the function that shows the outcome. D is the
// document on show, which the files may already be those of.
func (s *State) read(j *job.Job, a attempt, d document.Document) func() {
	var base document.Document
	options := a.options
	options.Progress = j.Report
	next, err := a.Read(j, options)
	if err == nil && a.of == nil {
		next.Document, err = next.Document.GuessWell(j)
	}
	a.Opened, a.report, a.err = next.Opened, next.Report, err
	if a.err == nil && a.of != nil && !d.Large {
		base, a.err = a.ReadAs(j, a.of)
	}
	return func() {
		if a.err == nil && a.of == nil {
			s.openImported(next.Document)
		} else if a.err == nil {
			a.err = s.merge(base, next)
		}
		if a.err == nil {
			a.of = s.Document().Import
		}
		// A town has its own, plainer choices.
		choices := a.Input.Choices()
		guessed := !choices.Profile && (choices.Columns || len(a.report.Notes) > 0)
		s.importing.show(a, a.err != nil || guessed || s.importing.open && a.Input == s.importing.Input)
	}
}

func (s *State) openImported(d document.Document) {
	var names []string
	for _, file := range d.Import.Files {
		if file.Name != "" {
			names = append(names, file.Name)
		}
	}
	s.open(s.fresh(strings.Join(names, " and "), d))
	if len(names) > 0 {
		s.keeping.inFile = s.describe().Content
	}
}

// merge makes a new reading of the document's files the document, with its edits.
func (s *State) merge(base document.Document, next document.Reading) error {
	merged, err := s.Document().Merge(base, next)
	switch {
	case errors.Is(err, document.ErrEditsDoNotFit):
		s.openImported(next.Document.KeepEnds(s.shown))
		s.notify("These are other edges, so your edits do not carry over. Undo or Back returns to the edited graph.")
	case err != nil:
		return err
	default:
		moved := merged.Network.Source != s.shown.Network.Source || merged.Network.Target != s.shown.Network.Target
		s.record(merged.Document, "")
		if merged.Edited {
			s.notify(mergeNotice(merged))
		}
		if moved {
			s.noteShifts([2]float64{merged.EndShift(document.Source), merged.EndShift(document.Target)})
		}
	}
	return nil
}

func mergeNotice(m document.Merged) string {
	notice := "Your edits are kept."
	if m.SetAside > 0 {
		notice += " " + explain.Count(m.SetAside, "weight") + " that you typed for another column will return when you choose it again."
	}
	if m.Unweighed > 0 {
		notice += " Check the weights of " + explain.Count(m.Unweighed, "edge") + " that you added: the file has none for that."
	}
	return notice
}
