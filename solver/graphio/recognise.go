package graphio

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"strings"
	"unicode"
)

// headBytes is how much of a text its format is told from.
const headBytes = 256 << 10

// markedFormats are the formats that announce themselves. What is none of them
// is graph text or a table.
var markedFormats = []struct {
	is   func(head string) bool
	open func(ctx context.Context, text string) (*sheet, error)
}{
	{isExportedCSV, openDelimited},
	{isTNTP, openTNTP},
	{isXML, openGraphML},
	{isJSON, openNodeLink},
	{isLists, openLists},
	{isDOT, openDOT},
	{isDIMACS, openDIMACS},
	{isSPMin, openSPMin},
	{isAttributeList, openAttributeList},
}

// openFile returns the sheets of one file. Most files have one.
func openFile(ctx context.Context, f File, budget *allowance, accompanied bool) ([]*sheet, error) {
	data, err := budget.gunzip(ctx, f.Data)
	if err != nil {
		return nil, err
	}
	if err := refuseForeign(data); err != nil {
		return nil, err
	}
	var (
		sheets     []*sheet
		text, note string
	)
	if bytes.HasPrefix(data, []byte(zipMagic)) {
		sheets, err = openWorkbook(ctx, data, budget)
	} else if text, note, err = decode(ctx, data); err == nil {
		sheets, err = recognise(ctx, text, accompanied)
	}
	if err == nil {
		err = refuseLongList(ctx, text, sheets[0])
	}
	if err != nil {
		return nil, err
	}
	for _, s := range sheets {
		s.file = f.Name
	}
	if note != "" {
		sheets[0].note("%s", note)
	}
	return sheets, nil
}

// recognise tells a text's format. A 4×4 matrix is also valid graph text, and is
// taken for a matrix only if other files accompany it.
func recognise(ctx context.Context, text string, accompanied bool) ([]*sheet, error) {
	text = unfenced(text)
	head := strings.TrimSpace(text)
	if head == "" {
		return nil, errors.New("the file is empty")
	}
	head = head[:min(len(head), headBytes)]
	for _, format := range markedFormats {
		if format.is(head) {
			s, err := format.open(ctx, text)
			return []*sheet{s}, err
		}
	}
	if sheets, err := openStacked(ctx, text); sheets != nil || err != nil {
		return sheets, err
	}
	isText, err := isGraphText(ctx, text)
	if err != nil {
		return nil, err
	}
	if !isText || accompanied {
		s, err := openDelimited(ctx, text)
		if !isText || err == nil && s.format == matrixFormat {
			return []*sheet{s}, err
		}
	}
	s, err := openGraphText(ctx, text)
	return []*sheet{s}, err
}

// unfenced takes text out of a Markdown code block, and keeps its line numbers.
func unfenced(text string) string {
	const fence = "```"
	inside, closed := strings.CutSuffix(strings.TrimRight(text, " \r\n"), "\n"+fence)
	if !closed || !strings.HasPrefix(inside, fence) {
		return text
	}
	return strings.TrimLeftFunc(inside[len(fence):], unicode.IsLetter)
}

// foreignFormats would otherwise be refused obscurely, or misread as tables.
var foreignFormats = []struct{ start, name, remedy string }{
	{"\xd0\xcf\x11\xe0", "an xls workbook, or one with a password", "save it as xlsx or CSV, without a password"},
	{"%PDF-", "a PDF document", "copy its table into a spreadsheet"},
	{"PAR1\x15", "a Parquet file", "save it as CSV"},
	{"BZh9", "packed with bzip2", "unpack it first"},
	{"\x28\xb5\x2f\xfd", "packed with zstd", "unpack it first"},
	{"\xfd7zXZ", "packed with xz", "unpack it first"},
	{"%%MatrixMarket", "a Matrix Market file", "save it as an edge list"},
	{"*Vertices", "a Pajek file", "save it as GraphML"},
	{"*vertices", "a Pajek file", "save it as GraphML"},
	{"graph [", "a GML file", "save it as GraphML"},
	{"graph\n[", "a GML file", "save it as GraphML"},
	{"Creator \"", "a GML file", "save it as GraphML"},
}

func refuseForeign(data []byte) error {
	lines := lineReader{text: string(data[:min(len(data), 1024)])}
	first, _ := lines.next()
	if _, err := ParseStatement(first); err == nil {
		return nil // a node may be called anything
	}
	for _, f := range foreignFormats {
		if strings.HasPrefix(lines.text, f.start) {
			return fmt.Errorf("this is %s, which Lerpath does not read; %s", f.name, f.remedy)
		}
	}
	return nil
}
