package document

import (
	"fmt"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
)

// An End is the source or the target.
type End int

// The two ends of every route.
const (
	Source End = iota
	Target
)

func (e End) String() string { return [...]string{"source", "target"}[e] }

// EndName returns the name of the source or the target.
func (d Document) EndName(e End) string {
	return [...]string{d.Network.Source, d.Network.Target}[e]
}

// EndNode returns the source or the target, or an error if the text declares
// one that is not a node.
func (d Document) EndNode(e End) (int, error) {
	node, ok := d.Network.Graph.Node(d.EndName(e))
	if !ok {
		return -1, fmt.Errorf("the %s %q is not a node of this graph", e, d.EndName(e))
	}
	return node, nil
}

// WithEnds returns the document with the given ends in force. Unlike the edit
// SetEnd it leaves the text alone. An empty name changes nothing.
func (d Document) WithEnds(source, target string) Document {
	if d.Err != nil {
		return d
	}
	network := *d.Network
	for e, name := range [...]string{source, target} {
		if name != "" {
			*endsOf(&network)[e], d.chosen[e] = name, name
		}
	}
	d.Network = &network
	return d
}

// KeepEnds returns the document with the ends of another, where it has those nodes.
func (d Document) KeepEnds(other Document) Document {
	for _, e := range [...]End{Source, Target} {
		if kept, err := d.ChooseEnd(e, other.EndName(e)); err == nil {
			d = kept
		}
	}
	return d
}

func endsOf(n *graphio.Network) [2]*string { return [2]*string{&n.Source, &n.Target} }

// with gives the document its network and settles the ends: those declared,
// else those chosen before, else a guess.
func (d Document) with(read *graphio.Network) Document {
	network := *read
	g := network.Graph
	for e, name := range endsOf(&network) {
		if *name != "" {
			d.chosen[e] = *name
		} else if _, ok := g.Node(d.chosen[e]); ok {
			*name = d.chosen[e]
		}
	}
	if g.NumNodes() > 0 {
		if network.Source == "" {
			network.Source = guessSource(g, network.Target)
		}
		if network.Target == "" {
			network.Target = guessTarget(g, network.Source)
		}
	}
	d.Network = &network
	return d
}

// guessSource prefers a customary name, then the first node that edges only
// leave, then the first node.
func guessSource(g *solver.Graph, target string) string {
	if name, ok := firstNode(g, target, "s", "source", "start"); ok {
		return name
	}
	for node, d := range degrees(g) {
		if d.in == 0 && d.out > 0 && g.Name(node) != target {
			return g.Name(node)
		}
	}
	if g.Name(0) == target {
		return g.Name(g.NumNodes() - 1)
	}
	return g.Name(0)
}

// guessTarget prefers a customary name, then the dead end that the most edges
// lead to, then the last node.
func guessTarget(g *solver.Graph, source string) string {
	if name, ok := firstNode(g, source, "t", "target", "sink", "end"); ok {
		return name
	}
	best := g.NumNodes() - 1
	most := 0
	for node, d := range degrees(g) {
		if d.out == 0 && d.in >= max(most, 1) {
			best, most = node, d.in
		}
	}
	if g.Name(best) == source {
		return g.Name((best + g.NumNodes() - 1) % g.NumNodes())
	}
	return g.Name(best)
}

type degree struct{ in, out int }

// degrees counts the edges at each node of a small graph. In a large one a dead
// end is more likely a flaw than a destination, so it returns none.
func degrees(g *solver.Graph) []degree {
	if g.NumEdges() > maxTextEdges {
		return nil
	}
	counts := make([]degree, g.NumNodes())
	for i := range g.NumEdges() {
		edge := g.Edge(i)
		counts[edge.From].out++
		counts[edge.To].in++
		if edge.TwoWay {
			counts[edge.To].out++
			counts[edge.From].in++
		}
	}
	return counts
}

func firstNode(g *solver.Graph, except string, names ...string) (string, bool) {
	for _, name := range names {
		if _, ok := g.Node(name); ok && name != except {
			return name, true
		}
	}
	return "", false
}
