package browser_test

import (
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/app/e2e/browser"
)

func serve(t *testing.T, body string) string {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		_, _ = io.WriteString(w, `<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width">`+body)
	}))
	t.Cleanup(server.Close)
	return server.URL
}

const controls = `
<textarea aria-label="Text"></textarea>
<input type="file" aria-label="File">
<a download="a.txt" href="data:,saved">Save</a>
<button hidden>Unseen</button>
<svg width="300" height="200" style="touch-action: none"><circle role="button" aria-label="Node s" cx="150" cy="100" r="90"/></svg>
<script>
	var seen = [];
	for (const type of ["dblclick", "wheel", "pointerup", "paste", "drop", "change"])
		addEventListener(type, e => seen.push([type, e.pointerType, e.shiftKey && "shift",
			(e.dataTransfer ?? e.target).files?.[0].name].filter(Boolean).join(" ")));
	for (const type of ["dragover", "drop"]) addEventListener(type, e => e.preventDefault());
	addEventListener("beforeunload", e => e.preventDefault());
</script>`

func TestInputReachesThePage(t *testing.T) {
	file := filepath.Join(t.TempDir(), "g.txt")
	if err := os.WriteFile(file, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	p := browser.Open(t, serve(t, controls))
	saw := func(events string, action func()) {
		t.Helper()
		p.Run("seen = []")
		action()
		p.WaitFor(fmt.Sprintf("seen.join().includes(%q)", events))
	}

	text := p.Role("textbox", "Text")
	text.Fill("old")
	text.Fill("a")
	p.Type("+λ B\nxy")
	p.Press("Shift+ArrowLeft", "Backspace")
	saw("paste", func() { p.Paste("z") })
	if got, want := text.Value(), "a+λ B\nxz"; got != want || p.Clipboard() != "z" {
		t.Errorf("typed %q, want %q; the clipboard holds %q", got, want, p.Clipboard())
	}

	node := p.Role("button", "Node *").Center()
	saw("dblclick", func() { p.DoubleClick(node) })
	saw("wheel", func() { p.Wheel(node, 0, 10) })
	saw("pointerup mouse shift", func() { p.Holding("Shift", func() { p.Drag(node, node.Add(20, 0)) }) })
	saw("drop g.txt", func() { p.Drop(node, file) })
	saw("change g.txt", func() { p.Role("button", "File").Choose(file) })
	if name, data := p.Download(p.Role("link", "Save").Click); name != "a.txt" || string(data) != "saved" {
		t.Errorf("downloaded %q holding %q", name, data)
	}
	if byRole, byCSS := p.Role("button", "Unseen").Count(), p.CSS("button").Count(); byRole != 0 || byCSS != 1 {
		t.Errorf("a hidden button is found %d times by role and %d times by selector", byRole, byCSS)
	}

	p.Phone(400, 700)
	node = p.Role("button", "Node s").Center()
	saw("dblclick", func() { p.DoubleTap(node) })
	saw("pointerup touch", func() { p.Swipe(node, node.Add(40, 0)) })
	saw("pointerup touch,pointerup touch", func() { p.Pinch(node, 20, 100) })

	p.Reload()
	if got := p.Dialogs(); !slices.Equal(got, []string{"beforeunload"}) {
		t.Errorf("dialogs = %q", got)
	}
}

// complaints is a test that keeps its errors instead of failing.
type complaints struct {
	testing.TB
	text strings.Builder
}

func (c *complaints) Errorf(format string, args ...any) { fmt.Fprintf(&c.text, format+"\n", args...) }

func TestMisbehaviourFailsTheTest(t *testing.T) {
	var c complaints
	// Cleanups run last first, so this one follows the page's report.
	t.Cleanup(func() {
		for _, want := range []string{"console: oops", "thrown", "Content Security Policy", "another host", "image-alt"} {
			if !t.Skipped() && !strings.Contains(c.text.String(), want) {
				t.Errorf("no complaint of %q in:\n%s", want, &c.text)
			}
		}
	})
	c.TB = t
	p := browser.Open(&c, serve(t, `<meta http-equiv="Content-Security-Policy" content="style-src 'none'">`))
	p.Run(fmt.Sprintf(`
		document.body.innerHTML = '<p style="color: red">A</p><img src="%s">';
		console.error("oops");
		setTimeout(() => { throw new Error("thrown") })`, serve(t, "")))
	p.Settle()
	p.Audit()
}
