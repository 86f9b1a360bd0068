package link

import (
	"context"
	"hash/fnv"
	"strconv"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/solver"
)

const (
	// MaxFragment is the length past which a link holds an excerpt.
	MaxFragment = 30_000
	// MaxMailed is the length of the longest link that mail programs can be trusted
	// to carry. Outlook loses longer ones.
	MaxMailed = 8000
)

// A Packed is a document ready to go into links. Packing is the costly part, so
// it is done once for all views.
type Packed struct {
	// Excerpt says that only the edges of the envelope's routes are held.
	Excerpt bool
	// Fingerprint is that of every link to an excerpt, whatever its view.
	Fingerprint string

	graph          []byte
	source, target string
	// needsVersion2 says that the graph is a town, or that its edges have labels.
	needsVersion2 bool
}

// Pack packs a document whole, or if that makes too long a link, the excerpt that has the
// same envelope and any further paths. Streets are always an excerpt.
func Pack(ctx context.Context, d document.Document, envelope solver.Envelope, more ...solver.Path) (Packed, error) {
	switch {
	case d.Err != nil:
		return packWhole(ctx, d)
	case d.Linked != nil:
		return Packed{graph: d.Linked, needsVersion2: true}, nil
	case d.Places != nil:
		return packTown(ctx, d, envelope, more)
	}
	// A graph with more edges than this has no chance, and is not tried.
	if d.Generated() || d.Network.Graph.NumEdges() <= MaxFragment/2 {
		p, err := packWhole(ctx, d)
		if err != nil || len(p.Fragment(View{})) <= MaxFragment {
			return p, err
		}
	}
	return PackExcerpt(ctx, d, envelope, more...)
}

// PackExcerpt packs only the edges of the envelope's routes, which have the same
// envelope, and of any further paths. The document must be sound.
func PackExcerpt(ctx context.Context, d document.Document, envelope solver.Envelope, more ...solver.Path) (Packed, error) {
	var edges []int
	for _, segment := range envelope.Segments {
		edges = append(edges, segment.Edges...)
	}
	for _, path := range more {
		edges = append(edges, path.Edges...)
	}
	excerpt, err := d.Excerpt(edges)
	if err != nil {
		return Packed{}, err
	}
	p, err := packWhole(ctx, excerpt)
	return p.asExcerpt(), err
}

func (p Packed) asExcerpt() Packed {
	p.Excerpt, p.Fingerprint = true, fingerprint(p.graph)
	return p
}

func fingerprint(graph []byte) string {
	hash := fnv.New64a()
	hash.Write(graph)
	return strconv.FormatUint(hash.Sum64(), 16)
}

// Fingerprint tells the graph of a link that opens from any other.
func Fingerprint(link string) string {
	_, payload, _ := unseal(afterHash(link))
	r := newReader(payload)
	r.array()
	rest := r.rest.Bytes()
	r.skip()
	return fingerprint(rest[:len(rest)-r.rest.Len()])
}

func packWhole(ctx context.Context, d document.Document) (Packed, error) {
	graph, err := writeGraph(ctx, d)
	p := Packed{graph: graph}
	if d.Err == nil {
		p.source, p.target, p.needsVersion2 = d.Network.Source, d.Network.Target, d.Network.HasLabels()
	}
	return p, err
}
