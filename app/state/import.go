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
	s.startLoading("Reading", func(ctx context.Context) (func(), error) {
		files, err := chosen(ctx)
		if err != nil {
			return nil, err
		}
		a, err := attempt{}.with(ctx, files...)
		if cause := cmp.Or(err, a.Unsure); errors.Is(cause, graphio.ErrOnlyCoordinates) || errors.Is(cause, graphio.ErrOnlyHeights) {
			if earlier, _ := current(ctx); earlier.Input != nil {
				a, err = earlier.with(ctx, files...)
			}
		}
		if err != nil {
			return nil, err
		}
		if a.err = a.Unsure; a.err != nil {
			return func() { s.importing.show(a, true) }, nil //nolint:nilerr // The panel shows it, as the user may know better.
		}
		return s.read(ctx, a, d), nil
	})
}

// AddFiles reads files together with the panel's, as when one holds G0 and another G1.
func (s *State) AddFiles(chosen Chosen) {
	earlier, d := s.importing.latest(), s.Document()
	s.startRereading("Reading", func(ctx context.Context) (func(), error) {
		files, err := chosen(ctx)
		if err != nil {
			return nil, err
		}
		a, err := earlier.with(ctx, files...)
		if err != nil {
			return nil, err
		}
		return s.read(ctx, a, d), nil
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
	s.startLoading("Reading", func(ctx context.Context) (func(), error) {
		a, err := attempt{}.with(ctx, graphio.File{Data: []byte(text)})
		if err != nil || a.Unsure != nil || !a.Input.Choices().Columns {
			return func() {}, nil //nolint:nilerr // The text box already says what is wrong.
		}
		finish := s.read(ctx, a, document.Document{})
		return func() {
			s.Abandon(typingGesture) // the import takes the paste's place
			finish()
		}, nil
	})
}

// ChangeImport reads the panel's files with other options. Edits are kept.
func (s *State) ChangeImport(change func(*graphio.Options)) {
	m, d := &s.importing, s.Document()
	a := m.latest()
	if a.Input == nil {
		return
	}
	change(&a.options)
	s.startRereading("Reading", func(ctx context.Context) (func(), error) { return s.read(ctx, a, d), nil })
	m.asked, m.revision = new(a.options), m.revision+1
}

// with opens the attempt's files together with more, and guesses what the user has not chosen.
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
	return attempt{Opened: opened, options: document.CarryOver(a.Input, a.options, opened.Input), of: a.of}, nil
}

// read makes the attempt, and returns the function that shows the outcome. D is the
// document on show, which the files may already be those of.
func (s *State) read(ctx context.Context, a attempt, d document.Document) func() {
	var base document.Document
	options := a.options
	options.Progress = job.Progress(ctx)
	next, err := a.Read(ctx, options)
	if err == nil && a.of == nil {
		next.Document, err = next.Document.GuessWell(ctx)
	}
	a.Opened, a.report, a.err = next.Opened, next.Report, err
	if a.err == nil && a.of != nil && !d.Large {
		base, a.err = a.ReadAs(ctx, a.of)
	}
	if a.err == nil && a.of != nil && d.Large {
		next.Document, a.err = next.Document.KeepPatches(ctx, d)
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
	if s.shown.IsExcerpt() { // this may be the whole of it
		d = d.TakeEnds(*s.shown)
	}
	s.open(s.fresh(strings.Join(names, " and "), d))
	if len(names) > 0 {
		s.autosave.noteFile(d)
	}
}

// merge makes a new reading of the document's files the document, with its edits.
func (s *State) merge(base document.Document, next document.Reading) error {
	merged, err := s.Document().Merge(base, next)
	switch {
	case errors.Is(err, document.ErrEditsDoNotFit):
		s.openImported(next.Document.KeepEnds(*s.shown))
		s.notify("These are other edges, so your edits do not carry over. Undo or Back returns to the edited graph.")
	case err != nil:
		return err
	default:
		moved := merged.Network.Source != s.shown.Network.Source || merged.Network.Target != s.shown.Network.Target
		s.DismissNotice()
		s.record(merged.Document, "")
		if merged.Edited {
			s.notify(strings.TrimSpace(s.notice.text + " " + mergeNotice(merged)))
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
