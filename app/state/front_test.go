package state

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/lerpath/lerpath/app/streetmap/towntest"
)

// compromise has a front of 1|9, 4|8, 5|5, 7|4 and 9|1. The third ties with the ends at λ = 1/2.
const compromise = "weights: minutes EUR\ns t 1 9\ns a 2 4\na t 2 4\ns t 5 5\ns t 7 4\ns t 9 1\ns t 8 8\n"

func withFront(t *testing.T, text string) *tab {
	t.Helper()
	b := newTab(t)
	b.write(text)
	b.ShowTab(TradeOffTab)
	b.settle()
	return b
}

func (b *tab) buys(want string) {
	b.t.Helper()
	if b.settle(); b.BudgetRoute().Sentence != want {
		b.t.Errorf("the budget buys %q, want %q", b.BudgetRoute().Sentence, want)
	}
}

func TestABudgetIsAnsweredAlikeWithAndWithoutTheFront(t *testing.T) {
	for _, tab := range []int{TradeOffTab, EnvelopeTab} {
		b := newTab(t)
		b.write(compromise)
		b.ShowTab(tab)
		b.settle()
		for _, c := range []struct {
			weight      int
			typed, want string
		}{
			{1, "8 eur", "For at most 8 EUR, the fastest route takes 4 minutes, with 8 EUR; no blend would choose it."},
			{0, "6,5", "For at most 6.5 minutes, the cheapest route costs 5 EUR, with 5 minutes; it only ties, at a breakpoint."},
			{1, "€100", "For at most 100 EUR, the fastest route takes 1 minute, with 9 EUR; it is route 1."},
			{1, "0.5", "No route takes at most 0.5 EUR: the least is 1 EUR."},
			{0, "", "No route takes at most 0.5 EUR: the least is 1 EUR."},
			{1, "1,000", "No route takes at most 0.5 EUR: the least is 1 EUR."},
			{1, " ", ""},
		} {
			b.TypeBudget(c.weight, c.typed)
			b.buys(c.want)
			if refused := strings.Contains(b.Messages().Problem, `"1,000" is not`); refused != (c.typed == "1,000") {
				t.Errorf("after %q the page says %q", c.typed, b.Messages().Problem)
			}
		}
		if b.Winner() != 0 {
			t.Error("λ has not gone to the envelope's route that a budget bought")
		}
	}
}

func TestEveryRouteOfTheFrontCanBePickedAndSaved(t *testing.T) {
	b := withFront(t, compromise)
	b.ChooseRoute(0)
	var saved []string
	for range 5 {
		b.Export(exportOf(t, "This route", "JSON"))
		b.settle()
		_, route, _ := strings.Cut(b.downloads[len(b.downloads)-1].data, `"cost0":`)
		route, _, _ = strings.Cut(route, `,"path"`)
		saved = append(saved, fmt.Sprint(route, " ", b.Focus().BudgetRoute != nil))
		b.PickRoute(b.PickedRoute() + 1)
	}
	want := []string{
		`"1","cost1":"9","on_envelope":true false`, `"4","cost1":"8","on_envelope":false true`, `"5","cost1":"5","on_envelope":false true`,
		`"7","cost1":"4","on_envelope":false true`, `"9","cost1":"1","on_envelope":true false`,
	}
	if !slices.Equal(saved, want) {
		t.Errorf("saved\n%s", strings.Join(saved, "\n"))
	}
}

func TestTheFrontAndTheBudgetFollowAnEdit(t *testing.T) {
	b := withFront(t, compromise)
	b.TypeBudget(1, "8")
	b.write(strings.Replace(compromise, "s a 2 4", "s a 2 inf", 1))
	b.buys("For at most 8 EUR, the fastest route takes 5 minutes, with 5 EUR; it only ties, at a breakpoint.")
	if front, _ := b.Front(); len(front.Routes) != 4 || !front.Whole {
		t.Errorf("the front is %v", front.Lines)
	}
	b.reload()
	b.buys("For at most 8 EUR, the fastest route takes 5 minutes, with 5 EUR; it only ties, at a breakpoint.")
}

// doubling has 2ⁿ routes on its front, and two on its envelope.
func doubling(n int) string {
	text := fmt.Sprintf("source: 0\ntarget: %d\n", n)
	for i := range n {
		text += fmt.Sprintf("%d %d %d 0\n%[1]d %[2]d 0 %[3]d\n", i, i+1, 1<<i)
	}
	return text
}

func TestAFrontThatWasCancelledDoesNotPassForTheWhole(t *testing.T) {
	b := newTab(t)
	b.write(doubling(12))
	b.page.tick = time.Millisecond
	b.ShowTab(TradeOffTab)
	for front, _ := b.Front(); len(front.Routes) == 0; front, _ = b.Front() {
		if !b.step() {
			t.Fatal("no route has appeared")
		}
	}
	b.stall()
	b.Cancel()
	b.settle()
	if front, why := b.Front(); front.Whole || why == "" || len(front.Routes) == 4096 || b.Answer().Result == nil {
		t.Errorf("the front has %d routes, whole %v, and says %q", len(front.Routes), front.Whole, why)
	}
	b.Export(exportOf(t, "Front", "CSV"))
	if b.settle(); strings.Count(b.downloads[0].data, "\n") != 1+4096 {
		t.Error("the file is not the whole front")
	}
}

func TestAnExcerptHoldsTheBudgetsRoute(t *testing.T) {
	town := towntest.Riverside().Way("highway=residential;name=Back Lane", 0, 0, 1, -1, 5, 0)
	for _, c := range []struct{ name, content, source, target, most string }{
		{"large.csv", large + "n0,y,12000,5000,1\ny,n5100,12000,0,1\n", "n0", "n5100", "6000"},
		{"town.osm", town.XML(), "Westgate", "Eastgate", "1.6"},
	} {
		b := newTab(t)
		b.openFile(c.name, c.content)
		b.typeEnds(c.source, c.target)
		b.TypeBudget(1, c.most)
		friend := newProfile(t, 1).visit(b.copyLink())
		if bought := b.BudgetRoute(); bought.Route == nil || bought.Route.OnEnvelope || !friend.Shown().IsExcerpt() {
			t.Fatalf("%s: this is no hidden route in an excerpt: %s", c.name, bought.Sentence)
		}
		if friend.buys(b.BudgetRoute().Sentence); friend.BudgetRoute().Itinerary != b.BudgetRoute().Itinerary {
			t.Errorf("%s: the friend reads %q, and not %q", c.name, friend.BudgetRoute().Itinerary, b.BudgetRoute().Itinerary)
		}
	}
}
