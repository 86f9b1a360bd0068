package ui

import (
	"context"
	"errors"
	"strings"
	"time"
	"unicode/utf16"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/link"
	"github.com/lerpath/lerpath/solver/graphio"
)

const (
	textBoxID     = "graph-text"
	faultID       = "graph-text-fault"
	typingGesture = "typing"
	// typingPause is the silence that ends a step of undo.
	typingPause = time.Second
)

// textBox is the graph text. The browser owns what is in it while the user
// types, so the caret stays; it is written only when the document changed by
// other means.
type textBox struct {
	app.Compo
	s *session

	Revision    int
	Placeholder string
	Faulty      bool

	typedAt time.Time
	// block is what the edit under way inserts, if that is several lines.
	block string
}

func (t *textBox) OnMount(app.Context)  { t.write() }
func (t *textBox) OnUpdate(app.Context) { t.write() }
func (t *textBox) write()               { setValue(t.JSValue(), t.s.doc().Text) }

func (t *textBox) Render() app.UI {
	wrap := "off"
	if t.s.doc().Text == "" {
		wrap = "soft" // for the placeholder
	}
	return app.Textarea().ID(textBoxID).Attr("aria-label", "Graph text").Attr("aria-describedby", faultID).Aria("invalid", t.Faulty).
		Placeholder(t.Placeholder).Attr("wrap", wrap).Attr("spellcheck", "false").Attr("autocapitalize", "off").Attr("autocomplete", "off").
		On("beforeinput", t.onBeforeInput).On("input", on(t.take)).On("paste", t.onPaste).On("blur", on(t.s.endGesture))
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
		t.s.openText(text)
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
	if block != "" || time.Since(t.typedAt) > typingPause {
		s.history.EndGesture()
	}
	t.typedAt, t.block = time.Now(), ""
	if len(text) > 2*document.MaxText {
		t.write()
		s.openText(text)
		return
	}
	s.loading.stop()
	s.importing.close()
	s.record(s.doc().Retype(context.Background(), text), typingGesture)
	if s.doc().Err != nil && block != "" {
		s.tryOtherFormats(block)
	}
}

// showFault puts the caret where the text is at fault.
func (s *session) showFault() {
	var fault *graphio.Error
	if !errors.As(s.doc().Err, &fault) {
		return
	}
	s.textFolded = false
	s.ctx.Defer(func(app.Context) {
		box := app.Window().GetElementByID(textBoxID)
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
