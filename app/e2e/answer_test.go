package e2e

import (
	"strings"
	"testing"

	"github.com/lerpath/lerpath/app/e2e/browser"
)

func (u user) height(selector string) float64 {
	return browser.EvalOn[float64](u.CSS(selector), "e => e.getBoundingClientRect().height")
}

func TestTheAnswerFitsALaptopAndItsPanesGiveWay(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	u.Viewport(1280, 720, 1)
	u.winner().Wait()
	u.click("Close the welcome")
	u.Settle()
	hidden := browser.EvalOn[int](u.CSS("#routes"), "e => e.scrollHeight - e.clientHeight + document.documentElement.scrollHeight - innerHeight")
	plot := u.height(".plot")
	if len(u.rows()) != 5 || hidden > 0 || plot < 260 {
		t.Errorf("%d routes, with %d pixels to scroll, under a plot of %v", len(u.rows()), hidden, plot)
	}

	border := u.Role("separator", "Height of the table").Center()
	u.Drag(border, border.Add(0, 50), border.Add(0, 100))
	u.Wait("the plot to grow", func() bool { return u.height(".plot") > plot+95 })
	u.click("Maximise the plot")
	u.Role("table", "Shortest paths").WaitCount(0)
	u.click("Show all panes")

	u.click("Present")
	u.CSS(".announcement").WaitText("Route 3 of 5 wins")
	u.Role("textbox", "Graph text").WaitCount(0)
	u.Settle()
	u.Hover(u.CSS(".plot").Box().At(0.9, 0.85)) // the page is magnified, and the pointer with it
	u.CSS(".plot").WaitText("· route 5")
	u.Press("Escape")

	u.Role("textbox", "Rate").Fill("0.8")
	u.Press("Enter")
	u.lambda().WaitText("4/9")
	u.click("Details of route 2")
	u.Role("dialog", "Route 2").WaitText("4/9")
	u.Role("table", "Edges").WaitText("Station")
	u.Audit()
}

func TestAVerticalSwipeOverThePlotLeavesLambda(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	u.Phone(390, 844)
	u.winner().Wait()
	from := u.CSS(".plot").Center().Add(120, 60)
	before := browser.Eval[float64](u.Page, "scrollY")
	u.Swipe(from, from.Add(6, -150))
	u.Wait("the page to scroll", func() bool { return browser.Eval[float64](u.Page, "scrollY") > before })
	if lambda := u.lambda().Value(); lambda != "0.5" {
		t.Errorf("λ became %s", lambda)
	}
	u.Wait("a swipe across to move λ", func() bool {
		from = u.CSS(".plot").Center()
		u.Swipe(from, from.Add(150, 4))
		return strings.Contains(u.winner().Text(), "Home → Junction")
	})
}
