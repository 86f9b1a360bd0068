// Package pajek reads the networks of Pajek.
package pajek

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/attrs"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/limit"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// Recognise accepts "*Vertices 5", after comments and the network's name.
func Recognise(head string) bool {
	lines := textscan.Lines{Text: head}
	for line, ok := lines.Next(); ok; line, ok = lines.Next() {
		word, rest := cutField(line)
		if !isComment(word) && !strings.EqualFold(word, "*network") {
			fields := strings.Fields(rest)
			return strings.EqualFold(word, "*vertices") && (len(fields) == 0 || len(fields) <= 2 && number.IsInteger(fields[0]))
		}
	}
	return false
}

func isComment(word string) bool {
	return word == "" || word[0] == '%' || strings.HasPrefix(word, "/*")
}

// cutField takes a word, or a text in quotes, from the start of a line.
func cutField(line string) (field, rest string) {
	start := 0
	for start < len(line) && line[start] <= ' ' {
		start++
	}
	if start < len(line) && line[start] == '"' {
		field, rest, _ = strings.Cut(line[start+1:], `"`)
		return strings.TrimSpace(field), rest
	}
	end := start
	for end < len(line) && line[end] > ' ' {
		end++
	}
	return line[start:end], line[end:]
}

// A document is a Pajek file, with what the opening scan learned of it.
type document struct {
	text    string
	columns *attrs.Columns
	labels  attrs.Labels
	// further says that a second network follows, as in a project file.
	further bool
	// matrix says that some edges are the entries of one.
	matrix bool
}

// Open offers each edge's weight, label and relation as columns.
func Open(ctx context.Context, text string) (*rows.Source, error) {
	g := &document{text: text, columns: attrs.NewColumns()}
	s, err := g.columns.Open(ctx, "Pajek", g.scan)
	if err != nil {
		return nil, err
	}
	s.Matrix = g.matrix
	if g.further {
		s.Notes.Add("The file holds more than one network, and only the first was read.")
	}
	return s, g.labels.Settle(ctx, s)
}

// A pass is one pass over the document.
type pass struct {
	*document
	v     *rows.Visitor
	edge  *rows.Row
	start int // of the current line
	// readLine reads a line of the current section.
	readLine func(first, rest string) error
	// vertices counts the nodes, and firstMode those that head a two-mode matrix's rows.
	vertices, firstMode int
	entries             int // of the current matrix, so far
	relation            string
	// relations holds the names that sections have given to the relations' numbers.
	relations map[string]string
	// over is set from a partition or a vector on, and begun from the vertices on.
	begun, over bool
}

