package graphio

import (
	"context"
	"io"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/pause"
)

// WriteResultJSON writes the envelope from n.Source to n.Target as one line:
//
//	{"source":"s","target":"t","segments":[{"from":"0","to":"1/3","cost0":"2","cost1":"10","path":["s","a","t"],"edges":[0,1]}]}
//
// Exact numbers are strings, and edges are positions in the input, from 0. If the
// network has labels, each segment ends with "labels", one for each of its edges.
// If it has a credit, "attribution" follows "target".
func WriteResultJSON(w io.Writer, n *Network, e solver.Envelope) error {
	return WriteResultJSONContext(context.Background(), w, n, e)
}

// WriteResultJSONContext is [WriteResultJSON] with a context, which it polls for
// each segment. If that ends, it returns the context's error and writes nothing.
func WriteResultJSONContext(ctx context.Context, w io.Writer, n *Network, e solver.Envelope) error {
	text := append(appendEnds(n, nil, n.Source, n.Target), `"segments":[`...)
	for i, s := range e.Segments {
		if err := pause.Check(ctx); err != nil {
			return err
		}
		if i > 0 {
			text = append(text, ',')
		}
		text = appendJSON(text, recordOfSegment(n, s))
	}
	return writeWhole(ctx, w, append(text, "]}\n"...))
}

// WriteResultCSV writes one row a segment, with the fields of [WriteResultJSON]
// and then its four numbers again as decimals, for spreadsheets. A path's names
// are spelt as in graph text, with spaces between them. If the network has labels, a
// last column lists those of the edges in the same way. Any credit comes after that, as
// "attribution".
func WriteResultCSV(w io.Writer, n *Network, e solver.Envelope) error {
	return WriteResultCSVContext(context.Background(), w, n, e)
}

// WriteResultCSVContext is [WriteResultCSV] with a context, which it polls for each
// segment. If that ends, it returns the context's error and leaves the output
// incomplete.
func WriteResultCSVContext(ctx context.Context, w io.Writer, n *Network, e solver.Envelope) error {
	out := newOutput(ctx, w)
	writeRecord(out, withCreditHeading(n, segmentColumns(n, true)))
	for _, s := range e.Segments {
		if err := pause.Check(ctx); err != nil {
			return err
		}
		writeRecord(out, withCredit(n, appendSegmentCells(nil, n, s, true)))
	}
	return out.Flush()
}
