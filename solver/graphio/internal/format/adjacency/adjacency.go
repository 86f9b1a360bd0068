// Package adjacency reads JSON, or a dictionary of Python's, that gives each node its
// neighbours:
//
//	{"a": {"b": 3}}    {"a": {"b": {"time": 3}}}    {"a": {"b": [3, 5]}}
//	{"a": ["b"]}       {"a": [["b", 3, 5]]}         {"a": [{"to": "b", "time": 3}]}
//
// The neighbours may also be one attribute of a node:
//
//	{"a": {"x": 1, "y": 2, "edges": {"b": 3}}}    [{"id": "a", "neighbors": ["b"]}]
package adjacency

import (
	"cmp"
	"context"
	"errors"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/attrs"
	"github.com/lerpath/lerpath/solver/graphio/internal/jsonscan"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// A document is a text with a dictionary of neighbours in it.
type document struct {
	text   string
	offset int
	// names are the nodes, if the neighbours are a list in their order, as in NetworkX's
	// adjacency_data.
	names []string
	// neighbourKey is set if each node is an object, with its neighbours under that key.
	// If such nodes are in a list, nameKey is the key of their names.
	neighbourKey, nameKey string
	// unreadKey is another key of such nodes that may hold edges or their weights.
	unreadKey string
}

// Open takes valid JSON, and returns nil if it holds no dictionary of neighbours.
func Open(ctx context.Context, text string) (*rows.Source, error) {
	g, err := find(ctx, text, 0, 0)
	if g == nil || err != nil {
		return nil, err
	}
	columns := attrs.NewColumns()
	s, err := columns.Open(ctx, "adjacency JSON", func(v *rows.Visitor) error {
		p := g.newPass(v, columns)
		return p.eachNode(p.readNode)
	})
	if err == nil && g.unreadKey != "" {
		s.Notes.Add("Read each node's %s, and not its %s.", fault.Quote(g.neighbourKey), fault.Quote(g.unreadKey))
	}
	return s, err
}

// find tries the value at an offset, and then the objects in it.
func find(ctx context.Context, text string, offset, depth int) (found *document, err error) {
	const deepest = 2
	s := jsonscan.Scanner{Text: text, Offset: offset, Pace: &poll.Pacer{Ctx: ctx}}
	if g := findNested(ctx, s); g != nil || s.Peek() != '{' {
		return g, nil
	}
	if g := (&document{text: text, offset: offset}); g.namesNeighbours(ctx) {
		return g, nil
	}
	listed := &document{text: text}
	err = s.Members(func(key string) (err error) {
		if found == nil && depth < deepest {
			found, err = find(ctx, text, s.Offset, depth+1)
		}
		switch next := s.Peek(); {
		case next == '[' && key == "nodes":
			return cmp.Or(err, s.Items(func() error { return listed.readName(&s) }))
		case next == '[' && key == "adjacency":
			listed.offset = s.Offset
		}
		return cmp.Or(err, s.Skip())
	})
	if listed.offset > 0 && listed.names != nil && listed.holdsObjects() {
		return listed, err
	}
	return found, err
}

// holdsObjects tells NetworkX's lists of neighbours from the rows of a matrix.
func (g *document) holdsObjects() bool {
	return strings.HasPrefix(strings.TrimLeft(g.text[g.offset:], "[], \t\r\n"), "{")
}

func (g *document) readName(s *jsonscan.Scanner) error {
	g.names = append(g.names, "")
	if s.Peek() != '{' {
		return s.Skip()
	}
	return s.Members(func(key string) error {
		value, err := s.Value()
		if key == "id" {
			g.names[len(g.names)-1] = value
		}
		return err
	})
}

// namesNeighbours reports whether the object reads as neighbours, and those are mostly
// its own keys. A table's columns, or settings, are not.
func (g *document) namesNeighbours(ctx context.Context) bool {
	neighbours := map[string]bool{}
	p := g.newPass(rows.NewVisitor(ctx, nil), attrs.NewColumns())
	p.v = rows.NewVisitor(ctx, func(r *rows.Row) error {
		if neighbours[r.Cells[1]] = true; p.v.Rows == rows.SampleRows {
			return rows.ErrStop
		}
		return nil
	})
	if err := p.eachNode(p.readNode); err != nil && !errors.Is(err, rows.ErrStop) {
		return false
	}
	keys, shared, emitted, lists := 0, 0, p.v.Rows, true
	p = g.newPass(p.v, nil)
	err := p.eachNode(func(name string) error {
		if keys++; neighbours[textscan.NormalName(name)] {
			shared++
		}
		lists = lists && p.Peek() == '['
		return p.Skip()
	})
	isMatrix := lists && keys > 1 && emitted == min(keys*keys, rows.SampleRows) && p.isRowOfNumbers(keys)
	return err == nil && shared > 0 && 2*shared >= min(keys, len(neighbours)) && !isMatrix
}

// isRowOfNumbers reports whether the first node's list has one plain value for each node.
func (p *pass) isRowOfNumbers(nodes int) bool {
	values := 0
	first := p.newPass(p.v, nil)
	_ = first.eachNode(func(string) error { // the only error is rows.ErrStop
		_ = first.Items(func() error {
			if number.IsDigit(rune(first.Peek())) {
				values++
			}
			return first.Skip()
		})
		return rows.ErrStop
	})
	return values == nodes
}
