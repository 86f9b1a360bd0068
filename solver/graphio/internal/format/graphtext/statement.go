package graphtext

import (
	"errors"
	"fmt"
	"strings"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/number"
)

// A Kind says what a line of graph text states.
type Kind int

// The kinds of statement, each with its words.
const (
	Blank       Kind = iota // none: an empty line or a comment
	Edge                    // from, to, w0, w1
	Source                  // name
	Target                  // name
	Weights                 // name of w0, name of w1
	Node                    // name, and optionally x and y
	Zone                    // name
	Coordinates             // "degrees" or "plane"
)

// The fixed words of graph text, besides its keywords.
const (
	OneWayArrow = "->"
	TwoWayArrow = "<->"
	Degrees     = "degrees"
	plane       = "plane"
	By          = "by" // before an edge's label
)

// grammar gives each kind's keyword, what its words are called, and an example.
var grammar = [...]struct {
	keyword string
	words   []string
	example string
}{
	Blank:       {},
	Edge:        {"", []string{"start node", "end node", "first weight", "second weight"}, "a b 3 5"},
	Source:      {"source:", []string{"name"}, "source: a"},
	Target:      {"target:", []string{"name"}, "target: b"},
	Weights:     {"weights:", []string{"first name", "second name"}, "weights: minutes price"},
	Node:        {"node:", []string{"name", "x position", "y position"}, "node: a 10 20"},
	Zone:        {"zone:", []string{"name"}, "zone: a"},
	Coordinates: {"coordinates:", []string{"unit"}, "coordinates: degrees"},
}

// Keyword returns the word that starts a declaration, with its colon.
func Keyword(kind Kind) string { return grammar[kind].keyword }

// A LineParser holds one parsed line. It is reused, so that reading a line
// allocates nothing.
type LineParser struct {
	line          string
	Kind          Kind
	Words         []word
	TwoWay, Arrow bool
	Label         string // of an edge
	Comment       string
	point         rows.Point // of a node with a position
	wordBuffer    [8]word    // the longest statement and one word too many
}

// Parse checks everything about a line but an edge's weights.
func (p *LineParser) Parse(line string) *fault.Error {
	var err *fault.Error
	p.line, p.Kind, p.TwoWay, p.Arrow, p.Label = line, Blank, false, false, ""
	if p.Words, p.Comment, err = splitWords(line, p.wordBuffer[:0]); err != nil || len(p.Words) == 0 {
		return err
	}
	p.takeKeyword()
	if p.Kind == Edge && len(p.Words) > 1 {
		p.TwoWay, p.Arrow = p.Words[1].is(TwoWayArrow), p.Words[1].is(OneWayArrow)
		if p.TwoWay || p.Arrow {
			p.Words = append(p.Words[:1], p.Words[2:]...)
		}
	}
	if p.Kind == Edge && len(p.Words) > labelAt {
		if err := p.takeLabel(); err != nil {
			return err
		}
	}
	if len(p.Words) != len(grammar[p.Kind].words) && (p.Kind != Node || len(p.Words) != 1) {
		return p.wordCountError()
	}
	return p.checkWords()
}

// takeKeyword sets the kind and removes the keyword from the words.
func (p *LineParser) takeKeyword() {
	p.Kind = Edge
	first := &p.Words[0]
	// "source:a" declares a source, but "node:1 node:2 3 5" is an edge.
	edgeLike := len(p.Words) >= len(grammar[Edge].words)
	if first.quoted || edgeLike && first.Text[len(first.Text)-1] != ':' {
		return
	}
	colon := strings.IndexByte(first.Text, ':') + 1
	for kind := Source; kind <= Coordinates; kind++ {
		if !strings.EqualFold(first.Text[:colon], grammar[kind].keyword) {
			continue
		}
		p.Kind, first.Text, first.start = kind, first.Text[colon:], first.start+colon
		if first.Text == "" {
			p.Words = p.Words[1:]
		}
		return
	}
}

// labelAt is how many words of an edge come before its label, not counting an arrow.
const labelAt = 4

