package graphio_test

import "testing"

const (
	bare  = "a b 1 2; b c 3 4"
	timed = "weights: time cost; " + bare
)

var tableReadings = []reading{
	{name: "no header", text: "a,b,1,2\nb,c,3,4", want: bare},
	{name: "one row", text: "a,b,1,2", want: "a b 1 2"},
	{name: "one quoted row", text: `"a","b","1","2"`, want: "a b 1 2"},
	{name: "one row under a header", text: "from,to,time,cost\na,b,1,2", want: "weights: time cost; a b 1 2"},
	{name: "numbered nodes", text: "1,2,10,20\n2,3,30,40\n3,4,5,6", want: "1 2 10 20; 2 3 30 40; 3 4 5 6"},
	{name: "spaces under a header", text: "from to time cost\na b 1 2\nb c 3 4", want: timed},
	{name: "headings in capitals", text: " FROM , To , time , cost \n a , b , 1 , 2\nb,c,3,4", want: timed},
	{name: "unknown headings", text: "hier,dort,time,cost\na,b,1,2\nb,c,3,4", want: timed},
	{name: "weights first", text: "time,cost,target,source\n1,2,b,a\n3,4,c,b", want: timed},
	{name: "weights first without a header", text: "1.5,2.5,a,b\n3.5,4.5,b,c", want: "a b 1.5 2.5; b c 3.5 4.5"},
	{name: "w1 before w0", text: "u,v,w1,w0\na,b,2,1\nb,c,4,3", want: "weights: w0 w1; " + bare},
	{name: "index from pandas", text: ",source,target,time,cost\n0,a,b,1,2\n1,b,c,3,4", want: timed},
	{name: "index saved twice", text: ",Unnamed: 0,source,target,time,cost\n0,0,a,b,1,2\n1,1,b,c,3,4", want: timed},
	{name: "index without a header", text: "0,a,b,1,2\n1,b,c,3,4", want: bare},
	{name: "index and numbered nodes without a header", text: "0,7,8,10,20\n1,8,9,30,40\n2,7,9,50,60", want: "7 8 10 20; 8 9 30 40; 7 9 50 60"},
	{name: "numbered header from pandas", text: ",0,1,2,3\n0,a,b,1,2\n1,b,c,3,4", want: "weights: 2 3; " + bare},
	{name: "write.table from R", text: "\"from\" \"to\" \"time\" \"cost\"\n\"1\" \"a\" \"b\" 1 2\n\"2\" \"b\" \"c\" 3 4", want: timed},
	{name: "savetxt from numpy", text: "# u v time cost\n1.000000000000000000e+00 2.000000000000000000e+00 1.5e+00 2.0e+00\n", want: "weights: time cost; 1 2 1.5 2"},
	{name: "node numbers as floats", text: "u,v,time,cost\n1.0,2,1,2\n2.0,3,3,4", want: "weights: time cost; 1 2 1 2; 2 3 3 4"},
	{name: "text between the weights", text: "id,from,to,time,mode,cost,remark\n7,a,b,1,bus,2,\"late, often\"\n9,b,c,3,train,4", want: timed},
	{name: "uneven rows", text: "a,b,1,2,x,y,z\nb,c,3,4", want: bare},
	{name: "remarks after spaces", text: "a b 1 2 by bus\nb c 3 4 on foot", want: bare},
	{name: "five numbers a line", text: "1 2 10 20 30\n2 3 40 50 60", want: "1 2 10 20; 2 3 40 50"},
	{name: "title and empty rows", text: "Trips from A to B\n\nfrom,to,time,cost\n,,,\na,b,1,2\n\nb,c,3,4\n,,,\n", want: timed, note: `Left out 1 line above the table, starting with "Trips from A to B"`},
	{name: "Excel's hint", text: "sep=;\nfrom;to;time;cost\na;b;1;2\nb;c;3;4", want: timed},
	{name: "Markdown", text: "| from | to | time | cost |\n|---|:--|--:|---|\n| a | b | 1 | 2 |\n| b | c | 3 | 4 |", want: timed},
	{name: "Markdown with short rules", text: "| from | to | time | cost |\n|-|-|-|-|\n| a | b | 1 | 2 |\n| b | c | 3 | 4 |", want: timed},
	{name: "pasted names with spaces", text: "a\tb\t1\t2\nb\tSt. Gallen\t3\t4", want: `a b 1 2; b "St. Gallen" 3 4`},
	{name: "columns lined up", text: "New York   Boston      1   2\nBoston     Salem       3   4", want: `"New York" Boston 1 2; Boston Salem 3 4`},
	{name: "quotes and a line break", text: "from,to,time,cost\n\"a \"\"x\"\"\",\"b\nc\",\"1\",2", want: `weights: time cost; "a \"x\"" "b\nc" 1 2`},
	{name: "count line", text: "3 2\n1 2 10 20\n2 3 30 40", want: "1 2 10 20; 2 3 30 40", note: "numbers of nodes and edges"},
	{name: "count line with one weight", text: "3 2\n1 2 10\n2 3 30", want: `weights: "" hops; 1 2 10 1; 2 3 30 1`, note: "numbers of nodes and edges"},
	{name: "count line that is wrong", text: "3 5\n1 2 10\n2 3 30", want: `weights: "" hops; 1 2 10 1; 2 3 30 1`, note: "declares 5 edges but holds 2"},
	{name: "list of rows", text: `[["a", "b", 1, 2], ["b", "c", 3, 4]]`, want: bare},
	{name: "list of tuples", text: "[('from', 'to', 'time', 'cost'), ('a', 'b', 1, 2), ('b', 'c', 3, 4)]", want: timed},
	{name: "nodes called like the headings", text: "u,v,time,cost\nu,v,1,2\nv,w,3,4", want: "weights: time cost; u v 1 2; v w 3 4"},
	{name: "one weight", text: "from,to,km\na,b,7\nb,c,8", want: "weights: km hops; a b 7 1; b c 8 1"},
	{name: "no weight from SNAP", text: "# Nodes: 3\n# FromNodeId\tToNodeId\n0\t1\n1\t2", want: "weights: hops hops; 0 1 1 1; 1 2 1 1"},
	{name: "comments from KONECT", text: "% asym posweighted\n% 2 3 3\n1 2 5\n2 3 6", want: `weights: "" hops; 1 2 5 1; 2 3 6 1`},
	{name: "commented edge", text: "from,to,time,cost\na,b,1,2\n#x,y,5,6\nb,c,3,4", want: timed, note: "1 comment that may be edges, starting at line 3"},
	{name: "first heading like a comment", text: "#,from,to,time,cost\n1,a,b,1,2\n2,b,c,3,4", want: timed},
	{name: "Gephi", text: "Source,Target,Type,Id,Label,Weight\na,b,Undirected,0,,5\nb,c,Directed,1,,6", want: "weights: Weight hops; a <-> b 5 1; b c 6 1", note: "two-way"},
	{name: "GMNS", text: "link_id,name,from_node_id,to_node_id,directed,length,lanes,free_speed,toll\n1,,5,6,false,1.5,2,60,0\n2,,6,7,true,2.5,1,40,3", want: "weights: length toll; 5 <-> 6 1.5 0; 6 7 2.5 3"},
	{name: "pgRouting", text: "gid,source,target,cost,length_m\n1,5,6,1.5,20\n2,6,7,2.5,30", want: "weights: cost length_m; 5 6 1.5 20; 6 7 2.5 30"},
	{name: "edges from OSMnx", text: "u,v,key,osmid,oneway,length,speed_kph,travel_time\n5,6,0,991,True,1.5,30,2\n6,7,0,\"[1, 2]\",False,2.5,30,3", want: "weights: length travel_time; 5 6 1.5 2; 6 7 2.5 3"},
	{name: "positions of the ends", text: "from,to,time,cost,from_lon,from_lat,to_lon,to_lat\na,b,1,2,8,47,9,46", want: "weights: time cost; coordinates: degrees; a b 1 2; node: a 8 47; node: b 9 46"},
	{name: "code block", text: "```csv\nfrom,to,time,cost\na,b,1,2\nb,c,3,4\n```\n", want: timed},
	{name: "one place spelt twice", text: "a,Bern,1,2\nbern,c,3,4", want: "a Bern 1 2; bern c 3 4", note: `"Bern" and "bern" were read as two nodes`},
	{name: "closed edge", text: "from,to,time,cost\na,b,inf,2\nb,c,3,∞", want: "weights: time cost; a b inf 2; b c 3 inf"},

	{name: "decimal commas", text: "a;b;1,5;2\nb;c;3;1.234,5", want: "a b 1.5 2; b c 3 1234.5"},
	{name: "decimal commas between spaces", text: "a b 1,5 2,5\nb c 3,5 4", want: "a b 1.5 2.5; b c 3.5 4"},
	{name: "quoted decimal commas", text: "a,b,\"1,5\",2\nb,c,3,4", want: "a b 1.5 2; b c 3 4"},
	{name: "thousands", text: "a;b;1'234.5;1 234,5\nb;c;1,234,567;12,34,567", want: "a b 1234.5 1234.5; b c 1234567 1234567"},
	{name: "currencies", text: "a;b;$1.50;CHF 2.–\nb;c;$ -;4 CHF", want: "a b 1.5 2; b c 0 4"},
	{name: "mark shown by the column", text: "a;b;1,234;2\nb;c;0,5;4", want: "a b 1.234 2; b c 0.5 4", note: `"1,234" in column 3 were read as 1.234`},
	{name: "mark shown by the other column", text: "a;b;1.234;2,5\nb;c;3;4", want: "a b 1234 2.5; b c 3 4", note: "were read as 1234"},
	{name: "point in a file with commas between cells", text: "a,b,1.234,2\nb,c,3,4", want: "a b 1.234 2; b c 3 4"},

	{name: "ambiguous comma", text: "a;b;1,234;2\nb;c;3;4", fault: `line 1, column 3: "1,234" could mean 1234 (decimal point) or 1.234 (decimal comma)`},
	{name: "ambiguous point", text: "a;b;1;2\nb;c;3;4.000", fault: `line 2, column 4: "4.000" could mean`},
	{name: "two currencies", text: "a;b;1;$2\nb;c;3;€4", fault: "line 2, column 4: \"€4\" is not in $"},
	{name: "missing weight", text: "from,to,time,cost\na,b,1,2\nb,c,,4", fault: "line 3, column 3 (time): the weight is missing"},
	{name: "missing weight in the first row", text: "a,b,,2\nb,c,3,4\nc,d,5,6", fault: "line 1, column 3: the weight is missing"},
	{name: "first row that may be a title", text: "x,y,,\nb,c,3,4\nc,d,5,6", want: "b c 3 4; c d 5 6", note: `Left out 1 line above the table, starting with "x y"`},
	{name: "missing weight between tabs", text: "from\tto\ttime\tcost\na\tb\t\t2\nb\tc\t3\t4", fault: "line 2, column 3 (time)"},
	{name: "word for a weight", text: "from,to,time,cost\na,b,1,n/a\nb,c,3,4", fault: `line 2, column 4 (cost): "n/a" is not a number`},
	{name: "word for a weight in the only row", text: "from,to,time,cost\na,b,1,free", fault: `line 2, column 4 (cost): "free" is not a number`},
	{name: "weight column left empty", text: "from,to,w0,w1\na,b,1,\nb,c,3,", fault: "line 2, column 4 (w1): the weight is missing"},
	{name: "unit in a cell", text: "from,to,distance,cost\na,b,5 km,2\nb,c,6 km,4", fault: `"5 km" is not a number`},
	{name: "negative weight", text: "from,to,time,cost\na,b,1,(2.50)\nb,c,3,4", fault: "line 2, column 4 (cost): the weight \"(2.50)\" is negative"},
	{name: "missing node", text: "from,to,time,cost\na,b,1,2\nTotal,,1,2", fault: "line 3, column 2 (to): the end node is missing"},
	{name: "decimal comma that splits a cell", text: "from,to,time,cost\na,b,1,2\nb,c,3,5,4\nc,d,5,6", want: "weights: time cost; a b 1 2; b c 3 5; c d 5 6", note: "1 row with more numbers than headings, starting at line 3"},
	{name: "open quote", text: "from,to,time,cost\na,b,1,2\nb,c,3,4\nc,d,3,4\n\"d,e,5,6\ne,f,7,8", fault: "line 5, column 1: this cell's quote is never closed"},
	{name: "header alone", text: "from,to,time,cost\n", fault: "a header but no rows"},
	{name: "prose", text: "Dear reader,\nthis letter has no graph in it, at all.\nYours truly", fault: "not a graph in any format"},
	{name: "nothing", text: " \n", fault: "the file is empty"},
	{name: "binary", text: "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", fault: "neither text nor"},
	{name: "xls", text: "\xd0\xcf\x11\xe0", fault: "save it as xlsx"},
	{name: "GML", text: "graph [\n node [ id 1 ]\n]", fault: "a GML file"},
}

