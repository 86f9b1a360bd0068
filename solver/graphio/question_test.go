package graphio_test

import (
	"strings"
	"testing"

	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/graphio/internal/readtest"
)

// asked writes the questions about a text, or the remedies for its fault, each with its other answers.
func asked(t *testing.T, text string, choose func(*graphio.Options)) string {
	t.Helper()
	in := readtest.Open(t, readtest.Pasted(text)...)
	o := in.Guess
	if choose != nil {
		choose(&o)
	}
	n, _, err := in.Read(t.Context(), o)
	var questions []graphio.Question
	if err != nil {
		questions = append(questions, in.Remedies(t.Context(), o, err))
	} else if questions, err = in.Questions(t.Context(), o, n); err != nil {
		t.Fatal(err)
	}
	var lines []string
	for _, q := range questions {
		lines = append(lines, q.Text)
		for _, a := range q.Others {
			lines = append(lines, "["+a.Title+": "+a.Outcome+"]")
			if _, _, err := in.Read(t.Context(), a.Options); err != nil {
				t.Errorf("the answer %q gives %v", a.Title, err)
			}
		}
	}
	return strings.TrimSpace(strings.Join(lines, " "))
}

func TestAWeakGuessBecomesAQuestion(t *testing.T) {
	twoWay := func(o *graphio.Options) { o.TwoWay = true }
	constants := "from,to,a,b\n" + numbered("n%[1]d,m%[1]d,5,7\n", 30)
	for name, c := range map[string]struct {
		text   string
		choose func(*graphio.Options)
		want   string
	}{
		"a strong reading": {"from,to,km,fare\na,b,1,2\nb,a,1,2\nb,c,3,1\nc,b,3,1", nil, ""},
		"graph text":       {"a b 1 2\nb c 3 1\nc d 1 1", nil, ""},
		"links listed once": {
			"from,to,km,fare\na,b,1,2\nc,b,3,1\nc,d,1,1", nil,
			"Few edges or none have a way back. If each link is listed once, make them two-way. [Two-way: 4 nodes, in one piece]",
		},
		"ends that share no node": {
			"a,w,7\nb,x,8\nc,y,5\nd,z,9", twoWay,
			`Few nodes or none are in both "column 1" and "column 2". Are they the ends of the edges?`,
		},
		"two networks in one table": {
			"from_stop,to_stop,from_zone,to_zone,km\na,b,X,Y,1\nb,c,Y,X,2\nc,d,X,Z,3\nd,a,Z,X,5", twoWay,
			"Which columns are the ends of the edges? [From from_zone to to_zone: 3 nodes, in one piece]",
		},
		"three costs": {
			"from,to,km,minutes,fare\na,b,1,9,2\nb,c,5,3,2.5\nc,a,2,4,7", twoWay,
			"Which two costs are to be traded? [km against fare: 1 to 5; 2 to 7] [minutes against fare: 3 to 9; 2 to 7]",
		},
		"three costs, of which two were chosen": {"from,to,km,minutes,fare\na,b,1,9,2\nb,c,5,3,2.5", func(o *graphio.Options) { o.TwoWay, o.W1 = true, 4 }, ""},
		"no weight":                             {constants, twoWay, `No column looks like a weight, so the guess counts hops and uses none of the numbers in "a", "b".`},
		"constants that were chosen":            {constants, func(o *graphio.Options) { o.TwoWay, o.W0, o.W1 = true, 2, 3 }, ""},
		"a speed": {
			"from,to,length (km),speed\na,b,1,50\nb,c,5,0", twoWay,
			`The weight "speed" is being minimised, though its name suggests that more is better. ` +
				"[`length (km)` / speed: the time, and 0 closes an edge] Which two costs are to be traded? [length (km) against hops: 1 to 5; 1 an edge]",
		},
		"a difference just below 0": {
			"from,to,cost,paid\na,b,0.3,0.3000000000000001\nb,c,5,1", func(o *graphio.Options) { o.Formulas[1] = "cost - paid" },
			"[Count what is negative as 0: 3 nodes, in one piece]",
		},
		"an empty cell": {
			"from,to,km,toll\na,b,1,\nb,c,5,2\nc,d,2,3", nil,
			"[Skip such rows: 4 nodes, in 2 pieces] [Count an empty cell as 0: 4 nodes, in one piece] [km against hops: 1 to 5; 1 an edge]",
		},
		"a range, which is not to be skipped": {"from,to,km,fare\na,b,1,5-10\nb,c,5,2\nc,d,2,3", nil, "[km against hops: 1 to 5; 1 an edge]"},
	} {
		if got := asked(t, c.text, c.choose); got != c.want {
			t.Errorf("%s: got\n%s\nwant\n%s", name, got, c.want)
		}
	}
}

func TestNamesThatLookAlikeArePointedOut(t *testing.T) {
	for names, alike := range map[string]bool{"A a": true, "a a,": true, "Ｂｅｒｎ Bern": true, "a b": false, "a A b B c C": false, ". ,": false} {
		n, err := graphio.ReadText(t.Context(), "node: "+strings.ReplaceAll(names, " ", "\nnode: "))
		if err != nil {
			t.Fatal(err)
		}
		if _, _, found := n.Lookalikes(); found != alike {
			t.Errorf("%s: found is %v", names, found)
		}
	}
}
