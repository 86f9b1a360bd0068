package state

import (
	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/figure/drawing"
)

// A selection holds a node by its name, and an edge by its id, since edits
// renumber both.
type selection struct {
	kind drawing.PartKind
	node string
	edge int
}

// Selected returns the node or the edge of the drawing that is selected.
func (s *State) Selected() drawing.Part {
	g := s.shown.Network.Graph
	switch s.screen.selection.kind {
	case drawing.NodePart:
		if node, ok := g.Node(s.screen.selection.node); ok {
			return drawing.Part{Kind: drawing.NodePart, Index: node}
		}
	case drawing.EdgePart:
		if edge, ok := s.shown.EdgePosition(s.screen.selection.edge); ok {
			return drawing.Part{Kind: drawing.EdgePart, Index: edge}
		}
	case drawing.NoPart:
	}
	return drawing.Part{}
}

// Select selects a part of the drawing, or nothing. That also points at it, for those who have
// no mouse.
func (s *State) Select(part drawing.Part) {
	s.screen.choose(s.shown, part)
	s.PointAt(-1)
}

func (s *screen) choose(d *document.Document, part drawing.Part) {
	switch part.Kind {
	case drawing.NodePart:
		s.selection = selection{kind: drawing.NodePart, node: d.Network.Graph.Name(part.Index)}
	case drawing.EdgePart:
		s.selection = selection{kind: drawing.EdgePart, edge: d.EdgeID(part.Index)}
	case drawing.NoPart:
		s.selection = selection{}
	}
}

// SelectNode selects a node by its name.
func (s *State) SelectNode(name string) {
	s.screen.selection = selection{kind: drawing.NodePart, node: name}
}
