package grid

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/limit"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// firstRows holds the start of a grid, from which its layout is told.
type firstRows struct {
	rows  [][]string
	lines []int
	// comments holds, for each row, the cells of a comment just above it.
	comments [][]string
	width    int // the commonest number of cells
	// weighted says that the rows are wider than two ends, and have numbers.
	weighted bool
}

// head returns the first rows from a line on.
func (g Grid) head(ctx context.Context, line int) (*firstRows, error) {
	var (
		h       firstRows
		first   rows.Sampler
		comment []string
		widths  = map[int]int{}
	)
	err := rows.DryScan(ctx, g.Scan, func(r *rows.Row) error {
		if r.Line < line {
			return nil
		}
		if r.Comment {
			comment = slices.Clone(r.Cells)
			return nil
		}
		if err := first.Take(r); err != nil {
			return err
		}
		h.lines, h.comments, comment = append(h.lines, r.Line), append(h.comments, comment), nil
		n := len(r.Cells)
		if widths[n]++; n > 1 && (h.width < 2 || widths[n] >= widths[h.width]) {
			h.width = n
		}
		return nil
	})
	h.rows = first.Rows
	h.weighted = h.width > 2 && slices.ContainsFunc(h.rows, hasNumber)
	return &h, err
}

func hasNumber(cells []string) bool { return slices.ContainsFunc(cells, number.Valid) }

// findHeader returns the index of the header row, or -1, and of the first row of data.
// A row of units may stand between them.
func (h *firstRows) findHeader() (header, body int) {
	header, body = h.findHeadings()
	switch {
	case header < 0 || heading.IsExported(h.rows[header]):
	case body+1 < len(h.rows) && isUnits(h.rows[body], h.rows[header]) && hasNumber(h.rows[body+1]):
		body++
	case header > 0 && len(h.rows[header-1]) >= len(h.rows[header]) && !heading.NamesEnds(h.rows[header]) && isUnits(h.rows[header], h.rows[header-1]):
		header--
	}
	return header, body
}

func (h *firstRows) findHeadings() (header, body int) {
	const deepest = 30
	if h.lines[0] == 0 {
		return 0, 1
	}
	for i, cells := range h.rows[:min(len(h.rows), deepest)] {
		// Nodes too may be called u and v.
		mayBeEdge := !h.weighted || hasNumber(cells)
		if heading.IsExported(cells) || heading.NamesEnds(cells) && !h.isTitle(i) && (!mayBeEdge || !h.recurs(i)) {
			return i, i + 1
		}
		if h.isData(i) && i+1 < len(h.rows) && h.isData(i+1) {
			break
		}
	}
	for body < len(h.rows) && body < deepest && !h.isData(body) {
		body++
	}
	if body == len(h.rows) || body == deepest {
		return -1, 0
	}
	if body == 0 && h.numberedHeader() {
		return 0, 1
	}
	if body > 0 && 2*rows.Filled(h.rows[body-1]) > min(h.width, rows.Filled(h.rows[body])) && rows.Filled(h.rows[body-1]) > 1 {
		if _, counts := h.countLine(body - 1); !counts {
			return body - 1, body
		}
	}
	return -1, body
}

// isTitle tells "Trips from A to B", split at its spaces, from the header below it.
func (h *firstRows) isTitle(i int) bool {
	if i+2 >= len(h.rows) {
		return false
	}
	cells, next := h.rows[i], h.rows[i+1]
	if len(next) < h.width || hasNumber(next) || !hasNumber(h.rows[i+2]) {
		return false
	}
	return len(cells) != len(next) || heading.NamesEnds(next) || hasNumber(cells)
}

// isData reports whether a row has a number where the rows below have numbers,
// or else a name that they have too.
func (h *firstRows) isData(i int) bool {
	cells, below := h.rows[i], h.rows[i:min(len(h.rows), i+50)]
	if _, counts := h.countLine(i); rows.Filled(cells) < 2 || counts && i == 0 && h.width > 2 || h.hasNumericHeadings(i) {
		return false
	}
	numbers, words := 0, 0
	for column, cell := range cells[:min(len(cells), heading.MaxColumns)] {
		switch {
		case cell == "" || !rows.ProfileOf(below, column).Numeric():
		case number.Valid(cell):
			numbers++
		case numbers == 0 && heading.CostWords.Has(textscan.Fold(cell)) && !number.Valid(cells[len(cells)-1]):
			return false // a header, even if nodes are called like its first cells
		default:
			words++
		}
	}
	return numbers > 0 && numbers >= words && rows.Filled(cells) >= min(3, h.width) || h.recurs(i)
}

// hasNumericHeadings recognises a header with numbers in it. They are years in order,
// or a word for a cost stands beside them.
func (h *firstRows) hasNumericHeadings(i int) bool {
	cells, years, previous := h.rows[i], 0, 0
	if i+1 == len(h.rows) || number.Valid(cells[0]) || number.Valid(cells[1]) || !hasNumber(cells) {
		return false
	}
	costs := false
	for column, cell := range cells[:min(len(cells), heading.MaxColumns)] {
		if year, err := strconv.Atoi(cell); err == nil && year > max(previous, 1900) && year < 2100 && !sameSize(h.rows[i+1], column, year) {
			years, previous = years+1, year
		}
		costs = costs || column > 1 && !strings.ContainsFunc(cell, number.IsDigit) && heading.IsCost(cell) && number.Valid(rows.CellAt(h.rows[i+1], column))
	}
	return (years > 1 || costs) && !h.recurs(i)
}

