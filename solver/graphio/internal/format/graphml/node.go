package graphml

import (
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/attrs"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/graphio/internal/xmlscan"
	"github.com/lerpath/lerpath/solver/internal/number"
)

func (s *pass) readNode(node xmlscan.Element) error {
	var (
		drawn drawing
		facts = &drawn.Node
		id    string
	)
	for _, key := range s.defaults {
		if key.appliesTo("node") {
			facts.Set(key.name, key.fallback)
		}
	}
	generated := false
	for name, value := range node.Attributes {
		switch name {
		case "id":
			id = value
		case "mainText": // this and the position are Graph Online's
			facts.Label, generated = value, true
		case "positionX":
			facts.X = value
		case "positionY":
			facts.Y = attrs.Upward(value)
		}
	}
	generated = generated || attrs.IsGeneratedID(id)
	err := s.Children(node, func(e xmlscan.Element) error {
		if e.Name == "graph" { // a group in yEd
			return s.readGraph(e)
		}
		if e.Name != "data" {
			return nil
		}
		generated = generated || e.Attribute("key") == "label" && number.IsInteger(id) // Gephi
		value, err := s.Content(e, func(shape xmlscan.Element) error { return s.readShape(shape, &drawn) })
		facts.Set(s.key(e).name, value)
		return err
	})
	if !generated {
		facts.Label = ""
	}
	s.labels.Add(id, facts.Label)
	facts.Declare(s.v.Builder, s.labels.Name(id))
	return err
}

// A drawing is how yEd shows a node or an edge.
type drawing struct {
	attrs.Node
	arrows    attrs.Arrows
	hasArrows bool
}

// readShape takes the label, the position and the arrowheads from yEd's drawing.
func (s *pass) readShape(e xmlscan.Element, drawn *drawing) error {
	switch e.Name {
	case "NodeLabel", "EdgeLabel":
		label, err := s.Content(e, nil)
		if label = strings.TrimSpace(label); drawn.Label == "" {
			drawn.Label = label
		} else if label != "" && e.Name == "EdgeLabel" && !strings.Contains(drawn.Label, ";") {
			drawn.Label += "; " + label // each weight may have a label of its own
		}
		return err
	case "Geometry":
		corner, hasCorner := rows.ParsePoint(e.Attribute("x"), e.Attribute("y"))
		if size, _ := rows.ParsePoint(e.Attribute("width"), e.Attribute("height")); hasCorner {
			// On yEd's screen, y grows downward.
			drawn.X, drawn.Y = number.FormatFloat(corner.X+size.X/2), number.FormatFloat(-corner.Y-size.Y/2)
		}
		return nil
	case "Arrows":
		isHead := func(end string) bool { return e.Attribute(end) != "none" && e.Attribute(end) != "" }
		drawn.arrows, drawn.hasArrows = attrs.Arrows{AtSource: isHead("source"), AtTarget: isHead("target")}, true
		return nil
	}
	return s.Children(e, func(child xmlscan.Element) error { return s.readShape(child, drawn) })
}
