package graphio_test

import "testing"

const twoLinks = `[{"source": "a", "target": "b", "time": 1, "cost": "2"}, {"cost": 4, "time": 3e0, "target": "c", "source": " b "}]`

var nodeLinkReadings = []reading{
	{name: "links", text: `{"directed": true, "links": ` + twoLinks + `}`, want: timed},
	{name: "edges", text: `{"edges": ` + twoLinks + `}`, want: timed},
	{name: "records from pandas", text: twoLinks, want: timed},
	{name: "undirected, said last", text: `{"links": ` + twoLinks + `, "directed": false}`, want: "weights: time cost; a <-> b 1 2; b <-> c 3 4"},
	{name: "digits beyond float64", text: `[{"from": 1, "to": 2, "w0": 0.100000000000000000001, "w1": Infinity}]`, want: "weights: w0 w1; 1 2 0.100000000000000000001 inf"},
	{name: "escapes", text: `[{"source": "\u00e9\/\"", "target": "\ud83d\ude86", "w": 1}]`, want: `weights: w hops; "é/\"" 🚆 1 1`},
	{name: "ends by position, from D3", text: `{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0, "value": 7}]}`, want: "weights: value hops; b a 7 1"},
	{name: "ends by position, with a label twice", text: `{"nodes": [{"name": "a"}, {"name": "a", "x": 1, "y": 2}], "links": [{"source": 1, "target": 0, "value": 7}]}`, want: `weights: value hops; "a (1)" a 7 1; node: "a (1)" 1 2`, note: "positions in the list"},
	{name: "ends by numbered id", text: `{"nodes": [{"id": 1}, {"id": 0}], "links": [{"source": 1, "target": 0, "value": 7}]}`, want: "weights: value hops; 1 0 7 1"},
	{name: "numbers for ids that are strings", text: `{"nodes": [{"id": "1"}, {"id": "2"}], "links": [{"source": 1, "target": 2, "value": 7}]}`, want: "weights: value hops; 1 2 7 1"},
	{name: "tuples for names", text: `{"nodes": [{"id": [0, 1], "pos": [3, 4]}], "links": [{"source": [0,1], "target": [ 0, 2 ], "w": 7}]}`, want: `weights: w hops; "(0, 1)" "(0, 2)" 7 1; node: "(0, 1)" 3 4`},
	{name: "Cytoscape", text: `{"elements": {"nodes": [{"data": {"id": "a"}, "position": {"x": 1, "y": 2}}], "edges": [{"data": {"source": "a", "target": "b", "weight": 7}}]}}`, want: "weights: weight hops; a b 7 1; node: a 1 2"},
	{name: "graph attributes that look like parts", text: `{"directed": true, "graph": {"nodes": 2, "edges": 1}, "links": ` + twoLinks + `}`, want: timed},
	{name: "null", text: "[{\"source\": \"a\", \"target\": \"b\", \"time\": 1},\n{\"source\": \"b\", \"target\": \"c\", \"time\": null}]", fault: "line 2, attribute time: the weight is missing"},
	{name: "missing comma", text: `{"links": [{"source": "a" "target": "b"}]}`, fault: "line 1, column 27: expected a comma or }"},
	{name: "cut short", text: `{"links": [{"source": "a",`, fault: "the text ends where"},
	{name: "other JSON", text: `{"type": "FeatureCollection", "features": []}`, fault: `no list called "links" or "edges"`},
}

func TestNodeLink(t *testing.T) { checkReadings(t, nodeLinkReadings) }

var attributeListReadings = []reading{
	{name: "spaces", text: "# saved\na b {'time': 1, 'cost': 2}\nb c {'cost': 4, 'time': 3, 'name': \"l'eau #1\"}", want: timed},
	{name: "a hash in the first line", text: "a b {'time': 1, 'cost': 2, 'name': 'Bus #1'}\nb c {'time': 3, 'cost': 4}", want: timed},
	{name: "commas", text: "New York,b,{'w': 1}", want: `weights: w hops; "New York" b 1 1`},
	{name: "no attributes", text: "a b {}", want: "weights: hops hops; a b 1 1"},
	{name: "tuples for names", text: "(0, 0) (0, 1) {'w': 1}", want: `weights: w hops; "(0, 0)" "(0, 1)" 1 1`},
	{name: "Python's objects", text: "1 2 {'osmid': [1, 2], 'geometry': <LINESTRING (0 0, 1 1)>, 'time': np.float64(2.5), 'cost': Fraction(1, 3)}", want: "weights: time cost; 1 2 2.5 1/3"},
	{name: "names that run together", text: "a b {'w': 1}\nSt. Gallen b {'w': 1}", fault: "line 2: this is not two names and a dictionary"},
}

func TestAttributeList(t *testing.T) { checkReadings(t, attributeListReadings) }
