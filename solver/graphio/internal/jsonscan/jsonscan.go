// Package jsonscan walks JSON, and the literals that Python prints.
package jsonscan

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/limit"
	"github.com/lerpath/lerpath/solver/internal/poll"
)

// A Scanner walks JSON, or the Python literals that NetworkX prints, which
// differ only in their quotes, tuples and bare words. It keeps numbers as they
// are written and allocates only for escapes. Python's json module writes NaN
// and Infinity, which encoding/json would refuse.
type Scanner struct {
	Text   string
	Offset int
	Pace   *poll.Pacer
	depth  int
}

// Peek returns the next byte that is not white space, or 0 at the end.
func (s *Scanner) Peek() byte {
	for ; s.Offset < len(s.Text); s.Offset++ {
		if c := s.Text[s.Offset]; c > ' ' {
			return c
		}
	}
	return 0
}

// Expected returns the error for finding something else at the current offset.
func (s *Scanner) Expected(what string) error {
	if s.Peek() == 0 {
		return fault.At(s.Text, s.Offset, fmt.Errorf("the text ends where %s should be", what))
	}
	found, _ := utf8.DecodeRuneInString(s.Text[s.Offset:])
	return fault.At(s.Text, s.Offset, fmt.Errorf("expected %s, not %q", what, found))
}

// Items reads a list, tuple or object, calling item to read each thing in it.
func (s *Scanner) Items(item func() error) error {
	i := strings.IndexByte("[({", s.Peek())
	if i < 0 {
		return s.Expected("a list")
	}
	if s.depth++; s.depth > limit.Nesting {
		return fault.At(s.Text, s.Offset, limit.ErrTooDeep)
	}
	closer := "])}"[i]
	for s.Offset++; s.Peek() != closer; {
		if err := s.Pace.At(s.Offset, len(s.Text)); err != nil {
			return err
		}
		if err := item(); err != nil {
			return err
		}
		if c := s.Peek(); c == ',' {
			s.Offset++
		} else if c != closer {
			return s.Expected("a comma or " + string(closer))
		}
	}
	s.Offset++
	s.depth--
	return nil
}

// Members reads an object, calling member to read each value.
func (s *Scanner) Members(member func(key string) error) error {
	if s.Peek() != '{' {
		return s.Expected("an object in braces")
	}
	return s.Items(func() error {
		key, err := s.Value()
		if err != nil {
			return err
		}
		if s.Peek() != ':' {
			return s.Expected("a colon")
		}
		s.Offset++
		return member(key)
	})
}

// Skip passes over a value, or over a key with its value.
func (s *Scanner) Skip() error {
	_, err := s.Value()
	if err == nil && s.Peek() == ':' {
		s.Offset++
		_, err = s.Value()
	}
	return err
}

// Value returns a string's content, "" for null, and anything else as written.
func (s *Scanner) Value() (string, error) {
	c := s.Peek()
	start := s.Offset
	switch c {
	case '"', '\'':
		return s.quoted(c)
	case '[', '(', '{':
		err := s.Items(s.Skip)
		return s.Text[start:s.Offset], err
	case '<': // how Python prints an object, such as a street's geometry
		object, _, _ := strings.Cut(s.Text[start:], ">")
		s.Offset = min(len(s.Text), start+len(object)+1)
		return s.Text[start:s.Offset], nil
	}
	for s.Offset < len(s.Text) && !endsWord(s.Text[s.Offset]) {
		s.Offset++
	}
	word := s.Text[start:s.Offset]
	switch {
	case word == "":
		return "", s.Expected("a value")
	case word == "null" || word == "None":
		return "", nil
	case strings.HasPrefix(s.Text[s.Offset:], "("):
		return s.call(word, start)
	}
	return word, nil
}

// endsWord reports whether c ends a number or an unquoted word.
func endsWord(c byte) bool {
	switch c {
	case ',', ':', '(', ')', '[', ']', '{', '}':
		return true
	}
	return c <= ' '
}

// call reads np.float64(2.5) and Decimal('2.5') as 2.5, and Fraction(1, 3) as 1/3.
func (s *Scanner) call(name string, start int) (string, error) {
	var arguments []string
	err := s.Items(func() error {
		argument, err := s.Value()
		if len(arguments) < 3 {
			arguments = append(arguments, argument)
		}
		return err
	})
	if len(arguments) == 1 || len(arguments) == 2 && name == "Fraction" {
		return strings.Join(arguments, "/"), err
	}
	return s.Text[start:s.Offset], err
}

func (s *Scanner) quoted(quote byte) (string, error) {
	start, escaped := s.Offset+1, false
	for end := start; end < len(s.Text); end++ {
		switch s.Text[end] {
		case '\\':
			escaped = true
			end++
		case quote:
			if s.Offset = end + 1; escaped {
				return unescape(s.Text[start:end]), nil
			}
			return s.Text[start:end], nil
		}
	}
	return "", fault.At(s.Text, s.Offset, errors.New("this quote is never closed"))
}

// unescape takes an unknown escape, such as JSON's \/, for its character.
func unescape(text string) string {
	var plain strings.Builder
	for text != "" {
		r, rest := surrogatePair(text)
		if r == utf8.RuneError {
			var err error
			if r, _, rest, err = strconv.UnquoteChar(text, 0); err != nil {
				text = text[1:]
				if text == "" || text[0] >= utf8.RuneSelf {
					continue
				}
				r, rest = rune(text[0]), text[1:]
			}
		}
		plain.WriteRune(r)
		text = rest
	}
	return plain.String()
}

// surrogatePair reads the two escapes in which JSON spells a rare character.
func surrogatePair(text string) (r rune, rest string) {
	if len(text) < 12 || text[:2] != `\u` || text[6:8] != `\u` {
		return utf8.RuneError, text
	}
	// A malformed half is 0, which makes no pair.
	high, _ := strconv.ParseUint(text[2:6], 16, 16)
	low, _ := strconv.ParseUint(text[8:12], 16, 16)
	return utf16.DecodeRune(rune(high), rune(low)), text[12:]
}
