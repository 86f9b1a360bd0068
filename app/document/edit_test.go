package document

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/solver/network"
)

func TestEditsTouchOnlyTheirLines(t *testing.T) {
	const text = "# trip\na   b 1.50 2 # by bus\n\nb c 3 4\nnode: a 0 0\n"
	for _, c := range []struct {
		name string
		edit Edit
		want string
	}{
		{"weight", SetWeight(1, 0, " 1/3 "), "# trip\na   b 1.50 2 # by bus\n\nb c 1/3 4\nnode: a 0 0\n"},
		{"reverse", ReverseEdge(0), "# trip\nb a 1.50 2 # by bus\n\nb c 3 4\nnode: a 0 0\n"},
		{"two-way", SetTwoWay(1, true), "# trip\na   b 1.50 2 # by bus\n\nb <-> c 3 4\nnode: a 0 0\n"},
		{"add edge", AddEdge("c", "a"), "# trip\na   b 1.50 2 # by bus\n\nb c 3 4\nc a 1 1\nnode: a 0 0\n"},
		{"delete edge", DeleteEdge(1), "# trip\na   b 1.50 2 # by bus\n\nnode: a 0 0\nnode: c\n"},
		{"delete node", DeleteNode("a"), "# trip\n# by bus\n\nb c 3 4\n"},
		{"rename", RenameNode("c", " New York "), "# trip\na   b 1.50 2 # by bus\n\nb \"New York\" 3 4\nnode: a 0 0\n"},
		{"move", PlaceNode("a", network.Point{X: 2.5, Y: -1}), "# trip\na   b 1.50 2 # by bus\n\nb c 3 4\nnode: a 2.5 -1\n"},
		{"target", SetEnd(Target, "b"), "# trip\ntarget: b\na   b 1.50 2 # by bus\n\nb c 3 4\nnode: a 0 0\n"},
		{"tidy", ForgetPositions(), "# trip\na   b 1.50 2 # by bus\n\nb c 3 4\n"},
	} {
		if got, err := FromText(t.Context(), text).Apply(c.edit); err != nil || got.Text != c.want {
			t.Errorf("%s: got %q, %v; want %q", c.name, got.Text, err, c.want)
		}
	}
}

func TestRefusedEditsSayWhyAndChangeNothing(t *testing.T) {
	d := FromText(t.Context(), "a b 1 2\n")
	for want, edit := range map[string]Edit{
		"already a node": RenameNode("a", "b"),
		"needs a name":   RenameNode("a", "  "),
		"negative":       SetWeight(0, 1, "-1"),
		"no edge 2":      ReverseEdge(1),
		`no node named`:  SetEnd(Source, "z"),
	} {
		if got, err := d.Apply(edit); err == nil || !strings.Contains(err.Error(), want) || got.Text != d.Text {
			t.Errorf("want an error with %q and the same text, got %v and %q", want, err, got.Text)
		}
	}
}

// A model is the graph that the edits should give, kept without any text.
type model struct {
	nodes map[string]network.Point
	edges []modelEdge
}

type modelEdge struct {
	from, to, w0, w1 string
	twoWay           bool
}

