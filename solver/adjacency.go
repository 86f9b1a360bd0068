package solver

// An arc is one direction of an open edge, as one of its ends sees it.
type arc struct {
	node   int32   // the other end
	edge   int32   // the position of the edge
	w0, w1 float32 // its rough weights
}

// cost returns the rough cost at a roughMix with these coefficients.
func (a *arc) cost(c0, c1 float64) float64 { return c0*float64(a.w0) + c1*float64(a.w1) }

// An adjacency lists either the arcs that leave each node or those that enter.
type adjacency struct {
	first []int32 // node v has arcs[first[v]:first[v+1]]
	arcs  []arc
}

func (a *adjacency) of(node int32) []arc { return a.arcs[a.first[node]:a.first[node+1]] }

// An adjacency is built by a counting sort, in three steps: count every arc,
// allot the space, then place every arc. first has a spare entry meanwhile, so
// that each cursor ends where the next node's arcs begin.

func (a *adjacency) count(node int32) { a.first[node+2]++ }

func (a *adjacency) allot() {
	for i := 1; i < len(a.first); i++ {
		a.first[i] += a.first[i-1]
	}
	a.arcs = make([]arc, a.first[len(a.first)-1])
}

func (a *adjacency) place(node int32, x arc) {
	a.arcs[a.first[node+1]] = x
	a.first[node+1]++
}

// index derives from the edges all that searches need.
func (g *Graph) index(pace *pacer) error {
	g.out.first = make([]int32, g.NumNodes()+2)
	g.in.first = make([]int32, g.NumNodes()+2)
	sum := newTally(g)
	err := g.eachUsable(pace, func(_ int32, e *edgeRecord) {
		sum.add(e)
		g.out.count(e.from)
		g.in.count(e.to)
		if e.twoWay {
			g.out.count(e.to)
			g.in.count(e.from)
		}
	})
	if err != nil {
		return err
	}
	g.total = sum.take()
	for which := range 2 {
		if g.gcd[which], err = g.findGCD(which, pace); err != nil {
			return err
		}
		g.rough[which] = newRoughColumn(g, which)
	}
	g.out.allot()
	g.in.allot()
	err = g.eachUsable(pace, func(i int32, e *edgeRecord) {
		w0, w1 := g.roughWeight(e, 0), g.roughWeight(e, 1)
		g.out.place(e.from, arc{e.to, i, w0, w1})
		g.in.place(e.to, arc{e.from, i, w0, w1})
		if e.twoWay {
			g.out.place(e.to, arc{e.from, i, w0, w1})
			g.in.place(e.from, arc{e.to, i, w0, w1})
		}
	})
	for which := 0; which < 2 && err == nil; which++ {
		g.mostlyFree[which], err = g.isMostlyFree(which, pace)
	}
	return err
}

// eachUsable visits the edges that a shortest path can use: all but the closed
// ones and the loops, which the tie rule excludes even when they are free.
func (g *Graph) eachUsable(pace *pacer, visit func(position int32, e *edgeRecord)) error {
	for i := range g.edges.len {
		if e := g.edges.at(i); !e.closed() && e.from != e.to {
			visit(int32(i), e)
		}
		if err := pace.spend(4); err != nil {
			return err
		}
	}
	return nil
}
