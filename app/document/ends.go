package document

import (
	"fmt"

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
