package state

import (
	"bytes"
	"context"
	"errors"
	"slices"

	"github.com/lerpath/lerpath/app/figure/drawing"
	"github.com/lerpath/lerpath/app/figure/export"
	"github.com/lerpath/lerpath/app/job"
	"github.com/lerpath/lerpath/app/library"
	"github.com/lerpath/lerpath/solver/pause"
)

// A pacedBuffer lets the browser have its turn between writes.
type pacedBuffer struct {
	ctx    context.Context
	pieces library.Pieces
	// If it is known how many lines to expect, the job shows its progress.
	lines, expected int
}

func (b *pacedBuffer) Write(p []byte) (int, error) {
	if err := pause.Check(b.ctx); err != nil {
		return 0, err
	}
	if b.expected > 0 {
		b.lines += bytes.Count(p, []byte("\n"))
		job.Progress(b.ctx)(min(float64(b.lines)/float64(b.expected), 1))
	}
	return b.pieces.Write(p)
}

// Export saves a file of the document as it stands. One that needs the answer or the
// link waits for them, but never for those of another document.
func (s *State) Export(e Export) {
	if e.file != graphText.file && s.current.Err != nil {
		s.ShowError(errors.New("mend the graph text first, or export it as text"))
		return
	}
	s.request(request{what: e.file + " was not saved", needsLink: e.figure, needsAnswer: e.NeedsRoutes() || e.figure, do: func() { s.startExport(e) }})
}

// startExport gives the export a job of its own, which nothing else interrupts.
func (s *State) startExport(e Export) {
	if e.NeedsRoutes() && s.Answer().Result == nil {
		s.ShowError(errors.New("there are no routes to export"))
		return
	}
	shot := s.snapshot(e)
	s.Start(new(job.Slot), "Saving", func(ctx context.Context) (func(), error) {
		if e.prepare != nil {
			if err := e.prepare(shot, ctx); err != nil {
				return nil, err
			}
		}
		out := &pacedBuffer{ctx: ctx, pieces: library.Pieces{nil}, expected: shot.lines}
		err := e.write(out, shot)
		if err == nil && e.mediaType == pngType {
			var png []byte
			png, err = s.host.Rasterise(ctx, slices.Concat(out.pieces...))
			out.pieces = library.Pieces{png}
		}
		return func() {
			s.host.Download(e.file, e.mediaType, out.pieces...)
			if e.file == graphText.file {
				s.autosave.noteFile(shot.doc)
			}
		}, err
	})
}

func (s *State) snapshot(e Export) *snapshot {
	focus := s.Focus()
	focus.Marked, focus.Parents = -1, slices.Clone(focus.Parents)
	route, _ := s.chosenRoute()
	shot := &snapshot{doc: s.Document(), route: route, Scene: export.Scene{Ground: s.Ground(), Focus: focus, View: s.PlotView(), Labels: drawing.Labels(s.view.Labels)}}
	if focus.Result != nil {
		shot.Focus.Bold, shot.Others = []int{s.Winner()}, s.Answer().Others
	}
	if e.figure {
		shot.Link = s.link(s.packed(), false)
		shot.AsMap = s.ShowsMap()
	}
	return shot
}

// SaveText saves the whole document as graph text.
func (s *State) SaveText() { s.Export(graphText) }
