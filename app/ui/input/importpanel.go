package input

import (
	"cmp"
	"errors"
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
		if f := &p.weights[i]; !f.typing || m.Input != p.input || !m.Open {
			f.typing = false
			dom.Defer(ctx, f.reset)
		}
	}
	p.input = m.Input
}

func (p *importPanel) Render() app.UI {
	m := p.s.ImportPanel()
	if !m.Open {
		return app.Elem("div")
	}
	add := "Add columns from a file"
	if m.Input.SingleWeight {
		add = "Add the second weight from a file"
	}
	return app.Elem("section").Class("import").Attr("aria-label", "Import").Body(
		app.Elem("div").Class("import-head").Body(
			app.Elem("h2").Text(title(m)),
			app.Elem("span").Class("spacer"),
			FileButton(add, p.s.AddFiles),
			widget.Button("Close", p.s.CloseImport).Class("outlined"),
		),
		app.Elem("div").Class("columns").Body(p.endChoice(0), p.endChoice(1), p.weights[0].render(), p.weights[1].render(), p.labelChoice()),
		app.Elem("div").ID(formulaFaultID).Body(p.weights[0].fault(), p.weights[1].fault()),
		widget.When(m.Err != nil, p.failure),
		app.Elem("div").Class("import-foot").Body(
			p.preview(),
			app.Elem("div").Class("import-notes").Body(
				p.check("All edges are two-way", func(o *graphio.Options) *bool { return &o.TwoWay }),
				widget.When(m.Input.Choices().Zeros, func() app.UI {
					return p.check("A zero is an edge", func(o *graphio.Options) *bool { return &o.KeepZeros })
				}),
				app.Elem("p").Class("muted").Role("status").Text(strings.Join(m.Notes, " ")),
			),
		),
	)
}

func title(m state.ImportPanel) string {
	names := make([]string, len(m.Files))
	for i, file := range m.Files {
		names[i] = cmp.Or(file.Name, "Pasted text")
	}
	return strings.Join(names, " and ") + ", read as " + m.Input.Format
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

// failure says why the reading failed, with the ways on that the reader offers.
func (p *importPanel) failure() app.UI {
	s, err := p.s, p.s.ImportPanel().Err
	offer := func(text string, change func(*graphio.Options)) app.UI {
		return widget.Button(text, func() { s.ChangeImport(change) }).Class("outlined")
	}
	parts := []app.UI{widget.Alert(explain.Sentence(err.Error()) + " Your graph is as it was.")}
	var ambiguous *graphio.AmbiguousError
	var fault *graphio.Error
	switch {
	case errors.As(err, &ambiguous):
		parts = append(parts,
			offer(ambiguous.Text+" means "+ambiguous.AsPoint, func(o *graphio.Options) { o.Decimal = graphio.DecimalPoint }),
			offer(ambiguous.Text+" means "+ambiguous.AsComma, func(o *graphio.Options) { o.Decimal = graphio.DecimalComma }))
	case errors.As(err, new(*graphio.UnsureError)):
		parts = append(parts, offer("Read it with these columns", func(*graphio.Options) {}))
	case errors.As(err, &fault) && fault.Skippable:
		parts = append(parts, offer("Skip such rows", func(o *graphio.Options) { o.SkipBadRows = true }))
	}
	return app.Elem("div").Class("failure").Body(parts...)
}
