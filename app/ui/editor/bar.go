package editor

import (
	"fmt"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/figure/drawing"
	"github.com/lerpath/lerpath/app/ui/widget"
)

// selectionBar is the strip under the drawing: what can be done with the
// selection, or else a hint. It also tells a screen reader what is selected.
type selectionBar struct {
	app.Compo
	ed *editor

	Kind         drawing.PartKind
	Hint, Spoken string
	TwoWay       bool
	// Tracing says that there is a step of the user's own route to take back.
	Tracing bool
}

func (ed *editor) newBar() app.UI {
	s, part := ed.s, ed.part()
	g := s.Shown().Network.Graph
	b := &selectionBar{ed: ed}
	switch part.Kind {
	case drawing.NodePart:
		b.Spoken = "Node " + ed.selectedNode()
	case drawing.EdgePart:
		e := g.Edge(part.Index)
		b.TwoWay = e.TwoWay
		if ed.grip.kind == gripNothing {
			b.Spoken = fmt.Sprintf("Edge from %s to %s, weights %s and %s", g.Name(e.From), g.Name(e.To), explain.Weight(e.W0), explain.Weight(e.W1))
		}
	case drawing.NoPart:
	}
	switch {
	case s.WhyNot().Tracing():
		b.Hint, b.Tracing = s.TracingHint(), len(s.WhyNot().Walk.Edges) > 0
	case ed.fields != nil && part.Kind == drawing.EdgePart:
		names := s.Shown().WeightNames()
		b.Hint = "Type " + names[0] + " and " + names[1] + ", then Enter. Fractions such as 1/3 work too."
	case ed.fields != nil:
		b.Hint = "Type a name, then Enter."
	case ed.grip.kind == gripHandle:
		b.Hint = "Drop it on the node that the edge from " + ed.wireFrom + " leads to."
	case ed.wireFrom != "":
		b.Hint = "Choose the node that the edge from " + ed.wireFrom + " leads to."
	case s.Dragging():
		b.Hint = "Esc puts it back."
	case part.Kind != drawing.NoPart:
		b.Kind = part.Kind
	case g.NumNodes() > 0:
		b.Hint = "Double-click for a node. Choose one and drag its arrow for an edge. Drag a weight up or down."
	}
	return b
}

func (b *selectionBar) Render() app.UI {
	items := []app.UI{app.Elem("p").Class("unseen").Role("status").Text(b.Spoken), app.Elem("p").Class("hint").Role("status").Text(b.Hint)}
	for _, c := range b.ed.commands(b.Kind) {
		item := widget.Button(c.title, c.action).Class("outlined")
		if c.keys == "w" {
			item.Aria("pressed", b.TwoWay)
		}
		items = append(items, item)
	}
	if b.Tracing {
		items = append(items, widget.Button("Step back", b.ed.s.StepBack).Class("outlined"))
	}
	return app.Elem("div").Class("strip foot").Body(items...)
}
