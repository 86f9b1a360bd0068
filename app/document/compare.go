package document

import (
	"strings"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/network"
)

// SameProblem reports whether two sound documents have the same answer, told in
// the same words. Moving a node or typing a comment leaves it so.
func SameProblem(a, b Document) bool {
	if a.Network.Weights != b.Network.Weights || a.Places != b.Places || !SameShape(a.Network, b.Network) {
		return false
	}
	g, h := a.Network.Graph, b.Network.Graph
	if a.Network.HasLabels() != b.Network.HasLabels() || a.Network.HasLabels() && !sameLabels(a, b) {
		return false
	}
	return g == h || all(g.NumEdges(), func(i int) bool { return g.Edge(i) == h.Edge(i) }) &&
		all(g.NumNodes(), func(node int) bool { return g.IsZone(node) == h.IsZone(node) })
}

// sameLabels goes by the graph's name in a large document, whose labels cannot be edited.
func sameLabels(a, b Document) bool {
	if a.Large || b.Large {
		return a.Large == b.Large && a.GraphID == b.GraphID
	}
	return all(a.Network.Graph.NumEdges(), func(i int) bool { return a.Network.Label(i) == b.Network.Label(i) })
}

// SameShape reports whether two networks have the same ends, and the same nodes
// joined in the same way, whatever the weights. Large graphs are not compared:
// they are the same only if they are one.
func SameShape(a, b *network.Network) bool {
	return a.Source == b.Source && a.Target == b.Target && (a.Graph == b.Graph || sameJoins(a.Graph, b.Graph))
}

func sameJoins(g, h *solver.Graph) bool {
	if g.NumNodes() != h.NumNodes() || g.NumEdges() != h.NumEdges() || max(g.NumNodes(), g.NumEdges()) > maxTextEdges {
		return false
	}
	return all(g.NumNodes(), func(node int) bool { return g.Name(node) == h.Name(node) }) &&
		all(g.NumEdges(), func(i int) bool {
			e, f := g.Edge(i), h.Edge(i)
			return e.From == f.From && e.To == f.To && e.TwoWay == f.TwoWay
		})
}

func all(n int, holds func(int) bool) bool {
	for i := range n {
		if !holds(i) {
			return false
		}
	}
	return true
}

// ReplacedBy reports whether text is so unlike the document's that typing it starts
// another: at most a quarter of a graph of several edges is left.
func (d Document) ReplacedBy(text string) bool {
	old := d.Text
	start, end := CommonEnds(old, text)
	return d.Large || 4*(start+end) <= len(old) && d.Sound().Network.Graph.NumEdges() > 1 && strings.Contains(strings.TrimSpace(old), "\n")
}

// CommonEnds returns how many bytes two texts share at their start, and how many more at their end.
func CommonEnds(a, b string) (prefix, suffix int) {
	shorter := min(len(a), len(b))
	for prefix < shorter && a[prefix] == b[prefix] {
		prefix++
	}
	for prefix+suffix < shorter && a[len(a)-1-suffix] == b[len(b)-1-suffix] {
		suffix++
	}
	return prefix, suffix
}
