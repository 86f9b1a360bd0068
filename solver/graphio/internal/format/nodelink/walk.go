package nodelink

import (
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/attrs"
	"github.com/lerpath/lerpath/solver/graphio/internal/jsonscan"
	"github.com/lerpath/lerpath/solver/internal/poll"
)

// A walk reads the nodes and the edges of a document.
type walk struct{ jsonscan.Scanner }

func newWalk(text string, pace *poll.Pacer) walk {
	return walk{jsonscan.Scanner{Text: text, Pace: pace}}
}

// wholeText is the offset of a list that is the file itself, with no brackets or commas.
const wholeText = -1

// eachOf calls item for each item of a list.
func (w *walk) eachOf(l list, item func(key string) error) error {
	if w.Offset = max(l.offset, 0); l.offset != wholeText {
		return w.each(item)
	}
	for w.Peek() != 0 {
		if err := item(""); err != nil {
			return err
		}
	}
	return nil
}

// each calls item for each item of a list, or for each member of an object.
func (w *walk) each(item func(key string) error) error {
	if w.Peek() == '{' {
		return w.Members(item)
	}
	return w.Items(func() error { return item("") })
}

// fields reads an object, and those that Cytoscape and others nest in it, as one. The
// opener is the first byte of a value as it is written.
func (w *walk) fields(field func(key, value string, opener byte) error) error {
	return w.Members(func(key string) error {
		next := w.Peek()
		if next == '{' && (key == "data" || key == "attributes" || key == "position" || key == "properties" || key == "metadata") {
			return w.fields(field)
		}
		value, err := w.Value()
		if err != nil {
			return err
		}
		if next == '[' { // a tuple as a name, however it is indented
			value = "(" + strings.Join(strings.Fields(strings.ReplaceAll(value[1:len(value)-1], ",", ", ")), " ") + ")"
		}
		return field(key, strings.TrimSpace(value), next)
	})
}

// readNode returns a node's id, which may be empty, and what else is said of it.
func (w *walk) readNode() (id string, facts attrs.Node, err error) {
	if w.Peek() != '{' {
		id, err = w.Value()
		return strings.TrimSpace(id), facts, err
	}
	err = w.fields(func(key, value string, _ byte) error {
		if key == "id" || key == "key" && id == "" {
			id = value
		}
		facts.Set(key, value)
		return nil
	})
	return id, facts, err
}

// isNode reports whether the item that follows in a mixed list has an id and no ends.
func (w *walk) isNode(l list) bool {
	probe, hasID, hasEnd := *w, false, false
	err := probe.fields(func(key, _ string, _ byte) error {
		hasID, hasEnd = hasID || key == "id", hasEnd || key == l.from || key == l.to
		return nil
	})
	return err == nil && hasID && !hasEnd
}
