package graphio

import (
	"context"
	"io"
	"strconv"
	"strings"
	"unicode"

	"github.com/lerpath/lerpath/solver/graphio/internal/charset"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/delimited"
	"github.com/lerpath/lerpath/solver/graphio/internal/grid"
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/label"
	"github.com/lerpath/lerpath/solver/internal/number"
)

// WriteCSV writes a network as a table with one edge a row, which [Open] reads
// back with its two-way edges, labels, zones, source, target and positions. Nodes
// without an edge are left out. No name becomes a formula in a spreadsheet.
func WriteCSV(w io.Writer, n *Network) error {
	return WriteCSVContext(context.Background(), w, n)
}

// WriteCSVContext is [WriteCSV] with a context, which it polls about once a
// millisecond. If that ends, it returns the context's error and leaves the output
// incomplete.
func WriteCSVContext(ctx context.Context, w io.Writer, n *Network) error {
	out, g := newOutput(ctx, w), n.Graph
	weights := weightNames(n)
	header := append([]string{"from", "to", weights[0], weights[1]}, heading.ExportedColumns...)
	if n.Positions != nil && n.Geographic {
		header = append(header, "from_lon", "from_lat", "to_lon", "to_lat")
	} else if n.Positions != nil {
		header = append(header, "from_x", "from_y", "to_x", "to_y")
	}
	if n.HasLabels() {
		header = append(header, label.Heading)
	}
	for i := range header {
		header[i] = textCell(header[i])
	}
	header[0] = charset.ByteOrderMark + header[0] // without it, Excel garbles accents
	writeRecord(out, withCreditHeading(n, header))
	var cells []string
	for i := range out.indexes(g.NumEdges()) {
		e, twoWay := g.Edge(i), "no"
		if e.TwoWay {
			twoWay = "yes"
		}
		cells = append(cells[:0], textCell(g.Name(e.From)), textCell(g.Name(e.To)), e.W0.String(), e.W1.String(), twoWay, roles(n, e.From), roles(n, e.To))
		for _, node := range [2]int{e.From, e.To} {
			if p, ok := n.Position(node); ok {
				cells = append(cells, number.FormatFloat(p.X), number.FormatFloat(p.Y))
			} else if n.Positions != nil {
				cells = append(cells, "", "")
			}
		}
		if n.HasLabels() {
			cells = append(cells, textCell(n.Label(i)))
		}
		writeRecord(out, withCredit(n, cells))
	}
	return out.Flush()
}

// weightNames returns two different names, neither of them empty.
func weightNames(n *Network) [2]string {
	names := n.Weights
	for i, fallback := range [2]string{"w0", "w1"} {
		if names[i] == "" {
			names[i] = fallback
		}
	}
	if names[0] == names[1] {
		names[1] += " 2"
	}
	return names
}

// writeRecord leaves errors to the output's Flush.
func writeRecord(out output, cells []string) {
	_, _ = out.WriteString(strings.Join(cells, ","))
	_ = out.WriteByte('\n')
}

// textCell spells the user's text as a cell that a spreadsheet leaves alone.
func textCell(text string) string {
	if grid.StartsFormula(text) {
		text = "'" + text
	}
	if delimited.IsComment(text) || grid.CleanCell(text) != text || strings.ContainsAny(text, "\",;|\t\r\n") {
		return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return text
}

// escapedCell is textCell for text that need not be read back. It escapes control
// characters, which a terminal would obey.
func escapedCell(text string) string {
	if strings.ContainsFunc(text, unicode.IsControl) {
		text = strconv.Quote(text)
	}
	return textCell(text)
}
