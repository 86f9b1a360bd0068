package solver

import (
	"math"
	"slices"
)

// The label search
//
// A label is a path from a member of the corridor to the target. Its waste is how
// much dearer than the shortest, at the breakpoint, any route that ends with it
// must be. The members' distances from the source tell that (front_waste.go).
//
// A round allows a certain waste, and gives each member its staircase: the labels
// within that waste that no other dominates, by rising cost 0. It passes whole
// staircases along the arcs, nearest to the target first, and merges them where
// they meet. A member whose staircase changes later passes it on again, so the
// order matters only for speed. Most members get all their labels by one arc.
// They share the staircase of the member beyond, and store only the lead-in to it.
//
// A route that the source's staircase lacks must fit one of its gaps, and so
// waste no more than the gap's far corner would. The first round allows very
// little, and each one more, until no gap can hold what the last round barred.
//
// Claim. The last round finds every route of the triangle, with the path that the
// tie rule picks.
//
// Proof. Take such a path, and its part from a node v on. No path from v dominates
// that part, and none with the same costs has fewer edges or an earlier first
// differing edge, or else swapping it in would give a better whole. So a merge
// never drops that label, provided that it ranks equal costs by the number of
// edges and then by the first edge. Its waste is at most that of the whole, which
// is allowed. By induction from the target it is offered to v. ∎
//
// Costs are exact integers (front_cost.go). Floating point only sets the wastes.
type labelSearch struct {
	*query
	*triangle
	room int64 // in bytes

	exact exactCosts
	gauge gauge
	bound int32 // the most that a route of the triangle can waste
	most  label // the far corner's costs, and the rank that this round allows

	index  []int32 // by node: 1 + its place among the members, or 0
	states []memberState
	links  []link

	// These start afresh in each round.
	reached []int32  // the members that have labels
	queue   rankHeap // members with new labels, by the least cost among those, then edges
	paths   []pathPair
	stairs  [][]label // the staircases, from 1
	held    int       // how many labels they have

	both, merged []label  // buffers of a merge
	usable       rankHeap // a buffer of addLinks
}

// A label is a path to the target, or a lead-in to another member. With four fields
// it stays in registers.
type label struct {
	cost0, cost1 uint64 // leading words
	rank         rank
	path         int32 // in labelSearch.paths
}

// within returns 1 if no part of l is above that of most, and otherwise 0.
func (l label) within(most label) int {
	return int(^((most.cost0 - l.cost0) | (most.cost1 - l.cost1) | uint64(most.rank-l.rank)) >> 63)
}

// A rank is a waste above a number of edges, so that one addition sums both.
type rank uint64

const noRank = rank(math.MaxInt64)

func rankOf(waste, edges int32) rank { return rank(waste)<<32 | rank(edges) }

func (r rank) edges() int32 { return int32(r) }

// A memberState holds a member's labels: each of a staircase, after the lead-in.
type memberState struct {
	leadIn  label
	changed rank  // the least of the labels not passed on yet, or noRank
	stairs  int32 // or 0, if it has no labels
	links   int32 // where its links start, or 0 if they are not listed yet
}

// shares reports whether the member's staircase belongs to another.
func (m *memberState) shares() bool { return m.leadIn.path != emptyPath }

// search finds the routes of t, within so many bytes. It leaves the outcome in t.
func (s *labelSearch) search(q *query, t *triangle, room int64) {
	s.query, s.triangle, s.room = q, t, room
	if s.index == nil {
		s.index = make([]int32, q.NumNodes())
	}
	for i := range t.members {
		s.index[t.members[i].node] = int32(i + 1)
	}
	q.work += len(t.members)
	s.states, s.reached, s.links = zeroed(s.states, len(t.members)), s.reached[:0], s.links[:0]
	s.most = s.exact.reset(&q.numbers, t.far)
	s.gauge = newGauge(t, t.members[s.index[q.target]-1].dist[1], &s.exact)
	s.endLinks()

	t.peak, t.routeMemory = 0, 0
	found, err := s.rounds()
	if t.err = err; err == nil {
		t.routes, t.err = s.spellOut(found)
	}

	for i := range t.members {
		s.index[t.members[i].node] = 0
	}
	if s.query, s.triangle = nil, nil; t.peak > maxKeptBytes {
		*s = labelSearch{index: s.index}
	}
}

// maxKeptBytes is the size of a search whose buffers are too large to keep.
const maxKeptBytes = 16 << 20

// need returns ErrLimit unless there is room to merge so many labels. It counts
// what is held and not what was allocated, which depends on earlier searches.
func (s *labelSearch) need(labels int) error {
	// Each is about twice the data, for a slice that grows leaves garbage. A label
	// that is merged lies in two buffers and then in a staircase.
	const heldBytes, mergedBytes, pathBytes, tailBytes = 56, 168, 16, 32
	paths := len(s.paths) + labels
	bytes := int64(s.held)*heldBytes + int64(labels)*mergedBytes + int64(paths)*int64(pathBytes+tailBytes*s.exact.extra)
	s.peak = max(s.peak, bytes+s.routeMemory)
	if s.peak > s.room || paths > math.MaxInt32/2 {
		return ErrLimit
	}
	return nil
}

