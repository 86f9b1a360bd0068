package browser

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"
)

// Shared is one browser for many tests, which saves each the second or so of
// starting its own. Its pages have separate storage, caches and service workers,
// but one clipboard, and [Page.Frame] cannot tell their frames apart.
//
// The zero value is ready to use, and starts the browser when it is first needed.
type Shared struct {
	once sync.Once
	tab  context.Context
	stop func()
	err  error
}

// New returns a blank page in a private window that ends with the test.
func (s *Shared) New(tb testing.TB) *Page {
	tb.Helper()
	s.once.Do(func() {
		options := []chromedp.ExecAllocatorOption{unoptimised}
		// Chromium without its own windows opens a page in much less time.
		if shell, err := exec.LookPath("chromium-headless-shell"); err == nil && os.Getenv(chromiumSetting) == "" {
			options = append(options, chromedp.ExecPath(shell))
		}
		s.tab, s.stop, s.err = Start(context.Background(), options...)
	})
	if errors.Is(s.err, ErrAbsent) {
		Lacking(tb, s.err.Error())
	}
	if s.err != nil {
		tb.Fatal(s.err)
	}
	tab, closeTab := chromedp.NewContext(s.tab, chromedp.WithNewBrowserContext())
	tb.Cleanup(closeTab)
	return newPage(tab, tb)
}

// Open returns a [Shared.New] page that has gone to address.
func (s *Shared) Open(tb testing.TB, address string) *Page {
	tb.Helper()
	p := s.New(tb)
	p.Go(address)
	return p
}

// Stop ends the browser, once all tests are over.
func (s *Shared) Stop() {
	if s.stop != nil {
		s.stop()
	}
}
