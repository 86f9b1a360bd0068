package state

import "time"

// Playing says what moves by itself.
type Playing uint8

// The things that can play.
const (
	PlayingNothing Playing = iota
	PlayingLambda
	PlayingSteps
)

// A player sweeps λ or plays the steps.
type player struct {
	playing Playing
	timer   timer
}

// Playing returns what moves by itself.
func (s *State) Playing() Playing { return s.player.playing }

// Pause stops whatever is playing.
func (s *State) Pause() {
	s.player.playing = PlayingNothing
	s.player.timer.stop()
}

// play calls tick at intervals until it reports the end or the player is paused.
func (s *State) play(what Playing, interval time.Duration, tick func() bool) {
	s.player.playing = what
	s.player.timer.set(s.host, interval, func() {
		if tick() && s.player.playing == what {
			s.play(what, interval, tick)
		} else {
			s.Pause()
		}
	})
}

// PlayLambda starts or pauses the sweep. For a reader who asks for reduced motion
// it goes route by route instead.
func (s *State) PlayLambda(reducedMotion bool) {
	const sweep, frame, dwell = 8 * time.Second, 16 * time.Millisecond, 1500 * time.Millisecond
	if s.player.playing == PlayingLambda || s.Answer().Result == nil {
		s.Pause()
		return
	}
	start := s.Position()
	if start > 0.99 || reducedMotion && !s.hasRoute(s.Winner()+1) {
		start = 0
	}
	s.moveLambda(s.Scale().Lambda(start, sliderPrecision))
	if reducedMotion {
		s.play(PlayingLambda, dwell, func() bool {
			next := s.Winner() + 1
			if !s.hasRoute(next) {
				return false
			}
			s.moveLambda(s.Scale().Within(next))
			return true
		})
		return
	}
	began := s.host.Now()
	s.play(PlayingLambda, frame, func() bool {
		position := start + s.host.Now().Sub(began).Seconds()/sweep.Seconds()
		s.moveLambda(s.Scale().Lambda(position, sliderPrecision))
		return position < 1
	})
}

// PlaySteps starts or pauses the steps. From the last it starts again.
func (s *State) PlaySteps() {
	if s.player.playing == PlayingSteps {
		s.Pause()
		return
	}
	if !s.moveStep(1) {
		s.moveStep(-s.view.Step)
	}
	s.play(PlayingSteps, 1800*time.Millisecond, func() bool { return s.moveStep(1) })
}
