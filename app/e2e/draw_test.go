package e2e

import (
	"math"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/app/e2e/browser"
)

// drawnEdges join the source A to the target B by the routes of threeRows.
var drawnEdges = [][4]string{{"A", "B", "9", "1"}, {"A", "C", "1", "5"}, {"C", "B", "1", "5"}, {"A", "D", "2", "2"}, {"D", "B", "2", "2"}}

func (u user) typeWeights(w0, w1 string) {
	u.tb.Helper()
	for i, weight := range []string{w0, w1} {
		u.Wait("the weight's field", func() bool { return u.Focused().Attr("aria-label") == []string{"w0", "w1"}[i] })
		u.Type(weight)
		u.Press("Enter")
	}
	u.CSS(".editor").WaitCount(0)
}

// name answers the field that a new node opens.
func (u user) name(name string) {
	u.tb.Helper()
	u.Wait("the name's field", func() bool { return u.Focused().Attr("aria-label") == "Name" })
	u.Type(name)
	u.Press("Enter")
	u.CSS(".editor").WaitCount(0)
}

// handle returns the middle of the one handle on show.
func (u user) handle() browser.Point {
	u.tb.Helper()
	handles := u.stage().CSS(".fill-accent.stroke-paper")
	u.Settle()
	handles.WaitCount(1)
	return handles.Box().At(0.5, 0.5)
}

// drawThreeRoutes draws with a pointing device, given as its gestures. Point makes a
// node show its handle.
func (u user) drawThreeRoutes(point, double func(browser.Point), drag func(from, to browser.Point)) {
	u.tb.Helper()
	u.example("Empty canvas")
	u.says("Double-click or double-tap to add a node")
	for i, at := range [][2]float64{{0.1, 0.5}, {0.85, 0.5}, {0.5, 0.15}, {0.5, 0.85}} {
		double(u.stage().Box().At(at[0], at[1]))
		u.name("ABCD"[i : i+1])
	}
	u.Press("Escape")
	for _, e := range drawnEdges {
		point(u.node(e[0]))
		drag(u.handle(), u.node(e[1]))
		u.typeWeights(e[2], e[3])
	}
}

// checkDrawing checks the breakpoints, without the last edge and with it.
func (u user) checkDrawing(undo, redo func()) {
	u.tb.Helper()
	u.sees(threeRows...)
	undo()
	u.sees(row{"0", "7/16", "2", "10"}, row{"7/16", "1", "9", "1"})
	redo()
	u.sees(threeRows...)
}

func TestDrawByMouse(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	u.drawThreeRoutes(u.Hover, u.DoubleClick, func(from, to browser.Point) { u.Drag(from, to) })
	drawn := u.text().Value()
	const steps = 4 + 5 // a node with its name is one, and so is an edge with its weights
	for range steps {
		u.click("Undo")
	}
	u.hasText("")
	for range steps {
		u.click("Redo")
	}
	u.hasText(drawn)
	friend := follow(t, u.copyLink())
	friend.sees(threeRows...)
	friend.hasText(drawn)
}

func TestDrawByTouch(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	u.Phone(390, 844)
	u.drawThreeRoutes(u.Tap, u.DoubleTap, u.Swipe)
	tap := func(button string) func() {
		return func() {
			u.Tap(u.Role("button", button).Center())
			u.Settle()
		}
	}
	u.checkDrawing(tap("Undo"), tap("Redo"))

	u.stage().Center()
	width := u.node("B").X - u.node("A").X
	u.Pinch(u.stage().Box().At(0.5, 0.3), 160, 80)
	u.Wait("a pinch to zoom out", func() bool { return u.node("B").X-u.node("A").X < 0.7*width })
}

func TestDrawByKeyboard(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	press := func(keys ...string) {
		for _, key := range keys {
			u.Press(key)
			u.Settle()
		}
	}
	press("Tab", "Enter", "Tab", "Enter") // Examples, Empty canvas
	u.hasText("")
	for _, name := range []string{"A", "B", "C", "D"} {
		press("n")
		u.name(name)
	}
	walkTo := func(name string) {
		visits := map[string]int{}
		u.Wait("the arrow keys to reach "+name, func() bool {
			here := strings.TrimPrefix(u.CSS(".foot .unseen").Text(), "Node ")
			if here == name {
				return true
			}
			key := "ArrowLeft"
			if len(here) == 1 {
				key = arrowsToward(u.node(here), u.node(name))[visits[here]%2]
				visits[here]++
			}
			press(key)
			return false
		})
	}
	for _, e := range drawnEdges {
		walkTo(e[0])
		press("e")
		walkTo(e[1])
		press("Enter")
		u.typeWeights(e[2], e[3])
	}
	u.checkDrawing(func() { press("Control+z") }, func() { press("Control+Shift+z") })
	press("?")
	u.Role("dialog", "Help and shortcuts").WaitText("tidy the layout")
}

