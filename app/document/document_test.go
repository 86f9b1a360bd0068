package document

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/solver"
)

func TestEndsAreDeclaredChosenOrGuessed(t *testing.T) {
	for text, want := range map[string][2]string{
		"source: b\ntarget: a\na b 1 1":      {"b", "a"},
		"a t 1 1\ns a 1 1\nt z 1 1":          {"s", "t"},
		"b c 1 1\na b 1 1\nb d 1 1\na d 1 1": {"a", "d"},
		"x <-> y 1 1\ny <-> z 1 1":           {"x", "z"},
	} {
		if n := FromText(t.Context(), text).Network; [2]string{n.Source, n.Target} != want {
			t.Errorf("%q: got %s to %s, want %v", text, n.Source, n.Target, want)
		}
	}
	chosen := FromText(t.Context(), "a b 1 1\nb c 1 1").WithEnds("", "b")
	if got := chosen.Retype(t.Context(), "a b 1").Retype(t.Context(), "a b 1 2\nb c 1 1").Network.Target; got != "b" {
		t.Errorf("the chosen target became %q while typing", got)
	}
}

func TestALargeGraphDropsItsTextAndGetsAReachableTarget(t *testing.T) {
	var text strings.Builder
	for i := range 10_000 {
		fmt.Fprintf(&text, "%d %d 1 1\n", i, i+1)
	}
	d := FromText(t.Context(), text.String()+"island 0 1 1\n")
	if !d.Large || d.Text != "" || d.Network.Target != "10000" {
		t.Errorf("Large is %v, with %d bytes of text and the target %q", d.Large, len(d.Text), d.Network.Target)
	}
}

func TestSameProblemIgnoresOnlyWhatCannotChangeTheAnswer(t *testing.T) {
	const text = "s t 1 2\ns u 1 1\n"
	for other, want := range map[string]bool{
		text + "# note\nnode: s 4 5": true,
		"s t 1.0 2\ns u 1 1":         true,
		"s t 1 3\ns u 1 1":           false,
		"s <-> t 1 2\ns u 1 1":       false,
		text + "zone: u":             false,
		text + "target: u":           false,
		text + "weights: a b":        false,
	} {
		if got := SameProblem(FromText(t.Context(), text), FromText(t.Context(), other)); got != want {
			t.Errorf("%q: got %v", other, got)
		}
	}
}

func TestAGestureIsOneStep(t *testing.T) {
	h := NewHistory(Empty())
	for _, text := range []string{"a", "a b", "a b 1"} {
		h.Record(FromText(t.Context(), text), "typing")
	}
	h.Record(FromText(t.Context(), "dragged"), "drag")
	if h.Abandon("drag"); h.Current().Text != "a b 1" || h.CanRedo() {
		t.Errorf("abandoning left %q, with redo %v", h.Current().Text, h.CanRedo())
	}
	if h.Undo(); h.Current().Text != "" || h.CanUndo() {
		t.Errorf("one undo left %q", h.Current().Text)
	}
}

func TestFindNodesPutsTheBestFirst(t *testing.T) {
	d := FromText(t.Context(), "Oberne Berne 1 1\nbern Bern 1 1\nBasel Thun 1 1")
	if got, want := d.FindNodes(" Bern", 9), []string{"Bern", "bern", "Berne", "Oberne"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestNudge(t *testing.T) {
	for _, c := range []struct {
		weight string
		steps  int
		want   string
	}{
		{"5", 2, "7"}, {"0", 1, "1"}, {"2", -5, "0"}, {"2.5", 1, "2.6"}, {"0.004", -1, "0.003"},
		{"12345", 1, "12400"}, {"1/3", 0, "1/3"}, {"1/3", 1, "0.34"}, {"inf", 3, "inf"},
	} {
		w, _ := solver.ParseWeight(c.weight)
		if got := Nudge(w, c.steps); got != c.want {
			t.Errorf("%s by %d: got %s, want %s", c.weight, c.steps, got, c.want)
		}
	}
}

func TestExamplesHaveTheRoutesThatTheirCaptionsTellOf(t *testing.T) {
	routes := []int{5, 5, 2, 9, 2, 3, 4}
	for i, example := range Examples() {
		d := example.Document()
		envelope, err := solver.Solve(t.Context(), d.Network.Graph, d.Network.Source, d.Network.Target)
		if err != nil || len(envelope.Segments) != routes[i] || !strings.Contains(strings.ToLower(d.Caption), "invented") {
			t.Errorf("%s: %d routes, %v, under %q", example.Title, len(envelope.Segments), err, d.Caption)
		}
	}
}

func TestRecipesAtTheirLimits(t *testing.T) {
	for name, f := range families {
		if _, err := (Recipe{name, f.minSize, 1}).Make(t.Context()); err != nil {
			t.Errorf("the least %s: %v", name, err)
		}
		if _, err := (Recipe{name, f.maxSize + 1, 1}).Make(t.Context()); err == nil {
			t.Errorf("a %s past the limit was made", name)
		}
	}
}
