package state

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/link"
	"github.com/lerpath/lerpath/solver/graphio"
)

func TestAReloadBringsBackALargeGraphWhole(t *testing.T) {
	t.Parallel()
	b := newTab(t)
	b.openFile("ladder.csv", large)
	b.setting(func(o *graphio.Options) { o.W1 = 4 })
	b.ask("n7", "n90")
	b.TypeLambda("1/3")
	work := b.work()
	if b.settle(); b.Unsaved() {
		t.Error("a stored graph counts as unsaved")
	}
	b.reload()
	b.hasWork(work)
	if b.Document().Network.Graph.NumEdges() != 15301 || !b.ImportPanel().CanOpen {
		t.Fatalf("%d edges came back, with the panel %+v", b.Document().Network.Graph.NumEdges(), b.ImportPanel())
	}
	b.setting(func(o *graphio.Options) { o.W1 = 3 })
	b.hasCosts("83|166")
	b.lists("ladder.csv")
}

func TestALargeGraphComesBackFromItsFilesUntilItIsWrittenOut(t *testing.T) {
	t.Parallel()
	b := newTab(t)
	b.openFile("ladder.csv", large)
	delete(b.stored, "part/"+b.Document().GraphID)
	b.survivesAReload()
}

func TestTheListIsNewestFirstAndLeavesOutUntouchedExamples(t *testing.T) {
	t.Parallel()
	b := newTab(t)
	b.TypeLambda("1/5")
	b.example(1)
	b.Generate("Grid", document.Recipe{Family: document.GridFamily, Size: 4, Seed: 1})
	b.settle()
	b.reload()
	b.ChooseRoute(0)
	if b.lists(); len(b.stored) > 0 {
		t.Errorf("examples were stored: %v", slices.Collect(maps.Keys(b.stored)))
	}
	b.example(0)
	b.edit(document.SetWeight(0, 0, "1"))
	b.lists("Time against price")
	b.Undo()
	b.lists()
	b.write(threeRoutes)
	b.openFile("timetable.csv", timetable)
	b.write("# My commute\nhome work 1 2\n")
	b.lists("My commute", "timetable.csv", "s to t")
	if g := b.Recent().Graphs; g[1].Nodes != 3 || g[1].Edges != 3 || !g[0].Open || g[1].Open || !g[0].Saved.After(g[1].Saved) {
		t.Errorf("the rows are %+v", g)
	}
}

func TestOneGraphIsListedOnceHoweverOftenItIsOpened(t *testing.T) {
	t.Parallel()
	b := newTab(t)
	for i := range 3 {
		b.openFile("timetable.csv", timetable)
		b.lists("timetable.csv")
		b.TypeLambda(fmt.Sprint("1/", i+2))
	}
	b = newTab(t)
	b.write(threeRoutes)
	for i := range 3 {
		b.reload()
		b.edit(document.SetWeight(0, 0, strconv.Itoa(i+20)))
		b.lists("s to t")
	}
	b.now = b.now.Add(48 * time.Hour)
	b.openFile("timetable.csv", timetable)
	if len(b.stored) != 3 { // two records and a file
		t.Errorf("what was replaced is still stored: %v", slices.Collect(maps.Keys(b.stored)))
	}
}

func TestOpenRenameDeleteAndClear(t *testing.T) {
	t.Parallel()
	b := newTab(t)
	b.write(threeRoutes)
	b.openFile("ladder.csv", large)
	work := b.work()
	b.openFile("timetable.csv", timetable)
	rename := func(b *tab, row int, name string) {
		b.RenameRecent(b.recentGraphs()[row].Key, name)
		b.settle()
	}
	rename(b, 2, "  Mine ")
	rename(b, 1, "Trains")
	b.lists("Trains", "Mine", "ladder.csv")
	b.OpenRecent(b.Recent().Graphs[1].Key)
	b.hasText(threeRoutes)

	later := b.visit("")
	rename(later, 2, "Roads")
	later.lists("Roads", "Trains", "Mine")
	later.OpenRecent(later.Recent().Graphs[0].Key)
	later.settle()
	later.hasWork(work)

	later.DeleteRecent(later.recentGraphs()[0].Key)
	later.settle()
	later.TypeLambda("1/9")
	later.lists("Trains", "Mine")
	if len(b.stored) != 3 {
		t.Errorf("the deleted graph left %v", slices.Collect(maps.Keys(b.stored)))
	}
	later.reloaded().says("The whole graph is not kept in this browser")
	later.ClearRecent()
	if later.lists(); len(b.stored) > 0 {
		t.Errorf("clearing left %v", slices.Collect(maps.Keys(b.stored)))
	}

	later.ask("n1", "n2") // an edit keeps it again, whole
	later.lists("Roads")
	later.survivesAReload()
}

