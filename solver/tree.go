package solver

import (
	"context"
	"math/big"
	"slices"
	"sort"

	"github.com/lerpath/lerpath/solver/pause"
)

// A Tree holds the shortest paths between one node, its root, and every other
// node, for all λ. [Search.TreeFrom] and [Search.TreeTo] make one.
//
// At each λ those paths form a tree, in which a node's parent edge is the one
// that joins it to the rest of its path. As λ rises the tree changes by pivots,
// each of which gives one node another parent edge. A Tree takes memory in
// proportion to its nodes plus its pivots, however many segments they make.
//
// It never changes, so any number of goroutines may read it at once. Its methods
// need a node's number to be in range, as those of a [Graph] do.
type Tree struct {
	g       *Graph
	root    int32
	toRoot  bool
	weights wordWeights

	// An event is a value of λ at which the tree changes, and the first is 0.
	// Each is a pair in the proportion 1−λ : λ.
	events    pairList
	parents   history // of the parent edge of each node
	landmarks landmarks
	segments  []int32 // by node
	pivots    int
}

// TreeFrom returns the shortest paths from a source to every node. It uses the
// Search's Progress, and counts in [Search.Settled] each time that a node gets a
// new path. The error wraps [ErrNoNode] or is that of ctx, which goes to
// [pause.Check] about once a millisecond.
func (s *Search) TreeFrom(ctx context.Context, source int) (*Tree, error) {
	return s.tree(ctx, source, false)
}

// TreeTo returns the shortest paths from every node to a target. It is
// otherwise like [Search.TreeFrom].
func (s *Search) TreeTo(ctx context.Context, target int) (*Tree, error) {
	return s.tree(ctx, target, true)
}

func (s *Search) tree(ctx context.Context, root int, toRoot bool) (*Tree, error) {
	g := s.query.Graph
	if g == nil {
		return nil, errNoGraph
	}
	if err := g.check(root); err != nil {
		return nil, err
	}
	if err := pause.Check(ctx); err != nil {
		return nil, err
	}
	s.query = query{Graph: g, pacer: pacer{ctx: ctx}}
	t := &Tree{g: g, root: int32(root), toRoot: toRoot, weights: newWordWeights(g)}
	if err := newTreeSearch(&s.query, t, s.advance).run(); err != nil {
		return nil, err
	}
	s.advance(1)
	return t, nil
}

// Root returns the source of [Search.TreeFrom] or the target of [Search.TreeTo].
func (t *Tree) Root() int { return int(t.root) }

// ToRoot reports whether the paths lead to the root, and not from it.
func (t *Tree) ToRoot() bool { return t.toRoot }

// NumPivots returns how many times a node changes its parent edge as λ rises.
func (t *Tree) NumPivots() int { return t.pivots }

// NumSegments returns the number of segments in a node's envelope, in constant
// time. It is 0 if no path joins the node to the root, and 1 for the root.
func (t *Tree) NumSegments(node int) int { return int(t.segments[node]) }

// Index returns how many of the values at which the tree changes are at most λ.
// So two values of λ have the same tree if they have the same index. It returns
// -1 if λ is nil or outside [0, 1].
func (t *Tree) Index(lambda *big.Rat) int {
	if lambda == nil || lambda.Sign() < 0 || lambda.Num().Cmp(lambda.Denom()) > 0 {
		return -1
	}
	at := mix{new(big.Int).Sub(lambda.Denom(), lambda.Num()), lambda.Num()}
	return sort.Search(t.events.len(), func(i int) bool { return cross(at, t.events.at(int32(i)).toBig()).Sign() > 0 }) - 1
}

// ParentEdges returns the tree at λ: for each node the position of its parent
// edge, whose other end is its parent. The root has -1, as has a node with no
// path, and every node if λ is nil or outside [0, 1]. At a breakpoint the tree is
// the one that starts there.
//
// The result uses the memory of buffer, which may be nil, if that is large enough.
func (t *Tree) ParentEdges(lambda *big.Rat, buffer []int32) []int32 {
	edges, event := zeroed(buffer, t.g.NumNodes()), int32(t.Index(lambda))
	for node := range edges {
		edges[node] = -1
	}
	for _, c := range t.parents.changes {
		if c.event <= event {
			edges[c.node] = c.value
		}
	}
	return edges
}

