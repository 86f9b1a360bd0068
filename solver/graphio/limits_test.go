package graphio_test

import (
	"errors"
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/graphio/internal/readtest"
)

func numbered(layout string, n int) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, layout, i)
	}
	return text.String()
}

// coprimeFractions has a common denominator of about 100 digits a row.
func coprimeFractions(rows int) string {
	var text strings.Builder
	p := new(big.Int).Exp(big.NewInt(10), big.NewInt(100), nil)
	for rows > 0 {
		if p.Add(p, big.NewInt(1)).ProbablyPrime(0) {
			fmt.Fprintf(&text, "a b 1/%v 1\n", p)
			rows--
		}
	}
	return text.String()
}

func checkLimit(t *testing.T, err error, limit int) {
	t.Helper()
	if !errors.Is(err, solver.ErrLimit) || !strings.Contains(err.Error(), strconv.Itoa(limit)) {
		t.Errorf("got %v, want the limit of %d", err, limit)
	}
}

func TestInputAtALimitOpensAndOneMoreIsRefused(t *testing.T) {
	nested := func(before, in, out, after string, outer int) func(int) string {
		return func(n int) string { return before + strings.Repeat(in, n-outer) + strings.Repeat(out, n-outer) + after }
	}
	for name, c := range map[string]struct {
		limit int
		text  func(n int) string
	}{
		"digits":         {solver.MaxDigits, func(n int) string { return "a,b,1," + strings.Repeat("7", n) }},
		"exponent":       {solver.MaxExponent, func(n int) string { return "a b 1 1e-" + strconv.Itoa(n) }},
		"denominator":    {solver.MaxDenominatorDigits, func(n int) string { return coprimeFractions((n - 1) / 100) }},
		"columns":        {graphio.MaxColumns, func(n int) string { return "a,b,1,2\nb,c,3,4\nc,d" + strings.Repeat(",5", n-2) }},
		"attributes":     {graphio.MaxAttributes, func(n int) string { return "a b {" + numbered("'w%d': 1, ", n) + "}" }},
		"GML attributes": {graphio.MaxAttributes, func(n int) string { return "graph [ edge [ source 1 target 2 " + numbered("a%d 1 ", n) + "] ]" }},
		"GEXF attributes": {graphio.MaxAttributes, func(n int) string {
			return `<gexf><graph><edges><edge source="a" target="b"><attvalues>` + numbered(`<attvalue for="a%d" value="1"/>`, n) + "</attvalues></edge></edges></graph></gexf>"
		}},
		"Pajek attributes": {graphio.MaxAttributes, func(n int) string { return "*Vertices 2\n*Arcs\n1 2" + strings.Repeat(" 5", n) }},
		"neighbour attributes": {graphio.MaxAttributes, func(n int) string {
			// The first thousand edges show that this is a graph at all.
			return `{"b": [` + strings.Repeat(`"a", `, 1000) + `], "a": [{"to": "b", ` + numbered(`"k%d": 1, `, n) + "}]}"
		}},
		"record attributes": {graphio.MaxAttributes, func(n int) string { return `[{"p": "x", "q": "x", ` + numbered(`"k%d": 1, `, n-2) + "}]" }},
		"GEXF nesting":      {graphio.MaxNesting, nested(`<gexf><graph><edges><edge source="a" target="b"/></edges>`, "<x>", "</x>", "</graph></gexf>", 2)},
		"XML nesting":       {graphio.MaxNesting, nested(`<graphml><graph><edge source="a" target="b"/>`, "<x>", "</x>", "</graph></graphml>", 2)},
		"JSON nesting":      {graphio.MaxNesting, nested(`[{"source": "a", "target": "b", "x": `, "[", "]", "}]", 2)},
		"GML nesting":       {graphio.MaxNesting, nested("graph [ edge [ source 1 target 2 ] ", "x [ ", "]", "]", 1)},
		"DOT nesting":       {graphio.MaxNesting, nested("digraph { a -> b ", "{", "}", "}", 1)},
	} {
		t.Run(name, func(t *testing.T) {
			readtest.Read(t, readtest.Pasted(c.text(c.limit))...)
			_, _, err := readtest.TryRead(t, readtest.Pasted(c.text(c.limit+1))...)
			checkLimit(t, err, c.limit)
		})
	}
}

