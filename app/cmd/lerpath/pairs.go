package main

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/lerpath/lerpath/app/batch"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
)

// A pairTable is the table of --pairs, with the network whose nodes it names.
type pairTable struct {
	*graphio.PairTable
	console
	file   string
	places placeFinder
	// others has what became of each name that is not a node's as it stands.
	others map[string]lookUp
	// scanned says that the user has been told of all that is wrong with the table.
	scanned bool
	unknown int // the pairs with an end that was not found
}

type lookUp struct {
	node  int
	found bool
	hint  string // if it was not
}

// openPairs opens a table of pairs, and says how it is read.
func openPairs(ctx context.Context, c console, name string, columns [2]string, n *network.Network) (*pairTable, error) {
	file, err := readFile(name, c.in)
	if err != nil {
		return nil, err
	}
	t, err := graphio.OpenPairs(ctx, file, n.Graph)
	if err != nil {
		return nil, err
	}
	guess := [2]int{t.Source, t.Target}
	ends := guess
	for i, name := range columns {
		if name == "" {
			continue
		}
		if ends[i], err = t.Column(name); err != nil {
			return nil, fmt.Errorf("--%s-column: %w", endRoles[i], err)
		}
		if other := 1 - i; columns[other] == "" && ends[other] == ends[i] {
			ends[other] = guess[i]
		}
	}
	if t.Source, t.Target = ends[0], ends[1]; t.Source == t.Target {
		return nil, fmt.Errorf("%s: the sources and the targets are both in the column %q", file.Name, t.Columns[t.Source])
	}
	c.say("reading pairs from %q to %q", t.Columns[t.Source], t.Columns[t.Target])
	return &pairTable{PairTable: t, console: c, file: file.Name, places: placeFinder{network: n}, others: map[string]lookUp{}}, nil
}

// queries is the table's [batch.Queries]. It leaves out the pairs with an unknown node,
// and the first time it reports them.
func (t *pairTable) queries(ctx context.Context, visit func(batch.Query) error) error {
	known := 0
	err := t.Scan(ctx, func(p graphio.Pair) error {
		var nodes [2]int
		for i, name := range [2]string{p.Source, p.Target} {
			l, err := t.find(ctx, name, p.Line)
			if err != nil {
				return err
			}
			if nodes[i] = l.node; !l.found {
				t.report(p.Line, endRoles[i], name, l.hint)
				return nil
			}
		}
		known++
		return visit(batch.Query{Pair: p, From: nodes[0], To: nodes[1]})
	})
	if err != nil || t.scanned {
		return err
	}
	t.scanned = true
	for _, note := range t.Notes {
		t.say("%s: %s", t.file, note)
	}
	if known == 0 && t.unknown > 0 {
		return fmt.Errorf("%s: no row names two nodes; %s\n  if other columns hold the ends, name them with --source-column and --target-column",
			t.file, someNodes(t.places.network.Graph))
	}
	return nil
}

func (t *pairTable) report(line int, role, name, hint string) {
	if t.scanned {
		return
	}
	if t.unknown++; name == "" {
		t.say("%s: line %d: the %s is missing", t.file, line, role)
	} else {
		t.say("%s: line %d: the %s %q is not a node%s", t.file, line, role, name, hint)
	}
}

// find returns the node that a cell names, or the one at the place that it names.
func (t *pairTable) find(ctx context.Context, name string, line int) (l lookUp, err error) {
	// Each hint takes a look at every node, and a wrong column would ask for thousands.
	const mostHints = 100
	n := t.places.network
	if l.node, l.found = n.Graph.Node(name); l.found || name == "" {
		return l, nil
	}
	if l, ok := t.others[name]; ok {
		return l, nil
	}
	place, found, err := t.places.find(ctx, name)
	switch l.node, l.found = place.Node, found; {
	case err != nil:
		return l, err
	case found:
		_, isCoordinates := twoNumbers(name)
		if far := howFar(place, n.Geographic); far != "" || !isCoordinates && !strings.EqualFold(place.Name, name) {
			t.say("%s: line %d: %q is %s%s", t.file, line, name, printable(place.Name), far)
		}
	case t.unknown < mostHints:
		l.hint = cmp.Or(nodeHint(n.Graph, name), t.places.hint(name))
	}
	t.others[name] = l
	return l, nil
}
