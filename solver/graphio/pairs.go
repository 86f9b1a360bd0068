package graphio

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio/internal/charset"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/delimited"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/osmpbf"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/trips"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/xlsx"
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/pairs"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/graphio/internal/unpack"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// A Pair is a row of a [PairTable]. Its ends need not be nodes.
type Pair struct {
	Source, Target string
	// Cells holds the rest of the row, one for each of [PairTable.Carried].
	Cells []string
	// Line counts from 1. In a spreadsheet it is the row.
	Line int
}

// A PairTable is a file that lists pairs of a graph's nodes, to find an envelope for each.
type PairTable struct {
	// Columns has a different name for each column.
	Columns []string
	// Source and Target are the columns of the two ends. They are a guess, and may be changed.
	Source, Target int
	// Notes are sentences on whatever else was guessed or left out. A scan may add to them.
	Notes []string

	graph *solver.Graph
	rows  *rows.Source
}

// OpenPairs recognises a table of pairs: a list or a matrix, in CSV and its relatives or in
// a workbook, or a TNTP trip table. The file may be compressed. The graph's names help to
// find the header and the ends.
func OpenPairs(ctx context.Context, f File, g *solver.Graph) (*PairTable, error) {
	t := &PairTable{graph: g}
	s, err := t.open(ctx, f.Data)
	if err != nil {
		return nil, cmp.Or(ctx.Err(), fault.InFile(f.Name, err))
	}
	s.File, t.rows, t.Source, t.Target, t.Notes = f.Name, s, s.Guess.From, s.Guess.To, slices.Clone(s.Notes)
	for i, name := range s.Columns {
		t.Columns = append(t.Columns, freshName(cmp.Or(name, "column "+strconv.Itoa(i+1)), t.Columns))
	}
	return t, nil
}

func (t *PairTable) open(ctx context.Context, data []byte) (*rows.Source, error) {
	budget := unpack.Budget(MaxInputBytes)
	data, err := budget.Unpack(ctx, data)
	if err != nil {
		return nil, err
	}
	if err := refuseUnsupported(data); err != nil {
		return nil, err
	}
	if osmpbf.Recognise(data) {
		return nil, pairs.ErrNoPairs
	}
	if xlsx.Recognise(data) {
		return t.openWorkbook(ctx, data, &budget)
	}
	text, note, err := charset.Decode(ctx, data)
	if err != nil {
		return nil, err
	}
	if text = unfenced(text); trips.Recognise(text) {
		return trips.Open(text), nil
	}
	if head := strings.TrimSpace(text); head != "" && strings.IndexByte("{[<", head[0]) >= 0 {
		return nil, pairs.ErrNoPairs
	}
	cells, err := delimited.Cells(ctx, text)
	if err != nil {
		return nil, err
	}
	s, _, err := pairs.Open(ctx, cells, t.isNode)
	if err == nil && note != "" {
		s.Notes.Add("%s", note)
	}
	return s, err
}

// openWorkbook takes the first sheet with a pair of nodes, or else the first with a table.
func (t *PairTable) openWorkbook(ctx context.Context, data []byte, budget *unpack.Budget) (*rows.Source, error) {
	sheets, names, err := xlsx.Cells(ctx, data, budget)
	if err != nil {
		return nil, err
	}
	var chosen *rows.Source
	for i, cells := range sheets {
		s, known, err := pairs.Open(ctx, cells, t.isNode)
		if errors.Is(err, pairs.ErrNoPairs) {
			continue
		} else if err != nil {
			return nil, err
		}
		if len(sheets) > 1 {
			s.Notes.Add("Read the sheet %s. To read another, save it alone.", fault.Quote(names[i]))
		}
		if known > 0 {
			return s, nil
		}
		chosen = cmp.Or(chosen, s)
	}
	if chosen == nil {
		return nil, pairs.ErrNoPairs
	}
	return chosen, nil
}

// nodeName reads "7.0" as "7", unless that is a node too. pandas writes a column of
// integers so if one is missing.
func (t *PairTable) nodeName(cell string) string {
	if whole, ok := rows.WholeName(cell); ok {
		if _, isNode := t.graph.Node(cell); !isNode {
			return whole
		}
	}
	return cell
}

func (t *PairTable) isNode(cell string) bool {
	_, ok := t.graph.Node(t.nodeName(cell))
	return ok
}

// Column finds a column by its name, or by its number counted from 1. Letter case, spaces
// and punctuation do not matter.
func (t *PairTable) Column(name string) (int, error) {
	for _, key := range []func(string) string{strings.TrimSpace, textscan.Fold} {
		wanted := key(NormalName(name))
		if i := slices.IndexFunc(t.Columns, func(c string) bool { return key(c) == wanted }); i >= 0 {
			return i, nil
		}
	}
	if number, err := strconv.Atoi(name); err == nil && number >= 1 && number <= len(t.Columns) {
		return number - 1, nil
	}
	var choices []string
	for i, c := range t.Columns[:min(len(t.Columns), heading.MaxColumns)] {
		choices = append(choices, fmt.Sprintf("%d %s", i+1, fault.Quote(c)))
	}
	return 0, fmt.Errorf("there is no column %s; choose from %s", fault.Quote(name), strings.Join(choices, ", "))
}

// Carried returns the names of the columns other than the two ends.
func (t *PairTable) Carried() []string { return t.withoutEnds(t.Columns) }

func (t *PairTable) withoutEnds(cells []string) (rest []string) {
	for column := range t.Columns {
		if column != t.Source && column != t.Target {
			rest = append(rest, rows.CellAt(cells, column))
		}
	}
	return rest
}

// Scan calls visit with each row in order, and stops at its first error. It stores no
// rows, and goes through the file again each time.
func (t *PairTable) Scan(ctx context.Context, visit func(Pair) error) error {
	var stopped error
	v := rows.NewVisitor(ctx, func(r *rows.Row) error {
		stopped = visit(Pair{t.nodeName(r.Cell(t.Source)), t.nodeName(r.Cell(t.Target)), t.withoutEnds(r.Cells), r.Line})
		return stopped
	})
	notes := slices.Clone(t.rows.Notes)
	v.Notes = &notes
	if err := t.rows.Scan(v); err != nil {
		return cmp.Or(stopped, ctx.Err(), fault.InFile(t.rows.File, err))
	}
	t.Notes = notes
	return nil
}
