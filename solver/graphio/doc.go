// Package graphio reads and writes graphs with two weights an edge.
//
// [ReadText] and [WriteText] handle graph text, Lerpath's own format. Everything
// else comes in through [Open], which recognises files by their content and
// guesses their columns, and [Input.Read], which builds the [Network]. The
// formats are CSV and its relatives, xlsx, adjacency matrices, GraphML, GEXF,
// GML, JSON, NetworkX's edge list, DOT, Pajek, DIMACS, "sp min", rcsp, TNTP,
// GeoJSON and OpenStreetMap, any of them packed with gzip or bzip2. docs/formats.md
// shows each by example, and docs/streets.md says what becomes of OpenStreetMap.
//
// Nothing is guessed or dropped silently: every assumption is in [Input.Guess],
// [Input.Notes] or the [Report], and what cannot be told is an [Error].
//
// Inside, each format is a package under internal/format that scans a file into
// rows of cells, one an edge, and formats.go lists them. Guessing columns,
// reading local numbers, skipping bad rows and pairing G0 with G1 are written
// once, on top of those rows. The formats of OpenStreetMap feed internal/osm instead,
// whose extract offers its streets as such rows.
// Every long loop calls [github.com/lerpath/lerpath/solver/pause.Check] about once a millisecond.
package graphio
