package network

// HasShapes reports whether any edge has a shape.
func (n *Network) HasShapes() bool {
	c := n.ownCells()
	return c != nil && c.table.HasShapes() && !c.table.Straight
}

// Shape returns the points that an edge passes between its ends, from its start, or nil
// if it has none.
func (n *Network) Shape(edge int) []Point { return n.AppendShape(nil, edge) }

// AppendShape appends an edge's [Network.Shape] to dst, and allocates only to grow that.
func (n *Network) AppendShape(dst []Point, edge int) []Point {
	if !n.HasShapes() {
		return dst
	}
	return n.cells.table.AppendShape(dst, edge)
}

// HasStreets reports whether the network can be shown as a street map: its nodes have positions,
// and its edges have shapes or lengths in metres.
func (n *Network) HasStreets() bool {
	return n.Graph.NumEdges() > 0 && n.Positions != nil && (n.HasShapes() || n.HasMetres())
}

// HasMetres reports whether lengths are known to be in metres.
func (n *Network) HasMetres() bool { return n.Units["length"] == "m" }