func TestTables(t *testing.T) { checkReadings(t, tableReadings) }

func TestCoordinates(t *testing.T) {
	const numbered = "1 2 10 20\n2 3 30 40"
	checkReadings(t, []reading{
		{name: "plane", text: "a,b,1,2", second: "id,x,y\na,0,0\nb,10,5", want: "a b 1 2; node: a 0 0; node: b 10 5"},
		{name: "latitude first", text: "a,b,1,2", second: "Name;Lat;Lon\na;47,5;8,25\nb;46;7", want: "coordinates: degrees; a b 1 2; node: a 8.25 47.5; node: b 7 46"},
		{name: "named by the second column", text: "a,b,1,2", second: "id,name,x,y\n1,a,0,0\n2,b,10,5", want: "a b 1 2; node: a 0 0; node: b 10 5"},
		{name: "no header", text: numbered, second: "1 0 0\n2 5 5\n3 9 0", want: "1 2 10 20; 2 3 30 40; node: 1 0 0; node: 2 5 5; node: 3 9 0"},
		{name: "beside a chain with one weight", text: "1 2 10\n2 3 30", second: "1 0 0\n2 5 5\n3 9 0", want: `weights: "" hops; 1 2 10 1; 2 3 30 1; node: 1 0 0; node: 2 5 5; node: 3 9 0`},
		{name: "some missing", text: numbered, second: "node,x,y\n1,0,0\n9,1,1", want: "1 2 10 20; 2 3 30 40; node: 1 0 0", note: "no position for 2 nodes of 3"},
		{name: "tabs that only line up", text: numbered, second: "Node \tX \tY \t;\n1   \t0.5 \t \t1.5 \t \t; \n2   \t2.5 \t \t3.5 \t \t; \n", want: "1 2 10 20; 2 3 30 40; node: 1 0.5 1.5; node: 2 2.5 3.5"},
		{name: "a word", text: numbered, second: "node,x,y\n1,0,0\n2,1,north\n3,2,2", fault: `line 3, column 3 (y): "north" is not a coordinate`},
		{name: "of another network", text: numbered, second: "node,x,y\na,0,0\nb,1,1", fault: "none of the nodes"},
		{name: "alone", text: "node,x,y\na,0,0\nb,1,1", fault: "node coordinates and no edges"},
	})
}
