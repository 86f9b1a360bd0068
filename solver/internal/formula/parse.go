// Package formula parses and evaluates the expressions that make a weight from the
// cells of a row. docs/columns.md describes the language.
//
// Every part of a formula is a number, a text or a cell, and that is known before any
// row is read. A cell is read as whichever its place needs. A condition is a number,
// true unless it is 0.
package formula

import (
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver/internal/exact"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/limit"
)

// A Formula is a parsed formula. It never changes.
type Formula struct {
	root *node
	// Columns lists the columns that it reads, each once, in order of first mention.
	Columns []int
}

type operator int

const (
	opConstant operator = iota
	opColumn
	opNegate
	opAdd
	opSubtract
	opMultiply
	opDivide
	opIn // also ==
	opUnequal
	opLess
	opAtMost
	opGreater
	opAtLeast
	opNot
	opAnd
	opOr
	opIf
	opMin
	opMax
	opAbs
)

type valueType int

const (
	numberType valueType = iota
	textType
	cellType
)

type node struct {
	span
	op       operator
	typ      valueType
	operands []*node
	number   exact.Number // of a constant
	text     string       // of a constant
	column   int
}

// The levels of precedence, from the loosest.
const (
	orLevel = iota
	andLevel
	notLevel
	comparisonLevel
	sumLevel
	productLevel
	signLevel
)

var infixOperators = []struct {
	symbol string
	op     operator
	level  int
}{
	{"or", opOr, orLevel}, {"and", opAnd, andLevel},
	{"==", opIn, comparisonLevel}, {"=", opIn, comparisonLevel}, {"!=", opUnequal, comparisonLevel}, {"<>", opUnequal, comparisonLevel},
	{"<", opLess, comparisonLevel}, {"<=", opAtMost, comparisonLevel}, {">", opGreater, comparisonLevel}, {">=", opAtLeast, comparisonLevel},
	{"+", opAdd, sumLevel}, {"-", opSubtract, sumLevel}, {"*", opMultiply, productLevel}, {"/", opDivide, productLevel},
}

type function struct {
	name         string
	op           operator
	fewest, most int
	example      string
}

var functions = []function{
	{"if", opIf, 3, 3, "if(condition, then, otherwise)"},
	{"min", opMin, 2, limit.FormulaBytes, "min(a, b)"},
	{"max", opMax, 2, limit.FormulaBytes, "max(a, b)"},
	{"abs", opAbs, 1, 1, "abs(a)"},
	{"in", opIn, 2, limit.FormulaBytes, `in(mode, "bus", "tram")`},
}

func findFunction(name string) int {
	return slices.IndexFunc(functions, func(f function) bool { return strings.EqualFold(f.name, name) })
}

// IsFunction reports whether a word names a function.
func IsFunction(word string) bool { return findFunction(word) >= 0 }

// OfColumn returns the formula that is one column.
func OfColumn(column int) *Formula {
	return &Formula{root: &node{op: opColumn, typ: cellType, column: column}, Columns: []int{column}}
}

// Column returns the column that the formula is, if it is nothing more.
func (f *Formula) Column() (int, bool) { return f.root.column, f.root.op == opColumn }

type parser struct {
	tokens  []token
	find    func(name string) (int, error)
	columns []int
	depth   int
}

// Parse reads a formula, whose columns find looks up. An error is an [*Error].
func Parse(text string, find func(name string) (int, error)) (*Formula, error) {
	if len(text) > limit.FormulaBytes {
		return nil, span{0, len(text)}.fault(limit.ErrFormulaTooLong)
	}
	tokens, err := tokenise(text)
	if err != nil {
		return nil, err
	}
	p := parser{tokens: tokens, find: find}
	root, err := p.expression(orLevel)
	if err == nil && p.next().kind != endToken {
		err = p.unexpected()
	}
	if err == nil {
		err = needNumbers(root)
	}
	if err != nil {
		return nil, err
	}
	return &Formula{root, p.columns}, nil
}

func (p *parser) next() token { return p.tokens[0] }

func (p *parser) at(symbol string) bool {
	return p.next().kind == symbolToken && p.next().text == symbol
}

func (p *parser) take() token {
	t := p.next()
	if t.kind != endToken {
		p.tokens = p.tokens[1:]
	}
	return t
}

// unexpected explains the token that follows a whole expression.
func (p *parser) unexpected() *Error {
	switch t := p.next(); {
	case p.at(")"):
		return t.faultf("this bracket was never opened")
	case p.at(","):
		return t.faultf("a comma only separates a function's values; write a decimal like 1.5")
	default:
		return t.faultf("an operator is missing before %s", fault.Quote(t.text))
	}
}

