package solver

import (
	"math"
	"math/bits"
	"slices"
)

// An arcFilter is all that a move needs to know of an arc, apart from the rest so
// that a subtree takes few lines of the cache.
type arcFilter struct {
	head  int32
	limit costLimit
}

// A costLimit is a rough cost at 1, as an integer in the same order. While its
// tail is above its limit, an arc is dearer at 1 than its head's own path. Costs at
// 1 only fall, so the limit holds however the head moves. That spares most looks at
// heads, which are far away in memory.
type costLimit int32

const (
	inTree    costLimit = -1
	toParent  costLimit = 0 // the arc leads back, and offers nothing
	leastCost costLimit = 1
	noLimit   costLimit = math.MaxInt32
)

// limitOf never reverses the order of two costs. NaN stands for one beyond all others.
func limitOf(cost float64) costLimit {
	if cost < mostRough {
		return max(costLimit(math.Float32bits(float32(cost))), leastCost)
	}
	return noLimit
}

// costMargin covers the rounding of a node's rough costs.
const costMargin = 0x1p-42

// move adds s.change and so many hops to a node, and to all below it that have
// not moved in this event. Then it queues the other arcs that leave them.
func (s *treeSearch) move(top, hops int32) error {
	s.moves++
	if n := &s.nodes[top]; n.moved == s.event { // this takes the place of its first move
		n.moved--
		n.segments--
	}
	for s.stack = append(s.stack[:0], top); len(s.stack) > 0; {
		if err := s.spend(s.moveSome(hops)); err != nil {
			return err
		}
	}
	return s.considerPending()
}

// moveSome is the search's inner loop. It goes on with a move, depth first, until
// that is done or it is time to look at the context.
func (s *treeSearch) moveSome(hops int32) (work int) {
	for len(s.stack) > 0 && work < workPerLook {
		depth := len(s.stack) - 1
		node := s.stack[depth]
		n := &s.nodes[node]
		if n.moved == s.event {
			s.stack, s.pending = s.stack[:depth], append(s.pending, tailedArc{n.parent, n.arc})
			continue
		}
		n.moved, n.segments, n.hops = s.event, n.segments+1, n.hops+hops
		if cost := s.costs.words; len(s.change) == 2 { // as below, in a third of the time
			i := 2 * int(node)
			low, carry := bits.Add64(cost[i], s.change[0], 0)
			high := cost[i+1] + s.change[1] + carry
			cost[i], cost[i+1] = low, high
			n.rough0, n.rough1 = float64(int64(low))*s.scale[0], float64(int64(high))*s.scale[1]
		} else {
			s.costs.at(node).add(s.change)
			n.rough0, n.rough1 = s.scale.costs(s.costs.at(node))
		}
		if s.tree.landmarks.has(n.id) {
			s.tree.landmarks.record(n.id, s.event, s.costs.at(node))
		}
		cost1 := leastCost // At 0, an arc that is dearer at 1 can still take over.
		if s.event > 0 {
			cost1 = limitOf(n.rough1 * (1 - costMargin))
		}
		arcs := int(n.endArc - n.firstArc)
		if s.stack = s.stack[:depth]; cap(s.pending)-len(s.pending) < arcs {
			s.pending = slices.Grow(s.pending, arcs)
		}
		s.sortArcs(tailedArc{node, n.endArc}, s.filters[n.firstArc:n.endArc], cost1)
		s.settled, work = s.settled+1, work+len(s.change)+arcs
	}
	return work
}

// sortArcs puts a node's children on the stack, and its arcs within their limits in
// s.pending. It starts from the end, so that the children come off the stack in the
// order of their numbers. Like a sweep, it writes first and decides afterwards.
func (s *treeSearch) sortArcs(end tailedArc, filters []arcFilter, cost1 costLimit) {
	stack, depth := s.stack[:cap(s.stack)], len(s.stack)
	pending, count := s.pending[:cap(s.pending)], len(s.pending)
	for i := len(filters) - 1; i >= 0; i-- { //nolint:modernize // The inner loop is tuned as it stands.
		f := filters[i]
		end.index--
		stack[depth], pending[count] = f.head, end
		depth, count = depth-int(f.limit>>31), count+oneIf(f.limit >= cost1)
	}
	s.stack, s.pending = s.stack[:depth], s.pending[:count]
}

// considerAll looks afresh at every arc outside the tree.
func (s *treeSearch) considerAll() error {
	for node := range s.nodes {
		n := &s.nodes[node]
		s.resetLimits(n)
		s.stack, s.pending = s.stack[:0], slices.Grow(s.pending, int(n.endArc-n.firstArc))
		s.sortArcs(tailedArc{int32(node), n.endArc}, s.filters[n.firstArc:n.endArc], leastCost)
		if len(s.pending) >= scansPerLook {
			if err := s.considerPending(); err != nil {
				return err
			}
		}
		if err := s.spend(2); err != nil {
			return err
		}
	}
	return s.considerPending()
}

// resetLimits forgets the limits of a node's arcs, as it must when it has a new parent.
func (s *treeSearch) resetLimits(n *treeNode) {
	filters := s.filters[n.firstArc:n.endArc]
	for i := range filters {
		f := &filters[i]
		f.limit = f.limit>>31 | noLimit*costLimit(oneIf(f.head != n.parent)) // inTree stays
	}
	s.work += len(filters)
}

// considerPending queues each pending arc, unless rough costs show that it can
// neither take over nor tie.
func (s *treeSearch) considerPending() error {
	for _, x := range s.pending {
		a, f := &s.arcs[x.index], &s.filters[x.index]
		tail, head := &s.nodes[x.tail], &s.nodes[f.head]
		limit := head.rough1*(1+costMargin) - float64(a.w1)*(1-relativeMargin) + absoluteMargin
		if f.limit != inTree {
			f.limit = limitOf(limit)
		}
		// The offer gains at most this much at 1, and loses at least this much at 0.
		gain := limit - tail.rough1*(1-costMargin)
		loss := tail.rough0*(1-costMargin) + float64(a.w0)*(1-relativeMargin) - head.rough0*(1+costMargin) - absoluteMargin
		switch {
		case gain < 0 && s.event > 0, gain < s.leastGap && loss > 0:
		case loss > 0:
			s.rough.lower(x, loss/gain)
		default:
			s.rough.lower(x, 0)
		}
		if err := s.spend(2); err != nil {
			return err
		}
	}
	s.pending = s.pending[:0]
	return nil
}

// oneIf compiles to no branch.
func oneIf(b bool) int {
	if b {
		return 1
	}
	return 0
}
