package solver

// The tree search
//
// Karp and Orlin (1981), and Young, Tarjan and Orlin (1991), keep one
// shortest-path tree while λ rises. Each arc outside the tree offers its head a
// path: the tail's, and then the arc. If that is cheaper at 1 than the head's
// own, the two lines cross, and there the arc takes over. The earliest such
// crossing is the next pivot. It moves the head's whole subtree, whose lines all
// change by the same amount. Arcs within the subtree keep their crossings, those
// that leave it cross sooner, and those that enter it cross later. So a queue of
// lower bounds stays true if the arcs that leave are queued again (tree_move.go).
//
// Arcs point away from the root here. For a tree to a target they are the edges
// reversed.
//
// Call a value of λ with pivots an event. Rank paths just after it: by cost at λ,
// then by cost at 1, then by the tie rule. Any part of a best path is a best
// path, so the best paths form a tree, and they are those of the segments that
// hold λ. The search must end each event with that tree, however many pivots fall
// together. It takes them as Dijkstra's algorithm would, in the order of the paths
// that they offer: by cost at 1 and then by number of edges. That order rises
// along every arc, even a free one. So when an offer's turn comes, the path of
// its tail is final, and so is that of any rival with the same line and length.
// The tie rule can then choose between them (tree_ties.go).
//
// A subtree moves at once, but it leaves behind the nodes that have already moved
// in this event. Their arcs make offers like any other. So a node moves at most
// twice in an event, once with a subtree and once in its turn, and only if it
// starts a new segment there. With S segments over all nodes, and bounded
// degrees, the search takes O(S log n) operations on costs.
//
// The first event is at 0, and orders its offers by cost at 0 before all else. It
// corrects a tree that a rough sweep suggests (tree_start.go).
//
// Floating point only postpones. Costs are exact integers, and each node has a
// rounded copy. From those, less the margins of rough.go, come the lower bounds
// of the rough queue. An arc goes from there to the exact queue before any offer
// is taken that its bound does not exceed (tree_queue.go).
//
// The Tree keeps the events, the pivots, and the costs of a few nodes
// (tree_history.go).
type treeSearch struct {
	*query
	tree    *Tree
	advance func(share float64)
	deadEnd int32 // a node that paths do not leave, like a zone; or the root, for none

	// These number the nodes afresh, with the root as 0.
	nodes   []treeNode
	arcs    []treeArc
	filters []arcFilter // by arc
	costs   pairList    // by node

	scale    roughScale
	leastGap float64 // at most the least by which two costs at 1 can differ

	event int32
	moves int // of subtrees, so far
	rough roughQueue
	exact offerQueue

	change  pair        // in the costs of a moving subtree
	stack   []int32     // of nodes, with room for all and one more
	pending []tailedArc // the arcs that considerPending has yet to look at
	jumps   []treeJump
	fetched int32 // never read, like that of a sweep
}

// A treeNode is a node with its place in the present tree.
type treeNode struct {
	rough0, rough1   float64 // its costs
	parent, arc      int32
	hops             int32 // the edges on its path
	moved            int32 // the last event that gave it a path
	segments         int32 // so far
	firstArc, endArc int32
	id               int32 // its number in the graph
}

// A treeArc is what an arc has besides its filter.
type treeArc struct {
	edge   int32
	w0, w1 float32
	slot   int32 // in the rough queue, or 0
}

// A tailedArc is an index into treeSearch.arcs, with the node that the arc leaves.
type tailedArc struct{ tail, index int32 }

func newTreeSearch(q *query, t *Tree, advance func(share float64)) *treeSearch {
	size := 2 * t.weights.width
	s := &treeSearch{
		query: q, tree: t, advance: advance, deadEnd: t.root,
		scale: newRoughScale(q.Graph, t.weights.width), leastGap: beyondSums,
		exact: newOfferQueue(size), change: make(pair, size),
	}
	if q.total[1].Sign() > 0 {
		s.leastGap = scaled(q.gcd[1], q.rough[1].shift) * (1 - relativeMargin)
	}
	t.landmarks = landmarks{costs: pairList{size: size}, below: firstLandmarks}
	t.events = pairList{size, make([]uint64, size)}
	t.events.words[0] = 1
	return s
}

// run fills the Tree.
func (s *treeSearch) run() error {
	if err := s.start(); err != nil {
		return err
	}
	s.stack, s.rough = make([]int32, 0, len(s.nodes)+1), newRoughQueue(s.arcs)
	if err := s.considerAll(); err != nil {
		return err
	}
	if err := s.takeOffers(true); err != nil {
		return err
	}
	// A move at 0 can raise costs at 1, as no later one does, and so void the bounds.
	if s.moves > 0 {
		if err := s.considerAll(); err != nil {
			return err
		}
	}
	if err := s.takeOffers(false); err != nil {
		return err
	}

	t := s.tree
	t.segments = make([]int32, s.NumNodes())
	for i := range s.nodes {
		t.segments[s.nodes[i].id] = s.nodes[i].segments
	}
	if err := t.parents.sortByNode(s.NumNodes(), &s.pacer); err != nil {
		return err
	}
	return t.landmarks.sortByNode(s.NumNodes(), &s.pacer)
}

