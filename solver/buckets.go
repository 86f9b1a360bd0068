package solver

// A bucketQueue hands out nodes in rough order of distance. A window of
// distances is cut into buckets of equal width, each an unordered list. What
// lies beyond the window waits in a binary heap until the window moves there.
type bucketQueue struct {
	base, perWidth float64 // a distance d belongs in bucket (d−base)·perWidth
	window         float64 // len(heads), or 0 once the queue is strict
	heads          []int32 // each bucket's first entry, or 0
	current, last  int     // buckets outside this range are empty
	entries        []entry // from index 1
	beyond         []entry
}

type entry struct {
	dist       float64
	node, next int32
}

// bucketWidth is the width of a bucket, in typical edges. Narrower buckets are
// more often empty, and wider ones more often yield a node too early.
var bucketWidth = 0.25

const maxBuckets = 1 << 14

func (b *bucketQueue) reset(width float64) {
	b.discard()
	b.beyond = b.beyond[:0]
	b.perWidth, b.window = 1/max(width, leastRough), float64(len(b.heads))
}

// discard empties the buckets.
func (b *bucketQueue) discard() {
	clear(b.heads[min(b.current, b.last) : b.last+1])
	b.current, b.last, b.entries = 0, 0, append(b.entries[:0], entry{})
}

// put adds node to a bucket, unless its distance is beyond the window. The
// distance is never below that of the last node taken.
func (b *bucketQueue) put(node int32, dist float64) bool {
	position := (dist - b.base) * b.perWidth
	if position >= b.window {
		return false
	}
	i := int(position)
	b.entries = append(b.entries, entry{dist, node, b.heads[i]})
	b.heads[i], b.last = int32(len(b.entries)-1), max(b.last, i)
	return true
}

// take empties the first bucket that holds anything and returns its list.
// It returns 0 if there is none, or if all distances left are above radius.
func (b *bucketQueue) take(radius float64) int32 {
	for ; b.current <= b.last; b.current++ {
		if batch := b.heads[b.current]; batch != 0 {
			if float64(b.current) > (radius-b.base)*b.perWidth {
				return 0
			}
			b.heads[b.current] = 0
			return batch
		}
	}
	return 0
}

// advance moves the window if it is empty, and reports whether any distance
// left may be within radius.
func (b *bucketQueue) advance(radius float64) bool {
	if b.current <= b.last && len(b.entries) > 1 {
		return float64(b.current) <= (radius-b.base)*b.perWidth
	}
	if len(b.beyond) == 0 || b.beyond[0].dist > radius {
		return false
	}
	b.discard()
	first := b.popBeyond()
	b.base, b.heads[0], b.entries = first.dist, 1, append(b.entries, entry{first.dist, first.node, 0})
	for len(b.beyond) > 0 && b.put(b.beyond[0].node, b.beyond[0].dist) {
		b.popBeyond()
	}
	return true
}

// beStrict closes the window until the next reset. Every node then goes through
// the heap, in exact order.
func (b *bucketQueue) beStrict() {
	for _, head := range b.heads[min(b.current, b.last) : b.last+1] {
		for ; head != 0; head = b.entries[head].next {
			b.postpone(b.entries[head])
		}
	}
	b.discard()
	b.window = 0
}

// postpone adds e to the heap.
func (b *bucketQueue) postpone(e entry) {
	b.beyond = append(b.beyond, e)
	b.rise(len(b.beyond)-1, e)
}

func (b *bucketQueue) popBeyond() entry {
	heap, n := b.beyond, len(b.beyond)-1
	least, hole := heap[0], 0
	for child := 1; child < n; hole, child = child, 2*child+1 {
		if child+1 < n && heap[child+1].dist < heap[child].dist {
			child++
		}
		heap[hole] = heap[child]
	}
	b.rise(hole, heap[n])
	b.beyond = heap[:n]
	return least
}

func (b *bucketQueue) rise(hole int, e entry) {
	for parent := (hole - 1) / 2; hole > 0 && e.dist < b.beyond[parent].dist; parent = (hole - 1) / 2 {
		b.beyond[hole], hole = b.beyond[parent], parent
	}
	b.beyond[hole] = e
}
