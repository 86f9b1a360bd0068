package ui

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/figure"
)

// Icons, as strokes on a 16 by 16 grid.
const (
	iconAdd      = "M8 2.2a5.8 5.8 0 1 0 .01 0M8 5.5v5M5.5 8h5"
	iconClose    = "M4 4l8 8M12 4l-8 8"
	iconDown     = "M4.5 6.5 8 10l3.5-3.5"
	iconFirst    = "M4 3.5v9M12 3.5 7.5 8l4.5 4.5"
	iconFit      = "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10"
	iconHelp     = "M5.6 5.6a2.5 2.5 0 1 1 3.6 2.3C8.4 8.3 8 8.8 8 9.8M8 12.8v.1"
	iconNext     = "M6 3.5 10.5 8 6 12.5"
	iconPause    = "M5.5 3.5v9M10.5 3.5v9"
	iconPlay     = "M5 3v10l8-5z"
	iconPrevious = "M10 3.5 5.5 8l4.5 4.5"
	iconRedo     = "M10 3l3.5 3.5L10 10M13 6.5H6.5a3.25 3.25 0 0 0 0 6.5H8"
	iconUndo     = "M6 3 2.5 6.5 6 10M3 6.5h6.5a3.25 3.25 0 0 1 0 6.5H8"
	iconZoomIn   = "M8 3.5v9M3.5 8h9"
	iconZoomOut  = "M3.5 8h9"
)

func svg(tag string) app.HTMLElem { return app.Elem(tag).XMLNS("http://www.w3.org/2000/svg") }

func icon(strokes string) app.UI {
	return svg("svg").Attr("viewBox", "0 0 16 16").Attr("aria-hidden", "true").Body(svg("path").Attr("d", strokes))
}

// button makes a button. Its text is also its handler's scope, so that a button
// that takes another's place does not inherit its action.
func button(text string, action func()) app.HTMLButton {
	return app.Button().Type("button").On("click", on(action), app.EventScope(text)).Text(text)
}

func iconButton(name, strokes string, action func()) app.HTMLButton {
	return button(name, action).Class("icon").Attr("aria-label", name).Title(name).Body(icon(strokes))
}

// when returns the element if it is wanted, and else a placeholder: go-app
// matches children by position, so its siblings must not shift.
func when(wanted bool, element func() app.UI) app.UI {
	if wanted {
		return element()
	}
	return app.Template()
}

// classIf returns a class name, or none.
func classIf(wanted bool, class string) string {
	if wanted {
		return class
	}
	return ""
}

func alert(message string) app.UI {
	return when(message != "", func() app.UI { return app.P().Class("error").Role("alert").Text(message) })
}

// routeBadge is a route's number on its colour.
func routeBadge(route int) app.UI {
	return app.Span().Class("badge", "back-"+figure.RouteInk(route).String()).Text(strconv.Itoa(route + 1))
}
