package browser

import (
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/performance"
)

// Stopwatch returns a function that tells how long the page's main thread has
// been busy since it was last called: with scripts, style, layout and painting.
func (p *Page) Stopwatch() (lap func() time.Duration) {
	p.tb.Helper()
	call(p, performance.Enable, performance.EnableParams{})
	var before time.Duration
	lap = func() time.Duration {
		for _, metric := range call(p, performance.GetMetrics, cdp.Empty{}).Metrics {
			if metric.Name == "TaskDuration" {
				busy := time.Duration(metric.Value*float64(time.Second)) - before
				before += busy
				return busy
			}
		}
		p.tb.Fatal("the browser reports no TaskDuration")
		return 0
	}
	lap()
	return lap
}

// Hold presses the left button at a point, and returns the functions that move
// the mouse and that let go.
func (p *Page) Hold(at Point) (move func(to Point), release func()) {
	p.tb.Helper()
	p.Hover(at)
	p.mouse(at, input.DispatchMouseEventParams{Type: "mousePressed", Button: "left", Buttons: 1, ClickCount: 1})
	move = func(to Point) {
		at = to
		p.mouse(at, input.DispatchMouseEventParams{Type: "mouseMoved", Button: "left", Buttons: 1})
	}
	return move, func() {
		p.mouse(at, input.DispatchMouseEventParams{Type: "mouseReleased", Button: "left", ClickCount: 1})
	}
}
