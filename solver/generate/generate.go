// Package generate makes graphs from a seed, for examples, tests and benchmarks.
//
// The same arguments give the same graph on every platform and in every
// version, because a link may hold the recipe in place of the graph. The
// generators therefore use only integer arithmetic and their own random
// numbers, and tests freeze their output.
//
// Each returns a network with positions, weight names, a source, and a target
// that the source reaches. An error is that of the context, or says which
// argument is out of range.
package generate

import (
	"context"
	"fmt"
	"strconv"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/network"
)

// A draft is a network in the making.
type draft struct{ network.Builder }

func (d *draft) place(name string, at point) int {
	node := d.Node(name)
	d.Place(node, network.Point{X: float64(at.x), Y: float64(at.y)})
	return node
}

// placeNumbered adds a node whose name is its number.
func (d *draft) placeNumbered(at point) int {
	return d.place(strconv.Itoa(len(d.Points)), at)
}

func (d *draft) join(from, to int, w0, w1 int64) {
	d.Add(solver.Edge{From: from, To: to, W0: solver.Int(uint64(w0)), W1: solver.Int(uint64(w1))})
}

func (d *draft) finish(ctx context.Context, source, target int, weights [2]string) (*network.Network, error) {
	d.Meta.Weights = weights
	n, err := d.Build(ctx)
	if err == nil {
		n.Source, n.Target = n.Graph.Name(source), n.Graph.Name(target)
	}
	return n, err
}

func inRange(what string, n, least, most int) error {
	if n < least || n > most {
		return fmt.Errorf("%s must be from %d to %d, not %d", what, least, most, n)
	}
	return nil
}
