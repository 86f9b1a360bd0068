package main

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/network"
)

var endRoles = [2]string{"source", "target"}

// withEnds returns the network with the request's source and target in place of
// the file's, where it names them.
func (r *request) withEnds(n *network.Network) *network.Network {
	chosen := *n
	if r.from != "" {
		chosen.Source = spelling(n.Graph, r.from)
	}
	if r.to != "" {
		chosen.Target = spelling(n.Graph, r.to)
	}
	return &chosen
}

// spelling returns a typed name as a reader would have stored it.
func spelling(g *solver.Graph, name string) string {
	if _, ok := g.Node(name); ok {
		return name
	}
	return document.NodeName(name)
}

// findEnds returns the numbers of the network's source and target.
func findEnds(n *network.Network) (source, target int, err error) {
	if n.HasStreets() && n.Geographic && (n.Source == "" || n.Target == "") {
		return 0, 0, errors.New("choose the ends with --from and --to: each a street's name, LAT,LON or a node")
	}
	if source, err = findNode(n.Graph, n.Source, "source", "--from"); err != nil {
		return 0, 0, err
	}
	target, err = findNode(n.Graph, n.Target, "target", "--to")
	return source, target, err
}

func findNode(g *solver.Graph, name, role, flag string) (int, error) {
	if name == "" {
		return 0, fmt.Errorf("the file names no %s, so choose one with %s; %s", role, flag, someNodes(g))
	}
	if node, ok := g.Node(name); ok {
		return node, nil
	}
	if hint := nodeHint(g, name); hint != "" {
		return 0, fmt.Errorf("the %s %q is not a node%s", role, name, hint)
	}
	return 0, fmt.Errorf("the %s %q is not a node; %s", role, name, someNodes(g))
}

// nodeHint suggests the node whose name differs only in letter case or accents, if there is one.
func nodeHint(g *solver.Graph, name string) string {
	node, found := nodeInAnyCase(g, name)
	plain := withoutAccents(name)
	for other := 0; other < g.NumNodes() && !found; other++ {
		node, found = other, strings.EqualFold(withoutAccents(g.Name(other)), plain)
	}
	if !found {
		return ""
	}
	return didYouMean(g.Name(node))
}

func didYouMean(name string) string { return fmt.Sprintf("; did you mean %q?", name) }

func withoutAccents(name string) string {
	return strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII && unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, norm.NFD.String(name))
}

func nodeInAnyCase(g *solver.Graph, name string) (int, bool) {
	for node := range g.NumNodes() {
		if strings.EqualFold(g.Name(node), name) {
			return node, true
		}
	}
	return 0, false
}

// someNodes shows what the graph's names look like.
func someNodes(g *solver.Graph) string {
	const shown = 5
	var names []string
	for node := range min(g.NumNodes(), shown) {
		names = append(names, fmt.Sprintf("%q", g.Name(node)))
	}
	switch {
	case g.NumNodes() == 0:
		return "the graph is empty"
	case g.NumNodes() > shown:
		return fmt.Sprintf("the nodes are %s and %d more", strings.Join(names, ", "), g.NumNodes()-shown)
	}
	return "the nodes are " + strings.Join(names, ", ")
}

func sayUnreachable(ctx context.Context, c console, n *network.Network) {
	remedy := ""
	if reachable, err := n.ReachableTwoWay(ctx); err == nil && reachable {
		remedy = ", but one would if every edge were two-way: add --two-way"
		if n.HasMetres() { // nobody should be told to ride against the traffic
			remedy = ", because of one-way streets; choose ends by street names, which go to the connected part"
		}
	}
	c.say("no path leads from %q to %q%s", n.Source, n.Target, remedy)
}
