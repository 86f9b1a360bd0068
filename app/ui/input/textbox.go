package input

import (
	"strings"
	"unicode/utf16"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/link"
	"github.com/lerpath/lerpath/app/state"
	"github.com/lerpath/lerpath/app/ui/dom"
)

const (
	// TextBoxID is the id of the graph text's element.
	TextBoxID = "graph-text"
	faultID   = "graph-text-fault"
)

// textBox is the graph text. The browser owns what is in it while the user
// types, so the caret stays; it is written only when the document changed by
// other means.
type textBox struct {
	app.Compo
	s *state.State

	Revision    int
	Placeholder string
	Faulty      bool

	// known is what the box held when it was last read or written.
	known string
	// block is what the edit under way inserts, if that is several lines.
	block string
}

func (t *textBox) OnMount(app.Context) { t.write() }

// OnUpdate may come between a keystroke and its handler, as go-app takes a frame that
// is due and an event in either order. Writing the old text then would lose that key.
func (t *textBox) OnUpdate(app.Context) {
	if t.s.Document().Text != t.known {
		t.write()
	}
}

// write puts the document in the box. The caret goes to the end of what that changes.
func (t *textBox) write() {
	box, before := t.JSValue(), t.known
	t.known = t.s.Document().Text
	dom.SetValue(box, t.known)
	if box.Equal(app.Window().Get("document").Get("activeElement")) {
		_, suffix := document.CommonEnds(before, t.known)
		caret := len(utf16.Encode([]rune(t.known[:len(t.known)-suffix])))
		box.Call("setSelectionRange", caret, caret)
	}
}

func (t *textBox) Render() app.UI {
	wrap := "off"
	if t.s.Document().Text == "" {
		wrap = "soft" // for the placeholder
	}
	return app.Elem("textarea").ID(TextBoxID).Attr("aria-label", "Graph text").Attr("aria-describedby", faultID).Aria("invalid", t.Faulty).
		Attr("placeholder", t.Placeholder).Attr("wrap", wrap).Attr("spellcheck", "false").Attr("autocapitalize", "off").Attr("autocomplete", "off").
		On("beforeinput", dom.Handle(t.onBeforeInput)).On("input", dom.Do(t.take)).On("paste", dom.Handle(t.onPaste)).On("blur", dom.Do(t.s.EndGesture))
}

func (t *textBox) onPaste(_ app.Context, e app.Event) {
	t.divert(e, e.Get("clipboardData").Call("getData", "text").String())
}

// divert opens a link, or a text so large that it would stall the browser,
// instead of letting it into the box. It reports whether it did.
func (t *textBox) divert(e app.Event, text string) bool {
	diverted := len(text) > document.MaxText || link.Is(text)
	if diverted {
		e.PreventDefault()
		t.s.OpenText(text)
	}
	return diverted
}

func (t *textBox) onBeforeInput(_ app.Context, e app.Event) {
	t.block = ""
	data := e.Get("data")
	if !data.Truthy() {
		return
	}
	text := data.String()
	if !strings.Contains(strings.TrimSpace(text), "\n") || t.divert(e, text) {
		return
	}
	t.block = text
	// A phone's keyboard pastes like this, and Chromium would insert it line by
	// line, in quadratic time.
	if box := t.JSValue(); e.Get("inputType").String() == "insertText" {
		e.PreventDefault()
		box.Call("setRangeText", t.block, box.Get("selectionStart"), box.Get("selectionEnd"), "end")
		t.take()
	}
}

// take makes what is in the box the document.
func (t *textBox) take() {
	s, text, block := t.s, t.JSValue().Get("value").String(), t.block
	t.known, t.block = text, ""
	if len(text) > 2*document.MaxText {
		t.write()
		s.OpenText(text)
		return
	}
	s.Type(text, block)
}
