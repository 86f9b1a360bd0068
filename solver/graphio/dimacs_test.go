package graphio_test

import "testing"

var dimacsReadings = []reading{
	{name: "one weight", text: "c roads\np sp 2 1\nc more\na 1 2 7", want: "weights: weight hops; 1 2 7 1"},
	{name: "two weights on an arc", text: "p sp 2 1\na 1 2 7 8", want: `weights: weight "weight 2"; 1 2 7 8`},
	{name: "cut short", text: "p sp 3 2\na 1 2 7", want: "weights: weight hops; 1 2 7 1", note: "declares 2 edges but holds 1"},
	{name: "plane coordinates", text: "p sp 2 1\na 1 2 7", second: "p aux sp co 2\nv 1 0 0\nv 2 300 400", want: "weights: weight hops; 1 2 7 1; node: 1 0 0; node: 2 300 400"},
	{name: "missing weight", text: "p sp 3 2\na 1 2 7\na 2 3", fault: "line 3, column 3 (weight): the weight is missing"},
	{name: "stray line", text: "p sp 3 2\na 1 2 7\ne 2 3", fault: "line 3: a line of this DIMACS file starts with c, p or a"},
	{name: "graph text that starts alike", text: "p sp 5 7\na b 1 2", want: "p sp 5 7; a b 1 2"},
	{name: "sp min", text: "sp min 2 1\n2 -1\n1 1\n1 2 3 4", want: "weights: w0 w1; source: 1; target: 2; 1 2 3 4"},
	{name: "sp min without a target", text: "sp min 2 1\n1 1\n1 2 3 4", fault: "TARGET -1"},
}

func TestDIMACS(t *testing.T) { checkReadings(t, dimacsReadings) }
