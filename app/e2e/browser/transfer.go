package browser

import (
	"context"
	"os"
	"path/filepath"
	"sync/atomic"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/dom"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// Clipboard returns the text on this browser's own clipboard.
func (p *Page) Clipboard() string {
	p.tb.Helper()
	p.allowClipboard()
	return Eval[string](p, "navigator.clipboard.readText()")
}

// Paste puts text on the clipboard, and pastes it where the focus is.
func (p *Page) Paste(text string) {
	p.tb.Helper()
	p.allowClipboard()
	EvalOn[chromedp.Void](p.document(), "(_, text) => navigator.clipboard.writeText(text)", text)
	call(p, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyDown", Commands: []string{"paste"}})
	call(p, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyUp"})
}

func (p *Page) allowClipboard() {
	p.tb.Helper()
	for _, name := range []string{"clipboard-read", "clipboard-write"} {
		_, err := chromedp.CallBrowser(p.tab, browser.SetPermission, browser.SetPermissionParams{
			Permission: &browser.PermissionDescriptor{Name: name}, Setting: "granted",
		})
		p.must(err)
	}
}

// Choose gives files to a file input, as its dialog would.
func (e Element) Choose(files ...string) {
	e.page.tb.Helper()
	call(e.page, dom.SetFileInputFiles, dom.SetFileInputFilesParams{ObjectID: e.first(), Files: e.page.absolute(files)})
}

// Drop drags files in from outside the browser, and drops them at a point.
func (p *Page) Drop(at Point, files ...string) {
	p.tb.Helper()
	const copying = 1
	data := &input.DragData{Items: []*input.DragDataItem{}, Files: p.absolute(files), DragOperationsMask: copying}
	for _, kind := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		call(p, input.DispatchDragEvent, input.DispatchDragEventParams{Type: kind, X: at.X, Y: at.Y, Data: data})
	}
}

func (p *Page) absolute(files []string) []string {
	p.tb.Helper()
	paths := make([]string, len(files))
	for i, file := range files {
		var err error
		paths[i], err = filepath.Abs(file)
		p.must(err)
	}
	return paths
}

// Download runs an action that saves a file, and returns that file's name and contents.
func (p *Page) Download(action func()) (name string, data []byte) {
	p.tb.Helper()
	dir := p.tb.TempDir()
	_, err := chromedp.CallBrowser(p.tab, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{
		Behavior: "allowAndName", DownloadPath: dir, EventsEnabled: new(true),
	})
	p.must(err)

	var (
		begun    atomic.Pointer[browser.EventDownloadWillBegin]
		complete atomic.Bool
	)
	listening, stop := context.WithCancel(p.tab)
	defer stop()
	p.must(chromedp.ListenBrowser(listening, func(event any) {
		switch e := event.(type) {
		case *browser.EventDownloadWillBegin:
			begun.Store(e)
		case *browser.EventDownloadProgress:
			complete.Store(begun.Load() != nil && e.State == "completed")
		}
	}))
	action()
	p.Wait("a download", complete.Load)
	data, err = os.ReadFile(filepath.Join(dir, begun.Load().GUID))
	p.must(err)
	return begun.Load().SuggestedFilename, data
}