// sameSize reports whether a row's cell is within a factor of two of n.
func sameSize(cells []string, column, n int) bool {
	x, ok := number.ParseFinite(rows.CellAt(cells, column))
	return ok && x > float64(n)/2 && x < 2*float64(n)
}

// recurs reports whether one of a row's first words is also in a later row,
// other than a repeat of the whole row.
func (h *firstRows) recurs(i int) bool {
	cells := h.rows[i]
	for _, name := range cells[:min(len(cells), 2)] {
		if name == "" || number.Valid(name) {
			continue
		}
		for _, later := range h.rows[i+1:] {
			if slices.Contains(later[:min(len(later), 3)], name) && !slices.Equal(later, cells) && !heading.NamesEnds(later) && hasNumber(later) == h.weighted {
				return true
			}
		}
	}
	return false
}

// numberedHeader recognises the ",0,1,2,3" that pandas puts above unnamed columns.
func (h *firstRows) numberedHeader() bool {
	cells := h.rows[0]
	if cells[0] == "" {
		cells = cells[1:]
	} else if len(h.rows) < 2 || len(h.rows[1]) < 2 || number.Valid(h.rows[1][0]) || number.Valid(h.rows[1][1]) {
		return false
	}
	for i, cell := range cells {
		if cell != strconv.Itoa(i) {
			return false
		}
	}
	return len(h.rows) > 1
}

// columnNames returns a name, maybe empty, for each column that any row has.
func (h *firstRows) columnNames(header, body int) []string {
	var names []string
	if comment := h.comments[body]; header >= 0 {
		names = slices.Clone(h.rows[header])
	} else if len(comment) == h.width && !hasNumber(comment) && (h.width > 2 || heading.NamesEnds(comment)) {
		names = slices.Clone(comment) // as SNAP and numpy.savetxt write it
	}
	widest, narrowest := 0, limit.Columns
	for _, cells := range h.rows[body:] {
		widest, narrowest = max(widest, len(cells)), min(narrowest, len(cells))
	}
	if len(names)+1 == narrowest && narrowest == widest && rows.ProfileOf(h.rows[body:], 0).Counting {
		names = slices.Insert(names, 0, "") // R and pandas may leave the index unheaded
	}
	return append(names, make([]string, max(0, max(2, widest)-len(names)))...)
}

// noteLeftOut tells the user about the rows above the data.
func (h *firstRows) noteLeftOut(s *rows.Source, header, body int) {
	if header < 0 {
		h.noteTitles(s, body)
		return
	}
	h.noteTitles(s, header)
	if cells := h.rows[header]; cells[0] != "" && h.lines[header] > 0 && !heading.NamesEnds(cells) && !slices.ContainsFunc(cells[:min(len(cells), heading.MaxColumns)], heading.IsCost) {
		s.Notes.Add("Line %d was read as the header.", h.lines[header])
	}
	if body > header+1 {
		s.Notes.Add("Line %d was read as the header's units.", h.lines[body-1])
	}
}

// noteTitles tells the user about the first n rows, which are no part of the table.
func (h *firstRows) noteTitles(s *rows.Source, n int) {
	if n == 0 || strings.HasPrefix(h.rows[0][0], "sep=") && n == 1 {
		return
	}
	if edges, ok := h.countLine(0); ok && n == 1 {
		s.DeclaredEdges = edges
		s.Notes.Add("Line %d was read as the numbers of nodes and edges.", h.lines[0])
		return
	}
	s.Notes.Add("Left out %s above the table, starting with %s.", fault.Count(n, "line"), fault.Quote(strings.TrimSpace(strings.Join(h.rows[0], " "))))
}

// countLine is [CountLine] for a row. A first row of another width than the table's
// may go on with a budget, a source or a target, if its count of edges is right.
func (h *firstRows) countLine(i int) (edges int, ok bool) {
	cells := h.rows[i]
	if len(cells) == 1 {
		cells = strings.Fields(cells[0])
	}
	if len(cells) <= 2 || i > 0 || len(cells) == h.width {
		return CountLine(cells)
	}
	edges, ok = CountLine(cells[:2])
	below := len(h.rows) - 1
	fits := edges == below || len(h.rows) == rows.SampleRows && edges > below
	return edges, ok && fits && below > 1 && !slices.ContainsFunc(h.rows[1:], func(row []string) bool { return len(row) != h.width })
}

// CountLine reads a line of two integers: the numbers of nodes and of edges.
func CountLine(cells []string) (edges int, ok bool) {
	if len(cells) != 2 || !number.IsInteger(cells[0]) {
		return 0, false
	}
	edges, err := strconv.Atoi(cells[1])
	return edges, err == nil
}
