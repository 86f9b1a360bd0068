package graphio_test

import "testing"

var dotReadings = []reading{
	{name: "comments and quotes", text: "/* a */ DiGraph \"G\" { // b\n# c\n rankdir=LR; \"a\" -> b [time=1; cost=\"2\"] b:p:n->c [time=3][cost=4] }", want: timed},
	{name: "undirected chain", text: "graph { a -- b -- c [w=.5] }", want: "weights: w hops; a <-> b 0.5 1; b <-> c 0.5 1"},
	{name: "both directions", text: "digraph { a -> b [w=1e-05, dir=both] }", want: "weights: w hops; a <-> b 0.00001 1"},
	{name: "defaults end with their subgraph", text: "digraph { edge [w=1]; subgraph s { edge [w=2]; a -> b } b -> c }", want: "weights: w hops; a b 2 1; b c 1 1"},
	{name: "subgraphs as ends", text: "digraph { {a b} -> {c; d; c} [w=1] }", want: "weights: w hops; a c 1 1; a d 1 1; b c 1 1; b d 1 1"},
	{name: "weights in a label", text: `digraph { a -> b [label="(3, 5)"]; b -> c [label="4 / 6"] }`, want: `weights: "label 1" "label 2"; a b 3 5; b c 4 6`},
	{name: "one weight in a label", text: `digraph { a -> b [label=3.5, penwidth=2] }`, want: `weights: label hops; a b 3.5 1`},
	{name: "joined strings", text: "digraph { \"a\" + \"b\" -> \"c\\\nd\\\"\" [w=1] }", want: `weights: w hops; ab "cd\"" 1 1`},
	{name: "positions", text: `digraph { a [pos="1,2!"]; a -> b [w=1, pos="e,1,2 3,4", lp="27,50"] }`, want: "weights: w hops; a b 1 1; node: a 1 2"},
	{name: "strict repeat", text: "strict graph {\na -- b\nb -- a }", fault: "line 3, column 1: a strict graph repeats this edge"},
	{name: "missing weight", text: "digraph {\na -> b [time=1]\nb -> c }", fault: "line 3, attribute time: the weight is missing"},
	{name: "cut short", text: "digraph { a -> ", fault: "the file ends where a node"},
	{name: "open quote", text: "digraph { a -> \"b }", fault: "line 1, column 16: this quote is never closed"},
}

func TestDOT(t *testing.T) { checkReadings(t, dotReadings) }
