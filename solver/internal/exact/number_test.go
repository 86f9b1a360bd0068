package exact

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/solver"
)

// randomText spells numbers on both sides of every boundary of the machine words.
func randomText(random *rand.Rand) string {
	digits := func() uint64 { return random.Uint64() >> random.IntN(64) }
	sign := []string{"", "", "-"}[random.IntN(3)]
	switch random.IntN(7) {
	case 0:
		return fmt.Sprint(sign, random.IntN(4))
	case 1:
		return fmt.Sprintf("%s%d/%d", sign, digits(), digits()|1)
	case 2:
		return fmt.Sprintf("%s%de%d", sign, digits(), random.IntN(80)-40)
	case 3:
		return fmt.Sprint(sign, uint64(1)<<random.IntN(64)-uint64(random.IntN(2)))
	case 4:
		return sign + strings.Repeat("9", 1+random.IntN(22))
	}
	return fmt.Sprintf("%s%d.%d", sign, digits()>>32, digits())
}

// rounded is the weight of r, by way of big.Rat's own rounding.
func rounded(r *big.Rat) *big.Rat {
	if _, finite := r.FloatPrec(); finite {
		return r
	}
	unit, ten := big.NewRat(1, 1), big.NewRat(10, 1)
	digits := func() *big.Rat { return new(big.Rat).Quo(r, unit) }
	for digits().Cmp(big.NewRat(1e15, 1)) >= 0 {
		unit.Mul(unit, ten)
	}
	for digits().Cmp(big.NewRat(1e14, 1)) < 0 {
		unit.Quo(unit, ten)
	}
	whole, _ := new(big.Rat).SetString(digits().FloatString(0))
	return whole.Mul(whole, unit)
}

// checkWeight checks x as it is, and as a large number.
func checkWeight(t *testing.T, x Number, value *big.Rat) {
	t.Helper()
	for _, form := range []Number{x, {large: value}} {
		if w, err := (&Results{Round: true}).Weight(&form); err != nil || w.Rat().Cmp(rounded(value)) != 0 {
			t.Fatalf("%+v is rounded to %v, %v, want %v", form, w, err, rounded(value))
		}
		var r Results
		w, err := r.Weight(&form)
		if err != nil || w.Rat().Cmp(value) != 0 && !r.Rounded || r.Rounded && len(value.String()) < solver.MaxDigits {
			t.Fatalf("%+v has the weight %v, %v, want %v", form, w, err, value)
		}
		if _, finite := value.FloatPrec(); !r.Rounded && finite != (r.Bits() == 0) || r.Bits() > value.Denom().BitLen() {
			t.Fatalf("%v has a denominator of %d bits", value, r.Bits())
		}
	}
}

func TestMachineWordsAgreeWithBigRat(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	operand := func() (Number, *big.Rat) {
		text := randomText(random)
		var x Number
		err := x.Parse(text)
		r, ok := new(big.Rat).SetString(text)
		if err != nil || !ok {
			t.Fatalf("%s: %v", text, err)
		}
		return x, r
	}
	operations := []struct {
		ours   func(x, y *Number) error
		theirs func(z, x, y *big.Rat) *big.Rat
	}{{(*Number).Add, (*big.Rat).Add}, {(*Number).Mul, (*big.Rat).Mul}, {(*Number).Div, (*big.Rat).Quo}}
	small, large := 0, 0
	for range 4000 {
		x, want := operand()
		for range 3 {
			y, r := operand()
			same := x
			same.Neg()
			if same.Neg(); x.Cmp(&y) != want.Cmp(r) || x.Cmp(&same) != 0 {
				t.Fatalf("comparing %v with %v gives %d", want, r, x.Cmp(&y))
			}
			op := operations[random.IntN(len(operations))]
			err := op.ours(&x, &y)
			if errors.Is(err, ErrDivisionByZero) && r.Sign() == 0 {
				continue
			}
			if op.theirs(want, want, r); err != nil || x.rat().Cmp(want) != 0 || x.negative != (want.Sign() < 0) {
				t.Fatalf("got %+v, %v, want %v", x, err, want)
			}
			size := x
			size.Abs()
			checkWeight(t, size, new(big.Rat).Abs(want))
			if x.large == nil {
				small++
			} else {
				large++
			}
		}
	}
	if min(small, large) < 3000 {
		t.Errorf("%d results were in machine words and %d were not", small, large)
	}
}

func TestOrder(t *testing.T) {
	rising := []string{"-inf", "-1e900", "-2", "-1/3", "0", "1e-900", "1/3", "0.5", "1e900", "inf"}
	for i, left := range rising {
		for j, right := range rising {
			var x, y Number
			if err := errors.Join(x.Parse(left), y.Parse(right)); err != nil || x.Cmp(&y) != cmp.Compare(i, j) {
				t.Errorf("comparing %s with %s gives %d, %v", left, right, x.Cmp(&y), err)
			}
		}
	}
}

func TestNumbersCannotGrowWithoutBound(t *testing.T) {
	var x Number
	err := x.Parse("1e-300")
	for i := 0; err == nil && i < 4; i++ {
		err = x.Mul(&x)
	}
	if !errors.Is(err, solver.ErrLimit) {
		t.Errorf("got %v", err)
	}
}
