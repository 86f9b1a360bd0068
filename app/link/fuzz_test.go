package link

import (
	"errors"
	"fmt"
	"math/big"
	"os"
	"slices"
	"testing"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/solver"
)

// answer goes as far with an opened link as the page does: it tells the routes, spends the
// budget, and makes the link again.
func answer(t *testing.T, d document.Document, view View) {
	t.Helper()
	source, noSource := d.EndNode(document.Source)
	target, noTarget := d.EndNode(document.Target)
	if noSource != nil || noTarget != nil {
		return
	}
	told(t, d)
	if view.Budget.Max != nil {
		if _, _, err := solver.NewSearch(d.Network.Graph).Within(t.Context(), source, target, view.Budget); err != nil {
			t.Error(err)
		}
	}
	if _, err := Pack(t.Context(), d, solve(t, d)); err != nil {
		t.Error(err)
	}
}

// FuzzOpen gives every payload its right checksum, so that it gets past that check.
func FuzzOpen(f *testing.F) {
	for _, d := range []document.Document{document.Empty(), document.FromText(f.Context(), "a b 1 2\nb a 1/3"), document.Examples()[0].Document()} {
		for _, view := range []View{{}, {Budget: solver.Budget{Weight: 1, Max: big.NewRat(90, 1)}}} {
			_, payload, err := unseal(fragmentOf(f, d, view))
			if err != nil {
				f.Fatal(err)
			}
			f.Add(payload)
			f.Add(slices.Concat([]byte{0x99}, payload[1:], []byte("\x82\xa4step\x03\xa1x\x92\x80\x01")))
		}
	}
	for _, family := range []string{document.RandomFamily, document.GridFamily, document.CityFamily, "maze"} {
		f.Add(recipeLink(family, 16))
		f.Add(recipeLink(family, 501))
	}
	f.Fuzz(func(t *testing.T, payload []byte) {
		if _, _, err := Open(t.Context(), string(payload)); err != nil && err.Error() == "" {
			t.Error("an error with no message")
		}
		d, view, err := Open(t.Context(), seal(1, payload))
		if err != nil {
			d, view, err = Open(t.Context(), seal(2, payload))
		}
		if err != nil {
			return
		}
		if d.Err == nil && d.Network.Graph.NumEdges() < 10_000 { // a larger one would slow the fuzzer
			answer(t, d, view)
		}
		if view.Tab != stepsTab {
			view.Step = 0
		}
		if d.Large {
			return
		}
		again, viewAgain, err := Open(t.Context(), fragmentOf(t, d, view))
		if err != nil || again.Text != d.Text || fmt.Sprint(viewAgain) != fmt.Sprint(view) {
			t.Errorf("%q, %v reopened as %q, %v, %v", d.Text, view, again.Text, viewAgain, err)
		}
	})
}

// FuzzTown starts past the checksum and the compression, which would stop nearly every change.
// FuzzTown starts inside the compression too.
func FuzzTown(f *testing.F) {
	fragment, err := os.ReadFile("testdata/v2/town.link")
	if err != nil {
		f.Fatal(err)
	}
	d, _, err := Open(f.Context(), string(fragment))
	if err != nil {
		f.Fatal(err)
	}
	r := newReader(d.Linked)
	r.array()
	r.int()
	f.Add(inflate(r))
	f.Fuzz(func(t *testing.T, spelt []byte) {
		r := newReader(spelt)
		town := readTown(r)
		if r.close() != nil {
			return
		}
		if d, err := town.open(t.Context()); err == nil {
			answer(t, d, View{})
		} else if !errors.Is(err, ErrDamaged) && !errors.Is(err, errTooLarge) {
			t.Errorf("a town is refused with %v", err)
		}
	})
}