// expression reads operands and the operators of a level or a tighter one.
func (p *parser) expression(level int) (*node, *Error) {
	left, err := p.operand(level)
	for compared := false; err == nil; {
		i := 0
		for i < len(infixOperators) && !p.at(infixOperators[i].symbol) {
			i++
		}
		if i == len(infixOperators) || infixOperators[i].level < level {
			break
		}
		infix, t := infixOperators[i], p.take()
		if infix.level == comparisonLevel && compared {
			return nil, t.faultf("comparisons do not chain; write a < b and b < c")
		}
		compared = infix.level == comparisonLevel
		var right *node
		if right, err = p.expression(infix.level + 1); err == nil {
			left, err = apply(infix.op, span{left.start, right.end}, left, right)
		}
	}
	return left, err
}

// nested reads an expression one level of nesting below the token that opens it.
func (p *parser) nested(opener token, level int) (*node, *Error) {
	if p.depth == limit.Nesting {
		return nil, opener.fault(limit.ErrTooDeep)
	}
	p.depth++
	n, err := p.expression(level)
	p.depth--
	return n, err
}

func (p *parser) operand(level int) (*node, *Error) {
	switch {
	case p.at("not") && level <= notLevel:
		return p.prefixed(opNot, notLevel)
	case p.at("-"):
		return p.prefixed(opNegate, signLevel)
	case p.at("("):
		open := p.take()
		n, err := p.nested(open, orLevel)
		if err == nil {
			n.span, err = p.closeBracket(open)
		}
		return n, err
	}
	switch t := p.take(); {
	case t.kind == numberToken || t.kind == symbolToken && t.text == "inf":
		return numberNode(t)
	case t.kind == textToken:
		return &node{span: t.span, typ: textType, text: t.text}, nil
	case t.kind == nameToken && p.at("("):
		return p.call(t)
	case t.kind == nameToken || t.kind == backquotedToken:
		return p.column(t)
	case t.kind == endToken:
		return nil, t.faultf("a number or a column is missing at the end")
	default:
		return nil, t.faultf("a number or a column is missing before %s", fault.Quote(t.text))
	}
}

func (p *parser) prefixed(op operator, level int) (*node, *Error) {
	t := p.take()
	n, err := p.nested(t, level)
	if err != nil {
		return nil, err
	}
	return apply(op, span{t.start, n.end}, n)
}

// closeBracket returns the span of both brackets and what is between them.
func (p *parser) closeBracket(open token) (span, *Error) {
	switch {
	case p.at(")"):
		return span{open.start, p.take().end}, nil
	case p.next().kind == endToken:
		return span{}, open.faultf("this bracket is never closed")
	}
	return span{}, p.unexpected()
}

func numberNode(t token) (*node, *Error) {
	var x exact.Number
	err := x.Parse(t.text)
	if err != nil {
		return nil, t.fault(err)
	}
	return &node{span: t.span, number: x}, nil
}

func (p *parser) column(t token) (*node, *Error) {
	column, err := p.find(t.text)
	if err != nil {
		return nil, t.fault(err)
	}
	if !slices.Contains(p.columns, column) {
		p.columns = append(p.columns, column)
	}
	return &node{span: t.span, op: opColumn, typ: cellType, column: column}, nil
}

func (p *parser) call(name token) (*node, *Error) {
	i := findFunction(name.text)
	if i < 0 {
		return nil, name.faultf("there is no function %s; there are if, min, max, abs and in", fault.Quote(name.text))
	}
	f, open := functions[i], p.next()
	var operands []*node
	for len(operands) == 0 || p.at(",") {
		n, err := p.nested(p.take(), orLevel)
		if err != nil {
			return nil, err
		}
		operands = append(operands, n)
	}
	whole, err := p.closeBracket(open)
	if err != nil {
		return nil, err
	}
	if whole.start = name.start; len(operands) < f.fewest || len(operands) > f.most {
		return nil, whole.faultf("%s cannot take %s; write it like %s", f.name, fault.Count(len(operands), "value"), f.example)
	}
	return apply(f.op, whole, operands...)
}

// apply makes the node of an operation, and checks the types of its operands.
func apply(op operator, whole span, operands ...*node) (*node, *Error) {
	n := &node{span: whole, op: op, operands: operands}
	var err *Error
	switch op {
	case opIn, opUnequal:
		for _, other := range operands[1:] {
			if _, err = commonType(operands[0], other); err != nil {
				break
			}
		}
	case opIf:
		if err = needNumbers(operands[0]); err == nil {
			n.typ, err = commonType(operands[1], operands[2])
		}
	default:
		err = needNumbers(operands...)
	}
	return n, err
}

func needNumbers(nodes ...*node) *Error {
	for _, n := range nodes {
		if n.typ == textType {
			return n.faultf("this is text, where a number is needed; a column's name goes between backquotes")
		}
	}
	return nil
}

// commonType is the type as which two values are compared, or chosen between.
func commonType(a, b *node) (valueType, *Error) {
	if typ := min(a.typ, b.typ); typ != numberType {
		return typ, nil
	}
	return numberType, needNumbers(a, b)
}
