package state

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/solver/graphio"
)

const modes = "from,to,mode,minutes,price\nAarau,Bern,train,40,30\nBern,Genève,train,100,50\nAarau,Genève,bus,200,20\n"

func (b *tab) weigh(which int, text string) {
	b.t.Helper()
	b.OpenImport()
	b.settle()
	if err := b.ChooseWeight(which, text); err != nil {
		b.t.Fatal(err)
	}
	b.settle()
}

func TestAFormulaIsAWeightThroughEditsAndReloads(t *testing.T) {
	t.Parallel()
	b := newTab(t)
	b.openFile("modes.csv", modes)
	b.hasCosts("140|80 200|20")
	b.edit(document.SetWeight(2, 0, "180.125"))
	b.reload()
	b.weigh(0, `if(mode == "bus", minutes * 2, minutes)`)
	b.hasCosts("140|80 360.25|20") // the typed cell goes into the formula
	if notice := b.Messages().Notice; notice != "Your edits are kept." {
		t.Errorf("the page says %q", notice)
	}
	b.reload()
	b.weigh(1, "Price / 10")
	b.hasCosts("140|8 360.25|2")
	b.weigh(0, "MINUTES")
	b.hasCosts("140|8 180.125|2")
	if p := b.ImportPanel(); p.Weight(0) != "minutes" || p.Weight(1) != "Price / 10" {
		t.Errorf("the weights are %q and %q", p.Weight(0), p.Weight(1))
	}
}

func TestAFaultyFormulaLeavesTheGraph(t *testing.T) {
	t.Parallel()
	b := newTab(t)
	b.openFile("modes.csv", modes)
	if fault, ok := errors.AsType[*graphio.FormulaError](b.ChooseWeight(0, "2 * minuts")); !ok || fault.Offset != 4 {
		t.Errorf("the fault is %+v", fault)
	}
	if values, err := b.ImportPanel().Preview("minutes / (price - 20)"); err != nil || !slices.Equal(values, []string{"4", "10/3", "–"}) {
		t.Errorf("the preview is %q, %v", values, err)
	}
	b.weigh(0, "minutes / (price - 20)")
	if err := b.ImportPanel().Err; err == nil || !strings.Contains(err.Error(), "line 4") {
		t.Errorf("the panel says %v", err)
	}
	b.hasCosts("140|80 200|20")
}

func TestColumnsAreSuggestedAtTheCaret(t *testing.T) {
	t.Parallel()
	b := newTab(t)
	b.openFile("modes.csv", modes)
	for typed, want := range map[string]string{
		"price|":           `{"" "" ["minutes" "price" "hops" "mode"]}`,
		"2 * M|x + 1":      `{"2 * " " + 1" ["minutes" "mode"]}`,
		"price * |":        `{"price * " "" ["minutes" "price" "hops" "mode"]}`,
		"price |":          `{"price " "" []}`,
		`if(mode == "m|")`: `{"if(mode == \"" "\")" []}`,
	} {
		if got := fmt.Sprintf("%q", b.ImportPanel().Complete(strings.Replace(typed, "|", "", 1), strings.Index(typed, "|"))); got != want {
			t.Errorf("%s: got %s, want %s", typed, got, want)
		}
	}
}

func TestLabelsTellRoutesInThePageAndItsLinks(t *testing.T) {
	t.Parallel()
	for _, table := range []string{modes, modes + strings.Repeat("x,y,tram,1,1\ny,x,ferry,1,1\n", 8000)} {
		b := newTab(t)
		b.openFile("modes.csv", table)
		b.ask("Aarau", "Genève")
		for _, other := range []*tab{b, b.reloaded(), newProfile(t, 1).visit(b.copyLink())} {
			if got := other.Answer().Result.Itinerary(0); got != "Aarau → Genève by train" {
				t.Errorf("route 1 is %q", got)
			}
		}
		b.setting(func(o *graphio.Options) { o.Label = "" })
		if got := b.Answer().Result.Itinerary(0); got != "Aarau → Bern → Genève" {
			t.Errorf("with no labels, route 1 is %q", got)
		}
	}
}

func TestChoosingTheOtherEndsColumnSwapsThem(t *testing.T) {
	t.Parallel()
	b := newTab(t)
	b.openFile("modes.csv", modes)
	b.ChooseEndColumn(0, 1)
	b.settle()
	b.ask("Genève", "Aarau")
	b.hasCosts("140|80 200|20")
}
