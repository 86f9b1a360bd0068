package graphio

import (
	"context"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/number"
)

// A BatchFormat says how to write the envelopes of many pairs. Its methods append to a
// buffer, so that goroutines can each write a part.
//
// As CSV, a row is a segment: source, target, the columns of [WriteResultCSV], and those
// carried along. A pair with no path has one row, whose other cells are empty. Text with
// a control character is written as a Go string literal. As JSON, a line is a pair as
// [WriteResultJSON] writes it, with any cells carried under "columns".
type BatchFormat struct {
	JSON bool
	// Paths keeps each segment's path, edges and labels, which are otherwise left out.
	Paths bool
	// Columns names the cells that each [Pair] carries.
	Columns []string
}

// AppendHeader appends what comes before the first pair, which for JSON is nothing.
func (f BatchFormat) AppendHeader(text []byte, n *Network) []byte {
	if f.JSON {
		return text
	}
	header := withCreditHeading(n, append([]string{"source", "target"}, segmentColumns(n, f.Paths)...))
	for _, name := range f.Columns {
		header = append(header, escapedCell(freshName(name, header)))
	}
	return append(append(text, strings.Join(header, ",")...), '\n')
}

// freshName adds a number to a name that is taken.
func freshName(name string, taken []string) string {
	fresh := name
	for i := 2; slices.Contains(taken, fresh); i++ {
		fresh = name + "_" + strconv.Itoa(i)
	}
	return fresh
}

// AppendPair appends the envelope of a pair.
func (f BatchFormat) AppendPair(text []byte, n *Network, p Pair, e solver.Envelope) []byte {
	if f.JSON {
		return f.appendLine(text, n, p, e)
	}
	start, end := dataCell(p.Source)+","+dataCell(p.Target), ""
	for _, cell := range withCredit(n, nil) {
		end += "," + cell
	}
	for _, cell := range p.Cells {
		end += "," + dataCell(cell)
	}
	if len(e.Segments) == 0 {
		return append(text, start+strings.Repeat(",", len(segmentColumns(n, f.Paths)))+end+"\n"...)
	}
	cells := make([]string, 0, 16)
	for _, s := range e.Segments {
		cells = appendSegmentCells(cells[:0], n, s, f.Paths)
		text = append(text, start...)
		for _, cell := range cells {
			text = append(append(text, ','), cell...)
		}
		text = append(append(text, end...), '\n')
	}
	return text
}

func (f BatchFormat) appendLine(text []byte, n *Network, p Pair, e solver.Envelope) []byte {
	text = append(appendEnds(n, text, p.Source, p.Target), `"segments":[`...)
	for i, s := range e.Segments {
		if i > 0 {
			text = append(text, ',')
		}
		if f.Paths {
			text = appendJSON(text, recordOfSegment(n, s))
			continue
		}
		// Numbers need no escapes.
		text = append(text, `{"from":"`+solver.FormatRat(s.From)+`","to":"`+solver.FormatRat(s.To)+
			`","cost0":"`+solver.FormatRat(s.Cost0)+`","cost1":"`+solver.FormatRat(s.Cost1)+`"}`...)
	}
	text = append(text, ']')
	separator := `,"columns":{`
	for i, cell := range p.Cells {
		text = appendJSON(append(appendJSON(append(text, separator...), f.Columns[i]), ':'), cell)
		separator = ","
	}
	if len(p.Cells) > 0 {
		text = append(text, '}')
	}
	return append(text, "}\n"...)
}

// dataCell is escapedCell, except that a negative number stays a number.
func dataCell(text string) string {
	if _, ok := number.ParseFinite(text); ok && strings.HasPrefix(text, "-") {
		return text
	}
	return escapedCell(text)
}

// WriteTree writes the envelope of every node of a tree, in the order of the nodes. It
// polls its context for each node. If that ends, it returns the context's error and leaves
// the output incomplete.
func (f BatchFormat) WriteTree(ctx context.Context, w io.Writer, n *Network, t *solver.Tree) error {
	envelope := t.Costs
	if f.Paths {
		envelope = t.Envelope
	}
	out := newOutput(ctx, w)
	text := f.AppendHeader(nil, n)
	for node := range out.indexes(n.Graph.NumNodes()) {
		e, err := envelope(ctx, node)
		if err != nil {
			return err
		}
		p := Pair{Source: n.Graph.Name(t.Root()), Target: n.Graph.Name(node)}
		if t.ToRoot() {
			p.Source, p.Target = p.Target, p.Source
		}
		text = f.AppendPair(text, n, p, e)
		_, _ = out.Write(text)
		text = text[:0]
	}
	return out.Flush()
}
