package table_test

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/solver/internal/table"
)

func randomRow(random *rand.Rand, line int) *table.Row {
	place := table.Place{Line: line + random.IntN(9)/8, Column: random.IntN(9)/8*5 + table.EachCell}
	r := table.NewPlacedRow(func() table.Place { return place })
	for range random.IntN(6) + random.IntN(50)/49*200 {
		cell := []string{"", "bus", "7", strconv.Itoa(random.IntN(999)), strings.Repeat("x", 60+random.IntN(9))}[random.IntN(5)]
		r.Cells, r.Typed = append(r.Cells, cell), append(r.Typed, random.IntN(2) == 0)
	}
	for range random.IntN(3) {
		r.Shape = append(r.Shape, table.Point{X: float64(random.IntN(3e8)-2e8) / 1e7, Y: random.NormFloat64() * 1e9})
	}
	r.TwoWay, r.Partner = random.IntN(2) == 0, table.Place{Line: random.IntN(3) * line}
	return r
}

func TestRowsComeBackAsTheyWentIn(t *testing.T) {
	random, ends := rand.New(rand.NewPCG(1, 2)), [2]int{2, 0}
	store := table.NewStore(ends)
	var added []*table.Row
	isFaulty := func(i int) bool { return i%7 == 0 }
	for i := range 3000 {
		added = append(added, randomRow(random, i+2))
		store.Add(added[i], isFaulty(i))
	}
	store.Finish()
	read := store.NewReader(nil)
	for _, i := range random.Perm(len(added)) {
		got, want := read(i), added[i]
		for column := range want.Cells {
			if !slices.Contains(ends[:], column) && store.Cell(i, column) != want.Cells[column] {
				t.Fatalf("row %d has %q in column %d", i, store.Cell(i, column), column)
			}
			if slices.Contains(ends[:], column) && !isFaulty(i) {
				want.Cells[column], want.Typed[column] = "", false
			}
		}
		if !slices.Equal(got.Cells, want.Cells) || !slices.Equal(got.Typed, want.Typed) || !slices.Equal(got.Shape, want.Shape) ||
			got.Place() != want.Place() || got.Partner != want.Partner || got.TwoWay != want.TwoWay || (got.Fault != nil) != isFaulty(i) {
			t.Fatalf("row %d is\n%+v, want\n%+v", i, got, want)
		}
	}
}
