package state

import (
	"math/big"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
)

func TestPatchesToALargeGraphAreUndoneStoredAndLinked(t *testing.T) {
	t.Parallel()
	b := newTab(t)
	b.openFile("ladder.csv", large)
	b.ask("n0", "n2")
	parts := len(b.stored)
	seven, _ := solver.ParseWeight("7")
	b.Patch(network.AddEdge{From: "n0", To: "n2", W0: seven}, network.SetWeights{Edge: 0, W1: &seven}, network.SplitEdge{Edge: 3, Node: "half", Share: big.NewRat(1, 2)})
	b.settle()
	b.hasCosts("2|9 3|4 7|0")
	b.survivesAReload()
	newProfile(t, 1).visit(b.copyLink()).hasCosts("2|9 3|4 7|0")
	if len(b.stored) != parts {
		t.Errorf("the patches took %d more entries of the library", len(b.stored)-parts)
	}

	b.setting(func(o *graphio.Options) { o.Label = "co2" })
	b.hasCosts("2|9 3|4 7|0")
	b.setting(func(o *graphio.Options) { o.W1 = 4 })
	if err := b.ImportPanel().Err; err == nil || !strings.Contains(err.Error(), "undo them first") {
		t.Errorf("other weights give %v", err)
	}
	b.Undo()
	b.Undo()
	b.settle()
	b.hasCosts("2|4")
}

func TestAPatchedRecipeIsNotLinkedAsItsRecipe(t *testing.T) {
	t.Parallel()
	b := newTab(t)
	b.Generate("Grid", document.Recipe{Family: document.GridFamily, Size: 40, Seed: 1})
	b.settle()
	b.Patch(network.AddEdge{From: b.Shown().Network.Source, To: b.Shown().Network.Target})
	b.settle()
	b.reload()
	b.hasCosts("0|0")
	newProfile(t, 1).visit(b.copyLink()).hasCosts("0|0")
}

func TestARoundedFormulaSaysSoAfterAReload(t *testing.T) {
	t.Parallel()
	b := newTab(t)
	b.openFile("ladder.csv", mediumTable)
	b.weigh(0, "1 / minutes")
	b.reload()
	b.weigh(1, "price / 3")
	if rounded := b.ImportPanel().Rounded; rounded != [2]bool{true, false} {
		t.Errorf("rounded are %v", rounded)
	}
}
