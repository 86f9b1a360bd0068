package browser

import (
	"strings"
	"unicode/utf8"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp/kb"
)

var modifiers = map[string]kb.Modifier{
	"Alt": kb.ModifierAlt, "Control": kb.ModifierCtrl, "Meta": kb.ModifierMeta, "Shift": kb.ModifierShift,
}

// Press presses keys in turn. Each is a KeyboardEvent.key after any modifiers:
// "Enter", "ArrowLeft", " ", "+", "Shift+Tab", "Control+z".
func (p *Page) Press(keys ...string) {
	p.tb.Helper()
	for _, key := range keys {
		if modifier, rest, _ := strings.Cut(key, "+"); rest != "" {
			p.Holding(modifier, func() { p.Press(rest) })
			continue
		}
		p.key("keyDown", key)
		p.key("keyUp", key)
	}
}

// Type types text, key by key.
func (p *Page) Type(text string) {
	p.tb.Helper()
	for _, r := range text {
		p.Press(strings.ReplaceAll(string(r), "\n", "Enter"))
	}
}

// Holding runs an action of keys or mouse with "Shift", "Control", "Alt" or "Meta" down.
func (p *Page) Holding(modifier string, action func()) {
	p.tb.Helper()
	bit, ok := modifiers[modifier]
	if !ok {
		p.tb.Fatalf("%q is no modifier key", modifier)
	}
	p.held |= bit
	p.key("keyDown", modifier)
	action()
	p.held &^= bit
	p.key("keyUp", modifier)
}

func (p *Page) key(kind input.DispatchKeyEventType, name string) {
	p.tb.Helper()
	key, ok := lookUpKey(name)
	if !ok {
		p.tb.Fatalf("%q is no key", name)
	}
	event := input.DispatchKeyEventParams{
		Type: kind, Key: name, Code: key.Code, WindowsVirtualKeyCode: key.Windows, Modifiers: int64(p.held),
	}
	if key.Shift {
		event.Modifiers |= int64(kb.ModifierShift)
	}
	if kind == "keyDown" && key.Print && p.held&^kb.ModifierShift == 0 {
		event.Text = key.Text
	}
	call(p, input.DispatchKeyEvent, event)
}

// lookUpKey finds a key on a US keyboard, or makes one up for a character that it lacks.
func lookUpKey(name string) (kb.Key, bool) {
	if r, size := utf8.DecodeRuneInString(name); size == len(name) {
		if key, ok := kb.Keys[r]; ok && key.Key == name {
			return *key, true
		}
		return kb.Key{Text: name, Print: true}, true
	}
	for _, key := range kb.Keys {
		if key.Key == name {
			return *key, true
		}
	}
	return kb.Key{}, false
}

// insert enters text at the caret in one edit, as an input method does.
func (p *Page) insert(text string) {
	p.tb.Helper()
	call(p, input.InsertText, input.InsertTextParams{Text: text})
}
