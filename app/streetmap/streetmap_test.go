package streetmap

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/lerpath/lerpath/app/streetmap/towntest"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
)

func mapOf(t *testing.T, n *network.Network) *Map {
	t.Helper()
	m, err := New(t.Context(), n)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func linesOf(m *Map) []string {
	var lines []string
	for _, l := range m.Lines {
		lines = append(lines, fmt.Sprintf("%s %s %.0f", m.Names[l.Name], l.Class, l.Length/100))
	}
	slices.Sort(lines)
	return lines
}

func TestAStreetIsOneLineAndGoesStraightOnAtAFork(t *testing.T) {
	town := new(towntest.Town).
		Way("highway=primary;name=High Street", 5, 0, 0, 0).
		Way("highway=primary;name=High Street", 5, 0, 5, 3).
		Way("highway=primary;name=High Street;oneway=yes", 5, 0, 7, 0, 9, 0).
		Way("highway=trunk_link;ref=B1", 7, 0, 7, -2).
		Way("highway=cycleway", 9, 0, 10, 0)
	want := []string{" path 1", "B1 motorway 2", "High Street primary 3", "High Street primary 9"}
	if got := linesOf(mapOf(t, town.Network(t))); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestTheWayBackIsNoSecondLineUnlessItTakesAnotherCourse(t *testing.T) {
	in, err := graphio.Open(t.Context(), graphio.File{Data: []byte(`from,to,time,price,name,highway,geometry
a,b,1,2,"['Ring', 'Spur']","['residential', 'tertiary']","LINESTRING (0 0, 300 400, 600 0)"
b,a,1,2,"['Ring', 'Spur']","['residential', 'tertiary']","LINESTRING (600 0, 300 400, 0 0)"
b,a,1,2,Chord,,"LINESTRING (600 0, 0 0)"
`)})
	if err != nil {
		t.Fatal(err)
	}
	n, _, err := in.Read(t.Context(), in.Guess)
	if err != nil {
		t.Fatal(err)
	}
	if got, want := linesOf(mapOf(t, n)), []string{"Chord residential 6", "Ring tertiary 10"}; !n.HasStreets() || !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestATownAcrossTheAntimeridianStaysInOnePiece(t *testing.T) {
	town := (&towntest.Town{Longitude: 179.9975}).Way("highway=residential;name=Date Line", 0, 0, 2, 1, 4, 1, 6, 0)
	m := mapOf(t, town.Network(t))
	if box := m.Lines[0].Box(); math.Abs(m.Distance(box.Low, box.High)-609) > 5 {
		t.Errorf("the street spans %v", box)
	}
}

func TestSimplify(t *testing.T) {
	town := new(towntest.Town).Way("highway=residential", 0, 0, 5, 1, 10, 0, 10, 10, 10, 4)
	m := mapOf(t, town.Network(t))
	course := m.AppendSteps(nil, m.Steps(&m.Lines[0])...)
	for tolerance, want := range map[float64]int{50: 5, 150: 4, 2000: 2} {
		if got := m.Simplify(course, tolerance); len(got) != want || got[0] != course[0] || got[want-1] != course[4] {
			t.Errorf("within %v m: %v", tolerance, got)
		}
	}
}
