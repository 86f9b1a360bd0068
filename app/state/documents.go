package state

import (
	"math/rand/v2"
	"strconv"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/figure/plot"
	"github.com/lerpath/lerpath/solver"
)

// documents is the document with its history. Derived values tell documents apart by these
// pointers, each of which changes less often than the one before.
type documents struct {
	history *document.History
	// current is the document as it stands, sound or not.
	current *document.Document
	// shown is the latest whose text is sound. While the text has a fault, it is still drawn,
	// marked as out of date.
	shown *document.Document
	// problem has the same answer as shown. It stays when a node moves or a comment is typed.
	problem *document.Document
	// revision counts the changes. It is 0 until the first document has been opened.
	revision int
}

func newDocuments(d document.Document) documents {
	return documents{history: document.NewHistory(d), current: &d, shown: &d, problem: &d}
}

// Document returns the document as it stands, sound or not.
func (d *documents) Document() document.Document { return *d.current }

// Shown returns the document that is drawn: the latest whose text is sound.
func (d *documents) Shown() document.Document { return *d.shown }

// Revision changes whenever the document does.
func (d *documents) Revision() int { return d.revision }

// CanUndo reports whether there is a step to take back.
func (d *documents) CanUndo() bool { return d.history.CanUndo() }

// CanRedo reports whether there is a step to make again.
func (d *documents) CanRedo() bool { return d.history.CanRedo() }

// followHistory takes the history's current document.
func (d *documents) followHistory() {
	d.revision++
	d.current = new(d.history.Current())
	d.shown = new(d.current.Sound())
	if !document.SameProblem(*d.shown, *d.problem) {
		d.problem = d.shown
	}
}

// record makes d the document, as one step of history or part of a gesture.
func (s *State) record(d document.Document, gesture string) {
	s.history.Record(withGraphID(d), gesture)
	if s.gesture.dragging {
		s.gesture.move(s.host)
	}
	s.takeDocument()
	s.update()
}

// takeDocument takes the history's current document, and lets go of the inputs that belonged
// to the one before.
func (s *State) takeDocument() {
	before, problem := s.shown, s.problem
	s.followHistory()
	s.question.pointed, s.question.held = -1, heldEnd{}
	if s.shown.ID != before.ID {
		s.screen.selection, s.screen.window = selection{}, plot.Whole
		s.question.walk, s.view.Budget = nil, solver.Budget{}
	} else if s.problem != problem {
		s.view.Step = 0
	}
	s.screen.choose(s.shown, s.Selected()) // what is gone stays unselected, even if its name or id returns
	s.importing.follow(s.current.Import)
	if b, was := s.view.Budget, before.WeightNames(); b.Max != nil && s.shown.WeightNames()[b.Weight] != was[b.Weight] {
		s.view.Budget = solver.Budget{}
		s.remark("The budget on " + was[b.Weight] + " is gone, since that is no longer the weight.")
	}
}

// withGraphID names a large graph that has no name yet, so that it is stored once.
func withGraphID(d document.Document) document.Document {
	if d.Large && d.GraphID == "" && d.Recipe == (document.Recipe{}) && d.Linked == nil {
		d.GraphID = newID()
	}
	return d
}

func newID() string { return strconv.FormatUint(rand.Uint64(), 36) }
