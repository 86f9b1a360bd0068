package e2e

import (
	"fmt"
	"testing"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/e2e/browser"
)

var screens = [][2]int64{{1440, 900}, {390, 844}}

func TestAccessibleOnEveryScreen(t *testing.T) {
	t.Parallel()
	for _, screen := range screens {
		t.Run(fmt.Sprint(screen), func(t *testing.T) {
			u := arrive(t)
			u.Viewport(screen[0], screen[1], 1)
			for _, reach := range []func(){
				func() { u.winner().Wait() },
				func() { u.Role("tab", "Steps").Click(); u.click("Examples") },
				func() { u.Press("Escape"); u.openFiles(sample("trip.csv")); u.says("read as CSV") },
				func() { u.text().Fill("a b -1 2"); u.Role("alert", "").Wait() },
				func() { u.generate("Grid", "side", "30"); u.Role("application", "Map*").Wait() },
				func() { u.click("Help and shortcuts") },
			} {
				reach()
				u.AuditBothSchemes()
				if over := browser.Eval[int](u.Page, "document.documentElement.scrollWidth - document.documentElement.clientWidth"); over > 0 {
					t.Errorf("the page scrolls %d pixels sideways", over)
				}
			}
		})
	}
}

// overlaps lists the labels that cover each other, as the browser's own font sets them.
const overlaps = `[...document.querySelectorAll(".figure")].flatMap(figure => {
	const boxes = [...figure.querySelectorAll("text")].map(t => [t.textContent, t.getBoundingClientRect()]);
	return boxes.flatMap(([a, r], i) => boxes.slice(0, i)
		.filter(([, s]) => r.left < s.right && s.left < r.right && r.top + 1 < s.bottom && s.top + 1 < r.bottom)
		.map(([b]) => a + " on " + b));
})`

func TestNoLabelCoversAnother(t *testing.T) {
	t.Parallel()
	titles := []string{"Random graph", "Grid"}
	for _, example := range document.Examples() {
		titles = append(titles, example.Title)
	}
	u := arrive(t)
	for _, screen := range screens {
		u.Viewport(screen[0], screen[1], 1)
		for _, title := range titles {
			u.example(title)
			for _, tab := range []string{"Trade-off", "Envelope"} {
				u.Role("tab", tab).Click()
				u.CSS(".plot text").Wait()
				u.Settle()
				if covered := browser.Eval[[]string](u.Page, overlaps); len(covered) > 0 {
					t.Errorf("%s, %s, at %v: %q", title, tab, screen, covered)
				}
			}
		}
	}
}
