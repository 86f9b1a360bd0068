package main

import (
	"encoding/json"
	"math/big"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/app/shareddata"
)

func (o outcome) segments(t *testing.T) []shareddata.Segment {
	t.Helper()
	var result struct{ Segments []shareddata.Segment }
	if err := json.Unmarshal([]byte(o.out), &result); err != nil {
		t.Fatalf("exit %d, %v\n%s", o.code, err, o.err)
	}
	return result.Segments
}

func sameNumber(a, b string) bool {
	x, okX := new(big.Rat).SetString(a)
	y, okY := new(big.Rat).SetString(b)
	return okX && okY && x.Cmp(y) == 0
}

// sameSegment compares edges only if want has them.
func sameSegment(got, want shareddata.Segment) bool {
	return sameNumber(got.From, want.From) && sameNumber(got.To, want.To) &&
		sameNumber(got.Cost0, want.Cost0) && sameNumber(got.Cost1, want.Cost1) &&
		slices.Equal(got.Path, want.Path) && (want.Edges == nil || slices.Equal(got.Edges, want.Edges))
}

func TestEverySharedCase(t *testing.T) {
	for _, c := range shareddata.Cases(t) {
		args := []string{"solve", "--from", c.Source, "--to", c.Target, "--format", "json"}
		if c.W0 != "" {
			args = append(args, "--w0", c.W0, "--w1", c.W1)
		}
		for _, name := range c.Files {
			args = append(args, shareddata.Path(t, name))
		}
		wantCode := exitOK
		if len(c.Segments) == 0 {
			wantCode = exitUnreachable
		}
		for _, algorithm := range []string{"corridor", "paper"} {
			t.Run(strings.Join([]string{c.Files[0], c.Source, c.Target, algorithm}, " "), func(t *testing.T) {
				t.Parallel()
				o := lerpath("", slices.Concat(args, []string{"--algorithm", algorithm})...)
				if got := o.segments(t); o.code != wantCode || !slices.EqualFunc(got, c.Segments, sameSegment) {
					t.Errorf("exit %d with %v\nwant %d with %v", o.code, got, wantCode, c.Segments)
				}
			})
		}
	}
}

func TestEverySavedCase(t *testing.T) {
	saved := shareddata.SavedCases(t, "saved")
	for i := range saved { // these give words, and the others a pattern
		saved[i].Says = regexp.QuoteMeta(saved[i].Says)
	}
	for _, c := range slices.Concat(saved, shareddata.SavedCases(t, "unsure")) {
		t.Run(path.Base(c.Files[0]), func(t *testing.T) {
			args := append([]string{"solve", "--from", c.Source, "--to", c.Target, "--format", "json"}, c.Flags...)
			for _, name := range c.Files {
				args = append(args, shareddata.Path(t, name))
			}
			o := lerpath("", args...)
			for _, name := range c.Files { // a file's name must not pass for what is said of it
				o.err = strings.ReplaceAll(o.err, shareddata.Path(t, name), "FILE")
			}
			if !holds(t, c, o) {
				t.Errorf("%s\ngot %+v\nwant the costs %v, the refusal %q or the words %q", c.Why, o, c.Costs, c.Refusal, c.Says)
			}
		})
	}
}

func holds(t *testing.T, c shareddata.SavedCase, o outcome) bool {
	t.Helper()
	if o.code == exitBadInput {
		return c.Refusal != "" && o.out == "" && regexp.MustCompile(c.Refusal).MatchString(o.err)
	}
	if o.code != exitOK && c.Costs != nil || !regexp.MustCompile(c.Says).MatchString(o.err) {
		return false
	}
	return c.Costs == nil && c.Says != "" || slices.EqualFunc(o.segments(t), c.Costs, func(s shareddata.Segment, costs [2]string) bool {
		return sameNumber(s.Cost0, costs[0]) && sameNumber(s.Cost1, costs[1])
	})
}

func TestGuessFindsTheNamedColumnsOfEverySharedCase(t *testing.T) {
	tried := map[string]bool{}
	for _, c := range shareddata.Cases(t) {
		if c.W0 == "" || tried[c.Files[0]] {
			continue
		}
		tried[c.Files[0]] = true
		o := lerpath("", "solve", shareddata.Path(t, c.Files[0]), "--from", c.Source, "--to", c.Target)
		if want := `w0 = "` + c.W0 + `", w1 = "` + c.W1 + `"`; o.code != exitOK || !strings.Contains(o.err, want) {
			t.Errorf("%s: exit %d, want %s in %s", c.Files[0], o.code, want, o.err)
		}
	}
}

func TestMunichNamesItsEmptyCellAndSolvesWithoutIt(t *testing.T) {
	args := []string{"solve", shareddata.Path(t, "tntp/munich_net.tntp"), "--from", "75674", "--to", "77965", "--format", "json"}
	const place = "line 1418, column 5 (free_flow_time): the weight is missing"
	if o := lerpath("", args...); o.code != exitBadInput || o.out != "" || !strings.Contains(o.err, place) || !strings.Contains(o.err, "--skip-bad-rows") {
		t.Errorf("got %+v", o)
	}
	o := lerpath("", append(args, "--skip-bad-rows")...)
	if o.code != exitOK || len(o.segments(t)) == 0 || !strings.Contains(o.err, "Skipped 1 row of 1872") {
		t.Errorf("got %+v", o)
	}
}

func TestLinkOfALargeGraphIsAnExcerptWithTheSameEnvelope(t *testing.T) {
	query := []string{shareddata.Path(t, "roads/ri.txt"), "--from", "28403", "--to", "10467"}
	made := lerpath("", append([]string{"link"}, query...)...)
	if made.code != exitOK || len(made.out) > 32000 || !strings.Contains(made.err, "only the edges") {
		t.Fatalf("exit %d with %d characters: %s", made.code, len(made.out), made.err)
	}
	whole, excerpt := lerpath("", append([]string{"solve"}, query...)...), lerpath("", "solve", strings.TrimSpace(made.out))
	if whole.code != exitOK || excerpt.out != whole.out {
		t.Errorf("the link gives\n%s%s\nwant\n%s", excerpt.out, excerpt.err, whole.out)
	}
}