func TestBackReturnsToTheEarlierDocumentAndEditingAddsNoEntry(t *testing.T) {
	t.Parallel()
	for _, reload := range []bool{false, true} {
		b := newTab(t)
		var works []string
		for _, replace := range []func(){
			func() { b.write(threeRoutes); b.edit(document.DeleteEdge(0)); b.TypeLambda("1/8") },
			func() { b.openFile("ladder.csv", large); b.ask("n3", "n9") },
			func() { b.example(2); b.TypeLambda("1/9") },
			func() { b.OpenText(home + "#" + b.entries[0].Fragment); b.settle(); b.edit(document.DeleteEdge(0)) },
		} {
			replace()
			if works = append(works, b.work()); len(b.entries) != len(works) {
				t.Fatalf("%d entries for %d documents", len(b.entries), len(works))
			}
		}
		if reload {
			b.reload()
		}
		for _, work := range slices.Backward(works[:3]) {
			b.back()
			b.hasWork(work)
		}
		b.move(1)
		b.settle()
		b.hasWork(works[1])
	}
}

func TestTwoTabsDoNotOverwriteEachOther(t *testing.T) {
	t.Parallel()
	first := newTab(t)
	first.write(threeRoutes)
	second := first.visit("")
	second.entries[0] = first.entries[first.at] // "Duplicate tab"
	second.reload()
	for i := range 2 {
		first.edit(document.SetWeight(i, 0, "111"))
		second.edit(document.SetWeight(i, 0, "222"))
	}
	first.survivesAReload()
	second.survivesAReload()
	first.lists("s to t", "s to t")
}

func TestWithoutStorageThePageWorksAndSaysSoOnce(t *testing.T) {
	t.Parallel()
	for cause, spoil := range map[string]func(*profile){
		"turned off": func(p *profile) { p.refused = true },
		"full":       func(p *profile) { p.room = 10 },
	} {
		p := newProfile(t, 1)
		spoil(p)
		b := p.visit("")
		if trouble := b.Messages().StorageTrouble; trouble != "" {
			t.Errorf("with nothing to keep, the page says %q", trouble)
		}
		b.write(threeRoutes)
		b.says("cannot keep graphs in this browser: its storage is " + cause)
		b.hasCosts(threeCosts)
		b.survivesAReload()
		b.DismissStorageTrouble()

		b.openFile("ladder.csv", large)
		inFile := b.Unsaved()
		b.ask("n3", "n9")
		changed, work := b.Unsaved(), b.work()
		b.SaveText()
		if b.settle(); inFile || !changed || b.Unsaved() {
			t.Errorf("unsaved as opened %v, with other ends %v, once saved %v", inFile, changed, b.Unsaved())
		}
		b.example(1)
		b.back()
		b.hasWork(work)
		if trouble := b.Messages().StorageTrouble; trouble != "" {
			t.Errorf("the page says again: %q", trouble)
		}
	}
}

func TestAReloadPrefersTheAddressWhereStorageFellBehind(t *testing.T) {
	t.Parallel()
	b := newTab(t)
	b.write(threeRoutes)
	b.room = 1
	b.edit(document.DeleteEdge(0))
	b.survivesAReload()

	b.room = 0
	b.openFile("ladder.csv", large)
	b.room = 1
	b.ask("n3", "n9")
	b.survivesAReload()
}

func TestAnEmbedStoresNothing(t *testing.T) {
	t.Parallel()
	author := newTab(t)
	author.write(threeRoutes)
	author.CopyEmbedCode()
	_, fragment, _ := strings.Cut(author.clipboard, "#")
	fragment, _, _ = strings.Cut(fragment, `"`)
	b := newProfile(t, 1).visit(fragment)
	b.ChooseRoute(2)
	b.settle()
	b.hasCosts(threeCosts)
	if len(b.stored) > 0 || len(b.entries) > 1 || b.entries[0].Note != "" || !b.View().Embed {
		t.Errorf("stored %v, with the entries %v", b.stored, b.entries)
	}
	if _, view, err := link.Open(t.Context(), b.FullPageLink()); err != nil || view.Embed {
		t.Errorf("the way out of the embed opens %v, %v", view, err)
	}
}
