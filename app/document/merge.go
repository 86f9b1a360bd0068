package document

import (
	"errors"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
)

// ErrEditsDoNotFit is the error of [Document.Merge] when the new reading has other
// edges, so that the edits have nothing to apply to.
var ErrEditsDoNotFit = errors.New("the edits do not fit the new reading")

// A Merged is a document whose files were read again.
type Merged struct {
	Document
	// Edited says that there were edits to keep.
	Edited bool
	// SetAside counts the typed weights that belong to columns no longer chosen.
	SetAside int
	// Unweighed counts the added edges, which have no value in a newly chosen column.
	Unweighed int
}

// Merge returns the document as if its files had been read as in the reading, and then
// edited as they were. Base is those files as they were read before. A large
// document has no edits but its ends, and needs no base.
//
// It is a three-way merge: what the user left as it was in base follows the new reading, and
// the rest stays. A typed weight belongs to its column, so it is set aside while
// another column is chosen, and comes back with its own. A formula over that column
// takes it as the cell's value.
func (d Document) Merge(base Document, reading Reading) (Merged, error) {
	next := reading.Document
	if d.Err != nil {
		return Merged{}, errMendFirst
	}
	next.ID = d.ID
	switch {
	case d.Large && d.Import.Diverged:
		return Merged{}, ErrEditsDoNotFit
	case d.Large || withoutEnds(d.Text) == withoutEnds(base.Text) && len(d.Import.Typed) == 0:
		return Merged{Document: next.KeepEnds(d)}, nil
	case base.Import.Rows != d.Import.Rows || !sameEnds(base.Network.Graph, next.Network.Graph):
		return Merged{}, ErrEditsDoNotFit
	}
	m := merge{mine: d, base: base, next: next, rows: d.rowsIn(base)}
	m.noteTypedWeights()
	for which, choice := range next.Import.Settings.Weights {
		if choice.Index < 0 {
			m.table = reading.Opened.table
			m.formulas[which], _ = m.table.Formula(choice.Name) // it has just been read with
		}
	}
	merged, err := d.Apply(m.edges, m.weightNames, m.positions)
	if err != nil {
		return Merged{}, err
	}
	imported := *next.Import
	imported.Typed, imported.Diverged = m.setAside(), merged.Large
	merged.Import = &imported
	m.outcome.Document, m.outcome.Edited = merged, true
	return m.outcome, nil
}

func withoutEnds(text string) string {
	var rest strings.Builder
	for line := range strings.Lines(text) {
		if !strings.HasPrefix(line, "source:") && !strings.HasPrefix(line, "target:") {
			rest.WriteString(line)
		}
	}
	return rest.String()
}

// sameEnds reports whether two graphs' edges join the same names, one by one.
func sameEnds(g, h *solver.Graph) bool {
	return g.NumEdges() == h.NumEdges() && all(g.NumEdges(), func(i int) bool {
		e, f := named(g, i), named(h, i)
		return e.from == f.from && e.to == f.to
	})
}

// rowsIn returns each edge's position in base, or -1 for one that was added. A
// line that was deleted and typed again finds its row by its ends.
func (d Document) rowsIn(base Document) []int {
	rows := make([]int, d.Network.Graph.NumEdges())
	used := make([]bool, base.Import.Rows)
	for i := range rows {
		if rows[i] = d.EdgeID(i); rows[i] < len(used) {
			used[rows[i]] = true
		} else {
			rows[i] = -1
		}
	}
	var spare []int
	for row := range used {
		if !used[row] {
			spare = append(spare, row)
		}
	}
	matchRest(base.Network.Graph, d.Network.Graph, spare, rows)
	return rows
}

type merge struct {
	mine, base, next Document
	rows             []int
	// typed is as in an Import, but for every column, chosen or not.
	typed map[string]map[int]string
	// formulas are those of the new reading, if it has any, and table its cells.
	formulas [2]*network.Formula
	table    *network.Network
	outcome  Merged
}

func column(d Document, which int) string { return d.Import.Settings.Weights[which].Name }

func (m *merge) noteTypedWeights() {
	m.typed = map[string]map[int]string{}
	maps.Copy(m.typed, m.mine.Import.Typed)
	for which := range 2 {
		name := column(m.mine, which)
		if m.typed[name] == nil {
			m.typed[name] = map[int]string{}
		}
		for i, row := range m.rows {
			w := named(m.mine.Network.Graph, i).weights[which]
			if row < 0 || w != named(m.base.Network.Graph, row).weights[which] {
				m.typed[name][m.mine.EdgeID(i)] = w.String()
			}
		}
	}
}

// setAside returns the typed weights that the merged text does not hold.
func (m *merge) setAside() map[string]map[int]string {
	maps.DeleteFunc(m.typed, func(name string, weights map[int]string) bool {
		return len(weights) == 0 || name == column(m.next, 0) || name == column(m.next, 1)
	})
	for i, row := range m.rows {
		for which := range 2 {
			if _, ok := m.typed[column(m.mine, which)][m.mine.EdgeID(i)]; ok && row >= 0 && !m.inFormula(column(m.mine, which)) {
				m.outcome.SetAside++
			}
		}
	}
	return m.typed
}

