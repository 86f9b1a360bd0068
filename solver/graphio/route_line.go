package graphio

import (
	"fmt"
	"math"
	"slices"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/fault"
)

// routeLine returns the points of a path, along its edges' shapes. The path's number is
// for the error.
func routeLine(n *Network, number int, path solver.Path) ([]Point, error) {
	var line []Point
	for step, node := range path.Nodes {
		p, ok := n.Position(node)
		if !ok {
			return nil, fmt.Errorf("route %d passes %s, which has no position", number, fault.Quote(n.Graph.Name(node)))
		}
		if line = append(line, p); step == len(path.Edges) {
			break
		}
		start := len(line)
		line = n.AppendShape(line, path.Edges[step])
		if from, _ := n.Graph.Ends(path.Edges[step]); from != node {
			slices.Reverse(line[start:])
		}
	}
	return line, nil
}

// cutAtAntimeridian splits a line wherever the short way between two points crosses 180°,
// as RFC 7946 asks. Each part has at least two points.
func cutAtAntimeridian(line []Point) [][]Point {
	var parts [][]Point
	part := []Point{line[0]}
	for _, p := range line[1:] {
		if last := part[len(part)-1]; math.Abs(p.X-last.X) > 180 {
			side := math.Copysign(180, last.X)
			if p.X == -side { // it is on the antimeridian, under the other name
				part = append(part, Point{X: side, Y: p.Y})
				continue
			}
			crossing := last.Y + (p.Y-last.Y)*(side-last.X)/(p.X+2*side-last.X)
			if last.X != side {
				part = append(part, Point{X: side, Y: crossing})
			}
			if len(part) > 1 {
				parts = append(parts, part)
			}
			part = []Point{{X: -side, Y: crossing}}
		}
		part = append(part, p)
	}
	if len(part) == 1 { // the source is the target
		part = append(part, part[0])
	}
	return append(parts, part)
}
