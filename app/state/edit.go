package state

import (
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/solver/network"
)

// The gestures. Edits in a row that name the same one are one step of undo.
const (
	DragGesture   = "drag"
	typingGesture = "typing"
)

// typingPause is the silence that ends a step of undo.
const typingPause = time.Second

// Edit makes the edits, or shows why it cannot. It reports whether it could.
func (s *State) Edit(gesture string, edits ...document.Edit) bool {
	err := s.TryEdit(gesture, edits...)
	if err != nil {
		s.ShowError(err)
	}
	return err == nil
}

// TryEdit makes the edits, or returns why it cannot.
func (s *State) TryEdit(gesture string, edits ...document.Edit) error {
	d, err := s.Document().Apply(edits...)
	if err == nil && d.Text != s.Document().Text {
		s.record(d, gesture)
	}
	return err
}

// Type takes what is now in the text box. Pasted is what the edit inserted, if
// that is several lines: it may be in another format.
func (s *State) Type(text, pasted string) {
	now := s.host.Now()
	if pasted != "" || now.Sub(s.gesture.typedAt) > typingPause {
		s.history.EndGesture()
	}
	s.gesture.typedAt = now
	s.interruptLoading()
	if s.importing.err != nil {
		s.CloseImport()
	}
	before := s.Document()
	if before.ReplacedBy(text) { // so that what was there stays among the recent graphs
		s.Rest()
		s.history.EndGesture()
		before.ID, before.Import = s.autosave.add(record{}), nil
	}
	s.record(before.Retype(context.Background(), text), typingGesture)
	if pasted != "" && mayBeAnotherFormat(s.Document(), pasted) {
		s.tryOtherFormats(pasted)
	}
}

// mayBeAnotherFormat reports whether what was pasted into a document's text is no graph text, or is a
// whole table, which is better read as one, with its columns guessed and on show.
func mayBeAnotherFormat(d document.Document, pasted string) bool {
	isTable := d.Loose && strings.TrimSpace(pasted) == strings.TrimSpace(d.Text) && !document.IsAnnotated(pasted)
	return (d.Err != nil || isTable) && !d.HasMistypedEdges()
}

// Repair makes the repairs that the text is offered, as one step of undo.
func (s *State) Repair() { s.record(s.current.Retype(context.Background(), s.current.Repaired()), "") }

// Slips are what may be mistyped in the text, whether or not it can be read.
type Slips struct {
	// Hint is a sentence, or empty.
	Hint string
	// Repair is the title of the button that mends them, if one can.
	Repair string
}

// Slips returns what may be mistyped in the text.
func (s *State) Slips() Slips { return s.slips.Of(s.current, findSlips) }

func findSlips(d *document.Document) (slips Slips) {
	if d.Large {
		return slips
	}
	if repairs := d.Repairs(); repairs != nil {
		first := repairs[0]
		slips.Repair = "Change it to " + explain.Shorten(first.Meant, 30)
		if len(repairs) > 1 {
			slips.Repair = "Repair " + explain.Count(len(repairs), "line")
		}
		if first.Reading != "" {
			slips.Hint = fmt.Sprintf("Line %d %s. Did you mean “%s”?", first.Line, first.Reading, first.Meant)
		}
	} else if a, b, found := d.Sound().Network.Lookalikes(); found {
		slips.Hint = fmt.Sprintf("%q and %q are two nodes. If they are one, spell them alike.", a, b)
	}
	return slips
}

// Patch changes the edges of a large document, as one step of undo.
func (s *State) Patch(patches ...network.Patch) {
	d := s.Document()
	s.startRereading("Changing the graph", func(ctx context.Context) (func(), error) {
		next, err := d.Patch(ctx, patches...)
		return func() { s.record(next.KeepEnds(*s.shown), "") }, err
	})
}

// MakeTwoWay makes every edge of the document two-way.
func (s *State) MakeTwoWay() {
	d := s.Document()
	if !d.Large {
		s.CloseImport()
		s.Edit("", document.MakeAllTwoWay())
		return
	}
	s.startRereading("Making edges two-way", func(ctx context.Context) (func(), error) {
		next, err := d.TwoWay(ctx)
		return func() {
			s.CloseImport()
			s.record(next.KeepEnds(*s.shown), "")
		}, err
	})
}

// Abandon takes back the named gesture, if it is the one under way.
func (s *State) Abandon(gesture string) {
	s.history.Abandon(gesture)
	if s.history.Current().ID != s.current.ID {
		s.autosave.discard(s.autosave.recordOf(s.current))
	}
	s.takeDocument()
	s.update()
}

// Undo takes back the last edit, example or import.
func (s *State) Undo() { s.undoOrRedo(s.history.Undo) }

// Redo makes the last undone step again.
func (s *State) Redo() { s.undoOrRedo(s.history.Redo) }

func (s *State) undoOrRedo(move func()) {
	id, inUse := s.current.ID, s.importing.size == Full
	s.interruptLoading()
	s.CloseImport()
	s.Rest()
	move()
	s.takeDocument()
	if inUse && s.current.ID == id {
		s.OpenImport()
	}
	s.update()
}
