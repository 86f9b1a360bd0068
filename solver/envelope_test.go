package solver_test

import (
	"math/big"
	"testing"

	"github.com/lerpath/lerpath/solver"
)

func TestIndex(t *testing.T) {
	e := envelope(t, solver.NewSearch(tangents(t, 3)), solver.Corridor, 0, 1) // breaks at 1/6 and 1/2
	for text, want := range map[string]int{
		"-1e-40": -1, "0": 0, "0.16666666666666666666666666": 0, "1/6": 1, "1/2": 2, "1": 2, "1.00000000000000000000001": -1,
	} {
		lambda, _ := new(big.Rat).SetString(text)
		if got := e.Index(lambda); got != want {
			t.Errorf("at %s: got segment %d, want %d", text, got, want)
		}
	}
	if _, ok := e.At(nil); ok {
		t.Error("nil has a segment")
	}
	if _, ok := (solver.Envelope{}).At(new(big.Rat)); ok {
		t.Error("an empty envelope has a segment")
	}
}
