package widget

import (
	"math"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/app/ui/dom"
)

// A Surface is something that takes gestures, by mouse, pen or touch alike.
// Points are in pixels from its top left corner.
type Surface interface {
	// Hover is called with no button down, and with OffSurface on leaving.
	Hover(at figure.Point)
	Tap(at figure.Point, double bool)
	// Draggable reports whether a finger that starts at a point drags what is there. Anywhere
	// else it scrolls the page.
	Draggable(at figure.Point) bool
	// Grab starts a drag at the point pressed. Drop ends it; a drag is not
	// kept if Escape, the browser or a second finger ended it.
	Grab(at figure.Point)
	Drag(at, by figure.Point)
	Drop(at figure.Point, keep bool)
	Zoom(factor float64, about, by figure.Point)
}

// OffSurface is where a pointer that has left is.
var OffSurface = figure.Point{X: -1e6, Y: -1e6}

// A Pointer turns the browser's pointer events into a surface's gestures.
type Pointer struct {
	surface Surface
	// down holds where each pressed pointer is, by its id.
	down map[int]figure.Point
	// touch says that the last press was a finger's.
	touch bool
	// scrolling says that it is left to the page, unless it moves sideways.
	scrolling bool

	pressed           figure.Point
	dragging, pinched bool
	lastTap           figure.Point
	lastTapAt         float64
	// onKey hears the keys during a drag, wherever the focus is.
	onKey app.Func
}

// Bind makes an element the surface's.
func (p *Pointer) Bind(s Surface, element app.HTMLElem) app.HTMLElem {
	if p.surface == nil {
		p.surface, p.down = s, map[int]figure.Point{}
	}
	return element.On("pointerdown", dom.Handle(p.onDown)).On("pointermove", dom.Handle(p.onMove)).On("pointerup", dom.Handle(p.onUp)).
		On("pointercancel", dom.Handle(p.onUp)).On("pointerleave", dom.Handle(p.onLeave)).On("wheel", dom.Handle(p.onWheel)).
		On("touchmove", dom.Handle(p.onTouchMove))
}

// Touch reports whether the last press was a finger's.
func (p *Pointer) Touch() bool { return p.touch }

// Reach is how near a thing the pointer must come to take it.
func (p *Pointer) Reach() float64 {
	if p.touch {
		return 16
	}
	return 8
}

func locate(ctx app.Context, e app.Event) figure.Point {
	frame := ctx.JSSrc().Call("getBoundingClientRect")
	at := figure.Pt(e.Get("clientX").Float()-frame.Get("left").Float(), e.Get("clientY").Float()-frame.Get("top").Float())
	// A presentation magnifies the page.
	if width := ctx.JSSrc().Get("offsetWidth").Float(); frame.Get("width").Float() > width+1 {
		at = at.Times(width / frame.Get("width").Float())
	}
	return at
}

func (p *Pointer) onDown(ctx app.Context, e app.Event) {
	if e.Get("button").Int() != 0 || dom.Typing(e) {
		return
	}
	if e.Get("isPrimary").Bool() {
		clear(p.down)
	}
	id, at := e.Get("pointerId").Int(), locate(ctx, e)
	if e.Get("isTrusted").Bool() { // capturing a pointer that a script made up throws
		ctx.JSSrc().Call("setPointerCapture", id)
	}
	p.down[id], p.pressed, p.touch = at, at, e.Get("pointerType").String() == "touch"
	p.pinched = len(p.down) > 1
	p.scrolling = p.touch && pageScrolls() && !p.surface.Draggable(at)
	p.release(at, false)
}

func (p *Pointer) onMove(ctx app.Context, e app.Event) {
	id, at := e.Get("pointerId").Int(), locate(ctx, e)
	last, isDown := p.down[id]
	switch {
	case !isDown:
		p.touch = false
		p.surface.Hover(at)
		return
	case p.pinched:
		p.pinch(id, last, at)
	case p.dragging:
		p.surface.Drag(at, at.Sub(last))
	case p.scrolling && math.Abs(at.X-p.pressed.X) < 2*math.Abs(at.Y-p.pressed.Y):
	case at.Sub(p.pressed).Length() > p.Reach()/2:
		p.grab(ctx)
		p.surface.Drag(at, at.Sub(p.pressed))
	}
	p.down[id] = at
}

