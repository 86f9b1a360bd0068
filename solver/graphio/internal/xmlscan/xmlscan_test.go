package xmlscan_test

import (
	"encoding/xml"
	"fmt"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/solver/graphio/internal/xmlscan"
	"github.com/lerpath/lerpath/solver/internal/poll"
)

var attributeNames = [...]string{"id", "source", "attr.name", "i"}

// A tree is an element as either reader sees it.
type tree struct {
	XMLName    xml.Name
	Attributes []xml.Attr `xml:",any,attr"`
	Text       string     `xml:",chardata"`
	Children   []tree     `xml:",any"`
}

// A generator writes well-formed XML. It writes no bare carriage return, which
// the standard turns into a line feed and the scanner keeps, and no attribute
// with a bare space at either end, which the scanner trims.
type generator struct{ *rand.Rand }

func (g generator) pick(choices ...string) string { return choices[g.IntN(len(choices))] }

func (g generator) repeat(most int, piece func() string) string {
	var text strings.Builder
	for range g.IntN(most + 1) {
		text.WriteString(piece())
	}
	return text.String()
}

func (g generator) space() string { return g.pick("", "", " ", "\n\t") }

func (g generator) characters() string {
	return g.repeat(5, func() string {
		return g.pick("a", "1.5", "x y", "è", "🚆", ">", "/", "=", ";", "'", `"`, "id=", "--", "\n", "\t",
			"&lt;", "&gt;", "&amp;", "&amp;lt;", "&quot;", "&apos;", "&#32;", "&#13;", "&#233;", "&#x1F686;")
	})
}

func (g generator) ignored() string {
	return g.pick("<!-- <a> & ' -->", "<!---->", "<?target a='b'?>")
}

func (g generator) element(depth int) string {
	tag := g.pick("", "", "y:") + g.pick("a", "edge", "Node-Label", "é")
	start := "<" + tag
	for _, i := range g.Perm(len(attributeNames))[:g.IntN(len(attributeNames)+1)] {
		quote := g.pick(`"`, "'")
		start += g.pick(" ", "\n  ") + g.pick("", "", "y:") + attributeNames[i] + g.space() + "=" + g.space() +
			quote + strings.ReplaceAll(g.characters(), quote, "") + quote
	}
	if start += g.space(); depth == 0 || g.IntN(5) == 0 {
		return start + "/>"
	}
	return start + ">" + g.repeat(6, func() string {
		switch g.IntN(6) {
		case 0:
			return g.ignored()
		case 1:
			return "<![CDATA[" + g.characters() + g.pick("", "<a>", "]] ") + "]]>"
		case 2, 3:
			return g.characters()
		}
		return g.element(depth - 1)
	}) + "</" + tag + g.space() + ">"
}

func (g generator) prologue() string {
	return g.pick("", `<?xml version="1.0" encoding="UTF-8"?>`) + g.space() + g.repeat(1, g.ignored) +
		g.pick("", `<!DOCTYPE a SYSTEM "a.dtd">`, "<!DOCTYPE a [<!ELEMENT a ANY>]>") + g.space()
}

// A summary is what the scanner can tell of an element.
type summary struct {
	name, text string
	attributes [len(attributeNames)]string
	children   []summary
}

func (t tree) summary() summary {
	s := summary{name: t.XMLName.Local, text: t.Text}
	for _, a := range t.Attributes {
		for i, name := range attributeNames {
			if a.Name.Local == name {
				s.attributes[i] = a.Value
			}
		}
	}
	for _, child := range t.Children {
		s.children = append(s.children, child.summary())
	}
	return s
}

func scan(x *xmlscan.Scanner, e xmlscan.Element) (s summary, err error) {
	s.name = e.Name
	for i, name := range attributeNames {
		s.attributes[i] = e.Attribute(name)
	}
	s.text, err = x.Content(e, func(child xmlscan.Element) error {
		read, err := scan(x, child)
		s.children = append(s.children, read)
		return err
	})
	return s, err
}

func TestScannerAgreesWithEncodingXML(t *testing.T) {
	g := generator{rand.New(rand.NewPCG(1, 10))}
	for range 3000 {
		text := g.prologue() + g.element(4) + g.space()
		var want tree
		if err := xml.Unmarshal([]byte(text), &want); err != nil {
			t.Fatalf("%v in the generated\n%s", err, text)
		}
		got, err := scan(xmlscan.New(text, &poll.Pacer{Ctx: t.Context()}), xmlscan.Document)
		if err != nil || !reflect.DeepEqual(got.children, []summary{want.summary()}) {
			t.Fatalf("got  %q, %v\nwant %q\nfrom %s", fmt.Sprint(got.children), err, fmt.Sprint(want.summary()), text)
		}
	}
}

// Nothing is visited here, so this also covers the skipping of elements.
func TestScannerRefusesTheCutsThatEncodingXMLRefuses(t *testing.T) {
	g := generator{rand.New(rand.NewPCG(2, 10))}
	for range 100 {
		whole := g.element(2)
		for size := 1; size <= len(whole); size++ {
			text := whole[:size]
			want := xml.Unmarshal([]byte(text), new(tree))
			got := xmlscan.New(text, &poll.Pacer{Ctx: t.Context()}).Children(xmlscan.Document, nil)
			if (got == nil) != (want == nil) {
				t.Fatalf("got %v, want %v from\n%s", got, want, text)
			}
		}
	}
}
