package grid

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio/internal/guess"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// A matrix is a grid whose cell in row i and column j is the weight of
// the edge from node i to node j.
type matrix struct {
	*matrixLayout
	grid      Grid
	firstLine int
	// totals is the name of a last column, and of a row, that sum up the others.
	totals string
	// zeroIsWeight is set where missing edges are marked some other way.
	zeroIsWeight bool
	// twoWay is set for a mileage chart, which gives each pair of nodes once.
	twoWay bool
	// paired says that each entry holds two weights.
	paired bool
}

// A census is what the opening scan of a matrix finds.
type census struct {
	height int
	// strangers counts the rows whose node has no column.
	strangers int
	// stranger is the first of them.
	stranger        string
	zeros, minusOne bool
	// nines counts the entries like 9999, and lastNines is one of them.
	nines     int
	lastNines string
	// sides are the cells below the diagonal, and those above it.
	sides [2]struct{ filled, absent, edges int }
}

// openMatrix returns nil if the grid is no adjacency matrix.
func openMatrix(ctx context.Context, g Grid, h *firstRows) (*rows.Source, error) {
	layout := findMatrix(h)
	if layout == nil {
		return nil, nil
	}
	m := &matrix{matrixLayout: layout, grid: g, firstLine: h.lines[layout.body]}
	s := &rows.Source{Format: "adjacency matrix", Matrix: true, Numbers: g.Numbers, Columns: []string{"from", "to", "weight"}, Scan: m.scan}
	if m.paired = hasPairs(m.matrixLayout, h.rows[m.body:]); m.paired {
		s.Columns = []string{"from", "to", "weight 1", "weight 2"}
	}
	s.Guess = rows.Choice{From: 0, To: 1, W0: 2, W1: 3} // which is hops unless the entries are pairs
	h.noteTitles(s, m.top)
	m.noteNames(s, h)
	if last := m.names[len(m.names)-1]; m.byLabel && (last == "All" || totalWords.Has(textscan.Fold(last))) {
		m.totals, m.names = last, m.names[:len(m.names)-1]
		s.Notes.Add("Left out the matrix's totals, headed %s.", fault.Quote(last))
	}
	c, err := m.takeCensus(ctx)
	switch {
	case errors.Is(err, rows.ErrStop), err == nil && c.height != len(m.names) && !m.byLabel:
		return nil, nil
	case err != nil:
		return nil, err
	}
	if name, ok := repeated(m.names); ok {
		cause := fmt.Errorf("%s is in the matrix more than once; give each node a name of its own", fault.Quote(name))
		return nil, &fault.Error{Line: h.lines[m.top], Err: cause}
	}
	m.interpret(c, &s.Notes)
	s.Lopsided = c.height != len(m.names)
	if c.height*len(m.names) > solver.MaxEdges {
		if err := s.CheckEdgeCount(ctx); err != nil {
			return nil, err
		}
	}
	err = s.TakeSample(ctx)
	guess.NoteDurations(s)
	return s, err
}

// hasPairs reports whether the first entry that is an edge holds two weights.
func hasPairs(m *matrixLayout, body [][]string) bool {
	for _, cells := range body {
		for _, cell := range m.entries(cells) {
			if isEntry(cell) && !isEmptyEntry(cell) {
				_, _, ok := cutPair(cell)
				return ok
			}
		}
	}
	return false
}

// noteNames says where the nodes' names come from, if that is not plain to see.
func (m *matrix) noteNames(s *rows.Source, h *firstRows) {
	first := h.rows[m.top]
	switch {
	case m.byLabel || m.staircase:
	case m.labels > 0 && m.body > m.top:
		s.Notes.Add("The matrix's columns were taken to be in the order of its rows, which name the nodes.")
	case m.labels == 0 && m.body == m.top && len(first) > 3 && areRisingIntegers(first[1:]):
		s.Notes.Add("The matrix's nodes are numbered from 1. If its first row holds their names, leave the corner cell empty.")
	case m.labels == 0 && m.body == m.top:
		s.Notes.Add("The matrix's nodes are numbered from 1.")
	}
}

func repeated(names []string) (string, bool) {
	seen := map[string]bool{}
	for _, name := range names {
		if seen[name] && name != "" {
			return name, true
		}
		seen[name] = true
	}
	return "", false
}

// takeCensus goes through the matrix once, and completes its names. It returns
// [rows.ErrStop] for a list of edges, perhaps under the column numbers of pandas.
func (m *matrix) takeCensus(ctx context.Context) (census, error) {
	var c census
	columns := make(map[string]int, len(m.names))
	for j, name := range m.names {
		columns[name] = j
	}
	err := m.eachRow(rows.NewVisitor(ctx, nil), func(from string, r *rows.Row, cells []string) error {
		i := c.height
		if c.height++; c.height > len(m.names) && (!m.byLabel || m.names[0] == "0") {
			return rows.ErrStop
		}
		switch j, known := columns[from]; {
		case m.staircase:
			m.names[i] = rows.CellAt(cells, i)
		case !m.byLabel && m.labels > 0:
			m.names[i] = m.label(r.Cells)
		case m.byLabel && known:
			i = j
		case m.byLabel: // a chart without a diagonal lacks the column of its first or last row
			if c.strangers, c.stranger = c.strangers+1, cmp.Or(c.stranger, from); i == 0 {
				i = -1
			} else {
				i = len(m.names)
			}
		}
		c.count(i, cells, len(m.names))
		return nil
	})
	return c, err
}