var awkwardNames = []string{"A", "b", "7", "New York", "#1", `say "hi"`, "source:", "<->", "->", "Zürich", `\`, "node:", "inf", "a,b"}

// step returns a random edit, which it has made to the model.
func (m *model) step(r *rand.Rand) Edit {
	name, other := awkwardNames[r.IntN(len(awkwardNames))], awkwardNames[r.IntN(len(awkwardNames))]
	_, hasName := m.nodes[name]
	_, hasOther := m.nodes[other]
	i := r.IntN(max(len(m.edges), 1))
	switch kind := r.IntN(12); {
	case !hasName || kind == 0:
		m.nodes[name] = network.Point{X: float64(r.IntN(200) - 100), Y: float64(r.IntN(800)) / 8}
		return PlaceNode(name, m.nodes[name])
	case kind == 1:
		delete(m.nodes, name)
		m.edges = slices.DeleteFunc(m.edges, func(e modelEdge) bool { return e.from == name || e.to == name })
		return DeleteNode(name)
	case !hasOther:
		m.rename(name, other)
		return RenameNode(name, other)
	case kind == 2:
		return SetEnd(End(r.IntN(2)), name)
	case kind < 7 || len(m.edges) == 0:
		m.edges = append(m.edges, modelEdge{name, other, "1", "1", false})
		return AddEdge(name, other)
	case kind == 7:
		m.edges = slices.Delete(m.edges, i, i+1)
		return DeleteEdge(i)
	case kind == 8:
		m.edges[i].from, m.edges[i].to = m.edges[i].to, m.edges[i].from
		return ReverseEdge(i)
	case kind == 9:
		m.edges[i].twoWay = !m.edges[i].twoWay
		return SetTwoWay(i, m.edges[i].twoWay)
	default:
		m.edges[i].w1 = []string{"0", "2.5", "1/3", "inf", "0.1000000000000000000000001"}[r.IntN(5)]
		return SetWeight(i, 1, m.edges[i].w1)
	}
}

func (m *model) rename(old, name string) {
	m.nodes[name] = m.nodes[old]
	delete(m.nodes, old)
	for i := range m.edges {
		for _, end := range [...]*string{&m.edges[i].from, &m.edges[i].to} {
			if *end == old {
				*end = name
			}
		}
	}
}

func modelOf(n *network.Network) model {
	g, m := n.Graph, model{nodes: map[string]network.Point{}}
	for node := range g.NumNodes() {
		m.nodes[g.Name(node)] = n.Positions[node]
	}
	for i := range g.NumEdges() {
		e := g.Edge(i)
		m.edges = append(m.edges, modelEdge{g.Name(e.From), g.Name(e.To), e.W0.String(), e.W1.String(), e.TwoWay})
	}
	return m
}

func TestAnyEditsSurviveTheTextAndUndoToTheStart(t *testing.T) {
	const start = "# a comment that stays\n"
	for seed := range uint64(100) {
		r := rand.New(rand.NewPCG(seed, 0))
		h, want := NewHistory(FromText(t.Context(), start)), model{nodes: map[string]network.Point{}}
		texts := []string{start}
		for range 60 {
			d, err := h.Current().Apply(want.step(r))
			if err != nil {
				t.Fatalf("seed %d: %v in\n%s", seed, err, d.Text)
			}
			h.Record(d, "")
			texts = append(texts, d.Text)
			again := FromText(t.Context(), d.Text)
			written, err := again.GraphText()
			if got := modelOf(again.Network); err != nil || written != d.Text || !strings.HasPrefix(written, start) || fmt.Sprint(got) != fmt.Sprint(want) {
				t.Fatalf("seed %d: the text\n%s\nreads as %v, %v; want %v", seed, d.Text, got, err, want)
			}
		}
		for _, text := range slices.Backward(texts) {
			if h.Current().Text != text {
				t.Fatalf("seed %d: undo gave\n%s\nwant\n%s", seed, h.Current().Text, text)
			}
			h.Undo()
		}
		for h.CanRedo() {
			h.Redo()
		}
		if h.Current().Text != texts[len(texts)-1] {
			t.Fatalf("seed %d: redo did not return to the end", seed)
		}
	}
}

func TestEveryEditKeepsTheLabels(t *testing.T) {
	d := FromText(t.Context(), "a b 1 2 by \"night train\" # note\nb c 3 4\nc d 1 1\n")
	for i, edit := range []Edit{
		SetWeight(0, 1, "2,5"), ReverseEdge(0), SetTwoWay(0, true), MakeAllTwoWay(), RenameNode("a", "by"), AddEdge("a", "b"),
		DeleteEdge(1), DeleteNode("c"), PlaceNode("a", network.Point{}), Tidy(), SetEnd(Target, "b"),
	} {
		if got, err := d.Apply(edit); err != nil || got.Network.Label(0) != "night train" {
			t.Errorf("edit %d gave %q, %v", i, got.Text, err)
		}
	}
	chosen, _ := d.ChooseEnd(Target, "c")
	twoWay, _ := FromLargeNetwork(d.Network, "").TwoWay(t.Context())
	excerpt, _ := d.Excerpt([]int{0})
	for way, got := range map[string]Document{"an end": chosen, "two-way": twoWay, "an excerpt": excerpt} {
		if text, _ := got.GraphText(); got.Network.Label(0) != "night train" || !strings.Contains(text, "night train") {
			t.Errorf("%s lost the label: %q", way, text)
		}
	}
}
