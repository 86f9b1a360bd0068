package graphio

import "context"

// A matcher hands out each of G1's edges once. Two files from one program list
// their edges in one order, so it builds an index only when that fails.
type matcher struct {
	edges []pairedEdge
	used  []bool
	next  int
	// first and later chain the unused edges with the same ends. -1 ends a chain.
	first map[edgeEnds]int32
	later []int32
	err   error
}

// matchEitherWay lets a-b match b-a when every edge is to be two-way.
func (m *matcher) matchEitherWay(v *visitor, ends edgeEnds) (int, bool) {
	if i, ok := m.match(v.ctx, ends); ok || !v.twoWay {
		return i, ok
	}
	return m.match(v.ctx, edgeEnds{ends.to, ends.from, ends.twoWay})
}

func (m *matcher) match(ctx context.Context, ends edgeEnds) (int, bool) {
	if m.first == nil && m.next < len(m.edges) && m.edges[m.next].ends == ends {
		m.used[m.next] = true
		m.next++
		return m.next - 1, true
	}
	if m.first == nil {
		m.err = m.index(ctx)
	}
	i, ok := m.first[ends]
	if !ok || i < 0 {
		return 0, false
	}
	m.first[ends], m.used[i] = m.later[i], true
	return int(i), true
}

func (m *matcher) index(ctx context.Context) error {
	m.first, m.later = map[edgeEnds]int32{}, make([]int32, len(m.edges))
	for i := len(m.edges) - 1; i >= m.next; i-- {
		if i%paceEdges == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		later, ok := m.first[m.edges[i].ends]
		if !ok {
			later = -1
		}
		m.first[m.edges[i].ends], m.later[i] = int32(i), later
	}
	return nil
}
