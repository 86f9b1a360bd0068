package input

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/state"
	"github.com/lerpath/lerpath/app/ui/dom"
	"github.com/lerpath/lerpath/app/ui/widget"
	"github.com/lerpath/lerpath/solver/graphio"
)

const formulaFaultID = "formula-fault"

// ImportPanel returns the import panel, which is empty while it is closed.
func ImportPanel(s *state.State) app.UI {
	return &importPanel{s: s, Revision: s.ImportPanel().Revision, weights: [2]weightField{{s: s}, {s: s, which: 1}}}
}

// importPanel shows how a file was read, and lets the user read it otherwise.
type importPanel struct {
	app.Compo
	s *state.State

	Revision int

	weights [2]weightField
	input   *graphio.Input
}

func (p *importPanel) OnMount(ctx app.Context) { p.OnUpdate(ctx) }

// OnUpdate writes the weights' fields, but for one that is being typed in.
func (p *importPanel) OnUpdate(ctx app.Context) {
	m := p.s.ImportPanel()
	for i := range p.weights {
		if f := &p.weights[i]; !f.typing || m.Input != p.input || m.Size != state.Full {
			f.typing = false
			dom.Defer(ctx, f.reset)
		}
	}
	p.input = m.Input
}

func (p *importPanel) Render() app.UI {
	m := p.s.ImportPanel()
	var parts []app.UI
	switch {
	case m.Joinable != "":
		parts = []app.UI{p.joinable(m)}
	case m.Size == state.Brief:
		parts = p.brief(m)
	case m.Size == state.Full:
		parts = p.full(m)
	default:
		return app.Elem("div")
	}
	return app.Elem("section").Class("import").Attr("aria-label", "Import").Body(parts...)
}

func (p *importPanel) joinable(m state.ImportPanel) app.UI {
	return app.Elem("div").Class("question").Body(
		app.Elem("p").Role("status").Text(m.Joinable+" has the edges of this graph, and other columns."),
		widget.Button("Add its columns", func() { p.s.OpenJoinable(true) }).Class("primary"),
		widget.Button("Open it alone", func() { p.s.OpenJoinable(false) }).Class("outlined"),
		widget.Button("Cancel", p.s.CloseImport),
	)
}

// brief says in a line what was taken. It shows the first rows only where it has questions.
func (p *importPanel) brief(m state.ImportPanel) []app.UI {
	name := func(column int) string { return m.Input.Columns[column].Name }
	weights := p.s.Shown().WeightNames()
	taken := fmt.Sprintf(": edges from “%s” to “%s”, %s against %s.", name(m.Options.From), name(m.Options.To), weights[0], weights[1])
	return []app.UI{
		app.Elem("div").Class("import-head").Body(
			app.Elem("p").Role("status").Body(app.Elem("b").Text(title(m)), app.Text(taken+" "), app.Elem("span").Class("muted").Text(strings.Join(m.Notes, " "))),
			widget.Button("Change", p.s.OpenImport).Class("outlined").Attr("aria-label", "Change the columns"),
			widget.IconButton("Close", widget.IconClose, p.s.CloseImport),
		),
		widget.When(len(m.Questions) > 0, p.preview),
		p.questions(m),
	}
}

func (p *importPanel) full(m state.ImportPanel) []app.UI {
	add := "Add columns from a file"
	if m.Input.SingleWeight {
		add = "Add the second weight from a file"
	}
	head := []app.UI{app.Elem("h2").Text(title(m))}
	for i, file := range m.Files[1:] {
		head = append(head, widget.Button("Remove "+cmp.Or(file.Name, "the pasted text"), func() { p.s.RemoveFile(i + 1) }).Class("button"))
	}
	return []app.UI{
		app.Elem("div").Class("import-head").Body(app.Elem("div").Class("files").Body(head...), FileButton(add, p.s.AddFiles), widget.Button("Close", p.s.CloseImport).Class("outlined")),
		app.Elem("div").Class("columns").Body(p.endChoice(0), p.endChoice(1), p.labelChoice()),
		app.Elem("div").Class("columns").Body(p.weights[0].render(), p.weights[0].renderName(), p.weights[1].render(), p.weights[1].renderName()),
		app.Elem("div").ID(formulaFaultID).Body(p.weights[0].fault(), p.weights[1].fault()),
		widget.When(m.Err != nil, p.failure),
		p.questions(m),
		app.Elem("div").Class("import-foot").Body(
			p.preview(),
			app.Elem("div").Class("import-notes").Body(
				p.check("All edges are two-way", func(o *graphio.Options) *bool { return &o.TwoWay }),
				widget.When(m.Input.Choices().Zeros, func() app.UI {
					return p.check("A zero is an edge", func(o *graphio.Options) *bool { return &o.KeepZeros })
				}),
				widget.When(m.Options.SkipBadRows, func() app.UI {
					return p.check("Skip rows that cannot be read", func(o *graphio.Options) *bool { return &o.SkipBadRows })
				}),
				app.Elem("p").Class("muted").Role("status").Text(strings.Join(m.Notes, " ")),
			),
		),
	}
}

