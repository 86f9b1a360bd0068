package graphio

import (
	"context"
	"io"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/graphtext"
	"github.com/lerpath/lerpath/solver/internal/number"
)

// WriteText writes a network as graph text: any credit as a comment, declarations, edges
// in their input order, then the nodes that have a position or no edge, then zones.
func WriteText(w io.Writer, n *Network) error {
	return WriteTextContext(context.Background(), w, n)
}

// WriteTextContext is [WriteText] with a context, which it polls about once a
// millisecond. If that ends, it returns the context's error and leaves the output
// incomplete.
func WriteTextContext(ctx context.Context, w io.Writer, n *Network) error {
	out := newOutput(ctx, w)
	line := func(s Statement) {
		_, _ = out.WriteString(s.String())
		_ = out.WriteByte('\n')
	}
	if n.Credit != "" {
		line(Statement{Comment: "# " + oneLine(n.Credit)})
	}
	for _, s := range declarations(n) {
		line(s)
	}
	g := n.Graph
	for i := range out.indexes(g.NumEdges()) {
		e := g.Edge(i)
		line(Statement{Kind: Edge, TwoWay: e.TwoWay, Label: n.Label(i), Words: []string{g.Name(e.From), g.Name(e.To), e.W0.String(), e.W1.String()}})
	}
	touched := touchedNodes(out, g)
	for node := range out.indexes(g.NumNodes()) {
		if p, ok := n.Position(node); ok {
			line(Statement{Kind: Node, Words: []string{g.Name(node), number.FormatFloat(p.X), number.FormatFloat(p.Y)}})
		} else if !touched[node] {
			line(Statement{Kind: Node, Words: []string{g.Name(node)}})
		}
	}
	for node := range out.indexes(g.NumNodes()) {
		if g.IsZone(node) {
			line(Statement{Kind: Zone, Words: []string{g.Name(node)}})
		}
	}
	return out.Flush()
}

func declarations(n *Network) []Statement {
	var all []Statement
	if n.Weights != [2]string{} {
		all = append(all, Statement{Kind: Weights, Words: n.Weights[:]})
	}
	if n.Source != "" {
		all = append(all, Statement{Kind: Source, Words: []string{n.Source}})
	}
	if n.Target != "" {
		all = append(all, Statement{Kind: Target, Words: []string{n.Target}})
	}
	if n.Geographic {
		all = append(all, Statement{Kind: Coordinates, Words: []string{graphtext.Degrees}})
	}
	return all
}

// touchedNodes says of each node whether an edge ends at it.
func touchedNodes(out output, g *solver.Graph) []bool {
	touched := make([]bool, g.NumNodes())
	for i := range out.indexes(g.NumEdges()) {
		from, to := g.Ends(i)
		touched[from], touched[to] = true, true
	}
	return touched
}
