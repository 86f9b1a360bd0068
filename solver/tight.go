package solver

// tightArcs picks out the arcs that can be on a shortest path, from the
// distances of a forward sweep.
//
// An arc from u to v wastes dist[u] + cost − dist[v], which is never negative.
// Along a path from the source to the target the wastes add up to the path's
// cost less dist[target]. So no arc of a shortest path wastes more than the
// slack: the ceiling of any known path, less dist[target].
type tightArcs struct {
	lens  *lens
	dist  []float64
	slack float64
}

// into appends to buffer the tight ones among the arcs that enter node.
func (t *tightArcs) into(node int32, arcs, buffer []arc) []arc {
	c0, c1, most := t.lens.c0, t.lens.c1, t.dist[node]+t.slack
	for _, a := range arcs {
		if t.dist[a.node]+(c0*float64(a.w0)+c1*float64(a.w1)) <= most {
			buffer = append(buffer, a)
		}
	}
	return buffer
}
