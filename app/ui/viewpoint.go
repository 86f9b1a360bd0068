package ui

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/figure"
)

// A viewpoint is the camera of a pane that can be panned and zoomed.
type viewpoint struct {
	sizeWatch
	// moved is the user's camera. While it is nil the pane fits its content.
	moved *figure.Camera
	// fitted and camera are those of the last render.
	fitted, camera figure.Camera
}

// aim settles the camera for a render.
func (v *viewpoint) aim(fitted figure.Camera) figure.Camera {
	v.fitted, v.camera = fitted, fitted
	if v.moved != nil {
		v.camera = *v.moved
		v.camera.Size = v.size
	}
	return v.camera
}

func (v *viewpoint) move(c figure.Camera) { v.moved, v.camera = &c, c }
func (v *viewpoint) pan(by figure.Point)  { v.move(v.camera.Pan(by)) }
func (v *viewpoint) fit()                 { v.moved = nil }
func (v *viewpoint) zoomIn()              { v.zoom(1.5, v.size.Times(0.5), figure.Point{}) }
func (v *viewpoint) zoomOut()             { v.zoom(1/1.5, v.size.Times(0.5), figure.Point{}) }

func (v *viewpoint) zoom(factor float64, about, by figure.Point) {
	const least, most = 0.05, 5000
	if now := v.camera.Scale.Y / v.fitted.Scale.Y; factor < 1 && now > least || factor >= 1 && now < most {
		v.move(v.camera.Zoom(factor, about).Pan(by))
	}
}

// onKey handles the keys that move the camera, and reports whether it did.
func (v *viewpoint) onKey(key string, pan bool) bool {
	direction, isArrow := arrows[key]
	switch {
	case isArrow && pan:
		v.pan(direction.Times(-60))
	case key == "+" || key == "=":
		v.zoomIn()
	case key == "-":
		v.zoomOut()
	case key == "0":
		v.fit()
	default:
		return false
	}
	return true
}

var arrows = map[string]figure.Point{"ArrowLeft": {X: -1}, "ArrowRight": {X: 1}, "ArrowUp": {Y: -1}, "ArrowDown": {Y: 1}}

// zoomButtons renders once: nothing about it changes.
type zoomButtons struct {
	app.Compo
	view *viewpoint
}

func (z *zoomButtons) Render() app.UI {
	return app.Div().Class("group").Body(
		iconButton("Zoom out", iconZoomOut, z.view.zoomOut),
		iconButton("Zoom in", iconZoomIn, z.view.zoomIn),
		iconButton("Fit", iconFit, z.view.fit),
	)
}
