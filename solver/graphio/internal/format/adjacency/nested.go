package adjacency

import (
	"context"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/attrs"
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/jsonscan"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// neighbourKeys are what a node's object calls its neighbours.
const neighbourKeys textscan.Vocabulary = " neighbors neighbours adj adjacent adjacents adjacency adjacencies edges links arcs connections connected" +
	" roads routes paths distances successors children nachbarn voisins vecinos conexiones vizinhos vicini "

// findNested returns the document at the scanner if it holds nodes that are objects,
// with their neighbours under one key. The first node shows which keys to try.
func findNested(ctx context.Context, s jsonscan.Scanner) *document {
	const mostNameKeys = 3
	opener, offset := s.Peek(), s.Offset
	var (
		key, unread string
		nameKeys    []string
	)
	examine := func() error {
		// A fault here means that the value is something else.
		_ = s.Members(func(name string) error {
			switch next := s.Peek(); {
			case next == '[' || next == '{':
				if isNeighbours := neighbourKeys.HasAny(textscan.Words(name)); isNeighbours && key == "" {
					key = name
				} else if isNeighbours || heading.IsCost(name) {
					unread = name
				}
			case len(nameKeys) < mostNameKeys && (name == "label" || isNodeKey(textscan.Words(name))):
				nameKeys = append(nameKeys, name)
			}
			return s.Skip()
		})
		return rows.ErrStop
	}
	switch opener {
	case '[':
		_ = s.Items(examine)
	case '{':
		_ = s.Members(func(string) error { return examine() })
		nameKeys = []string{""}
	}
	for _, nameKey := range nameKeys {
		g := &document{text: s.Text, offset: offset, neighbourKey: key, nameKey: nameKey, unreadKey: unread}
		if key != "" && g.namesNeighbours(ctx) {
			return g
		}
	}
	return nil
}

// peekName returns the name in the object of the next node.
func (p *pass) peekName() (name string) {
	probe := p.Scanner
	// The pass itself will meet any fault.
	_ = probe.Members(func(key string) error {
		if key != p.nameKey {
			return probe.Skip()
		}
		name, _ = probe.Value()
		return rows.ErrStop
	})
	return strings.TrimSpace(name)
}

// readNested reads a node's object, for its neighbours and its position.
func (p *pass) readNested(name string) error {
	var facts attrs.Node
	err := p.Members(func(key string) error {
		if key == p.neighbourKey {
			return p.readNeighbours(name)
		}
		value, err := p.Value()
		facts.Set(key, value)
		return err
	})
	facts.Declare(p.v.Builder, name)
	return err
}
