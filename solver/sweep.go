package solver

// A sweep finds rough distances from one node. It is the search's inner loop.
//
// It gives the distances of Dijkstra's algorithm without a heap, whose branches
// are hard to predict natively and dearer still in WebAssembly. Nodes whose
// distance has fallen wait in an unordered pile. Each round sifts out those
// within some width of the least and scans them together. A node that was taken
// too early returns to the pile when its distance falls again. The width tunes
// itself, so that sifting in vain and scanning again cost about the same.
//
// It needs no test for pruning either. The caller marks each node with an
// allowance, the most at which that node is of any use, and a path that exceeds
// it simply fails to be an improvement.
type sweep struct {
	marks []mark
	// Each has room for every node and one more, because the loops write first
	// and decide afterwards whether to keep what they wrote.
	pile, batch []int32
	waiting     int // how many nodes the pile holds
	heap        keyHeap

	adjacency
	c0, c1  float64
	effort  effort
	fetched int32 // never read: it keeps the compiler from dropping prefetch
	budget  int   // of work, before the run turns to the heap
}

// An effort is what a call of scan did.
type effort struct{ scans, firstScans, arcs int }

const (
	firstWidth          = 0.25 // in typical edges
	widening, narrowing = 1.03, 0.9
	// What a round and a repeated scan cost, in nodes sifted. A repeat counts
	// for more than its own time, since it sets off others.
	roundCost, repeatCost = 32, 64

	// patience bounds the work of the rounds, as a multiple of the graph's size.
	// Weights of wildly different magnitudes can defeat the tuning, and the heap
	// then keeps a sweep within O(m log m).
	patience = 8

	scansPerLook = 1 << 10
)

func (w *sweep) prepare(nodes int) {
	if w.marks == nil {
		w.marks, w.pile, w.batch = make([]mark, nodes), make([]int32, nodes+1), make([]int32, nodes+1)
	}
}

// run follows arcs from start. It ends when all distances up to that of *radius
// are final. That may point into w.marks.
func (w *sweep) run(q *query, arcs *adjacency, l *roughMix, start int32, radius *mark) error {
	w.adjacency, w.c0, w.c1 = *arcs, l.c0, l.c1
	w.marks[start], w.pile[0], w.waiting = unscanned, start, 1
	w.budget = patience * (len(w.marks) + len(arcs.arcs))

	for least, width := mark(0), firstWidth*l.typical; w.waiting > 0; {
		if w.budget < 0 {
			return w.runInOrder(q, radius)
		}
		var batch []int32
		batch, least = w.sift(min(markAt(least.dist()+width), *radius) | flags)
		if least > *radius|flags {
			break
		}
		left, repeats := w.waiting, 0
		if err := w.spend(q, 1+left/4); err != nil {
			return err
		}
		for len(batch) > 0 {
			n := min(len(batch), scansPerLook)
			w.prefetch(batch[:n])
			w.scan(batch[:n], scansPerLook)
			batch, repeats = batch[n:], repeats+w.effort.scans-w.effort.firstScans
			if err := w.account(q); err != nil {
				return err
			}
		}
		if repeatCost*repeats > left+roundCost {
			width = max(width*narrowing, leastRough)
		} else if left > 0 {
			width *= widening
		}
	}
	return nil
}

// sift takes the nodes up to limit out of the pile. It also returns the least
// mark that was in it.
func (w *sweep) sift(limit mark) (batch []int32, least mark) {
	marks, pile, batch := w.marks, w.pile[:w.waiting], w.batch
	kept, least := 0, everywhere
	for i, node := range pile {
		m := marks[node]
		pile[kept], batch[i-kept] = node, node
		kept, least = kept-int(limit.below(m)), min(least, m)
	}
	w.waiting = kept
	return batch[:len(pile)-kept], least
}

// prefetch reads an arc of each node. A loop this short has many cache misses
// under way at once, where scan would wait for them in turn.
func (w *sweep) prefetch(nodes []int32) {
	var sum int32
	for _, node := range nodes {
		if i := int(w.first[node]); i < len(w.arcs) {
			sum += w.arcs[i].node
		}
	}
	w.fetched = sum
}

// scan relaxes the arcs of nodes, and adds to the pile each node that they
// improve, unless it is waiting already.
//
// A narrow corridor is mostly single file. So while the pile holds one node,
// scan goes straight on to it, until it has made the most scans.
//
// It reads the fields of w afresh on purpose. In WebAssembly every loop of a
// function passes through one jump table, across which locals are spilled.
func (w *sweep) scan(nodes []int32, most int) {
	for w.effort = (effort{}); ; nodes, w.waiting = w.pile[:1], 0 {
		for _, node := range nodes {
			m := w.marks[node]
			w.marks[node] = m&^unscanned | idle
			dist, i, end := m.dist(), uint(w.first[node]), uint(w.first[node+1])
			w.effort.firstScans += int(m&unscanned) >> 1
			w.effort.arcs += int(end - i)
			for ; i < end; i++ {
				a := &w.arcs[i]
				to, waiting := a.node, w.waiting
				at := &w.marks[to]
				old, offer := *at, markAt(dist+a.cost(w.c0, w.c1))
				better := (offer | flags).below(old)
				*at = old ^ (old^offer)&^unscanned&better
				w.pile[waiting], w.waiting = to, waiting+int(old&idle&better)
			}
		}
		if w.effort.scans += len(nodes); w.waiting != 1 || w.effort.scans >= most {
			return
		}
	}
}

// runInOrder finishes a run as Dijkstra's algorithm would.
func (w *sweep) runInOrder(q *query, radius *mark) error {
	for w.heap.reset(1); w.waiting+len(w.heap.entries) > 0; {
		for _, node := range w.pile[:w.waiting] {
			w.marks[node] |= idle // so that it returns to the pile if it improves
			w.heap.push(node, wide{uint64(w.marks[node])})
		}
		least := w.heap.pop()
		if mark(least.lead) > *radius|flags {
			break
		}
		w.waiting, w.effort = 0, effort{}
		if mark(least.lead) == w.marks[least.node] {
			w.scan([]int32{least.node}, 1)
		}
		q.work += heapWork
		if err := w.account(q); err != nil {
			return err
		}
	}
	return nil
}

// account charges the last scan to the query.
func (w *sweep) account(q *query) error {
	q.settled += w.effort.scans
	return w.spend(q, w.effort.scans+w.effort.arcs)
}

func (w *sweep) spend(q *query, work int) error {
	w.budget -= work
	return q.spend(work)
}