func (g *document) scan(v *rows.Visitor) error {
	p := &pass{document: g, v: v, readLine: skipLine, relations: map[string]string{}}
	p.edge = rows.NewEdgeRow(g.text, &p.start)
	lines := textscan.Lines{Text: g.text}
	for line, ok := lines.Next(); ok; line, ok = lines.Next() {
		err := v.At(lines.Offset, len(g.text))
		first, rest := cutField(line)
		switch p.start = lines.End - len(line); {
		case err != nil, isComment(first):
		case first[0] == '*':
			err = p.startSection(strings.ToLower(first), rest)
		case strings.HasSuffix(first, ":"):
			err = p.readRelated(strings.TrimSuffix(first, ":"), rest)
		default:
			err = p.readLine(first, rest)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func skipLine(_, _ string) error { return nil }

func (p *pass) errorHere(cause error) error { return fault.At(p.text, p.start, cause) }

func (p *pass) startSection(name, rest string) error {
	const ofNodes textscan.Vocabulary = " *partition *vector *permutation *cluster *hierarchy "
	name, relation, _ := strings.Cut(name, ":")
	if name == "*network" && p.begun && !p.columns.Opened() {
		p.further = true
	}
	if p.over = p.over || ofNodes.Has(name) || name == "*network" && p.begun; p.over {
		p.readLine = skipLine
		return nil
	}
	first, rest := cutField(rest)
	second, _ := cutField(rest)
	p.relation, p.edge.TwoWay = cmp.Or(second, strings.TrimPrefix(first, ":"), relation), strings.HasPrefix(name, "*edges")
	if id, ok := strings.CutPrefix(first, ":"); ok && len(p.relations) < limit.Attributes {
		p.relations[id] = second
	}
	switch name {
	case "*network":
	case "*vertices":
		p.vertices, _ = strconv.Atoi(first) // only a matrix needs the counts
		p.firstMode, _ = strconv.Atoi(second)
		p.begun, p.readLine = true, p.readVertex
	case "*arcs", "*edges":
		p.readLine = p.readEdge
	case "*arcslist", "*edgeslist":
		p.readLine = p.readList
	case "*matrix":
		p.matrix = true
		p.entries, p.readLine, p.edge.TwoWay = 0, p.readMatrixRow, p.firstMode > 0
	default:
		return p.errorHere(fmt.Errorf("expected a section like *Arcs or *Edges, not %s", fault.Quote(name)))
	}
	return nil
}

// readRelated reads `2: 1 3`, a line that names its own relation.
func (p *pass) readRelated(relation, line string) error {
	section := p.relation
	p.relation = cmp.Or(p.relations[relation], relation)
	err := p.readLine(cutField(line))
	p.relation = section
	return err
}

// readVertex reads `1 "Aarau" 0.2 0.7`. Its y grows downward.
func (p *pass) readVertex(id, rest string) error {
	if !number.IsInteger(id) {
		return p.errorHere(fmt.Errorf("a vertex starts with its number, not with %s", fault.Quote(id)))
	}
	var facts attrs.Node
	label, rest := cutField(rest)
	x, rest := cutField(rest)
	if y, _ := cutField(rest); strings.Trim(x+y, "0.") != "" { // NetworkX writes 0.0 0.0 for no position
		facts.X, facts.Y = x, attrs.Upward(y)
	}
	p.labels.Add(id, label)
	facts.Declare(p.v.Builder, p.labels.Name(id))
	return nil
}

// readEdge reads `1 2 3.5 c Blue l "bus"`: the ends, any weights, then keys with values.
func (p *pass) readEdge(from, rest string) (err error) {
	to, rest := cutField(rest)
	p.edge.Reset(p.labels.Name(from), p.labels.Name(to))
	for weights := 0; err == nil; {
		var key, value string
		if key, rest = cutField(rest); key == "" || key[0] == '%' {
			return p.emit()
		}
		if number.Valid(key) {
			if weights++; weights == 1 {
				err = p.columns.Set(p.edge, "weight", key)
			} else {
				err = p.columns.Set(p.edge, "weight "+strconv.Itoa(weights), key)
			}
			continue
		}
		const styling textscan.Vocabulary = " w c p s a ap lp lr lphi lc la fos font h1 h2 a1 a2 k1 k2 "
		if value, rest = cutField(rest); value == "" && weights == 0 { // a word in the weight's place
			err = p.columns.Set(p.edge, "weight", key)
		} else if key == "l" {
			err = p.columns.SetLabel(p.edge, value)
		} else if !styling.Has(key) {
			err = p.columns.Set(p.edge, key, value)
		}
	}
	return p.errorHere(err)
}

// readList reads a node, and then its neighbours.
func (p *pass) readList(from, rest string) error {
	for to, rest := cutField(rest); to != ""; to, rest = cutField(rest) {
		p.edge.Reset(p.labels.Name(from), p.labels.Name(to))
		if err := p.emit(); err != nil {
			return err
		}
	}
	return nil
}

// readMatrixRow reads entries, of which 0 is no edge. A row may take several lines.
func (p *pass) readMatrixRow(entry, rest string) error {
	width, height := p.vertices-p.firstMode, cmp.Or(p.firstMode, p.vertices)
	for ; entry != ""; entry, rest = cutField(rest) {
		if width <= 0 || p.entries/width >= height {
			return p.errorHere(errors.New("the matrix has more entries than its vertices allow"))
		}
		from, to := p.entries/width+1, p.firstMode+p.entries%width+1
		if p.entries++; strings.Trim(entry, "0.") == "" && (from == to || !p.v.KeepZeros) {
			continue
		}
		p.edge.Reset(p.labels.Name(strconv.Itoa(from)), p.labels.Name(strconv.Itoa(to)))
		if err := p.columns.Set(p.edge, "weight", entry); err != nil {
			return err
		}
		if err := p.emit(); err != nil {
			return err
		}
	}
	return nil
}

func (p *pass) emit() error {
	err := p.columns.SetDefault(p.edge, "weight", "1")
	if err == nil && p.relation != "" {
		err = p.columns.Set(p.edge, "relation type", p.relation)
	}
	if err != nil {
		return err
	}
	return p.v.Emit(p.edge)
}
