package explain

// MaxPaths is the most simple paths whose lines are drawn.
const MaxPaths = 200

// AllLines returns the lines of all simple paths from the source to the target,
// or nil if there are more than MaxPaths or they take too long to list. It is
// for small graphs.
func (r *Result) AllLines() []Line {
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
	if !w.walk(r.Source, Line{}) {
		return nil
	}
	return w.lines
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
