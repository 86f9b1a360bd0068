// Package gml reads the Graph Modelling Language, as NetworkX, igraph, Gephi and yEd
// write it.
package gml

import (
	"cmp"
	"context"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/attrs"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// Recognise accepts "graph [", after a creator, a version or comments.
func Recognise(head string) bool {
	s, found := scanner{text: head, pace: &poll.Pacer{Ctx: context.Background()}}, false
	// The visitor ends the walk, and a fault before the graph means another format.
	_ = s.pairs(0, func(key string) error {
		if c := s.peek(); c == '"' || number.IsDigit(rune(c)) {
			const preamble textscan.Vocabulary = " creator version comment "
			if preamble.Has(strings.ToLower(key)) {
				return nil
			}
		}
		if key == "graph" && s.atList() {
			s.offset++
			found = s.peek() >= 'A' && !number.Valid(s.word()) // graph text may have an edge from graph to [
		}
		return rows.ErrStop
	})
	return found
}

// A document is a GML file, with what the opening scan learned of it.
type document struct {
	text    string
	columns *attrs.Columns
	labels  attrs.Labels
	header
}

// A header is what a file says about all its edges, maybe after them.
type header struct {
	graphs                       int
	directed, fromYEd, overruled bool
}

// Open offers each key of the first graph's edges as a column.
func Open(ctx context.Context, text string) (*rows.Source, error) {
	g := &document{text: text, columns: attrs.NewColumns()}
	s, err := g.columns.Open(ctx, "GML", g.scan)
	if err != nil {
		return nil, err
	}
	if g.graphs > 1 {
		s.Notes.Add("The file holds %d graphs, and only the first was read.", g.graphs)
	}
	if g.overruled {
		s.Notes.Add(attrs.ArrowsNote)
	}
	return s, g.labels.Settle(ctx, s)
}

// A pass is one pass over the document.
type pass struct {
	scanner
	header
	g     *document
	v     *rows.Visitor
	edge  *rows.Row
	start int // of the current edge
}

func (g *document) scan(v *rows.Visitor) error {
	p := &pass{scanner: scanner{text: g.text, pace: &v.Pacer}, header: header{directed: g.directed}, g: g, v: v}
	p.edge = rows.NewEdgeRow(g.text, &p.start)
	err := p.pairs(0, func(key string) error {
		if key == "Creator" {
			creator, err := p.value()
			p.fromYEd = creator == "yFiles"
			return err
		}
		if key == "graph" && p.atList() {
			if p.graphs++; p.graphs == 1 {
				return p.list(p.readPart)
			}
		}
		return nil
	})
	if !g.columns.Opened() {
		g.header = p.header
	}
	return err
}

func (p *pass) readPart(key string) error {
	switch {
	case key == "node" && p.atList():
		return p.readNode()
	case key == "edge" && p.atList():
		return p.readEdge()
	case key == "directed":
		value, err := p.value()
		p.directed = value == "1" || strings.EqualFold(value, "true")
		return err
	}
	return nil
}

// fields passes on the values of a list, and those of the lists that draw it.
func (p *pass) fields(drawn bool, visit func(key, value string, drawn bool) error) error {
	return p.list(func(key string) error {
		if p.atList() {
			if key == "graphics" || key == "LabelGraphics" || key == "center" {
				return p.fields(true, visit)
			}
			return nil
		}
		value, err := p.value()
		if err != nil {
			return err
		}
		return visit(key, value, drawn)
	})
}

func (p *pass) readNode() error {
	var (
		id, position string
		facts        attrs.Node
	)
	err := p.fields(false, func(key, value string, drawn bool) error {
		switch {
		case key == "id" && !drawn:
			id = value
		case key == "pos" && len(position) < len("1.0000000000000000e+00 ")*2: // NetworkX repeats the key of a list
			position += value + " "
			facts.Set(key, position)
		case drawn && key == "y" && p.fromYEd:
			facts.Y = cmp.Or(facts.Y, attrs.Upward(value))
		case !drawn || key == "y" && facts.Y == "" || key == "x" && facts.X == "":
			facts.Set(key, value)
		}
		return nil
	})
	if !number.IsInteger(strings.TrimPrefix(id, "-")) {
		facts.Label = ""
	}
	p.g.labels.Add(id, facts.Label)
	facts.Declare(p.v.Builder, p.g.labels.Name(id))
	return err
}

func (p *pass) readEdge() error {
	var (
		r, label = p.edge, ""
		arrows   attrs.Arrows
		isDrawn  bool
	)
	r.Reset("", "")
	p.start, r.TwoWay = p.keyStart, !p.directed
	err := p.fields(false, func(key, value string, drawn bool) error {
		switch isDrawn = isDrawn || drawn; {
		case drawn:
			readArrow(&arrows, key, value)
		case key == "source":
			r.Cells[0] = textscan.NormalName(p.g.labels.Name(value))
		case key == "target":
			r.Cells[1] = textscan.NormalName(p.g.labels.Name(value))
		case key == "label":
			label = value
		case key == "directed": // Gephi's mixed graphs
			r.TwoWay = value == "0"
		default:
			return p.g.columns.Set(r, key, value)
		}
		return nil
	})
	if err == nil && label != "" {
		err = p.g.columns.SetLabel(r, label)
	}
	if err != nil {
		return err
	}
	if declared := r.TwoWay; p.fromYEd && isDrawn {
		arrows.Direct(r)
		p.overruled = p.overruled || r.TwoWay != declared || arrows.AtSource
	}
	return p.v.Emit(r)
}

// readArrow reads the keys with which yEd draws arrowheads.
func readArrow(a *attrs.Arrows, key, value string) {
	switch key {
	case "sourceArrow":
		a.AtSource = value != "none"
	case "targetArrow":
		a.AtTarget = value != "none"
	case "arrow":
		a.AtSource, a.AtTarget = value == "first" || value == "both", value == "last" || value == "both"
	}
}
