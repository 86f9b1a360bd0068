package solver

import (
	"fmt"
	"math/big"
)

// A Graph is a directed graph with two weights on each edge. It never changes,
// so any number of goroutines may search it at once.
//
// Methods that take a node's number or an edge's position, and return no
// error, need it to be in range, as an index into a slice must be.
type Graph struct {
	names   names
	zone    []bool  // by node
	zones   []int32 // the same, as a list
	edges   edgeList
	numbers numbers

	out, in adjacency
	total   [2]*big.Int // of all open edges, which bounds the cost of any simple path
	gcd     [2]*big.Int // divides every cost on that weight
	rough   [2]roughColumn

	mostlyFree [2]bool // much of the graph can be reached at no cost on that weight
}

// NumNodes returns the number of nodes.
func (g *Graph) NumNodes() int { return g.names.len() }

// NumEdges returns the number of edges. A two-way edge counts once.
func (g *Graph) NumEdges() int { return g.edges.len }

// Name returns the name of a node.
func (g *Graph) Name(node int) string { return g.names.at(node) }

// Node returns the number of the node with this name, if there is one.
func (g *Graph) Node(name string) (int, bool) { return g.names.find(name) }

// IsZone reports whether paths may only start or end at node.
func (g *Graph) IsZone(node int) bool { return g.zone[node] }

// Edge returns the edge at position i, as it was added.
func (g *Graph) Edge(i int) Edge {
	e := g.edges.at(i)
	return Edge{
		From: int(e.from), To: int(e.to), TwoWay: e.twoWay,
		W0: g.numbers.weight(e, 0), W1: g.numbers.weight(e, 1),
	}
}

// Ends returns the nodes of the edge at position i, faster than [Graph.Edge].
func (g *Graph) Ends(i int) (from, to int) {
	e := g.edges.at(i)
	return int(e.from), int(e.to)
}

// Path returns the line and the nodes of the walk from source along the edges
// at the given positions. Each must be open and lead on from where the last
// one ended. The walk may repeat nodes and cross zones.
func (g *Graph) Path(source int, edges []int) (Path, error) {
	if err := g.check(source); err != nil {
		return Path{}, err
	}
	walk := make([]int32, len(edges))
	node := int32(source)
	for step, i := range edges {
		if i < 0 || i >= g.NumEdges() {
			return Path{}, fmt.Errorf("no edge has position %d", i)
		}
		e := g.edges.at(i)
		if e.closed() {
			return Path{}, fmt.Errorf("edge %d is closed", i)
		}
		if e.from != node && (!e.twoWay || e.to != node) {
			return Path{}, fmt.Errorf("edge %d does not leave %q", i, g.Name(int(node)))
		}
		walk[step], node = int32(i), e.across(node)
	}
	return g.path(int32(source), newTally(g).route(walk)), nil
}

func (g *Graph) check(node int) error {
	if node < 0 || node >= g.NumNodes() {
		return fmt.Errorf("%w: number %d", ErrNoNode, node)
	}
	return nil
}

// An edgeRecord is an Edge in 32 bytes with no pointer. See [numbers].
type edgeRecord struct {
	word     [2]uint64
	from, to int32
	scale    [2]scaleIndex
	twoWay   bool
}

func (e *edgeRecord) closed() bool { return e.scale[0] == closedScale || e.scale[1] == closedScale }

func (e *edgeRecord) zero(which int) bool { return e.word[which] == 0 && e.scale[which]&longFlag == 0 }

// across returns the end of e that is not node.
func (e *edgeRecord) across(node int32) int32 { return e.from ^ e.to ^ node }

// An edgeList grows a block at a time. One growing slice would leave several
// times its size in garbage, and WebAssembly never gives memory back.
type edgeList struct {
	blocks [][]edgeRecord
	len    int
}

const blockBits = 12

func (l *edgeList) at(i int) *edgeRecord { return &l.blocks[i>>blockBits][i&(1<<blockBits-1)] }

// add appends a record for the caller to fill, which is faster than copying one in.
func (l *edgeList) add() *edgeRecord {
	block := l.len >> blockBits
	if block == len(l.blocks) {
		// The first block starts empty, to keep small graphs small.
		l.blocks = append(l.blocks, make([]edgeRecord, 0, min(l.len, 1<<blockBits)))
	}
	l.blocks[block] = append(l.blocks[block], edgeRecord{})
	l.len++
	return l.at(l.len - 1)
}
