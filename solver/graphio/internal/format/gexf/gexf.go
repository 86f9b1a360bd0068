// Package gexf reads GEXF, the format of Gephi.
package gexf

import (
	"cmp"
	"context"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/attrs"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/graphio/internal/xmlscan"
	"github.com/lerpath/lerpath/solver/internal/limit"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// Recognise accepts XML whose root is gexf.
func Recognise(head string) bool {
	found := false
	if head[0] == '<' {
		// The visitor ends the walk, and a fault before the root is for another format to report.
		_ = xmlscan.New(head, &poll.Pacer{Ctx: context.Background()}).Children(xmlscan.Document, func(root xmlscan.Element) error {
			found = root.Name == "gexf" && strings.Contains(head, "<graph")
			return rows.ErrStop
		})
	}
	return found
}

// A document is a GEXF document, with what the opening scan learned of it.
type document struct {
	text    string
	columns *attrs.Columns
	labels  attrs.Labels
	dynamic bool // some edge or value holds only for a time
}

// Open offers the weight, the label and each attribute of the edges as a column.
func Open(ctx context.Context, text string) (*rows.Source, error) {
	g := &document{text: text, columns: attrs.NewColumns()}
	s, err := g.columns.Open(ctx, "GEXF", g.scan)
	if err != nil {
		return nil, err
	}
	if g.dynamic {
		s.Notes.Add("The graph changes over time. All its edges were read, each with its last values.")
	}
	return s, g.labels.Settle(ctx, s)
}

type attribute struct{ title, fallback string }

// attributes are those that are declared for nodes, or for edges.
type attributes struct {
	titles   map[string]string // by id
	defaults []attribute
}

// A pass is one pass over the document.
type pass struct {
	*document
	*xmlscan.Scanner
	v            *rows.Visitor
	nodes, edges attributes
	twoWay       bool // by default
	edge         *rows.Row
	start        int // of the current edge
}

func (g *document) scan(v *rows.Visitor) error {
	p := &pass{document: g, Scanner: xmlscan.New(g.text, &v.Pacer), v: v}
	p.nodes.titles, p.edges.titles = map[string]string{}, map[string]string{}
	p.edge = rows.NewEdgeRow(g.text, &p.start)
	return p.Find(xmlscan.Document, "graph", func(graph xmlscan.Element) error {
		p.twoWay = graph.Attribute("defaultedgetype") != "directed"
		return p.Children(graph, p.readPart)
	})
}

// readPart reads a child of the graph, or of a node that has a graph inside it.
func (p *pass) readPart(e xmlscan.Element) error {
	switch e.Name {
	case "attributes":
		declared := &p.nodes
		if e.Attribute("class") == "edge" {
			declared = &p.edges
		}
		return p.Find(e, "attribute", func(a xmlscan.Element) error { return p.declare(declared, a) })
	case "nodes":
		return p.Find(e, "node", p.readNode)
	case "edges":
		return p.Find(e, "edge", p.readEdge)
	}
	return nil
}

func (p *pass) declare(declared *attributes, e xmlscan.Element) error {
	id := e.Attribute("id")
	title := cmp.Or(e.Attribute("title"), id)
	declared.titles[id] = title
	return p.Find(e, "default", func(child xmlscan.Element) error {
		fallback, err := p.Content(child, nil)
		if declared.defaults = append(declared.defaults, attribute{title, fallback}); len(declared.defaults) > limit.Attributes {
			return p.ErrorAt(e.Start, limit.ErrTooManyAttributes)
		}
		return err
	})
}

// readValues passes on the title and the value of each attvalue in a list.
func (p *pass) readValues(list xmlscan.Element, declared *attributes, set func(title, value string) error) error {
	return p.Find(list, "attvalue", func(e xmlscan.Element) error {
		var id, value string
		for name, text := range e.Attributes {
			switch name {
			case "for", "id": // GEXF 1.0 has id
				id = text
			case "value":
				value = text
			default:
				p.noteTime(name)
			}
		}
		return set(cmp.Or(declared.titles[id], id), value)
	})
}

// noteTime marks the document if an attribute or an element has a name that dates it.
func (p *pass) noteTime(name string) {
	if (name == "start" || name == "end" || name == "timestamp" || name == "spells") && !p.columns.Opened() {
		p.dynamic = true
	}
}

func (p *pass) readNode(node xmlscan.Element) error {
	var facts attrs.Node
	id := node.Attribute("id")
	if number.IsInteger(strings.TrimSuffix(id, ".0")) || attrs.IsGeneratedID(id) {
		p.labels.Add(id, node.Attribute("label"))
	} else {
		p.labels.Add(id, "")
	}
	err := p.Children(node, func(e xmlscan.Element) error {
		switch e.Name {
		case "position":
			facts.X, facts.Y = e.Attribute("x"), e.Attribute("y")
		case "attvalues":
			return p.readValues(e, &p.nodes, func(title, value string) error {
				facts.Set(title, value)
				return nil
			})
		}
		return p.readPart(e)
	})
	facts.Declare(p.v.Builder, p.labels.Name(id))
	return err
}

func (p *pass) readEdge(edge xmlscan.Element) (err error) {
	r := p.edge
	r.Reset("", "")
	p.start, r.TwoWay = edge.Start, p.twoWay
	set := func(title, value string) error { return p.columns.Set(r, title, value) }
	for _, a := range p.edges.defaults {
		err = cmp.Or(err, set(a.title, a.fallback))
	}
	label := ""
	for name, value := range edge.Attributes {
		switch name {
		case "source":
			r.Cells[0] = textscan.NormalName(p.labels.Name(value))
		case "target":
			r.Cells[1] = textscan.NormalName(p.labels.Name(value))
		case "type":
			r.TwoWay = value != "directed" && value != "dir" && (p.twoWay || twoWayTypes.Has(value))
		case "label":
			label = value
		case "weight", "kind":
			err = cmp.Or(err, set(name, value))
		default:
			p.noteTime(name)
		}
	}
	err = cmp.Or(err, p.Children(edge, func(e xmlscan.Element) error {
		p.noteTime(e.Name)
		return p.readValues(e, &p.edges, set)
	}))
	if err == nil && label != "" {
		err = p.columns.SetLabel(r, label)
	}
	if err = cmp.Or(err, p.columns.SetDefault(r, "weight", "1")); err != nil {
		return err
	}
	return p.v.Emit(r)
}

// twoWayTypes are the types of a two-way edge. Mutual was double before GEXF 1.2.
const twoWayTypes textscan.Vocabulary = " undirected mutual double "
