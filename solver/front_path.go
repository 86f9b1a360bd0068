package solver

// A pathPair is a path as two shorter ones, so that making a label takes constant
// time. A lead-in is a link and then a lead-in. A label is a lead-in and then a
// label. Either ends with emptyPath.
type pathPair struct{ first, rest int32 }

const (
	emptyPath = iota
	farPath   // no path, but the place of the far corner's tails
	fixedPaths
)

// prepend returns the lead-in that takes a link and then another lead-in.
func (s *labelSearch) prepend(by int32, rest label) label {
	k := &s.links[by]
	l := label{k.cost0 + rest.cost0, k.cost1 + rest.cost1, k.rank + rest.rank, int32(len(s.paths))}
	if s.paths = append(s.paths, pathPair{by, rest.path}); s.exact.extra > 0 {
		return s.exact.addTails(l, s.exact.links, by, rest.path)
	}
	return l
}

// reroute settles a tie between two labels of as many edges. Unless the old one
// has the earlier first edge it takes the other's path, in place, so that the
// labels made from it do too. With the same first edge the newer path is the better
// informed.
func (s *labelSearch) reroute(old, offered int32) bool {
	firstEdge := func(path int32) int32 { return s.links[s.paths[s.paths[path].first].first].edge }
	if firstEdge(old) < firstEdge(offered) {
		return false
	}
	s.paths[old] = s.paths[offered]
	return true
}

// spellOut returns labels of the source in the form that callers get.
func (s *labelSearch) spellOut(labels []label) ([]Route, error) {
	for _, l := range labels {
		s.routeMemory += s.routeBytes(int(l.rank.edges()))
	}
	if err := s.need(0); err != nil {
		return nil, err
	}
	routes := make([]Route, len(labels), len(labels)+1)
	for i, l := range labels {
		n := int(l.rank.edges())
		both := make([]int, 2*n+1)
		edges, nodes := both[:n:n], both[n:]
		nodes[0] = int(s.source)
		s.walk(l.path, edges, nodes[1:])
		routes[i].Path = Path{Line{s.exact.value(0, l.cost0, l.path), s.exact.value(1, l.cost1, l.path)}, nodes, edges}
		if err := s.spend(2*s.numbers.gcdWork() + n); err != nil {
			return nil, err
		}
	}
	return routes, nil
}

// walk writes the edges of a label's path, and the node that each leads to.
func (s *labelSearch) walk(path int32, edges, nodes []int) {
	paths, links, ahead := s.paths, s.links, pathPair{emptyPath, path}
	for i := range edges {
		for ahead.first == emptyPath {
			ahead = paths[ahead.rest]
		}
		leadIn := paths[ahead.first]
		k := &links[leadIn.first]
		edges[i], nodes[i], ahead.first = int(k.edge), int(k.to), leadIn.rest
	}
}
