package gml

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/xmlscan"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/limit"
	"github.com/lerpath/lerpath/solver/internal/poll"
)

// A scanner walks GML: keys, each with a number, a string or a list in brackets.
type scanner struct {
	text   string
	offset int
	pace   *poll.Pacer
	depth  int
	// keyStart is the offset of the last key.
	keyStart int
}

// peek passes white space and comments, and returns the next byte, or 0 at the end.
func (s *scanner) peek() byte {
	for comment := false; s.offset < len(s.text); s.offset++ {
		c := s.text[s.offset]
		if comment = c == '#' || comment && c != '\n' && c != '\r'; c > ' ' && !comment {
			return c
		}
	}
	return 0
}

func (s *scanner) word() string {
	start := s.offset
	for ; s.offset < len(s.text); s.offset++ {
		if c := s.text[s.offset]; c <= ' ' || c == '[' || c == ']' || c == '"' {
			break
		}
	}
	return s.text[start:s.offset]
}

func (s *scanner) errorAt(offset int, message string) error {
	return fault.At(s.text, offset, errors.New(message))
}

// pairs calls visit for each key up to the closer, which is 0 for the end of the text.
// What visit leaves unread of a value is skipped.
func (s *scanner) pairs(closer byte, visit func(key string) error) error {
	opened := s.offset - 1
	for c := s.peek(); c != closer; c = s.peek() {
		if err := s.pace.At(s.offset, len(s.text)); err != nil {
			return err
		}
		if c == 0 {
			return s.errorAt(opened, "the file ends before this [ is closed")
		}
		s.keyStart = s.offset
		key := s.word()
		if key == "" || c < 'A' {
			return fault.At(s.text, s.keyStart, fmt.Errorf("expected a key, not %s", fault.Quote(cmp.Or(key, string(c)))))
		}
		s.peek()
		start := s.offset
		if err := visit(key); err != nil {
			return err
		}
		if s.offset == start {
			if _, err := s.value(); err != nil {
				return err
			}
		}
	}
	return nil
}

// atList reports whether the value that follows is a list.
func (s *scanner) atList() bool { return s.peek() == '[' }

// list is pairs for a list in brackets.
func (s *scanner) list(visit func(key string) error) error {
	if s.depth++; s.depth > limit.Nesting {
		return fault.At(s.text, s.offset, limit.ErrTooDeep)
	}
	s.offset++
	if err := s.pairs(']', visit); err != nil {
		return err
	}
	s.offset++
	s.depth--
	return nil
}

// value returns a number or a string, and passes over a list.
func (s *scanner) value() (string, error) {
	switch s.peek() {
	case '[':
		return "", s.list(func(string) error { return nil })
	case ']', 0:
		return "", s.errorAt(s.keyStart, "this key has no value")
	case '"':
		text, _, closed := strings.Cut(s.text[s.offset+1:], `"`)
		if !closed {
			return "", s.errorAt(s.offset, "this quote is never closed")
		}
		s.offset += len(text) + len(`""`)
		return strings.TrimSpace(xmlscan.Unescape(text, latin1Entity)), nil
	}
	return s.word(), nil
}

// latin1Entity reads the names that GML takes from HTML for the letters of Latin-1.
func latin1Entity(name string) rune {
	const fromC0 = " Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml" +
		" ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig" +
		" agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml" +
		" eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml "
	before, _, found := strings.Cut(fromC0, " "+name+" ")
	if !found {
		return 0
	}
	return rune(0xc0 + strings.Count(before, " "))
}
