package document

import (
	"fmt"
	"math"
	"os"
	"slices"
	"testing"

	"github.com/lerpath/lerpath/app/shareddata"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
	"github.com/lerpath/lerpath/solver/pause"
)

func endsText(d Document) string { return d.Network.Source + " " + d.Network.Target }

func TestEndsStayWhileTheGraphIsTyped(t *testing.T) {
	for text, want := range map[string]string{
		"a b 1 1\nb c 1 1\nz a 1 1\n":            "a c",
		"s a 1 5\na t 1 5\nt z 1 1\nz end 1 1\n": "s t",
		"a b 1 1\nb c 1 1\ntarget: c\nc d 1 1\n": "a c",
	} {
		d := Empty()
		for i := range text {
			d = d.Retype(t.Context(), text[:i+1])
		}
		if endsText(d) != want {
			t.Errorf("typing %q gave the ends %s, want %s", text, endsText(d), want)
		}
	}
	other := FromText(t.Context(), "a b 1 1\nb c 1 1\n").Retype(t.Context(), "c a 1 1\na d 1 1\nd b 1 1\n")
	if endsText(other) != "c b" {
		t.Errorf("another graph with the same names has the ends %s", endsText(other))
	}
}

func TestEndsStayWhileTheGraphIsDrawn(t *testing.T) {
	d := Empty()
	for i, step := range []struct {
		edit Edit
		want string
	}{
		{PlaceNode("A", network.Point{}), "A A"},
		{RenameNode("A", "Home"), "Home Home"},
		{PlaceNode("A", network.Point{X: 1}), "Home A"},
		{PlaceNode("B", network.Point{X: 2}), "Home A"},
		{AddEdge("B", "Home"), "Home A"},
		{AddEdge("A", "B"), "Home A"},
		{RenameNode("A", "Hotel"), "Home Hotel"},
		{DeleteNode("Hotel"), "Home B"},
	} {
		var err error
		if d, err = d.Apply(step.edit); err != nil || endsText(d) != step.want {
			t.Fatalf("step %d gave the ends %s, %v; want %s", i, endsText(d), err, step.want)
		}
	}
}

func TestGuessedEndsAreFarApartAndHaveAChoice(t *testing.T) {
	// Three arms meet at a0, after an island. Only the shortest has detours.
	text := "lone isle 1 1\nc0 <-> c2 1 9\nc2 <-> c4 1 5\n"
	for arm, length := range []int{16, 15, 12} {
		text += fmt.Sprintf("a0 <-> %c0 1 1\n", 'a'+arm)
		for i := range length {
			text += fmt.Sprintf("%c%d <-> %[1]c%[3]d 1 1\n", 'a'+arm, i, i+1)
		}
	}
	if ends := endsText(FromText(t.Context(), text)); !slices.Contains([]string{"a16 c12", "b15 c12", "c12 a16", "c12 b15"}, ends) {
		t.Errorf("the ends are %s", ends)
	}
}

func TestGuessedEndsSpanAStreetNetwork(t *testing.T) {
	data, err := os.ReadFile(shareddata.Path(t, "tools/osmnx-streets.gml"))
	if err != nil {
		t.Fatal(err)
	}
	opened, err := Open(t.Context(), []File{{File: graphio.File{Data: data}}})
	if err != nil {
		t.Fatal(err)
	}
	read, err := opened.Read(t.Context(), opened.Input.Guess)
	if err != nil {
		t.Fatal(err)
	}
	d := read.Document
	source, _ := d.EndNode(Source)
	target, _ := d.EndNode(Target)
	at, farthest := d.Network.Positions, 0.0
	from := func(p network.Point) float64 { return math.Hypot(p.X-at[source].X, p.Y-at[source].Y) }
	for _, p := range at {
		farthest = max(farthest, from(p))
	}
	if 2*from(at[target]) < farthest {
		t.Errorf("the target is %g from the source, and the farthest node %g", from(at[target]), farthest)
	}
}

func TestAGuessOnALargeGraphPausesOften(t *testing.T) {
	const edges = maxTriedEdges + 1
	var b solver.Builder
	for i := range edges {
		b.Add(solver.Edge{From: b.Node(fmt.Sprint(i)), To: b.Node(fmt.Sprint(i + 1))})
	}
	g, err := b.Build(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	looks := 0
	ctx := pause.With(t.Context(), func() { looks++ })
	d, err := FromNetwork(&network.Network{Graph: g}).GuessWell(ctx)
	if err != nil || endsText(d) != fmt.Sprint(0, edges) || looks < 4*edges/pollEvery {
		t.Errorf("the ends are %s, %v, after %d looks at the context", endsText(d), err, looks)
	}
}
