package dot

import (
	"errors"
	"strings"

	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/number"
)

// A token is an identifier, which may have been quoted, or a mark such as
// "->" or "[". At the end of the text it is the empty mark.
type token struct {
	text         string
	start        int
	isID, quoted bool
}

func (t token) is(mark string) bool { return !t.isID && t.text == mark }

func (t token) isKeyword(keyword string) bool {
	return t.isID && !t.quoted && len(t.text) == len(keyword) && strings.EqualFold(t.text, keyword)
}

// A lexer holds the next token. Its first error is sticky, and ends the text.
type lexer struct {
	text   string
	offset int
	token  token
	err    error
}

func (l *lexer) fail(offset int, cause error) {
	if l.err == nil {
		l.err = fault.At(l.text, offset, cause)
	}
	l.offset, l.token = len(l.text), token{start: len(l.text)}
}

// take returns the held token and moves on.
func (l *lexer) take() token {
	taken := l.token
	l.skipSpace()
	start, rest := l.offset, l.text[l.offset:]
	switch {
	case rest == "":
		l.token = token{start: start}
	case rest[0] == '"':
		l.quoted()
	case rest[0] == '<':
		l.html()
	case strings.HasPrefix(rest, "->"), strings.HasPrefix(rest, "--"):
		l.token, l.offset = token{text: rest[:2], start: start}, start+2
	default:
		end := bareLength(rest)
		l.token = token{text: rest[:max(end, 1)], start: start, isID: end > 0}
		l.offset += max(end, 1)
	}
	return taken
}

// accept takes the held token if it is the given mark.
func (l *lexer) accept(mark string) bool {
	found := l.token.is(mark)
	if found {
		l.take()
	}
	return found
}

// bareLength measures an unquoted identifier. It allows 1e-05, which is not DOT
// but which pydot writes.
func bareLength(text string) int {
	for i := range len(text) {
		c := text[i]
		letter := c|0x20 >= 'a' && c|0x20 <= 'z' || c == '_' || c == '.' || c >= 0x80 || number.IsDigit(rune(c))
		sign := (c == '-' || c == '+' && i > 0) && i+1 < len(text) && (number.IsDigit(rune(text[i+1])) || text[i+1] == '.') && (i == 0 || text[i-1]|0x20 == 'e')
		if !letter && !sign {
			return i
		}
	}
	return len(text)
}

func (l *lexer) skipSpace() {
	for l.offset < len(l.text) {
		switch rest := l.text[l.offset:]; {
		case rest[0] <= ' ':
			l.offset++
		case rest[0] == '#', strings.HasPrefix(rest, "//"):
			for l.offset < len(l.text) && l.text[l.offset] != '\n' && l.text[l.offset] != '\r' {
				l.offset++
			}
		case strings.HasPrefix(rest, "/*"):
			comment, _, ended := strings.Cut(rest[2:], "*/")
			if !ended {
				l.fail(l.offset, errors.New("this comment is never closed"))
				return
			}
			l.offset += len("/**/") + len(comment)
		default:
			return
		}
	}
}

var escapes = strings.NewReplacer(`\"`, `"`, "\\\r\n", "", "\\\n", "")

// quoted reads a string, with any that + joins to it.
func (l *lexer) quoted() {
	joined := token{start: l.offset, isID: true, quoted: true}
	var room [1]string
	pieces := room[:0]
	for more := true; more; {
		end := l.offset + 1
		for ; end < len(l.text) && l.text[end] != '"'; end++ {
			if l.text[end] == '\\' {
				end++
			}
		}
		if end >= len(l.text) {
			l.fail(l.offset, errors.New("this quote is never closed"))
			return
		}
		pieces, l.offset = append(pieces, l.text[l.offset+1:end]), end+1
		if l.skipSpace(); strings.HasPrefix(l.text[l.offset:], "+") {
			l.offset++
			l.skipSpace()
			more = strings.HasPrefix(l.text[l.offset:], `"`)
		} else {
			more = false
		}
	}
	if joined.text = strings.Join(pieces, ""); strings.Contains(joined.text, `\`) {
		joined.text = escapes.Replace(joined.text)
	}
	l.token = joined
}

func (l *lexer) html() {
	depth := 0
	for end := l.offset; end < len(l.text); end++ {
		switch l.text[end] {
		case '<':
			depth++
		case '>':
			depth--
		}
		if depth == 0 {
			l.token, l.offset = token{text: l.text[l.offset+1 : end], start: l.offset, isID: true, quoted: true}, end+1
			return
		}
	}
	l.fail(l.offset, errors.New("this < is never closed"))
}
