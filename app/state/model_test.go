package state

import (
	"flag"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/figure/drawing"
	"github.com/lerpath/lerpath/app/link"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
)

// A model is a user who does anything at any time, in a browser whose jobs finish
// in any order.
type model struct {
	*tab
	// wanted counts the results that were asked for and have not come, by content.
	wanted map[string]int
	seen   int
	log    []string
}

// mediumTable is too large to edit, but fits in a link.
var mediumTable = ladder(700)

var actions = []struct {
	name   string
	weight int
	do     func(*model)
}{
	{"type", 5, func(m *model) {
		m.Type(m.Document().Text+fmt.Sprintf("%s %s %d %d\n", m.node(), m.node(), m.random.IntN(9), m.random.IntN(9)), "")
	}},
	{"mistype", 1, func(m *model) { m.Type(m.Document().Text+"s t 1", "") }},
	{"backspace", 2, func(m *model) { m.Type(strings.TrimSuffix(m.Document().Text, "s t 1"), "") }},
	{"type over all", 1, func(m *model) { m.Type(threeRoutes, threeRoutes) }},
	{"paste a table", 1, func(m *model) { m.Type(timetable, timetable) }},
	{"set a weight", 4, func(m *model) {
		m.Edit("", document.SetWeight(m.edge(), m.random.IntN(2), strconv.Itoa(m.random.IntN(50))))
	}},
	{"delete an edge", 2, func(m *model) { m.Edit("", document.DeleteEdge(m.edge())) }},
	{"choose an end", 4, func(m *model) { _ = m.ChooseEnd(document.End(m.random.IntN(2)), m.node(), "") }},
	{"two-way", 1, func(m *model) { m.MakeTwoWay() }},
	{"set λ", 2, func(m *model) { m.TypeLambda(fmt.Sprintf("%d/7", m.random.IntN(8))) }},
	{"show a tab", 1, func(m *model) { m.ShowTab(m.random.IntN(2)) }},
	{"set a budget", 2, func(m *model) { m.TypeBudget(m.random.IntN(2), strconv.Itoa(m.random.IntN(30))) }},
	{"pick on the front", 1, func(m *model) { m.PickRoute(m.random.IntN(3)) }},
	{"all targets", 2, func(m *model) { m.ShowAllTargets(m.random.IntN(4) > 0) }},
	{"point at a node", 2, func(m *model) { node, _ := m.Shown().Network.Graph.Node(m.node()); m.PointAt(node) }},
	{"undo", 4, func(m *model) { m.Undo() }},
	{"redo", 2, func(m *model) { m.Redo() }},
	{"example", 1, func(m *model) { m.OpenExample("", document.Examples()[m.random.IntN(4)].Document()) }},
	{"import", 3, func(m *model) { m.OpenFiles(files("timetable.csv", timetable)) }},
	{"import a large file", 1, func(m *model) { m.OpenFiles(files("ladder.csv", mediumTable)) }},
	{"import rubbish", 1, func(m *model) { m.OpenFiles(files("bad.csv", timetable+"s,t,n/a,1,1\n")) }},
	{"columns", 3, func(m *model) { m.OpenImport() }},
	{"change a weight's column", 4, func(m *model) { m.ChangeImport(func(o *graphio.Options) { o.W1 = 2 + m.random.IntN(4) }) }},
	{"type a formula", 2, func(m *model) { _ = m.ChooseWeight(m.random.IntN(2), "minutes * 2 + co2") }},
	{"change the direction", 2, func(m *model) { m.ChangeImport(func(o *graphio.Options) { o.TwoWay = !o.TwoWay }) }},
	{"swap the ends", 1, func(m *model) { m.ChangeImport(func(o *graphio.Options) { o.From, o.To = o.To, o.From }) }},
	{"cancel", 4, func(m *model) { m.stall(); m.Cancel() }},
	{"export", 3, (*model).export},
	{"copy the link", 1, func(m *model) { m.CopyLink() }},
	{"why not", 1, func(m *model) { m.StartAsking(); m.TraceTo(drawing.Part{Kind: drawing.NodePart}) }},
	{"list the recent graphs", 1, func(m *model) { m.ShowPanel(RecentPanel) }},
	{"open a recent graph", 1, func(m *model) {
		if graphs := m.Recent().Graphs; len(graphs) > 0 {
			m.OpenRecent(graphs[m.random.IntN(len(graphs))].Key)
		}
	}},
	{"back", 2, func(m *model) { m.move(-1) }},
	{"forward", 1, func(m *model) { m.move(1) }},
	{"reload", 1, func(m *model) { m.finishJobs(); m.reload() }},
	{"rest", 3, func(m *model) { m.wait(10 * time.Second); m.checkAtRest() }},
}

func TestRandomUsersLoseNothing(t *testing.T) {
	t.Parallel()
	var choices []int
	for i, action := range actions {
		choices = append(choices, slices.Repeat([]int{i}, action.weight)...)
	}
	var m *model
	t.Cleanup(func() {
		if t.Failed() {
			t.Logf("after %q", m.log)
		}
	})
	for seed := range uint64(*seeds) {
		m = &model{tab: newProfile(t, seed).visit(""), wanted: map[string]int{}, log: []string{fmt.Sprint("seed ", seed)}}
		for i := 0; i < 80 && !t.Failed(); i++ {
			action := actions[choices[m.random.IntN(len(choices))]]
			m.log = append(m.log, action.name)
			m.now = m.now.Add(time.Duration(m.random.IntN(500)) * time.Millisecond)
			m.page.tick = time.Duration(m.random.IntN(6)) * time.Millisecond
			action.do(m)
			m.checkAnswer()
			for steps := m.random.IntN(12); steps > 0 && m.step(); steps-- {
				m.checkAnswer()
			}
			m.checkDownloads()
			m.checkReload()
		}
		if t.Failed() {
			return
		}
	}
}

