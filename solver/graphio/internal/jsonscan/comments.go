package jsonscan

import (
	"context"
	"strings"

	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/pause"
)

// WithoutComments turns JavaScript's and Python's comments into spaces, so that all else
// keeps its place. It copies the text only if it has any. Passing over them in
// [Scanner.Peek] would slow every file.
func WithoutComments(ctx context.Context, text string) (string, error) {
	if may, err := mayHaveComments(ctx, text); !may {
		return text, err
	}
	var blanked []byte
	s := Scanner{Text: text, Pace: &poll.Pacer{Ctx: ctx}}
	for c := s.Peek(); c != 0; c = s.Peek() {
		if err := s.Pace.At(s.Offset, len(text)); err != nil {
			return "", err
		}
		start := s.Offset
		length := commentLength(text[start:])
		if length == 0 {
			s.passToken(c)
			continue
		}
		if blanked == nil {
			blanked = []byte(text)
		}
		for ; s.Offset < start+length; s.Offset++ {
			if text[s.Offset] != '\n' && text[s.Offset] != '\r' {
				blanked[s.Offset] = ' '
			}
		}
	}
	if blanked == nil {
		return text, nil
	}
	return string(blanked), nil
}

func mayHaveComments(ctx context.Context, text string) (bool, error) {
	for text != "" && pause.Check(ctx) == nil {
		piece := text[:min(len(text), poll.SearchBytes)]
		if strings.IndexByte(piece, '/') >= 0 || strings.IndexByte(piece, '#') >= 0 {
			return true, nil
		}
		text = text[len(piece):]
	}
	return false, pause.Check(ctx)
}

// commentLength returns 0 unless a comment starts the text.
func commentLength(text string) int {
	switch {
	case text[0] == '#', strings.HasPrefix(text, "//"):
		if end := strings.IndexAny(text, "\r\n"); end >= 0 {
			return end
		}
		return len(text)
	case strings.HasPrefix(text, "/*"):
		_, after, _ := strings.Cut(text[2:], "*/")
		return len(text) - len(after)
	}
	return 0
}

// passToken passes over the string, the word or the mark that starts with c.
func (s *Scanner) passToken(c byte) {
	switch s.Offset++; {
	case c == '"' || c == '\'':
		for ; s.Offset < len(s.Text) && s.Text[s.Offset] != c; s.Offset++ {
			if s.Text[s.Offset] == '\\' {
				s.Offset++
			}
		}
		s.Offset++
	case !endsWord(c):
		for s.Offset < len(s.Text) && !endsWord(s.Text[s.Offset]) {
			s.Offset++
		}
	}
}
