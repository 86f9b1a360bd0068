package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/link"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
)

// A graph is what a request's files or link hold.
type graph struct {
	network *network.Network
	// text is the graph text that says just this network, comments and all.
	text string
	// linked is the document, if the network is a link's, unchanged.
	linked *document.Document
	view   link.View
}

// warnIfExcerpt is for the answers that an excerpt does not share with the whole graph.
func (g graph) warnIfExcerpt(c console) {
	if g.network.Extent != network.Whole {
		c.say("this link holds only an excerpt, so better routes may be missing; use the graph's own file")
	}
}

// load reads the request's files or link, and says what it had to guess. Ends that are
// places on a map become the names of their nodes.
func (r *request) load(ctx context.Context, c console) (graph, error) {
	g, err := r.read(ctx, c)
	if err != nil {
		return graph{}, err
	}
	if g.network.Credit != "" {
		c.say("the data is %s", printable(g.network.Credit))
	}
	return g, r.findPlaces(ctx, c, g.network)
}

func (r *request) read(ctx context.Context, c console) (graph, error) {
	if slices.ContainsFunc(r.files, isLink) {
		return r.loadLink(ctx, r.files[0])
	}
	files := make([]graphio.File, len(r.files))
	for i, name := range r.files {
		var err error
		if files[i], err = readFile(name, c.in); err != nil {
			return graph{}, err
		}
	}
	if data := bytes.TrimSpace(files[0].Data); !bytes.ContainsRune(data, '\n') && link.Is(string(data)) {
		return r.loadLink(ctx, string(data))
	}
	in, err := graphio.Open(ctx, files...)
	if unsure, ok := errors.AsType[*graphio.UnsureError](err); ok && r.reading.namesColumns() {
		in, err = unsure.Input, nil
	} else if ok {
		err = fmt.Errorf("%w\n  if it does hold edges, name their columns with --from-column and --to-column; the columns are %s", err, listColumns(unsure.Input))
	}
	if err != nil {
		return graph{}, err
	}
	options, err := r.options(in)
	if err != nil {
		return graph{}, err
	}
	if in.Choices().Columns {
		c.say("reading %s: %s", in.Format, describe(in, options))
	}
	n, report, err := in.Read(ctx, options)
	for _, note := range slices.Concat(in.NotesFor(options), report.Notes) {
		c.say("%s", note)
	}
	if err != nil {
		return graph{}, fmt.Errorf("%w%s", err, listAnswers(in, options, in.Remedies(ctx, options, err)))
	}
	if err := r.ask(ctx, c, in, options, n); err != nil {
		return graph{}, err
	}
	if r.reading == (readingFlags{}) && !r.twoWay {
		return graph{network: n, text: in.Text}, nil
	}
	return graph{network: n}, nil
}

// linkShape is an address with a fragment, or a fragment alone. Every fragment
// starts with the same three-item array, which base64 spells "kw".
var linkShape = regexp.MustCompile(`^(\w+://.*#.|#.|kw[\w-]{16,}$)`)

func isLink(arg string) bool {
	if !linkShape.MatchString(arg) {
		return false
	}
	_, err := os.Stat(arg)
	return err != nil
}

func (r *request) loadLink(ctx context.Context, address string) (graph, error) {
	if len(r.files) > 1 {
		return graph{}, errors.New("a link holds a whole graph, so give it alone")
	}
	if r.reading != (readingFlags{}) {
		return graph{}, errors.New("a link has no columns or rows to choose from; of the flags for reading, only --two-way applies")
	}
	d, view, err := link.Open(ctx, address)
	if err != nil {
		return graph{}, err
	}
	if d.Err != nil {
		return graph{}, fmt.Errorf("the link's graph text: %w", d.Err)
	}
	if d.Network.Extent == network.Sketch && (r.from != "" || r.to != "") {
		return graph{}, document.ErrFixedEnds
	}
	if r.twoWay {
		n, err := d.Network.TwoWay(ctx)
		return graph{network: n, view: view}, err
	}
	return graph{network: d.Network, linked: &d, view: view}, nil
}
