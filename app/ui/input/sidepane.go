// Package input is where a graph comes in: the text box, the two ends, files, and
// the panel that says how they were read.
package input

import (
	"errors"
	"strings"
	"unicode/utf16"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/state"
	"github.com/lerpath/lerpath/app/ui/dom"
	"github.com/lerpath/lerpath/app/ui/widget"
	"github.com/lerpath/lerpath/solver/graphio"
)

// sidePane holds the two ends and the graph text.
type sidePane struct {
	app.Compo
	s   *state.State
	ctx app.Context

	Source, Target    string
	Revision          int
	Fault, Size       string
	Large, Folded     bool
	Imported, Streets bool
	Tree              treeView
	Slips             state.Slips
	Town              townView
}

// SidePane returns the side pane, whose text is that of a revision of the document.
func SidePane(s *state.State, revision int) app.UI {
	d, n := s.Document(), s.Shown().Network
	p := &sidePane{
		s: s, Source: n.Source, Target: n.Target, Revision: revision, Large: d.Large, Folded: s.TextFolded(),
		Size:     explain.Count(n.Graph.NumNodes(), "node") + ", " + explain.Count(n.Graph.NumEdges(), "edge"),
		Imported: s.ImportPanel().CanOpen, Streets: s.Shown().Places != nil, Slips: s.Slips(), Tree: viewTree(s), Town: viewTown(s),
	}
	if d.Err != nil {
		p.Fault = explain.Sentence(d.Err.Error())
	}
	return p
}

func (p *sidePane) Render() app.UI {
	s := p.s
	placeholder := "One edge a line:\n\nfrom to minutes price\nhome work 25 4.5\nhome work 40 0\n\nOr paste cells from a spreadsheet."
	if p.Large {
		placeholder = "This graph is too large to edit as text. Export saves the whole of it.\n\nType or paste here to start another."
	}
	if p.Streets {
		placeholder = "Type or paste here to start another graph."
	}
	return app.Elem("section").Class("side", widget.ClassIf(p.Folded, "folded"), widget.ClassIf(p.Streets, "streets")).Attr("aria-label", "Input").Body(
		app.Elem("div").Class("ends").Body(
			&endPicker{s: s, End: document.Source, Name: p.Source, Streets: p.Streets},
			&endPicker{s: s, End: document.Target, Name: p.Target, Streets: p.Streets},
		),
		&allTargets{s: s, Shown: p.Tree},
		&townChoices{s: s, Shown: p.Town},
		app.Elem("div").Class("text-head").Body(
			widget.Button("Graph text", func() { s.FoldText(!s.TextFolded()) }).Class("fold").
				Aria("expanded", !p.Folded).Body(widget.Icon(widget.IconDown), app.Text("Graph text")),
			widget.When(p.Imported, func() app.UI { return widget.Button("Columns…", s.OpenImport) }),
		),
		app.Elem("div").Class("text-body").Hidden(p.Folded).Body(
			&textBox{s: s, Revision: p.Revision, Placeholder: placeholder, Faulty: p.Fault != ""},
		),
		app.Elem("div").ID(faultID).Body(
			widget.Alert(p.Fault),
			widget.When(p.Slips.Hint != "", func() app.UI { return app.Elem("p").Class("slip").Role("status").Text(p.Slips.Hint) }),
			widget.When(p.Slips.Repair != "", func() app.UI { return widget.Button(p.Slips.Repair, s.Repair).Class("outlined repair") }),
			widget.When(p.Fault != "", func() app.UI { return widget.Button("Go to the fault", p.showFault).Class("outlined") }),
		),
		app.Elem("p").Class("footnote").Text(p.Size+". "+widget.Privacy),
	)
}

func (p *sidePane) OnMount(ctx app.Context) { p.ctx = ctx }

// showFault puts the caret where the text is at fault.
func (p *sidePane) showFault() {
	s := p.s
	var fault *graphio.Error
	if !errors.As(s.Document().Err, &fault) {
		return
	}
	s.FoldText(false)
	dom.Defer(p.ctx, func() {
		box := app.Window().GetElementByID(TextBoxID)
		lines := strings.SplitAfter(box.Get("value").String(), "\n")
		row := min(max(fault.Line, 1), len(lines)) - 1
		line := []rune(lines[row])
		before := strings.Join(lines[:row], "") + string(line[:min(max(fault.Column-1, 0), len(line))])
		caret := len(utf16.Encode([]rune(before)))
		box.Call("setSelectionRange", caret, caret)
		box.Call("focus")
		box.Set("scrollTop", box.Get("scrollHeight").Int()*row/len(lines)-box.Get("clientHeight").Int()/2)
	})
}
