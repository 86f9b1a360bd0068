// Package wkt gives edges the shapes that a column holds as well-known text, as the files
// of OSMnx, GMNS, QGIS and PostGIS do.
package wkt

import (
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/number"
)

// appendLine reads the like of "LINESTRING Z (9.5 47.1 460, 9.6 47.2 455)", and joins the
// parts of a MULTILINESTRING. It reports whether the text is a line.
func appendLine(line []rows.Point, text string) ([]rows.Point, bool) {
	const longestKind = len("SRID=900913;MULTILINESTRING ZM (")
	open := strings.IndexByte(text[:min(len(text), longestKind)], '(')
	if open < 0 || !strings.HasSuffix(text, ")") || !strings.Contains(strings.ToUpper(text[:open]), "LINESTRING") {
		return line, false
	}
	for rest := text[open:]; rest != ""; {
		var vertex string
		vertex, rest, _ = strings.Cut(rest, ",")
		first, others, _ := strings.Cut(strings.Trim(vertex, "() \t\r\n"), " ")
		second, _, _ := strings.Cut(strings.TrimLeft(others, " "), " ")
		x, hasX := number.ParseFinite(first)
		y, hasY := number.ParseFinite(second)
		if !hasX || !hasY {
			return line, false
		}
		line = append(line, rows.Point{X: x, Y: y})
	}
	return line, len(line) >= 2
}
