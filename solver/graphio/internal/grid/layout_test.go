package grid_test

import (
	"testing"

	"github.com/lerpath/lerpath/solver/graphio/internal/readtest"
)

const (
	oneWeight = `weights: "" hops; `
	listed    = "weights: weight hops; "
	unweighed = "weights: hops hops; "
)

// layoutCases are grids that are not just one edge a row, and tables that resemble them.
var layoutCases = []readtest.Case{
	{Name: "neighbours", Text: "city;borders\na;b\nb;c;a\nc;a;b;d", Want: unweighed + "a b 1 1; b c 1 1; b a 1 1; c a 1 1; c b 1 1; c d 1 1", Note: "and then its neighbours"},
	{Name: "neighbours with weights", Text: "a: b 5 c 20\nb: c 7 a 6\nc:", Want: listed + "a b 5 1; a c 20 1; b c 7 1; b a 6 1", Note: "a weight each"},
	{Name: "neighbours with two weights", Text: "a,b,1,2,c,5,6\nb,c,3,4,a,7,8\nc,a,9,9", Want: `weights: weight "weight 2"; a b 1 2; a c 5 6; b c 3 4; b a 7 8; c a 9 9`},
	{Name: "neighbours after a position", Text: "a, 1, 2, b, 5, c, 20\nb, 3, 4, c, 7, a, 6\nc, 5, 6", Want: listed + "a b 5 1; a c 20 1; b c 7 1; b a 6 1; node: a 1 2; node: b 3 4; node: c 5 6"},
	{Name: "numbered neighbours", Text: "0,1,2,3\n1,2,3\n2,3\n3", Want: unweighed + "0 1 1 1; 0 2 1 1; 0 3 1 1; 1 2 1 1; 1 3 1 1; 2 3 1 1"},
	{Name: "numbered neighbours after their count", Text: "3\n1,2,2,50,3,60\n2,2,3,70,1,80\n3,1,1,90\n4,0", Want: listed + "1 2 50 1; 1 3 60 1; 2 3 70 1; 2 1 80 1; 3 1 90 1; node: 4"},
	{Name: "a column of nodes on the way", Text: "a,b,c\nb,c,a\nc,a,b", Want: unweighed + "a b 1 1; b c 1 1; c a 1 1"},
	{Name: "a chain with remarks", Text: "a,b,1,bus\nb,c,3\nc,d,5,tram,late", Want: oneWeight + "a b 1 1; b c 3 1; c d 5 1"},

	{Name: "nodes above the edges", Text: "3 2\na,1.5,2\nb,3,4\nc,5,6\na,b,7\nb,c,8", Want: oneWeight + "a b 7 1; b c 8 1", Note: "list of nodes above line 5"},
	{Name: "nodes above a header", Text: "name,x,y\na,1,2\nb,3,4\nc,5,6\n\nEDGES\nfrom,to,time,cost\na,b,1,2\nb,c,3,4", Want: readtest.Timed, Note: "above line 7"},
	{Name: "counted nodes above the edges", Text: "3\n1 10 20\n2 30 40\n3 50 60\n2\n1 2 7\n2 3 8", Want: oneWeight + "1 2 7 1; 2 3 8 1", Note: "above line 6"},
	{Name: "edges to leaves first", Text: "a,x,1\nb,y,2\nc,z,3\na,b,4\nb,c,5", Want: oneWeight + "a x 1 1; b y 2 1; c z 3 1; a b 4 1; b c 5 1"},
	{Name: "a counted ring first", Text: "3 5\n1 2 7\n2 3 8\n3 1 9\n1 3 4\n2 1 5", Want: oneWeight + "1 2 7 1; 2 3 8 1; 3 1 9 1; 1 3 4 1; 2 1 5 1"},

	{Name: "both ends in one cell", Text: "no,leg,time,cost\n1,a - b,1,2\n2,b - c,3,4", Want: readtest.Timed, Note: `read from "leg", split at " - "`},
	{Name: "both ends in one word", Text: "a-b 7\nb-c 8", Want: oneWeight + "a b 7 1; b c 8 1"},
	{Name: "three ends in one cell", Text: "road,km\na-b,1\nb-c,2\nc-d-e,3", Fault: `line 4, column 1 (road): "c-d-e" is not two names around one "-"`},
	{Name: "nodes with hyphens", Text: "1-2,4-5,7\n2-3,4-6,8", Want: oneWeight + "1-2 4-5 7 1; 2-3 4-6 8 1"},
	{Name: "a colon before the weight", Text: "a - b: 7\nb - c: 8", Want: oneWeight + "a b 7 1; b c 8 1"},
	{Name: "ends that share no node", Text: "a,w,7\nb,x,8\nc,y,5\nd,z,9", Want: oneWeight + "a w 7 1; b x 8 1; c y 5 1; d z 9 1"},

	{Name: "closing line", Text: "a b 7\nb c 8\nEND OF INPUT", Want: oneWeight + "a b 7 1; b c 8 1", Note: "Left out 1 line below the table, starting at line 3"},
	{Name: "remarks below", Text: "from,to,time,cost\na,b,1,2\nb,c,3,4\n,,,\nSource: the timetable,,,\nAs of May", Want: readtest.Timed, Note: "Left out 2 lines below the table, starting at line 5"},
	{Name: "query below", Text: "3 3\n1 2 7\n2 3 8\n3 1 9\n1 3", Want: oneWeight + "1 2 7 1; 2 3 8 1; 3 1 9 1", Note: "1 line below the table"},
	{Name: "remark among the edges", Text: "from,to,time,cost\na,b,1,2\nBuses\nb,c,3,4\nEND", Fault: "line 3, column 2 (to): the end node is missing"},
	{Name: "last row cut short", Text: "from,to,time,cost\na,b,1,2\nb,c,3,4\nc", Fault: "line 4, column 2 (to): the end node is missing"},
	{Name: "a node called end", Text: "a,end,7\nend,b,8", Want: oneWeight + "a end 7 1; end b 8 1"},
	{Name: "types under the header", Text: "from,to,time,cost\nstring,string,minutes,float\na,b,1,2\nb,c,3,4", Want: readtest.Timed, Note: "units"},
	{Name: "words that repeat", Text: "la la la la\nho ho ho\nhey", Fault: "not a graph"},
	{Name: "neighbours between commas", Text: "a: b 5, c 20\nb: c 7, a 6\nc: a 1", Want: listed + "a b 5 1; a c 20 1; b c 7 1; b a 6 1; c a 1 1"},
	{Name: "one row with two neighbours", Text: "a: b 5, c 20\nb: c 7\nc: a 1", Want: listed + "a b 5 1; a c 20 1; b c 7 1; c a 1 1"},
	{Name: "a weight that counts the rows by chance", Text: "leg,km,time\na-b,5,1\nb-c,7,2", Want: "weights: km time; a b 5 1; b c 7 2"},
	{Name: "both ends beside a minus", Text: "leg,olon,olat\na-b,-7.5,46.5\nb-c,-8.5,47.5", Want: unweighed + "a b 1 1; b c 1 1"},
}

func TestLayouts(t *testing.T) { readtest.CheckAll(t, layoutCases) }

func FuzzLayout(f *testing.F) { readtest.Fuzz(f, "", layoutCases) }
