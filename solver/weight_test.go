package solver_test

import (
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/solver"
)

var spellings = map[string]string{
	"0": "0", "-0": "0", "0.0e999999999999999999999": "0", "0/5": "0", "+007": "7", "1200": "1200",
	".5": "0.5", "5.": "5", "2.50E+2": "250", "1e-3": "0.001", "6/4": "1.5", "010/030": "1/3",
	"1e21": "1e21", "12e-1001": "1.2e-1000", "INF": "inf", "Infinity": "inf",
	"18446744073709551616":                       "18446744073709551616",
	"0.1000000000000000000000000000000000000001": "0.1000000000000000000000000000000000000001",
}

func TestParseWeight(t *testing.T) {
	for text, want := range spellings {
		if got := weight(t, text); got.String() != want || got != weight(t, want) {
			t.Errorf("%q reads as %v, want %s", text, got, want)
		}
	}
}

func TestParseWeightRefusals(t *testing.T) {
	tooLong := strings.Repeat("7", solver.MaxDigits+1)
	for want, texts := range map[error][]string{
		solver.ErrNotNumber: {"", ".", "e5", "1e", "1e+", " 1", "1,5", "1/0", "/2", "1/", "1.5/2", "0x10", "1_000", "NaN", "--1", "٣"},
		solver.ErrNegative:  {"-1", "-1e-1000", "-1/3", "-inf"},
		solver.ErrLimit:     {"1e1001", "10e1000", "1e-1001", "1e99999999999999999999", tooLong, "1/" + tooLong},
	} {
		for _, text := range texts {
			if _, err := solver.ParseWeight(text); !errors.Is(err, want) {
				t.Errorf("%q: got the error %v, want %v", text, err, want)
			}
		}
	}
}

func TestDecimalAgreesWithParseWeight(t *testing.T) {
	for _, digits := range []uint64{0, 1, 25, 1200, 1e19 - 1, 1e19, 1e19 + 1, 1<<64 - 1} {
		for _, exp := range []int{-1 << 30, -1020, -1001, -1000, -981, -3, 0, 2, 981, 982, 1000, 1001, 1 << 16} {
			got, err := solver.Decimal(digits, exp)
			want, refusal := solver.ParseWeight(fmt.Sprintf("%de%d", digits, exp))
			if got != want || errors.Is(err, solver.ErrLimit) != (refusal != nil) {
				t.Errorf("%de%d is %v, %v, want %v, %v", digits, exp, got, err, want, refusal)
			}
		}
	}
}

func FuzzParseWeight(f *testing.F) {
	for text := range spellings {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		w, err := solver.ParseWeight(text)
		if err != nil || w.Closed() {
			return
		}
		if again := weight(t, w.String()); again != w {
			t.Errorf("%q is written as %v, which reads as %v", text, w, again)
		}
		if nearest, _ := w.Rat().Float64(); w.Float64() != nearest {
			t.Errorf("%q is about %v, want %v", text, w.Float64(), nearest)
		}
		// math/big reads a fraction's leading zero as octal, and cannot hold
		// every exponent that a zero may have.
		if strings.Contains(text, "/") || w == (solver.Weight{}) {
			return
		}
		if want, ok := new(big.Rat).SetString(text); !ok || w.Rat().Cmp(want) != 0 {
			t.Errorf("%q reads as %v, want %v", text, w, want)
		}
	})
}

func TestFormatRatAgreesWithMathBig(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	for range 20000 {
		p, q := new(big.Int).SetUint64(random.Uint64()>>random.IntN(65)), big.NewInt(1+2*random.Int64N(2))
		for range random.IntN(45) {
			q.Mul(q, big.NewInt(2+3*random.Int64N(2)))
		}
		r := new(big.Rat).SetFrac(p, q)
		want := r.RatString()
		if places, finite := r.FloatPrec(); finite {
			want = r.FloatString(places)
		}
		if got := solver.FormatRat(r); got != want {
			t.Fatalf("%v is written %s, want %s", r, got, want)
		}
	}
}

func TestAFractionIsOneWeightHoweverItIsMade(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	side := func() uint64 {
		return (1 + random.Uint64()>>(8+random.IntN(56))) * []uint64{1, 2, 5, 10, 64, 125}[random.IntN(6)]
	}
	for range 5000 {
		p, q, exp := side(), side(), random.IntN(9)-4+random.IntN(20)/19*(random.IntN(320)-160)
		want, _ := new(big.Rat).SetString(fmt.Sprintf("%de%d", p, exp))
		want.Quo(want, new(big.Rat).SetUint64(q))
		w, err := solver.Fraction(p, q, exp)
		if err != nil || w.Rat().Cmp(want) != 0 {
			t.Fatalf("%d/%d × 10^%d is %v, %v", p, q, exp, w, err)
		}
		var b solver.Builder
		b.Add(solver.Edge{From: b.Node("s"), To: b.Node("t"), W0: w})
		g, err := b.Build(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		path, _ := g.Path(0, []int{0})
		unreduced := weight(t, want.Num().String()+"000000000000/"+want.Denom().String()+"000000000000")
		if w != unreduced || w != weight(t, w.String()) || w != g.Edge(0).W0 || path.Cost0.Cmp(want) != 0 || strings.Contains(w.String(), "/") && w.String() != want.String() {
			t.Fatalf("%v is %#v, as text %#v, and in a graph %#v at the cost %v", want, w, unreduced, g.Edge(0).W0, path.Cost0)
		}
	}
}