// takeOffers takes each offer in its turn, or only those at 0.
func (s *treeSearch) takeOffers(onlyAtZero bool) error {
	for t := s.tree; ; {
		o, err := s.next()
		if o == nil {
			return err
		}
		if s.exact.compareMixes(o.at, t.events.at(s.event)) > 0 {
			if onlyAtZero {
				s.exact.push(o)
				return nil
			}
			s.event = t.events.push(o.at)
			// In rough units both weights are near 1, and so pivots spread evenly over λ.
			if share := o.floor/(1+o.floor) - s.done; share > 0.01 {
				s.advance(share)
			}
		}
		if err := s.take(o); err != nil {
			return err
		}
		s.exact.release(o)
		if len(t.landmarks.changes) > len(t.parents.changes) {
			if err := t.landmarks.halve(&s.pacer); err != nil {
				return err
			}
		}
	}
}

// next returns the first offer in the exact order, or nil if none is left.
func (s *treeSearch) next() (*treeOffer, error) {
	for {
		// Ordering offers multiplies their costs, so long numbers count twice over.
		if err := s.spend((heapWork + len(s.change)/2) * len(s.change)); err != nil {
			return nil, err
		}
		switch waiting := len(s.exact.offers); {
		case waiting > 2*len(s.arcs):
			// Most are out of date. This keeps memory linear where rough bounds are of no use.
			for _, o := range s.exact.offers {
				s.rough.lower(o.tailedArc, 0)
			}
			s.exact.offers = nil
		case !s.rough.empty() && (waiting == 0 || s.rough.least() <= s.exact.offers[0].ceiling):
			s.admit(s.rough.pop())
		case waiting == 0:
			return nil, nil
		default:
			o := s.exact.pop()
			if o.moves == s.moves || max(s.nodes[o.tail].moved, s.nodes[o.head].moved) < o.event {
				return o, nil
			}
			s.exact.release(o)
			s.admit(o.tailedArc)
		}
	}
}

// admit works out an arc's offer exactly, and queues it if it ever takes over.
func (s *treeSearch) admit(x tailedArc) {
	o, a := s.exact.blank(), &s.arcs[x.index]
	o.tailedArc, o.head, o.hops, o.event, o.moves = x, s.filters[x.index].head, s.nodes[x.tail].hops+1, s.event, s.moves
	copy(o.cost, s.costs.at(x.tail))
	s.tree.weights.addEdge(o.cost, s.edges.at(int(a.edge)))
	if !s.findCrossing(o) {
		s.exact.release(o)
		return
	}
	o.floor, o.ceiling = s.scale.odds(o.at)
	if !s.rough.empty() && roughKey(o.floor) > roughKey(s.rough.least()) {
		s.rough.lower(x, o.floor) // its head has moved, and its turn is still far off
		s.exact.release(o)
		return
	}
	s.exact.push(o)
}

// findCrossing sets the λ at which an offer takes over, and reports whether that
// is below 1. An offer that only the tie rule can judge is due at once.
func (s *treeSearch) findCrossing(o *treeOffer) bool {
	head, own := &s.nodes[o.head], s.costs.at(o.head)
	order0, order1 := o.cost.half(0).compare(own.half(0)), o.cost.half(1).compare(own.half(1))
	switch {
	case order0 > 0 && order1 < 0:
		setDifference(o.at.half(0), own.half(1), o.cost.half(1))
		setDifference(o.at.half(1), o.cost.half(0), own.half(0))
		return true
	case order0 == 0 && order1 == 0:
		if o.hops > head.hops || o.hops == head.hops && o.index == head.arc {
			return false
		}
	case order0 > 0 || order0 == 0 && order1 > 0 || s.event > 0:
		return false
	}
	copy(o.at, s.tree.events.at(s.event))
	return true
}

// take gives the head of an offer that path, unless it loses a tie.
func (s *treeSearch) take(o *treeOffer) error {
	head, own := &s.nodes[o.head], s.costs.at(o.head)
	tied := o.hops == head.hops && wide(o.cost).compare(wide(own)) == 0
	if o.index != head.arc && (!tied || s.winsTie(o)) {
		s.filters[head.arc].limit = noLimit
		s.setParent(head, o.tailedArc)
		s.resetLimits(head)
		if s.event > 0 {
			s.tree.pivots++
		}
	}
	if tied {
		return nil
	}
	setDifference(s.change, o.cost, own)
	return s.move(o.head, o.hops-head.hops)
}

func (s *treeSearch) setParent(n *treeNode, x tailedArc) {
	n.parent, n.arc, s.filters[x.index].limit = x.tail, x.index, inTree
	s.tree.parents.changes = append(s.tree.parents.changes, valueChange{n.id, s.event, s.arcs[x.index].edge})
}
