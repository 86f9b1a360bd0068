package state

import (
	"strings"
	"testing"

	"github.com/lerpath/lerpath/app/document"
)

func TestARefusedWeightRestoresTheOldOne(t *testing.T) {
	const text = "s t 70.0 2\n"
	for typed, want := range map[string]string{"1,5": "s t 1.5 2\n", "0,125": "s t 0.125 2\n", "1x": text, "1,500": text, "1,5,5": text, "1/0": text} {
		b := newTab(t)
		b.write(text)
		b.EndGesture()
		var err error
		for i := range typed {
			err = b.TypeWeights(0, [2]string{"70", "2"}, [2]string{typed[:i+1], "2"}, false)
		}
		b.hasText(want)
		if refused := want == text; refused != (err != nil) || refused && !strings.Contains(err.Error(), typed) {
			t.Errorf("typing %s gave the error %v", typed, err)
		}
		if b.Undo(); (b.Document().Text == text) == (want == text) {
			t.Errorf("after typing %s, undo gave %q", typed, b.Document().Text)
		}
	}
}

func TestTidyKeepsLongitudeAndLatitude(t *testing.T) {
	const placed = "s t 1 1\nnode: s 8.5 47.4\nnode: t 7.4 46.9\n"
	b := newTab(t)
	b.write("coordinates: degrees\n" + placed)
	b.Tidy()
	b.hasText("coordinates: degrees\n" + placed)
	b.says("longitude and latitude")
	b.write(placed)
	b.Tidy()
	b.hasText("s t 1 1\n")
}

func TestShownEndsOutlastUndoReloadLinksAndFiles(t *testing.T) {
	b := newTab(t)
	b.OpenExample("", document.Empty())
	b.write("a b 1 1\n")
	b.write("a b 1 1\nb c 1 1\nz a 1 1\n")
	b.Undo()
	b.Redo()
	b.SaveText()
	b.settle()
	opened := newTab(t)
	opened.openFile("graph.txt", b.downloads[0].data)
	for way, tab := range map[string]*tab{"redo": b, "a reload": b.reloaded(), "a link": newProfile(t, 2).visit(b.copyLink()), "a file": opened} {
		if n := tab.Shown().Network; n.Source != "a" || n.Target != "c" {
			t.Errorf("after %s the ends are %s and %s", way, n.Source, n.Target)
		}
	}
}

func TestAnImportGuessesItsEndsFromTheWholeGraph(t *testing.T) {
	b := newTab(t)
	table, _, _ := strings.Cut(large, "n0,n5100")
	b.openFile("ladder.csv", table)
	if n := b.Shown().Network; n.Source[1:] != "0" || n.Target[1:] != "5099" && n.Target != "n5100" {
		t.Errorf("the ends are %s and %s", n.Source, n.Target)
	}
}
