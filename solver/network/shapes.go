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
