package browser

import (
	"cmp"
	"context"
	"encoding/json"
	"net/url"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/chromedp/cdproto/inspector"
	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// watch gathers what a page does of its own accord.
type watch struct {
	loads atomic.Int64

	mu       sync.Mutex
	hosts    []string // that may be asked for files
	excused  []string // parts of the problems that the test causes on purpose
	problems []string
	console  []string
	dialogs  []string
}

// AllowHost allows requests to the host of an address.
func (p *Page) AllowHost(address string) {
	p.tb.Helper()
	u, err := url.Parse(strings.Split(address, "#")[0])
	p.must(err)
	p.watch.add(&p.watch.hosts, u.Host)
}

// Excuse keeps later console errors that contain text from failing the test.
func (p *Page) Excuse(text string) {
	p.watch.add(&p.watch.excused, text)
}

// Dialogs returns the kinds of the dialogs that have opened, such as
// "beforeunload" and "confirm". Each was accepted.
func (p *Page) Dialogs() []string {
	return p.watch.read(&p.watch.dialogs)
}

func (w *watch) observe(tab context.Context, event any) {
	switch e := event.(type) {
	case *page.EventLoadEventFired:
		w.loads.Add(1)
	case *page.EventJavascriptDialogOpening:
		w.add(&w.dialogs, string(e.Type))
		// A listener may not wait for a command. If this one fails, the page hangs and the test says so.
		go chromedp.Call(tab, page.HandleJavaScriptDialog, page.HandleJavaScriptDialogParams{Accept: true}) //nolint:errcheck // see above
	case *runtime.EventConsoleAPICalled:
		w.logged(e)
	case *runtime.EventExceptionThrown:
		w.problem("uncaught: " + (&chromedp.ExceptionError{ExceptionDetails: e.ExceptionDetails}).Error())
	case *log.EventEntryAdded:
		// Policy violations and failed requests arrive here.
		if e.Entry.Level == "error" {
			w.problem(e.Entry.Text + " " + e.Entry.URL)
		}
	case *network.EventRequestWillBeSent:
		if u, err := url.Parse(e.Request.URL); err == nil && u.Host != "" && !slices.Contains(w.read(&w.hosts), u.Host) {
			w.problem("request to another host: " + e.Request.URL)
		}
	case *inspector.EventTargetCrashed:
		w.problem("the tab crashed")
	}
}

func (w *watch) logged(e *runtime.EventConsoleAPICalled) {
	words := make([]string, len(e.Args))
	for i, arg := range e.Args {
		if json.Unmarshal(arg.Value, &words[i]) != nil {
			words[i] = cmp.Or(arg.Description, string(arg.Value))
		}
	}
	line := strings.Join(words, " ")
	w.add(&w.console, line)
	// Go prints a panic as an ordinary message, and then warns of its exit code.
	if e.Type == "error" || strings.HasPrefix(line, "exit code:") {
		w.problem("console: " + line)
	}
}

func (w *watch) problem(text string) {
	if !slices.ContainsFunc(w.read(&w.excused), func(part string) bool { return strings.Contains(text, part) }) {
		w.add(&w.problems, text)
	}
}

func (w *watch) troubled() bool {
	return len(w.read(&w.problems)) > 0
}

func (w *watch) report(tb testing.TB) {
	for _, problem := range w.read(&w.problems) {
		tb.Errorf("in the page: %s", problem)
	}
	if console := w.read(&w.console); tb.Failed() && len(console) > 0 {
		tb.Logf("the console:\n%.6000s", strings.Join(console, "\n"))
	}
}

func (w *watch) add(list *[]string, item string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	*list = append(*list, item)
}

func (w *watch) read(list *[]string) []string {
	w.mu.Lock()
	defer w.mu.Unlock()
	return slices.Clone(*list)
}
