package document

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
)

// An Edit is one named action on a document, whether a mouse, a finger or a
// key asked for it. Nodes go by name and edges by input position.
type Edit func(*script) error

var errMendFirst = errors.New("mend the graph text first")

// Apply returns the document after the edits, or says why one cannot be made.
func (d Document) Apply(edits ...Edit) (Document, error) {
	switch {
	case d.Err != nil:
		return d, errMendFirst
	case d.Large:
		return d, errors.New("this graph is too large to edit here")
	}
	s, err := parseScript(d.Text, d.Loose)
	if err != nil {
		return d, err
	}
	for _, edit := range edits {
		if err := edit(s); err != nil {
			return d, err
		}
	}
	next := d.withText(context.Background(), s.String())
	if next.Err != nil {
		return d, next.Err
	}
	if !next.Large {
		next.ids = d.inherit(s.origins())
	}
	before := *d.Network
	for _, name := range endsOf(&before) {
		*name = cmp.Or(s.renamed[*name], *name)
	}
	return next.with(context.Background(), next.Network, &before, solver.MaxEdges), nil
}

// ChooseEnd returns the document with a new source or target. It works on a
// large document too.
func (d Document) ChooseEnd(e End, name string) (Document, error) {
	name = graphio.NormalName(name)
	if !d.Large {
		next, err := d.Apply(SetEnd(e, name))
		if err == nil { // the same graph lets a map and a search keep their work
			net := *d.Network
			net.Source, net.Target = next.Network.Source, next.Network.Target
			next.Network = &net
		}
		return next, err
	}
	if d.Network.Extent == network.Sketch && name != d.EndName(e) {
		return d, ErrFixedEnds
	}
	var ends [2]string
	ends[e] = name
	next := d.WithEnds(ends[Source], ends[Target])
	if _, err := next.EndNode(e); err != nil {
		return d, err
	}
	return next, nil
}

// SetEnd makes a node the source or the target.
func SetEnd(e End, name string) Edit {
	kind := [...]graphio.Kind{graphio.Source, graphio.Target}[e]
	return func(s *script) error {
		if err := s.require(name); err != nil {
			return err
		}
		s.declare(kind, func(*line) bool { return true }, name)
		return nil
	}
}

// declare rewrites the declaration in force that matches, or adds one.
func (s *script) declare(kind graphio.Kind, match func(*line) bool, words ...string) {
	i := s.last(func(l *line) bool { return l.Kind == kind && match(l) })
	if i < 0 {
		s.add(graphio.Statement{Kind: kind, Words: words})
	} else if l := &s.lines[i]; !slices.Equal(l.Words, words) {
		l.Words = words
		l.reprint()
	}
}

// PlaceNode moves a node, or adds it if there is none of that name.
func PlaceNode(name string, at network.Point) Edit {
	return func(s *script) error {
		s.declare(graphio.Node, func(l *line) bool { return l.Words[0] == name }, positionWords(name, at)...)
		return nil
	}
}

func positionWords(name string, at network.Point) []string {
	coordinate := func(v float64) string {
		if v == 0 {
			return "0" // and not −0
		}
		return strconv.FormatFloat(v, 'f', -1, 64)
	}
	return []string{name, coordinate(at.X), coordinate(at.Y)}
}

// ForgetPositions leaves every node to the automatic layout.
func ForgetPositions() Edit {
	return func(s *script) error {
		var names []string
		s.remove(func(l *line) bool {
			if l.Kind == graphio.Node {
				names = append(names, l.Words[0])
			}
			return l.Kind == graphio.Node || l.Kind == graphio.Coordinates
		})
		s.keepNodes(names)
		return nil
	}
}

// Tidy is ForgetPositions, unless they are longitude and latitude: those are data.
func Tidy() Edit {
	return func(s *script) error {
		if i := s.last(func(l *line) bool { return l.Kind == graphio.Coordinates }); i >= 0 && s.lines[i].Words[0] == "degrees" {
			return nil
		}
		return ForgetPositions()(s)
	}
}

// RenameNode gives a node a name that no other has.
func RenameNode(old, name string) Edit {
	name = NodeName(name)
	return func(s *script) error {
		switch {
		case name == old:
			return nil
		case name == "":
			return errors.New("a node needs a name")
		case s.has(name):
			return fmt.Errorf("there is already a node named %q", name)
		}
		for i := range s.lines {
			l := &s.lines[i]
			for j, word := range l.names() {
				if word == old {
					l.Words[j] = name
					l.reprint()
				}
			}
		}
		s.renamed[old] = name
		return s.require(name)
	}
}

// DeleteNode removes a node and its edges. Its neighbours stay.
func DeleteNode(name string) Edit {
	return func(s *script) error {
		var neighbours []string
		s.remove(func(l *line) bool {
			touches := slices.Contains(l.names(), name)
			if touches {
				neighbours = append(neighbours, l.names()...)
			}
			return touches
		})
		s.keepNodes(slices.DeleteFunc(neighbours, func(n string) bool { return n == name }))
		return nil
	}
}

// AddEdge adds an edge after all others, with both weights 1.
func AddEdge(from, to string) Edit {
	return func(s *script) error {
		if err := s.require(from, to); err != nil {
			return err
		}
		s.add(graphio.Statement{Kind: graphio.Edge, Words: []string{from, to, "1", "1"}})
		return nil
	}
}

// DeleteEdge removes an edge. Its ends stay.
func DeleteEdge(position int) Edit {
	return func(s *script) error {
		edge, err := s.edge(position)
		if err != nil {
			return err
		}
		ends := edge.names()
		s.remove(func(l *line) bool { return l == edge })
		s.keepNodes(ends)
		return nil
	}
}

// SetWeight gives an edge a new w0 (which = 0) or w1 (which = 1), as typed.
func SetWeight(position, which int, weight string) Edit {
	return editEdge(position, func(l *line) (err error) {
		l.Words[2+which], err = TypedWeight(weight)
		return err
	})
}

// TypedWeight returns a typed weight as graph text has it, or says why it is none. A
// comma is a decimal mark, unless it could as well mark thousands.
func TypedWeight(typed string) (string, error) {
	typed = strings.TrimSpace(typed)
	weight := strings.Replace(typed, ",", ".", 1)
	if _, err := solver.ParseWeight(weight); err != nil {
		return "", errors.New(strings.Replace(err.Error(), weight, typed, 1))
	}
	if err := CheckComma(typed); err != nil {
		return "", err
	}
	return weight, nil
}

// ReverseEdge swaps an edge's ends.
func ReverseEdge(position int) Edit {
	return editEdge(position, func(l *line) error {
		l.Words[0], l.Words[1] = l.Words[1], l.Words[0]
		return nil
	})
}

// SetTwoWay makes an edge two-way or one-way.
func SetTwoWay(position int, twoWay bool) Edit {
	return editEdge(position, func(l *line) error {
		l.TwoWay, l.Arrow = twoWay, false
		return nil
	})
}

func editEdge(position int, change func(*line) error) Edit {
	return func(s *script) error {
		l, err := s.edge(position)
		if err != nil {
			return err
		}
		if err := change(l); err != nil {
			return err
		}
		l.reprint()
		return nil
	}
}

// MakeAllTwoWay makes every edge two-way.
func MakeAllTwoWay() Edit {
	return func(s *script) error {
		for i := range s.lines {
			if l := &s.lines[i]; l.Kind == graphio.Edge && !l.TwoWay {
				l.TwoWay, l.Arrow = true, false
				l.reprint()
			}
		}
		return nil
	}
}
