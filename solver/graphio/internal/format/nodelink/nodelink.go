// Package nodelink reads JSON whose edges are objects, with or without a list of nodes.
package nodelink

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/lerpath/lerpath/solver/graphio/internal/attrs"
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// Recognise accepts an object with a key, or a list of objects. A bracket alone is
// not enough, since a node of graph text may be called "[1]".
func Recognise(head string) bool {
	rest := strings.TrimSpace(head[1:])
	if head[0] != '{' {
		return head[0] == '[' && strings.HasPrefix(rest, "{")
	}
	// Python leaves a key that is a number or a tuple unquoted, and JavaScript one that is a name.
	value, bare := strings.CutPrefix(strings.TrimLeftFunc(rest, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }), ":")
	tuple := strings.HasPrefix(rest, "(") && strings.Contains(rest, "):")
	return strings.IndexAny(rest, `"'}`) == 0 || tuple || bare && strings.IndexAny(strings.TrimSpace(value), "{[") == 0
}

// A document is JSON with a list of nodes and a list of links, as NetworkX, D3,
// graphology and Cytoscape write it, or a list of edges under any key or none.
type document struct {
	text    string
	columns *attrs.Columns
	outline
	// byIndex names the nodes in order, if links refer to them by position.
	byIndex []string
}

// Open reads the document twice: for its outline, then for the attributes of its
// links. It returns nil for valid JSON in which no object has the two ends of an edge.
func Open(ctx context.Context, text string) (*rows.Source, error) {
	found, err := readOutline(ctx, text)
	if err != nil || len(found.edges) == 0 {
		return nil, err
	}
	var notes rows.Notes
	g := &document{text: text, columns: attrs.NewColumns(), outline: found}
	if g.chooseEdges(&notes); g.edges[0].numberedEnds && len(g.nodes) == 1 {
		if err := g.nameByIndex(ctx); err != nil {
			return nil, err
		}
	}
	s, err := g.columns.Open(ctx, "node-link JSON", g.scan)
	if err != nil {
		return nil, err
	}
	if s.Meta.Geographic, s.Notes = g.geographic, append(notes, s.Notes...); g.byIndex != nil {
		s.Notes.Add("The links' ends were read as positions in the list of nodes.")
	}
	return s, nil
}

// nameByIndex serves older writers, which give a link's ends as positions in the list
// of nodes. That shows when the ends are numbers and no node's id is.
func (g *document) nameByIndex(ctx context.Context) error {
	w, taken := newWalk(g.text, &poll.Pacer{Ctx: ctx}), map[string]bool{}
	err := w.eachOf(g.nodes[0], func(key string) error {
		id, facts, err := w.readNode()
		if id = cmp.Or(key, id); number.IsInteger(id) {
			return rows.ErrStop
		}
		name := cmp.Or(id, facts.Label, strconv.Itoa(len(g.byIndex)))
		if id == "" && taken[name] { // labels need not be distinct
			name += " (" + strconv.Itoa(len(g.byIndex)) + ")"
		}
		if g.byIndex = append(g.byIndex, name); id == "" {
			taken[name] = true
		}
		return err
	})
	if errors.Is(err, rows.ErrStop) {
		g.byIndex, err = nil, nil
	}
	return err
}

// A pass is one pass over the document's lists.
type pass struct {
	*document
	walk
	v       *rows.Visitor
	current list
	edge    *rows.Row
	start   int // of the current edge
	placed  int // nodes so far
	// directions holds for each key its index in [heading.Directions], or -1.
	directions map[string]int
}

func (g *document) scan(v *rows.Visitor) error {
	p := &pass{document: g, walk: newWalk(g.text, &v.Pacer), v: v, directions: map[string]int{}}
	p.edge = rows.NewEdgeRow(g.text, &p.start)
	lists := slices.Clone(g.edges)
	if v.Builder != nil {
		lists = append(lists, g.nodes...)
		slices.SortFunc(lists, func(a, b list) int { return cmp.Compare(a.offset, b.offset) })
	}
	field := p.setField
	item := func(key string) error {
		if p.current.from == "" || p.current.mixed && p.isNode(p.current) {
			return p.declareNode(key)
		}
		p.edge.Reset("", "")
		p.Peek()
		p.start, p.edge.TwoWay = p.Offset, g.twoWay
		if err := p.fields(field); err != nil {
			return err
		}
		return v.Emit(p.edge)
	}
	for _, p.current = range lists {
		if err := p.eachOf(p.current, item); err != nil {
			return err
		}
	}
	return nil
}

func (p *pass) declareNode(key string) error {
	id, facts, err := p.readNode()
	facts.Declare(p.v.Builder, cmp.Or(rows.CellAt(p.byIndex, p.placed), key, id, facts.Label))
	p.placed++
	return err
}

func (p *pass) setField(key, value string, opener byte) (err error) {
	switch key {
	case p.current.from:
		p.edge.Cells[0], err = p.endName(value, opener)
	case p.current.to:
		p.edge.Cells[1], err = p.endName(value, opener)
	default:
		p.readDirection(key, value)
		err = p.columns.Set(p.edge, key, value)
	}
	return err
}

// readDirection obeys graphology's "undirected": true, and the like.
func (p *pass) readDirection(key, value string) {
	if len(value) > 1 && number.IsDigit(rune(value[0])) { // most values, and none that speaks of direction
		return
	}
	d, known := p.directions[key]
	if !known { // the columns limit how many keys there are
		d = slices.IndexFunc(heading.Directions, func(d heading.Direction) bool { return d.Heads(key) })
		p.directions[key] = d
	}
	if d < 0 {
		return
	}
	if twoWay, says := heading.Directions[d].Read(value); says {
		p.edge.TwoWay = twoWay
	}
}

// endName reads an end, which D3 replaces by the node itself once it has drawn it.
func (p *pass) endName(value string, opener byte) (string, error) {
	if opener == '{' {
		node := newWalk(value, &poll.Pacer{Ctx: p.v.Ctx})
		again := node
		id, facts, err := node.readNode()
		if name := cmp.Or(id, facts.Label); name != "" || err != nil {
			return textscan.NormalName(name), err
		}
		// Failing an id or a name, the first field with a word for a node, such as "code", says which it is.
		err = again.fields(func(key, value string, _ byte) error {
			if id == "" && heading.NodeWords.HasAny(textscan.Words(key)) {
				id = value
			}
			return nil
		})
		return textscan.NormalName(id), err
	}
	if p.byIndex != nil && opener != '"' {
		if i, err := strconv.Atoi(value); err == nil && i >= 0 && i < len(p.byIndex) {
			value = p.byIndex[i]
		}
	}
	return textscan.NormalName(value), nil
}
