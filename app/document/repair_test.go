package document

import "testing"

func TestAMistypedEdgeIsReadOrRepaired(t *testing.T) {
	for typed, want := range map[string]string{
		"s -> a: 1, 6": "s a 1 6", "s --> a 1 6": "s a 1 6", "s, a 1 6": "s a 1 6", "(s, a): 1, 6": "s a 1 6",
		"s-a 1 6": "s a 1 6", "s a (1,6)": "s a 1 6", "s a 1|6": "s a 1 6", "a <- s 1 6": "s a 1 6", "s <--> a 1 6": "s <-> a 1 6",
	} {
		d := FromText(t.Context(), typed+"\na t 1 1")
		got := FromText(t.Context(), d.Repaired()).Network
		if got == nil || named(got.Graph, 0) != named(FromText(t.Context(), want).Network.Graph, 0) || got.Graph.Edge(0).TwoWay != (want != "s a 1 6") {
			t.Errorf("%q becomes %q, want %q", typed, d.Repaired(), want)
		}
	}
}

func TestALineThatParsesKeepsItsMeaningUntilItIsRepaired(t *testing.T) {
	d := FromText(t.Context(), "s a: 1 6\na t 1 1\n")
	if repairs := d.Repairs(); !hasNode(d.Network, "a:") || len(repairs) != 1 || repairs[0] != (Repair{1, `has a node named "a:"`, "s a 1 6"}) {
		t.Errorf("the repairs are %+v", repairs)
	}
}

func TestSoundTextIsOfferedNoRepair(t *testing.T) {
	texts := []string{`s "a:" 1 6`, "from to minutes price\ns t 1 2", "Baden-Baden St-Malo 1 2", "f(x) g(x) 1 2", "a,b,1,2"}
	for _, example := range Examples() {
		texts = append(texts, example.text)
	}
	for _, text := range texts {
		if repairs := FromText(t.Context(), text).Repairs(); repairs != nil {
			t.Errorf("%q is offered %+v", text, repairs)
		}
	}
}

func TestATitleBecomesTheCaption(t *testing.T) {
	for _, title := range []string{"My trip to work", "Homework", "Roads of the old town"} {
		d := FromText(t.Context(), FromText(t.Context(), title+"\ns t 1 2\n").Repaired())
		if d.Err != nil || d.Caption != title || d.WeightNames() != [2]string{"w0", "w1"} {
			t.Errorf("%q leads to %q", title, d.Text)
		}
	}
}

func TestTheTargetFollowsUntilItIsChosen(t *testing.T) {
	for _, names := range [][4]string{{"S", "A", "B", "T"}, {"Start", "A", "B", "End"}, {"1", "2", "3", "4"}} {
		d, text := Empty(), ""
		for i := range 3 {
			text += names[i] + " " + names[i+1] + " 1 1\n"
			if d = d.Retype(t.Context(), text); endsText(d) != names[0]+" "+names[i+1] {
				t.Errorf("the ends of %q are %s", text, endsText(d))
			}
		}
		d, _ = d.ChooseEnd(Target, names[1])
		if d = d.Retype(t.Context(), d.Text+names[3]+" far 1 1\n"); d.Network.Target != names[1] {
			t.Errorf("the chosen target moved to %s", d.Network.Target)
		}
	}
}
