package nodelink

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/attrs"
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/poll"
)

// A list is a JSON list of nodes or of edges, or an object that holds them by key.
type list struct {
	key           string
	offset, items int
	// from and to are the keys of an edge's ends. They are empty in a list of nodes.
	from, to string
	// signature joins the keys of its first edge.
	signature string
	// mixed says that it may hold nodes too, as Cytoscape's flat list does.
	mixed bool
	// numberedEnds says that its first edge starts at a bare integer.
	numberedEnds bool
}

func (l list) isNamedForEdges() bool { return l.key == "links" || l.key == "edges" }

// An outline is where a document's nodes and edges are, and what it says about all of
// them, which may follow them.
type outline struct {
	nodes, edges       []list
	twoWay, geographic bool
}

// An outliner goes through a whole document once, and so checks its syntax.
type outliner struct {
	walk
	outline
	// endless is the signature of the last object that was no edge.
	endless string
}

func readOutline(ctx context.Context, text string) (outline, error) {
	o := &outliner{walk: newWalk(text, &poll.Pacer{Ctx: ctx})}
	if l, ok := o.findJSONLines(); ok {
		return outline{edges: []list{l}}, nil
	}
	err := o.value("")
	if err == nil && o.Peek() != 0 {
		err = o.Expected("the end of the file")
	}
	return o.outline, err
}

// findJSONLines recognises a text of one edge a line, by an object after the first.
func (o *outliner) findJSONLines() (list, bool) {
	const longestEdge = 4096
	probe, l := *o, list{offset: wholeText}
	probe.Text, probe.Pace = o.Text[:min(len(o.Text), longestEdge)], &poll.Pacer{Ctx: context.Background()}
	if probe.Peek() != '{' {
		return l, false
	}
	_, err := probe.examine(&l)
	return l, err == nil && l.from != "" && probe.Peek() == '{'
}

func (o *outliner) value(key string) error {
	next := o.Peek()
	l := list{key: key, offset: o.Offset}
	switch {
	case next != '[' && next != '{':
		value, err := o.Value()
		o.twoWay = o.twoWay || key == "directed" && strings.EqualFold(value, "false") || key == "type" && value == "undirected"
		o.geographic = o.geographic || key == "crs" && attrs.IsDegrees(value)
		return err
	case key == "nodes" && (next == '[' || o.holdsObjects()):
		o.nodes = append(o.nodes, l)
		_, err := o.Value()
		return err
	case next == '{' && !o.holdsEdges(l):
		return o.Members(o.value)
	}
	err := o.each(func(string) error { return o.item(&l) })
	if l.from != "" {
		o.edges = append(o.edges, l)
	}
	return err
}

// firstMember returns a copy of the outliner that is at the first value of an object.
func (o *outliner) firstMember() (probe outliner, key string) {
	probe = *o
	// The visitor ends the walk, and the outliner itself will meet any fault.
	_ = probe.Members(func(first string) error {
		key = first
		return rows.ErrStop
	})
	return probe, key
}

func (o *outliner) holdsObjects() bool {
	probe, _ := o.firstMember()
	return probe.Peek() == '{'
}

// holdsEdges reports whether an object holds edges by their ids or row numbers.
func (o *outliner) holdsEdges(l list) bool {
	probe, key := o.firstMember()
	if !l.isNamedForEdges() && !number.IsInteger(key) || probe.Peek() != '{' {
		return false
	}
	_, err := probe.examine(&l)
	return err == nil && l.from != ""
}

// item passes an item of a list. Until one is an edge, it looks inside each for lists.
func (o *outliner) item(l *list) error {
	if l.items++; l.from != "" || o.Peek() != '{' {
		return o.Skip()
	}
	start := o.Offset
	nested, err := o.examine(l)
	if err != nil || l.from != "" || !nested {
		return err
	}
	o.Offset = start
	return o.Members(o.value)
}

// examine reads an object, and tells the list its ends if it is an edge. It reports
// whether the object has lists or objects inside.
func (o *outliner) examine(l *list) (nested bool, err error) {
	var keys []string
	var numbered uint64 // a bit for each key
	l.mixed = l.mixed || strings.Contains(o.Text[o.Offset:min(len(o.Text), o.Offset+200)], `"data"`)
	err = o.fields(func(key, value string, opener byte) error {
		if nested = nested || opener == '[' || opener == '{'; len(keys) < heading.MaxColumns {
			if opener != '"' && number.IsInteger(value) {
				numbered |= 1 << len(keys)
			}
			keys = append(keys, key)
		}
		return nil
	})
	signature := strings.Join(keys, "\x00")
	if signature == o.endless {
		return nested, err
	}
	from, to := findEnds(keys)
	if from < 0 {
		o.endless = signature
		return nested, err
	}
	l.from, l.to, l.signature, l.numberedEnds = keys[from], keys[to], signature, numbered&(1<<from) != 0
	return nested, err
}

// findEnds prefers "source" and "target" to their synonyms, which may be mere attributes.
func findEnds(keys []string) (from, to int) {
	for _, usual := range [][2]string{{"source", "target"}, {"from", "to"}} {
		if from, to = slices.Index(keys, usual[0]), slices.Index(keys, usual[1]); min(from, to) >= 0 {
			return from, to
		}
	}
	pairs := slices.DeleteFunc(heading.EndPairs(keys), func(p heading.EndPair) bool { return p.Trait })
	if len(pairs) == 0 {
		return -1, -1
	}
	best := pairs[max(0, slices.IndexFunc(pairs, func(p heading.EndPair) bool { return p.Plain && p.Alike }))]
	return best.From, best.To
}

// chooseEdges keeps the lists called links or edges. Failing those it keeps the longest,
// and all whose edges have the same keys.
func (o *outline) chooseEdges(notes *rows.Notes) {
	longest := slices.MaxFunc(o.edges, func(a, b list) int { return cmp.Compare(a.items, b.items) })
	named, other := slices.ContainsFunc(o.edges, list.isNamedForEdges), ""
	o.edges = slices.DeleteFunc(o.edges, func(l list) bool {
		unread := named && !l.isNamedForEdges() || !named && l.signature != longest.signature
		if unread {
			other = cmp.Or(other, fault.Quote(l.key))
		}
		return unread
	})
	if len(o.edges) > 1 {
		notes.Add("Read the edges of %d lists, starting with %s.", len(o.edges), fault.Quote(o.edges[0].key))
	}
	if other != "" {
		notes.Add("Read the edges under %s, and not those under %s.", fault.Quote(o.edges[0].key), other)
	}
}
