package state

import (
	"flag"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/figure/drawing"
	"github.com/lerpath/lerpath/app/link"
	"github.com/lerpath/lerpath/app/streetmap/towntest"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
)

// A model is a user who does anything at any time, in a browser whose jobs finish
// in any order.
type model struct {
	*tab
	log []string
	// asked holds the revisions for which a file or a link was asked, and results has their answers.
	asked   []int
	results map[int]string
	// joining is how the document was read before a join that is under way.
	joining *document.Import
	// budget is the one last seen, and budgetOn the weight that it was set on.
	budget   *big.Rat
	budgetOn string
	// refusedAt is where λ stood when something else was typed for it.
	refusedAt *big.Rat
}

// mediumTable is too large to edit, but fits in a link.
var mediumTable = ladder(700)

var riverside = towntest.Riverside().XML()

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
	{"show a tab", 1, func(m *model) { m.ShowTab(m.random.IntN(3)) }},
	{"set a budget", 2, func(m *model) { m.TypeBudget(m.random.IntN(2), strconv.Itoa(m.random.IntN(30))) }},
	{"pick on the front", 1, func(m *model) { m.PickRoute(m.random.IntN(3)) }},
	{"all targets", 2, func(m *model) { m.ShowAllTargets(m.random.IntN(4) > 0) }},
	{"point at a node", 2, func(m *model) { node, _ := m.Shown().Network.Graph.Node(m.node()); m.PointAt(node) }},
	{"undo", 4, func(m *model) { m.Undo() }},
	{"redo", 2, func(m *model) { m.Redo() }},
	{"example", 1, func(m *model) { m.OpenExample("", document.Examples()[m.random.IntN(4)].Document()) }},
	{"import", 3, func(m *model) { m.OpenFiles(files("timetable.csv", timetable)) }},
	{"import a large file", 1, func(m *model) { m.OpenFiles(files("ladder.csv", mediumTable)) }},
	{"import a town", 1, func(m *model) { m.OpenFiles(files("town.osm", riverside)) }},
	{"open a town's link, and then its file", 1, (*model).openLinkAndFile},
	{"import rubbish", 1, func(m *model) { m.OpenFiles(files("bad.csv", timetable+"s,t,n/a,1,1\n")) }},
	{"join", 2, (*model).join},
	{"patch", 1, func(m *model) { m.Patch(network.AddEdge{From: m.node(), To: m.node()}) }},
	{"columns", 3, func(m *model) { m.OpenImport() }},
	{"change a weight's column", 4, func(m *model) { m.ChangeImport(func(o *graphio.Options) { o.W1 = 2 + m.random.IntN(4) }) }},
	{"type a formula", 2, func(m *model) { _ = m.ChooseWeight(m.random.IntN(2), "minutes * 2 + co2") }},
	{"change the direction", 2, func(m *model) { m.ChangeImport(func(o *graphio.Options) { o.TwoWay = !o.TwoWay }) }},
	{"swap the ends", 1, func(m *model) { m.ChangeImport(func(o *graphio.Options) { o.From, o.To = o.To, o.From }) }},
	{"cancel", 4, func(m *model) { m.stall(); m.Cancel() }},
	{"export", 3, (*model).export},
	{"copy the link", 2, (*model).copyLink},
	{"mistype λ", 1, func(m *model) { m.TypeLambda("much"); m.refusedAt = m.View().Lambda }},
	{"slide", 1, func(m *model) { m.SlideTo(m.random.Float64()); m.Rest() }},
	{"why not", 1, func(m *model) { m.StartAsking(); m.TraceTo(drawing.Part{Kind: drawing.NodePart}) }},
	{"list the recent graphs", 1, func(m *model) { m.ShowPanel(RecentPanel) }},
	{"open a recent graph", 1, func(m *model) {
		if graphs := m.Recent().Graphs; len(graphs) > 0 {
			m.OpenRecent(graphs[m.random.IntN(len(graphs))].Key)
		}
	}},
	{"back", 2, func(m *model) { m.move(-1) }},
	{"forward", 1, func(m *model) { m.move(1) }},
	{"reload", 1, func(m *model) { m.reload(); m.asked, m.results, m.joining = nil, map[int]string{}, nil }},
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
		m = &model{tab: newProfile(t, seed).visit(""), results: map[int]string{}, log: []string{fmt.Sprint("seed ", seed)}}
		for i := 0; i < 80 && !t.Failed(); i++ {
			action := actions[choices[m.random.IntN(len(choices))]]
			m.log = append(m.log, action.name)
			m.now = m.now.Add(time.Duration(m.random.IntN(500)) * time.Millisecond)
			m.page.tick = time.Duration(m.random.IntN(6)) * time.Millisecond
			action.do(m)
			m.check()
			for steps := m.random.IntN(12); steps > 0 && m.step(); steps-- {
				m.check()
			}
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

func (m *model) costsOf(d document.Document) string {
	envelope, _ := solver.Solve(m.t.Context(), d.Network.Graph, d.Network.Source, d.Network.Target)
	return costsOf(envelope)
}

func (m *model) csv(n *network.Network, envelope solver.Envelope) string {
	var csv strings.Builder
	if err := graphio.WriteResultCSV(&csv, n, envelope); err != nil {
		m.t.Fatal(err)
	}
	return csv.String()
}

// ask notes that the user wants something of the document, as any reading under way will leave it.
func (m *model) ask() {
	revision := m.Revision()
	if m.Loading() && m.loading.rereading {
		revision++
	}
	m.asked = append(m.asked, revision)
}

func (m *model) export() {
	m.ask()
	m.Export(exportOf(m.t, "Result", "CSV"))
}

func (m *model) copyLink() {
	m.ask()
	m.CopyLink()
}

func (m *model) openLinkAndFile() {
	author := inRiverside(m.t)
	author.typeEnds("Park Lane", "Eastgate")
	m.OpenText(home + "#" + author.copyLink())
	m.finishJobs()
	excerpt := m.Shown().IsExcerpt()
	m.openFile("town.osm", riverside)
	if got, want := m.told()[0], author.told()[0]; excerpt && got != want {
		m.t.Errorf("the link is from %s, and the file opens from %s", want, got)
	}
}

// join adds a table of the same edges to the panel's.
func (m *model) join() {
	if p := m.ImportPanel(); len(p.Files) == 1 && !p.Input.Choices().Profile && p.Err == nil && !m.Loading() {
		m.joining = m.Document().Import
		m.AddFiles(files("more.csv", strings.Replace(string(p.Files[0].Data), "minutes,price,co2", "a,b,c", 1)))
	}
}

// check holds all that must be so after any action or job.
func (m *model) check() {
	if _, known := m.results[m.Revision()]; !known {
		m.results[m.Revision()] = m.resultOf(m.Shown())
	}
	m.checkAnswer()
	m.checkHandedOut()
	m.checkCarriedOver()
}

// checkCarriedOver holds that choices outlast a join, and that no budget or error outlasts its cause.
func (m *model) checkCarriedOver() {
	if now := m.Document().Import; m.joining != nil && !m.Loading() {
		was := m.joining.Settings
		if now != nil && len(now.Files) == 2 && m.log[len(m.log)-1] == "join" && (now.Settings.TwoWay != was.TwoWay || was.Weights[0].Index < 0 && now.Settings.Weights[0] != was.Weights[0]) {
			m.t.Errorf("a join turned %+v into %+v", was, now.Settings)
		}
		m.joining = nil
	}
	if b := m.View().Budget; b.Max != m.budget {
		m.budget, m.budgetOn = b.Max, m.Shown().WeightNames()[b.Weight]
	} else if name := m.Shown().WeightNames()[b.Weight]; b.Max != nil && name != m.budgetOn {
		m.t.Errorf("a budget on %s has become one on %s", m.budgetOn, name)
	}
	if problem := m.Messages().Problem; strings.Contains(problem, `"much"`) && m.View().Lambda != m.refusedAt {
		m.t.Errorf("λ has moved, and the page says %q", problem)
	}
}

// checkAnswer holds that the answer on show is the document's, or is marked as out of date.
func (m *model) checkAnswer() {
	result := m.Answer().Result
	if result == nil || m.Stale() {
		return
	}
	d, want := m.Document(), m.results[m.Revision()]
	if m.Pointing() {
		want = m.resultOf(d.WithEnds("", result.Graph.Name(result.Target)))
	}
	solved := *d.Network
	solved.Graph = result.Graph
	m.checkFrontAndTree(result)
	m.checkStepsAndWalk(result)
	if got := m.csv(&solved, result.Envelope); got != want || result.Quantities != explain.QuantitiesOf(d) {
		m.t.Errorf("the page shows, by %q,\n%.500s\nfor a document whose answer is\n%.500s", result.Names, got, want)
	}
}

// checkFrontAndTree holds that the front, the budget's route and the tree on show are the result's.
func (m *model) checkFrontAndTree(result *explain.Result) {
	search, focus := solver.NewSearch(result.Graph), m.Focus()
	if best := m.BudgetRoute(); best.Sentence != "" && !m.searching() {
		route, fits, _ := search.Within(m.t.Context(), result.Source, result.Target, focus.Budget)
		if fits != (best.Route != nil) || fits && !slices.Equal(route.Edges, best.Route.Edges) {
			m.t.Errorf("%v buys %v, and the page says %q", focus.Budget, route.Edges, best.Sentence)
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

// checkStepsAndWalk holds that the steps and the user's own route are the result's.
func (m *model) checkStepsAndWalk(result *explain.Result) {
	if step, ok := m.Step(); ok {
		trace, _ := result.Trace(m.t.Context(), func(float64) {})
		if step.Count != trace.Len() || step.Sentence != trace.Frame(step.Index).Sentence {
			m.t.Errorf("step %d of %d says %q", step.Index, step.Count, step.Sentence)
		}
	}
	if walk := m.WhyNot().Walk; walk != nil {
		if path, err := result.Graph.Path(result.Source, walk.Edges); err != nil || path.Cost0.Cmp(walk.Cost0) != 0 || path.Cost1.Cmp(walk.Cost1) != 0 {
			m.t.Errorf("the walk %v is not the graph's: %v", walk.Edges, err)
		}
	}
}

// checkHandedOut holds that a saved result or a copied link is that of a document it was asked of.
func (m *model) checkHandedOut() {
	var results []string
	for _, file := range m.downloads {
		results = append(results, file.data)
	}
	if d, _, err := link.Open(m.t.Context(), m.clipboard); err == nil && d.Err == nil && !d.IsExcerpt() {
		results = append(results, m.resultOf(d))
	}
	m.downloads, m.clipboard = nil, ""
	for _, result := range results {
		if !slices.ContainsFunc(m.asked, func(revision int) bool { return m.results[revision] == result }) {
			m.t.Errorf("nobody asked for\n%.500s", result)
		}
	}
}

// checkReload reloads a copy of the tab, with no warning and with its jobs unfinished.
func (m *model) checkReload() {
	switch r := m.autosave.recordOf(m.current); {
	case m.address.detached: // the user has asked for another entry's document
	case !r.stored && m.address.retry.pending(): // an untouched example has only its address
	case r.saving(): // it takes a moment to store, and until then there is the one before
		if again := m.reloaded(); again.Revision() == 0 || strings.Contains(again.Messages().Notice, "is not kept") {
			m.t.Errorf("a reload finds %.300s", again.work())
		}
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
	// The address alone does too, in a second tab. In another browser it has the same routes.
	second := *m.tab
	second.entries, second.at = []Entry{{Fragment: m.entries[m.at].Fragment}}, 0
	if again := second.reloaded(); again.Shown().IsExcerpt() && !m.Shown().IsExcerpt() && m.autosave.recordOf(m.current).stored {
		m.t.Errorf("a second tab opens %.300s", again.work())
	}
	d, view, err := link.Open(m.t.Context(), m.entries[m.at].Fragment)
	if now := m.Document(); err != nil || view.Lambda.Cmp(m.View().Lambda) != 0 || !now.Large && d.Text != now.Text ||
		now.Err == nil && !m.Answer().Cancelled && m.costsOf(d) != m.costsOf(now) {
		m.t.Errorf("the address holds %.300q at %v, %v", d.Text, view, err)
	}
}
