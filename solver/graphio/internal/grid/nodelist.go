package grid

import (
	"context"
	"slices"
	"strconv"

	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/number"
)

// A nodeList is the rows at the top of a grid for as long as each starts with a new
// name, and the first rows below them.
type nodeList struct {
	names map[string]bool
	nodes [][]string
	edges [][]string
	// lastLine is that of the last of the nodes, and edgeLine that of the first edge.
	lastLine, edgeLine int
}

// findEdgesBelowNodes serves a file that lists its nodes, perhaps with their positions,
// and then its edges. It returns the line of their header or of the first of them, or 0
// for any other file.
func findEdgesBelowNodes(ctx context.Context, g Grid, h *firstRows) (int, error) {
	if heading.NamesEnds(h.rows[0]) {
		return 0, nil
	}
	l, declared, firstLine := nodeList{names: map[string]bool{}}, -1, 0
	if first := h.rows[0]; len(first) <= 2 && number.IsInteger(first[0]) && number.IsInteger(first[len(first)-1]) {
		declared, _ = strconv.Atoi(first[0])
		firstLine = h.lines[0] + 1
	}
	err := rows.DryScan(ctx, g.Scan, func(r *rows.Row) error {
		if r.Comment || r.Line < firstLine {
			return nil
		}
		return l.add(r)
	})
	if err != nil || !l.joinsNodes() || !l.differsFromEdges() && !l.isCounted(declared) {
		return 0, err
	}
	if last := l.nodes[len(l.nodes)-1]; heading.NamesEnds(last) || len(last) > 2 && !hasNumber(last) && slices.ContainsFunc(last, heading.IsCost) {
		return l.lastLine, nil
	}
	return l.edgeLine, nil
}

// add ends the scan as soon as it can tell.
func (l *nodeList) add(r *rows.Row) error {
	const mostNodes, enoughEdges = 20_000, 200
	name := r.Cell(0)
	switch {
	case l.edges == nil && (!l.names[name] || len(r.Cells) == 1):
		l.nodes, l.lastLine = append(l.nodes, slices.Clone(r.Cells[:min(len(r.Cells), heading.MaxColumns)])), r.Line
		if l.names[name] = true; len(l.nodes) == mostNodes {
			return rows.ErrStop
		}
		return nil
	case l.edges == nil && !l.names[r.Cell(1)], len(l.edges) == enoughEdges:
		return rows.ErrStop
	case l.edges == nil:
		l.edgeLine = r.Line
	}
	l.edges = append(l.edges, slices.Clone(r.Cells[:min(len(r.Cells), heading.MaxColumns)]))
	return nil
}

// joinsNodes reports whether nearly all the edges are between listed nodes.
func (l *nodeList) joinsNodes() bool {
	const fewestNodes = 3
	joining := 0
	for _, cells := range l.edges {
		if l.names[rows.CellAt(cells, 0)] && l.names[rows.CellAt(cells, 1)] {
			joining++
		}
	}
	return len(l.nodes) >= fewestNodes && joining > 1 && len(l.edges)-joining <= len(l.edges)/10
}

// differsFromEdges reports whether most nodes' rows are of another shape than any edge's,
// and do not go on to a second node.
func (l *nodeList) differsFromEdges() bool {
	type shape struct {
		width          int
		numeric, whole bool // of the second cell
	}
	shapeOf := func(cells []string) shape {
		return shape{len(cells), number.Valid(rows.CellAt(cells, 1)), number.IsInteger(rows.CellAt(cells, 1))}
	}
	shapes, alike := map[shape]bool{}, 0
	for _, cells := range l.edges {
		shapes[shapeOf(cells)] = true
	}
	for _, cells := range l.nodes {
		if shapes[shapeOf(cells)] || l.names[rows.CellAt(cells, 1)] {
			alike++
		}
	}
	return 4*alike <= len(l.nodes)
}

// isCounted reports whether the first line's count of nodes is that of the list, so that
// even rows of whole numbers are positions. They must number the nodes in order.
func (l *nodeList) isCounted(declared int) bool {
	nodes := slices.DeleteFunc(slices.Clone(l.nodes), func(cells []string) bool { return len(cells) == 1 })
	return len(nodes) == declared && rows.ProfileOf(nodes, 0).Counting &&
		slices.ContainsFunc(nodes, func(cells []string) bool { return !l.names[cells[1]] })
}
