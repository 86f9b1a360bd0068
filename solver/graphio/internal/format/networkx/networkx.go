// Package networkx reads NetworkX's edge list, which has a Python dictionary on each
// line.
package networkx

import (
	"context"
	"errors"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/attrs"
	"github.com/lerpath/lerpath/solver/graphio/internal/jsonscan"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// Recognise recognises what NetworkX's write_edgelist writes by default:
//
//	a b {'minutes': 56, 'price': 51}
func Recognise(head string) bool {
	lines := textscan.Lines{Text: head}
	for line, ok := lines.Next(); ok; line, ok = lines.Next() {
		if line = strings.TrimSpace(line); line != "" && line[0] != '#' {
			ends, dictionary, _ := strings.Cut(line, "{")
			return strings.HasSuffix(line, "}") && strings.ContainsAny(dictionary[:min(1, len(dictionary))], `'"}`) && !strings.Contains(ends, " #")
		}
	}
	return false
}

// Open offers each key of the dictionaries as a column.
func Open(ctx context.Context, text string) (*rows.Source, error) {
	columns := attrs.NewColumns()
	return columns.Open(ctx, "NetworkX edge list", func(v *rows.Visitor) error { return scan(text, columns, v) })
}

var errUnclearEnds = errors.New(`this is not two names and a dictionary; if names have spaces, write the file with delimiter="\t"`)

func scan(text string, columns *attrs.Columns, v *rows.Visitor) error {
	var (
		lines = textscan.Lines{Text: text}
		start int
		r     = rows.NewEdgeRow(text, &start)
		l     = jsonscan.Scanner{Pace: &poll.Pacer{Ctx: v.Ctx}}
	)
	unclear := func() *fault.Error { return &fault.Error{Line: lines.Number, Err: errUnclearEnds} }
	attribute := func(key string) error {
		value, err := l.Value()
		if err != nil {
			return err
		}
		return columns.Set(r, key, value)
	}
	for line, ok := lines.Next(); ok; line, ok = lines.Next() {
		if err := v.At(lines.Offset, len(text)); err != nil {
			return err
		}
		ends, _, found := strings.Cut(line, "{")
		if trimmed := strings.TrimSpace(line); trimmed == "" || trimmed[0] == '#' {
			continue
		}
		from, to, isClear := splitEnds(ends)
		start, r.Fault = lines.End-len(line), nil
		if r.Reset(from, to); !isClear {
			r.Fault = unclear
		}
		if l.Text, l.Offset = text[:lines.End], start+len(ends); found {
			if err := l.Members(attribute); err != nil {
				return err
			}
		}
		if err := v.Emit(r); err != nil {
			return err
		}
	}
	return nil
}

// splitEnds splits two names at the delimiter that also follows the second.
// Names may be tuples, as in a grid graph: (0, 1) (0, 2).
func splitEnds(ends string) (from, to string, ok bool) {
	ends = strings.TrimRight(ends, " ")
	delimiter := " "
	if last := ends[max(0, len(ends)-1):]; strings.ContainsAny(last, "\t,;|") {
		delimiter, ends = last, ends[:len(ends)-1]
	}
	if i := strings.Index(ends, ")"+delimiter+"("); i >= 0 && ends[0] == '(' {
		return ends[:i+1], ends[i+2:], true
	}
	from, to, ok = strings.Cut(strings.TrimLeft(ends, " "), delimiter)
	from, to = strings.TrimSpace(from), strings.TrimSpace(to)
	return from, to, ok && !strings.Contains(to, delimiter)
}
