package solver

// A keyHeap is a binary heap of nodes under wide keys. The keys lie in slots
// that are used again once popped, so their memory follows the size of a
// search's frontier and not that of the graph.
type keyHeap struct {
	width   int
	entries []keyEntry
	words   []uint64
	free    []slot
}

// A slot is the place of a key in keyHeap.words, counted in keys from 1.
type slot int32

type keyEntry struct {
	lead uint64 // the key's most significant word
	slot slot
	node int32
}

func (h *keyHeap) reset(width int) {
	h.width, h.entries, h.words, h.free = width, h.entries[:0], h.words[:0], h.free[:0]
}

func (h *keyHeap) key(s slot) wide { return h.words[int(s-1)*h.width:][:h.width] }

func (h *keyHeap) less(a, b keyEntry) bool {
	if a.lead != b.lead {
		return a.lead < b.lead
	}
	return h.key(a.slot).compare(h.key(b.slot)) < 0
}

// push adds node under a copy of key, and returns the slot of the copy.
func (h *keyHeap) push(node int32, key wide) slot {
	var s slot
	if last := len(h.free) - 1; last >= 0 {
		s, h.free = h.free[last], h.free[:last]
		copy(h.key(s), key)
	} else {
		h.words = append(h.words, key...)
		s = slot(len(h.entries) + 1)
	}
	h.entries = append(h.entries, keyEntry{})
	h.rise(len(h.entries)-1, keyEntry{key[len(key)-1], s, node})
	return s
}

// pop removes the least entry. Its key stays readable until the next push.
func (h *keyHeap) pop() keyEntry {
	n := len(h.entries) - 1
	least, last := h.entries[0], h.entries[n]
	hole := 0
	for child := 1; child < n; hole, child = child, 2*child+1 {
		if child+1 < n && h.less(h.entries[child+1], h.entries[child]) {
			child++
		}
		h.entries[hole] = h.entries[child]
	}
	h.rise(hole, last)
	h.entries = h.entries[:n]
	h.free = append(h.free, least.slot)
	return least
}

// rise puts e in the hole, or as far above it as e belongs.
func (h *keyHeap) rise(hole int, e keyEntry) {
	for hole > 0 {
		parent := (hole - 1) / 2
		if !h.less(e, h.entries[parent]) {
			break
		}
		h.entries[hole], hole = h.entries[parent], parent
	}
	h.entries[hole] = e
}
