package link

import (
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"

	"github.com/vmihailenco/msgpack/v5/msgpcode"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/network"
)

func solve(tb testing.TB, d document.Document) solver.Envelope {
	tb.Helper()
	envelope, err := solver.Solve(tb.Context(), d.Network.Graph, d.Network.Source, d.Network.Target)
	if err != nil {
		tb.Fatal(err)
	}
	return envelope
}

// table tells an envelope by names, which an excerpt keeps, and not by positions.
func table(tb testing.TB, d document.Document) string {
	tb.Helper()
	var text strings.Builder
	for _, s := range solve(tb, d).Segments {
		fmt.Fprint(&text, s.From.RatString(), " ", s.To.RatString(), " ", s.Cost0.RatString(), " ", s.Cost1.RatString())
		for _, node := range s.Nodes {
			fmt.Fprint(&text, " ", d.Network.Graph.Name(node))
		}
		fmt.Fprintln(&text)
	}
	return text.String()
}

func fragmentOf(tb testing.TB, d document.Document, v View) string {
	tb.Helper()
	p, err := packWhole(tb.Context(), d)
	if err != nil {
		tb.Fatal(err)
	}
	return p.Fragment(v)
}

func TestAnyTextAndViewRoundTrip(t *testing.T) {
	words := []string{"a", "b", "0", "7", "007", "-3", "1/3", "9007199254740993", "é", "#", `"`, " ", "\t", "\n", "\n", "\r\n", "node:", ""}
	for seed := range uint64(300) {
		r := rand.New(rand.NewPCG(seed, 0))
		var text strings.Builder
		for range r.IntN(200) {
			text.WriteString(words[r.IntN(len(words))] + " "[:r.IntN(2)])
		}
		want := View{Lambda: big.NewRat(r.Int64N(98), 97), Tab: r.IntN(3), Labels: r.IntN(4), Even: r.IntN(2) == 0, Embed: r.IntN(2) == 0, Plain: r.IntN(2) == 0}
		d, got, err := Open(t.Context(), "http://host/#"+fragmentOf(t, document.FromText(t.Context(), text.String()), want))
		if err != nil || d.Text != text.String() || fmt.Sprint(got) != fmt.Sprint(want) {
			t.Fatalf("seed %d: got %q, %v, %v; want %q, %v", seed, d.Text, got, err, text.String(), want)
		}
	}
}

func TestADrawnGraphMakesAShortLink(t *testing.T) {
	for seed := range uint64(50) {
		r, d := rand.New(rand.NewPCG(seed, 0)), document.Empty()
		apply := func(edits ...document.Edit) {
			var err error
			if d, err = d.Apply(edits...); err != nil {
				t.Fatal(err)
			}
		}
		for range 12 {
			apply(document.PlaceNode(d.FreshName(), network.Point{X: float64(r.IntN(100)), Y: float64(r.IntN(100))}))
		}
		for i := range 24 {
			apply(document.AddEdge(string(rune('A'+r.IntN(12))), string(rune('A'+r.IntN(12)))),
				document.SetWeight(i, 0, fmt.Sprint(r.IntN(100))), document.SetWeight(i, 1, fmt.Sprint(r.IntN(100))))
		}
		apply(document.SetEnd(document.Source, "A"), document.SetEnd(document.Target, "L"))
		if n := len(fragmentOf(t, d, View{Lambda: big.NewRat(333, 1000)})); n > 400 {
			t.Errorf("seed %d: %d characters", seed, n)
		}
	}
}

func TestACutOrAlteredLinkNeverOpens(t *testing.T) {
	fragment := fragmentOf(t, document.Examples()[0].Document(), View{})
	for i := range len(fragment) {
		if _, _, err := Open(t.Context(), fragment[:i]); !errors.Is(err, ErrDamaged) {
			t.Fatalf("cut at %d: %v", i, err)
		}
		for _, c := range "AZaz09-_%" {
			altered := fragment[:i] + string(c) + fragment[i+1:]
			if _, _, err := Open(t.Context(), altered); altered != fragment && !errors.Is(err, ErrDamaged) && !errors.Is(err, ErrNewer) {
				t.Fatalf("%c at %d: %v", c, i, err)
			}
		}
	}
}

func TestAViewIsReadAsTheFormatSays(t *testing.T) {
	open := func(lambda string, even byte) (View, error) {
		w := newWriter()
		w.WriteString("\x98\x92\x00\x90\xa0\xa0") // [[0, []], "", "", …
		w.string(lambda)
		w.Write([]byte{0, 0, even, msgpcode.False})
		_, view, err := Open(t.Context(), seal(1, w.Bytes()))
		return view, err
	}
	for lambda, want := range map[string]string{"050/100": "1/2", "1/010": "1/10", "08/09": "8/9", "00.25": "1/4", "00/7": "0", "01": "1"} {
		if view, err := open(lambda, msgpcode.True); err != nil || view.Lambda.RatString() != want {
			t.Errorf("λ = %s opens as %v, %v", lambda, view.Lambda, err)
		}
	}
	for _, lambda := range []string{"1/00", "/2", "0.5/1", "1/2/3", "3/2", ""} {
		if _, err := open(lambda, msgpcode.True); !errors.Is(err, ErrDamaged) {
			t.Errorf("λ = %q: %v", lambda, err)
		}
	}
	if _, err := open("1", msgpcode.Nil); !errors.Is(err, ErrDamaged) {
		t.Errorf("nil for a boolean: %v", err)
	}
}

