package graphml

import (
	"cmp"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/label"
	"github.com/lerpath/lerpath/solver/graphio/internal/xmlscan"
	"github.com/lerpath/lerpath/solver/internal/limit"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

func (s *pass) readEdge(edge xmlscan.Element, twoWay bool) error {
	r := s.edge
	r.Reset("", "")
	s.start, r.TwoWay = edge.Start, twoWay
	for _, key := range s.defaults {
		var err error
		if key.appliesTo("edge") {
			err = s.columns.Set(r, key.name, key.fallback)
		} else if key.name == "weight" { // Graph Online's export declares it for nodes
			err = s.columns.SetDefault(r, key.name, key.fallback)
		}
		if err != nil {
			return err
		}
	}
	var drawn drawing
	if err := s.readEdgeTag(edge); err != nil {
		return err
	}
	err := s.Children(edge, func(e xmlscan.Element) error { return s.readEdgeData(e, &drawn) })
	if err == nil && drawn.Label != "" {
		err = s.columns.SetLabel(r, drawn.Label)
	}
	if err != nil {
		return err
	}
	if declared := r.TwoWay; drawn.hasArrows {
		if drawn.arrows.Direct(r); s.found != nil && (r.TwoWay != declared || drawn.arrows.AtSource) {
			s.found.overruled = true
		}
	}
	return s.v.Emit(r)
}

// readEdgeTag reads an edge's XML attributes. Graph Online keeps the weight and the
// direction there, and its older files call the ends vertex1 and vertex2.
func (s *pass) readEdgeTag(edge xmlscan.Element) (err error) {
	r := s.edge
	var directed, isDirect, useWeight string
	for name, value := range edge.Attributes {
		switch name {
		case "source", "vertex1", "graph1":
			r.Cells[0] = textscan.NormalName(s.labels.Name(value))
		case "target", "vertex2", "graph2":
			r.Cells[1] = textscan.NormalName(s.labels.Name(value))
		case "directed":
			directed = value
		case "isDirect", "isDirected":
			isDirect = value
		case "useWeight":
			useWeight = value
		case "id", "sourceport", "targetport":
		default:
			if err == nil && value != "" && s.isColumn(name) {
				err = s.columns.Set(r, name, value)
			}
		}
	}
	if directed = cmp.Or(directed, isDirect); directed != "" {
		r.TwoWay = strings.EqualFold(directed, "false") || directed == "0"
	}
	if useWeight == "false" && err == nil {
		err = s.columns.Set(r, "weight", "1")
	}
	return err
}

// isColumn tells the XML attributes that may hold a weight from those for styling.
func (s *pass) isColumn(name string) bool {
	is, known := s.tagColumns[name]
	if !known {
		is = name == "text" || name == "upText" || name == "label" || heading.RoleOf(name) == heading.Cost
		if len(s.tagColumns) < limit.Attributes {
			s.tagColumns[name] = is
		}
	}
	return is
}

func (s *pass) readEdgeData(e xmlscan.Element, drawn *drawing) error {
	if e.Name != "data" {
		return nil
	}
	value, err := s.Content(e, func(shape xmlscan.Element) error { return s.readShape(shape, drawn) })
	if name := s.key(e).name; name == "Edge Label" || name == "label" && e.Attribute("key") != WeightKeyIDs[0] && e.Attribute("key") != WeightKeyIDs[1] {
		drawn.Label = value
	} else if err == nil && name == label.Attribute {
		err = s.columns.SetVerbatim(s.edge, name, value)
	} else if err == nil && strings.TrimSpace(value) != "" {
		err = s.columns.Set(s.edge, name, value)
	}
	return err
}
