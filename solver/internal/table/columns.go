package table

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/formula"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// A Column is a column of a table, or an attribute of a graph's edges.
type Column struct {
	Name string
	// Numeric says that its first rows hold mostly numbers.
	Numeric bool
}

// Columns are a table's columns, and then hops.
type Columns []Column

// HopsName is the name of the column that is 1 for each edge.
const HopsName = "hops"

// NewColumns names the columns that have no heading, and adds hops.
func NewColumns(headings []string, numeric func(column int) bool) (columns Columns) {
	hops := HopsName
	for i, name := range headings {
		if textscan.Fold(name) == HopsName {
			hops = HopsName + " (1 an edge)"
		}
		columns = append(columns, Column{cmp.Or(strings.Clone(name), "column "+strconv.Itoa(i+1)), numeric(i)})
	}
	return append(columns, Column{hops, true})
}

var errNoColumn = errors.New("no such column")

// Find finds a column by its name, or by its number counted from 1. Letter case, spaces
// and punctuation do not matter, nor does a unit in brackets.
func (columns Columns) Find(name string) (int, error) {
	name = textscan.NormalName(strings.TrimSpace(name))
	for _, key := range []func(string) string{strings.TrimSpace, textscan.Fold, textscan.FoldWithoutUnit} {
		wanted := key(name)
		matches := func(c Column) bool { return wanted != "" && key(c.Name) == wanted }
		i := slices.IndexFunc(columns, matches)
		if i >= 0 && slices.ContainsFunc(columns[i+1:], matches) {
			return 0, fmt.Errorf("more than one column is called %s; choose by number from %s", fault.Quote(name), columns.list())
		}
		if i >= 0 {
			return i, nil
		}
	}
	if n, err := strconv.Atoi(name); err == nil && n >= 1 && n < len(columns) {
		return n - 1, nil
	}
	advice := "choose from " + columns.list()
	if near, ok := columns.nearest(name); ok {
		advice = "did you mean " + formula.Quote(near) + "?"
	}
	return 0, fault.Reword(fmt.Sprintf("there is no column %s; %s", fault.Quote(name), advice), errNoColumn)
}

// Reference returns a text by which Find finds a column, if there is one.
func (columns Columns) Reference(column int) string {
	for _, text := range []string{columns[column].Name, strconv.Itoa(column + 1)} {
		if found, err := columns.Find(text); err == nil && found == column {
			return text
		}
	}
	return ""
}

func (columns Columns) list() string {
	const most = 40
	hops := len(columns) - 1
	var names []string
	for i, c := range columns[:min(hops, most)] {
		names = append(names, fmt.Sprintf("%d %s", i+1, fault.Quote(c.Name)))
	}
	return strings.Join(names, ", ") + " or " + columns[hops].Name
}

// nearest finds the column whose name has the given one as a part, or is a slip or two away.
func (columns Columns) nearest(name string) (nearest string, ok bool) {
	typed := []rune(textscan.Fold(name))
	if len(typed) < 3 {
		return "", false
	}
	best := len(typed)/3 + 1
	for _, c := range columns {
		folded := textscan.FoldWithoutUnit(c.Name)
		distance := editDistance(typed, []rune(folded))
		if strings.Contains(folded, string(typed)) {
			distance = min(distance, len(typed)/3)
		}
		if distance < best {
			nearest, ok, best = c.Name, true, distance
		}
	}
	return nearest, ok
}

// editDistance counts the insertions, deletions, changes and swaps of neighbours that
// turn a into b.
func editDistance(a, b []rune) int {
	var before, last, row []int
	for i := range len(a) + 1 {
		before, last, row = last, row, before[:0]
		row = append(row, i)
		for j := 1; j <= len(b); j++ {
			d := row[j-1] + 1
			if i > 0 {
				d = min(d, last[j]+1, last[j-1]+1)
			}
			if i > 0 && a[i-1] == b[j-1] {
				d = min(d, last[j-1])
			}
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				d = min(d, before[j-2]+1)
			}
			row = append(row, d)
		}
	}
	return row[len(b)]
}