// onTouchMove keeps the page from scrolling under fingers that are the surface's.
func (p *Pointer) onTouchMove(_ app.Context, e app.Event) {
	if len(p.down) > 0 && (!p.scrolling || p.dragging || p.pinched) && e.Get("cancelable").Bool() {
		e.PreventDefault()
	}
}

// Scrolling reports whether the last press was a finger's on nothing draggable.
func (p *Pointer) Scrolling() bool { return p.scrolling }

// pageScrolls reports whether this page scrolls, or one that embeds it may.
func pageScrolls() bool {
	window := app.Window()
	root := window.Get("document").Get("documentElement")
	return root.Get("scrollHeight").Int() > root.Get("clientHeight").Int() || !window.Get("parent").Equal(window)
}

func (p *Pointer) pinch(id int, last, at figure.Point) {
	for other, pivot := range p.down {
		if other != id {
			factor := max(at.Sub(pivot).Length(), 10) / max(last.Sub(pivot).Length(), 10)
			p.surface.Zoom(factor, last.Add(pivot).Times(0.5), at.Sub(last).Times(0.5))
			return
		}
	}
}

func (p *Pointer) onUp(_ app.Context, e app.Event) {
	const doubleTap = 400 // milliseconds
	id, lifted := e.Get("pointerId").Int(), e.Get("type").String() == "pointerup"
	at, isDown := p.down[id]
	delete(p.down, id)
	if !isDown || p.release(at, lifted) || p.pinched || !lifted {
		return
	}
	now := e.Get("timeStamp").Float()
	double := now-p.lastTapAt < doubleTap && at.Sub(p.lastTap).Length() < 2*p.Reach()
	if p.lastTap, p.lastTapAt = at, now; double {
		p.lastTap = OffSurface
	}
	p.surface.Tap(at, double)
}

// grab starts a drag, which Escape takes back.
func (p *Pointer) grab(ctx app.Context) {
	p.dragging, p.lastTap = true, OffSurface // taps on either side of a drag are no double tap
	p.onKey = dom.Callback(func(e app.Value) {
		if e.Get("key").String() == "Escape" {
			e.Call("stopPropagation")
			ctx.Dispatch(func(app.Context) {
				clear(p.down)
				dom.Guard(func() { p.release(p.pressed, false) })
			})
		}
	})
	app.Window().Call("addEventListener", "keydown", p.onKey, true)
	p.surface.Grab(p.pressed)
}

// Stop forgets the drag under way without telling the surface, which may be leaving the
// page because another document has taken its place.
func (p *Pointer) Stop() {
	if p.dragging {
		p.dragging = false
		app.Window().Call("removeEventListener", "keydown", p.onKey, true)
		p.onKey.Release()
	}
}

// release ends the drag, and reports whether there was one.
func (p *Pointer) release(at figure.Point, keep bool) bool {
	dragging := p.dragging
	if p.Stop(); dragging {
		p.surface.Drop(at, keep)
	}
	return dragging
}

func (p *Pointer) onLeave(app.Context, app.Event) { p.surface.Hover(OffSurface) }

// onWheel zooms, unless the wheel is needed to scroll a page, this one or one
// that embeds it. Then it takes Ctrl, which a trackpad's pinch also sends.
func (p *Pointer) onWheel(ctx app.Context, e app.Event) {
	delta, pinch := e.Get("deltaY").Float(), e.Get("ctrlKey").Bool()
	if pageScrolls() && !pinch {
		return
	}
	e.PreventDefault()
	if pinch || e.Get("deltaMode").Int() != 0 { // lines and pinches come in smaller numbers than pixels
		delta *= 8
	}
	p.surface.Zoom(math.Exp(-min(max(delta, -150), 150)/400), locate(ctx, e), figure.Point{})
}
