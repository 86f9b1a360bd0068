package graphio

import (
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio/internal/attrs"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/graphml"
	"github.com/lerpath/lerpath/solver/graphio/internal/label"
	"github.com/lerpath/lerpath/solver/internal/number"
)

// WriteGraphML writes a network as GraphML, which [Open] reads back with its
// two-way edges, labels, zones, source, target and positions. A weight's type is double,
// or string if some edge has a fraction or is closed.
func WriteGraphML(w io.Writer, n *Network) error {
	return WriteGraphMLContext(context.Background(), w, n)
}

// WriteGraphMLContext is [WriteGraphML] with a context, which it polls about once a
// millisecond. If that ends, it returns the context's error and leaves the output
// incomplete.
func WriteGraphMLContext(ctx context.Context, w io.Writer, n *Network) error {
	out, g := newOutput(ctx, w), n.Graph
	traits := traitsOf(out, g)
	fmt.Fprint(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n")
	if n.Credit != "" {
		fmt.Fprintf(out, "<desc>%s</desc>\n", escapeXML(oneLine(n.Credit)))
	}
	key := func(id, domain, name, kind string) {
		fmt.Fprintf(out, "<key id=\"%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"/>\n", id, domain, escapeXML(name), kind)
	}
	for i, name := range weightNames(n) {
		key(graphml.WeightKeyIDs[i], "edge", name, traits.weightTypes[i])
	}
	if n.HasLabels() {
		key("label", "edge", label.Attribute, "string")
	}
	key("role", "node", attrs.Roles, "string")
	key("x", "node", "x", "double")
	key("y", "node", "y", "double")
	key("crs", "graph", "crs", "string")
	fmt.Fprintf(out, "<graph edgedefault=\"%s\">\n", traits.edgeDefault)
	if n.Geographic {
		fmt.Fprint(out, "<data key=\"crs\">epsg:4326</data>\n")
	}
	for node := range out.indexes(g.NumNodes()) {
		fmt.Fprintf(out, `<node id="%s">`, escapeXML(g.Name(node)))
		if p, ok := n.Position(node); ok {
			fmt.Fprintf(out, `<data key="x">%s</data><data key="y">%s</data>`, number.FormatFloat(p.X), number.FormatFloat(p.Y))
		}
		if roles := roles(n, node); roles != "" {
			fmt.Fprintf(out, `<data key="role">%s</data>`, roles)
		}
		fmt.Fprint(out, "</node>\n")
	}
	for i := range out.indexes(g.NumEdges()) {
		e := g.Edge(i)
		fmt.Fprintf(out, `<edge source="%s" target="%s"`, escapeXML(g.Name(e.From)), escapeXML(g.Name(e.To)))
		if e.TwoWay && traits.edgeDefault == "directed" {
			fmt.Fprint(out, ` directed="false"`)
		}
		fmt.Fprintf(out, "><data key=\"%s\">%s</data><data key=\"%s\">%s</data>", graphml.WeightKeyIDs[0], e.W0, graphml.WeightKeyIDs[1], e.W1)
		if text := n.Label(i); text != "" {
			fmt.Fprintf(out, `<data key="label">%s</data>`, escapeXML(text))
		}
		fmt.Fprint(out, "</edge>\n")
	}
	fmt.Fprint(out, "</graph>\n</graphml>\n")
	return out.Flush()
}

// graphTraits are what GraphML declares before the edges.
type graphTraits struct {
	edgeDefault string
	weightTypes [2]string
}

func traitsOf(out output, g *solver.Graph) graphTraits {
	t := graphTraits{"undirected", [2]string{"double", "double"}}
	for i := range out.indexes(g.NumEdges()) {
		e := g.Edge(i)
		if !e.TwoWay {
			t.edgeDefault = "directed"
		}
		for j, w := range [2]solver.Weight{e.W0, e.W1} {
			if w.Closed() || strings.Contains(w.String(), "/") {
				t.weightTypes[j] = "string"
			}
		}
	}
	return t
}

func escapeXML(text string) string {
	var escaped strings.Builder
	for i, r := range text {
		if r < ' ' || r == ' ' && (i == 0 || i == len(text)-1) || strings.ContainsRune(`<>&"`, r) {
			fmt.Fprintf(&escaped, "&#%d;", r)
		} else {
			escaped.WriteRune(r)
		}
	}
	return escaped.String()
}
