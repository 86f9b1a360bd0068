package graphio_test

import "testing"

const (
	timeAndCost = `<key id="t" for="edge" attr.name="time" attr.type="string"/><key id="c" for="edge" attr.name="cost"><default>9</default></key>`
	directed    = `<graphml>` + timeAndCost + `<graph edgedefault="directed">`
	graphEnd    = `</graph></graphml>`
)

var graphMLReadings = []reading{
	{name: "default", text: directed + `<edge source="a" target="b"><data key="t"> 1.5 </data></edge>` + graphEnd, want: "weights: cost time; a b 9 1.5"},
	{name: "one undirected edge", text: directed + `<edge source='a' target='b' directed='false'><data key="t">1</data></edge>` + graphEnd, want: "weights: cost time; a <-> b 9 1"},
	{name: "undirected graph", text: `<graphml><graph edgedefault="undirected"><edge source="a" target="b"/><edge source="b" target="c" directed="true"/>` + graphEnd, want: "weights: hops hops; a <-> b 1 1; b c 1 1"},
	{name: "escapes", text: `<?xml version="1.0"?><!DOCTYPE graphml><!-- <edge/> -->` + directed + `<edge source="R&amp;D" target="&#233;&#x3e;"><data key="t"><![CDATA[1]]>2</data></edge>` + graphEnd, want: "weights: cost time; R&D é> 9 12"},
	{name: "a key for each type, from NetworkX", text: `<graphml><key id="d0" for="edge" attr.name="km" attr.type="long"/><key id="d1" for="edge" attr.name="km" attr.type="double"/><graph edgedefault="directed">
		<node id="lone"/><edge source="a" target="b"><data key="d0">1</data></edge><edge source="b" target="c"><data key="d1">1.234</data></edge>` + graphEnd, want: "weights: km hops; a b 1 1; b c 1.234 1; node: lone"},
	{name: "OSMnx", text: `<graphml><key id="d0" for="graph" attr.name="crs"/><key id="d1" for="node" attr.name="y"/><key id="d2" for="node" attr.name="x"/>
		<key id="d3" for="edge" attr.name="osmid"/><key id="d4" for="edge" attr.name="length"/><graph edgedefault="directed"><node id="1"><data key="d1">47</data><data key="d2">8</data></node>
		<edge source="1" target="2" id="0"><data key="d3">991</data><data key="d4">12.5</data></edge><data key="d0">epsg:4326</data>` + graphEnd, want: "weights: length hops; coordinates: degrees; 1 2 12.5 1; node: 1 8 47"},
	{name: "yEd", text: `<graphml xmlns:y="y"><key id="d6" for="node" yfiles.type="nodegraphics"/><key id="d9" for="edge" yfiles.type="edgegraphics"/><graph edgedefault="directed">
		<node id="n0"><data key="d6"><y:ShapeNode><y:Geometry x="0" y="10" width="30" height="30"/><y:NodeLabel>Home<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>
		<node id="n1"><graph><node id="n1::n0"><data key="d6"><y:ShapeNode><y:NodeLabel>Work</y:NodeLabel></y:ShapeNode></data></node></graph></node>
		<edge source="n0" target="n1::n0"><data key="d9"><y:PolyLineEdge><y:EdgeLabel>3, 5</y:EdgeLabel></y:PolyLineEdge></data></edge>` + graphEnd, want: `weights: "label 1" "label 2"; Home Work 3 5; node: Home 15 -25; node: n1`, note: "labels"},
	{name: "Gephi", text: `<graphml><key attr.name="label" for="node" id="label"/><key attr.name="weight" for="edge" id="weight"/><graph edgedefault="directed">
		<node id="0"><data key="label">a</data></node><node id="1"><data key="label">b</data></node><edge source="0" target="1"><data key="weight">2.0</data></edge>` + graphEnd, want: "weights: weight hops; a b 2 1"},
	{name: "labels that repeat", text: `<graphml><graph><node id="n0"><data key="label">a</data></node><node id="n1"><data key="label">a</data></node><edge source="n0" target="n1"/>` + graphEnd, want: "weights: hops hops; n0 n1 1 1", note: "go by their ids"},
	{name: "a label that is another node's id", text: `<graphml><graph><node id="0"><data key="label">1</data></node><node id="1"/><edge source="0" target="1"/>` + graphEnd, want: "weights: hops hops; 0 1 1 1"},
	{name: "two graphs", text: `<graphml><graph><edge source="a" target="b"/></graph><graph><edge source="x" target="y"/>` + graphEnd, want: "weights: hops hops; a b 1 1", note: "only the first"},
	{name: "missing weight", text: directed + `<edge source="a" target="b"><data key="t">1</data></edge>` + "\n" + `<edge source="b" target="c"/>` + graphEnd, fault: "line 2, attribute time: the weight is missing"},
	{name: "cut short", text: directed + "\n" + `<edge source="a" target="b">`, fault: `line 2, column 1: the file ends before this "edge" is closed`},
	{name: "crossed tags", text: `<graphml><graph></graphml>`, fault: `line 1, column 17: this closes "graphml"`},
	{name: "entities", text: `<!DOCTYPE x [<!ENTITY a "b">]><graphml/>`, fault: "entities"},
	{name: "hyperedge", text: directed + `<hyperedge/>` + graphEnd, fault: "hyperedges"},
	{name: "no edges", text: directed + graphEnd, fault: "no edges"},
	{name: "GEXF", text: `<?xml version="1.0"?><gexf/>`, fault: `XML of the kind "gexf"`},
}

func TestGraphML(t *testing.T) { checkReadings(t, graphMLReadings) }
