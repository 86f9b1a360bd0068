package ui

import (
	"errors"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/figure"
)

// callback wraps a Go function for JavaScript to call with one argument.
func callback(do func(app.Value)) app.Func {
	return app.FuncOf(func(_ app.Value, args []app.Value) any {
		args = append(args, app.Undefined())
		do(args[0])
		return nil
	})
}

// listen hears events on something that go-app did not render, for good. Go
// runs the dispatch before it returns to the browser, so the handler is in time
// to prevent the default.
func listen(ctx app.Context, target app.Value, event string, handle func(app.Event)) {
	target.Call("addEventListener", event, callback(func(e app.Value) {
		ctx.Dispatch(func(app.Context) { handle(app.Event{Value: e}) })
	}))
}

// on makes an event handler of an action that needs nothing from the event.
//
// go-app tells handlers apart by their code alone, and keeps the first that it
// saw. So an action reads its component's fields when it runs; where it must
// capture a value that can change, the handler takes an app.EventScope.
func on(action func()) app.EventHandler {
	return func(app.Context, app.Event) { action() }
}

// beforePaint calls do as the next frame begins. Measuring the page then costs
// no layout of its own.
func beforePaint(do func()) {
	var once app.Func
	once = callback(func(app.Value) {
		once.Release()
		do()
	})
	app.Window().Call("requestAnimationFrame", once)
}

// await blocks a job until a promise settles.
func await(promise app.Value) (app.Value, error) {
	type outcome struct {
		value app.Value
		err   error
	}
	settled := make(chan outcome, 1)
	resolve := callback(func(v app.Value) { settled <- outcome{value: v} })
	reject := callback(func(v app.Value) { settled <- outcome{err: errors.New(v.Get("message").String())} })
	defer resolve.Release()
	defer reject.Release()
	promise.Call("then", resolve, reject)
	o := <-settled
	return o.value, o.err
}

// object makes a JavaScript object with one property, as options are passed.
func object[T string | bool](key string, value T) app.Value {
	o := app.Window().Get("Object").New()
	o.Set(key, value)
	return o
}

func createElement(tag string) app.Value {
	return app.Window().Get("document").Call("createElement", tag)
}

func matchesMedia(query string) bool {
	return app.Window().Call("matchMedia", query).Get("matches").Bool()
}

// focusNow focuses an element, and selects its text.
func focusNow(id string) {
	if element := app.Window().GetElementByID(id); element.Truthy() {
		element.Call("focus", object("preventScroll", true))
		if element.Get("select").Truthy() {
			element.Call("select")
		}
	}
}

func valueOf(e app.Event) string { return e.Get("target").Get("value").String() }

// setValue sets the text of a field. go-app cannot clear one, and does not know
// what has been typed since it last wrote.
func setValue(field app.Value, text string) {
	if field.Truthy() && field.Get("value").String() != text {
		field.Set("value", text)
	}
}

// typing reports whether an event comes from a field that takes text.
func typing(e app.Event) bool {
	target := e.Get("target")
	return target.Get("matches").Truthy() &&
		target.Call("matches", `textarea, select, input[type="text"], input[type="number"]`).Bool()
}

// A sizeWatch follows the size of an element.
type sizeWatch struct {
	size     figure.Point
	observer app.Value
	notify   app.Func
}

func (w *sizeWatch) watch(ctx app.Context, element app.Value) {
	w.notify = callback(func(app.Value) {
		ctx.Dispatch(func(app.Context) {
			w.size = figure.Point{X: element.Get("clientWidth").Float(), Y: element.Get("clientHeight").Float()}
		})
	})
	w.observer = app.Window().Get("ResizeObserver").New(w.notify)
	w.observer.Call("observe", element)
}

func (w *sizeWatch) stop() {
	if w.observer != nil {
		w.observer.Call("disconnect")
		w.notify.Release()
	}
}

// known reports whether the element has been measured and has room to draw in.
func (w *sizeWatch) known() bool { return w.size.X >= 40 && w.size.Y >= 20 }

func writeClipboard(ctx app.Context, text string, done func(ok bool)) {
	clipboard := app.Window().Get("navigator").Get("clipboard")
	if !clipboard.Truthy() { // it is offered only on https and localhost
		done(false)
		return
	}
	promise := clipboard.Call("writeText", text)
	go func() {
		_, err := await(promise)
		ctx.Dispatch(func(app.Context) { done(err == nil) })
	}()
}

func newBlob(data []byte, mediaType string) app.Value {
	array := app.Window().Get("Uint8Array").New(len(data))
	app.CopyBytesToJS(array, data)
	return app.Window().Get("Blob").New(app.Window().Get("Array").Call("of", array), object("type", mediaType))
}

// objectURL returns an address for a blob that is good for a minute.
func objectURL(blob app.Value) string {
	urls := app.Window().Get("URL")
	address := urls.Call("createObjectURL", blob).String()
	time.AfterFunc(time.Minute, func() { urls.Call("revokeObjectURL", address) })
	return address
}

func download(name string, blob app.Value) {
	anchor := createElement("a")
	anchor.Set("href", objectURL(blob))
	anchor.Set("download", name)
	anchor.Call("click")
}
