package ui

import (
	"context"
	"errors"
	"strings"
	"time"
	"unicode/utf16"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/document"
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

	Text, Placeholder string
	Faulty            bool

	typedAt time.Time
	// pasted is the text of the paste whose input event comes next.
	pasted string
}

func (t *textBox) OnMount(app.Context)  { t.write() }
func (t *textBox) OnUpdate(app.Context) { t.write() }
func (t *textBox) write()               { setValue(t.JSValue(), t.s.doc().Text) }

func (t *textBox) Render() app.UI {
	wrap := "off"
	if t.Text == "" {
		wrap = "soft" // for the placeholder
	}
	return app.Textarea().ID(textBoxID).Attr("aria-label", "Graph text").Attr("aria-describedby", faultID).Aria("invalid", t.Faulty).
		Placeholder(t.Placeholder).Attr("wrap", wrap).Attr("spellcheck", "false").Attr("autocapitalize", "off").Attr("autocomplete", "off").
		On("input", t.onInput).On("paste", t.onPaste).On("blur", on(t.s.endGesture))
}

// onPaste keeps a large paste out of the box, where it would stall the browser.
func (t *textBox) onPaste(_ app.Context, e app.Event) {
	t.pasted = e.Get("clipboardData").Call("getData", "text").String()
	if len(t.pasted) > document.MaxText {
		e.PreventDefault()
		t.s.openText(t.pasted)
		t.pasted = ""
	}
}

func (t *textBox) onInput(_ app.Context, e app.Event) {
	s, text, arrived := t.s, valueOf(e), t.pasted
	before := s.doc()
	if text == before.Text { // text that arrives at once can bring an event for each of its lines
		t.pasted = ""
		return
	}
	if arrived == "" && e.Get("inputType").Truthy() && !strings.HasPrefix(e.Get("inputType").String(), "delete") && !oneKeyApart(before.Text, text) {
		arrived = text // by a drop, an input method or a script
	}
	if arrived != "" || time.Since(t.typedAt) > typingPause {
		s.history.EndGesture()
	}
	t.typedAt, t.pasted = time.Now(), ""
	if len(text) > 2*document.MaxText {
		t.write()
		s.openText(text)
		return
	}
	s.loading.stop()
	s.importing.close()
	s.record(before.Retype(context.Background(), text), typingGesture)
	if s.doc().Err != nil && strings.Contains(strings.TrimSpace(arrived), "\n") {
		s.tryOtherFormats(arrived)
	}
	if s.doc().Large {
		t.write()
	}
}

// oneKeyApart reports whether typing one character could turn a into b, in place
// of a selection or not.
func oneKeyApart(a, b string) bool {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for a != "" && b != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return len([]rune(b)) <= 1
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
