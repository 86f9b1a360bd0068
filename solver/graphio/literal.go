package graphio

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// A literalReader walks JSON, or the Python literals that NetworkX prints, which
// differ only in their quotes, tuples and bare words. It keeps numbers as they
// are written and allocates only for escapes. Python's json module writes NaN
// and Infinity, which encoding/json would refuse.
type literalReader struct {
	text   string
	offset int
	pace   *pacer
	depth  int
}

// peek returns the next byte that is not white space, or 0 at the end.
func (l *literalReader) peek() byte {
	for ; l.offset < len(l.text); l.offset++ {
		if c := l.text[l.offset]; c > ' ' {
			return c
		}
	}
	return 0
}

func (l *literalReader) expected(what string) error {
	if l.peek() == 0 {
		return placeOf(l.text, l.offset, fmt.Errorf("the text ends where %s should be", what))
	}
	found, _ := utf8.DecodeRuneInString(l.text[l.offset:])
	return placeOf(l.text, l.offset, fmt.Errorf("expected %s, not %q", what, found))
}

// items reads a list, tuple or object, calling item to read each thing in it.
func (l *literalReader) items(item func() error) error {
	i := strings.IndexByte("[({", l.peek())
	if i < 0 {
		return l.expected("a list")
	}
	if l.depth++; l.depth > MaxNesting {
		return placeOf(l.text, l.offset, errTooDeep)
	}
	closer := "])}"[i]
	for l.offset++; l.peek() != closer; {
		if err := l.pace.at(l.offset, len(l.text)); err != nil {
			return err
		}
		if err := item(); err != nil {
			return err
		}
		if c := l.peek(); c == ',' {
			l.offset++
		} else if c != closer {
			return l.expected("a comma or " + string(closer))
		}
	}
	l.offset++
	l.depth--
	return nil
}

// members reads an object, calling member to read each value.
func (l *literalReader) members(member func(key string) error) error {
	if l.peek() != '{' {
		return l.expected("an object in braces")
	}
	return l.items(func() error {
		key, err := l.value()
		if err != nil {
			return err
		}
		if l.peek() != ':' {
			return l.expected("a colon")
		}
		l.offset++
		return member(key)
	})
}

// skip passes over a value, or over a key with its value.
func (l *literalReader) skip() error {
	_, err := l.value()
	if err == nil && l.peek() == ':' {
		l.offset++
		_, err = l.value()
	}
	return err
}

// value returns a string's content, "" for null, and anything else as written.
func (l *literalReader) value() (string, error) {
	c := l.peek()
	start := l.offset
	switch c {
	case '"', '\'':
		return l.quoted(c)
	case '[', '(', '{':
		err := l.items(l.skip)
		return l.text[start:l.offset], err
	case '<': // how Python prints an object, such as a street's geometry
		object, _, _ := strings.Cut(l.text[start:], ">")
		l.offset = min(len(l.text), start+len(object)+1)
		return l.text[start:l.offset], nil
	}
	for l.offset < len(l.text) && l.text[l.offset] > ' ' && strings.IndexByte(",:()[]{}", l.text[l.offset]) < 0 {
		l.offset++
	}
	word := l.text[start:l.offset]
	switch {
	case word == "":
		return "", l.expected("a value")
	case word == "null" || word == "None":
		return "", nil
	case strings.HasPrefix(l.text[l.offset:], "("):
		return l.call(word, start)
	}
	return word, nil
}

// call reads np.float64(2.5) and Decimal('2.5') as 2.5, and Fraction(1, 3) as 1/3.
func (l *literalReader) call(name string, start int) (string, error) {
	var arguments []string
	err := l.items(func() error {
		argument, err := l.value()
		if len(arguments) < 3 {
			arguments = append(arguments, argument)
		}
		return err
	})
	if len(arguments) == 1 || len(arguments) == 2 && name == "Fraction" {
		return strings.Join(arguments, "/"), err
	}
	return l.text[start:l.offset], err
}

func (l *literalReader) quoted(quote byte) (string, error) {
	start, escaped := l.offset+1, false
	for end := start; end < len(l.text); end++ {
		switch l.text[end] {
		case '\\':
			escaped = true
			end++
		case quote:
			if l.offset = end + 1; escaped {
				return unescapeLiteral(l.text[start:end]), nil
			}
			return l.text[start:end], nil
		}
	}
	return "", placeOf(l.text, l.offset, errors.New("this quote is never closed"))
}

// unescapeLiteral takes an unknown escape, such as JSON's \/, for its character.
func unescapeLiteral(text string) string {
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
