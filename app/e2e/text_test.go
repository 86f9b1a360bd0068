package e2e

import (
	"strings"
	"testing"

	"github.com/lerpath/lerpath/app/e2e/browser"
)

func TestBadTextKeepsTheWorkAndTheLastResult(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	u.text().Fill(threeRoutes)
	u.sees(threeRows...)
	for line, want := range map[string]string{
		"a b 1 -2":   "Line 6, column 7: the weight \"-2\" is negative",
		"a b fast 2": "Line 6, column 5",
		"a b 1":      "Line 6, column 6",
	} {
		u.text().Fill(threeRoutes)
		u.Type(line)
		u.Role("alert", "").WaitText(want)
		u.says("Out of date")
		u.sees(threeRows...)
		u.hasText(threeRoutes + line)
	}

	halfTyped := u.text().Value()
	link := u.copyLink()
	u.Wait("the address to hold the text", func() bool { return u.URL() == link })
	u.reload()
	u.hasText(halfTyped)
}

func TestTypingKeepsTheCaretAndThePositions(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	u.text().Fill("s t 1 2\ns t 2 1\nnode: s 0 0\nnode: t 10 3\n")
	before := u.node("t")
	u.Press("Control+Home", "End")
	u.Type("50")
	u.hasText("s t 1 250\ns t 2 1\nnode: s 0 0\nnode: t 10 3\n")
	u.sees(row{"0", "1/250", "1", "250"}, row{"1/250", "1", "2", "1"})
	if after := u.node("t"); after != before {
		t.Errorf("t moved from %v to %v", before, after)
	}
}

func TestAnUnreachableTargetOffersTwoWayEdges(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	u.text().Fill("t s 3 4 # one way\n")
	u.says("No route leads from s to t")
	u.click("Make all edges two-way")
	u.sees(row{"0", "1", "3", "4"})
	u.hasText("t <-> s 3 4 # one way\n")
}

func TestEndsAreFoundByName(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	u.Role("combobox", "Target").Fill("har")
	u.Role("option", "Harbour").Click()
	u.text().WaitText("target: Harbour")
	u.Role("combobox", "Source").Fill("Nowhere")
	u.Press("Enter")
	u.Role("alert", "").WaitText(`no node named "Nowhere"`)
}

func TestNamesStayText(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	u.text().Fill("# <img src=x>\nweights: <i> <u>\n<q> <img/src=x> 1 2\n")
	u.table().WaitText("<q> → <img/src=x>")
	if html := browser.Eval[string](u.Page, "document.body.innerHTML"); strings.Contains(html, "<img") || strings.Contains(html, "<q>") {
		t.Error("a name became markup")
	}
}
