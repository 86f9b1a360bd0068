package ui

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/state"
	"github.com/lerpath/lerpath/app/ui/dom"
	"github.com/lerpath/lerpath/app/ui/input"
)

// onShortcut handles the keys that work anywhere on the page.
func onShortcut(s *state.State, e app.Event) {
	if s.View().Embed || !e.Get("key").Truthy() { // autofill sends events with no key
		return
	}
	// The graph text shares the document's undo. Other fields keep their own.
	inField := dom.Typing(e) && e.Get("target").Get("id").String() != input.TextBoxID
	// A presenter's clicker sends the page keys.
	onward := map[string]int{"ArrowLeft": -1, "ArrowRight": 1, "PageUp": -1, "PageDown": 1}[e.Get("key").String()]
	switch key, command := strings.ToLower(e.Get("key").String()), dom.CommandKey(e); {
	case key == "?" && !dom.Typing(e):
		s.ShowPanel(state.HelpPanel)
	case key == "escape" && s.Layout() == state.Presentation && !e.Get("defaultPrevented").Bool():
		togglePresentation(s)
	case onward != 0 && !command && !e.Get("altKey").Bool() && stepsTakeArrows(s, e):
		s.MoveStep(onward)
	case strings.HasPrefix(key, "page") && s.Layout() == state.Presentation:
		s.ChooseRoute(s.Winner() + onward)
	case !command || e.Get("altKey").Bool():
		return
	case key == "s":
		s.SaveText()
	case inField:
		return
	case key == "y" || key == "z" && e.Get("shiftKey").Bool():
		s.Redo()
	case key == "z":
		s.Undo()
	default:
		return
	}
	e.PreventDefault()
}

// stepsTakeArrows reports whether the steps are on show, and the focus is on nothing
// that has its own use for the arrow keys.
func stepsTakeArrows(s *state.State, e app.Event) bool {
	_, stepping := s.Step()
	busy := e.Get("defaultPrevented").Bool() || e.Get("target").Call("matches", "input, textarea, select").Bool()
	return stepping && s.Panel() == state.NoPanel && (!busy || s.Layout() == state.Presentation && !dom.Typing(e))
}

// shortcuts lists, under each heading, keys and what they do.
var shortcuts = []struct {
	heading string
	rows    [][2]string
}{
	{"On the drawing", [][2]string{
		{"N", "add a node, and name it"},
		{"← ↑ → ↓", "choose a node"},
		{"[ ]", "choose an edge"},
		{"E", "start an edge; choose its end, then Enter"},
		{"Backspace", "in “why not?”, one step back"},
		{"Enter", "rename, or type the weights; ↑ and ↓ change one"},
		{"Shift+arrow", "move the node"},
		{"S T", "make the node the source, the target"},
		{"R W", "reverse the edge, make it two-way"},
		{"Delete", "delete"},
		{"L", "tidy the layout"},
		{"+ − 0", "zoom in, zoom out, fit"},
		{"Ctrl+arrow", "pan"},
		{"Esc", "cancel, also a drag"},
	}},
	{"On the slider", [][2]string{
		{"← →", "move λ; with Shift, finely"},
		{"PgDn PgUp", "previous route, next route"},
		{"Space", "play or pause"},
	}},
	{"In Steps", [][2]string{{"← → PgUp PgDn", "previous step, next step"}}},
	{"On a map", [][2]string{
		{"← ↑ → ↓", "pan"},
		{"S T", "put the source, the target at the cross"},
	}},
	{"Anywhere", [][2]string{
		{"Ctrl+Z", "undo; with Shift, redo"},
		{"Ctrl+S", "save the graph as a file"},
		{"?", "show this list"},
	}},
}
