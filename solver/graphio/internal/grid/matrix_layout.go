package grid

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/number"
)

// A matrixLayout says where a matrix is in its grid, and where its names are.
type matrixLayout struct {
	// top is the index of its first row, and body that of its first row of entries.
	top, body int
	// labels counts the columns before the entries.
	labels int
	// names are the nodes of the columns. Unless byLabel is set, they are those of the
	// rows too, and a name that is empty comes from the row.
	names []string
	// byLabel says that each row names its node, in column nameColumn.
	byLabel    bool
	nameColumn int
	// staircase says that the names stand on the diagonal, as in a road atlas.
	staircase bool
}

// mostLabels is how many columns may stand before a matrix's entries.
const mostLabels = 4

// findMatrix looks for a row of names that the rows below repeat in their first
// cells, or else for a diagonal of zeros, blanks or names.
func findMatrix(h *firstRows) *matrixLayout {
	tops := h.matrixTops()
	for _, top := range tops {
		if m := matchLabels(h.rows[top], h.rows[top+1:]); m != nil {
			m.top, m.body = top, top+1
			return m
		}
	}
	for _, top := range tops {
		for labels := range 3 { // with more, the diagonal would be too weak a sign
			for body := top; body <= top+1; body++ {
				if m := h.matchDiagonal(matrixLayout{top: top, body: body, labels: labels}); m != nil {
					return m
				}
			}
		}
	}
	return nil
}

// matrixTops lists the rows at which a matrix may start: the tip of a triangle, the
// first row of two cells, and those below titles or the upper of two headers.
func (h *firstRows) matrixTops() []int {
	const deepest = 10
	first := slices.IndexFunc(h.rows, func(cells []string) bool { return len(cells) > 1 })
	tops := []int{first}
	if first > 0 && len(h.rows[first]) == 2 {
		tops = []int{first - 1, first}
	}
	for i := first; i+1 < min(len(h.rows), deepest); i++ {
		cells := h.rows[i]
		isTitle, isUpperHeader := 2*rows.Filled(cells) <= len(h.rows[i+1]) && !hasNumber(cells), rows.Filled(cells[:min(2, len(cells))]) == 0
		if !isTitle && !isUpperHeader {
			break
		}
		tops = append(tops, i+1)
	}
	return tops
}

// matchLabels finds the columns' names among the rows' labels. The header's corner
// cell may hold anything, or be left out, as R does.
func matchLabels(header []string, below [][]string) *matrixLayout {
	if len(below) < 2 || header[0] != "" && heading.NamesEnds(header) && (len(header) < 3 || header[1] != below[0][0] && header[1] != "" && header[2] != below[0][0]) {
		return nil
	}
	if len(below[0]) == len(header)+1 && below[0][0] == header[0] {
		header = append([]string{""}, header...)
	}
	for labels := 1; labels <= mostLabels && labels+1 < len(header); labels++ {
		for column := range labels {
			m := &matrixLayout{labels: labels, nameColumn: column, byLabel: true, names: slices.Clone(header[labels:])}
			isCorner := !number.Valid(header[labels-1]) || labels == 1 && namesUnderNumber(header, below)
			if isCorner && m.labelsFit(header, below) && m.matchNames(header[0], below) {
				return m
			}
		}
	}
	return nil
}

// labelsFit reports whether the entries start right after the columns that describe
// the rows' nodes, such as an address or a postcode.
func (m *matrixLayout) labelsFit(header []string, below [][]string) bool {
	describes := func(column int) bool {
		if slices.ContainsFunc(below, func(cells []string) bool { return strings.EqualFold(m.label(cells), header[column]) }) {
			return false
		}
		p := rows.ProfileOf(below, column)
		return 2*p.Filled > p.Rows && (!p.Numeric() && !mostlyEntries(slices.Collect(maps.Keys(p.Values))) || heading.RoleOf(header[column]) == heading.Label)
	}
	for column := m.nameColumn + 1; column < m.labels; column++ {
		if !describes(column) {
			return false
		}
	}
	return (m.labels == 1 || len(m.names) > 2) && m.names[0] != "" && !describes(m.labels)
}

// matchNames reports whether the rows are labelled with the columns' names. A pivot
// table has some of them, and in any order.
func (m *matrixLayout) matchNames(corner string, below [][]string) bool {
	fold := func(name string) string { return strings.ToLower(strings.Join(strings.Fields(name), "")) }
	labelled, spellings := map[string]bool{}, map[string]string{}
	wordy := 0 // rows; one with a slip in it must not turn a matrix into a list
	for _, cells := range below {
		if !mostlyEntries(m.entries(cells)) {
			wordy++
		}
		if len(cells) > len(m.names)+m.labels || 2*wordy >= len(below) {
			return false
		}
		label := m.label(cells)
		labelled[label], spellings[fold(label)] = true, label
	}
	shared, inOrder := 0, true
	for i, name := range m.names {
		name, _ = rows.WholeName(name)
		if spelling, ok := spellings[fold(name)]; ok && !labelled[name] {
			name = spelling
		}
		if m.names[i] = name; labelled[name] && name != "" {
			shared++
		}
		inOrder = inOrder && (i >= len(below) || m.label(below[i]) == name)
	}
	if !inOrder && m.differsInSpelling(below, labelled) {
		return false // so the diagonal will decide
	}
	// The first row of a list of edges has numbers too, which may be nodes by chance.
	mayBeEdges := corner != "" && hasNumber(m.names) || len(labelled) < len(below)
	return shared >= 2 && 2*shared >= min(len(m.names), len(below)) && (inOrder || !mayBeEdges)
}