func TestVersion2IsWrittenOnlyWhereItIsNeeded(t *testing.T) {
	for _, c := range []struct {
		text string
		view View
		want int64
	}{
		{"s t 1 2", View{Tab: 2, Even: true}, 1},
		{"s t 1 2 by bus", View{}, 2},
		{"s t 1 2", View{Plain: true}, 2},
		{"s t 1 2", View{Tab: 2, Step: 7}, 2},
	} {
		c.view.Lambda = big.NewRat(1, 3)
		fragment := fragmentOf(t, document.FromText(t.Context(), c.text), c.view)
		got, _, _ := unseal(fragment)
		if d, view, err := Open(t.Context(), fragment); got != c.want || err != nil || d.Text != c.text || fmt.Sprint(view) != fmt.Sprint(c.view) {
			t.Errorf("%+v is written as version %d, and opens as %q, %v, %v", c, got, d.Text, view, err)
		}
	}
}

func TestUnknownFieldsAreSkippedHoweverDeep(t *testing.T) {
	const view = "\x99\x92\x00\x90\xa0\xa0\xa11\x02\x00\xc2\xc2\x82\xa5later" // then the field's value
	for value, want := range map[string]error{
		"\x82\xa1a\xc4\x01x\xa1b\x93\xc0\xd4\x01\x00\xcb12345678": nil,
		strings.Repeat("\x91", 5_000_000) + "\x00":                nil,
		"\xdd\x7f\xff\xff\xff":                                    ErrDamaged,
	} {
		if _, got, err := Open(t.Context(), seal(2, []byte(view+value+"\xa4step\x05"))); !errors.Is(err, want) || err == nil && got.Step != 5 {
			t.Errorf("%.20q: %v, %v", value, got, err)
		}
	}
}

func TestANewerLinkSaysSo(t *testing.T) {
	if _, _, err := Open(t.Context(), seal(version+1, nil)); !errors.Is(err, ErrNewer) {
		t.Errorf("got %v", err)
	}
}

func TestHugeClaimsCostNoMemory(t *testing.T) {
	bomb, err := deflate(t.Context(), make([]byte, 2*maxUnpacked))
	if err != nil {
		t.Fatal(err)
	}
	deflated := newWriter()
	deflated.array(2)
	deflated.int(deflatedText)
	deflated.bytes(bomb)
	for name, c := range map[string]struct {
		graph []byte
		want  error
	}{
		"inflated size": {deflated.Bytes(), errTooLarge},
		"lines":         {[]byte("\x92\x00\xdd\x7f\xff\xff\xff"), ErrDamaged},
		"string":        {[]byte("\x92\x00\x91\xdb\x7f\xff\xff\xff"), ErrDamaged},
	} {
		fragment := Packed{graph: c.graph}.Fragment(View{})
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, _, err := Open(t.Context(), fragment)
		runtime.ReadMemStats(&after)
		if used := after.TotalAlloc - before.TotalAlloc; !errors.Is(err, c.want) || used > 1<<20 {
			t.Errorf("%s: %v, after %d bytes", name, err, used)
		}
	}
}

func TestALargeGraphTravelsAsItsRecipeOrAnExcerpt(t *testing.T) {
	generated, err := document.Recipe{Family: document.GridFamily, Size: 50, Seed: 3}.Make(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	generated = generated.WithEnds(generated.Network.Graph.Name(77), "")
	for excerpt, d := range map[bool]document.Document{false: generated, true: document.FromNetwork(generated.Network)} {
		p, err := Pack(t.Context(), d, solve(t, d))
		if err != nil {
			t.Fatal(err)
		}
		fragment := p.Fragment(View{})
		opened, _, err := Open(t.Context(), fragment)
		if err != nil || table(t, opened) != table(t, d) {
			t.Errorf("excerpt %v: another envelope, or %v", excerpt, err)
		}
		if p.Excerpt != excerpt || strings.Contains(opened.Caption, "excerpt") != excerpt || len(fragment) > MaxFragment {
			t.Errorf("excerpt %v: got %v in %d characters, under %q", excerpt, p.Excerpt, len(fragment), opened.Caption)
		}
	}
}

func recipeLink(family string, size int64) []byte {
	w := newWriter()
	w.array(4)
	w.int(recipe)
	w.string(family)
	w.int(size)
	w.int(1)
	_, payload, _ := unseal(Packed{graph: w.Bytes(), source: "0"}.Fragment(View{}))
	return payload
}

func TestARecipeOutOfRangeIsRefusedByItsCause(t *testing.T) {
	for fragment, want := range map[string]string{
		"#kwHO4eguYcQUmJQCpGdyaWTNAfUBoKChMAAAwsI": "the size of a grid graph is a whole number from 2 to 500",
		seal(1, recipeLink("grid", 1)):             "the size of a grid graph is a whole number from 2 to 500",
		seal(1, recipeLink("maze", 9)):             `no family of graphs named "maze"`,
	} {
		if _, _, err := Open(t.Context(), fragment); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v", fragment, err)
		}
	}
}
