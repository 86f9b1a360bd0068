package rows_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
)

func TestAnEdgeRowFindsItsLineFromAnyLastOffset(t *testing.T) {
	random, text, offset := rand.New(rand.NewPCG(1, 2)), strings.Repeat("a\r\nb\n\rc\r\r\n\n", 3), 0
	r := rows.NewEdgeRow(text, &offset)
	for range 1000 {
		offset = random.IntN(len(text) + 2)
		if got, want := r.Place().Line, fault.At(text, offset, nil).Line; got != want {
			t.Fatalf("offset %d is on line %d, want %d", offset, got, want)
		}
	}
}
