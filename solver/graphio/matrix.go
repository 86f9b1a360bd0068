package graphio

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lerpath/lerpath/solver"
)

const matrixFormat = "adjacency matrix"

// A matrix is a square grid whose cell in row i and column j is the weight of
// the edge from node i to node j.
type matrix struct {
	grid
	firstLine int
	names     []string
	labelled  bool // each row starts with its node's name
	// zeroIsWeight is set where missing edges are marked some other way.
	zeroIsWeight bool
}

// openMatrix returns nil if the grid is no adjacency matrix.
func openMatrix(ctx context.Context, g grid, h *gridHead) (*sheet, error) {
	m := findMatrix(h)
	if m == nil {
		return nil, nil
	}
	m.grid = g
	rows, zeros := 0, false
	err := m.eachRow(newVisitor(ctx, nil), func(i int, _ *row, cells []string) error {
		if rows++; rows > len(m.names) {
			return errEnough
		}
		for j := range m.names {
			m.zeroIsWeight = m.zeroIsWeight || i != j && isAbsent(cellAt(cells, j))
			zeros = zeros || i != j && isZero(cellAt(cells, j))
		}
		return nil
	})
	switch {
	case err != nil && !errors.Is(err, errEnough):
		return nil, err
	case rows != len(m.names) && m.labelled:
		return nil, fmt.Errorf("the matrix has %s, so it needs as many rows", count(len(m.names), "column"))
	case rows != len(m.names):
		return nil, nil
	}
	s := &sheet{format: matrixFormat, numbers: g.numbers, columns: []string{"from", "to", "weight"}, scan: m.scan}
	s.guess = Options{From: 0, To: 1, W0: 2, W1: s.hops()}
	if m.names[0] == "1" && !m.labelled {
		s.note("The matrix's nodes are numbered from 1.")
	}
	if zeros && m.zeroIsWeight {
		s.note("A 0 in the matrix is an edge that costs nothing, because missing edges are marked otherwise.")
	} else if zeros {
		s.note("A 0 in the matrix means no edge.")
	}
	if rows*rows > solver.MaxEdges {
		if err := s.checkEdgeCount(ctx); err != nil {
			return nil, err
		}
	}
	return s, s.takeSample(ctx)
}

// findMatrix looks for a row of names that the rows below repeat in their first
// cells, or else for a diagonal of zeros or blanks.
func findMatrix(h *gridHead) *matrix {
	top := slices.IndexFunc(h.rows, func(cells []string) bool { return len(cells) > 1 })
	header, below := h.rows[top], h.rows[top+1:]
	for _, names := range [][]string{header[1:], header} {
		labelled := len(names) > 1 && len(below) > 1 && (header[0] == "" || !isNumber(header[0]) || len(below[0]) > len(header))
		if len(names) == len(header) && h.width <= len(header) && namesEnds(header) {
			break // a table of edges whose nodes are called u and v
		}
		for i, cells := range below[:min(len(below), len(names))] {
			labelled = labelled && cells[0] == names[i] && len(cells) <= len(names)+1 && mostlyEntries(cells[1:])
		}
		if labelled {
			return &matrix{firstLine: h.lines[top+1], names: names, labelled: true}
		}
	}
	m := &matrix{}
	if !mostlyEntries(header) && len(below) > 0 {
		m.names, top = header, top+1
	}
	size := min(len(h.rows)-top, MaxColumns)
	for i, cells := range h.rows[top:] {
		if diagonal := cellAt(cells, i); !mostlyEntries(cells) || !isAbsent(diagonal) && !isZero(diagonal) {
			return nil
		}
		size = max(size, len(cells))
	}
	// Rows shorter than the matrix end in blanks, but a long list of edges is no matrix.
	if m.names != nil && (len(m.names) != size || namesEnds(m.names)) || h.width < size/2 {
		return nil
	}
	for i := len(m.names); i < size; i++ {
		m.names = append(m.names, strconv.Itoa(i+1))
	}
	m.firstLine = h.lines[top]
	return m
}

func mostlyEntries(cells []string) bool {
	words := 0
	for _, cell := range cells {
		if !isAbsent(cell) && !isNumber(cell) {
			words++
		}
	}
	return 2*words < len(cells) || words == 0
}

func isAbsent(cell string) bool {
	const marks vocabulary = " – — . x X inf Inf INF infinity Infinity ∞ "
	return cell == "" || !isDigit(rune(cell[0])) && (absentWords.has(cell) || marks.has(cell))
}

func isZero(cell string) bool {
	return strings.HasPrefix(cell, "0") && strings.Trim(strings.TrimSuffix(cell, "e+00"), "0.,") == ""
}

// eachRow passes on the matrix's rows, without their labels.
func (m *matrix) eachRow(v *visitor, visit func(i int, r *row, cells []string) error) error {
	i := -1
	return m.grid.scan(v.through(func(r *row) error {
		if r.comment || r.line < m.firstLine {
			return nil
		}
		i++
		cells := r.cells
		if m.labelled {
			if cells = cells[1:]; i < len(m.names) && r.cells[0] != m.names[i] {
				return &Error{Line: r.line, Column: 1, Err: fmt.Errorf("the matrix's rows must be in the order of its columns, so this one must be %s", cite(m.names[i]))}
			}
		}
		if len(cells) > len(m.names) && m.labelled {
			return &Error{Line: r.line, Column: len(r.cells), Err: errors.New("this row is longer than the matrix is wide")}
		}
		return visit(i, r, cells)
	}))
}

func (m *matrix) scan(v *visitor) error {
	var line, column int
	edge := row{cells: make([]string, 3), typed: make([]bool, 3)}
	edge.locate = func(int) *Error { return &Error{Line: line, Column: column + 1} }
	for _, name := range m.names {
		if v.draft != nil && name != "" {
			v.draft.Node(name)
		}
	}
	return m.eachRow(v, func(i int, r *row, cells []string) error {
		for j, cell := range cells {
			if isAbsent(cell) || isZero(cell) && (i == j || !m.zeroIsWeight) {
				continue
			}
			line, column = r.line, j+len(r.cells)-len(cells)
			edge.cells[0], edge.cells[1], edge.cells[2] = m.names[i], cellAt(m.names, j), cell
			edge.typed[2] = r.isTyped(column)
			if err := v.emit(&edge); err != nil {
				return err
			}
		}
		return nil
	})
}