// count adds the row whose cell on the diagonal is i.
func (c *census) count(i int, cells []string, width int) {
	for j := range width {
		cell, side := rows.CellAt(cells, j), &c.sides[0]
		if j == i {
			continue
		} else if j > i {
			side = &c.sides[1]
		}
		switch {
		case isAbsent(cell):
			side.absent++
			if c.minusOne = c.minusOne || strings.HasPrefix(cell, "-1"); strings.Trim(cell, "-–—.") == "" {
				continue
			}
		case isZero(cell):
			c.zeros = true
		default:
			if side.edges++; cell[0] == '9' && len(cell) > 2 && strings.Trim(cell, "9") == "" {
				c.nines, c.lastNines = c.nines+1, cell
			}
		}
		side.filled++
	}
}

// interpret decides what zeros and an empty half mean.
func (m *matrix) interpret(c census, notes *rows.Notes) {
	nodes := len(m.names) + c.strangers
	full, empty := c.sides[0], c.sides[1]
	if empty.edges > full.edges {
		full, empty = empty, full
	}
	// A chart may have a few gaps, but one with many is a graph without cycles.
	pairs := nodes * (nodes - 1) / 2
	m.twoWay = nodes > 2 && empty.filled == 0 && full.filled >= pairs-pairs/10
	m.zeroIsWeight = full.absent > 0 || empty.absent > 0 && !m.twoWay
	switch {
	case m.twoWay:
		notes.Add("The matrix fills one side of its diagonal, so its edges are two-way. For one-way edges, write 0 or inf on the other side.")
	case nodes > 2 && empty.edges == 0 && full.edges >= nodes:
		notes.Add("The matrix has edges on only one side of its diagonal. If it is a mileage chart, make them two-way.")
	}
	if c.height != len(m.names) {
		notes.Add("The matrix has %s and %s. Check that each stands for a node.", fault.Count(c.height, "row"), fault.Count(len(m.names), "column"))
	} else if c.strangers > 0 && !m.twoWay {
		notes.Add("The matrix has a row %s, but no such column. If a column is the same node, spell them alike.", fault.Quote(c.stranger))
	}
	if 20*c.nines > full.edges+empty.edges {
		notes.Add("A %s in the matrix was read as a weight. If it means no edge, write inf.", c.lastNines)
	}
	if c.minusOne {
		notes.Add("A -1 in the matrix means no edge.")
	}
	if c.zeros && m.zeroIsWeight {
		notes.Add("A 0 in the matrix is an edge that costs nothing, because missing edges are marked otherwise.")
	} else if c.zeros {
		notes.Add("A 0 in the matrix means no edge, unless you keep zeros.")
	}
}

// isTotals reports whether a row with this label sums up the others.
func (m *matrix) isTotals(label string) bool {
	return label != "" && label == m.totals || totalWords.Has(textscan.Fold(label)) && !slices.Contains(m.names, label)
}

// eachRow passes on each row's node and its entries.
func (m *matrix) eachRow(v *rows.Visitor, visit func(from string, r *rows.Row, cells []string) error) error {
	i := -1
	return m.grid.Scan(v.Nested(func(r *rows.Row) error {
		if r.Comment || r.Line < m.firstLine {
			return nil
		}
		cells := m.entries(r.Cells)
		if i++; !m.byLabel {
			return visit(rows.CellAt(m.names, i), r, cells)
		}
		from := m.label(r.Cells)
		switch {
		case m.isTotals(from):
			if m.totals == "" && v.Notes != nil {
				v.Notes.Add("Left out the matrix's totals, in line %d.", r.Line)
			}
			return nil
		case m.totals != "" && len(cells) == len(m.names)+1:
			cells = cells[:len(m.names)]
		case len(cells) > len(m.names):
			return &fault.Error{Line: r.Line, Column: len(r.Cells), Err: errors.New("this row is longer than the matrix is wide")}
		}
		return visit(from, r, cells)
	}))
}

func (m *matrix) scan(v *rows.Visitor) error {
	var line, column int
	edge := rows.NewCellRow(&line, &column)
	edge.Cells, edge.Typed, edge.TwoWay = make([]string, 3), make([]bool, 3), m.twoWay
	for _, name := range m.names {
		if v.Builder != nil && name != "" {
			v.Builder.Node(name)
		}
	}
	keepZeros := m.zeroIsWeight || v.KeepZeros
	return m.eachRow(v, func(from string, r *rows.Row, cells []string) error {
		for j, cell := range cells {
			to := rows.CellAt(m.names, j)
			if isAbsent(cell) || isZero(cell) && (from == to || !keepZeros) || m.staircase && from == to {
				continue
			}
			line, column = r.Line, j+m.labels
			edge.Cells[0], edge.Cells[1], edge.Cells[2] = from, to, cell
			if edge.Typed[2] = r.IsTyped(column); m.paired {
				setPair(edge, cell)
			}
			if err := v.Emit(edge); err != nil {
				return err
			}
		}
		return nil
	})
}

// setPair splits an entry into an edge's two weights. One that is no pair lacks the second.
func setPair(edge *rows.Row, cell string) {
	edge.Cells = edge.Cells[:3]
	if first, second, ok := cutPair(cell); ok {
		edge.Cells = append(edge.Cells[:2], first, second)
	}
}
