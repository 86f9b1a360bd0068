package graphio_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/solver/graphio"
)

// workbook packs shared strings and the rows of some tabs.
func workbook(tb testing.TB, shared string, tabs ...string) graphio.File {
	tb.Helper()
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	add := func(name, content string) {
		header := &zip.FileHeader{Name: "xl/" + name}
		if len(content) > 4096 { // starting a compressor would take most of a fuzzer's time
			header.Method = zip.Deflate
		}
		w, err := archive.CreateHeader(header)
		if err == nil {
			_, err = io.WriteString(w, content)
		}
		if err != nil {
			tb.Fatal(err)
		}
	}
	var sheets, relations strings.Builder
	for i, rows := range tabs {
		fmt.Fprintf(&sheets, `<sheet name="Tab %d" r:id="r%[1]d"/>`, i+1)
		fmt.Fprintf(&relations, `<Relationship Id="r%d" Type="x/worksheet" Target="tab%[1]d.xml"/>`, i+1)
		add(fmt.Sprintf("tab%d.xml", i+1), "<worksheet><sheetData>"+rows+"</sheetData></worksheet>")
	}
	add("workbook.xml", "<workbook><sheets>"+sheets.String()+"</sheets></workbook>")
	add("_rels/workbook.xml.rels", "<Relationships>"+relations.String()+`<Relationship Type="x/sharedStrings" Target="/xl/strings.xml"/></Relationships>`)
	add("strings.xml", "<sst>"+shared+"</sst>")
	if err := archive.Close(); err != nil {
		tb.Fatal(err)
	}
	return graphio.File{Data: packed.Bytes()}
}

// tab spells rows of cells, with commas between them, as a worksheet does.
func tab(rows ...string) string {
	var xml strings.Builder
	for _, row := range rows {
		xml.WriteString("<row>")
		for cell := range strings.SplitSeq(row, ",") {
			if _, err := strconv.ParseFloat(cell, 64); err == nil {
				fmt.Fprintf(&xml, "<c><v>%s</v></c>", cell)
			} else {
				fmt.Fprintf(&xml, `<c t="inlineStr"><is><t>%s</t></is></c>`, cell)
			}
		}
		xml.WriteString("</row>")
	}
	return xml.String()
}

const sharedStrings = `<si><t>a</t></si><si><r><t>b</t></r><r><rPr/><t>c </t></r><rPh><t>hint</t></rPh></si><si><t>2,5</t></si>`

var worksheetReadings = []reading{
	{name: "numbers as typed", text: tab("from,to,time,cost", "a,b,1.1000000000000001,1.234", "b,c,1E-3,4"), want: "weights: time cost; a b 1.1 1.234; b c 0.001 4"},
	{name: "away from the corner", text: `<row r="3"><c r="B3" t="s"><v>0</v></c><c r="C3" t="s"><v>1</v></c><c r="E3"><f>1+1</f><v>2</v></c><c r="F3" t="s"><v>2</v></c><c r="XFD3" s="1"/></row>`, want: "a bc 2 2.5"},
	{name: "failed formula", text: tab("from,to,time,cost", "a,b,1,2") + `<row r="7"><c t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="e"><v>#DIV/0!</v></c><c><v>1</v></c></row>`, fault: `line 7, column 3 (time): "#DIV/0!" is not a number`},
	{name: "unknown string", text: `<row><c t="s"><v>9</v></c></row>`, fault: "damaged"},
	{name: "no table", text: tab("Notes"), fault: "no sheet of the workbook holds a table of edges"},
}

func TestWorksheets(t *testing.T) {
	for _, r := range worksheetReadings {
		t.Run(r.name, func(t *testing.T) { r.check(t, workbook(t, sharedStrings, r.text)) })
	}
}

func TestTabsOfAWorkbook(t *testing.T) {
	edges := tab("from,to,time,cost", "a,b,1,2", "b,c,3,4")
	reading{want: timed + "; node: a 0 5"}.check(t, workbook(t, "", tab("Read me"), tab("node,x,y", "a,0,5"), edges))
	reading{want: timed}.check(t, workbook(t, "", tab("from,to,time", "a,b,1", "b,c,3"), tab("from,to,cost", "a,b,2", "b,c,4")))
	reading{want: timed, note: `Read the sheet "Tab 1", and not "Tab 2"`}.check(t, workbook(t, "", edges, edges))
	reading{want: timed, note: `Read the sheet "Tab 2", and not "Tab 1"`}.check(t, workbook(t, "", tab("Item,Count,Share", "Towns,3,0.5", "Roads,2,0.25"), edges))
}

func TestEveryCutOfAWorkbookIsRefused(t *testing.T) {
	whole := workbook(t, "", tab("a,b,1,2")).Data
	for size := 4; size < len(whole); size++ {
		_, err := graphio.Open(t.Context(), graphio.File{Data: whole[:size]})
		if _, ok := errors.AsType[*graphio.Error](err); !ok || !strings.Contains(err.Error(), "cut short") {
			t.Fatalf("%d bytes: %v", size, err)
		}
	}
}
