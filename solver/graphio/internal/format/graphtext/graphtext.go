// Package graphtext reads graph text, Lerpath's own format. Links hold it, so a text
// that opens must keep its meaning.
package graphtext

import (
	"cmp"
	"context"
	"errors"
	"strings"
	"unicode/utf8"

	"github.com/lerpath/lerpath/solver/graphio/internal/label"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// Format is the Format of a source that is graph text.
const Format = "graph text"

// Open offers graph text as rows, so that it too can have its weights swapped, its
// bad lines skipped and its edges made two-way.
func Open(ctx context.Context, text string) (*rows.Source, error) {
	var first rows.Sampler
	s, err := open(ctx, text, first.Take)
	if err != nil {
		return nil, err
	}
	return s, s.SetSample(ctx, first.Rows)
}

// OpenWithoutSample is [Open] for a caller that neither guesses nor previews. The page
// reads its text at every edit, and a sample would nearly double that work.
func OpenWithoutSample(ctx context.Context, text string) (*rows.Source, error) {
	s, err := open(ctx, text, func(*rows.Row) error { return rows.ErrStop })
	if err != nil {
		return nil, err
	}
	return s, s.SetSample(ctx, nil)
}

// open scans for the weights' names until take has had enough rows.
func open(ctx context.Context, text string, take func(*rows.Row) error) (*rows.Source, error) {
	s := &rows.Source{
		Format:  Format,
		Columns: []string{"from", "to", "w0", "w1"},
		Guess:   rows.Choice{From: 0, To: 1, W0: 2, W1: 3},
		Text:    text,
		Scan:    func(v *rows.Visitor) error { return scan(text, v) },
	}
	var declared rows.Builder
	v := rows.NewVisitor(ctx, take)
	v.Builder = &declared
	if err := s.Scan(v); err != nil && !errors.Is(err, rows.ErrStop) {
		return nil, err
	}
	for i, name := range declared.Meta.Weights {
		if name != "" {
			s.Columns[2+i] = name
		}
	}
	labelled, err := hasLabels(ctx, text)
	if err != nil {
		return nil, err
	}
	if labelled {
		s.Columns = append(s.Columns, label.Heading)
	}
	return s, nil
}

// hasLabels reports whether any edge has a label. It parses as few lines as it can,
// since most long texts have none.
func hasLabels(ctx context.Context, text string) (bool, error) {
	var p LineParser
	for pace, at := (poll.Pacer{Ctx: ctx}), 0; at < len(text); {
		if err := pace.At(at, len(text)); err != nil {
			return false, err
		}
		// A piece ends with a line.
		lines := textscan.Lines{Text: text, Offset: min(at+poll.Bytes, len(text))}
		lines.Next()
		piece := text[at:min(lines.Offset, len(text))]
		if at += len(piece); !strings.Contains(piece, "y") && !strings.Contains(piece, "Y") {
			continue
		}
		lines = textscan.Lines{Text: piece}
		for line, ok := lines.Next(); ok; line, ok = lines.Next() {
			if mayHaveLabel(line) && p.Parse(line) == nil && p.Label != "" {
				return true, nil
			}
		}
	}
	return false, nil
}

// mayHaveLabel looks for "by" in either case, where it does not end a longer word.
func mayHaveLabel(line string) bool {
	const lowerCase = 'a' - 'A'
	for i := 2; i < len(line); i++ {
		if line[i]|lowerCase == 'y' && line[i-1]|lowerCase == 'b' && (line[i-2] <= ' ' || line[i-2] >= utf8.RuneSelf) {
			return true
		}
	}
	return false
}

func scan(text string, v *rows.Visitor) error {
	var (
		p                   LineParser
		lineError           *fault.Error
		lines               = textscan.Lines{Text: text}
		r                   rows.Row
		hidden, firstHidden int
	)
	r.QuickPlace = func() rows.Place { return rows.Place{Line: lines.Number} }
	r.Locate = func(cell int) *fault.Error {
		e := p.fault(min(cell, len(p.Words)-1), nil)
		e.Line = lines.Number
		return e
	}
	faulty := func() *fault.Error {
		lineError.Line = lines.Number
		return lineError
	}
	for line, ok := lines.Next(); ok; line, ok = lines.Next() {
		if err := v.At(lines.Offset, len(text)); err != nil {
			return err
		}
		switch lineError = p.Parse(line); {
		case lineError == nil && p.Kind == Edge:
			r.Cells = append(r.Cells[:0], p.Words[0].Text, p.Words[1].Text, p.Words[2].Text, p.Words[3].Text)
			if p.Label != "" {
				r.Cells = append(r.Cells, p.Label)
			}
			r.TwoWay, r.Fault = p.TwoWay, nil
		case lineError == nil && v.Notes != nil && p.Kind == Blank:
			if p.hidesEdge() {
				hidden, firstHidden = hidden+1, cmp.Or(firstHidden, lines.Number)
			}
			continue
		case lineError == nil && v.Builder != nil:
			p.addTo(v.Builder)
			continue
		case lineError == nil:
			continue
		default:
			r.Cells, r.Fault = r.Cells[:0], faulty
		}
		if err := v.Emit(&r); err != nil {
			return err
		}
	}
	if hidden > 0 {
		v.Notes.Add(`Left out %s that may be edges, starting at line %d. Put a name that starts with # in quotes, like "#A".`, fault.Count(hidden, "comment"), firstHidden)
	}
	return nil
}

// hidesEdge reports whether the parsed comment would be an edge if its # were part of a
// name. It leaves the parser with another line.
func (p *LineParser) hidesEdge() bool {
	comment := p.Comment
	return len(comment) > 1 && spaceAt(comment, 1) == 0 && p.Parse(comment[1:]) == nil && p.Kind == Edge && p.CheckWeights() == nil
}

// addTo adds the parsed declaration to a builder. Names are copied, so that the network
// does not keep the text alive.
func (p *LineParser) addTo(b *rows.Builder) {
	switch p.Kind {
	case Blank, Edge:
	case Source:
		b.Meta.Source = strings.Clone(p.Words[0].Text)
	case Target:
		b.Meta.Target = strings.Clone(p.Words[0].Text)
	case Weights:
		b.Meta.Weights = [2]string{strings.Clone(p.Words[0].Text), strings.Clone(p.Words[1].Text)}
	case Node:
		if node := b.Node(p.Words[0].Text); len(p.Words) > 1 {
			b.Place(node, p.point)
		}
	case Zone:
		b.Zone(b.Node(p.Words[0].Text))
	case Coordinates:
		b.Meta.Geographic = p.Words[0].Text == Degrees
	}
}