// questions asks one at a time, since an answer may settle or change the next.
func (p *importPanel) questions(m state.ImportPanel) app.UI {
	return widget.When(len(m.Questions) > 0, func() app.UI {
		q := m.Questions[0]
		parts := []app.UI{app.Elem("p").Text(q.Text).Hidden(q.Text == "")}
		for i, a := range slices.Concat([]graphio.Answer{q.Taken}, q.Others) {
			if a.Title == "" {
				continue
			}
			choose := func() {
				q := p.s.ImportPanel().Questions[0]
				p.s.AnswerQuestion(q, slices.Concat([]graphio.Answer{q.Taken}, q.Others)[i])
			}
			parts = append(parts, widget.Button(a.Title, choose).Class("outlined answer").Aria("pressed", i == 0).
				Body(app.Elem("b").Text(a.Title), app.Elem("span").Text(a.Outcome)))
		}
		return app.Elem("div").Class("question").Role("group").Attr("aria-label", "Question").Body(parts...)
	})
}

func title(m state.ImportPanel) string {
	names := make([]string, len(m.Files))
	for i, file := range m.Files {
		names[i] = cmp.Or(file.Name, "Pasted text")
	}
	return strings.Join(names, " and ") + ", read as " + m.Input.Format
}

// failure says why the reading failed.
func (p *importPanel) failure() app.UI {
	err := p.s.ImportPanel().Err
	return app.Elem("div").Class("failure").Body(
		widget.Alert(explain.Sentence(err.Error())+" Your graph is as it was."),
		widget.When(errors.As(err, new(*graphio.UnsureError)), func() app.UI {
			return widget.Button("Read it with these columns", func() { p.s.ChangeImport(func(*graphio.Options) {}) }).Class("outlined")
		}),
	)
}

func (p *importPanel) check(title string, option func(*graphio.Options) *bool) app.UI {
	options := p.s.ImportPanel().Options
	return widget.Checkbox(title, *option(&options), func(checked bool) { p.s.ChangeImport(func(o *graphio.Options) { *option(o) = checked }) })
}

// columnNames leaves out hops, which is last.
func (p *importPanel) columnNames() []string {
	columns := p.s.ImportPanel().Input.Columns
	names := make([]string, len(columns)-1)
	for i := range names {
		names[i] = columns[i].Name
	}
	return names
}

func (p *importPanel) endChoice(end int) app.UI {
	o := p.s.ImportPanel().Options
	return choice([...]string{"From", "To"}[end], p.columnNames(), [...]int{o.From, o.To}[end], func(column int) { p.s.ChooseEndColumn(end, column) })
}

func (p *importPanel) labelChoice() app.UI {
	return choice("Label", append([]string{"none"}, p.columnNames()...), p.s.ImportPanel().LabelColumn()+1, func(i int) {
		p.s.ChangeImport(func(o *graphio.Options) { o.Label = append([]string{""}, p.columnNames()...)[i] })
	})
}

func choice(title string, names []string, chosen int, choose func(int)) app.UI {
	options := make([]app.UI, len(names))
	for i, name := range names {
		options[i] = app.Elem("option").Attr("value", strconv.Itoa(i)).Attr("selected", i == chosen).Text(name)
	}
	change := func(_ app.Context, e app.Event) { choose(e.Get("target").Get("selectedIndex").Int()) }
	id := "column-" + title
	return app.Elem("div").Class("field").Body(app.Elem("label").Attr("for", id).Text(title), app.Elem("select").ID(id).On("change", dom.Handle(change)).Body(options...))
}
