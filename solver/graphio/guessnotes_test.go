package graphio_test

import (
	"strings"
	"testing"

	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/graphio/internal/readtest"
)

func TestANoteOnTheGuessIsGivenOnlyWhileItIsTrue(t *testing.T) {
	table := func(header, row string) string { return header + "\n" + numbered(row+"\n", 30) }
	var (
		constant  = table("from,to,a,b", "n%[1]d,m%[1]d,5,7")
		durations = table("from,to,time,cost,length", "n%[1]d,m%[1]d,%[1]d h 30 min,%[1]d,2%[1]d")
		patchy    = table("from,to,time,cost,toll", "n%[1]d,m%[1]d,3%[1]d,%[1]d,") + "x,y,1,2,3\n"
		ends      = table("route,time,cost", "n%[1]d -> n1%[1]d,3%[1]d,%[1]d")
	)
	weights := func(w0, w1 int) func(*graphio.Options) { return func(o *graphio.Options) { o.W0, o.W1 = w0, w1 } }
	for name, c := range map[string]struct {
		files  []string
		choose func(*graphio.Options)
		note   string
		stays  bool
	}{
		"durations left out":       {[]string{durations}, weights(3, 4), "Durations", false},
		"durations moved":          {[]string{durations}, weights(4, 2), "Durations", true},
		"durations in a formula":   {[]string{durations}, func(o *graphio.Options) { o.Formulas[0] = "2 * time" }, "Durations", true},
		"joined durations kept":    {[]string{constant, durations}, weights(2, 4), "Durations", true},
		"joined durations dropped": {[]string{constant, durations}, weights(2, 3), "Durations", false},
		"a patchy column chosen":   {[]string{patchy}, func(o *graphio.Options) { o.W1, o.SkipBadRows = 4, true }, "passes over", false},
		"a patchy column left out": {[]string{patchy}, weights(3, 2), "passes over", true},
		"other ends":               {[]string{ends}, func(o *graphio.Options) { o.From, o.To, o.W0 = 0, 1, 2 }, "ends of the edges were read", false},
		"the same ends":            {[]string{ends}, weights(2, 1), "ends of the edges were read", true},
		"another resource":         {[]string{"2 1 2\n0 0\n9 9\n0 0\n0 0\n1 2 3 4 5\n"}, weights(2, 4), "the guess takes", false},
	} {
		t.Run(name, func(t *testing.T) {
			in := readtest.Open(t, readtest.Pasted(c.files...)...)
			o := in.Guess
			c.choose(&o)
			guessed, chosen := strings.Join(in.Notes, " "), strings.Join(in.NotesFor(o), " ")
			if !strings.Contains(guessed, c.note) || strings.Contains(chosen, c.note) != c.stays {
				t.Errorf("the notes are %q on the guess, and %q on the choice", guessed, chosen)
			}
		})
	}
}
