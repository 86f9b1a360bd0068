package graphio_test

import (
	"slices"
	"testing"
)

const (
	tntpHead = "<NUMBER OF LINKS> 1\n<END OF METADATA>\n"
	tntpLink = "weights: length free_flow_time; 1 2 3 4"
)

var tntpReadings = []reading{
	{name: "no header", text: tntpHead + "1 2 900 3 4 0.15 4 50 0 1 ;", want: tntpLink},
	{name: "semicolon against the last cell", text: tntpHead + "1 2 900 3 4;", want: tntpLink},
	{name: "old header between spaces", text: tntpHead + "~ Init node Term node Capacity Length Free Flow Time ;\n1 2 900 3 4 ;", want: tntpLink},
	{name: "old header between tabs", text: tntpHead + "~ \tInit node \tTerm node \tCapacity \tLength (ft)\tFree Flow Time (min)\tB\t;\n\t1\t2\t900\t3\t4\t0.15\t;", want: `weights: "Length (ft)" "Free Flow Time (min)"; 1 2 3 4`},
	{name: "short headings", text: tntpHead + "~\ttail node\thead node\tcapacity (veh/h)\tlength (miles)\tfftt(min)\tB\tPower\tspeed limit (mph)\ttoll (cents)\tlink type\n\t1\t2\t900\t3\t4\t0.15\t4\t0\t0\t1\t;", want: `weights: "length (miles)" fftt(min); 1 2 3 4`},
	{name: "zones", text: "<FIRST THRU NODE> 2\n" + tntpHead + "1 2 900 3 4 ;", want: tntpLink + "; zone: 1", note: "Nodes below 2 are zones"},
	{name: "empty cell", text: tntpHead + "\t1\t2\t900\t3\t4\t0.15\t4\t50\t0\t1\t;\n\t2\t3\t900\t3\t\t0.15\t4\t50\t0\t1\t;", fault: "line 4, column 5 (free_flow_time): the weight is missing"},
	{name: "trips", text: "<NUMBER OF ZONES> 2\n<END OF METADATA>\nOrigin 1\n 2 : 100.0;", fault: "table of trips"},
}

func TestTNTP(t *testing.T) { checkReadings(t, tntpReadings) }

func TestAPathNeverCrossesAZone(t *testing.T) {
	n := read(t, pasted("<FIRST THRU NODE> 3\n<END OF METADATA>\n1 2 0 1 1 ;\n2 4 0 1 1 ;\n1 3 0 5 5 ;\n3 4 0 5 5 ;")...)
	n.Source, n.Target = "1", "4"
	if got := solve(t, n).Segments; len(got) != 1 || !slices.Equal(got[0].Edges, []int{2, 3}) {
		t.Errorf("got %v", got)
	}
}
