package graphio_test

import "testing"

const paired = "weights: G0 G1; "

func TestPairs(t *testing.T) {
	checkReadings(t, []reading{
		{name: "same order", text: "a b 1\nb c 3", second: "a b 2\nb c 4", want: paired + bare},
		{name: "other order", text: "a b 1\nb c 3", second: "b c 4\na b 2", want: paired + bare},
		{name: "numbered chain", text: "1 2 10\n2 3 30", second: "1 2 20\n2 3 40", want: paired + "1 2 10 20; 2 3 30 40"},
		{name: "parallel edges in their order", text: "a b 1\nb c 3\na b 5", second: "b c 4\na b 2\na b 6", want: paired + bare + "; a b 5 6"},
		{name: "two formats", text: "from;to;time\na;b;1\nb;c;3,5", second: "digraph { a -> b [cost=2]; b -> c [cost=4.125] }", want: "weights: time cost; a b 1 2; b c 3.5 4.125"},
		{name: "two-way edges from either end", text: "graph { a -- b [w=1] }", second: "graph { b -- a [w=2] }", want: paired + "a <-> b 1 2"},
		{name: "two-way edges in another order", text: "graph { a -- b [w=1]; b -- c [w=3] }", second: "graph { c -- b [w=4]; b -- a [w=2] }", want: paired + "a <-> b 1 2; b <-> c 3 4"},
		{name: "one paste", text: "G0\na b 1\nb c 3\n\nG1:\na b 2\nb c 4", want: paired + bare},
		{name: "only in G0", text: "a b 1\nb c 3\nc d 5", second: "a b 2\nc d 6", fault: `line 2: the edge from "b" to "c" is in G0 but not in G1`},
		{name: "only in G1", text: "1 2 10\n2 3 30", second: "1 2 20\n2 3 40\n1 3 5", fault: `line 3: the edge from "1" to "3" is in G1 but not in G0`},
		{name: "several on either side", text: "a b 1\nb c 3\nc d 5", second: "a b 2\nx y 6", fault: `also unmatched: "c" to "d" in G0, "x" to "y" in G1`},
		{name: "bad weight in G1", text: "a b 1\nb c 3", second: "b c -4\na b 2", fault: "line 1, column 3"},
		{name: "fault in one paste", text: "G0\na b 1\nb c 3\nG1\na b 2\nb c -4", fault: "line 6, column 3"},
		{name: "two weights each", text: "a,b,1,2", second: "a,b,3,4", fault: "exactly one weight each"},
	})
}

var matrixReadings = []reading{
	{name: "zeros for no edge", text: "0 1 0\n0 0 3\n0 0 0", second: "0 2 0\n0 0 4\n0 0 0", want: paired + "1 2 1 2; 2 3 3 4", note: "A 0 in the matrix means no edge."},
	{name: "four by four", text: "0 1 0 0\n0 0 3 0\n0 0 0 5\n0 0 0 0", second: "0 2 0 0\n0 0 4 0\n0 0 0 6\n0 0 0 0", want: paired + "1 2 1 2; 2 3 3 4; 3 4 5 6"},
	{name: "inf for no edge", text: "0,0,inf\ninf,0,3\ninf,inf,0", want: "weights: weight hops; 1 2 0 1; 2 3 3 1", note: "costs nothing"},
	{name: "labelled", text: ",a,b,c\na,,1,\nb,,,3\nc,,,", second: ",c,b,a\nc,,,\nb,4,,\na,,2,", want: paired + bare},
	{name: "labelled by numbers", text: ",0,1,2\n0,0.0,1.0,0.0\n1,0.0,0.0,3.0\n2,0.0,0.0,0.0", want: "weights: weight hops; 0 1 1 1; 1 2 3 1"},
	{name: "nested lists", text: "[[0, 1, 0], [0, 0, 3], [0, 0, 0]]", second: "[[0, 2, None],\n [None, 0, 4],\n [None, None, 0]]", want: paired + "1 2 1 2; 2 3 3 4"},
	{name: "names above", text: "a b c\n0 1 0\n0 0 3\n0 0 0", want: "weights: weight hops; a b 1 1; b c 3 1"},
	{name: "one paste", text: "0 1 0\n0 0 3\n0 0 0\n\n0 2 0\n0 0 4\n0 0 0", want: paired + "1 2 1 2; 2 3 3 4"},
	{name: "a zero in one of two", text: "0 1 0\n0 0 3\n0 0 0", second: "0 0 0\n0 0 4\n0 0 0", fault: `line 1, column 2: the edge from "1" to "2" is in G0 but not in G1`},
	{name: "a word", text: ",a,b,c\na,0,1,5\nb,2,0,far\nc,1,1,0", fault: `line 3, column 4 (weight): "far" is not a number`},
	{name: "a row short", text: ",a,b,c\na,0,1,0\nb,0,0,3", want: "weights: weight hops; a b 1 1; b c 3 1", note: "2 rows and 3 columns"},
	{name: "pivot table", text: "from,B,C,d\nc,,,5\na,1,,\nb,,3,", want: "weights: weight hops; c d 5 1; a b 1 1; b c 3 1"},
	{name: "no corner cell, from R", text: "a b c\na 0 1 0\nb 0 0 3\nc 0 0 0", second: "a b 2\nb c 4", want: paired + bare},
	{name: "edges whose first row names the others", text: "s,1,5,2\n2,1,3,3\n1,5,4,4\n5,t,6,6", want: "s 1 5 2; 2 1 3 3; 1 5 4 4; 5 t 6 6"},
	{name: "edges under the numbers of pandas", text: ",0,1,2,3\n0,7,8,1,1\n1,8,9,2,2\n2,7,9,3,3\n3,9,7,4,4\n4,8,7,5,5", want: "weights: 2 3; 7 8 1 1; 8 9 2 2; 7 9 3 3; 9 7 4 4; 8 7 5 5"},
}

func TestMatrices(t *testing.T) { checkReadings(t, matrixReadings) }
