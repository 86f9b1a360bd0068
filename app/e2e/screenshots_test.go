//go:build screenshots

package e2e

import (
	"path/filepath"
	"testing"

	"github.com/lerpath/lerpath/app/e2e/browser"
)

// TestScreenshots writes the pictures of the docs, for "make screenshots".
func TestScreenshots(t *testing.T) {
	u := arrive(t)
	u.Viewport(1440, 880, 1)
	shoot := func(name string) {
		u.Hover(browser.Point{})
		u.Settle()
		u.Screenshot(filepath.Join(root, "docs/images", name+".png"))
	}
	u.winner().Wait()
	shoot("page")

	u.example("Many breakpoints")
	u.Role("tab", "Steps").Click()
	u.says("step 1 of")
	for range 3 {
		u.click("Step forward")
	}
	shoot("steps")

	u.Role("tab", "Trade-off").Click()
	u.click("Graph text")
	u.example("A hilly city (generated)")
	u.says("Rings:")
	u.waitForStreets()
	shoot("city")

	u.openData(credit, "streets/liechtenstein.osm.pbf")
	u.ask("Aeulestrasse", "Eschner Strasse")
	u.tellsOf("less in traffic")
	u.says("Rings:")
	u.waitForStreets()
	shoot("town")
}
