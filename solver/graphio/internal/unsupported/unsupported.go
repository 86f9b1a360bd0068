// Package unsupported names the formats that Lerpath does not read, and says what to do
// with each. They would otherwise be refused obscurely, or misread as tables.
package unsupported

import (
	"fmt"
	"slices"
	"strings"
)

// The formats that come both alone and in a zip archive.
const (
	GTFS            = "a GTFS timetable"
	GTFSRemedy      = "make a table of from, to and minutes out of each trip's consecutive stops in stop_times.txt"
	Shapefile       = "a shapefile"
	ShapefileRemedy = "export its lines from QGIS as GeoJSON"
)

// Error is the refusal of a format.
func Error(name, remedy string) error {
	return fmt.Errorf("this is %s, which Lerpath does not read; %s", name, remedy)
}

var formats = []struct{ start, name, remedy string }{
	{"\xd0\xcf\x11\xe0", "an xls workbook, or one with a password", "save it as xlsx or CSV, without a password"},
	{"%PDF-", "a PDF document", "copy its table into a spreadsheet"},
	{"PAR1\x15", "a Parquet file", "save it as CSV"},
	{"SQLite format 3\x00", "an SQLite database or a GeoPackage", "export its table of edges as CSV, or its lines as GeoJSON"},
	{"\x00\x00\x27\x0a", Shapefile, ShapefileRemedy},
	{"\x93NUMPY", "a NumPy array", "write it with numpy.savetxt"},
	{"\x80\x04\x95", "a Python pickle", "write the graph as GraphML"},
	{"\xff\xe0\x04o5", "an o5m file", "convert it to PBF with osmium cat"},
	{"\x28\xb5\x2f\xfd", "packed with zstd", "unpack it first"},
	{"\xfd7zXZ", "packed with xz", "unpack it first"},
	{"%%MatrixMarket", "a Matrix Market file", "save it as an edge list"},
	{"version https://git-lfs", "a Git LFS pointer", "download the file that it stands for"},
}

// Check refuses a file by its first bytes.
func Check(head string) error {
	for _, f := range formats {
		if strings.HasPrefix(head, f.start) {
			return Error(f.name, f.remedy)
		}
	}
	if compact := strings.Join(strings.Fields(head), ""); strings.HasPrefix(compact, "{") && strings.Contains(compact, `"type":"Topology"`) {
		return Error("TopoJSON", "convert it to GeoJSON: open it in QGIS or at mapshaper.org, and export its lines")
	}
	return nil
}

// CheckHeader refuses a table by its headings.
func CheckHeader(headings []string) error {
	has := func(name string) bool { return slices.Contains(headings, name) }
	if has("trip_id") && (has("stop_sequence") || has("service_id")) || has("shape_pt_sequence") || has("route_id") && has("route_type") {
		return Error("part of "+GTFS, GTFSRemedy)
	}
	return nil
}
