package state

import "time"

// gesture knows whether the user is in the middle of a movement. What can wait for its end does.
type gesture struct {
	// dragging says that a drag is changing the document.
	dragging bool
	// motion is pending until a drag or a slide has paused.
	motion  timer
	typedAt time.Time
}

// move notes a change that more will follow at once.
func (g *gesture) move(host Host) { g.motion.wait(host, 120*time.Millisecond) }

func (g *gesture) moving() bool { return g.motion.pending() }

// Rest says that a drag or a slide has paused.
func (s *State) Rest() {
	s.gesture.motion.stop()
	s.update()
}

// StartDrag begins a drag that changes the document.
func (s *State) StartDrag() {
	s.EndGesture()
	s.gesture.dragging = true
}

// Dragging reports whether a drag is changing the document.
func (s *State) Dragging() bool { return s.gesture.dragging }

// EndGesture closes a drag or a burst of typing, which undo then treats as one.
func (s *State) EndGesture() {
	s.moveHeldEnd()
	s.history.EndGesture()
	s.gesture.dragging = false
	s.Rest()
}

// Throttled reports whether the text and the table should skip this render. While a drag keeps
// changing a sizeable graph there is no time to lay them out, and nobody could read them.
func (s *State) Throttled() bool {
	const sizeable = 1000
	return s.gesture.dragging && s.gesture.moving() && len(s.current.Text) >= sizeable
}
