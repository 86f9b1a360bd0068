package solver

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/lerpath/lerpath/solver/pause"
)

// An Edge leads from one node to another at the cost (1−λ)·W0 + λ·W1.
// If either weight is closed, the edge keeps its position but is never
// travelled.
type Edge struct {
	From, To int
	W0, W1   Weight
	TwoWay   bool // it also leads back, at the same cost and under the same position
}

// A Builder collects nodes and edges. The zero value is ready to use, and must
// not be copied after that.
//
// Nodes are numbered from 0 in order of first mention, and edges have positions
// from 0 in the order in which they are added.
type Builder struct {
	names   names
	edges   edgeList
	numbers numberPacker
	zones   []int32
	err     error
}

// NewBuilder returns a builder that starts with the nodes and zones of g, under the same
// numbers, and with no edges. It shares the names with g, and so takes constant time.
func NewBuilder(g *Graph) *Builder {
	return &Builder{names: g.names, zones: slices.Clip(g.zones)}
}

// Node returns the number of the node with this name, adding it if it is new.
// It keeps a copy of the name, not the string that the name is a part of.
func (b *Builder) Node(name string) int {
	if b.names.len() < MaxNodes {
		return b.names.intern(name)
	}
	node, ok := b.names.find(name)
	if !ok {
		b.fail(limitError("a graph has at most %d nodes", MaxNodes))
	}
	return node
}

// Zone makes node a zone: a path may start or end there, but never cross it.
func (b *Builder) Zone(node int) {
	if b.has(node) {
		b.zones = append(b.zones, int32(node))
	}
}

// Add adds an edge between nodes that [Builder.Node] has numbered.
// If it cannot, [Builder.Err] and [Builder.Build] say why.
func (b *Builder) Add(e Edge) {
	if b.edges.len == MaxEdges {
		b.fail(limitError("a graph has at most %d edges", MaxEdges))
	}
	if b.err != nil || !b.has(e.From) || !b.has(e.To) {
		return
	}
	word0, scale0, err0 := b.numbers.pack(e.W0)
	word1, scale1, err1 := b.numbers.pack(e.W1)
	if err0 != nil || err1 != nil {
		b.fail(cmp.Or(err0, err1))
		return
	}
	record := b.edges.add()
	record.from, record.to, record.twoWay = int32(e.From), int32(e.To), e.TwoWay
	record.word[0], record.word[1], record.scale[0], record.scale[1] = word0, word1, scale0, scale1
}

// AddEdge adds a one-way edge between named nodes, with weights as
// [ParseWeight] reads them. A weight that does not parse adds nothing.
func (b *Builder) AddEdge(from, to, w0, w1 string) error {
	var weights [2]Weight
	for which, text := range [2]string{w0, w1} {
		var err error
		if weights[which], err = ParseWeight(text); err != nil {
			return fmt.Errorf("edge from %q to %q: %w", from, to, err)
		}
	}
	b.Add(Edge{From: b.Node(from), To: b.Node(to), W0: weights[0], W1: weights[1]})
	return b.err
}

// Err returns the error that will make [Builder.Build] fail, if there is one
// yet. A reader can ask after each edge, to name the place and stop early.
func (b *Builder) Err() error { return b.err }

// Build returns the graph so far. The builder can go on, and does not change
// graphs that it has returned.
//
// The error wraps [ErrLimit] or [ErrNoNode], or is that of ctx.
func (b *Builder) Build(ctx context.Context) (*Graph, error) {
	if b.err != nil {
		return nil, b.err
	}
	if err := pause.Check(ctx); err != nil {
		return nil, err
	}
	pace := &pacer{ctx: ctx}
	numbers, err := b.numbers.finish(pace)
	if err != nil {
		return nil, err
	}
	g := &Graph{
		names:   b.names.snapshot(),
		edges:   edgeList{slices.Clone(b.edges.blocks), b.edges.len},
		numbers: numbers,
		zones:   b.zones,
		zone:    make([]bool, b.names.len()),
	}
	for _, node := range b.zones {
		g.zone[node] = true
	}
	if err := g.index(pace); err != nil {
		return nil, err
	}
	return g, nil
}

func (b *Builder) has(node int) bool {
	ok := 0 <= node && node < b.names.len()
	if !ok {
		b.fail(fmt.Errorf("%w: number %d", ErrNoNode, node))
	}
	return ok
}

func (b *Builder) fail(err error) {
	if b.err == nil {
		b.err = err
	}
}
