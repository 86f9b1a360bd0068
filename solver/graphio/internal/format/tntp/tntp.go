// Package tntp reads the networks of the Transportation Networks collection.
package tntp

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/guess"
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/number"
)

// standardColumns are the standard columns, for files that do not name theirs.
var standardColumns = []string{"init_node", "term_node", "capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "link_type"}

// Recognise accepts a text that starts with TNTP's metadata or a comment above it.
func Recognise(head string) bool {
	return (head[0] == '<' || head[0] == '~') && !strings.HasPrefix(head, "<?") &&
		(strings.Contains(head, "<END OF METADATA>") || strings.Contains(head, "<NUMBER OF "))
}

// A document is a network file of the Transportation Networks collection. Its node
// file is an ordinary table.
type document struct {
	text    string
	columns []string
	// firstThru is the least node number that is not a zone.
	firstThru int
	// headerLine is the line that names the columns, if that is no comment.
	headerLine int
}

// Open reads the metadata and the names of the columns.
func Open(ctx context.Context, text string) (*rows.Source, error) {
	t := &document{text: text, columns: standardColumns}
	s := &rows.Source{Format: "TNTP", Scan: t.scan, Guess: rows.Choice{From: 0, To: 1}}
	err := rows.DryScan(ctx, func(v *rows.Visitor) error {
		return rows.ScanFields(text, v, func(r *rows.Row, line string) (bool, error) {
			if first := r.Cells[0]; first == "Origin" {
				return false, errors.New("this is a TNTP table of trips; open the network, whose name ends in _net.tntp")
			} else if first[0] != '<' && first[0] != '~' {
				if number.IsDigit(rune(first[0])) || !heading.NamesEnds(r.Cells[:min(2, len(r.Cells))]) {
					return true, nil
				}
				t.headerLine, line = r.Line, "~"+line // some flow files leave out the mark of a comment
			}
			return false, t.readHeadLine(s, strings.TrimSpace(line))
		})
	}, func(*rows.Row) error { return rows.ErrStop })
	if err != nil {
		return nil, err
	}
	if t.firstThru > 1 {
		s.Notes.Add("Nodes below %d are zones: a path may start or end at one, but not cross it.", t.firstThru)
	}
	s.Columns = t.columns
	if err := s.TakeSample(ctx); err != nil {
		return nil, err
	}
	// The order of the columns is fixed, whatever a file calls them.
	if length, time := slices.Index(standardColumns, "length"), slices.Index(standardColumns, "free_flow_time"); time < len(s.Columns) {
		s.Guess.W0, s.Guess.W1 = length, time
	} else {
		guess.Weights(s)
	}
	return s, nil
}

// readHeadLine reads a line of metadata, or a comment that may name the columns.
func (t *document) readHeadLine(s *rows.Source, line string) error {
	if comment, ok := strings.CutPrefix(line, "~"); ok {
		comment = strings.Trim(comment, " \t;")
		names := rows.AppendFields(nil, comment)
		if tabbed := slices.DeleteFunc(splitTabs(nil, comment), func(name string) bool { return name == "" }); len(tabbed) > 2 {
			names = tabbed
		} else if slices.Contains(names, "node") { // "Init node Term node" cannot be split at spaces
			return nil
		}
		if len(names) > 2 && heading.NamesEnds(names[:2]) {
			t.columns = names
		}
		return nil
	}
	tag, value, _ := strings.Cut(line, ">")
	n, err := strconv.Atoi(strings.TrimSpace(value))
	switch strings.ToUpper(tag) {
	case "<NUMBER OF LINKS":
		s.DeclaredEdges = max(0, n)
	case "<FIRST THRU NODE":
		if t.firstThru = n; err != nil {
			return fmt.Errorf("the first thru node must be a whole number, not %s", fault.Quote(strings.TrimSpace(value)))
		}
	}
	return nil
}

func splitTabs(cells []string, line string) []string {
	for cell := range strings.SplitSeq(line, "\t") {
		if cells = append(cells, strings.TrimSpace(cell)); len(cells) == heading.MaxColumns {
			break
		}
	}
	return cells
}

func (t *document) scan(v *rows.Visitor) error {
	return rows.ScanFields(t.text, v, func(r *rows.Row, line string) (bool, error) {
		if first := r.Cells[0][0]; first == '<' || first == '~' || r.Line == t.headerLine {
			return false, nil
		}
		last := len(r.Cells) - 1
		if r.Cells[last] = strings.TrimSuffix(r.Cells[last], ";"); !r.Trim() {
			return false, nil
		}
		// In a short row only the tabs tell which cell is the empty one.
		if line = strings.Trim(line, " \t;"); len(r.Cells) < len(t.columns) && strings.Count(line, "\t") == len(t.columns)-1 {
			r.Cells = splitTabs(r.Cells[:0], line)
		}
		if v.Builder != nil && t.firstThru > 1 {
			t.markZones(v.Builder, r)
		}
		return true, nil
	})
}

func (t *document) markZones(b *rows.Builder, r *rows.Row) {
	for _, name := range r.Cells[:min(2, len(r.Cells))] {
		if n, err := strconv.Atoi(name); err == nil {
			if node := b.Node(name); n < t.firstThru {
				b.Zone(node)
			}
		}
	}
}
