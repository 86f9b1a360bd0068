package graphio_test

import (
	"errors"
	"testing"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
)

// checkOpens holds Open and Read to their contract on any input: either an
// Error, or a network that survives being written as graph text.
func checkOpens(t *testing.T, files ...graphio.File) {
	in, err := graphio.Open(t.Context(), files...)
	if err != nil {
		checkFault(t, err)
		return
	}
	for _, row := range in.Preview {
		if len(row) != len(in.Columns) {
			t.Fatalf("a preview row has %d cells for %d columns", len(row), len(in.Columns))
		}
	}
	o := in.Guess
	n, _, err := in.Read(t.Context(), o)
	if err != nil {
		checkFault(t, err)
		o.SkipBadRows, o.Decimal = true, graphio.DecimalComma
		if n, _, err = in.Read(t.Context(), o); err != nil {
			checkFault(t, err)
			return
		}
	}
	checkTextRoundTrip(t, n)
}

func checkFault(t *testing.T, err error) {
	t.Helper()
	if fault, ok := errors.AsType[*graphio.Error](err); !ok || fault.Err == nil {
		t.Fatalf("the error %q is not an Error with a cause", err)
	}
}

func checkTextRoundTrip(t *testing.T, n *graphio.Network) {
	t.Helper()
	text := written(t, graphio.WriteText, n)
	again, err := graphio.ReadText(t.Context(), text)
	if err != nil {
		t.Fatalf("%v in\n%s", err, text)
	}
	checkSame(t, again, n)
}

// fuzzFormat starts from samples and from the texts of a format's own tests.
func fuzzFormat(f *testing.F, names string, readings []reading) {
	f.Helper()
	for _, file := range samples(f, names) {
		f.Add(file.Data)
	}
	for _, r := range readings {
		f.Add([]byte(r.text))
	}
	f.Fuzz(func(t *testing.T, data []byte) { checkOpens(t, graphio.File{Data: data}) })
}

func FuzzTable(f *testing.F) {
	fuzzFormat(f, "trip.csv trip.tsv trip-german.csv trip-counted.txt trip.csv.gz trip.txt", tableReadings)
}
func FuzzMatrix(f *testing.F)        { fuzzFormat(f, "matrix-minutes.csv", matrixReadings) }
func FuzzGraphML(f *testing.F)       { fuzzFormat(f, "trip.graphml", graphMLReadings) }
func FuzzNodeLink(f *testing.F)      { fuzzFormat(f, "trip.json", nodeLinkReadings) }
func FuzzAttributeList(f *testing.F) { fuzzFormat(f, "trip.edgelist", attributeListReadings) }
func FuzzDOT(f *testing.F)           { fuzzFormat(f, "trip.dot", dotReadings) }
func FuzzDIMACS(f *testing.F)        { fuzzFormat(f, "trip-minutes.gr trip.co trip.spmin", dimacsReadings) }
func FuzzTNTP(f *testing.F)          { fuzzFormat(f, "trip_net.tntp", tntpReadings) }
func FuzzZip(f *testing.F)           { fuzzFormat(f, "trip.xlsx", nil) }

// FuzzWorksheet packs the XML itself, since checksums keep FuzzZip from reaching it.
func FuzzWorksheet(f *testing.F) {
	for _, r := range worksheetReadings {
		f.Add(r.text, sharedStrings)
	}
	f.Fuzz(func(t *testing.T, rows, shared string) { checkOpens(t, workbook(t, shared, rows)) })
}

// FuzzTwoFiles covers G0 with G1, and a network with its coordinates.
func FuzzTwoFiles(f *testing.F) {
	for _, trip := range trips {
		if files := samples(f, trip.files); len(files) > 1 {
			f.Add(files[0].Data, files[1].Data)
		}
	}
	f.Fuzz(func(t *testing.T, a, b []byte) { checkOpens(t, graphio.File{Data: a}, graphio.File{Data: b}) })
}

func FuzzText(f *testing.F) {
	f.Add(string(sample(f, "trip.txt").Data))
	f.Add(string(sample(f, "frozen.txt").Data))
	f.Fuzz(func(t *testing.T, text string) {
		n, err := graphio.ReadText(t.Context(), text)
		if err != nil {
			if !errors.Is(err, solver.ErrLimit) {
				checkFault(t, err)
			}
			return
		}
		checkTextRoundTrip(t, n)
	})
}
