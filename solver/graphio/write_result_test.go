package graphio_test

import (
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/graphio/internal/readtest"
)

const twoRoutes = `source: =1+1
target: <b>
coordinates: degrees
=1+1 "St. Gallen" 1/2 1
"St. Gallen" <b> 1/2 2
=1+1 <b> 2 1
node: =1+1 8 47
node: <b> 9.5 46
`

func result(t *testing.T, write func(io.Writer, *graphio.Network, solver.Envelope) error, text string) (string, error) {
	t.Helper()
	n := readtest.Read(t, readtest.Pasted(text)...)
	var out strings.Builder
	err := write(&out, n, readtest.Solve(t, n))
	return out.String(), err
}

func TestResults(t *testing.T) {
	const (
		first    = `"from":"0","to":"1/3","cost0":"1","cost1":"3","path":["=1+1","St. Gallen","<b>"],"edges":[0,1]`
		labelled = "source: a\ntarget: c\na b 1 1 by \"night bus\"\nb c 1 2"
		second   = `"from":"1/3","to":"1","cost0":"2","cost1":"1","path":["=1+1","<b>"],"edges":[2]`
	)
	for name, c := range map[string]struct {
		write      func(io.Writer, *graphio.Network, solver.Envelope) error
		text, want string
	}{
		"JSON":                {graphio.WriteResultJSON, twoRoutes, `{"source":"=1+1","target":"<b>","segments":[{` + first + `},{` + second + `}]}`},
		"JSON of no path":     {graphio.WriteResultJSON, "a b 1 1\nsource: b\ntarget: a", `{"source":"b","target":"a","segments":[]}`},
		"JSON of no distance": {graphio.WriteResultJSON, "a b 1 1\nsource: a\ntarget: a", `{"source":"a","target":"a","segments":[{"from":"0","to":"1","cost0":"0","cost1":"0","path":["a"],"edges":[]}]}`},
		"JSON with labels":    {graphio.WriteResultJSON, labelled, `{"source":"a","target":"c","segments":[{"from":"0","to":"1","cost0":"2","cost1":"3","path":["a","b","c"],"edges":[0,1],"labels":["night bus",""]}]}`},
		"CSV with labels": {graphio.WriteResultCSV, labelled, `from,to,cost0,cost1,path,edges,from_decimal,to_decimal,cost0_decimal,cost1_decimal,labels
0,1,2,3,a b c,0 1,0,1,2,3,"""night bus"" """""`},
		"CSV": {graphio.WriteResultCSV, twoRoutes, `from,to,cost0,cost1,path,edges,from_decimal,to_decimal,cost0_decimal,cost1_decimal
0,1/3,1,3,"'=1+1 ""St. Gallen"" ""<b>""",0 1,0,0.3333333333333333,1,3
1/3,1,2,1,"'=1+1 ""<b>""",2,0.3333333333333333,1,2,1`},
		"GeoJSON": {graphio.WriteGeoJSON, twoRoutes + `node: "St. Gallen" 9 47`, `{"type":"FeatureCollection","features":[` +
			`{"type":"Feature","geometry":{"type":"LineString","coordinates":[[8,47],[9,47],[9.5,46]]},"properties":{"route":1,` + first + `}},` +
			`{"type":"Feature","geometry":{"type":"LineString","coordinates":[[8,47],[9.5,46]]},"properties":{"route":2,` + second + `}}]}`},
	} {
		if got, err := result(t, c.write, c.text); err != nil || got != c.want+"\n" {
			t.Errorf("%s: got %s%v\nwant %s", name, got, err, c.want)
		}
	}
}

func TestGeoJSONNeedsLongitudeAndLatitude(t *testing.T) {
	for text, want := range map[string]string{twoRoutes: `route 1 passes "St. Gallen"`, twoRoutes + "coordinates: plane": "longitude and latitude"} {
		if got, err := result(t, graphio.WriteGeoJSON, text); got != "" || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %q, %v", got, err)
		}
	}
}

func TestNoNameBecomesAFormula(t *testing.T) {
	for _, name := range []string{"=1+1", "+1", "-1", "@SUM(A1)", `"\t=1"`, `" =1"`} {
		text := strings.ReplaceAll("weights: X X\nsource: X\ntarget: b\nX b 1 1 by X", "X", name)
		paths, err := result(t, graphio.WriteResultCSV, text)
		if err != nil {
			t.Fatal(err)
		}
		for _, table := range []string{paths, readtest.Written(t, graphio.WriteCSV, readtest.Read(t, readtest.Pasted(text)...))} {
			rows, err := csv.NewReader(strings.NewReader(table)).ReadAll()
			if err != nil || len(rows) != 2 {
				t.Fatalf("%v in\n%s", err, table)
			}
			for _, cell := range append(rows[0], rows[1]...) {
				if strings.IndexAny(strings.TrimSpace(cell), "=+-@") == 0 {
					t.Errorf("the cell %q would be calculated", cell)
				}
			}
		}
	}
}

func TestTablesOfAnswersEscapeControlCharacters(t *testing.T) {
	for _, name := range []string{"a\x1b[2J", "a\x00", "a\rb", "a\nb", "a\tb", "a\x7f", "a\u009b"} {
		quoted := strconv.Quote(name)
		n := readtest.Read(t, readtest.Pasted(strings.ReplaceAll("weights: X X\nsource: X\ntarget: b\nX b 1 1 by X", "X", quoted))...)
		n.Credit = name
		e, batch := readtest.Solve(t, n), graphio.BatchFormat{Paths: true, Columns: []string{name}}
		pair := graphio.Pair{Source: name, Target: name, Cells: []string{name}}
		var result, front strings.Builder
		if err := errors.Join(
			graphio.WriteResultCSV(&result, n, e),
			graphio.WriteFrontCSV(&front, n, solver.Front{Routes: []solver.Route{{Path: e.Segments[0].Path}}}),
		); err != nil {
			t.Fatal(err)
		}
		for _, table := range []string{result.String(), front.String(), string(batch.AppendPair(batch.AppendHeader(nil, n), n, pair, e))} {
			records, err := csv.NewReader(strings.NewReader(table)).ReadAll()
			cells := slices.Concat(records...)
			if err != nil || strings.ContainsFunc(strings.Join(cells, ""), unicode.IsControl) || cells[len(cells)-1] != quoted {
				t.Errorf("got %q and the error %v", table, err)
			}
		}
	}
}
