package xlsx

import (
	"context"
	"errors"
	"path"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/lerpath/lerpath/solver/graphio/internal/grid"
	"github.com/lerpath/lerpath/solver/graphio/internal/unpack"
	"github.com/lerpath/lerpath/solver/graphio/internal/unsupported"
	"github.com/lerpath/lerpath/solver/graphio/internal/xmlscan"
	"github.com/lerpath/lerpath/solver/internal/poll"
)

// A workbook is an xlsx file.
type workbook struct {
	archive *unpack.Zip
	budget  *unpack.Budget
	// strings holds the texts that cells refer to by number.
	strings []string
	// styles holds how each cell style shows a number. It is nil if all show it as one.
	styles []display
	// from1904 says that dates count from 1904, not from 1900.
	from1904 bool
	// recalculates says that the writer left the formulas to whoever opens the file.
	recalculates bool
}

// otherArchives are known by the end of an entry's name.
var otherArchives = []struct{ entry, name, remedy string }{
	{"content.xml", "an OpenDocument spreadsheet (ods)", "save it as xlsx or CSV"},
	{"workbook.bin", "a binary workbook (xlsb)", "save it as xlsx or CSV"},
	{".iwa", "a Numbers document", "export it as xlsx or CSV"},
	{"stop_times.txt", unsupported.GTFS, unsupported.GTFSRemedy},
	{".shp", unsupported.Shapefile, unsupported.ShapefileRemedy},
}

// findIndex returns the entry that lists the sheets, by the package's relationships.
func (w *workbook) findIndex(ctx context.Context) (string, error) {
	for _, other := range otherArchives {
		if w.archive.HasSuffix(other.entry) && !w.archive.HasSuffix("workbook.xml") {
			return "", unsupported.Error(other.name, other.remedy)
		}
	}
	index := "xl/workbook.xml"
	err := w.relationships(ctx, "", func(_, kind, entry string) error {
		if kind == "officeDocument" {
			index = entry
		}
		return nil
	})
	if err == nil && !w.archive.Has(index) {
		err = errors.New("this zip archive is not an xlsx workbook; unpack it, or save the spreadsheet as xlsx or CSV")
	}
	return index, err
}

// relationships visits the entries that one refers to. The entry "" is the archive.
func (w *workbook) relationships(ctx context.Context, from string, visit func(id, kind, entry string) error) error {
	folder, name := path.Split(from)
	list := folder + "_rels/" + name + ".rels"
	if from == "" && !w.archive.Has(list) {
		return nil
	}
	return w.each(ctx, list, "Relationship", func(_ *xmlscan.Scanner, e xmlscan.Element) error {
		entry, absolute := strings.CutPrefix(e.Attribute("Target"), "/")
		if !absolute {
			entry = path.Join(folder, entry)
		}
		return visit(e.Attribute("Id"), path.Base(e.Attribute("Type")), entry)
	})
}

// each visits the elements of one name, at any depth of an entry.
func (w *workbook) each(ctx context.Context, entry, name string, visit func(*xmlscan.Scanner, xmlscan.Element) error) error {
	text, err := w.archive.Text(ctx, entry, w.budget)
	if err != nil {
		return err
	}
	x := xmlscan.New(text, &poll.Pacer{Ctx: ctx})
	return x.Find(xmlscan.Document, name, func(e xmlscan.Element) error { return visit(x, e) })
}

// readIndex lists the visible sheets, and loads what they share.
func (w *workbook) readIndex(ctx context.Context) ([]worksheet, error) {
	index, err := w.findIndex(ctx)
	if err != nil {
		return nil, err
	}
	entries := map[string]string{}
	err = w.relationships(ctx, index, func(id, kind, entry string) error {
		switch {
		case kind == "worksheet":
			entries[id] = entry
		case kind == "styles" && w.archive.Has(entry):
			return w.each(ctx, entry, "styleSheet", w.readStyles)
		case kind == "sharedStrings" && w.archive.Has(entry):
			return w.each(ctx, entry, "si", func(x *xmlscan.Scanner, item xmlscan.Element) error {
				text, err := richText(x, item)
				w.strings = append(w.strings, text)
				return err
			})
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return w.listSheets(ctx, index, entries)
}

// listSheets reads the index, given the sheets' entries by their relationships' ids.
func (w *workbook) listSheets(ctx context.Context, index string, entries map[string]string) (sheets []worksheet, err error) {
	err = w.each(ctx, index, "workbook", func(x *xmlscan.Scanner, root xmlscan.Element) error {
		return x.Children(root, func(part xmlscan.Element) error {
			w.from1904 = w.from1904 || isTrue(part.Attribute("date1904"))
			w.recalculates = w.recalculates || isTrue(part.Attribute("fullCalcOnLoad"))
			return x.Find(part, "sheet", func(e xmlscan.Element) error {
				id, state := e.Attribute("id"), e.Attribute("state")
				if entry, ok := entries[id]; ok && (state == "" || state == "visible") {
					sheets = append(sheets, worksheet{name: e.Attribute("name"), entry: entry})
					delete(entries, id)
				}
				return nil
			})
		})
	})
	return sheets, err
}

func isTrue(value string) bool { return value == "1" || value == "true" }

// richText joins the runs of a string, without its phonetic hints.
func richText(x *xmlscan.Scanner, item xmlscan.Element) (string, error) {
	var runs []string
	read := func(t xmlscan.Element) error {
		run, err := x.Content(t, nil)
		runs = append(runs, run)
		return err
	}
	err := x.Children(item, func(e xmlscan.Element) error {
		switch e.Name {
		case "t":
			return read(e)
		case "r":
			return x.Find(e, "t", read)
		}
		return nil
	})
	return grid.CleanCell(unescape(strings.Join(runs, ""))), err
}

// unescape reads _x000D_ and the like, which stand for characters that XML lacks.
func unescape(text string) string {
	before, rest, found := strings.Cut(text, "_x")
	if !found {
		return text
	}
	var units []uint16 // a rare character takes two escapes
	for ; found; before, rest, found = strings.Cut(rest, "_x") {
		units = append(units, utf16.Encode([]rune(before))...)
		code, err := strconv.ParseUint(rest[:min(4, len(rest))], 16, 16)
		if err != nil || len(rest) < 5 || rest[4] != '_' {
			units = append(units, '_', 'x')
			continue
		}
		units, rest = append(units, uint16(code)), rest[5:]
	}
	return string(utf16.Decode(units)) + before
}
