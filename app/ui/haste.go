package ui

import (
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

// haste is on while a drag keeps changing a sizeable graph. The figures follow
// in every frame, but the text and the table wait for the hand to pause: there is
// no time to lay them out as well, and nobody could read them.
type haste struct {
	on    bool
	timer *time.Timer
}

// hurry notes an edit, which is part of the given gesture.
func (s *session) hurry(gesture string) {
	const sizeable, pause = 1000, 120 * time.Millisecond
	h := &s.haste
	if h.on = gesture == dragGesture && len(s.doc().Text) >= sizeable; !h.on {
		return
	}
	if h.timer == nil {
		h.timer = time.AfterFunc(pause, func() { s.ctx.Dispatch(func(app.Context) { h.on = false }) })
	}
	h.timer.Reset(pause)
}
