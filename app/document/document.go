// Package document is what the user works on: a graph with its source and
// target, the edits that change it, and their history.
//
// The graph text is the document. An edit made on the drawing rewrites only
// the lines that it concerns and the text is read again, so the two views
// cannot disagree, and comments and line order survive. Only a graph too large
// for a text box is held without its text.
package document

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/app/places"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
)

const (
	// MaxText is the most graph text, in bytes, that a document keeps.
	MaxText = 100_000
	// maxTextEdges is the most edges that are written out as text to edit.
	maxTextEdges = 2000
)

// A Document is an immutable value: an edit returns a new one.
type Document struct {
	// ID is the same through all edits of one document. This package only hands it on.
	ID string
	// Text is the graph text as typed. It is empty in a large document.
	Text string
	// Network is what the text says, with the ends that are in force. It is
	// nil exactly when Err is not.
	Network *network.Network
	// Err is the fault in the text.
	Err error
	// Loose says that some lines are not graph text as they stand, but spell it.
	Loose bool
	// Large says that the graph is held without its text.
	Large bool
	// Caption is the comment that opens the text.
	Caption string
	// Recipe makes this graph again. Only a large document has one.
	Recipe Recipe
	// Places is nil unless the graph is a street network.
	Places *places.Index
	// Linked is nil unless the document is the excerpt of streets that a link holds. It is
	// that part of the link, which this package only hands on.
	Linked []byte

	// GraphID names the graph of a large document, whatever its ends. Like ID, it is
	// for the page to set.
	GraphID string
	// Import is nil unless the document was read from files.
	Import *Import

	// provisional marks the ends that were guessed from a part of the graph.
	provisional [2]bool
	// following says that nobody has chosen the target, so it follows a small graph as that is typed.
	following bool
	// wanted holds where the ends were put, if they have been moved to other streets.
	wanted [2]*network.Point
	ids    edgeIDs
	// sound is the document before its text went wrong, if it has.
	sound *Document
}

// Empty returns the document with no nodes.
func Empty() Document {
	return FromText(context.Background(), "")
}

// FromText reads graph text. Faulty text still makes a document, with Err set.
func FromText(ctx context.Context, text string) Document {
	d := Document{}.withText(ctx, text)
	if d.Err != nil {
		return d
	}
	return d.with(ctx, d.Network, nil, solver.MaxEdges)
}

// Retype returns the document with new text. Its ends stay where the text declares
// none and still has those nodes, unless it is another graph altogether.
func (d Document) Retype(ctx context.Context, text string) Document {
	next, before := d.withText(ctx, text), d.Sound()
	if next.Err != nil {
		return next
	}
	related := !d.ReplacedBy(text)
	if !next.Large && !before.Large {
		origins := matchEdges(before.Network.Graph, next.Network.Graph)
		kept := len(slices.DeleteFunc(slices.Clone(origins), func(origin int) bool { return origin < 0 }))
		related = 2*kept >= min(len(origins), before.Network.Graph.NumEdges())
		next.ids = before.inherit(origins)
	}
	if !related {
		before.Network = nil
	} else if before.following && next.Network.Graph.NumNodes() <= maxListedNodes {
		before.Network = new(*before.Network)
		before.Network.Target = typedTarget(next.Network)
	}
	chosen := next.Network.Target != "" || related && !before.following && hasNode(next.Network, before.Network.Target)
	next.following = !chosen
	return next.with(ctx, next.Network, before.Network, solver.MaxEdges)
}

// withText reads the text, and leaves the ends as it declares them.
func (d Document) withText(ctx context.Context, text string) Document {
	next := Document{ID: d.ID, Text: text, Caption: caption(text), Import: d.Import}
	net, loose, err := readTyped(ctx, text)
	if next.Loose = loose; err != nil {
		if next.Err, next.sound = err, d.sound; d.Network != nil {
			next.sound = &d
		}
		return next
	}
	if len(text) > MaxText {
		if next.Text, next.Large = "", true; d.Import != nil {
			next.Import = new(*d.Import)
			next.Import.Diverged = true
		}
	}
	next.Network = net
	return next
}

// Sound returns the document if its text is sound, and else the last one before it
// that was, or the empty one.
func (d Document) Sound() Document {
	switch {
	case d.Err == nil:
		return d
	case d.sound != nil:
		return *d.sound
	}
	return Empty()
}

// FromLargeNetwork makes a document that holds a graph without its text.
func FromLargeNetwork(net *network.Network, caption string) Document {
	return Document{Large: true, Caption: caption}.with(context.Background(), net, nil, quickGuessEdges)
}

// FromNetwork makes a document of a graph that was read or generated. It does not
// pause, so it guesses the ends of a large graph from a part: see [Document.GuessWell].
func FromNetwork(net *network.Network) Document {
	return fromNetwork(net, "")
}

func fromNetwork(net *network.Network, caption string) Document {
	d := FromLargeNetwork(net, caption)
	if g := net.Graph; max(g.NumEdges(), g.NumNodes()) > maxTextEdges {
		return d
	}
	text, err := d.GraphText()
	if err != nil {
		return d
	}
	return FromText(context.Background(), text)
}

// ExcerptCaption starts the caption of a document that is part of a larger one. Graph text
// has no other way to say so.
const ExcerptCaption = "An excerpt:"

// IsExcerpt reports whether the document is part of a larger one.
func (d Document) IsExcerpt() bool { return d.Network != nil && d.Network.Extent != network.Whole }

// Excerpt returns the document of the given edges alone. Its caption says so.
func (d Document) Excerpt(edges []int) (Document, error) {
	net, err := d.Network.Excerpt(edges)
	if err != nil {
		return Document{}, err
	}
	caption := fmt.Sprintf(ExcerptCaption+" only the %d edges of these routes, out of %d. Other ends need the whole graph.",
		net.Graph.NumEdges(), d.Network.Graph.NumEdges())
	return fromNetwork(net, caption), nil
}

// WriteText writes the whole document as graph text.
func (d Document) WriteText(w io.Writer) error {
	if text := d.Text; !d.Large {
		if d.Loose {
			text = strings.Join(standardise(typedLines(text)), "\n")
		}
		_, err := io.WriteString(w, text)
		return err
	}
	if d.Caption != "" {
		if _, err := fmt.Fprintf(w, "# %s\n", d.Caption); err != nil {
			return err
		}
	}
	return graphio.WriteText(w, d.Network)
}

// GraphText returns the text as typed, or what WriteText writes of a large document.
func (d Document) GraphText() (string, error) {
	if !d.Large {
		return d.Text, nil
	}
	var text strings.Builder
	err := d.WriteText(&text)
	return text.String(), err
}

// WeightNames returns the user's names for the two weights, or w0 and w1.
func (d Document) WeightNames() [2]string {
	names := [2]string{"w0", "w1"}
	for i, name := range d.Network.Weights {
		if name != "" {
			names[i] = name
		}
	}
	return names
}

// caption joins the comment lines that open the text, as far as a line or two of the page.
func caption(text string) string {
	var lines []string
	for line := range strings.Lines(text) {
		comment, ok := strings.CutPrefix(strings.TrimSpace(line), "#")
		if !ok {
			break
		}
		lines = append(lines, strings.TrimSpace(comment))
	}
	const most = 240
	joined := []rune(strings.TrimSpace(strings.Join(lines, " ")))
	if len(joined) > most {
		return string(joined[:most]) + "…"
	}
	return string(joined)
}
