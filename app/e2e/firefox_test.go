package e2e

import (
	"testing"

	"github.com/lerpath/lerpath/app/e2e/browser"
)

func TestFirefoxMainFlow(t *testing.T) {
	t.Parallel()
	const (
		end       = "\ue010" // WebDriver's code for the End key
		answer    = `document.querySelector("table")?.innerText + " at λ = " + document.querySelector("[type=range]")?.value + "."`
		clipboard = "navigator.clipboard.readText()"
	)
	f := browser.NewFirefox(t)
	h := newHost(t, generate(t, sources(t), ""), "")
	f.Go(h.home())
	f.WaitText(answer, "→")
	f.Paste("textarea", "Graph text", crossing)
	f.WaitText(answer, "3/7")
	f.Type("[type=range]", "λ", end)
	f.WaitText(answer, "at λ = 1.")
	f.Click("header > button", "Copy link")
	f.WaitText(clipboard, h.home()+"#")
	copied, seen := f.Eval(clipboard), f.Eval(answer)

	fresh := browser.NewFirefox(t)
	fresh.Go(copied)
	fresh.WaitText(answer, seen)

	// And offline, in the profile that has been here before.
	f.WaitText("navigator.serviceWorker.controller?.state", "activated")
	h.Close()
	f.Go(copied)
	f.WaitText(answer, seen)
}