// takeLabel removes "by" and the label from the words, if they follow the weights.
func (p *LineParser) takeLabel() *fault.Error {
	const example = `write it like a b 3 5 by train, or by "night train"`
	switch by, after := p.Words[labelAt], p.Words[labelAt+1:]; {
	case by.quoted || !strings.EqualFold(by.Text, By):
	case len(after) == 0:
		return faultAt(p.line, by.end, errors.New("the label is missing; "+example))
	case len(after) > 1:
		return p.fault(labelAt+2, fmt.Errorf("%s is one word too many for a label; %s", fault.Quote(after[1].Text), example))
	case after[0].Text == "":
		return p.fault(labelAt+1, errors.New("a label cannot be empty"))
	default:
		p.Label, p.Words = after[0].Text, p.Words[:labelAt]
	}
	return nil
}

// wordCountError explains a line with too few or too many words.
func (p *LineParser) wordCountError() *fault.Error {
	rule := grammar[p.Kind]
	if p.Kind == Edge && !p.Words[0].quoted {
		first := p.Words[0]
		if strings.HasSuffix(first.Text, ":") {
			return p.fault(0, fmt.Errorf("%s is not a declaration; a line may start with source:, target:, weights:, node:, zone: or coordinates: instead", fault.Quote(first.Text)))
		}
		if strings.Contains(first.Text, OneWayArrow) {
			return p.fault(0, errors.New("an arrow stands between two names, with a space on each side: a -> b 3 5"))
		}
		for kind := Source; kind <= Coordinates; kind++ {
			if len(p.Words) == len(grammar[kind].words)+1 && strings.EqualFold(first.Text+":", grammar[kind].keyword) {
				return faultAt(p.line, first.end, errors.New("a colon is missing; write it like "+grammar[kind].example))
			}
		}
	}
	if n := len(rule.words); len(p.Words) > n {
		return p.fault(n, fmt.Errorf(`%s is one word too many; write the line like %s, and a name with spaces like "St. Gallen"`, fault.Quote(p.Words[n].Text), rule.example))
	}
	end := len(strings.TrimRight(strings.TrimSuffix(p.line, p.Comment), " \t"))
	return faultAt(p.line, end, fmt.Errorf("the %s is missing; write the line like %s", rule.words[len(p.Words)], rule.example))
}

func (p *LineParser) checkWords() *fault.Error {
	switch {
	case p.Kind == Weights:
		return nil // a weight may go unnamed
	case p.Words[0].Text == "":
		return p.fault(0, errors.New("a name cannot be empty"))
	case p.Kind == Edge && p.Words[1].Text == "":
		return p.fault(1, errors.New("a name cannot be empty"))
	case p.Kind == Coordinates && p.Words[0].Text != Degrees && p.Words[0].Text != plane:
		return p.fault(0, fmt.Errorf("coordinates are %s or %s, not %s", Degrees, plane, fault.Quote(p.Words[0].Text)))
	case p.Kind == Node && len(p.Words) > 1:
		var xy [2]float64
		for i := range xy {
			var ok bool
			if xy[i], ok = number.ParseFinite(p.Words[i+1].Text); !ok {
				return p.fault(i+1, fmt.Errorf("%s is not a number; write a position like %s", fault.Quote(p.Words[i+1].Text), grammar[Node].example))
			}
		}
		p.point = rows.Point{X: xy[0], Y: xy[1]}
	}
	return nil
}

// CheckWeights checks the weights, if the parsed line is an edge.
func (p *LineParser) CheckWeights() *fault.Error {
	for i := 2; p.Kind == Edge && i < len(p.Words); i++ {
		if _, err := solver.ParseWeight(p.Words[i].Text); err != nil {
			return p.fault(i, number.ExplainRefusal(p.Words[i].Text, err))
		}
	}
	return nil
}

// fault places an error at the start of word i.
func (p *LineParser) fault(i int, err error) *fault.Error {
	return faultAt(p.line, p.Words[i].start, err)
}
