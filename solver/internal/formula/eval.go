package formula

import (
	"errors"
	"fmt"
	"strings"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/exact"
	"github.com/lerpath/lerpath/solver/internal/fault"
)

// Cells are the row that a formula is evaluated on.
type Cells interface {
	Text(column int) string
	// Number reads a cell into x. Its error wraps [solver.ErrNotNumber] if the cell holds
	// some other text.
	Number(column int, x *exact.Number) error
}

// An Evaluator evaluates formulas on its cells, for one goroutine.
type Evaluator struct {
	Cells Cells
	// Work grows with the time that evaluation has taken.
	Work int
	// err is the first fault in this evaluation. What is computed after it is dropped.
	err    error
	result register
}

// A register holds a value during an evaluation. Computing into one overwrites those
// after it, and leaves those before it alone.
type register struct {
	exact.Number
	after *register
}

func (r *register) next() *register {
	if r.after == nil {
		r.after = new(register)
	}
	return r.after
}

// Weight evaluates a formula. It passes on the errors of the cells as they are.
func (e *Evaluator) Weight(f *Formula, results *exact.Results) (solver.Weight, error) {
	e.err = nil
	x := e.number(f.root, &e.result)
	if e.err != nil {
		return solver.Weight{}, e.err
	}
	w, err := results.Weight(x)
	if err != nil && errors.Is(err, solver.ErrNegative) {
		x.Abs()
		size, _ := (&exact.Results{Round: true}).Weight(x) // past a limit, it is left unsaid
		shown := ""
		if size != (solver.Weight{}) {
			shown = fmt.Sprintf(" -%v", size)
		}
		err = fault.Reword("the result"+shown+" is negative; a weight must be zero or more", err)
	}
	return w, err
}

// check takes the error of the operation that has set x.
func (e *Evaluator) check(x *exact.Number, err error) {
	if err == nil {
		e.Work += x.Size() * x.Size()
		return
	}
	if x.SetInt(0); e.err == nil {
		e.err = err
	}
}

// branch follows each if to the value that it chooses.
func (e *Evaluator) branch(n *node, r *register) *node {
	for n.op == opIf {
		if e.truth(n.operands[0], r) {
			n = n.operands[1]
		} else {
			n = n.operands[2]
		}
	}
	return n
}

// number computes n into r, and returns r's number.
func (e *Evaluator) number(n *node, r *register) *exact.Number {
	x := &r.Number
	if e.err != nil {
		x.SetInt(0)
		return x
	}
	switch n.op {
	case opConstant:
		*x = n.number
	case opColumn:
		e.check(x, e.Cells.Number(n.column, x))
	case opIf:
		e.number(e.branch(n, r), r)
	case opNegate:
		e.number(n.operands[0], r).Neg()
	case opAbs:
		e.number(n.operands[0], r).Abs()
	case opAdd:
		e.check(x, x.Add(e.operands(n, r)))
	case opSubtract:
		y := e.operands(n, r)
		y.Neg()
		e.check(x, x.Add(y))
	case opMultiply:
		e.check(x, x.Mul(e.operands(n, r)))
	case opDivide:
		e.check(x, x.Div(e.operands(n, r)))
	case opMin, opMax:
		e.number(n.operands[0], r)
		for _, operand := range n.operands[1:] {
			if y := e.number(operand, r.next()); (y.Cmp(x) < 0) == (n.op == opMin) {
				*x = *y
			}
		}
	default:
		if e.truth(n, r) {
			x.SetInt(1)
		} else {
			x.SetInt(0)
		}
	}
	return x
}

// operands computes the first of two operands into r, and returns the second.
func (e *Evaluator) operands(n *node, r *register) *exact.Number {
	e.number(n.operands[0], r)
	return e.number(n.operands[1], r.next())
}

// truth evaluates a condition. It may overwrite r.
func (e *Evaluator) truth(n *node, r *register) bool {
	e.Work++
	switch n = e.branch(n, r); n.op {
	case opNot:
		return !e.truth(n.operands[0], r)
	case opAnd:
		return e.truth(n.operands[0], r) && e.truth(n.operands[1], r)
	case opOr:
		return e.truth(n.operands[0], r) || e.truth(n.operands[1], r)
	case opIn, opUnequal:
		return e.isAmong(e.branch(n.operands[0], r), n.operands[1:], r) == (n.op == opIn)
	case opLess, opAtLeast:
		return (r.Cmp(e.operands(n, r)) < 0) == (n.op == opLess)
	case opGreater, opAtMost:
		return (r.Cmp(e.operands(n, r)) > 0) == (n.op == opGreater)
	case opColumn:
		switch strings.ToLower(e.text(n)) {
		case "true", "yes", "t", "y":
			return true
		case "false", "no", "f", "n", "":
			return false
		}
	default:
	}
	return !e.number(n, r).IsZero()
}

// text returns a constant's text or a cell's.
func (e *Evaluator) text(n *node) string {
	if n.op == opColumn {
		return e.Cells.Text(n.column)
	}
	return n.text
}

func (e *Evaluator) isEmpty(n *node) bool { return n.op == opColumn && e.text(n) == "" }

// isAmong reports whether a, which is no if, equals one of the others. It computes a at
// most once, since nested calls would otherwise take exponential time.
func (e *Evaluator) isAmong(a *node, others []*node, r *register) bool {
	var x *exact.Number // a's value, in r, once it is computed
	free := r.next()
	for _, b := range others {
		e.Work++
		var equal bool
		switch b = e.branch(b, free); {
		case a.typ == textType || b.typ == textType:
			equal = e.text(a) == e.text(b)
		case a.typ == cellType && b.typ == cellType:
			equal = e.cellsEqual(a, b, free)
		case !e.isEmpty(a) && !e.isEmpty(b):
			if x == nil {
				x = e.number(a, r)
			}
			equal = x.Cmp(e.number(b, free)) == 0
		}
		if equal {
			return true
		}
	}
	return false
}

// cellsEqual compares two cells as numbers if both are, and otherwise as text.
func (e *Evaluator) cellsEqual(a, b *node, r *register) bool {
	if same := e.text(a) == e.text(b); same || e.isEmpty(a) || e.isEmpty(b) {
		return same
	}
	values := [2]*exact.Number{&r.Number, &r.next().Number}
	for i, n := range [2]*node{a, b} {
		err := e.Cells.Number(n.column, values[i])
		if errors.Is(err, solver.ErrNotNumber) {
			return false
		}
		e.check(values[i], err)
	}
	return values[0].Cmp(values[1]) == 0
}
