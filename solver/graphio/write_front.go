package graphio

import (
	"context"
	"io"
	"strconv"

	"github.com/lerpath/lerpath/solver"
)

// WriteFrontJSON writes the front from n.Source to n.Target as one line:
//
//	{"source":"s","target":"t","routes":[{"cost0":"2","cost1":"10","on_envelope":true,"path":["s","t"],"edges":[0]}]}
//
// Its numbers, edges and labels are as in [WriteResultJSON].
func WriteFrontJSON(w io.Writer, n *Network, f solver.Front) error {
	return WriteFrontJSONContext(context.Background(), w, n, f)
}

// WriteFrontJSONContext is [WriteFrontJSON] with a context, which it polls about once a
// millisecond. If that ends, it returns the context's error and leaves the output
// incomplete.
func WriteFrontJSONContext(ctx context.Context, w io.Writer, n *Network, f solver.Front) error {
	out := newOutput(ctx, w)
	text := append(appendEnds(n, nil, n.Source, n.Target), `"routes":[`...)
	for i := range out.indexes(len(f.Routes)) {
		if i > 0 {
			text = append(text, ',')
		}
		_, _ = out.Write(appendJSON(text, recordOfRoute(n, f.Routes[i])))
		text = text[:0]
	}
	_, _ = out.Write(append(text, "]}\n"...))
	return out.Flush()
}

// WriteFrontCSV writes one row a route, with the fields of [WriteFrontJSON] and then its
// two costs again as decimals. Paths and labels are as in [WriteResultCSV].
func WriteFrontCSV(w io.Writer, n *Network, f solver.Front) error {
	return WriteFrontCSVContext(context.Background(), w, n, f)
}

// WriteFrontCSVContext is [WriteFrontCSV] with a context, as for [WriteFrontJSONContext].
func WriteFrontCSVContext(ctx context.Context, w io.Writer, n *Network, f solver.Front) error {
	out := newOutput(ctx, w)
	header := []string{"cost0", "cost1", "on_envelope", "path", "edges", "cost0_decimal", "cost1_decimal"}
	if n.HasLabels() {
		header = append(header, "labels")
	}
	writeRecord(out, withCreditHeading(n, header))
	for i := range out.indexes(len(f.Routes)) {
		route := f.Routes[i]
		r := recordOfRoute(n, route)
		cells := []string{
			r.Cost0, r.Cost1, strconv.FormatBool(r.OnEnvelope), namesCell(r.Path), edgesCell(r.Edges),
			decimalCell(route.Cost0), decimalCell(route.Cost1),
		}
		if n.HasLabels() {
			cells = append(cells, namesCell(r.Labels))
		}
		writeRecord(out, withCredit(n, cells))
	}
	return out.Flush()
}

// WriteFrontGPX is [WriteGPX] for the routes of a front.
func WriteFrontGPX(w io.Writer, n *Network, f solver.Front) error {
	return WriteFrontGPXContext(context.Background(), w, n, f)
}

// WriteFrontGPXContext is [WriteGPXContext] for the routes of a front.
func WriteFrontGPXContext(ctx context.Context, w io.Writer, n *Network, f solver.Front) error {
	tracks := make([]solver.Segment, len(f.Routes)) // A track does not show its interval.
	for i, r := range f.Routes {
		tracks[i].Path = r.Path
	}
	return WriteGPXContext(ctx, w, n, solver.Envelope{Segments: tracks})
}

// WriteFrontGeoJSON is [WriteGeoJSON] for the routes of a front, with the fields of
// [WriteFrontJSON] as properties.
func WriteFrontGeoJSON(w io.Writer, n *Network, f solver.Front) error {
	return WriteFrontGeoJSONContext(context.Background(), w, n, f)
}

// WriteFrontGeoJSONContext is [WriteGeoJSONContext] for the routes of a front.
func WriteFrontGeoJSONContext(ctx context.Context, w io.Writer, n *Network, f solver.Front) error {
	return writeFeatures(ctx, w, n, len(f.Routes), func(i int) (solver.Path, any) {
		return f.Routes[i].Path, recordOfRoute(n, f.Routes[i])
	})
}
