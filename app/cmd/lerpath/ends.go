package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
)

// withEnds returns the network with the request's source and target in place of
// the file's, where it names them.
func (r *request) withEnds(n *graphio.Network) *graphio.Network {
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
func findEnds(n *graphio.Network) (source, target int, err error) {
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
	for node := range g.NumNodes() {
		if strings.EqualFold(g.Name(node), name) {
			return 0, fmt.Errorf("the %s %q is not a node; did you mean %q?", role, name, g.Name(node))
		}
	}
	return 0, fmt.Errorf("the %s %q is not a node; %s", role, name, someNodes(g))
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

func sayUnreachable(ctx context.Context, c console, n *graphio.Network) {
	remedy := ""
	if reachable, err := n.ReachableTwoWay(ctx); err == nil && reachable {
		remedy = ", but one would if every edge were two-way: add --two-way"
	}
	c.say("no path leads from %q to %q%s", n.Source, n.Target, remedy)
}