// rounds returns the labels of the triangle's routes.
//
// While staircases are short, a round costs much the same whatever it allows, so
// the allowance grows fast. Long ones grow steeply with it, and then it creeps.
func (s *labelSearch) rounds() ([]label, error) {
	const firstShare, leastGrowth, mostExtraGrowth = 128, 1.3, 3
	s.bound = s.gauge.ofCorner(s.most.cost0, s.most.cost1)
	for allowed := s.bound / firstShare; ; {
		if err := s.round(allowed); err != nil {
			return nil, err
		}
		found := s.found()
		if s.bound = min(s.bound, s.dearestGap(found)); s.bound <= allowed {
			return found, nil
		}
		growth := leastGrowth + mostExtraGrowth*float64(len(s.reached))/float64(len(s.reached)+s.held)
		allowed = min(int32(float64(allowed)*growth)+1, s.bound)
	}
}

// found returns the source's labels that are in the triangle, or for a budget
// the best of them.
func (s *labelSearch) found() []label {
	source := &s.states[s.index[s.source]-1]
	s.both = s.extend(s.both[:0], source.leadIn, source.stairs)
	found := s.both
	for len(found) > 0 && s.order1(&found[0], &s.most) >= 0 {
		found = found[1:]
	}
	for len(found) > 0 && s.order0(&found[len(found)-1], &s.most) >= 0 {
		found = found[:len(found)-1]
	}
	if s.only != wholeTriangle && len(found) > 0 {
		return found[s.only*(len(found)-1):][:1]
	}
	return found
}

// dearestGap returns the most that a path can waste and still be as good as
// those found, or lie between them.
func (s *labelSearch) dearestGap(found []label) (waste int32) {
	cost0, cost1 := s.most.cost0, s.most.cost1
	for _, l := range found {
		switch s.only {
		case 0:
			cost0 = l.cost0
		case 1:
			cost1 = l.cost1
		default:
			waste, cost1 = max(waste, s.gauge.ofCorner(l.cost0, cost1)), l.cost1
		}
	}
	s.work += len(found)
	return max(waste, s.gauge.ofCorner(cost0, cost1))
}

func (s *labelSearch) round(allowed int32) error {
	for _, member := range s.reached {
		s.states[member].stairs = 0
	}
	source, target := s.index[s.source]-1, s.index[s.target]-1
	s.most.rank, s.queue, s.reached = rankOf(allowed, math.MaxInt32), s.queue[:0], s.reached[:0]
	s.paths, s.stairs, s.held = zeroed(s.paths, fixedPaths), append(s.stairs[:0], nil), 0

	s.reach(target)
	s.own(&s.states[target], []label{{}})
	s.schedule(target, 0)
	for len(s.queue) > 0 {
		if member := s.queue.pop().item; member != source && s.states[member].changed != noRank {
			if err := s.passOn(member); err != nil {
				return err
			}
		}
	}
	return s.need(len(s.stairs[s.states[source].stairs]))
}

func (s *labelSearch) reach(member int32) {
	s.states[member].changed, s.reached = noRank, append(s.reached, member)
}

// schedule records that a member has new labels, and the least rank among them.
func (s *labelSearch) schedule(member int32, least rank) {
	if state := &s.states[member]; least < state.changed {
		state.changed = least
		s.queue.push(ranked{least + rankOf(s.gauge.depth(s.members[member].dist[1]), 0), member})
	}
}

// passOn offers a member's labels to those with an arc into it.
func (s *labelSearch) passOn(member int32) error {
	here := &s.states[member]
	if here.links == 0 {
		here.links = s.addLinks(member)
	}
	changed, beyond := here.changed, int32(-1)
	if here.shares() {
		beyond = s.links[s.paths[here.leadIn.path].first].to // which all its labels pass
	}
	here.changed = noRank
	s.settled++
	for by := here.links; changed+s.links[by].rank <= s.most.rank; by++ {
		k := &s.links[by]
		if k.from == beyond {
			continue
		}
		leadIn, there := s.prepend(by, here.leadIn), &s.states[k.member]
		if leadIn.within(s.most) == 0 {
			continue
		}
		if there.stairs == 0 {
			s.reach(k.member)
		} else if !there.shares() || s.paths[there.leadIn.path].first != by {
			if err := s.offer(k.member, leadIn, here.stairs); err != nil {
				return err
			}
			continue
		}
		there.leadIn, there.stairs = leadIn, here.stairs
		s.schedule(k.member, changed+k.rank)
		s.work += heapWork
	}
	return s.spend(heapWork)
}

// own gives a member a staircase of its own, a copy of labels.
func (s *labelSearch) own(state *memberState, labels []label) {
	if state.stairs == 0 || state.shares() {
		n := len(s.stairs)
		s.stairs = slices.Grow(s.stairs, 1)[:n+1] // which may uncover an earlier round's
		s.stairs[n], state.stairs, state.leadIn = s.stairs[n][:0], int32(n), label{}
	}
	own := &s.stairs[state.stairs]
	s.held += len(labels) - len(*own)
	*own = append((*own)[:0], labels...)
}
