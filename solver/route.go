package solver

import (
	"math/big"
	"math/bits"
)

// A route is a Path as the searches hold it: its edges, and its two costs as
// integers over the graph's common denominator.
type route struct {
	cost  [2]*big.Int
	edges []int32
}

func (r route) sameLine(other route) bool {
	return r.cost[0].Cmp(other.cost[0]) == 0 && r.cost[1].Cmp(other.cost[1]) == 0
}

// A mix is a value of λ, held as two integers in the proportion 1−λ : λ.
// It is not in lowest terms, which would cost a GCD and gain nothing.
type mix [2]*big.Int

var (
	mixAt0 = mix{big.NewInt(1), big.NewInt(0)}
	mixAt1 = mix{big.NewInt(0), big.NewInt(1)}
)

// crossing returns where two lines meet, if left is the cheaper at 0 and right
// the cheaper at 1.
func crossing(left, right route) mix {
	return mix{
		new(big.Int).Sub(left.cost[1], right.cost[1]),
		new(big.Int).Sub(right.cost[0], left.cost[0]),
	}
}

// of returns a pair of costs mixed into one: the cost at λ, times m.sum().
func (m mix) of(cost [2]*big.Int) *big.Int {
	sum := new(big.Int).Mul(m[0], cost[0])
	return sum.Add(sum, new(big.Int).Mul(m[1], cost[1]))
}

// cross returns b − a as values of λ, times a.sum()·b.sum().
func cross(a, b mix) *big.Int {
	product := new(big.Int).Mul(a[0], b[1])
	return product.Sub(product, new(big.Int).Mul(a[1], b[0]))
}

func (m mix) sum() *big.Int { return new(big.Int).Add(m[0], m[1]) }

func (m mix) lambda() *big.Rat { return new(big.Rat).SetFrac(m[1], m.sum()) }

// path returns r in the form that callers get.
func (g *Graph) path(source int32, r route) Path {
	p := Path{
		Line:  Line{g.numbers.rat(r.cost[0]), g.numbers.rat(r.cost[1])},
		Nodes: make([]int, len(r.edges)+1),
		Edges: make([]int, len(r.edges)),
	}
	node := source
	p.Nodes[0] = int(node)
	for i, edge := range r.edges {
		node = g.edges.at(int(edge)).across(node)
		p.Edges[i], p.Nodes[i+1] = int(edge), int(node)
	}
	return p
}

// A tally adds up the weights of edges exactly. It sums the numerators of each
// scale in machine words, and multiplies by the scale's unit once, at the end.
type tally struct {
	g       *Graph
	columns [2]tallyColumn
	term    big.Int
}

type tallyColumn struct {
	sums [][2]uint64  // of short numerators, by scale
	used []scaleIndex // the scales whose sums are not zero
	long big.Int      // the sum of the other weights
}

func newTally(g *Graph) *tally {
	t := &tally{g: g}
	for which := range t.columns {
		t.columns[which].sums = make([][2]uint64, len(g.numbers.scales))
	}
	return t
}

func (t *tally) add(e *edgeRecord) {
	for which := range t.columns {
		column, c, word := &t.columns[which], e.scale[which], e.word[which]
		if c&longFlag != 0 {
			t.addUnits(&column.long, t.g.numbers.numerator(e, which), c)
			continue
		}
		sum := &column.sums[c]
		if sum[0]|sum[1] == 0 && word != 0 {
			column.used = append(column.used, c)
		}
		low, carry := bits.Add64(sum[0], word, 0)
		sum[0], sum[1] = low, sum[1]+carry
	}
}

func (t *tally) addUnits(total *big.Int, count wide, c scaleIndex) {
	count.toBig(&t.term)
	total.Add(total, t.term.Mul(&t.term, t.g.numbers.units[c.index()]))
}

// take returns the two totals and starts again from zero.
func (t *tally) take() (cost [2]*big.Int) {
	for which := range t.columns {
		column := &t.columns[which]
		cost[which] = new(big.Int).Set(&column.long)
		for _, c := range column.used {
			t.addUnits(cost[which], column.sums[c][:], c)
			column.sums[c] = [2]uint64{}
		}
		column.used = column.used[:0]
		column.long.SetInt64(0)
	}
	return cost
}

// route returns the route along edges, which it keeps.
func (t *tally) route(edges []int32) route {
	for _, edge := range edges {
		t.add(t.g.edges.at(int(edge)))
	}
	return route{t.take(), edges}
}
