// Package xmlscan walks the elements of an XML document.
package xmlscan

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/limit"
	"github.com/lerpath/lerpath/solver/internal/poll"
)

// A Scanner walks the elements of a document without allocating. Package
// encoding/xml is several times slower and adds 30 KB to the page's download.
// It expands no entities but the predefined ones, and fetches nothing.
type Scanner struct {
	text   string
	offset int
	pace   *poll.Pacer
	depth  int
}

// An Element is a start tag.
type Element struct {
	tag        string // as written
	Name       string // without its namespace prefix
	attributes string
	Start      int
	empty      bool
}

// New returns a scanner at the start of the text.
func New(text string, pace *poll.Pacer) *Scanner { return &Scanner{text: text, pace: pace} }

// Document is the parent of the root element.
var Document = Element{}

// ErrorAt gives a cause the line and column of a byte offset.
func (s *Scanner) ErrorAt(offset int, cause error) error { return fault.At(s.text, offset, cause) }

// Children calls visit for each child element. What visit leaves unread of a
// child is skipped, so it reads all of the child or nothing.
func (s *Scanner) Children(parent Element, visit func(Element) error) error {
	return s.walk(parent, visit, nil)
}

// Content returns the text directly inside an element, and visits its children.
func (s *Scanner) Content(parent Element, visit func(Element) error) (string, error) {
	var first string
	var joined []byte // only for text in several pieces
	err := s.walk(parent, visit, func(piece string) {
		if first == "" {
			first = piece
		} else {
			joined = append(joined, piece...)
		}
	})
	return first + string(joined), err
}

func (s *Scanner) walk(parent Element, visit func(Element) error, text func(string)) error {
	if parent.empty {
		return nil
	}
	if s.depth++; s.depth > limit.Nesting+1 { // the document is no level
		return s.ErrorAt(parent.Start, limit.ErrTooDeep)
	}
	for {
		if err := s.pace.At(s.offset, len(s.text)); err != nil {
			return err
		}
		before, rest, found := strings.Cut(s.text[s.offset:], "<")
		if !found && parent == Document {
			return nil
		}
		if !found {
			return s.ErrorAt(parent.Start, fmt.Errorf("the file ends before this %s is closed", fault.Quote(parent.tag)))
		}
		if s.offset += len(before); text != nil && before != "" {
			text(unescape(before))
		}
		var err error
		switch {
		case strings.HasPrefix(rest, "/"):
			return s.endTag(parent)
		case strings.HasPrefix(rest, "!"), strings.HasPrefix(rest, "?"):
			err = s.skipNonElement(text)
		default:
			err = s.child(visit)
		}
		if err != nil {
			return err
		}
	}
}

var errOpenTag = errors.New("the file ends inside this tag")

func (s *Scanner) endTag(parent Element) error {
	tag, _, found := strings.Cut(s.text[s.offset+len("</"):], ">")
	if !found {
		return s.ErrorAt(s.offset, errOpenTag)
	}
	if strings.TrimSpace(tag) != parent.tag || parent == Document {
		return s.ErrorAt(s.offset, fmt.Errorf("this closes %s, which is not the open element", fault.Quote(tag)))
	}
	s.offset += len("</>") + len(tag)
	s.depth--
	return nil
}

// skipNonElement passes a comment, a declaration or a CDATA section.
func (s *Scanner) skipNonElement(text func(string)) error {
	rest, end := s.text[s.offset:], ">"
	switch {
	case strings.HasPrefix(rest, "<!--"):
		end = "-->"
	case strings.HasPrefix(rest, "<![CDATA["):
		end = "]]>"
	case strings.HasPrefix(rest, "<!ENTITY"):
		return s.ErrorAt(s.offset, errors.New("XML entities of a file's own are not supported"))
	case strings.HasPrefix(rest, "<!DOCTYPE"):
		if i := strings.IndexAny(rest, "[>"); i >= 0 {
			end = rest[i : i+1]
		}
	}
	inside, _, found := strings.Cut(rest, end)
	if !found {
		return s.ErrorAt(s.offset, errOpenTag)
	}
	if data, ok := strings.CutPrefix(inside, "<![CDATA["); ok && text != nil {
		text(data)
	}
	s.offset += len(inside) + len(end)
	return nil
}