// differsInSpelling recognises a square matrix with zeros on its diagonal, some of
// whose columns are not spelt like their rows.
func (m *matrixLayout) differsInSpelling(below [][]string, labelled map[string]bool) bool {
	for i, cells := range below {
		if name := rows.CellAt(m.names, i); !isZero(rows.CellAt(m.entries(cells), i)) || labelled[name] && name != m.label(cells) {
			return false
		}
	}
	return len(below) == len(m.names) && len(below) > 2 && m.labels < 3
}

func (m *matrixLayout) label(cells []string) string {
	name, _ := rows.WholeName(rows.CellAt(cells, m.nameColumn))
	return name
}

func (m *matrixLayout) entries(cells []string) []string { return cells[min(len(cells), m.labels):] }

// namesUnderNumber tells names around a corner like 0 from the first row and column
// of a symmetric matrix. Names rise, and count the nodes or outgrow every entry.
func namesUnderNumber(header []string, below [][]string) bool {
	if len(header) < 4 || len(below) >= len(header) || !areRisingIntegers(header[1:]) {
		return false
	}
	first, _ := strconv.Atoi(header[1])
	last, _ := strconv.Atoi(header[len(header)-1])
	largest, line := 0.0, true // line says that the entries are distances between the names
	for i, cells := range below {
		if !isEmptyEntry(rows.CellAt(cells, i+1)) {
			return false
		}
		for j, cell := range cells[1:] {
			x, _ := number.ParseFinite(cell)
			largest, line = max(largest, x), line && x == float64(max(i-j, j-i))
		}
	}
	return !isEmptyEntry(header[0]) || first <= 1 && last-first == len(header)-2 && !line || float64(last-first) > 2*largest
}

func areRisingIntegers(cells []string) bool {
	previous := -1
	for _, cell := range cells {
		n, err := strconv.Atoi(cell)
		if err != nil || n <= previous {
			return false
		}
		previous = n
	}
	return true
}

// matchDiagonal completes a layout whose rows and columns are in the same order, or
// returns nil.
func (h *firstRows) matchDiagonal(m matrixLayout) *matrixLayout {
	body, headed := h.rows[m.body:], m.body > m.top
	size, zeros, names, ok := m.measureDiagonal(body)
	// Rows shorter than the matrix end in blanks, but a long list of edges is no matrix.
	if !ok || size < 2 || h.width < size/2 {
		return nil
	}
	if m.staircase = names > 0; m.staircase && (names < len(body) || size < 3 || m.labels > 0 || headed) {
		return nil
	}
	m.names = make([]string, size)
	header := m.entries(h.rows[m.top])
	numbered := headed && mostlyEntries(header)
	switch {
	case headed && (len(header) != size || heading.NamesEnds(h.rows[m.top])):
		return nil
	case (m.labels > 0 || numbered) && (size < 3 || zeros < len(body)): // less could be edges by chance
		return nil
	case m.labels == 0 && headed:
		m.names = slices.Clone(header)
	case m.labels == 0 && !m.staircase:
		for i := range m.names {
			m.names[i] = strconv.Itoa(i + 1)
		}
	}
	return &m
}

// measureDiagonal returns the size of the matrix, and counts the zeros and the names
// on its diagonal. It fails if the diagonal has a weight, or a row has mostly words.
func (m *matrixLayout) measureDiagonal(body [][]string) (size, zeros, names int, ok bool) {
	size = len(body)
	// Some matrices have 1, or 9999, all along the diagonal.
	const fewestAlike = 5
	alike := size >= fewestAlike
	for i, cells := range body {
		alike = alike && rows.CellAt(m.entries(cells), i) == rows.CellAt(m.entries(body[0]), 0)
	}
	for i, cells := range body {
		cells = m.entries(cells)
		size = max(size, len(cells))
		switch diagonal := rows.CellAt(cells, i); {
		case isZero(diagonal), diagonal != "" && isAbsent(diagonal), alike && number.Valid(diagonal):
			zeros++
		case isEntry(diagonal) && diagonal != "":
			return 0, 0, 0, false
		case diagonal != "":
			names++
			cells = slices.Delete(slices.Clone(cells), i, i+1)
		}
		if !mostlyEntries(cells) {
			return 0, 0, 0, false
		}
	}
	return size, zeros, names, len(body) > 0
}
