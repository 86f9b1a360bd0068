package main

import (
	"math/big"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/app/link"
)

func linkTo(t *testing.T, stdin string, args ...string) string {
	t.Helper()
	o := lerpath(stdin, append([]string{"link", "-"}, args...)...)
	if o.code != exitOK {
		t.Fatalf("got %+v", o)
	}
	return strings.TrimSuffix(o.out, "\n")
}

func TestALinkSolvesLikeItsFile(t *testing.T) {
	for _, file := range []string{
		"# comment\n1 2 1 9\n2 4 1 9\n1 3 5 1/3\n4 <-> 3 5 2",
		"from;to;time;cost\n1;2;1;9,5\n2;4;1;9\n1;4;x;0\n1;4;7;1",
		"<FIRST THRU NODE> 3\n<END OF METADATA>\n1 2 0 1 1 ;\n2 4 0 1 1 ;\n1 3 0 5 5 ;\n3 4 0 5 5 ;",
	} {
		for _, flags := range []string{"--skip-bad-rows", "--skip-bad-rows --two-way --w0 hops"} {
			query := strings.Fields("--from 1 --to 4 " + flags)
			want := lerpath(file, append([]string{"solve", "-", "--format", "json"}, query...)...)
			address := linkTo(t, file, query...)
			for _, form := range []string{address, strings.TrimPrefix(address, defaultBase), strings.TrimPrefix(address, defaultBase+"#")} {
				if got := lerpath("", "solve", form, "--format", "json"); want.code != exitOK || got.out != want.out {
					t.Errorf("%s gives %+v\nwant %+v", form, got, want)
				}
			}
			if got := lerpath(address+"\n", "solve", "-", "--format", "json"); got.out != want.out {
				t.Errorf("piped, %s gives %+v\nwant %+v", address, got, want)
			}
		}
	}
}

func TestALinkKeepsCommentsAndLambda(t *testing.T) {
	address := linkTo(t, "a b 1 2 # by bus", "--at", "1/3", "--base", "https://example.org/lerpath/#old")
	d, view, err := link.Open(t.Context(), address)
	if err != nil || !strings.HasPrefix(address, "https://example.org/lerpath/#") || strings.Count(address, "#") != 1 {
		t.Fatalf("%s: %v", address, err)
	}
	if !strings.Contains(d.Text, "# by bus") || view.Lambda.Cmp(big.NewRat(1, 3)) != 0 {
		t.Errorf("got %q at %v", d.Text, view.Lambda)
	}
}

func TestFlagsOnALink(t *testing.T) {
	address := linkTo(t, "b a 1 2", "--from", "b", "--to", "a")
	checkUses(t, []use{
		{line: "solve --from a --to b --two-way " + address, out: onePath("cost0  cost1", "1      2    ")},
		{line: "solve " + address[:len(address)-3], code: exitBadInput, says: "damaged"},
		{line: "solve trip.txt " + address, code: exitBadInput, says: "give it alone"},
		{line: "solve --w0 hops " + address, code: exitBadInput, says: "no columns"},
	})
}
