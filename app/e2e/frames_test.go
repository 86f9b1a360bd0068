package e2e

import (
	"math"
	"regexp"
	"slices"
	"testing"

	"github.com/lerpath/lerpath/app/e2e/browser"
)

// BenchmarkFrames drags things to and fro. A frame of 60 Hz has 16.7 ms.
//
// frame-ms is the 95th percentile of the time from one frame to the next, and
// late-% the share of frames that missed their turn. busy-ms is the main thread's
// mean time for a move of the mouse: scripts, style, layout and painting.
func BenchmarkFrames(b *testing.B) {
	small := func(u user) {
		u.generate("Random graph", "nodes", "50")
		u.says("50 nodes, 150 edges")
	}
	large := func(u user) {
		u.openChicago()
		u.ask("30", "790")
		u.seesTheAnswer(chicago[0], "30", "790")
	}
	tree := func(u user) {
		large(u)
		u.Role("checkbox", "All targets").Click()
		u.CSS(".tint-key").WaitText("routes")
	}
	town := func(u user) {
		u.openData(credit, porto)
		u.ask("41.1496, -8.6109", "41.2279, -8.6210")
		u.tellsOf("less in traffic")
		u.waitForStreets()
	}
	pan := func(u user) (browser.Point, browser.Point) {
		return u.stage().Box().At(0.2, 0.5), browser.Point{X: 100, Y: 100}
	}
	slider := func(u user) (browser.Point, browser.Point) {
		return u.slider().Box().At(0.5, 0.6), browser.Point{X: 450}
	}
	for _, c := range []struct {
		name    string
		prepare func(user)
		// grip returns where to press, and how far to swing.
		grip func(user) (at, swing browser.Point)
	}{
		{"λ", small, slider},
		{"node", small, func(u user) (browser.Point, browser.Point) { return u.node("23"), browser.Point{X: 12, Y: 25} }},
		{"weight", small, func(u user) (browser.Point, browser.Point) { return u.winningWeight(), browser.Point{Y: 60} }},
		{"Chicago-pan", large, pan},
		{"Chicago-λ", large, slider},
		{"Chicago-tree-λ", tree, slider},
		{"Porto-pan", town, pan},
		{"Porto-λ", town, slider},
	} {
		b.Run(c.name, func(b *testing.B) {
			u := arriveAlone(b, "")
			u.Viewport(1440, 900, 1)
			c.prepare(u)
			at, swing := c.grip(u)
			frames, busy := u.swing(at, swing)
			slices.Sort(frames)
			onTime, _ := slices.BinarySearch(frames, 20)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(frames[len(frames)*95/100], "frame-ms")
			b.ReportMetric(100*float64(len(frames)-onTime)/float64(len(frames)), "late-%")
			b.ReportMetric(busy, "busy-ms")
		})
	}
}

// winningWeight returns where a first weight on the winning route is.
func (u user) winningWeight() browser.Point {
	labels := u.stage().CSS(`text[class*="fill-route"]`).Wait()
	if text := labels.Text(); !regexp.MustCompile(`^\d+ \| \d+$`).MatchString(text) {
		u.tb.Fatalf("the label %q is no pair of weights", text)
	}
	return labels.Box().At(0.1, 0.5)
}

// swing drags from a point, and returns the times between frames and the mean
// time for a move, in milliseconds.
func (u user) swing(from, by browser.Point) (frames []float64, busy float64) {
	const moves = 400
	at := func(i int) browser.Point {
		share := 2 / math.Pi * math.Asin(math.Sin(float64(i)*math.Pi/20)) // even steps, there and back
		return from.Add(by.X*share, by.Y*share)
	}
	move, release := u.Hold(from)
	defer release()
	u.Run(`window.times = []; requestAnimationFrame(function note(t) { times.push(t); requestAnimationFrame(note) })`)
	lap := u.Stopwatch()
	for i := 1; i <= moves; i++ {
		move(at(i)) // the browser takes one move a frame
	}
	busy = lap().Seconds() * 1000 / moves
	return browser.Eval[[]float64](u.Page, "times.slice(1).map((t, i) => t - times[i])"), busy
}

// watchTasks keeps the time of the longest task in "longest". The browser reports only
// tasks of 50 ms or more, so 0 means that there was none.
const watchTasks = `window.longest = 0; new PerformanceObserver(list => {
	for (const task of list.getEntries()) longest = Math.max(longest, task.duration)
}).observe({type: "longtask"})`

// BenchmarkLongestTask opens Rhode Island and solves a query.
func BenchmarkLongestTask(b *testing.B) {
	u := arriveAlone(b, "")
	u.CSS("tr.winning").Wait()
	u.Run(watchTasks)
	// Finding by role would itself make long tasks, of the accessibility tree.
	u.openData("53,658 nodes", rhodeIsland)
	for _, end := range [...][2]string{{"#source", "28403"}, {"#target", "10467"}} {
		u.CSS(end[0]).Fill(end[1])
		u.Press("Enter")
		u.Settle()
	}
	u.CSS(".routes").WaitText("117/248")
	u.CSS(".bar .primary:not(.export *)").Click()
	u.says("Link copied")
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(browser.Eval[float64](u.Page, "longest"), "longest-ms")
}

// BenchmarkComputedMap opens Washington DC, which has no coordinates. map-ms runs from
// the graph being on the page to its map being there.
func BenchmarkComputedMap(b *testing.B) {
	u := arriveAlone(b, "")
	u.Run(`new MutationObserver(() => {
		if (document.querySelector(".graph canvas")) window.opened ??= performance.now();
		if (document.querySelector(".map-note")) window.mapped ??= performance.now();
	}).observe(document.body, {childList: true, subtree: true})`)
	u.openData("9,559 nodes", "roads/dc.txt")
	u.CSS(".map-note").Wait()
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(browser.Eval[float64](u.Page, "mapped - opened"), "map-ms")
}