// inFormula reports whether a formula of the new reading reads a column.
func (m *merge) inFormula(name string) bool {
	return slices.ContainsFunc(m.formulas[:], func(f *network.Formula) bool {
		return f != nil && slices.ContainsFunc(f.Columns(), func(i int) bool { return m.table.Columns()[i].Name == name })
	})
}

func (m *merge) edges(s *script) error {
	for i := range s.lines {
		l := &s.lines[i]
		if l.Kind != graphio.Edge {
			continue
		}
		before := l.String()
		m.weigh(l)
		if row := m.rows[l.origin]; row >= 0 && l.TwoWay == m.base.Network.Graph.Edge(row).TwoWay {
			l.TwoWay = m.next.Network.Graph.Edge(row).TwoWay
		} else if m.next.Import.Settings.TwoWay && !m.mine.Import.Settings.TwoWay {
			l.TwoWay = true
		}
		if row := m.rows[l.origin]; row >= 0 && l.Label == m.base.Network.Label(row) {
			l.Label = m.next.Network.Label(row)
		}
		if l.String() != before {
			l.reprint()
		}
	}
	return nil
}

func (m *merge) weigh(l *line) {
	now, unweighed := named(m.mine.Network.Graph, l.origin).weights, false
	for which := range 2 {
		switch weight, ok := m.newWeight(l.origin, which); {
		case !ok:
			unweighed = true
		case weight != now[which].String(): // else it keeps its spelling
			l.Words[2+which] = weight
		}
	}
	if unweighed {
		m.outcome.Unweighed++
	}
}

// newWeight returns an edge's weight under the new reading, if it has one.
func (m *merge) newWeight(edge, which int) (string, bool) {
	row, id := m.rows[edge], m.mine.EdgeID(edge)
	if weight, typed := m.typed[column(m.next, which)][id]; typed {
		return weight, true
	}
	if formula := m.formulas[which]; formula != nil {
		if cells, edited := m.editedCells(formula, row, id); edited {
			weight, err := formula.At(cells)
			return weight.String(), err == nil
		}
	}
	if row < 0 {
		return "", false
	}
	return named(m.next.Network.Graph, row).weights[which].String(), true
}

// editedCells returns an edge's row with what the user typed, if a formula reads any of that.
func (m *merge) editedCells(formula *network.Formula, row, id int) (cells []string, edited bool) {
	columns := m.table.Columns()
	if cells = make([]string, len(columns)); row >= 0 {
		cells = m.table.Cells(row)
	}
	for _, i := range formula.Columns() {
		typed, ok := m.typed[columns[i].Name][id]
		if !ok {
			continue
		}
		if cells[i], edited = typed, true; strings.Contains(typed, ".") { // a fraction fits any decimal mark
			weight, _ := solver.ParseWeight(typed)
			cells[i] = weight.Rat().RatString()
		}
	}
	return cells, edited
}

func (m *merge) weightNames(s *script) error {
	names := m.mine.Network.Weights
	for which, name := range m.next.Network.Weights {
		if name != m.base.Network.Weights[which] {
			names[which] = name
		}
	}
	if names != m.mine.Network.Weights {
		s.declare(graphio.Weights, func(*line) bool { return true }, names[:]...)
	}
	return nil
}

// positions puts nodes where a newly added file of coordinates says. Those of the
// user's own making lose their places, which are in other units.
func (m *merge) positions(s *script) error {
	next := m.next.Network
	if next.Positions == nil || len(m.next.Import.Files) == len(m.base.Import.Files) {
		return nil
	}
	if err := ForgetPositions()(s); err != nil {
		return err
	}
	if next.Geographic {
		s.add(graphio.Statement{Kind: graphio.Coordinates, Words: []string{"degrees"}})
	}
	g := m.mine.Network.Graph
	for node, original := range m.originalNames() {
		if at, ok := next.Graph.Node(original); ok && !math.IsNaN(next.Positions[at].X) {
			s.append(graphio.Statement{Kind: graphio.Node, Words: positionWords(g.Name(node), next.Positions[at])})
		}
	}
	return nil
}

// originalNames returns what each node was called in the files. A renamed node is
// known by an edge that joins it.
func (m *merge) originalNames() []string {
	g, base := m.mine.Network.Graph, m.base.Network.Graph
	names := make([]string, g.NumNodes())
	for node := range names {
		names[node] = g.Name(node)
	}
	for i, row := range m.rows {
		if row < 0 {
			continue
		}
		from, to := g.Ends(i)
		was := named(base, row)
		if names[from] == was.to || names[to] == was.from { // it was reversed
			from, to = to, from
		}
		for node, name := range map[int]string{from: was.from, to: was.to} {
			if _, known := base.Node(names[node]); !known {
				names[node] = name
			}
		}
	}
	return names
}
