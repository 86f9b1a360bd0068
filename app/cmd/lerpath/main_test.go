package main

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/solver/graphio"
)

// An outcome is what a run of the command left behind.
type outcome struct {
	code     int
	out, err string
}

func lerpath(stdin string, args ...string) outcome {
	var out, err bytes.Buffer
	code := run(args, console{strings.NewReader(stdin), &out, &err})
	return outcome{code, out.String(), err.String()}
}

// A use is a command line, whose arguments have no spaces, and what must come of it.
type use struct {
	line, stdin string
	code        int
	// out is all of standard output, and says is part of standard error.
	out, says string
}

var samples = filepath.Join("..", "..", "..", "solver", "graphio", "testdata")

func checkUses(t *testing.T, uses []use) {
	t.Chdir(samples)
	for _, u := range uses {
		o := lerpath(u.stdin, strings.Fields(u.line)...)
		if o.code != u.code || o.out != u.out || !strings.Contains(o.err, u.says) {
			t.Errorf("lerpath %s: exit %d\n%s%s\nwant exit %d\n%s%s", u.line, o.code, o.out, o.err, u.code, u.out, u.says)
		}
	}
}

const tripTable = `λ from               λ to                 minutes  price  path
0                    600/1001 ≈ 0.599401  150      82.5   Aarau → Bern → Genève
600/1001 ≈ 0.599401  240/281 ≈ 0.854093   210      42.4   Aarau → La Chaux-de-Fonds → Genève
240/281 ≈ 0.854093   1                    330      21.9   Aarau → Sion → Genève
`

// onePath is the table for a graph in which the path from a to b is one edge.
func onePath(weights, costs string) string {
	return "λ from  λ to  " + weights + "  path\n0       1     " + costs + "  a → b\n"
}

func TestSolve(t *testing.T) {
	const ab, table = "solve - --from a --to b ", "from,to,x1,x2,x3\na,b,11,22,33"
	checkUses(t, []use{
		{line: "solve trip.txt", out: tripTable},
		{line: "solve --to Gene\u0300ve trip-minutes.csv --from=Aarau -- trip-price.csv", out: tripTable, says: `w0 = "minutes", w1 = "price"`},
		{line: "solve trip.txt --algorithm paper --to Bern --format json", out: `{"source":"Aarau","target":"Bern","segments":[{"from":"0","to":"1","cost0":"40","cost1":"30","path":["Aarau","Bern"],"edges":[0]}]}` + "\n"},
		{line: "solve trip.txt --at 240/281", out: "" +
			"λ from              λ to  minutes  price  cost at 240/281      path\n" +
			"240/281 ≈ 0.854093  1     330      21.9   18786/281 ≈ 66.8541  Aarau → Sion → Genève\n"},
		{line: ab, stdin: table, out: onePath("x1  x2", "11  22")},
		{line: ab + "--w0 X3 --w1 3", stdin: table, out: onePath("x3  x1", "33  11")},
		{line: ab + "--w0 x2", stdin: table, out: onePath("x2  x1", "22  11")},
		{line: ab + "--w1 hops", stdin: table, out: onePath("x1  hops", "11  1   ")},
		{line: ab + "--from-column to --to-column 1", stdin: "from,to,x1,x2\nb,a,11,22", out: onePath("x1  x2", "11  22")},
		{line: ab + "--two-way", stdin: "b a 1 2", out: onePath("cost0  cost1", "1      2    ")},
		{line: ab + "--decimal comma", stdin: "a;b;1,234;2", out: onePath("cost0  cost1", "1.234  2    ")},
		{line: ab + "--skip-bad-rows", stdin: "a b 0 ?\na b 1 2", out: onePath("cost0  cost1", "1      2    "), says: "Skipped 1 row of 2"},
		{line: "solve - --from a --to a", stdin: `weights: "\x1b[2J" y` + "\nnode: a", out: "λ from  λ to  \"\\x1b[2J\"  y  path\n0       1     0          0  a\n"},
		{line: "help solve", out: solveUsage},
		{line: "link --help", out: linkUsage},
	})
}

func TestAnUnreachableTargetExitsWithNoSegments(t *testing.T) {
	checkUses(t, []use{
		{line: "solve - --from a --to b", stdin: "b a 1 2", code: exitUnreachable, says: "add --two-way"},
		{line: "solve - --from a --to b --at 0 --format json", stdin: "a b inf 2", code: exitUnreachable, out: `{"source":"a","target":"b","segments":[]}` + "\n", says: "no path leads from \"a\" to \"b\"\n"},
	})
}

func TestBadInputExitsWithTheCauseAndTheRemedy(t *testing.T) {
	huge := filepath.Join(t.TempDir(), "huge")
	if f, err := os.Create(huge); err != nil || f.Truncate(graphio.MaxInputBytes+1) != nil || f.Close() != nil {
		t.Fatal("cannot make a sparse file")
	}
	if o := lerpath("", "solve", huge); o.code != exitBadInput || !strings.Contains(o.err, "limit of 512 MiB") {
		t.Errorf("got %+v", o)
	}
	uses := []use{
		{line: "", says: "Usage:"},
		{line: "trip.txt", says: `no command "trip.txt"`},
		{line: "solve", says: "name a file"},
		{line: "solve absent.txt", says: "absent.txt: "},
		{line: "solve https://example.org/a.csv", says: "does not download"},
		{line: "solve trip.txt --form a", says: "not defined: --form"},
		{line: "solve trip.txt --format xml", says: "choose from csv, geojson, gpx, json, table"},
		{line: "solve trip.txt --at 1.5", says: "from 0 to 1"},
		{line: "solve trip.txt --at inf", says: "from 0 to 1"},
		{line: "solve trip.txt --from aarau", says: `did you mean "Aarau"?`},
		{line: "solve trip.csv --from Aarau", says: "choose one with --to"},
		{line: "solve trip.csv --w0 speed", says: `--w0: there is no column "speed"`},
		{line: "solve -", stdin: "a b 1 2\nb c -1 2", says: "standard input: line 2, column 5"},
		{line: "solve -", stdin: "a;b;1,234;2", says: "--decimal comma   # 1,234 means 1.234"},
		{line: "link trip.txt --to Paris", says: `"Paris" is not a node`},
	}
	for i := range uses {
		uses[i].code = exitBadInput
	}
	checkUses(t, uses)
}

func TestStatsAreOneLineOfJSON(t *testing.T) {
	o := lerpath("a b 1 2", "solve", "-", "--from", "a", "--to", "b", "--stats")
	var stats map[string]float64
	if err := json.Unmarshal([]byte(o.err), &stats); err != nil || strings.Count(o.err, "\n") != 1 {
		t.Fatalf("%v in %s", err, o.err)
	}
	for _, key := range []string{"parse_ms", "solve_ms", "settled"} {
		if _, ok := stats[key]; !ok {
			t.Errorf("%s is missing from %s", key, o.err)
		}
	}
}
