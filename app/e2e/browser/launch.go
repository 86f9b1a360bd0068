// Package browser drives Chromium as a user would, for tests and benchmarks.
//
//	page := browser.Open(t, address)
//	page.Role("textbox", "Graph text").Fill("s t 1 2")
//	page.Role("table", "Shortest paths").WaitText("s → t")
//
// Every [Page] has a profile of its own, and unless it is [Shared], a browser.
// Its methods wait for what they need and end the test if it does not come. A
// console error, a policy violation, a Go panic or a request to another host
// fails the test too.
package browser

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"testing"

	"github.com/chromedp/chromedp"
)

// chromiumSetting is the environment variable that names the browser to use.
const chromiumSetting = "LERPATH_CHROMIUM"

var chromiumNames = []string{
	"chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome",
	"/Applications/Chromium.app/Contents/MacOS/Chromium",
	"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
}

// ErrAbsent is the error of [Start] on a machine with no Chromium.
var ErrAbsent = errors.New(`found no Chromium or Chrome: install one ("apt install chromium" on Debian), or set ` +
	chromiumSetting + " to its path")

// unoptimised compiles WebAssembly quickly, and only what runs. A test's page is gone before
// optimising it would pay.
var unoptimised = chromedp.Flag("js-flags", "--liftoff-only --wasm-lazy-validation")

// Start launches a headless browser with a fresh profile, which can reach this
// machine only. It returns the chromedp context of its tab, and a function that
// ends it. Tests use [New] or [Open] instead.
func Start(ctx context.Context, more ...chromedp.ExecAllocatorOption) (tab context.Context, stop func(), err error) {
	path, err := findChromium()
	if err != nil {
		return nil, nil, err
	}
	// chromedp adds --no-sandbox for root, and for nobody else.
	options := slices.Concat(chromedp.DefaultExecAllocatorOptions[:], []chromedp.ExecAllocatorOption{
		chromedp.ExecPath(path),
		chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-component-update", true),
		// The first two are chromedp's. Each of the others starts a process for every window.
		chromedp.Flag("disable-features", "Translate,BlinkGenPropertyTrees,WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,SpareRendererForSitePerProcess"),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1"),
	}, more)
	process, endProcess := chromedp.NewExecAllocator(ctx, options...)
	tab, closeTab := chromedp.NewContext(process, chromedp.WithErrorf(func(string, ...any) {}))
	stop = func() {
		closeTab()
		endProcess()
	}
	if err := chromedp.Do(tab); err != nil {
		stop()
		return nil, nil, fmt.Errorf("starting %s: %w", path, err)
	}
	return tab, stop, nil
}

func findChromium() (string, error) {
	if path := os.Getenv(chromiumSetting); path != "" {
		return path, nil
	}
	for _, name := range chromiumNames {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", ErrAbsent
}

// Lacking skips a test for want of a tool, or fails it under CI=true.
func Lacking(tb testing.TB, advice string) {
	tb.Helper()
	if os.Getenv("CI") == "true" {
		tb.Fatal(advice)
	}
	tb.Skip(advice)
}