// Distance returns the cost at λ of the shortest path between a node and the
// root, without walking that path. It returns false if there is none, or if λ
// is nil or outside [0, 1].
func (t *Tree) Distance(node int, lambda *big.Rat) (*big.Rat, bool) {
	event := t.Index(lambda)
	if event < 0 || t.segments[node] == 0 {
		return nil, false
	}
	c := t.newClimb(false)
	c.run(int32(node), int32(event))
	return c.line().At(lambda), true
}

// Envelope returns the envelope between a node and the root. It is the one that
// [Search.Envelope] returns, paths included. The error is that of ctx.
func (t *Tree) Envelope(ctx context.Context, node int) (Envelope, error) {
	return t.envelope(ctx, int32(node), true)
}

// Costs is [Tree.Envelope] without the paths, which it does not walk. The Nodes
// and Edges of its segments are nil.
func (t *Tree) Costs(ctx context.Context, node int) (Envelope, error) {
	return t.envelope(ctx, int32(node), false)
}

func (t *Tree) envelope(ctx context.Context, node int32, withPaths bool) (Envelope, error) {
	if err := pause.Check(ctx); err != nil || t.segments[node] == 0 {
		return Envelope{}, err
	}
	segments, c, pace := make([]Segment, t.segments[node]), t.newClimb(withPaths), pacer{ctx: ctx}
	event, from := int32(0), new(big.Rat)
	for i := range segments {
		s := &segments[i]
		event = c.run(node, event)
		s.From, s.Line = from, c.line()
		if event == never {
			s.To = big.NewRat(1, 1)
		} else {
			s.To = mix(t.events.at(event).toBig()).lambda()
			from = new(big.Rat).Set(s.To)
		}
		if withPaths {
			s.Nodes, s.Edges = c.path()
		}
		if err := pace.spend(3*t.g.numbers.gcdWork() + 2*len(c.edges)); err != nil {
			return Envelope{}, err
		}
	}
	return Envelope{segments}, nil
}

// A treeClimb follows parent edges from a node toward the root, and adds up
// their weights.
type treeClimb struct {
	*Tree
	wholePath    bool // it goes on past landmarks
	cost         pair
	nodes, edges []int
}

func (t *Tree) newClimb(wholePath bool) *treeClimb {
	return &treeClimb{Tree: t, wholePath: wholePath, cost: t.weights.newPair()}
}

// run finds a node's costs in the tree of an event. It returns the next event
// that changes them, which is the next pivot of any node on the path.
func (c *treeClimb) run(node, event int32) (next int32) {
	clear(c.cost)
	c.nodes, c.edges, next = append(c.nodes[:0], int(node)), c.edges[:0], never
	for node != c.root {
		if !c.wholePath && c.landmarks.has(node) {
			rest, until := c.landmarks.at(node, event)
			c.cost.add(rest)
			return min(next, until)
		}
		edge, until := c.parents.at(node, event)
		e := c.g.edges.at(int(edge))
		c.weights.addEdge(c.cost, e)
		node, next = e.across(node), min(next, until)
		c.nodes, c.edges = append(c.nodes, int(node)), append(c.edges, int(edge))
	}
	return next
}

func (c *treeClimb) line() Line {
	cost := c.cost.toBig()
	return Line{c.g.numbers.rat(cost[0]), c.g.numbers.rat(cost[1])}
}

// path returns a copy of the path climbed, in the order of travel.
func (c *treeClimb) path() (nodes, edges []int) {
	nodes, edges = append([]int{}, c.nodes...), append([]int{}, c.edges...)
	if !c.toRoot {
		slices.Reverse(nodes)
		slices.Reverse(edges)
	}
	return nodes, edges
}
