package main

import (
	"io"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/network"
)

// writeFrontTable is writeTable for a front.
func writeFrontTable(w io.Writer, n *network.Network, f solver.Front) error {
	if len(f.Routes) == 0 {
		return nil
	}
	width, rows := terminalWidth(w), frontRows(n, f, false)
	if width > 0 && width-widthOf(rows) < leastPathWidth {
		rows = frontRows(n, f, true)
	}
	paths := make([]solver.Path, len(f.Routes))
	for i, r := range f.Routes {
		paths[i] = r.Path
	}
	return writeRows(w, n, rows, paths, width)
}

// frontRows returns the heading and the rows, without their paths. A rounded cost keeps
// enough digits to differ from its neighbours.
func frontRows(n *network.Network, f solver.Front, rounded bool) [][]string {
	rows := [][]string{{costName(n, 0), costName(n, 1), "on envelope"}}
	for i, r := range f.Routes {
		row := []string{withDecimal(r.Cost0), withDecimal(r.Cost1), "no"}
		if rounded {
			before, after := f.Routes[max(i-1, 0)], f.Routes[min(i+1, len(f.Routes)-1)]
			row[0] = explain.Round(r.Cost0, 6, before.Cost0, after.Cost0).String()
			row[1] = explain.Round(r.Cost1, 6, before.Cost1, after.Cost1).String()
		}
		if r.OnEnvelope {
			row[2] = "yes"
		}
		rows = append(rows, row)
	}
	return rows
}
