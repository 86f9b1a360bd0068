package graphio

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio/internal/osm"
	"github.com/lerpath/lerpath/solver/pause"
)

// WriteGPX writes each segment's path as a track of GPX 1.1, along its edges' shapes, with
// the network's credit. For one route, pass an envelope of that segment alone. It fails
// unless the network is geographic and every node on a path has a position.
func WriteGPX(w io.Writer, n *Network, e solver.Envelope) error {
	return WriteGPXContext(context.Background(), w, n, e)
}

// WriteGPXContext is [WriteGPX] with a context, which it polls about once a millisecond. If
// that ends, it returns the context's error and leaves the output incomplete.
func WriteGPXContext(ctx context.Context, w io.Writer, n *Network, e solver.Envelope) error {
	if !n.Geographic {
		return errors.New("GPX needs nodes with longitude and latitude")
	}
	lines := make([][]Point, len(e.Segments))
	for i, s := range e.Segments {
		var err error
		if lines[i], err = routeLine(n, i+1, s.Path); err != nil || pause.Check(ctx) != nil {
			return cmp.Or(err, ctx.Err())
		}
	}
	out := newOutput(ctx, w)
	fmt.Fprint(out, `<?xml version="1.0" encoding="UTF-8"?>`+"\n"+`<gpx version="1.1" creator="Lerpath" xmlns="http://www.topografix.com/GPX/1/1">`+"\n")
	if n.Credit != "" {
		license := ""
		if n.Credit == osm.Credit {
			license = "<license>" + osm.License + "</license>"
		}
		fmt.Fprintf(out, "<metadata><desc>%s</desc><copyright author=\"%s\">%s</copyright></metadata>\n",
			gpxText(n.Credit), gpxText(strings.TrimPrefix(n.Credit, "© ")), license)
	}
	weights := weightNames(n)
	for i, s := range e.Segments {
		name := trackName(n, s.Path)
		if len(e.Segments) > 1 {
			name = strconv.Itoa(i+1) + ". " + name
		}
		costs := fmt.Sprintf("%s: %s, %s: %s", weights[0], solver.FormatRat(s.Cost0), weights[1], solver.FormatRat(s.Cost1))
		fmt.Fprintf(out, "<trk><name>%s</name><desc>%s</desc><trkseg>\n", gpxText(name), gpxText(costs))
		for j := range out.indexes(len(lines[i])) {
			p := lines[i][j]
			if p.X == 180 { // which the schema leaves out
				p.X = -180
			}
			fmt.Fprintf(out, "<trkpt lat=\"%s\" lon=\"%s\"/>\n", strconv.FormatFloat(p.Y, 'f', -1, 64), strconv.FormatFloat(p.X, 'f', -1, 64))
		}
		fmt.Fprint(out, "</trkseg></trk>\n")
	}
	fmt.Fprint(out, "</gpx>\n")
	return out.Flush()
}

// trackName names a path by its ends. Where those are mere numbers, as on streets, the
// first and the last label say more.
func trackName(n *Network, p solver.Path) string {
	from, to := n.Graph.Name(p.Nodes[0]), n.Graph.Name(p.Nodes[len(p.Nodes)-1])
	if !strings.ContainsFunc(from+to, unicode.IsLetter) {
		var first, last string
		for _, edge := range p.Edges {
			label := n.Label(edge)
			first, last = cmp.Or(first, label), cmp.Or(label, last)
		}
		from, to = cmp.Or(first, from), cmp.Or(last, to)
	}
	return from + " to " + to
}

func gpxText(text string) string { return escapeXML(oneLine(text)) }
