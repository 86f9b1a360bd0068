package network

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/internal/table"
	"github.com/lerpath/lerpath/solver/pause"
)

// A Patch is one change to a network: a [SetWeights], an [AddEdge] or a [SplitEdge]. It leaves
// every node and edge its number, so a list of patches can be applied to the same network
// under other weights.
type Patch interface{ apply(*patcher) error }

// SetWeights gives the edge at a position other weights. One that is nil stays.
type SetWeights struct {
	Edge   int
	W0, W1 *solver.Weight
}

// AddEdge adds an edge between two named nodes, after all others. It is straight, and its cells are empty.
type AddEdge struct {
	From, To string
	W0, W1   solver.Weight
	TwoWay   bool
}

// Patch returns the network with the patches applied in order. If one cannot be, the error
// counts it from 1.
func (n *Network) Patch(ctx context.Context, patches ...Patch) (*Network, error) {
	if len(patches) == 0 {
		return n, nil
	}
	p := newPatcher(n)
	for i, patch := range patches {
		if err := patch.apply(p); err != nil {
			return nil, fmt.Errorf("change %d: %w", i+1, err)
		}
	}
	patched, err := p.build(ctx)
	if err != nil {
		return nil, err
	}
	patched.base, patched.patches = n.Unpatched(), slices.Concat(n.Patches(), patches)
	return patched, nil
}

// Patches returns all that have been applied since the network was built.
func (n *Network) Patches() []Patch { return slices.Clone(n.patches) }

// Unpatched returns the network without its patches, and with its present source and target.
func (n *Network) Unpatched() *Network {
	if n.base == nil {
		return n
	}
	base := *n.base
	base.Source, base.Target = n.Source, n.Target
	return &base
}

func (s SetWeights) apply(p *patcher) error {
	e, err := p.edge(s.Edge)
	e.W0, e.W1 = *cmp.Or(s.W0, &e.W0), *cmp.Or(s.W1, &e.W1)
	p.changed[s.Edge] = e
	return err
}

func (a AddEdge) apply(p *patcher) error {
	from, noFrom := p.node(a.From)
	to, noTo := p.node(a.To)
	p.add(solver.Edge{From: from, To: to, W0: a.W0, W1: a.W1, TwoWay: a.TwoWay}, p.rows.Blank())
	return cmp.Or(noFrom, noTo)
}

// A patcher holds what some patches make different from a network.
type patcher struct {
	*Network
	// builder has the nodes, old and new, and added has the new ones by their names.
	builder   *solver.Builder
	added     map[string]int
	positions []Point
	// edges counts the old and the new.
	edges   int
	changed map[int]solver.Edge
	rows    *table.Overlay
}

func newPatcher(n *Network) *patcher {
	p := &patcher{
		Network: n, builder: solver.NewBuilder(n.Graph), added: map[string]int{}, positions: slices.Clip(n.Positions),
		edges: n.Graph.NumEdges(), changed: map[int]solver.Edge{}, rows: table.NewOverlay(nil),
	}
	if c := n.ownCells(); c != nil {
		p.rows = table.NewOverlay(c.table)
	}
	return p
}

func (p *patcher) node(name string) (int, error) {
	node, ok := p.Graph.Node(name)
	if !ok {
		node, ok = p.added[name]
	}
	if !ok {
		return 0, fault.Reword("there is no node named "+fault.Quote(name), solver.ErrNoNode)
	}
	return node, nil
}

func (p *patcher) edge(position int) (solver.Edge, error) {
	if position < 0 || position >= p.edges {
		return solver.Edge{}, fmt.Errorf("no edge %d in a graph of %d edges", position, p.edges)
	}
	if e, ok := p.changed[position]; ok {
		return e, nil
	}
	return p.Graph.Edge(position), nil
}

func (p *patcher) add(e solver.Edge, r *table.Row) {
	p.changed[p.edges] = e
	p.rows.Set(p.edges, r)
	p.edges++
}

func (p *patcher) build(ctx context.Context) (*Network, error) {
	for position := range p.edges {
		if position%poll.Edges == 0 && pause.Check(ctx) != nil {
			return nil, ctx.Err()
		}
		e, _ := p.edge(position)
		p.builder.Add(e)
	}
	g, err := p.builder.Build(ctx)
	if err != nil {
		return nil, err
	}
	patched := p.withGraph(g)
	patched.Positions = p.positions
	if patched.cells != nil {
		patched.cells.table.Rows = p.rows
	}
	return patched, nil
}
