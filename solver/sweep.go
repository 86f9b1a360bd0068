package solver

import "math"

// A sweep finds rough distances from one node. It is the search's inner loop.
//
// It takes nodes from a bucketQueue, only roughly in order, and takes a node
// again if its distance then falls. The distances come out the same as from
// Dijkstra's algorithm, without the branches of a heap, which are hard to
// predict natively and dearer still in WebAssembly.
//
// It needs no test for pruning either. The caller sets each node's distance to
// an allowance, the most at which that node is of any use, and a path that
// exceeds it simply fails to be an improvement.
type sweep struct {
	dist  []float64
	via   []int32 // the last edge of the path to each node
	queue bucketQueue
}

// Values of sweep.via that are not edges.
const (
	unreached int32 = -1
	origin    int32 = -2
)

// barred is the distance of a node outside the corridor. Every comparison with
// it is false, so no path improves on it and no arc from it is tight.
var barred = math.NaN()

func (w *sweep) prepare(nodes int) {
	if w.dist == nil {
		w.dist, w.via = make([]float64, nodes), make([]int32, nodes)
		w.queue.heads = make([]int32, min(8*nodes, maxBuckets))
	}
}

func (w *sweep) allow(node int32, allowance float64) {
	w.dist[node], w.via[node] = allowance, unreached
}

// run follows arcs from start, over a corridor of the given size. It ends when
// all distances below *radius are final. That may point into w.dist.
func (w *sweep) run(q *query, arcs *adjacency, l *lens, start int32, size int, radius *float64) error {
	w.queue.reset(bucketWidth * (l.c0*q.rough[0].typical + l.c1*q.rough[1].typical))
	w.dist[start], w.via[start] = 0, origin
	w.queue.postpone(entry{node: start})

	// Weights far below the typical put many nodes in one bucket, where they
	// could be taken many times each. Strict order then bounds the damage.
	patience := q.settled + 2*size
	for w.queue.advance(*radius) {
		if err := q.spend(w.scan(q, arcs, l, start, radius)); err != nil {
			return err
		}
		if q.settled > patience {
			w.queue.beStrict()
		}
	}
	return nil
}

// scan relaxes the arcs of queued nodes until the buckets are empty, the radius
// is passed or a while has gone by. It returns how many arcs that took.
func (w *sweep) scan(q *query, arcs *adjacency, l *lens, start int32, radius *float64) (work int) {
	queue, dist, via, c0, c1 := &w.queue, w.dist, w.via, l.c0, l.c1
	for work < workPerScan {
		batch := queue.take(*radius)
		if batch == 0 {
			break
		}
		for batch != 0 {
			e := queue.entries[batch]
			batch = e.next
			if e.dist != dist[e.node] || q.zone[e.node] && e.node != start {
				continue
			}
			onward := arcs.of(e.node)
			work += 1 + len(onward)
			q.settled++
			for i := range onward {
				a := &onward[i]
				if d := e.dist + (c0*float64(a.w0) + c1*float64(a.w1)); d < dist[a.node] {
					dist[a.node], via[a.node] = d, a.edge
					if !queue.put(a.node, d) {
						queue.postpone(entry{dist: d, node: a.node})
					}
				}
			}
		}
	}
	return work
}

const workPerScan = 1 << 12

// trail returns the edges by which a forward run reached the target.
func (w *sweep) trail(q *query, edges []int32) []int32 {
	for node := q.target; node != q.source; {
		edges = append(edges, w.via[node])
		node = q.edges.at(int(w.via[node])).across(node)
	}
	return edges
}
