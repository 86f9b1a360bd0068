package ui

import (
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

type playing uint8

const (
	playingNothing playing = iota
	playingLambda
	playingSteps
)

// A player sweeps λ or plays the steps.
type player struct {
	playing playing
	// run tells the present play's timer from that of a stopped one.
	run int
}

func (p *player) stop() { p.playing, p.run = playingNothing, p.run+1 }

// play calls tick at intervals until it reports the end or the player is stopped.
func (s *session) play(what playing, interval time.Duration, tick func() bool) {
	s.player.stop()
	s.player.playing = what
	run := s.player.run
	var next func(app.Context)
	next = func(app.Context) {
		switch {
		case s.player.run != run:
		case tick():
			s.ctx.After(interval, next)
		default:
			s.player.stop()
		}
	}
	s.ctx.After(interval, next)
}

// playLambda starts or pauses the sweep. For a reader who asks for less motion
// it goes route by route instead.
func (s *session) playLambda() {
	const sweep, frame, dwell = 8 * time.Second, 16 * time.Millisecond, 1500 * time.Millisecond
	if s.player.playing == playingLambda || s.answer.result == nil {
		s.player.stop()
		return
	}
	start := s.track().Position(s.view.Lambda)
	calm := matchesMedia("(prefers-reduced-motion: reduce)")
	if start > 0.99 || calm && s.winner() == len(s.answer.result.Routes)-1 {
		start = 0
	}
	s.setLambda(s.track().Lambda(start))
	if calm {
		s.play(playingLambda, dwell, func() bool {
			next, result := s.winner()+1, s.answer.result
			if result == nil || next == len(result.Routes) {
				return false
			}
			s.setLambda(result.Within(next, 0.5, 0.2))
			return true
		})
		return
	}
	began := time.Now()
	s.play(playingLambda, frame, func() bool {
		position := start + time.Since(began).Seconds()/sweep.Seconds()
		s.setLambda(s.track().Lambda(position))
		return position < 1
	})
}

func (s *session) playSteps() {
	if s.player.playing == playingSteps {
		s.player.stop()
		return
	}
	if !s.step(1) {
		s.steps.index = 0
	}
	s.play(playingSteps, 1800*time.Millisecond, func() bool { return s.step(1) })
}

func playButton(title string, playing bool, toggle func()) app.HTMLButton {
	if playing {
		return iconButton("Pause", iconPause, toggle)
	}
	return iconButton(title, iconPlay, toggle)
}