var seeds = flag.Int("seeds", 25, "how many random users to try")

func (m *model) edge() int { return m.random.IntN(max(m.Shown().Network.Graph.NumEdges(), 1)) }

func (m *model) node() string {
	if g := m.Shown().Network.Graph; g.NumNodes() > 0 {
		return g.Name(m.random.IntN(g.NumNodes()))
	}
	return "s"
}

// resultOf writes a document's routes, as found by a solver that knows nothing of the page.
func (m *model) resultOf(d document.Document) string {
	envelope, _ := solver.Solve(m.t.Context(), d.Network.Graph, d.Network.Source, d.Network.Target)
	return m.csv(d.Network, envelope)
}

func (m *model) csv(n *network.Network, envelope solver.Envelope) string {
	var csv strings.Builder
	if err := graphio.WriteResultCSV(&csv, n, envelope); err != nil {
		m.t.Fatal(err)
	}
	return csv.String()
}

func (m *model) export() {
	m.wanted[m.resultOf(m.Shown())]++
	m.Export(exportOf(m.t, "Result", "CSV"))
}

// checkAnswer holds that the answer on show is the document's, or is marked as out of date.
func (m *model) checkAnswer() {
	result := m.Answer().Result
	if result == nil || m.Stale() {
		return
	}
	d := m.Document()
	if m.Pointing() {
		d = d.WithEnds("", result.Graph.Name(result.Target))
	}
	m.checkFrontAndTree(result)
	if got, want := m.csv(&network.Network{Graph: result.Graph, Weights: d.Network.Weights}, result.Envelope), m.resultOf(d); got != want || result.Names != d.WeightNames() {
		m.t.Errorf("the page shows, by %q,\n%.500s\nfor a document whose answer is\n%.500s", result.Names, got, want)
	}
}

// checkFrontAndTree holds that the front, the budget's route and the tree on show are the result's.
func (m *model) checkFrontAndTree(result *explain.Result) {
	search, focus := solver.NewSearch(result.Graph), m.Focus()
	if bought := m.BudgetRoute(); bought.Sentence != "" && !m.budget.buying.Busy() {
		route, fits, _ := search.Within(m.t.Context(), result.Source, result.Target, focus.Budget)
		if fits != (bought.Route != nil) || fits && !slices.Equal(route.Edges, bought.Route.Edges) {
			m.t.Errorf("%v buys %v, and the page says %q", focus.Budget, route.Edges, bought.Sentence)
		}
	}
	if routes := focus.Front.Routes; focus.Front.Whole && (result.RouteOf(routes[0].Line) != 0 || result.RouteOf(routes[len(routes)-1].Line) != len(result.Routes)-1) {
		m.t.Error("the front does not end where the envelope does")
	}
	if path := result.Segments[m.Winner()].Path; focus.Tree != nil {
		for i, edge := range path.Edges {
			if int(focus.Parents[path.Nodes[i+1]]) != edge {
				m.t.Errorf("the winner %v is not in the tree", path.Edges)
			}
		}
	}
}

// checkDownloads holds that a saved result is that of the document it was asked of.
func (m *model) checkDownloads() {
	for _, file := range m.downloads[m.seen:] {
		if m.wanted[file.data]--; m.wanted[file.data] < 0 {
			m.t.Errorf("nobody asked for\n%.500s", file.data)
		}
	}
	m.seen = len(m.downloads)
}

// checkReload reloads a copy of the tab, with no warning and with its jobs unfinished.
func (m *model) checkReload() {
	k := m.kept()
	switch {
	case m.address.detached: // the user has asked for another entry's document
	case m.Document().Large && m.storingParts(): // it takes a moment to store, and Unsaved says so
	case !k.stored && m.address.retry.pending(): // an untouched example has only its address
	default:
		m.survivesAReload()
	}
}

// checkAtRest holds that, given time, nothing is left waiting.
func (m *model) checkAtRest() {
	if a := m.Answer(); m.Loading() || a.Result == nil && a.Why == "" || m.Stale() != (m.Document().Err != nil) || m.Unsaved() {
		m.t.Errorf("at rest: loading %v, stale %v, unsaved %v, %+v", m.Loading(), m.Stale(), m.Unsaved(), a)
	}
	if m.address.detached {
		return
	}
	m.survivesAReload()
	// The address alone does too, in another browser.
	d, view, err := link.Open(m.t.Context(), m.entries[m.at].Fragment)
	if now := m.Document(); err != nil || view.Lambda.Cmp(m.View().Lambda) != 0 || !now.Large && d.Text != now.Text ||
		now.Err == nil && m.resultOf(d) != m.resultOf(now) {
		m.t.Errorf("the address holds %.300q at %v, %v", d.Text, view, err)
	}
}
