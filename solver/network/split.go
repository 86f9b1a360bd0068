package network

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/table"
)

// SplitEdge puts a new node on an edge. The edge then ends there, and the rest of it is added
// after all others. The two parts share the weights and the cells that have a unit, in
// proportion to their lengths, so every path keeps its costs exactly.
type SplitEdge struct {
	Edge int
	// Node is a name that no node has.
	Node string
	// Share is how much of the edge comes before the node: more than 0, and less than 1.
	Share *big.Rat
}

func (s SplitEdge) apply(p *patcher) error {
	first, err := p.edge(s.Edge)
	if err != nil {
		return err
	}
	if _, free := p.node(s.Node); free == nil {
		return fmt.Errorf("there is already a node named %s", fault.Quote(s.Node))
	}
	one := big.NewRat(1, 1)
	if s.Share == nil || s.Share.Sign() <= 0 || s.Share.Cmp(one) >= 0 {
		return errors.New("an edge is split at a share between 0 and 1")
	}
	second, rest := first, one.Sub(one, s.Share)
	if err := cmp.Or(scaleWeights(&first, s.Share), scaleWeights(&second, rest)); err != nil {
		return err
	}
	share, _ := s.Share.Float64()
	before, after := p.rows.Copy(s.Edge), p.rows.Copy(s.Edge)
	p.scaleCells(before, share)
	p.scaleCells(after, 1-share)
	if p.positions != nil {
		var at Point
		before.Shape, at, after.Shape = p.cutLine(p.positions[first.From], before.Shape, p.positions[first.To], share)
		p.positions = append(p.positions, at)
	}
	node := p.builder.Node(s.Node)
	first.To, second.From = node, node
	p.added[s.Node], p.changed[s.Edge] = node, first
	p.rows.Set(s.Edge, before)
	p.add(second, after)
	return nil
}

func scaleWeights(e *solver.Edge, by *big.Rat) (err error) {
	for _, w := range [...]*solver.Weight{&e.W0, &e.W1} {
		if value := w.Rat(); value != nil && err == nil {
			*w, err = solver.ParseWeight(solver.FormatRat(value.Mul(value, by)))
		}
	}
	return err
}

// scaleCells works in floating point. No weight is made of these cells, since a network is
// reweighed before its patches.
func (n *Network) scaleCells(r *table.Row, by float64) {
	for i, column := range n.Columns() {
		if value, ok := number.ParseFinite(r.Cell(i)); ok && n.Units[column.Name] != "" {
			r.Cells[i] = number.FormatFloat(value * by)
		}
	}
}

// cutLine returns the point at a share of a line's length, and the shapes on either side of it.
func (n *Network) cutLine(start Point, shape []Point, end Point, share float64) (before []Point, at Point, after []Point) {
	line := slices.Concat([]Point{start}, shape, []Point{end})
	steps, lengths, total := make([]Point, len(line)-1), make([]float64, len(line)-1), 0.0
	for i := range steps {
		step, aspect := Point{X: line[i+1].X - line[i].X, Y: line[i+1].Y - line[i].Y}, 1.0
		if n.Geographic {
			step.X, aspect = math.Remainder(step.X, 360), math.Cos(line[i].Y*math.Pi/180)
		}
		steps[i], lengths[i] = step, math.Hypot(step.X*aspect, step.Y)
		total += lengths[i]
	}
	i, left := 0, share*total
	for ; i < len(shape) && left > lengths[i]; i++ {
		left -= lengths[i]
	}
	at = line[i]
	if lengths[i] != 0 {
		at = Point{X: at.X + steps[i].X*left/lengths[i], Y: at.Y + steps[i].Y*left/lengths[i]}
	}
	if n.Geographic {
		at.X = math.Remainder(at.X, 360)
	}
	return shape[:i:i], at, shape[i:]
}
