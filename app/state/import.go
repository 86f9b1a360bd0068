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

// OpenFiles imports files. Node positions or heights alone are for the network opened before, and
// of a table with that network's edges the user is asked.
func (s *State) OpenFiles(chosen Chosen) {
	current, d := s.currentAttempt(), s.Document()
	s.startLoading("Reading", func(ctx context.Context) (func(), error) {
		files, err := chosen.hashed(ctx)
		if err != nil {
			return nil, err
		}
		a, err := attempt{}.with(ctx, files)
		earlier, cause := attempt{}, cmp.Or(err, a.Unsure)
		if d.Import != nil && d.Err == nil && (cause != nil || a.HasEdgesOf(d)) {
			earlier, _ = current(ctx) // files that are gone cannot be joined
		}
		switch {
		case earlier.of == nil:
		case errors.Is(cause, graphio.ErrOnlyCoordinates), errors.Is(cause, graphio.ErrOnlyHeights):
			a, err = earlier.with(ctx, slices.Concat(earlier.Files, files))
		case cause == nil && a.AddsColumnsTo(earlier.Input):
			return func() {
				s.importing.show(earlier, Closed)
				s.importing.joinable = &a
			}, nil
		}
		if err != nil {
			return nil, err
		}
		if a.err = a.Unsure; a.err != nil {
			return func() { s.importing.show(a, Full) }, nil //nolint:nilerr // The panel shows it, as the user may know better.
		}
		return s.read(ctx, a, d), nil
	})
}

// OpenJoinable joins the files that the panel asks about to the document, or opens them in its place.
func (s *State) OpenJoinable(join bool) {
	joinable := s.importing.joinable
	s.CloseImport()
	if joinable != nil && join {
		s.changeFiles(func(_ context.Context, files []document.File) ([]document.File, error) {
			return slices.Concat(files, joinable.Files), nil
		})
	} else if joinable != nil {
		s.startLoading("Reading", func(ctx context.Context) (func(), error) { return s.read(ctx, *joinable, document.Document{}), nil })
	}
}

// AddFiles reads files together with the panel's, as when one holds G0 and another G1.
func (s *State) AddFiles(chosen Chosen) {
	s.changeFiles(func(ctx context.Context, files []document.File) ([]document.File, error) {
		more, err := chosen.hashed(ctx)
		return slices.Concat(files, more), err
	})
}

// RemoveFile reads the panel's files without one that was joined to the first.
func (s *State) RemoveFile(index int) {
	s.changeFiles(func(_ context.Context, files []document.File) ([]document.File, error) {
		return slices.Delete(slices.Clone(files), index, index+1), nil
	})
}

func (s *State) changeFiles(change func(context.Context, []document.File) ([]document.File, error)) {
	earlier, d := s.importing.latest(), s.Document()
	if earlier.of != nil { // after a reload, only the panel has the files' contents
		earlier.of = new(*earlier.of)
		earlier.of.Files = earlier.Files[:min(len(earlier.Files), len(earlier.of.Files))]
	}
	s.startRereading("Reading", func(ctx context.Context) (func(), error) {
		files, err := change(ctx, earlier.Files)
		if err != nil {
			return nil, err
		}
		a, err := earlier.with(ctx, files)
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
	if document.IsAnnotated(text) {
		if d := document.FromText(context.Background(), text); d.Err == nil {
			s.open(s.fresh("", d))
			return
		}
	}
	s.OpenFiles(pasted(text))
}

// OpenSpreadsheet imports the example of a table.
func (s *State) OpenSpreadsheet() {
	s.OpenFiles(func(context.Context) ([]graphio.File, error) {
		return []graphio.File{{Name: "freight.csv", Data: document.Spreadsheet}}, nil
	})
}

func pasted(text string) Chosen {
	return func(context.Context) ([]graphio.File, error) { return []graphio.File{{Data: []byte(text)}}, nil }
}

func (chosen Chosen) hashed(ctx context.Context) ([]document.File, error) {
	plain, err := chosen(ctx)
	files := make([]document.File, len(plain))
	for i := 0; i < len(plain) && err == nil; i++ {
		files[i], err = document.NewFile(ctx, plain[i])
	}
	return files, err
}

// tryOtherFormats imports text that arrived in the box and is not graph text,
// if it is anything else. Otherwise the fault in the text stands.
func (s *State) tryOtherFormats(text string) {
	s.startLoading("Reading", func(ctx context.Context) (func(), error) {
		files, _ := pasted(text).hashed(ctx) // only the context could fail it, and then the next step too
		a, err := attempt{}.with(ctx, files)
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

// with opens other files in place of the attempt's, and guesses what the user has not chosen.
func (a attempt) with(ctx context.Context, files []document.File) (attempt, error) {
	opened, err := document.Open(ctx, files)
	if err != nil {
		return attempt{}, err
	}
	return attempt{Opened: opened, options: document.CarryOver(a.Input, a.options, opened.Input), answered: a.answered, of: a.of}, nil
}

// read makes the attempt, and returns the function that shows the outcome. D is the
// document on show, which the files may already be those of.
func (s *State) read(ctx context.Context, a attempt, d document.Document) func() {
	options := a.options
	options.Progress = job.Progress(ctx)
	next, err := a.Read(ctx, options)
	a.Opened, a.report, a.err = next.Opened, next.Report, err
	if err != nil {
		a.questions = []graphio.Question{a.Input.Remedies(ctx, a.options, err)}
	} else {
		a.questions, a.err = a.Input.Questions(ctx, a.options, next.Document.Network)
	}
	var base document.Document
	switch {
	case a.err != nil:
	case a.of == nil:
		next.Document, a.err = next.Document.GuessWell(ctx)
	case d.Large:
		next.Document, a.err = next.Document.KeepPatches(ctx, d)
	default:
		base, a.err = a.ReadAs(ctx, a.of)
	}
	return func() {
		size := a.panelSize(s.importing)
		if a.err == nil && a.of == nil {
			s.openImported(next.Document)
		} else if a.err == nil {
			a.err = s.merge(base, next)
		}
		if a.err != nil {
			size = Full
		} else {
			a.of = s.current.Import
		}
		s.importing.show(a, size)
	}
}

// panelSize keeps a panel that is being used for these files. Else it is brief, unless there is
// nothing to say: a town has its own, plainer choices.
func (a attempt) panelSize(before importing) PanelSize {
	choices := a.Input.Choices()
	switch {
	case before.size == Full && before.err == nil && a.of != nil:
		return Full
	case !choices.Profile && (choices.Columns || len(a.report.Notes) > 0):
		return Brief
	}
	return Closed
}

func (s *State) openImported(d document.Document) {
	if s.shown.IsExcerpt() { // this may be the whole of it
		d = d.TakeEnds(*s.shown)
	}
	name := fileNames(d.Import.Files)
	s.open(s.fresh(name, d))
	if name != "" {
		s.autosave.noteFile(d)
	}
}

func fileNames(files []document.File) string {
	var names []string
	for _, file := range files {
		if file.Name != "" {
			names = append(names, file.Name)
		}
	}
	return strings.Join(names, " and ")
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
