package solver

const (
	// startSlack covers the rounding of one step of a sweep.
	startSlack = 0x1p-46

	prefetchBatch = 256
)

// A branch is a node of the first tree.
type branch struct {
	node   int32
	parent int32 // the index of its branch
	arc    int32 // among the parent's
	size   int32 // of its subtree
}

// start makes the first tree, and copies the part of the graph that it spans.
//
// Any tree that spans the reachable nodes would do, since pivots at 0 correct it.
// The copy numbers the nodes in preorder, so that a subtree and its arcs lie
// together in memory. Most still do after thousands of pivots.
func (s *treeSearch) start() error {
	away := &s.out
	if s.tree.toRoot {
		away = &s.in
	}
	l := s.tilted(0) // which breaks most ties at 0 as the exact order will
	if !s.mostlyFree[0] {
		l.typical = 1
	}
	marks, err := s.sweepAtZero(away, &l)
	if err != nil {
		return err
	}
	branches, err := s.tightTree(away, &l, marks)
	if err != nil {
		return err
	}
	number, err := s.numberNodes(branches)
	if err != nil {
		return err
	}
	if err := s.copyArcs(away, number); err != nil {
		return err
	}
	return s.addUpCosts()
}

// sweepAtZero returns rough distances from the root.
func (s *treeSearch) sweepAtZero(away *adjacency, l *roughMix) ([]mark, error) {
	var w sweep
	w.prepare(s.NumNodes())
	for node := range w.marks {
		w.marks[node] = everywhere | flags
	}
	deadEnds := append([]int32{s.deadEnd}, s.zones...)
	for _, node := range deadEnds {
		w.marks[node] = barred
	}
	if err := w.run(s.query, away, l, s.tree.root, &everywhere); err != nil {
		return nil, err
	}
	for _, node := range deadEnds {
		w.marks[node] = everywhere // so that any arc into it is tight
	}
	w.marks[s.tree.root] = 0
	return w.marks, nil
}

// tightTree follows the arcs that the sweep found tight, breadth first and in
// the order of the input. That is mostly the tree that the tie rule picks.
func (s *treeSearch) tightTree(away *adjacency, l *roughMix, marks []mark) ([]branch, error) {
	// The loop writes first and decides afterwards, so it needs a spare entry.
	branches, found := make([]branch, len(marks)+1), make([]uint8, len(marks))
	branches[0], found[s.tree.root] = branch{node: s.tree.root}, 1
	count := 1
	for next := 0; next < count; {
		batch, work := branches[next:min(count, next+prefetchBatch)], 0
		for i := range batch {
			s.prefetch(away, batch[i].node)
		}
		for i := range batch {
			if tail := batch[i].node; s.passable(tail) {
				arcs, dist := away.of(tail), marks[tail].dist()
				work += 1 + len(arcs)
				for j := range arcs {
					a := &arcs[j]
					joins := oneIf((dist+a.cost(l.c0, l.c1))*(1-startSlack) <= marks[a.node].dist()) &^ int(found[a.node])
					branches[count] = branch{a.node, int32(next + i), int32(j), 1}
					found[a.node] |= uint8(joins)
					count += joins
				}
			}
		}
		next += len(batch)
		if err := s.spend(work); err != nil {
			return nil, err
		}
	}
	return branches[:count], nil
}

// numberNodes fills s.nodes in preorder. It returns the number there of each of
// the graph's nodes, which is 0 for the root and for those out of reach.
func (s *treeSearch) numberNodes(branches []branch) ([]int32, error) {
	for i := len(branches) - 1; i > 0; i-- {
		branches[branches[i].parent].size += branches[i].size
	}
	number := make([]int32, s.NumNodes())
	s.nodes = make([]treeNode, len(branches))
	s.nodes[0] = treeNode{id: s.tree.root, arc: -1, parent: -1, segments: 1}
	// Siblings are consecutive, and each starts where the last one's subtree ends.
	for i, next := 1, int32(1); i < len(branches); i++ {
		b := &branches[i]
		parent := number[branches[b.parent].node]
		if b.parent != branches[i-1].parent {
			next = parent + 1
		}
		number[b.node], s.nodes[next] = next, treeNode{id: b.node, arc: b.arc, parent: parent, segments: 1}
		next += b.size
		if err := s.spend(2); err != nil {
			return nil, err
		}
	}
	return number, nil
}

// copyArcs gives each node the arcs that leave it, if it is passable, and joins
// it to its parent.
func (s *treeSearch) copyArcs(away *adjacency, number []int32) error {
	var count int32
	for i := range s.nodes {
		n := &s.nodes[i]
		if n.firstArc = count; s.passable(n.id) {
			count += away.first[n.id+1] - away.first[n.id]
		}
		n.endArc = count
	}
	s.arcs, s.filters = make([]treeArc, count), make([]arcFilter, count)
	s.tree.parents.changes = make([]valueChange, 0, len(s.nodes)*3/2)
	for i := range s.nodes {
		if i%prefetchBatch == 0 {
			for j := range s.nodes[i:min(i+prefetchBatch, len(s.nodes))] {
				s.prefetch(away, s.nodes[i+j].id)
			}
		}
		n := &s.nodes[i]
		copyArcs(s.arcs[n.firstArc:n.endArc], s.filters[n.firstArc:n.endArc], away.of(n.id), number)
		if i > 0 {
			s.setParent(n, tailedArc{n.parent, s.nodes[n.parent].firstArc + n.arc})
		}
		if err := s.spend(2 + int(n.endArc-n.firstArc)); err != nil {
			return err
		}
	}
	return nil
}

func copyArcs(to []treeArc, filters []arcFilter, from []arc, number []int32) {
	filters, from = filters[:len(to)], from[:len(to)]
	for i := range to {
		a, b := &from[i], &to[i]
		filters[i].head, b.edge, b.w0, b.w1 = number[a.node], a.edge, a.w0, a.w1
	}
}

// addUpCosts gives each node the exact costs of its first path.
func (s *treeSearch) addUpCosts() error {
	size, edges := len(s.change), s.tree.parents.changes // of all nodes but the root
	s.costs = pairList{size, make([]uint64, size*len(s.nodes))}
	s.settled += len(edges)
	for i := range edges {
		if i%prefetchBatch == 0 {
			for _, c := range edges[i:min(i+prefetchBatch, len(edges))] {
				s.fetched += s.edges.at(int(c.value)).from
			}
		}
		n, cost := &s.nodes[i+1], s.costs.at(int32(i+1))
		n.hops = s.nodes[n.parent].hops + 1
		cost.add(s.costs.at(n.parent))
		s.tree.weights.addEdge(cost, s.edges.at(int(edges[i].value)))
		if n.rough0, n.rough1 = s.scale.costs(cost); s.tree.landmarks.has(n.id) {
			s.tree.landmarks.record(n.id, 0, cost)
		}
		if err := s.spend(2 * size); err != nil {
			return err
		}
	}
	return nil
}

// prefetch reads both ends of a node's arcs. See [sweep.prefetch].
func (s *treeSearch) prefetch(away *adjacency, node int32) {
	if arcs := away.of(node); len(arcs) > 0 {
		s.fetched += arcs[0].node + arcs[len(arcs)-1].node
	}
}

// passable reports whether paths may go on from one of the graph's nodes.
func (s *treeSearch) passable(node int32) bool {
	return !s.zone[node] && node != s.deadEnd || node == s.tree.root
}
