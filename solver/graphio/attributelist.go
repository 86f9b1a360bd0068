package graphio

import (
	"context"
	"errors"
	"strings"
)

// isAttributeList recognises what NetworkX's write_edgelist writes by default:
//
//	a b {'minutes': 56, 'price': 51}
func isAttributeList(head string) bool {
	lines := lineReader{text: head}
	for line, ok := lines.next(); ok; line, ok = lines.next() {
		if line = strings.TrimSpace(line); line != "" && line[0] != '#' {
			ends, dictionary, _ := strings.Cut(line, "{")
			return strings.HasSuffix(line, "}") && strings.ContainsAny(dictionary[:min(1, len(dictionary))], `'"}`) && !strings.Contains(ends, " #")
		}
	}
	return false
}

func openAttributeList(ctx context.Context, text string) (*sheet, error) {
	columns := newAttributes()
	return columns.open(ctx, "NetworkX edge list", func(v *visitor) error { return scanAttributeList(text, columns, v) })
}

var errUnclearEnds = errors.New(`this is not two names and a dictionary; if names have spaces, write the file with delimiter="\t"`)

func scanAttributeList(text string, columns *attributes, v *visitor) error {
	var (
		lines = lineReader{text: text}
		start int
		r     = edgeRow(text, &start)
		l     = literalReader{pace: &pacer{ctx: v.ctx}}
	)
	unclear := func() *Error { return &Error{Line: lines.number, Err: errUnclearEnds} }
	attribute := func(key string) error {
		value, err := l.value()
		if err != nil {
			return err
		}
		return columns.set(r, key, value)
	}
	for line, ok := lines.next(); ok; line, ok = lines.next() {
		if err := v.at(lines.offset, len(text)); err != nil {
			return err
		}
		ends, _, found := strings.Cut(line, "{")
		if trimmed := strings.TrimSpace(line); trimmed == "" || trimmed[0] == '#' {
			continue
		}
		from, to, isClear := splitEnds(ends)
		start, r.fault = lines.end-len(line), nil
		if r.reset(from, to); !isClear {
			r.fault = unclear
		}
		if l.text, l.offset = text[:lines.end], start+len(ends); found {
			if err := l.members(attribute); err != nil {
				return err
			}
		}
		if err := v.emit(r); err != nil {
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
