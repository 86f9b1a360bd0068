package document

import (
	"strings"
	"testing"

	"github.com/lerpath/lerpath/solver/graphio"
)

func TestTypingAcceptsWhatPastingDoes(t *testing.T) {
	for typed, want := range map[string]string{
		"A,B,3,4":                                     "A B 3 4\n",
		"Old Town, B, 3, 4.5 # mine":                  "\"Old Town\" B 3 4.5 # mine\n",
		"A;B;1,5;4":                                   "A B 1.5 4\n",
		"Old Town\tB\t1,5\t4":                         "\"Old Town\" B 1.5 4\n",
		"A->B 3 4\nB<->C 1,5 2,25\nC → D,1,2":         "A -> B 3 4\nB <-> C 1.5 2.25\nC -> D 1 2\n",
		"A B 1,5 0,125 by bus":                        "A B 1.5 0.125 by bus\n",
		"A B 3, 4":                                    "A B 3 4\n",
		"“Old Town” B 3 4":                            "\"Old Town\" B 3 4\n",
		"# mine\nfrom to minutes price\nA B 3 4":      "# mine\nweights: minutes price\nA B 3 4\n",
		"from,to,time (min),price\nA,B,3,4":           "weights: \"time (min)\" price\nA B 3 4\n",
		"A,B C->D 3 4\nA, B 3 4\nfrom to 1 2 # valid": "A,B C->D 3 4\nA, B 3 4\nfrom to 1 2 # valid\n",
	} {
		d := FromText(t.Context(), typed+"\n")
		var saved strings.Builder
		if err := d.WriteText(&saved); err != nil || d.Err != nil || d.Text != typed+"\n" || saved.String() != want {
			t.Errorf("%q is saved as %q, with %v; want %q", typed, saved.String(), d.Err, want)
		}
	}
}

func TestAnEditLeavesOtherTypedLinesAsTheyAre(t *testing.T) {
	d, err := FromText(t.Context(), "from to minutes price\nA,B,3,4\nB->C 1,5 2\n").Apply(SetWeight(1, 1, "7"))
	if want := "from to minutes price\nA,B,3,4\nB -> C 1.5 7\n"; err != nil || d.Text != want || d.WeightNames() != [2]string{"minutes", "price"} {
		t.Errorf("got %q, %v", d.Text, err)
	}
}

func TestSlipsGetTheirRealCause(t *testing.T) {
	for line, want := range map[string]string{
		"New York Boston 3 4": "a name with a space goes in quotes",
		"A - B 3 4":           `"-" is no arrow`,
		"A to B 3 4":          `"to" is no arrow`,
		"A B 3 min 4 EUR":     "a weight is a number alone",
		"A B 3min €4":         "a weight is a number alone",
		"A B 3 | 4":           "only spaces stand between",
		"A B 3,4":             "3,4 is one number",
		"A B 1,234 4":         "write 1234 or 1.234",
		"A,B,1,5,4":           "one cell too many",
		"A,B,3":               "the second weight is missing",
		"A->B 3":              "the second weight is missing",
		"A,B,3,-4":            "negative",
		"A B fast cheap":      `column 5: "fast" is not a number`,
		"source A":            "a colon is missing",
	} {
		if err := FromText(t.Context(), "A,B,1,2\n"+line).Err; err == nil || !strings.HasPrefix(err.Error(), "line 2") || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", line, err, want)
		}
	}
	if d := FromText(t.Context(), "A B fast cheap\nA B 1 2"); d.Err == nil {
		t.Errorf("an edge with words for weights named them %q", d.WeightNames())
	}
}

// FuzzTyped holds that graph text keeps its meaning, and that what is saved reads back.
func FuzzTyped(f *testing.F) {
	f.Add("from to a b\nA,B,3,4\nB->C 1,5 2 by x\n\"a b\";c;1;2 # d")
	f.Fuzz(func(t *testing.T, text string) {
		d := FromText(t.Context(), text)
		if _, err := graphio.ReadText(t.Context(), text); err == nil && d.Loose {
			t.Error("graph text was respelt")
		}
		if d.Err != nil || d.Large {
			return
		}
		var saved strings.Builder
		_ = d.WriteText(&saved)
		if n, err := graphio.ReadText(t.Context(), saved.String()); err != nil || n.Graph.NumEdges() != d.Network.Graph.NumEdges() {
			t.Errorf("saved as %q: %v", saved.String(), err)
		}
		if _, err := d.Apply(); err != nil {
			t.Errorf("it cannot be edited: %v", err)
		}
	})
}
