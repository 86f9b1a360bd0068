package state

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
)

const (
	threeRoutes = "s a 1 5\na t 1 5\ns b 2 2\nb t 2 2\ns t 9 1\n"
	threeCosts  = "2|10 4|4 9|1"
	timetable   = "from,to,minutes,price,co2\ns,a,10,5,1\na,t,10,5,1\ns,t,60,2,7\n"
)

// ladder returns a table of 3n edges, from n0 to its last node, with two routes.
func ladder(n int) string {
	var table strings.Builder
	table.WriteString("from,to,minutes,price,co2\n")
	for i := range n {
		fmt.Fprintf(&table, "n%d,n%d,1,2,3\nn%[1]d,x%[1]d,%[3]d,%[4]d,1\nx%[1]d,n%[2]d,1,0,1\n", i, i+1, 1+i*7919%997, 2+i*104729%991)
	}
	fmt.Fprintf(&table, "n0,n%d,%d,1,1\n", n, 5*n)
	return table.String()
}

// large is too large to edit, and for a link.
var large = ladder(5100)

func files(namesAndContents ...string) Chosen {
	return func(context.Context) (all []graphio.File, _ error) {
		for pair := range slices.Chunk(namesAndContents, 2) {
			all = append(all, graphio.File{Name: pair[0], Data: []byte(pair[1])})
		}
		return all, nil
	}
}

// The tab's own actions are a user's: each waits a second for the page.

func (b *tab) settle() { b.wait(time.Second) }

func (b *tab) write(text string) {
	b.Type(text, "")
	b.wait(2 * time.Second)
}

func (b *tab) openFile(name, content string) {
	b.OpenFiles(files(name, content))
	b.settle()
}

func (b *tab) example(i int) {
	e := document.Examples()[i]
	b.OpenExample(e.Title, e.Document())
	b.settle()
}

func (b *tab) edit(edits ...document.Edit) {
	b.t.Helper()
	if err := b.TryEdit("", edits...); err != nil {
		b.t.Fatal(err)
	}
	b.settle()
}

func (b *tab) ask(source, target string) {
	b.t.Helper()
	if err := errors.Join(b.ChooseEnd(document.Source, source, ""), b.ChooseEnd(document.Target, target, "")); err != nil {
		b.t.Fatal(err)
	}
	b.settle()
}

// setting changes an import setting, in the panel.
func (b *tab) setting(change func(*graphio.Options)) {
	b.OpenImport()
	b.settle()
	b.ChangeImport(change)
	b.settle()
}

func (b *tab) back() {
	b.move(-1)
	b.settle()
}

func (b *tab) recentGraphs() []RecentGraph {
	b.ShowPanel(RecentPanel)
	b.settle()
	return b.Recent().Graphs
}

func (b *tab) copyLink() string {
	b.CopyLink()
	b.finishJobs()
	_, fragment, _ := strings.Cut(b.clipboard, "#")
	return fragment
}

func exportOf(t *testing.T, title, form string) Export {
	t.Helper()
	for _, group := range Exports() {
		if i := slices.IndexFunc(group.Exports, func(e Export) bool { return e.Form == form }); group.Title == title && i >= 0 {
			return group.Exports[i]
		}
	}
	t.Fatalf("there is no export of %s as %s", title, form)
	return Export{}
}

func (b *tab) envelope() solver.Envelope {
	if result := b.Answer().Result; result != nil {
		return result.Envelope
	}
	return solver.Envelope{}
}

func costsOf(envelope solver.Envelope) string {
	var costs []string
	for _, s := range envelope.Segments {
		costs = append(costs, solver.FormatRat(s.Cost0)+"|"+solver.FormatRat(s.Cost1))
	}
	return strings.Join(costs, " ")
}

func (b *tab) hasCosts(want string) {
	b.t.Helper()
	if got := costsOf(b.envelope()); got != want || b.Stale() {
		b.t.Errorf("the routes cost %q, stale %v; want %q", got, b.Stale(), want)
	}
}

func (b *tab) hasText(want string) {
	b.t.Helper()
	if got := b.Document().Text; got != want {
		b.t.Errorf("the text is\n%s\nwant\n%s", got, want)
	}
}

func (b *tab) says(part string) {
	b.t.Helper()
	if m := b.Messages(); !strings.Contains(m.Problem+m.Notice+m.StorageTrouble, part) {
		b.t.Errorf("the page says %+v, and not %q", m, part)
	}
}

func (b *tab) lists(titles ...string) {
	b.t.Helper()
	var got []string
	for _, graph := range b.recentGraphs() {
		got = append(got, graph.Title)
	}
	if !slices.Equal(got, titles) {
		b.t.Errorf("the recent graphs are %q, want %q", got, titles)
	}
}

// work is all of a tab that a reload must bring back.
func (b *tab) work() string {
	d := b.Document()
	work := fmt.Sprintf("λ %s, tab %d, text %q", b.View().Lambda.RatString(), b.View().Tab, d.Text)
	if d.Err == nil {
		g, sum := d.Network.Graph, 0.0
		for i := range g.NumEdges() {
			e := g.Edge(i)
			sum += float64(i+1) * (e.W0.Float64() + 3*e.W1.Float64() + float64(len(g.Name(e.From))+len(fmt.Sprint(e.TwoWay))))
		}
		work += fmt.Sprintf(", %s to %s by %q, %d edges weighing %v", d.Network.Source, d.Network.Target, d.Network.Weights, g.NumEdges(), sum)
	}
	if d.Import != nil {
		work += fmt.Sprint(", read with ", d.Import.Settings, d.Import.Typed)
	}
	return work
}

func (b *tab) hasWork(want string) {
	b.t.Helper()
	if got := b.work(); got != want {
		b.t.Fatalf("the page has\n%.600s\nwant\n%.600s", got, want)
	}
}

func (b *tab) survivesAReload() {
	b.t.Helper()
	b.reloaded().hasWork(b.work())
}
