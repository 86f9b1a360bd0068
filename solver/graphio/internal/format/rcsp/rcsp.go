// Package rcsp reads OR-Library's resource-constrained shortest path problems.
//
// A file starts with its numbers of nodes, arcs and resources. Then come the lower and
// the upper limit of each resource, the amounts that each node consumes, and the arcs:
// from, to, cost and amounts. The path runs from node 1 to the last.
package rcsp

import (
	"cmp"
	"context"
	"errors"
	"strconv"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/internal/textscan"
	"github.com/lerpath/lerpath/solver/network"
)

// A preamble is what stands before the arcs.
type preamble struct {
	nodes, arcs, resources int
	// limits are the lower and the upper limit of the first resource.
	limits [2]string
	// nodesConsume says that some node takes an amount of the first resource.
	nodesConsume bool
	lines        int // it takes
	// next is the number of fields on the line after it, or 0 if the text ends first.
	next int
}

// readPreamble fails unless the text starts with three counts, and goes on with lines
// of numbers that are no longer than the resources are many.
func readPreamble(pace *poll.Pacer, text string) (p preamble, ok bool) {
	var fields []string
	lines, seen := textscan.Lines{Text: text}, 0
	for line, more := lines.Next(); more && pace.At(lines.Offset, len(text)) == nil; line, more = lines.Next() {
		switch fields = rows.AppendFields(fields[:0], line); {
		case len(fields) == 0:
			continue
		case p.resources == 0:
			if !p.readCounts(fields) {
				return p, false
			}
			continue
		case seen == (2+p.nodes)*p.resources:
			p.next = len(fields)
			return p, true
		case len(fields) > p.resources:
			return p, false
		}
		for _, field := range fields {
			amount, isNumber := number.ParseFinite(field)
			if !isNumber {
				return p, false
			}
			if row := seen / p.resources; seen%p.resources == 0 && row < len(p.limits) {
				p.limits[row] = field
			} else if seen%p.resources == 0 && amount != 0 {
				p.nodesConsume = true
			}
			seen++
		}
		p.lines = lines.Number
	}
	return p, p.resources > 0
}

func (p *preamble) readCounts(fields []string) bool {
	counts := []*int{&p.nodes, &p.arcs, &p.resources}
	for i := 0; i < len(counts) && len(fields) == len(counts); i++ {
		*counts[i], _ = strconv.Atoi(fields[i]) // 0 is refused below
	}
	return p.nodes > 1 && p.nodes <= solver.MaxEdges && p.arcs > 0 && p.resources > 0 && p.resources <= heading.MaxColumns-3
}

// Recognise accepts a whole preamble with an arc after it. One that outlasts the head
// is accepted unless its lines could be edges.
func Recognise(head string) bool {
	p, ok := readPreamble(&poll.Pacer{Ctx: context.Background()}, head)
	return ok && (p.next == 3+p.resources || p.next == 0 && len(head) == textscan.HeadBytes && (p.resources == 1 || p.resources > 4))
}

// Open offers the cost and each resource as a column.
func Open(ctx context.Context, text string) (*rows.Source, error) {
	p, ok := readPreamble(&poll.Pacer{Ctx: ctx}, text)
	if !ok || p.next == 0 {
		return nil, cmp.Or(ctx.Err(), error(&fault.Error{Line: p.lines + 1, Err: errors.New("expected the amounts of resources at each node, and then the arcs")}))
	}
	s := &rows.Source{
		Format: "OR-Library rcsp", Columns: []string{"from", "to", "cost", "resource"}, Guess: rows.Choice{From: 0, To: 1, W0: 2, W1: 3},
		DeclaredEdges: p.arcs, Meta: network.Metadata{Source: "1", Target: strconv.Itoa(p.nodes)},
	}
	if p.resources > 1 {
		s.Columns = s.Columns[:3]
		for i := range p.resources {
			s.Columns = append(s.Columns, "resource "+strconv.Itoa(i+1))
		}
		holds := func(c rows.Choice) bool { return c.W1 == 3 }
		s.NoteIf(holds, "The file has %d resources, and the guess takes the first as w1.", p.resources)
	}
	s.Notes.Add("The file limits %s to between %s and %s, which the envelope does not heed.", fault.Quote(s.Columns[3]), p.limits[0], p.limits[1])
	if p.nodesConsume {
		s.Notes.Add("The amounts that nodes consume were left out.")
	}
	s.Scan = func(v *rows.Visitor) error {
		return rows.ScanFields(text, v, func(r *rows.Row, _ string) (bool, error) { return r.Line > p.lines, nil })
	}
	return s, s.TakeSample(ctx)
}
