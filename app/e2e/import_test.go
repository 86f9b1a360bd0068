package e2e

import (
	"path/filepath"
	"testing"

	"github.com/lerpath/lerpath/app/shareddata"
)

func sample(name string) string { return filepath.Join(root, "solver/graphio/testdata", name) }

// sampleRows is the answer to every sample.
var sampleRows = []row{{"0", "600/1001", "150", "82.5"}, {"600/1001", "240/281", "210", "42.4"}, {"240/281", "1", "330", "21.9"}}

func TestDropAFileAndChooseOtherColumns(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	example := u.text().Value()
	u.Drop(u.stage().Center(), sample("trip.csv"))
	u.Role("table", "Preview").WaitText("Aarau")
	u.ask("Aarau", "Genève")
	u.sees(sampleRows...)
	u.click("Change the columns")
	u.Role("combobox", "Second weight").Click()
	u.Role("listbox", "Columns").Role("option", "hops").Click()
	u.table().WaitText("hops")
	u.Role("checkbox", "All edges are two-way").Click()
	u.text().WaitText("<->")
	u.Wait("undo to bring the example back", func() bool {
		u.click("Undo")
		return u.text().Value() == example
	})
}

func TestPastedCellsWithAnAmbiguousNumber(t *testing.T) {
	t.Parallel()
	u := arriveAlone(t, "")
	example := u.text().Value()
	u.text().Press("Control+a")
	u.Paste("From\tTo\tTime\tPrice\nOld Town\tNew Town\t1,234\t5\n")
	u.Role("alert", "").WaitText("1,234")
	u.hasText(example)
	u.click("1,234 means 1.234*")
	u.sees(row{"0", "1", "1.234", "5"})
}

func TestABadRowIsNamedAndCanBeSkipped(t *testing.T) {
	t.Parallel()
	file := shareddata.Path(t, "tntp/munich_net.tntp")
	u := arrive(t)
	u.openFiles(file)
	u.Role("alert", "").WaitText("line 1418, column 5 (free_flow_time)")
	u.table().WaitText("Home → Airport")
	u.click("Skip such rows*")
	u.Role("region", "Import").WaitText("1 row")
	u.table().WaitText("free_flow_time")
}

func TestAWeightCanBeAFormula(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	u.openData("76 edges", "tntp/SiouxFalls_net.tntp")
	u.Role("region", "Import").WaitText("one route")
	u.click("Change the columns")
	field := u.Role("combobox", "Second weight")
	field.Fill("length * 10000 / capasity")
	u.Press("Enter")
	u.Role("alert", "").WaitText("capacity")
	u.CSS(".import mark").WaitText("capasity")
	field.Fill("length * 10000 / cap")
	u.Role("listbox", "Columns").Role("option", "capacity").Click()
	u.Role("table", "Preview").WaitText("≈2.317") // 6 · 10000 / 25900.2
	u.Audit()
	u.Press("Enter")
	u.table().WaitText("length * 10000 / capacity")
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	for _, c := range []struct {
		file, source, target string
		want                 []row
	}{
		{"durations.csv", "Oak", "Fir", []row{{"0", "29/46", "45", "140"}, {"29/46", "1", "190", "55"}}},
		{"pgrouting.csv", "1", "3", []row{{"0", "11/12", "9", "2"}, {"11/12", "1", "20", "1"}}},
		{"pd-multiindex.xlsx", "s", "t", []row{{"0", "8/15", "2", "8"}, {"8/15", "1", "10", "1"}}},
		{"graphonline.graphml", "1", "3", []row{{"0", "39/40", "11", "2"}, {"39/40", "1", "50", "1"}}},
	} {
		u.openData(c.file+", read as", "saved/"+c.file)
		u.ask(c.source, c.target)
		u.sees(c.want...)
	}
	u.openData("formula", "saved/formula-xlsxwriter.xlsx")
	u.Role("alert", "").WaitText("calculat")

	u.openData("matrix-true-zero.csv, read as", "saved/matrix-true-zero.csv")
	u.click("Change the columns")
	u.Role("checkbox", "A zero is an edge").Click()
	u.ask("Oak", "Elm")
	u.sees(row{"0", "1", "0", "1"})

	u.openData("76 edges", "tntp/SiouxFalls_net.tntp")
	u.openFiles(shareddata.Path(t, "tntp/SiouxFalls_flow.tntp"))
	u.click("Add its columns")
	u.says("and SiouxFalls_flow.tntp")
	u.ask("12", "19")
	u.table().WaitText("≈43.986992544742")
	u.click("Change the columns")
	u.click("Remove SiouxFalls_flow.tntp")
	u.Role("region", "Import").WaitText("SiouxFalls_net.tntp, read as")
}

func TestADoubtIsSettledWithOnePress(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	u.openFiles(writeTemporary(t, "rail.csv", []byte("from,to,km,Travel time\nA,B,1,2\nC,B,3,4\nC,D,5,6\nE,D,1,1\nE,A,20,20\n")))
	u.Role("button", "Two-way*").WaitText("5 nodes, in one piece")
	u.Role("table", "Preview").WaitText("Travel time")
	u.AuditBothSchemes()
	u.click("Two-way*")
	u.Role("group", "Question").WaitCount(0)
	u.ask("A", "E")
	u.sees(row{"0", "1", "10", "13"})

	u.click("Change the columns")
	field := u.Role("combobox", "Second weight")
	field.Fill("Travel time / 60")
	u.Press("Enter")
	u.Role("alert", "").WaitText("`Travel time`")
	field.Fill("= `Travel time` / 60")
	u.Press("Enter")
	u.sees(row{"0", "1", "10", "13/60"})
	u.Role("textbox", "Its name (unit): second weight").Fill("time (h)")
	u.Press("Enter")
	u.table().WaitText("time (h)")
	u.reloadsToTheSameTable()
}
