// Package graphml reads GraphML, as NetworkX, OSMnx, igraph, yEd, Gephi and Graph Online
// write it.
package graphml

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/attrs"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/graphio/internal/xmlscan"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/limit"
)

// Recognise accepts any XML, and Open names the kinds that are not GraphML. So
// another XML format must come before this one in the table of formats.
func Recognise(head string) bool {
	return strings.HasPrefix(head, "<?xml") || strings.HasPrefix(head, "<graphml") || strings.HasPrefix(head, "<!")
}

// WeightKeyIDs mark the weights in what WriteGraphML writes, whatever they are called.
var WeightKeyIDs = [2]string{"lerpath_w0", "lerpath_w1"}

// A document is a GraphML document, with what the opening scan learned of it.
type document struct {
	text    string
	columns *attrs.Columns
	labels  attrs.Labels
	// found is what the opening scan finds. Afterwards it is nil.
	found *findings
}

type findings struct {
	crs     string
	weights [2]string // the attributes that WriteGraphML marked as w0 and w1
	graphs  int
	// overruled says that some edge's arrowheads differ from its declared direction.
	overruled bool
}

type keyDeclaration struct{ name, domain, fallback string }

// Open offers each edge attribute of the first graph as a column.
func Open(ctx context.Context, text string) (*rows.Source, error) {
	found := &findings{}
	g := &document{text: text, columns: attrs.NewColumns(), found: found}
	s, err := g.columns.Open(ctx, "GraphML", g.scan)
	if err != nil {
		return nil, err
	}
	g.found, s.Meta.Geographic = nil, attrs.IsDegrees(found.crs)
	if found.graphs > 1 {
		s.Notes.Add("The file holds %d graphs, and only the first was read.", found.graphs)
	}
	if found.weights[0] != "" && found.weights[1] != "" {
		s.Guess.W0, s.Guess.W1 = g.columns.Index[found.weights[0]], g.columns.Index[found.weights[1]]
	}
	if found.overruled {
		s.Notes.Add(attrs.ArrowsNote)
	}
	return s, g.labels.Settle(ctx, s)
}

// A pass is one pass over the document.
type pass struct {
	*document
	*xmlscan.Scanner
	v        *rows.Visitor
	keys     map[string]keyDeclaration
	defaults []keyDeclaration
	edge     *rows.Row
	start    int // of the current edge
	// tagColumns remembers the answers of isColumn.
	tagColumns map[string]bool
}

func (g *document) scan(v *rows.Visitor) error {
	s := &pass{document: g, Scanner: xmlscan.New(g.text, &v.Pacer), v: v, keys: map[string]keyDeclaration{}, tagColumns: map[string]bool{}}
	s.edge = rows.NewEdgeRow(g.text, &s.start)
	graphs := 0
	return s.Children(xmlscan.Document, func(root xmlscan.Element) error {
		if root.Name != "graphml" {
			return fmt.Errorf("this is XML of the kind %s, which Lerpath does not read; save it as GraphML, xlsx or CSV", fault.Quote(root.Name))
		}
		return s.Children(root, func(e xmlscan.Element) error {
			if e.Name == "key" {
				return s.readKey(e)
			}
			if e.Name != "graph" {
				return nil
			}
			if graphs++; g.found != nil {
				g.found.graphs = graphs
			}
			if graphs > 1 {
				return nil
			}
			return s.readGraph(e)
		})
	})
}

// readKey declares an attribute. Keys with one name are one attribute, because
// NetworkX writes a key for each type that an attribute's values have.
func (s *pass) readKey(e xmlscan.Element) error {
	id := e.Attribute("id")
	key := keyDeclaration{name: e.Attribute("attr.name"), domain: e.Attribute("for")}
	if key.name == "" {
		key.name = id
	}
	err := s.Children(e, func(child xmlscan.Element) (err error) {
		if child.Name == "default" {
			key.fallback, err = s.Content(child, nil)
		}
		return err
	})
	s.keys[id] = key
	if strings.TrimSpace(key.fallback) != "" {
		if s.defaults = append(s.defaults, key); len(s.defaults) > limit.Attributes {
			return s.ErrorAt(e.Start, limit.ErrTooManyAttributes)
		}
	}
	for i, marked := range WeightKeyIDs {
		if id == marked && s.found != nil && err == nil {
			s.found.weights[i] = key.name
			_, err = s.columns.Column(key.name)
		}
	}
	return err
}

func (k keyDeclaration) appliesTo(domain string) bool {
	return k.domain == domain || k.domain == "all" || k.domain == ""
}

func (s *pass) key(data xmlscan.Element) keyDeclaration {
	id := data.Attribute("key")
	if key, ok := s.keys[id]; ok {
		return key
	}
	return keyDeclaration{name: id}
}

func (s *pass) readGraph(graph xmlscan.Element) error {
	return s.readParts(graph, graph.Attribute("edgedefault") == "undirected")
}

// readParts reads the nodes and edges of a graph, or of one of Graph Online's lists.
func (s *pass) readParts(parent xmlscan.Element, twoWay bool) error {
	return s.Children(parent, func(e xmlscan.Element) (err error) {
		switch e.Name {
		case "nodes", "edges":
			return s.readParts(e, twoWay)
		case "key":
			return s.readKey(e)
		case "node":
			return s.readNode(e)
		case "edge":
			return s.readEdge(e, twoWay)
		case "hyperedge":
			return s.ErrorAt(e.Start, errors.New("hyperedges are not supported"))
		case "data":
			if s.found != nil && s.key(e).name == "crs" {
				s.found.crs, err = s.Content(e, nil)
			}
		}
		return err
	})
}