func TestARowPastTheLimitIsNamedInEveryKindOfTable(t *testing.T) {
	wide := strings.Fields("from to " + numbered("c%d ", graphio.MaxColumns-1))
	header, row := strings.Fields("from to x y"), strings.Fields("a b 1 2")
	g := readtest.Read(t, readtest.Pasted("a b 1 2")...).Graph
	for place, table := range map[string][][]string{
		"alone": {wide}, "header": {wide, row, row}, "below a title": {{"Links"}, wide, row},
		"first row": {header, wide}, "later row": {header, row, row, wide},
	} {
		files, sheet := map[string]graphio.File{}, ""
		for _, delimiter := range []string{",", ";", "\t", "|", " ", "  "} {
			var text strings.Builder
			for _, cells := range table {
				text.WriteString(strings.Join(cells, delimiter) + "\n")
			}
			files[strconv.Quote(delimiter)] = graphio.File{Data: []byte(text.String())}
		}
		for _, cells := range table {
			const before, after = `<c t="inlineStr"><is><t>`, "</t></is></c>"
			sheet += "<row>" + before + strings.Join(cells, after+before) + after + "</row>"
		}
		files["xlsx"] = readtest.Workbook(t, "", sheet)
		for kind, file := range files {
			t.Run(place+" "+kind, func(t *testing.T) {
				_, _, err := readtest.TryRead(t, file)
				checkLimit(t, err, graphio.MaxColumns)
				_, err = graphio.OpenPairs(t.Context(), file, g)
				checkLimit(t, err, graphio.MaxColumns)
			})
		}
	}
}

func TestACellFullOfCommasIsNoWideRow(t *testing.T) {
	for _, delimiter := range []string{"\t", ";", " "} {
		text := strings.ReplaceAll("from_to_w0_w1_list\na_b_1_2_"+strings.Repeat("k,", graphio.MaxColumns)+"k", "_", delimiter)
		if got := readtest.Brief(t, readtest.Read(t, readtest.Pasted(text)...)); !strings.Contains(got, "a b 1 2") {
			t.Errorf("with %q: got %.80s", delimiter, got)
		}
	}
}

func TestHugeInputIsRefusedWithoutTakingTheMemory(t *testing.T) {
	const mebibyte, side = 1 << 20, 4500 // side² is just past MaxEdges
	var matrix strings.Builder
	for i := range side {
		matrix.WriteString(strings.Repeat("1,", i) + "0" + strings.Repeat(",1", side-1-i) + "\n")
	}
	for name, c := range map[string]struct {
		limit int
		files []graphio.File
	}{
		"gzip":     {graphio.MaxInputBytes / mebibyte, readtest.Pasted(strings.Repeat(gzipped(t, strings.Repeat(" ", mebibyte)), graphio.MaxInputBytes/mebibyte+1))},
		"list":     {solver.MaxEdges, readtest.Pasted("u,v\n" + strings.Repeat("a,b\n", solver.MaxEdges+1))},
		"matrix":   {solver.MaxEdges, readtest.Pasted(matrix.String())},
		"default":  {2048, readtest.Pasted("digraph { edge [w=" + strings.Repeat("0", mebibyte) + "]" + strings.Repeat(" a -> b", 2048) + "}")},
		"subgraph": {solver.MaxEdges, readtest.Pasted(fmt.Sprintf("digraph { {%s} -> {%[1]s} }", numbered("n%d ", side)))},
	} {
		t.Run(name, func(t *testing.T) {
			var (
				used cost
				err  error
			)
			used.measure(func() { _, _, err = readtest.TryRead(t, c.files...) })
			if checkLimit(t, err, c.limit); used.bytes > 16*mebibyte {
				t.Errorf("allocated %.0f MiB", used.bytes/mebibyte)
			}
		})
	}
}
