package graphio

import (
	"context"
	"errors"
	"fmt"
	"hash/maphash"
	"slices"
	"strings"
)

func isDOT(head string) bool {
	l := dotLexer{text: head}
	l.take()
	_, ok := l.readHeading()
	return ok
}

// readHeading reads `strict digraph name`, up to the opening brace.
func (l *dotLexer) readHeading() (strict, ok bool) {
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

func openDOT(ctx context.Context, text string) (*sheet, error) {
	columns := newAttributes()
	opening := true
	s, err := columns.open(ctx, "DOT", func(v *visitor) error {
		p := &dotParser{dotLexer: dotLexer{text: text}, v: v, columns: columns}
		return p.readFile(opening)
	})
	opening = false
	return s, err
}

// A dotParser is one pass over a Graphviz file.
type dotParser struct {
	dotLexer
	v       *visitor
	columns *attributes
	edge    *row
	start   int // of the current statement
	depth   int
	// mentioned is a stack of the nodes in the statements and subgraphs being read.
	mentioned []string
	// own holds the attributes of the current statement.
	own []dotAttribute
	// seen is not nil while a strict graph is checked for repeated edges.
	seen map[uint64]struct{}
	seed maphash.Seed
}

type dotAttribute struct{ name, value string }

// A dotEnd is one side of an arrow: a span of the mentioned nodes.
type dotEnd struct {
	low, high int
	twoWay    bool // of the arrow before it
}

func (p *dotParser) readFile(opening bool) error {
	p.edge = edgeRow(p.text, &p.start)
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

func (p *dotParser) expected(what string) error {
	if p.token.is("") {
		p.fail(p.token.start, fmt.Errorf("the file ends where %s should be", what))
	} else {
		p.fail(p.token.start, fmt.Errorf("expected %s, not %s", what, cite(p.token.text)))
	}
	return p.err
}

// readBlock reads statements in braces. Edge defaults set inside end with it.
func (p *dotParser) readBlock(defaults []dotAttribute) error {
	if p.depth++; p.depth > MaxNesting {
		return placeOf(p.text, p.token.start, errTooDeep)
	}
	if !p.accept("{") {
		return p.expected("{")
	}
	defaults = slices.Clone(defaults)
	for !p.accept("}") {
		err := p.v.at(p.offset, len(p.text))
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
func (p *dotParser) readAttributes(list []dotAttribute) ([]dotAttribute, error) {
	for p.accept("[") {
		for !p.accept("]") {
			if !p.token.isID {
				return nil, p.expected("an attribute or ]")
			}
			a := dotAttribute{name: p.take().text}
			if p.accept("=") {
				if !p.token.isID {
					return nil, p.expected("a value")
				}
				a.value = p.take().text
			}
			list = append(slices.DeleteFunc(list, func(b dotAttribute) bool { return b.name == a.name }), a)
			if len(list) > MaxAttributes {
				return nil, placeOf(p.text, p.token.start, errTooManyAttributes)
			}
			_ = p.accept(",") || p.accept(";")
		}
	}
	return list, nil
}

// readStatement reads a node, a subgraph, a setting, or a chain of edges.
func (p *dotParser) readStatement(defaults []dotAttribute) error {
	var room [2]dotEnd
	chain, start, lone := room[:0], p.token.start, p.token.isID && !p.token.isKeyword("subgraph")
	for twoWay := false; ; twoWay = p.take().is("--") {
		low := len(p.mentioned)
		if err := p.readEnd(defaults); err != nil {
			return err
		}
		if chain = append(chain, dotEnd{low, len(p.mentioned), twoWay}); !p.token.is("->") && !p.token.is("--") {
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
	if lone && p.v.draft != nil {
		p.declareNodes(p.mentioned[chain[0].low:])
	}
	return nil
}

// readEnd reads a subgraph, or nodes with commas between them.
func (p *dotParser) readEnd(defaults []dotAttribute) error {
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

func (p *dotParser) declareNodes(names []string) {
	var facts nodeFacts
	for _, a := range p.own {
		facts.set(a.name, a.value)
	}
	for _, name := range names {
		if name != `\n` { // some versions of pydot make this node up
			facts.declare(p.v.draft, name)
		}
	}
}

// emitChain emits an edge from each node of one end to each node of the next.
func (p *dotParser) emitChain(chain []dotEnd, defaults []dotAttribute) error {
	r := p.edge
	r.reset("", "")
	bothWays, label := false, ""
	for _, list := range [][]dotAttribute{defaults, p.own} {
		for _, a := range list {
			switch a.name {
			case "dir":
				bothWays = a.value == "both" || a.value == "none"
			case "label":
				label = a.value
			default:
				if err := p.columns.set(r, a.name, a.value); err != nil {
					return err
				}
			}
		}
	}
	if label != "" {
		if err := p.columns.setLabel(r, strings.ReplaceAll(label, `\n`, " ")); err != nil {
			return err
		}
	}
	for i, end := range chain[1:] {
		r.twoWay = bothWays || end.twoWay
		targets := p.nodesOf(end)
		for _, from := range p.nodesOf(chain[i]) {
			for _, to := range targets {
				if err := p.emitEdge(from, to, end.twoWay); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// nodesOf lists the nodes of an end once each.
func (p *dotParser) nodesOf(end dotEnd) []string {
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

func (p *dotParser) emitEdge(from, to string, undirected bool) error {
	p.edge.cells[0], p.edge.cells[1] = NormalName(from), NormalName(to)
	if p.seen != nil {
		if undirected && from > to {
			from, to = to, from
		}
		hash := maphash.Comparable(p.seed, [2]string{from, to})
		if _, again := p.seen[hash]; again {
			return placeOf(p.text, p.start, errStrictRepeat)
		}
		p.seen[hash] = struct{}{}
	}
	return p.v.emit(p.edge)
}
