package document

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/network"
	"github.com/lerpath/lerpath/solver/pause"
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
	net := *d.Network
	for e, name := range [...]string{source, target} {
		if name != "" {
			*endsOf(&net)[e], d.provisional[e], d.wanted[e] = name, false, nil
		}
	}
	d.Network, d.following = &net, d.following && target == ""
	return d
}

// KeepEnds returns the document with the ends of another, where it has those nodes. On
// streets that were read anew, the ends keep their places instead.
func (d Document) KeepEnds(other Document) Document {
	for _, e := range [...]End{Source, Target} {
		if d.Places != nil && other.Places != nil && &d.Network.Positions[0] != &other.Network.Positions[0] {
			d = d.keepPlace(e, other)
		} else if kept, err := d.ChooseEnd(e, other.EndName(e)); err == nil {
			d = kept
			if d.Places != nil {
				d.wanted[e] = other.wanted[e]
			}
		}
	}
	return d
}

// TakeEnds returns the document with the ends of an excerpt, if it may be the whole of that.
func (d Document) TakeEnds(excerpt Document) Document {
	if excerpt.Network.Extent != network.Sketch {
		g := excerpt.Network.Graph
		if all(g.NumNodes(), func(node int) bool { return hasNode(d.Network, g.Name(node)) }) {
			return d.KeepEnds(excerpt)
		}
		return d
	}
	var names [2]string
	for e := range names {
		end, err := excerpt.EndNode(End(e))
		if err != nil || d.Places == nil || d.Network.Geographic != excerpt.Network.Geographic {
			return d
		}
		node, ok := d.Places.Recognise(excerpt.NodeTitle(end), excerpt.Network.Positions[end])
		if !ok {
			return d
		}
		names[e] = d.Network.Graph.Name(node)
	}
	return d.WithEnds(names[Source], names[Target])
}

func endsOf(n *network.Network) [2]*string { return [2]*string{&n.Source, &n.Target} }

// with gives the document its network and settles the ends. Each is the first of these
// that there is: the one declared, a node that has just got a customary name, the one
// on show before, and a guess from at most so many edges. Before may be nil.
func (d Document) with(ctx context.Context, read, before *network.Network, edges int) Document {
	net := *read
	d.Network = &net
	if strings.HasPrefix(d.Caption, ExcerptCaption) {
		net.Extent = max(net.Extent, network.Routes)
	}
	g, names := net.Graph, endsOf(&net)
	settle := func(e int, candidates ...string) {
		for _, name := range candidates {
			if _, ok := g.Node(name); ok && *names[e] == "" && name != *names[1-e] {
				*names[e] = name
			}
		}
	}
	for e, customary := range customaryNames {
		if before == nil || !slices.Contains(customary, *endsOf(before)[e]) {
			settle(e, slices.DeleteFunc(slices.Clone(customary), func(name string) bool { return hasNode(before, name) })...)
		}
	}
	for e, customary := range customaryNames {
		if before != nil {
			settle(e, *endsOf(before)[e])
		}
		settle(e, customary...)
	}
	if g.NumNodes() == 0 || net.Source != "" && net.Target != "" {
		return d
	}
	ends := [2]int{-1, -1}
	for e, name := range names {
		if node, ok := g.Node(*name); ok {
			ends[e] = node
		}
	}
	for e, node := range guessEnds(ctx, g, ends, edges) {
		if *names[e] == "" {
			*names[e], d.provisional[e] = g.Name(node), g.NumEdges() > edges
		}
	}
	return d
}

// typedTarget returns the node that is named like a target in any letter case, or "".
func typedTarget(n *network.Network) string {
	for node := range n.Graph.NumNodes() {
		if name := n.Graph.Name(node); slices.Contains(customaryNames[Target], strings.ToLower(name)) {
			return name
		}
	}
	return ""
}

func hasNode(n *network.Network, name string) bool {
	if n == nil {
		return false
	}
	_, ok := n.Graph.Node(name)
	return ok
}

// GuessWell guesses again, from the whole graph, the ends that [FromNetwork] guessed
// from a part of it.
func (d Document) GuessWell(ctx context.Context) (Document, error) {
	if d.provisional == [2]bool{} {
		return d, nil
	}
	net := *d.Network
	for e, name := range endsOf(&net) {
		if d.provisional[e] {
			*name = ""
		}
	}
	d.provisional = [2]bool{}
	return d.with(ctx, &net, nil, solver.MaxEdges), pause.Check(ctx)
}

// Standalone returns the document with text that opens to the same ends. It declares
// them if a fresh reading would guess others.
func (d Document) Standalone(ctx context.Context) Document {
	if d.Err != nil || d.Large {
		return d
	}
	if fresh := FromText(ctx, d.Text).Network; fresh == nil || fresh.Source == d.Network.Source && fresh.Target == d.Network.Target {
		return d
	}
	return d.KeepEnds(d)
}
