package graphio_test

import (
	"context"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/graphio/internal/readtest"
	"github.com/lerpath/lerpath/solver/internal/fuse"
)

var networkWriters = map[string]func(context.Context, io.Writer, *graphio.Network) error{
	"text": graphio.WriteTextContext, "csv": graphio.WriteCSVContext, "graphml": graphio.WriteGraphMLContext,
}

// checkStops cancels a writer at each of its polls, of which it must have at
// least so many. What was written by then must be a proper start of the whole.
func checkStops(t *testing.T, leastPolls int, write func(context.Context, io.Writer) error) {
	const plenty = 1 << 20
	var whole strings.Builder
	counter := &fuse.Context{Context: t.Context(), Left: plenty}
	err := write(counter, &whole)
	polls := plenty - counter.Left
	if err != nil || polls < leastPolls {
		t.Fatalf("%d polls, %v", polls, err)
	}
	for at := range polls {
		var part strings.Builder
		err := write(&fuse.Context{Context: t.Context(), Left: at}, &part)
		if !errors.Is(err, context.Canceled) || part.Len() >= whole.Len() || !strings.HasPrefix(whole.String(), part.String()) {
			t.Errorf("cancelled at poll %d of %d: %d bytes of %d, %v", at, polls, part.Len(), whole.Len(), err)
		}
	}
}

func TestWritingANetworkStopsWhereverItIsCancelled(t *testing.T) {
	n := readtest.Read(t, makeText(t, 9000)...)
	for name, write := range networkWriters {
		t.Run(name, func(t *testing.T) {
			checkStops(t, 8, func(ctx context.Context, w io.Writer) error { return write(ctx, w, n) })
		})
	}
}

func TestWritingAResultStopsWhereverItIsCancelled(t *testing.T) {
	n := readtest.Read(t, readtest.Pasted(twoRoutes+`node: "St. Gallen" 9 47`)...)
	e := readtest.Solve(t, n)
	for name, write := range map[string]func(context.Context, io.Writer, *graphio.Network, solver.Envelope) error{
		"json": graphio.WriteResultJSONContext, "csv": graphio.WriteResultCSVContext, "geojson": graphio.WriteGeoJSONContext,
	} {
		t.Run(name, func(t *testing.T) {
			checkStops(t, len(e.Segments), func(ctx context.Context, w io.Writer) error { return write(ctx, w, n, e) })
		})
	}
}

func TestAFailedWriteIsReported(t *testing.T) {
	_, closed := io.Pipe()
	closed.Close()
	for _, edges := range []int{4, 9000} {
		n := readtest.Read(t, makeText(t, edges)...)
		for name, write := range networkWriters {
			if err := write(t.Context(), closed, n); !errors.Is(err, io.ErrClosedPipe) {
				t.Errorf("%s of %d edges: got %v", name, edges, err)
			}
		}
	}
}

// BenchmarkLongestStretchOfWriting is BenchmarkLongestStretch for the writers.
func BenchmarkLongestStretchOfWriting(b *testing.B) {
	n := readtest.Read(b, makeText(b, smallEdges)...)
	for name, write := range networkWriters {
		b.Run(name, func(b *testing.B) {
			var fastest []time.Duration
			for b.Loop() {
				fastest = timeGaps(b, rounds, func(ctx context.Context) error { return write(ctx, io.Discard, n) })
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(slices.Max(fastest).Seconds()*1e3, "ms")
		})
	}
}
