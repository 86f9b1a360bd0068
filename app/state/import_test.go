package state

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
)

const timetableText = "weights: minutes price\nsource: s\ntarget: t\ns a 10 5\na t 10 5\ns t 60 2\n"

func TestChangingAnImportSettingKeepsTheEdits(t *testing.T) {
	t.Parallel()
	for _, reload := range []bool{false, true} {
		b := newTab(t)
		b.openFile("timetable.csv", timetable)
		b.hasText(timetableText)
		b.write("# mine\n" + timetableText)
		b.edit(document.RenameNode("a", "Bern"), document.DeleteEdge(0), document.SetWeight(0, 0, "11"), document.SetWeight(1, 1, "3"), document.AddEdge("s", "Bern"))
		if reload {
			b.reload()
		}
		b.setting(func(o *graphio.Options) { o.W1, o.TwoWay = 4, true })
		b.hasText("# mine\nweights: minutes co2\nsource: s\ntarget: t\nBern <-> t 11 1\ns <-> t 60 7\ns <-> Bern 1 1\n")
		b.says("Your edits are kept. 1 weight that you typed for another column will return when you choose it again. Check the weights of 1 edge")
		if reload {
			b.reload()
		}
		b.setting(func(o *graphio.Options) { o.W0, o.W1 = 3, 2 })
		b.hasText("# mine\nweights: price minutes\nsource: s\ntarget: t\nBern <-> t 5 11\ns <-> t 3 60\ns <-> Bern 1 1\n")
		b.lists("timetable.csv")
	}
}

func TestEditsThatFitNoOtherEndsAreKeptAsADocumentOfTheirOwn(t *testing.T) {
	t.Parallel()
	b := newTab(t)
	b.openFile("timetable.csv", timetable)
	b.edit(document.SetWeight(0, 0, "11"))
	edited := b.work()
	b.setting(func(o *graphio.Options) { o.From, o.To = o.To, o.From })
	b.says("your edits do not carry over")
	b.lists("timetable.csv", "timetable.csv")
	b.back()
	b.hasWork(edited)
}

func TestPositionsOpenedLaterJoinTheEditedGraph(t *testing.T) {
	t.Parallel()
	b := newTab(t)
	b.openFile("timetable.csv", timetable)
	b.edit(document.RenameNode("a", "Bern"), document.PlaceNode("s", network.Point{X: 500, Y: 500}))
	b.reload()
	b.openFile("nodes.csv", "id,lon,lat\ns,8.05,47.39\na,7.44,46.95\nt,6.14,46.21\n")
	n := b.Document().Network
	if node, ok := n.Graph.Node("Bern"); !ok || !n.Geographic || n.Positions[node].X != 7.44 || n.Positions[0].X != 8.05 || n.Graph.NumNodes() != 3 {
		t.Errorf("the text is\n%s", b.Document().Text)
	}
}

func TestUndoTakesBackASetting(t *testing.T) {
	t.Parallel()
	b := newTab(t)
	b.openFile("timetable.csv", timetable)
	b.setting(func(o *graphio.Options) { o.W1 = 4 })
	b.hasCosts("20|2")
	b.Undo()
	b.OpenImport()
	if b.settle(); b.ImportPanel().Options.W1 != 3 {
		t.Errorf("the panel shows %+v", b.ImportPanel().Options)
	}
	b.hasCosts("20|10 60|2")
}

func TestAFailedOrCancelledReadingLeavesTheDocument(t *testing.T) {
	t.Parallel()
	b := newTab(t)
	b.write(threeRoutes)
	b.openFile("bad.csv", timetable+strings.Repeat("t,u,1,1,1\n", 30)+"s,t,n/a,1,1\n")
	if p := b.ImportPanel(); p.Size != Full || p.Err == nil {
		t.Fatalf("the panel is %+v", p)
	}
	b.ChangeImport(func(o *graphio.Options) { o.SkipBadRows = true })
	b.stall()
	if label, _ := b.Progress(); label != "Reading" || !b.ImportPanel().Options.SkipBadRows {
		t.Errorf("the progress is of %q, with %+v", label, b.ImportPanel().Options)
	}
	b.Cancel()
	if b.settle(); b.ImportPanel().Options.SkipBadRows {
		t.Error("the panel shows a setting that was cancelled")
	}
	b.hasText(threeRoutes)
	b.ChangeImport(func(o *graphio.Options) { o.SkipBadRows = true })
	b.settle()
	b.hasCosts("20|10 60|2")

	b.OpenFiles(func(context.Context) ([]graphio.File, error) { return nil, errors.New("the disk is gone") })
	b.settle()
	b.says("The disk is gone.")
	b.OpenFiles(files("ladder.csv", large))
	b.stall()
	b.Type(threeRoutes, "")
	b.says("Reading was cancelled")
}

