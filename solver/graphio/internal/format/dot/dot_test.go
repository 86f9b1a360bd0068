package dot_test

import (
	"testing"

	"github.com/lerpath/lerpath/solver/graphio/internal/readtest"
)

var cases = []readtest.Case{
	{Name: "comments and quotes", Text: "/* a */ DiGraph \"G\" { // b\n# c\n rankdir=LR; \"a\" -> b [time=1; cost=\"2\"] b:p:n->c [time=3][cost=4] }", Want: readtest.Timed},
	{Name: "undirected chain", Text: "graph { a -- b -- c [w=.5] }", Want: "weights: w hops; a <-> b 0.5 1; b <-> c 0.5 1"},
	{Name: "both directions", Text: "digraph { a -> b [w=1e-05, dir=both] }", Want: "weights: w hops; a <-> b 0.00001 1"},
	{Name: "defaults end with their subgraph", Text: "digraph { edge [w=1]; subgraph s { edge [w=2]; a -> b } b -> c }", Want: "weights: w hops; a b 2 1; b c 1 1"},
	{Name: "subgraphs as ends", Text: "digraph { {a b} -> {c; d; c} [w=1] }", Want: "weights: w hops; a c 1 1; a d 1 1; b c 1 1; b d 1 1"},
	{Name: "weights in a label", Text: `digraph { a -> b [label="(3, 5)"]; b -> c [label="4 / 6"] }`, Want: `weights: "label 1" "label 2"; a b 3 5; b c 4 6`},
	{Name: "one weight in a label", Text: `digraph { a -> b [label=3.5, penwidth=2] }`, Want: `weights: label hops; a b 3.5 1`},
	{Name: "joined strings", Text: "digraph { \"a\" + \"b\" -> \"c\\\nd\\\"\" [w=1] }", Want: `weights: w hops; ab "cd\"" 1 1`},
	{Name: "positions", Text: `digraph { a [pos="1,2!"]; a -> b [w=1, pos="e,1,2 3,4", lp="27,50"] }`, Want: "weights: w hops; a b 1 1; node: a 1 2"},
	{Name: "back", Text: "digraph { edge [dir=back]; a -> b -> c; c -> d [dir=forward] }", Want: "weights: hops hops; b a 1 1; c b 1 1; c d 1 1"},
	{Name: "an arrow in an undirected graph", Text: "graph { a -- b [dir=forward]; b -- c }", Want: "weights: hops hops; a b 1 1; b <-> c 1 1"},
	{Name: "named numbers in a label", Text: `digraph { a -> b [label="time: 1, cost: 2"]; b -> c [label="cost=4 time=3"] }`, Want: readtest.Timed},
	{Name: "units in a label", Text: `digraph { a -> b [label="5 km\n1h 5m"]; b -> c [label="7 km / 20 min"] }`, Want: "weights: km minutes; a b 5 65; b c 7 20"},
	{Name: "numbers that are only styling", Text: "digraph { a -> b [labeldistance=2] }", Want: "weights: hops hops; a b 1 1"},
	{Name: "strict repeat", Text: "strict graph {\na -- b\nb -- a }", Fault: "line 3, column 1: a strict graph repeats this edge"},
	{Name: "missing weight", Text: "digraph {\na -> b [time=1]\nb -> c }", Fault: "line 3, attribute time: the weight is missing"},
	{Name: "cut short", Text: "digraph { a -> ", Fault: "the file ends where a node"},
	{Name: "open quote", Text: "digraph { a -> \"b }", Fault: "line 1, column 16: this quote is never closed"},
	{Name: "one unit in a label", Text: `digraph { a -> b [label="5 km"]; b -> c [label="7km"] }`, Want: "weights: km hops; a b 5 1; b c 7 1"},
	{Name: "a price for a label", Text: `digraph { a -> b [label="$5"]; b -> c [label="$7"] }`, Want: "weights: $ hops; a b 5 1; b c 7 1"},
}

func TestDOT(t *testing.T) { readtest.CheckAll(t, cases) }

func FuzzDOT(f *testing.F) { readtest.Fuzz(f, "trip.dot", cases) }