func (s *Scanner) child(visit func(Element) error) error {
	e := Element{Start: s.offset}
	rest, end, quote := s.text[s.offset+1:], 0, byte(0)
	for ; end < len(rest) && (quote != 0 || rest[end] != '>'); end++ {
		if c := rest[end]; c == quote {
			quote = 0
		} else if quote == 0 && (c == '"' || c == '\'') {
			quote = c
		}
	}
	if end == len(rest) {
		return s.ErrorAt(e.Start, errOpenTag)
	}
	s.offset += len("<>") + end
	rest, e.empty = strings.CutSuffix(rest[:end], "/")
	for end = 0; end < len(rest) && rest[end] > ' '; end++ {
		continue
	}
	if end == 0 {
		return s.ErrorAt(e.Start, errors.New("this tag has no name; write a less-than sign as &lt;"))
	}
	e.tag, e.attributes = rest[:end], rest[end:]
	e.Name = e.tag[strings.IndexByte(e.tag, ':')+1:]
	inside := s.offset
	if visit != nil {
		if err := visit(e); err != nil {
			return err
		}
	}
	if s.offset == inside {
		return s.walk(e, nil, nil)
	}
	return nil
}

// Attribute returns an attribute's value, or "". A namespace prefix is ignored,
// and so are spaces around the value, unless they are escaped.
func (e Element) Attribute(name string) string {
	for key, value := range e.Attributes {
		if key == name {
			return value
		}
	}
	return ""
}

// Attributes yields each attribute's name and value, as [Element.Attribute] finds them.
func (e Element) Attributes(yield func(name, value string) bool) {
	for rest := e.attributes; ; {
		key, after, _ := strings.Cut(rest, "=")
		if after = strings.TrimSpace(after); after == "" {
			return
		}
		var value string
		value, rest, _ = strings.Cut(after[1:], after[:1])
		if key = strings.TrimSpace(key); !yield(key[strings.IndexByte(key, ':')+1:], unescape(strings.Trim(value, " "))) {
			return
		}
	}
}

var entities = map[string]rune{"lt": '<', "gt": '>', "amp": '&', "quot": '"', "apos": '\''}

func unescape(text string) string { return Unescape(text, nil) }

// Unescape replaces character references, XML's entities and any further ones. It
// leaves an unknown entity as it stands.
func Unescape(text string, further func(name string) rune) string {
	before, rest, found := strings.Cut(text, "&")
	if !found {
		return text
	}
	var plain strings.Builder
	for ; found; before, rest, found = strings.Cut(rest, "&") {
		plain.WriteString(before)
		name, _, ended := strings.Cut(rest[:min(len(rest), 12)], ";")
		r := entities[name]
		if digits, numeric := strings.CutPrefix(name, "#"); numeric {
			base := 10
			if strings.HasPrefix(digits, "x") {
				digits, base = digits[1:], 16
			}
			code, _ := strconv.ParseUint(digits, base, 31) // 0 if malformed
			r = rune(code)
		} else if r == 0 && further != nil {
			r = further(name)
		}
		if !ended || r == 0 {
			plain.WriteByte('&')
			continue
		}
		plain.WriteRune(r)
		rest = rest[len(name)+1:]
	}
	plain.WriteString(before)
	return plain.String()
}

// Find visits the elements of one name, at any depth below the parent.
func (s *Scanner) Find(parent Element, name string, visit func(Element) error) error {
	return s.Children(parent, func(e Element) error {
		if e.Name == name {
			return visit(e)
		}
		return s.Find(e, name, visit)
	})
}
