package graphio_test

import (
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
)

func sample(tb testing.TB, name string) graphio.File {
	tb.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		tb.Fatal(err)
	}
	return graphio.File{Name: name, Data: data}
}

// pasted makes files without names.
func pasted(texts ...string) []graphio.File {
	files := make([]graphio.File, len(texts))
	for i, text := range texts {
		files[i].Data = []byte(text)
	}
	return files
}

func open(tb testing.TB, files ...graphio.File) *graphio.Input {
	tb.Helper()
	in, err := graphio.Open(tb.Context(), files...)
	if err != nil {
		tb.Fatal(err)
	}
	return in
}

// tryRead reads files by the guess, and returns all the notes as one text.
func tryRead(tb testing.TB, files ...graphio.File) (*graphio.Network, string, error) {
	in, err := graphio.Open(tb.Context(), files...)
	if err != nil {
		return nil, "", err
	}
	n, report, err := in.Read(tb.Context(), in.Guess)
	return n, strings.Join(slices.Concat(in.Notes, report.Notes), " "), err
}

func read(tb testing.TB, files ...graphio.File) *graphio.Network {
	tb.Helper()
	n, _, err := tryRead(tb, files...)
	if err != nil {
		tb.Fatal(err)
	}
	return n
}

func written(tb testing.TB, write func(io.Writer, *graphio.Network) error, n *graphio.Network) string {
	tb.Helper()
	var text strings.Builder
	if err := write(&text, n); err != nil {
		tb.Fatal(err)
	}
	return text.String()
}

// brief returns a network's graph text on one line, to compare with.
func brief(tb testing.TB, n *graphio.Network) string {
	tb.Helper()
	return strings.ReplaceAll(strings.TrimSpace(written(tb, graphio.WriteText, n)), "\n", "; ")
}

func solve(tb testing.TB, n *graphio.Network) solver.Envelope {
	tb.Helper()
	e, err := solver.Solve(tb.Context(), n.Graph, n.Source, n.Target)
	if err != nil {
		tb.Fatal(err)
	}
	return e
}

// trips lists the samples, which all hold one invented timetable.
var trips = []struct {
	files, format string
	numbered      bool
	placed        bool
}{
	{files: "trip.txt", format: "graph text"},
	{files: "trip.csv", format: "CSV"},
	{files: "trip.csv.gz", format: "CSV"},
	{files: "trip-german.csv", format: "CSV"},
	{files: "trip.tsv", format: "TSV"},
	{files: "trip.xlsx", format: "xlsx"},
	{files: "trip.csv trip-nodes.csv", format: "CSV with node coordinates", placed: true},
	{files: "trip-nodes.csv trip.txt", format: "graph text with node coordinates", placed: true},
	{files: "trip-minutes.csv trip-price.csv", format: "CSV, G0 and G1"},
	{files: "matrix-minutes.csv matrix-price.csv", format: "adjacency matrix, G0 and G1"},
	{files: "trip.graphml", format: "GraphML"},
	{files: "trip.json", format: "node-link JSON", placed: true},
	{files: "trip.edgelist", format: "NetworkX edge list"},
	{files: "trip.dot", format: "DOT"},
	{files: "trip-minutes.gr trip-price.gr", format: "DIMACS, G0 and G1", numbered: true},
	{files: "trip-minutes.gr trip.co trip-price.gr", format: "DIMACS, G0 and G1 with node coordinates", numbered: true, placed: true},
	{files: "trip.spmin", format: "sp min", numbered: true},
	{files: "trip-counted.txt", format: "table", numbered: true},
	{files: "trip_net.tntp trip_node.tntp", format: "TNTP with node coordinates", numbered: true, placed: true},
}

func samples(tb testing.TB, names string) []graphio.File {
	tb.Helper()
	var files []graphio.File
	for name := range strings.FieldsSeq(names) {
		files = append(files, sample(tb, name))
	}
	return files
}

// checkTrip fails unless the network has the timetable's envelope.
func checkTrip(t *testing.T, n *graphio.Network, numbered bool) {
	t.Helper()
	n.Source, n.Target = "Aarau", "Genève"
	want := []string{"0 150 82.5 Bern", "600/1001 210 42.4 La Chaux-de-Fonds", "240/281 330 21.9 Sion"}
	if numbered {
		n.Source, n.Target = "1", "5"
		want = []string{"0 150 82.5 2", "600/1001 210 42.4 3", "240/281 330 21.9 4"}
	}
	var got []string
	for _, s := range solve(t, n).Segments {
		got = append(got, strings.Join([]string{solver.FormatRat(s.From), solver.FormatRat(s.Cost0), solver.FormatRat(s.Cost1), n.Graph.Name(s.Nodes[1])}, " "))
	}
	if !slices.Equal(got, want) || n.Graph.NumEdges() != 7 || n.Graph.NumNodes() != 5 {
		t.Errorf("got %q from %s", got, brief(t, n))
	}
}

func TestEverySampleGivesTheSameEnvelope(t *testing.T) {
	for _, trip := range trips {
		t.Run(trip.files, func(t *testing.T) {
			files := samples(t, trip.files)
			for i := range files {
				files[i].Name = "misleading.pdf"
			}
			if got := open(t, files...).Format; got != trip.format {
				t.Errorf("recognised as %s", got)
			}
			n := read(t, files...)
			checkTrip(t, n, trip.numbered)
			if source, _ := n.Graph.Node(n.Source); trip.placed && (!n.Geographic || n.Positions[source] != graphio.Point{X: 8.0444, Y: 47.3925}) {
				t.Errorf("positions %v, geographic %t", n.Positions, n.Geographic)
			}
		})
	}
}
