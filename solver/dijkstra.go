package solver

// dijkstra is the paper's DijkstraMinSlope and DijkstraMaxSlope (Appendix A),
// in exact integers and with the tie rule.
//
// It runs backward from the target. Keys grow along every edge, so by the time
// a node is settled it has been offered each edge that starts a best path from
// it, and has kept the earliest. Following those edges from the source gives
// the best path whose first differing edge is earliest.
type dijkstra struct {
	rule    keyRule
	heap    keyHeap
	labels  []dijkstraLabel
	touched []int32 // the nodes whose labels are not zero

	base, offer wide
}

type dijkstraLabel struct {
	slot slot  // of the best key so far; 0 if there is none, or settled
	next int32 // the first edge of the path with that key
}

const settled slot = -1

// shortest returns the shortest path at λ that has the preferred slope, if the
// target is reachable. It takes O(m log m) operations on keys.
func (d *dijkstra) shortest(q *query, at mix, prefer preference) (r route, reachable bool, err error) {
	edges, reachable, err := d.between(q, q.source, q.target, at, prefer, nil)
	return q.tally.route(edges), reachable, err
}

// between is shortest between any two nodes. If only is not nil, it says by
// position which edges may be used.
func (d *dijkstra) between(q *query, from, to int32, at mix, prefer preference, only []bool) (edges []int32, reachable bool, err error) {
	d.reset(q.Graph, at, prefer)
	d.relax(to, -1)
	for len(d.heap.entries) > 0 {
		least := d.heap.pop()
		if err := q.spend(heapWork); err != nil {
			return nil, false, err
		}
		node := least.node
		if d.labels[node].slot != least.slot {
			continue
		}
		d.labels[node].slot = settled
		q.settled++
		if node == from {
			return d.follow(q, from, to), true, nil
		}
		if q.zone[node] && node != to {
			continue
		}
		copy(d.base, d.heap.key(least.slot))
		d.rule.addStep(d.base)
		for _, a := range q.in.of(node) {
			if only != nil && !only[a.edge] || d.labels[a.node].slot == settled {
				continue
			}
			copy(d.offer, d.base)
			d.rule.addEdge(d.offer, q.edges.at(int(a.edge)))
			d.relax(a.node, a.edge)
			if err := q.spend(8 + 4*len(d.offer)); err != nil {
				return nil, false, err
			}
		}
	}
	return nil, false, nil
}

func (d *dijkstra) reset(g *Graph, at mix, prefer preference) {
	if d.labels == nil {
		d.labels = make([]dijkstraLabel, g.NumNodes())
	}
	for _, node := range d.touched {
		d.labels[node] = dijkstraLabel{}
	}
	d.touched = d.touched[:0]
	d.rule.reset(g, at, prefer)
	d.heap.reset(d.rule.width)
	d.base, d.offer = zeroed(d.base, d.rule.width), zeroed(d.offer, d.rule.width)
}

// relax offers node the path that starts with edge and has the key d.offer.
func (d *dijkstra) relax(node, edge int32) {
	l := &d.labels[node]
	order := -1
	if l.slot == 0 {
		d.touched = append(d.touched, node)
	} else {
		order = d.offer.compare(d.heap.key(l.slot))
	}
	if order < 0 {
		*l = dijkstraLabel{d.heap.push(node, d.offer), edge}
	} else if order == 0 {
		l.next = min(l.next, edge)
	}
}

func (d *dijkstra) follow(q *query, from, to int32) (edges []int32) {
	for node := from; node != to; {
		edge := d.labels[node].next
		edges = append(edges, edge)
		node = q.edges.at(int(edge)).across(node)
	}
	return edges
}
