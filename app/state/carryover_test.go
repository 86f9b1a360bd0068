package state

import (
	"math/big"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/library"
	"github.com/lerpath/lerpath/app/streetmap/towntest"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
)

// These tests are about what must outlast a change of the document, and what must not.

const (
	fares     = "from,to,fare\ns,a,1\na,t,1\ns,t,9\n"
	positions = "id,lon,lat\ns,8.05,47.39\na,7.44,46.95\nt,6.14,46.21\n"
)

func TestAJoinKeepsFormulasAndTwoWay(t *testing.T) {
	t.Parallel()
	for _, settled := range []bool{true, false} {
		b := newTab(t)
		b.openFile("timetable.csv", timetable)
		b.weigh(0, "minutes * 2")
		b.ChangeImport(func(o *graphio.Options) { o.TwoWay = true })
		if settled {
			b.settle()
		}
		b.AddFiles(files("fares.csv", fares))
		b.settle()
		if p := b.ImportPanel(); len(p.Files) != 2 || p.Weight(0) != "minutes * 2" || p.Weight(1) != "price" || !p.Options.TwoWay {
			t.Errorf("with %d files, the options are %+v", len(p.Files), p.Options)
		}
		b.ask("t", "s")
		b.hasCosts("40|10 120|2")
	}
}

func TestAJoinedWeightTakesThePlaceOfHops(t *testing.T) {
	t.Parallel()
	b := newTab(t)
	b.openFile("minutes.csv", "from,to,minutes\ns,a,5\na,t,5\ns,t,1\n")
	b.weigh(0, "minutes * 2")
	b.AddFiles(files("fares.csv", fares))
	b.settle()
	b.hasCosts("2|9 20|2")
}

func TestALinkWaitsForTheFormulaThatWasJustTyped(t *testing.T) {
	t.Parallel()
	b := newTab(t)
	b.openFile("ladder.csv", large)
	b.ask("n0", "n5")
	if err := b.ChooseWeight(0, "minutes * 3"); err != nil {
		t.Fatal(err)
	}
	newProfile(t, 1).visit(b.copyLink()).hasCosts("15|10")

	b.clipboard = ""
	if err := b.ChooseWeight(0, "minutes / 0"); err != nil {
		t.Fatal(err)
	}
	if b.copyLink() != "" {
		t.Error("a link was copied for a formula that failed")
	}
	b.says("the link was not copied")
}

func TestAReloadAtAnyMomentOfAnImportFindsAGraph(t *testing.T) {
	t.Parallel()
	for name, change := range map[string]func(*tab){
		"open": func(b *tab) { b.OpenFiles(files("ladder.csv", large)) },
		"join": func(b *tab) {
			b.AddFiles(files("fares.csv", strings.Replace(mediumTable, "minutes,price,co2", "a,b,c", 1)))
		},
	} {
		b := newTab(t)
		b.openFile("before.csv", mediumTable)
		before := b.work()
		for change(b); b.step(); {
			again := b.reloaded()
			if work := again.work(); work != before && work != b.work() || again.Shown().IsExcerpt() {
				t.Fatalf("%s: a reload finds %.200s", name, work)
			}
			index, _ := library.ReadIndex(t.Context(), again.page)
			for _, r := range index.List() {
				if _, _, err := r.Open(t.Context(), again.page); err != nil {
					t.Fatalf("%s: %s is listed, but %v", name, r.Title(), err)
				}
			}
		}
		if b.survivesAReload(); b.work() == before {
			t.Errorf("%s changed nothing", name)
		}
	}
}

func TestTheAddressOpensTheWholeGraphInASecondTab(t *testing.T) {
	t.Parallel()
	for name, content := range map[string]string{"ladder.csv": large, "town.osm": towntest.Riverside().XML()} {
		b := newTab(t)
		b.openFile(name, content)
		b.TypeLambda("1/7")
		b.settle()
		second := b.visit(b.entries[b.at].Fragment)
		second.hasWork(b.work())
		second.says("Others see an excerpt")
		if !newProfile(t, 1).visit(b.entries[b.at].Fragment).Shown().IsExcerpt() {
			t.Errorf("%s: another browser has more than the excerpt", name)
		}
	}
}

func TestABudgetGoesWithItsWeight(t *testing.T) {
	t.Parallel()
	b := newTab(t)
	b.openFile("timetable.csv", timetable)
	b.TypeBudget(1, "5")
	b.weigh(0, "minutes / 60")
	if b.View().Budget.Max == nil {
		t.Error("the budget went with the other weight")
	}
	b.weigh(1, "co2")
	if b.View().Budget.Max != nil {
		t.Error("a budget on the price has become one on CO₂")
	}
	b.says("The budget on price is gone")
}

func TestTheEndsOfALinkStayWhenItsFileIsOpened(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ name, content, source, target string }{
		{"town.osm", towntest.Riverside().XML(), "Park Lane", "Eastgate"},
		{"ladder.csv", large, "n7", "n9"},
	} {
		b := newTab(t)
		b.openFile(c.name, c.content)
		b.typeEnds(c.source, c.target)
		friend := newProfile(t, 1).visit(b.copyLink())
		friend.openFile(c.name, c.content)
		if got, want := friend.Shown().Network, b.Shown().Network; got.Source != want.Source || got.Target != want.Target || friend.Shown().IsExcerpt() {
			t.Errorf("%s opens from %s to %s, want %s to %s", c.name, got.Source, got.Target, want.Source, want.Target)
		}
	}
}

func TestAMessageGoesWhenItsCauseIsMended(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct{ slip, mend func(*tab) }{
		"λ":      {func(b *tab) { b.TypeLambda("2") }, func(b *tab) { b.SlideTo(0.3) }},
		"budget": {func(b *tab) { b.TypeBudget(0, "much") }, func(b *tab) { b.SlideBudget(solver.Budget{Max: big.NewRat(5, 1)}) }},
		"walk":   {func(b *tab) { b.StartAsking(); b.TraceTo(edge(1)) }, func(b *tab) { b.StopAsking() }},
		"file":   {func(b *tab) { b.openFile("empty.csv", "") }, func(b *tab) { b.openFile("places.csv", positions) }},
		"end": {
			func(b *tab) {
				b.openFile("town.osm", towntest.Riverside().XML())
				b.typeEnds("Westgate", "0.02, 0.02")
			},
			func(b *tab) { b.typeEnds("Westgate", "Park Lane") },
		},
		"storage": {
			func(b *tab) { b.room = 1; b.edit(document.DeleteEdge(0)) },
			func(b *tab) { b.room = 0; b.edit(document.DeleteEdge(0)) },
		},
	} {
		b := newTab(t)
		b.openFile("timetable.csv", timetable)
		c.slip(b)
		if b.Messages() == (Messages{}) {
			t.Errorf("%s: the page says nothing of the slip", name)
		}
		c.mend(b)
		if m := b.Messages(); m != (Messages{}) {
			t.Errorf("%s: the page still says %+v", name, m)
		}
	}
}
