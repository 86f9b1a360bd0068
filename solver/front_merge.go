package solver

import (
	"math"
	"slices"

	"github.com/lerpath/lerpath/solver/pause"
)

// offer merges into a member's labels those of a staircase, after a lead-in.
func (s *labelSearch) offer(member int32, leadIn label, stairs int32) error {
	state, start := &s.states[member], len(s.paths)
	size := len(s.stairs[state.stairs]) + len(s.stairs[stairs])
	if err := s.need(size); err != nil {
		return err
	}
	both, shared, end := s.both[:0], state.shares(), label{cost0: math.MaxInt64}
	if shared {
		both = s.extend(both, state.leadIn, state.stairs)
	} else {
		both = append(both, s.stairs[state.stairs]...)
	}
	firstOffer, firstPath := len(both)+1, len(s.paths)
	s.both = append(s.extend(append(both, end), leadIn, stairs), end)
	merged, rerouted := s.merge(s.both, firstOffer)

	changed := s.keepPaths(merged, int32(firstPath))
	if shared && (changed != noRank || rerouted) {
		// The member's labels are now its own, and those made from them must learn that.
		for i := range merged {
			changed = min(changed, merged[i].rank)
		}
	}
	if changed == noRank {
		s.paths = s.paths[:start]
	} else {
		s.own(state, merged)
		s.schedule(member, changed)
	}
	return s.spend(heapWork + 2*size)
}

// extend appends to labels those of a staircase after a lead-in, as far as the
// round allows them.
func (s *labelSearch) extend(labels []label, leadIn label, stairs int32) []label {
	rests, first, most := s.stairs[stairs], len(s.paths), s.most
	labels = slices.Grow(labels, len(rests))
	added, paths, n := labels[len(labels):][:len(rests)], slices.Grow(s.paths, len(rests))[:first+len(rests)], 0
	for i := range rests {
		s.pause(i)
		rest := &rests[i]
		l := label{leadIn.cost0 + rest.cost0, leadIn.cost1 + rest.cost1, leadIn.rank + rest.rank, int32(first + n)}
		added[n], paths[first+n] = l, pathPair{leadIn.path, rest.path}
		n += l.within(most)
	}
	if s.paths = paths[:first+n]; s.exact.extra > 0 {
		for i, l := range added[:n] {
			s.pause(i)
			added[i] = s.exact.addTails(l, s.exact.paths, leadIn.path, paths[l.path].rest)
		}
	}
	return labels[:len(labels)+n]
}

// merge returns the staircase of two: the old labels, and from firstOffer on the
// offered ones. Each ends with a label that is dearer than any. rerouted says that
// an old label has taken the path of an offer. It branches only on equal words.
func (s *labelSearch) merge(both []label, firstOffer int) (merged []label, rerouted bool) {
	merged = slices.Grow(s.merged[:0], len(both))[:len(both)]
	s.merged = merged
	n, least, old, offered := 0, uint64(math.MaxInt64), 0, firstOffer
	for i := range len(both) - 2 {
		s.pause(i)
		order := int64(both[offered].cost0 - both[old].cost0)
		if order == 0 {
			if order = s.orderFully(&both[offered], &both[old]); order == 0 && s.reroute(both[old].path, both[offered].path) {
				rerouted = true
			}
		}
		offerFirst := int(order >> 63) // all ones, or 0
		l := &both[old^(old^offered)&offerFirst]
		old, offered = old+1+offerFirst, offered-offerFirst

		merged[n] = *l
		if order = int64(l.cost1 - least); order == 0 {
			order = s.order1(l, &merged[n-1])
		}
		n, least = n-int(order>>63), min(least, l.cost1)
	}
	return merged[:n], rerouted
}

// keepPaths drops the paths from first on that no label has, and returns the least
// rank of those that it keeps.
func (s *labelSearch) keepPaths(labels []label, first int32) (least rank) {
	least, next := noRank, first
	for i := range labels {
		s.pause(i)
		if l := &labels[i]; l.path >= first {
			if s.paths[next] = s.paths[l.path]; s.exact.extra > 0 {
				s.exact.moveTails(next, l.path)
			}
			least, l.path = min(least, l.rank), next
			next++
		}
	}
	s.paths = s.paths[:next]
	return least
}

// pause looks at the context now and then in a very long loop, which gives a browser
// its turn. An error can wait, since the work of such a loop brings on another look.
func (s *labelSearch) pause(step int) {
	if uint(step)%workPerLook == workPerLook-1 {
		_ = pause.Check(s.ctx)
	}
}

// These return a number with the sign of the difference between two labels: in
// cost 0, in cost 1, and in those and then the number of edges.

func (s *labelSearch) order0(a, b *label) int64 {
	return s.exact.compare(0, a.cost0-b.cost0, a.path, b.path)
}

func (s *labelSearch) order1(a, b *label) int64 {
	return s.exact.compare(1, a.cost1-b.cost1, a.path, b.path)
}

func (s *labelSearch) orderFully(a, b *label) int64 {
	if order := s.order0(a, b); order != 0 {
		return order
	}
	if order := s.order1(a, b); order != 0 {
		return order
	}
	return int64(a.rank.edges() - b.rank.edges())
}
