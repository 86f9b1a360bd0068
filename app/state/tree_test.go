package state

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/app/figure/drawing"
)

const forks = "s a 1 5\ns a 5 1\na t 1 1\ns b 2 2\nz s 1 1\n"

func withTree(t *testing.T) (b *tab, node func(string) int) {
	t.Helper()
	b = newTab(t)
	b.write(forks)
	b.ShowAllTargets(true)
	b.settle()
	return b, func(name string) int { node, _ := b.Shown().Network.Graph.Node(name); return node }
}

func (b *tab) hasTree(want string) {
	b.t.Helper()
	if b.settle(); fmt.Sprint(b.Focus().Parents) != want {
		b.t.Errorf("the parent edges are %v, want %s", b.Focus().Parents, want)
	}
}

func TestTheTreeTurnsWithLambdaAndFollowsTheDocument(t *testing.T) {
	b, _ := withTree(t)
	b.hasTree("[-1 1 2 3 -1]")
	b.SlideLambda(big.NewRat(1, 4))
	b.hasTree("[-1 0 2 3 -1]")
	newProfile(t, 1).visit(b.copyLink()).hasTree("[-1 0 2 3 -1]")
	b.write(forks + "b t 0 0\n")
	b.hasTree("[-1 0 5 3 -1]")
	b.ask("b", "z") // no route joins these, and there is a tree all the same
	b.hasTree("[-1 -1 5 -1 -1]")
	b.reload()
	b.hasTree("[-1 -1 5 -1 -1]")
	b.ShowAllTargets(false)
	b.hasTree("[]")
}

func TestPointingShowsANodesRoutesAndChangesNothing(t *testing.T) {
	b, node := withTree(t)
	b.TypeBudget(0, "3")
	b.settle()
	link, work, bought := b.copyLink(), b.work(), b.BudgetRoute().Sentence
	b.PointAt(node("b"))
	b.settle()
	if got := costsOf(b.Answer().Result.Envelope); got != "2|2" || b.BudgetRoute().Sentence != "" {
		t.Errorf("pointing at b shows %s, and the budget buys %q", got, b.BudgetRoute().Sentence)
	}
	b.PointAt(node("z"))
	if b.settle(); !strings.Contains(b.Answer().Why, "from s to z") || b.copyLink() != link {
		t.Errorf("pointing at z says %q, or has changed the link", b.Answer().Why)
	}
	b.PointAt(-1)
	b.buys(bought)
	b.hasWork(work)
	b.Select(drawing.Part{Kind: drawing.NodePart, Index: node("a")})
	if b.settle(); costsOf(b.Answer().Result.Envelope) != "1|5 5|1" {
		t.Error("selecting a node does not point at it")
	}
	b.write(forks + "s t 0 0\n")
	if b.Pointing() || costsOf(b.Answer().Result.Envelope) != "0|0" {
		t.Error("an edit has not brought the target's answer back")
	}
}

func TestAllTargetsAreSavedWhetherOrNotTheyAreOnShow(t *testing.T) {
	b, _ := withTree(t)
	for _, shown := range []bool{true, false} {
		b.ShowAllTargets(shown)
		b.Export(exportOf(t, "All targets", "CSV"))
		b.settle()
	}
	if got := b.downloads[0].data; got != b.downloads[1].data || !strings.Contains(got, "\ns,t,0.5,1,6,2,") || strings.Count(got, "\n") != 8 {
		t.Errorf("the files are %q", b.downloads)
	}
}

// chainAfterFork returns a graph whose nodes after the source have so many routes each.
func chainAfterFork(routes, nodes int) string {
	var text strings.Builder
	fmt.Fprintf(&text, "source: s\ntarget: 0\n")
	for i := range routes {
		fmt.Fprintf(&text, "s 0 %d %d\n", i*i, (routes-i)*(routes-i))
	}
	for node := 1; node < nodes; node++ {
		fmt.Fprintf(&text, "%d %d 1 1\n", node-1, node)
	}
	return text.String()
}

func TestAllTargetsAreSavedWholeOrRefused(t *testing.T) {
	b, _ := withTree(t)
	b.write(chainAfterFork(100, 500))
	b.Export(exportOf(t, "All targets", "CSV"))
	b.settle()
	if got := b.downloads[0].data; len(got) < 2<<20 || strings.Count(got, "\n") != 2+100*500 {
		t.Errorf("the file has %d bytes in %d lines", len(got), strings.Count(got, "\n"))
	}
	b.write(chainAfterFork(1000, 2000))
	b.Export(exportOf(t, "All targets", "CSV"))
	b.settle()
	if problem := b.Messages().Problem; len(b.downloads) != 1 || !strings.Contains(problem, "2,000,001 rows") {
		t.Errorf("%d files were saved, and the page says %q", len(b.downloads), problem)
	}
}
