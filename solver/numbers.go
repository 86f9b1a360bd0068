package solver

import (
	"math/big"
	"strconv"
	"strings"
	"sync"
)

// Exact arithmetic is integer arithmetic, on weights multiplied by their
// common denominator. The products are never stored: a single weight of 1e-900
// would stretch each of a million others to 3,000 bits. A weight is kept as it
// was typed, a numerator and a scale, and only each distinct scale is
// multiplied out, into a unit.

// A scale is the factor 10^exp / denominator.
type scale struct {
	exp         int16
	denominator string // in decimal digits, or "" for 1
	// long says that its weights are fractions, but not short ones.
	long bool
}

func (s scale) rat() *big.Rat {
	r := new(big.Rat).SetInt(pow10(int(max(s.exp, -s.exp))))
	if s.exp < 0 {
		r.Inv(r)
	}
	if s.denominator != "" {
		denominator, _ := new(big.Rat).SetString(s.denominator)
		r.Quo(r, denominator)
	}
	return r
}

func pow10(n int) *big.Int {
	return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(n)), nil)
}

// A scaleIndex is a place in numbers.scales, with longFlag added if the numerator
// takes more than a word. The two weights of an edge are each a word and a scaleIndex.
type scaleIndex uint16

const (
	longFlag    scaleIndex = 1 << 15
	closedScale            = longFlag - 1
	maxScales              = int(closedScale)
)

func (c scaleIndex) index() int { return int(c &^ longFlag) }

// numbers holds what a graph's weights share.
type numbers struct {
	scales      []scale
	long        []uint64 // long numerators: a count, then that many words
	denominator *big.Int // common to all scales
	units       []*big.Int
}

// numerator returns the numerator of an edge's weight 0 or 1.
func (n *numbers) numerator(e *edgeRecord, which int) wide {
	if e.scale[which]&longFlag == 0 {
		return e.word[which : which+1]
	}
	at := e.word[which]
	return n.long[at+1:][:n.long[at]]
}

// weight undoes numberPacker.pack.
func (n *numbers) weight(e *edgeRecord, which int) Weight {
	c := e.scale[which]
	if c == closedScale {
		return Weight{closed: true}
	}
	s := n.scales[c.index()]
	var numerator string
	switch {
	case c&longFlag != 0:
		numerator = n.numerator(e, which).toBig(new(big.Int)).String()
	case s.long:
		numerator = strconv.FormatUint(e.word[which], 10)
	case s.denominator != "":
		return Weight{short: e.word[which], long: s.denominator, exp: s.exp}
	default:
		return Int(e.word[which]).shifted(s.exp)
	}
	if s.denominator != "" {
		return Weight{long: numerator + "/" + s.denominator}
	}
	return Weight{long: numerator, exp: s.exp}
}

func (w Weight) shifted(exp int16) Weight {
	w.exp += exp
	return w
}

// rat returns the number that the integer cost stands for.
func (n *numbers) rat(cost *big.Int) *big.Rat {
	if n.denominator.BitLen() == 1 {
		return new(big.Rat).SetInt(cost) // without a GCD
	}
	return new(big.Rat).SetFrac(cost, n.denominator)
}

// gcdWork is the work of a GCD of two numbers as long as the denominator.
func (n *numbers) gcdWork() int { return bigWork * (1 + n.denominator.BitLen()/64) }

// A numberPacker collects the numbers of a graph that is being built.
type numberPacker struct {
	numbers
	indexes map[scale]scaleIndex
	// byPlaces spares short decimals the map. It has their indexes by the number of
	// decimal places, or 0 where there is none yet.
	byPlaces [32]scaleIndex
}

// pack returns the word and the scale's index that stand for w.
func (p *numberPacker) pack(w Weight) (uint64, scaleIndex, error) {
	if w.closed {
		return 0, closedScale, nil
	}
	if w.long == "" {
		// Integers share the first scale.
		for w.exp > 0 && w.short < 1e18 {
			w.short, w.exp = w.short*10, w.exp-1
		}
		if w.exp == 0 {
			return w.short, 0, nil
		}
		c, err := p.decimalIndex(w.exp)
		return w.short, c, err
	}
	if w.isShortFraction() {
		c, err := p.indexOf(scale{exp: w.exp, denominator: w.long})
		return w.short, c, err
	}
	digits, denominator, isFraction := strings.Cut(w.long, "/")
	c, err := p.indexOf(scale{w.exp, denominator, isFraction})
	if len(digits) <= shortDigits {
		return appendDigits(0, digits), c, err
	}
	numerator, _ := new(big.Int).SetString(digits, 10)
	words := make(wide, wordsFor(numerator.BitLen()))
	words.setBig(numerator)
	at := len(p.long)
	p.long = append(append(p.long, uint64(len(words))), words...)
	return uint64(at), c | longFlag, err
}

func (p *numberPacker) decimalIndex(exp int16) (c scaleIndex, err error) {
	places := -int(exp)
	if places < 0 || places >= len(p.byPlaces) {
		return p.indexOf(scale{exp: exp})
	}
	if p.byPlaces[places] == 0 {
		p.byPlaces[places], err = p.indexOf(scale{exp: exp})
	}
	return p.byPlaces[places], err
}

// start gives integers the first scale.
func (p *numberPacker) start() {
	if p.indexes == nil {
		p.indexes = map[scale]scaleIndex{{}: 0}
		p.scales = []scale{{}}
		p.denominator = big.NewInt(1)
	}
}

var denominatorLimit = sync.OnceValue(func() *big.Int { return pow10(MaxDenominatorDigits) })

func (p *numberPacker) indexOf(s scale) (scaleIndex, error) {
	p.start()
	if c, ok := p.indexes[s]; ok {
		return c, nil
	}
	if len(p.scales) == maxScales {
		return 0, limitError("a graph's weights have at most %d different denominators and exponents", maxScales)
	}
	own := s.rat().Denom()
	common := new(big.Int).GCD(nil, nil, p.denominator, own)
	common.Mul(common.Quo(own, common), p.denominator)
	if common.Cmp(denominatorLimit()) >= 0 {
		return 0, limitError("the common denominator of a graph's weights has at most %d digits", MaxDenominatorDigits)
	}
	c := scaleIndex(len(p.scales))
	p.indexes[s], p.scales, p.denominator = c, append(p.scales, s), common
	return c, nil
}

// finish returns the numbers so far, with their units.
func (p *numberPacker) finish(pace *pacer) (numbers, error) {
	p.start()
	n := p.numbers
	n.units = make([]*big.Int, len(n.scales))
	for i, s := range n.scales {
		r := s.rat()
		unit := new(big.Int).Quo(n.denominator, r.Denom())
		n.units[i] = unit.Mul(unit, r.Num())
		if err := pace.spend(n.gcdWork()); err != nil {
			return numbers{}, err
		}
	}
	return n, nil
}