func TestTwoGraphsOneAfterTheOther(t *testing.T) {
	t.Parallel()
	b := newTab(t)
	b.openFile("minutes.csv", "from,to,minutes\ns,a,1\na,t,1\ns,t,9\n")
	b.edit(document.SetWeight(2, 0, "8"))
	b.AddFiles(files("price.csv", "from,to,price\ns,a,5\na,t,5\ns,t,1\n"))
	b.settle()
	b.hasCosts("2|10 8|1")
}

func TestAPastedFormatBecomesGraphTextEveryTime(t *testing.T) {
	t.Parallel()
	const dot = "digraph {\ns -> t [a=1, b=2]\n}"
	b := newTab(t)
	for range 2 {
		b.Type(dot, dot)
		b.settle()
		b.hasText("weights: a b\nsource: s\ntarget: t\ns t 1 2\n")
	}
	b.lists("s to t")
}

func TestALargeGraphCanBeMadeTwoWay(t *testing.T) {
	t.Parallel()
	b := newTab(t)
	b.openFile("ladder.csv", mediumTable)
	if b.ask("n2", "n1"); !b.Answer().TwoWayHelps {
		t.Fatalf("the answer is %+v", b.Answer())
	}
	b.MakeTwoWay()
	b.settle()
	b.hasCosts("1|2")
	b.reload()
	b.setting(func(o *graphio.Options) { o.W0 = 4 })
	if !b.ImportPanel().Options.TwoWay || b.Answer().Result == nil {
		t.Errorf("the panel has %+v, and the answer is %+v", b.ImportPanel().Options, b.Answer())
	}
}

func TestOpenEveryFormat(t *testing.T) {
	t.Parallel()
	for ends, samples := range map[[2]string][]string{
		{"Aarau", "Genève"}: {
			"trip.txt", "trip.csv trip-nodes.csv", "trip.csv.gz", "trip.tsv", "trip-german.csv", "trip.xlsx", "trip.graphml", "trip.json",
			"trip.edgelist", "trip.dot", "trip-minutes.csv trip-price.csv", "matrix-minutes.csv matrix-price.csv",
		},
		{"1", "5"}: {"trip.spmin", "trip-counted.txt", "trip-minutes.gr trip-price.gr trip.co", "trip_net.tntp trip_node.tntp"},
	} {
		for _, names := range samples {
			t.Run(names, func(t *testing.T) {
				var chosen []string
				for name := range strings.FieldsSeq(names) {
					data, err := os.ReadFile(filepath.Join("../../solver/graphio/testdata", name))
					if err != nil {
						t.Fatal(err)
					}
					chosen = append(chosen, name, string(data))
				}
				b := newTab(t)
				b.OpenFiles(files(chosen...))
				b.settle()
				b.ask(ends[0], ends[1])
				b.hasCosts("150|82.5 210|42.4 330|21.9")
				b.survivesAReload()
			})
		}
	}
}

func TestAPastedTableIsImportedAndATypedOneStaysAsTyped(t *testing.T) {
	t.Parallel()
	const table = "from,to,minutes,price\ns,t,3,4\n"
	b := newTab(t)
	b.write(table)
	b.hasText(table)
	b.hasCosts("3|4")
	b.survivesAReload()
	b.Type(table+"s,t,5,1\ns,t,9,0\n", "s,t,5,1\ns,t,9,0\n")
	b.settle()
	b.hasCosts("3|4 5|1 9|0")
	b.Type(table, table)
	if b.settle(); b.ImportPanel().Size != Brief {
		t.Errorf("the pasted table became %q", b.Document().Text)
	}
}

func TestATableThatLooksLikeNoGraphCanBeReadAllTheSame(t *testing.T) {
	t.Parallel()
	b := newTab(t)
	b.openFile("pupils.csv", "name,class,remark\nAda,red,good\nBen,blue,fair\nCyd,green,poor\n")
	if p := b.ImportPanel(); p.Size != Full || !errors.As(p.Err, new(*graphio.UnsureError)) {
		t.Fatalf("the panel is %+v", p)
	}
	b.ChangeImport(func(*graphio.Options) {})
	b.settle()
	b.reload()
	b.setting(func(o *graphio.Options) { o.TwoWay = true })
	b.ask("red", "Ada")
	b.hasCosts("1|1")
}
