// Package dot reads Graphviz's DOT language.
package dot

import (
	"context"
	"errors"
	"fmt"
	"hash/maphash"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/attrs"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/limit"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// Recognise accepts a text that starts like "digraph name {".
func Recognise(head string) bool {
	l := lexer{text: head}
	l.take()
	_, ok := l.readHeading()
	return ok
}

// readHeading reads `strict digraph name`, up to the opening brace.
func (l *lexer) readHeading() (strict, ok bool) {
	if strict = l.token.isKeyword("strict"); strict {
		l.take()
	}
	if kind := l.take(); !kind.isKeyword("graph") && !kind.isKeyword("digraph") {
		return false, false
	}
	if l.token.isID {
		l.take()
	}
	return strict, l.token.is("{")
}

// Open offers each edge attribute as a column.
func Open(ctx context.Context, text string) (*rows.Source, error) {
	columns := attrs.NewColumns()
	opening := true
	s, err := columns.Open(ctx, "DOT", func(v *rows.Visitor) error {
		p := &parser{lexer: lexer{text: text}, v: v, columns: columns}
		return p.readFile(opening)
	})
	opening = false
	return s, err
}

// A parser is one pass over a Graphviz file.
type parser struct {
	lexer
	v       *rows.Visitor
	columns *attrs.Columns
	edge    *rows.Row
	start   int // of the current statement
	depth   int
	// mentioned is a stack of the nodes in the statements and subgraphs being read.
	mentioned []string
	// own holds the attributes of the current statement.
	own []attribute
	// seen is not nil while a strict graph is checked for repeated edges.
	seen map[uint64]struct{}
	seed maphash.Seed
}

type attribute struct{ name, value string }

// An endpoint is one side of an arrow: a span of the mentioned nodes.
type endpoint struct {
	low, high int
	twoWay    bool // of the arrow before it
}

func (p *parser) readFile(opening bool) error {
	p.edge = rows.NewEdgeRow(p.text, &p.start)
	p.take()
	if strict, _ := p.readHeading(); strict && opening {
		p.seen, p.seed = map[uint64]struct{}{}, maphash.MakeSeed()
	}
	if err := p.readBlock(nil); err != nil {
		return err
	}
	if p.accept(";"); !p.token.is("") {
		return p.expected("the end of the file, after its one graph")
	}
	return p.err
}

func (p *parser) expected(what string) error {
	if p.token.is("") {
		p.fail(p.token.start, fmt.Errorf("the file ends where %s should be", what))
	} else {
		p.fail(p.token.start, fmt.Errorf("expected %s, not %s", what, fault.Quote(p.token.text)))
	}
	return p.err
}

// readBlock reads statements in braces. Edge defaults set inside end with it.
func (p *parser) readBlock(defaults []attribute) error {
	if p.depth++; p.depth > limit.Nesting {
		return fault.At(p.text, p.token.start, limit.ErrTooDeep)
	}
	if !p.accept("{") {
		return p.expected("{")
	}
	defaults = slices.Clone(defaults)
	for !p.accept("}") {
		err := p.v.At(p.offset, len(p.text))
		switch {
		case err != nil, p.accept(";"), p.accept(","):
		case p.token.isKeyword("edge"):
			p.take()
			defaults, err = p.readAttributes(defaults)
		case p.token.isKeyword("node"), p.token.isKeyword("graph"):
			p.take()
			p.own, err = p.readAttributes(p.own[:0])
		default:
			err = p.readStatement(defaults)
		}
		if err != nil {
			return err
		}
		if p.depth == 1 {
			p.mentioned = p.mentioned[:0]
		}
	}
	p.depth--
	return nil
}

// readAttributes adds any lists in brackets to the given attributes.
func (p *parser) readAttributes(list []attribute) ([]attribute, error) {
	for p.accept("[") {
		for !p.accept("]") {
			if !p.token.isID {
				return nil, p.expected("an attribute or ]")
			}
			a := attribute{name: p.take().text}
			if p.accept("=") {
				if !p.token.isID {
					return nil, p.expected("a value")
				}
				a.value = p.take().text
			}
			list = append(slices.DeleteFunc(list, func(b attribute) bool { return b.name == a.name }), a)
			if len(list) > limit.Attributes {
				return nil, fault.At(p.text, p.token.start, limit.ErrTooManyAttributes)
			}
			_ = p.accept(",") || p.accept(";")
		}
	}
	return list, nil
}

// readStatement reads a node, a subgraph, a setting, or a chain of edges.
func (p *parser) readStatement(defaults []attribute) error {
	var room [2]endpoint
	chain, start, lone := room[:0], p.token.start, p.token.isID && !p.token.isKeyword("subgraph")
	for twoWay := false; ; twoWay = p.take().is("--") {
		low := len(p.mentioned)
		if err := p.readEnd(defaults); err != nil {
			return err
		}
		if chain = append(chain, endpoint{low, len(p.mentioned), twoWay}); !p.token.is("->") && !p.token.is("--") {
			break
		}
	}
	if len(chain) == 1 && p.accept("=") {
		p.mentioned = p.mentioned[:chain[0].low]
		p.take()
		return p.err
	}
	var err error
	if p.own, err = p.readAttributes(p.own[:0]); err != nil {
		return err
	}
	if p.start = start; len(chain) > 1 {
		return p.emitChain(chain, defaults)
	}
	if lone && p.v.Builder != nil {
		p.declareNodes(p.mentioned[chain[0].low:])
	}
	return nil
}

// readEnd reads a subgraph, or nodes with commas between them.
func (p *parser) readEnd(defaults []attribute) error {
	if p.token.isKeyword("subgraph") {
		if p.take(); p.token.isID {
			p.take()
		}
		return p.readBlock(defaults)
	}
	if p.token.is("{") {
		return p.readBlock(defaults)
	}
	for more := true; more; more = p.accept(",") {
		if !p.token.isID {
			return p.expected("a node or }")
		}
		p.mentioned = append(p.mentioned, strings.TrimSpace(p.take().text))
		for p.accept(":") { // a port is only a place on the node's outline
			p.take()
		}
	}
	return nil
}

func (p *parser) declareNodes(names []string) {
	var facts attrs.Node
	for _, a := range p.own {
		facts.Set(a.name, a.value)
	}
	for _, name := range names {
		if name != `\n` { // some versions of pydot make this node up
			facts.Declare(p.v.Builder, name)
		}
	}
}

// emitChain emits an edge from each node of one end to each node of the next.
func (p *parser) emitChain(chain []endpoint, defaults []attribute) error {
	r := p.edge
	r.Reset("", "")
	dir, label := "", ""
	for _, list := range [][]attribute{defaults, p.own} {
		for _, a := range list {
			switch a.name {
			case "dir":
				dir = a.value
			case "label":
				label = a.value
			default:
				if err := p.columns.Set(r, a.name, a.value); err != nil {
					return err
				}
			}
		}
	}
	if label != "" {
		if err := p.columns.SetLabel(r, strings.ReplaceAll(label, `\n`, "\n")); err != nil {
			return err
		}
	}
	for i, end := range chain[1:] {
		arrows := arrowsOf(dir, end.twoWay)
		targets := p.nodesOf(end)
		for _, from := range p.nodesOf(chain[i]) {
			for _, to := range targets {
				if err := p.emitEdge(from, to, end.twoWay, arrows); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// arrowsOf reads the attribute dir, which outranks the kind of graph.
func arrowsOf(dir string, undirected bool) attrs.Arrows {
	switch dir {
	case "forward":
		return attrs.Arrows{AtTarget: true}
	case "back":
		return attrs.Arrows{AtSource: true}
	case "both", "none":
		return attrs.Arrows{}
	}
	return attrs.Arrows{AtTarget: !undirected}
}

// nodesOf lists the nodes of an end once each.
func (p *parser) nodesOf(end endpoint) []string {
	names := p.mentioned[end.low:end.high]
	if len(names) < 2 {
		return names
	}
	listed := map[string]bool{}
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool {
		again := listed[name]
		listed[name] = true
		return again
	})
}

var errStrictRepeat = errors.New(`a strict graph repeats this edge, which Graphviz would merge; remove the repeat, or the word "strict" to keep both`)

func (p *parser) emitEdge(from, to string, undirected bool, arrows attrs.Arrows) error {
	p.edge.Cells[0], p.edge.Cells[1] = textscan.NormalName(from), textscan.NormalName(to)
	arrows.Direct(p.edge)
	if p.seen != nil {
		if undirected && from > to {
			from, to = to, from
		}
		hash := maphash.Comparable(p.seed, [2]string{from, to})
		if _, again := p.seen[hash]; again {
			return fault.At(p.text, p.start, errStrictRepeat)
		}
		p.seen[hash] = struct{}{}
	}
	return p.v.Emit(p.edge)
}
