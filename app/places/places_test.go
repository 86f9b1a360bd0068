package places

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/app/streetmap/towntest"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
)

func indexOf(t *testing.T, n *network.Network) *Index {
	t.Helper()
	x, err := New(t.Context(), n)
	if err != nil {
		t.Fatal(err)
	}
	return x
}

func testTown() *towntest.Town {
	return towntest.Riverside().
		Way("highway=residential;name=Church Lane", -2, 0, -2, 2).
		Way("highway=residential;name=Church Lane", 22, 0, 22, 3).
		Way("highway=residential;name=Rua de São João", 22, 3, 25, 3).
		Way("highway=service", 25, 3, 26, 3).
		Way("highway=residential;name=Island Road", 30, 3, 31, 3)
}

func TestSearch(t *testing.T) {
	x := indexOf(t, testTown().Network(t))
	east, west := "Church Lane, near Rua de São João (0.8 km north-east)", "Church Lane, near Westgate (1.7 km west)"
	for typed, want := range map[string][]string{
		"MUHLENSTRASSE":          {"Mühlenstraße"},
		" mühlenstr. ":           {"Mühlenstraße"},
		"rua sao joao":           {"Rua de São João"},
		"gate":                   {"Eastgate", "Westgate"},
		"Hihg Street":            {"High Street"},
		"church":                 {east, west},
		"church lane, westgate":  {west},
		west:                     {west},
		"river path & park lane": {"River Path / Park Lane"},
		"0.0001, 0.009":          {"High Street / Mühlenstraße"},
		"0.0108°S 0.0135°E":      {"Park Lane"},
		"0.0027,0.0234":          {"near Rua de São João"},
		"12 High Street, Bath":   {"High Street"},
		"Mühlenstrase 5a, Bonn":  {"Mühlenstraße"},
		"91, 0":                  nil,
		"Low Road":               nil,
		"":                       nil,
	} {
		var got []string
		for _, place := range x.Search(typed, 5) {
			got = append(got, place.Name)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q finds %q, want %q", typed, got, want)
		}
	}
}

func TestAStreetThatIsCutOffGivesTheNearestJunctionAndHowFar(t *testing.T) {
	town := testTown()
	n := town.Network(t)
	place, ok := indexOf(t, n).Find("island")
	if !ok || n.Graph.Name(place.Node) != town.ID(26, 3) || place.Metres < 390 || place.Metres > 510 {
		t.Errorf("found %+v", place)
	}
}

func TestTheMainComponentIsTheLargestWhoseNodesAllReachEachOther(t *testing.T) {
	const nodes = 12
	for seed := range uint64(200) {
		random := rand.New(rand.NewPCG(seed, 0))
		var text strings.Builder
		var reaches [nodes][nodes]bool
		for node := range nodes {
			fmt.Fprintf(&text, "node: %d %d 0\n", node, node)
			reaches[node][node] = true
		}
		for range 16 {
			a, b, kind := random.IntN(nodes), random.IntN(nodes), random.IntN(6)
			fmt.Fprintf(&text, "%d %s %d 1 %s\n", a, []string{"<->", "->"}[min(kind, 1)], b, []string{"1", "inf"}[kind/5])
			reaches[a][b], reaches[b][a] = reaches[a][b] || kind < 5, reaches[b][a] || kind == 0 || a == b
		}
		for i := range nodes * nodes * nodes {
			via, a, b := i/nodes/nodes, i/nodes%nodes, i%nodes
			reaches[a][b] = reaches[a][b] || reaches[a][via] && reaches[via][b]
		}
		n, err := graphio.ReadText(t.Context(), text.String())
		if err != nil {
			t.Fatal(err)
		}
		main, most, found := indexOf(t, n).main, 0, 0
		for a := range nodes {
			component, size := make([]bool, nodes), 0
			for b := range nodes {
				if component[b] = reaches[a][b] && reaches[b][a]; component[b] {
					size++
				}
			}
			if most = max(most, size); slices.Equal(component, main) {
				found = size
			}
		}
		if found != most && (most > 1 || slices.Contains(main, false)) {
			t.Fatalf("seed %d: the main component is %v, and the largest has %d nodes", seed, main, most)
		}
	}
}

func TestACommonNameLeavesRoomForOthers(t *testing.T) {
	town := testTown().Way("highway=residential;name=Chapel Row", 25, 3, 25, 4)
	for _, at := range []int{5, 15} {
		town.Way("highway=residential;name=Church Lane", at, 0, at, 1)
	}
	x := indexOf(t, town.Network(t))
	isChapel := func(p Place) bool { return p.Name == "Chapel Row" }
	if found := x.Search("ch", 4); !slices.ContainsFunc(found, isChapel) {
		t.Errorf("a part of two names finds %v", found)
	}
	if found := x.Search("church lane", 4); len(found) != 4 {
		t.Errorf("the whole name finds %v", found)
	}
}