// arrowsToward returns the two keys that lead toward a point, the more direct first.
func arrowsToward(from, to browser.Point) [2]string {
	across, down := "ArrowRight", "ArrowDown"
	if to.X < from.X {
		across = "ArrowLeft"
	}
	if to.Y < from.Y {
		down = "ArrowUp"
	}
	if math.Abs(to.X-from.X) < math.Abs(to.Y-from.Y) {
		return [2]string{down, across}
	}
	return [2]string{across, down}
}

func TestEditTheDrawing(t *testing.T) {
	t.Parallel()
	const nodes = "node: s 0 0\nnode: a 50 40\nnode: t 100 0\n"
	u := arrive(t)
	u.text().Fill("# mine\ns   a 1 5 # first\na t 2 6\ns t 9 1\n" + nodes)

	weight := u.label("9 | 1").At(0.1, 0.5)
	move, release := u.Hold(weight)
	move(weight.Add(0, 12))
	u.sees(row{"0", "2/7", "3", "11"}, row{"2/7", "1", "7", "1"}) // while the button is still down
	move(weight.Add(0, 24))
	release()
	u.text().WaitText("s t 5 1")
	u.click("Undo")
	u.text().WaitText("s t 9 1")

	u.DoubleClick(u.node("a"))
	u.Role("textbox", "Name").Fill("Old Town")
	u.Press("Enter")
	u.text().WaitText("# mine\ns \"Old Town\" 1 5 # first\n")

	u.Click(u.stage().Box().At(0.5, 0.02))
	u.Click(u.label("9 | 1").At(0.5, 0.5).Add(80, 0))
	u.click("Reverse")
	u.text().WaitText("t s 9 1")
	u.click("Two-way")
	u.text().WaitText("t <-> s 9 1")
	u.click("Delete")
	u.sees(row{"0", "1", "3", "11"})

	from := u.node("Old Town")
	u.Drag(from, from.Add(-60, 30))
	u.Wait("the node to follow", func() bool { return u.node("Old Town").X < from.X-50 })
	u.click("As target")
	u.sees(row{"0", "1", "1", "5"})
	u.click("Tidy")
	u.hasText("# mine\ntarget: \"Old Town\"\ns \"Old Town\" 1 5 # first\n\"Old Town\" t 2 6\n")
}

func TestSlipsOfTheHandChangeNothing(t *testing.T) {
	t.Parallel()
	const text = "s a 70 5\na t 2 6\nnode: s 0 0\nnode: a 50 40\nnode: t 100 0\n"
	u := arrive(t)
	u.text().Fill(text)

	u.Hover(u.node("s"))
	u.Drag(u.handle(), u.node("t").Add(-70, 0)) // an edge that misses
	from := u.node("a")
	move, release := u.Hold(from)
	move(from.Add(60, 30))
	u.Wait("the node to follow", func() bool { return u.node("a").X > from.X+50 })
	u.Press("Escape")
	move(from.Add(70, 30))
	release()
	u.Wait("the node to return", func() bool { return u.node("a") == from })

	u.Click(u.label("70 | 5").At(0.1, 0.5))
	u.Role("textbox", "w0").Wait()
	u.Settle()
	u.Type("1x")
	u.Press("Enter")
	u.CSS(".editor .error").WaitText("1x")
	u.hasText(text)
	u.Press("Backspace")
	u.Type(",5")
	u.Press("Enter")
	u.click("1.5")
	u.text().WaitText("s a 1.5 5")

	u.DoubleClick(u.stage().Box().At(0.5, 0.9))
	u.name("Hotel")
	u.text().WaitText("node: t 100 0\nnode: Hotel ")
	u.sees(row{"0", "1", "3.5", "11"})
}

func TestPanZoomAndFit(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	start, corner := u.node("Home"), u.stage().Box().At(0.05, 0.05)
	u.Drag(corner, corner.Add(40, 20))
	u.Wait("a pan", func() bool { return u.node("Home").X > start.X+39 })
	width := u.node("Island").X - u.node("Home").X
	u.Wheel(corner, 0, 120)
	u.Wait("a zoom", func() bool { return u.node("Island").X-u.node("Home").X < 0.8*width })
	u.click("Fit")
	u.Wait("a fit", func() bool { return u.node("Home") == start })
}
