// Package jsontable reads JSON that holds a table: by columns, as pandas writes it by
// default, as a list of rows or of records under any key, or as weights by their ends.
package jsontable

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/format/rowlist"
	"github.com/lerpath/lerpath/solver/graphio/internal/grid"
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/jsonscan"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/limit"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// A member is a list or an object in the document.
type member struct {
	key           string
	offset, items int
	// firstKey is the first key of an object.
	firstKey string
	// Its first item is a list, an object in a list, or a plain value.
	ofLists, ofRecords, flat bool
}

// An outline lists the members of the document's object, and of the objects in that.
type outline struct {
	text    string
	members []member
	// columns are the document's own members, if all hold plain values.
	columns []member
	twoWay  bool
}

// ErrNoEdges is the refusal of JSON that has none of the shapes of a graph.
var ErrNoEdges = errors.New(`this JSON holds no edges; give each a "source" and a "target", or each node its neighbours`)

// Open takes valid JSON, and returns [ErrNoEdges] if it holds no table.
func Open(ctx context.Context, text string) (*rows.Source, error) {
	o, s := &outline{text: text}, &jsonscan.Scanner{Text: text, Pace: &poll.Pacer{Ctx: ctx}}
	if s.Peek() != '{' {
		return openRecords(ctx, text, 0)
	}
	if err := s.Members(func(key string) error { return o.read(s, key, 0) }); err != nil {
		return nil, err
	}
	source, err := o.open(ctx)
	if err == nil && o.twoWay {
		scan := source.Scan
		source.Scan = func(v *rows.Visitor) error {
			return scan(v.Nested(func(r *rows.Row) error {
				r.TwoWay = true
				return v.Emit(r)
			}))
		}
	}
	return source, err
}

func (o *outline) open(ctx context.Context) (*rows.Source, error) {
	if lists := slices.DeleteFunc(slices.Clone(o.members), func(m member) bool { return !m.ofLists }); len(lists) > 0 {
		return o.openRows(ctx, lists)
	}
	if s, err := o.openColumns(ctx); s != nil || err != nil {
		return s, err
	}
	if lists := slices.DeleteFunc(o.members, func(m member) bool { return !m.ofRecords }); len(lists) > 0 {
		chosen := choose(lists)
		s, err := openRecords(ctx, o.text, chosen.offset)
		if err == nil {
			noteUnread(s, chosen, lists)
		}
		return s, err
	}
	return openPairs(ctx, o.text)
}

func (o *outline) read(s *jsonscan.Scanner, key string, depth int) error {
	const deepest = 2
	opener := s.Peek()
	if opener != '[' && opener != '{' || depth > deepest {
		value, err := s.Value()
		o.twoWay = o.twoWay || key == "directed" && strings.EqualFold(value, "false")
		return err
	}
	if opener == '[' && depth < deepest && opensThreeLists(*s) { // each item is a table
		return s.Items(func() error { return o.read(s, key, depth+1) })
	}
	m := member{key: key, offset: s.Offset}
	item := func(key string) error {
		next := s.Peek()
		if m.items++; m.items == 1 {
			m.firstKey, m.ofLists, m.flat = key, opener == '[' && (next == '[' || next == '('), !strings.ContainsRune("[({", rune(next))
			m.ofRecords = opener == '[' && next == '{'
		}
		if opener == '{' {
			return o.read(s, key, depth+1)
		}
		return s.Skip()
	}
	var err error
	if opener == '{' {
		err = s.Members(item)
	} else {
		err = s.Items(func() error { return item("") })
	}
	if len(o.members) < limit.Columns {
		if o.members = append(o.members, m); depth == 0 && m.flat {
			o.columns = append(o.columns, m)
		}
	}
	return err
}

func opensThreeLists(s jsonscan.Scanner) bool {
	for range 3 {
		if s.Peek() != '[' {
			return false
		}
		s.Offset++
	}
	return true
}

// choose returns the list that is called like edges, or else the longest.
func choose(lists []member) member {
	const edgeKeys textscan.Vocabulary = " edges links arcs data "
	if i := slices.IndexFunc(lists, func(m member) bool { return edgeKeys.Has(m.key) || heading.IsCost(m.key) }); i >= 0 {
		return lists[i]
	}
	return slices.MaxFunc(lists, func(a, b member) int { return cmp.Compare(a.items, b.items) })
}

func noteUnread(s *rows.Source, chosen member, lists []member) {
	switch i := slices.IndexFunc(lists, func(m member) bool { return m != chosen }); {
	case i >= 0 && lists[i].key == chosen.key:
		s.Notes.Add("Read only one of the tables under %s.", fault.Quote(chosen.key))
	case i >= 0:
		s.Notes.Add("Read the rows under %s, and not those under %s.", fault.Quote(chosen.key), fault.Quote(lists[i].key))
	}
}

// openRows reads one of the lists of rows.
func (o *outline) openRows(ctx context.Context, lists []member) (*rows.Source, error) {
	chosen := choose(lists)
	s, err := o.openList(ctx, chosen, o.find(func(m member) bool { return m.key == "columns" || m.key == "header" }))
	// A list of as many names as a matrix has rows names them.
	names := o.find(func(m member) bool { return m.items == chosen.items && m.key != "index" && o.startsWithText(m) })
	if err == nil && s.Matrix && names != nil {
		s, err = o.openList(ctx, chosen, names)
	}
	if err != nil {
		return nil, err
	}
	noteUnread(s, chosen, lists)
	return s, nil
}

// find returns the first list of plain values that fits, or nil.
func (o *outline) find(fits func(member) bool) *member {
	if i := slices.IndexFunc(o.members, func(m member) bool { return m.flat && o.text[m.offset] == '[' && fits(m) }); i >= 0 {
		return &o.members[i]
	}
	return nil
}

func (o *outline) startsWithText(m member) bool {
	s := jsonscan.Scanner{Text: o.text, Offset: m.offset + 1}
	return s.Peek() == '"' || s.Peek() == '\''
}

// openList reads a list of rows, under a header if that is not nil.
func (o *outline) openList(ctx context.Context, list member, header *member) (*rows.Source, error) {
	return grid.Open(ctx, grid.Grid{Format: rowlist.Format, Numbers: number.PlainStyle, Scan: func(v *rows.Visitor) error {
		s := &jsonscan.Scanner{Text: o.text, Pace: &v.Pacer}
		if header != nil {
			r := rows.NewTableRow()
			s.Offset = header.offset
			if err := rowlist.ReadRow(s, r); err != nil {
				return err
			}
			if err := v.Emit(r); err != nil {
				return err
			}
		}
		s.Offset = list.offset
		return rowlist.Scan(s, v)
	}})
}
