package join

import (
	"context"

	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/pause"
)

// A matcher hands out each of the second file's rows once. Two files from one program
// list their edges in one order, so it builds an index only when that fails.
type matcher struct {
	*heldTable
	used []bool
	next int
	// first and later chain the unused edges with the same ends. -1 ends a chain.
	first map[edgeEnds]int32
	later []int32
	err   error
}

func (t *heldTable) newMatcher() *matcher {
	return &matcher{heldTable: t, used: make([]bool, t.edges.len)}
}

// partner finds the row for an edge. Where loose is set, the files need not agree on
// whether the edge is two-way. Where allTwoWay is set, they may disagree on its direction.
func (m *matcher) partner(ctx context.Context, from, to string, twoWay, loose, allTwoWay bool) (int, bool) {
	i, found := m.match(ctx, from, to, twoWay)
	if !found && loose {
		i, found = m.match(ctx, from, to, !twoWay)
	}
	if !found && (allTwoWay && !twoWay || loose && twoWay) {
		i, found = m.match(ctx, to, from, false)
	}
	return i, found
}

func (m *matcher) match(ctx context.Context, from, to string, twoWay bool) (int, bool) {
	if m.first == nil && m.next < m.edges.len {
		ends := m.edges.at(m.next)
		if a, b := m.name(ends.from), m.name(ends.to); ends.twoWay == twoWay && (a == from && b == to || twoWay && a == to && b == from) {
			m.used[m.next] = true
			m.next++
			return m.next - 1, true
		}
	}
	start, hasStart := m.nodes.Node(from)
	end, hasEnd := m.nodes.Node(to)
	if !hasStart || !hasEnd {
		return 0, false
	}
	if m.first == nil {
		m.err = m.index(ctx)
	}
	ends := newEnds(int32(start), int32(end), twoWay)
	i, ok := m.first[ends]
	if !ok || i < 0 {
		return 0, false
	}
	m.first[ends], m.used[i] = m.later[i], true
	return int(i), true
}

func (m *matcher) index(ctx context.Context) error {
	m.first, m.later = map[edgeEnds]int32{}, make([]int32, m.edges.len)
	for i := m.edges.len - 1; i >= m.next; i-- {
		if i%poll.Edges == 0 && pause.Check(ctx) != nil {
			return ctx.Err()
		}
		later, ok := m.first[m.edges.at(i)]
		if !ok {
			later = -1
		}
		m.first[m.edges.at(i)], m.later[i] = int32(i), later
	}
	return nil
}
