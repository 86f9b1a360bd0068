package adjacency

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/attrs"
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/jsonscan"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// A pass is one pass over a dictionary of neighbours.
type pass struct {
	*document
	jsonscan.Scanner
	v       *rows.Visitor
	columns *attrs.Columns
	edge    *rows.Row
	start   int // of the current neighbour
}

func (g *document) newPass(v *rows.Visitor, columns *attrs.Columns) *pass {
	p := &pass{document: g, Scanner: jsonscan.Scanner{Text: g.text, Offset: g.offset, Pace: &v.Pacer}, v: v, columns: columns}
	p.edge = rows.NewEdgeRow(g.text, &p.start)
	return p
}

// eachNode calls visit to read each node's neighbours.
func (p *pass) eachNode(visit func(name string) error) error {
	switch {
	case p.nameKey != "":
		return p.Items(func() error { return visit(p.peekName()) })
	case p.names == nil:
		return p.Members(visit)
	}
	i := -1
	return p.Items(func() error {
		i++
		return visit(rows.CellAt(p.names, i))
	})
}

func (p *pass) readNode(name string) error {
	name = strings.TrimSpace(name)
	if (&attrs.Node{}).Declare(p.v.Builder, name); p.neighbourKey != "" {
		return p.readNested(name)
	}
	return p.readNeighbours(name)
}

func (p *pass) readNeighbours(from string) error {
	switch p.Peek() {
	case '{':
		return p.Members(func(to string) error { return p.emit(from, to, p.readWeights) })
	case '[', '(':
		return p.Items(func() error { return p.emit(from, "", p.readNeighbour) })
	case 'n', 'N': // null or None
		return p.Skip()
	}
	return p.Expected("the neighbours of " + fault.Quote(from))
}

func (p *pass) emit(from, to string, read func() error) error {
	p.Peek()
	p.start = p.Offset
	p.edge.Reset(from, strings.TrimSpace(to))
	if err := read(); err != nil {
		return err
	}
	return p.v.Emit(p.edge)
}

// readWeights reads a weight, a list of them, or an object of named ones.
func (p *pass) readWeights() error {
	switch p.Peek() {
	case '{':
		return p.Members(p.readAttribute)
	case '[', '(':
		count := 0
		return p.Items(func() error {
			count++
			return p.readAttribute(weightName(count))
		})
	}
	return p.readAttribute(weightName(1))
}

func weightName(count int) string {
	if count == 1 {
		return "weight"
	}
	return "weight " + strconv.Itoa(count)
}

func (p *pass) readAttribute(name string) error {
	value, err := p.Value()
	if err != nil {
		return err
	}
	return p.columns.Set(p.edge, name, value)
}

// readNeighbour reads an item of a list: a name, a name with weights, or an object.
func (p *pass) readNeighbour() error {
	switch p.Peek() {
	case '{':
		return p.readObject()
	case '[', '(':
		return p.readTuple()
	}
	return p.readEnd()
}

func (p *pass) readEnd() error {
	name, err := p.Value()
	p.edge.Cells[1] = textscan.NormalName(strings.TrimSpace(name))
	return err
}

// readTuple reads ["b", 3, 5], or (3, "b") as it is written for a heap.
func (p *pass) readTuple() error {
	count, numbered := 0, number.IsInteger(p.edge.Cells[0])
	return p.Items(func() error {
		if c := p.Peek(); p.edge.Cells[1] == "" && (numbered || !number.IsDigit(rune(c))) {
			return p.readEnd()
		} else if c == '{' {
			return p.readWeights()
		}
		count++
		return p.readAttribute(weightName(count))
	})
}

// readObject reads {"to": "b", "time": 3}, or {"b": 3}.
func (p *pass) readObject() error {
	probe, keys, end := p.Scanner, 0, ""
	err := probe.Members(func(key string) error {
		words := textscan.Words(key)
		if keys++; heading.EndWords.HasAny(words) && heading.RoleOf(key) != heading.Cost || end == "" && isNodeKey(words) {
			if end == "" || isNodeKey(textscan.Words(end)) {
				end = key
			}
		}
		return probe.Skip()
	})
	if err != nil {
		return err
	}
	return p.Members(func(key string) error {
		switch {
		case key == end:
			return p.readEnd()
		case end == "" && keys == 1:
			p.edge.Cells[1] = textscan.NormalName(key)
			return p.readWeights()
		}
		return p.readAttribute(key)
	})
}

func isNodeKey(words []string) bool {
	const neighbourWords textscan.Vocabulary = " neighbor neighbour next "
	return len(words) > 0 && !slices.ContainsFunc(words, func(word string) bool { return !heading.NodeWords.Has(word) && !neighbourWords.Has(word) })
}
