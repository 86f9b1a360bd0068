package explain

import "slices"

// MaxPaths is the most simple paths whose lines are drawn.
const MaxPaths = 200

// AllLines returns the lines of the simple paths from the source to the target,
// up to MaxPaths, and whether those are all of them. It is for small graphs.
func (r *Result) AllLines() (lines []Line, complete bool) {
	w := walker{result: r, out: make([][]arc, r.Graph.NumNodes()), onPath: make([]bool, r.Graph.NumNodes()), budget: 100 * MaxPaths}
	for i := range r.Graph.NumEdges() {
		e := r.Graph.Edge(i)
		if e.W0.Closed() || e.W1.Closed() {
			continue
		}
		cost := Line{e.W0.Float64(), e.W1.Float64()}
		w.out[e.From] = append(w.out[e.From], arc{e.To, cost})
		if e.TwoWay {
			w.out[e.To] = append(w.out[e.To], arc{e.From, cost})
		}
	}
	complete = w.walk(r.Source, Line{})
	return slices.Clip(w.lines), complete
}

type arc struct {
	to   int
	cost Line
}

type walker struct {
	result *Result
	out    [][]arc
	onPath []bool
	lines  []Line
	// budget bounds the steps, as dead ends can be exponentially many too.
	budget int
}

// walk extends the path that has reached node, and reports whether it finished.
func (w *walker) walk(node int, cost Line) bool {
	if node == w.result.Target {
		if len(w.lines) == MaxPaths {
			return false
		}
		w.lines = append(w.lines, cost)
		return true
	}
	if node != w.result.Source && w.result.Graph.IsZone(node) {
		return true
	}
	w.onPath[node] = true
	defer func() { w.onPath[node] = false }()
	for _, a := range w.out[node] {
		if w.budget--; w.budget < 0 {
			return false
		}
		if !w.onPath[a.to] && !w.walk(a.to, Line{cost.Cost0 + a.cost.Cost0, cost.Cost1 + a.cost.Cost1}) {
			return false
		}
	}
	return true
}
