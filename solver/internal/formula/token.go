package formula

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// An Error is a fault in a formula's text.
type Error struct {
	// Offset and Length place the fault, in bytes. Length is 0 where something is missing.
	Offset, Length int
	Err            error
}

func (e *Error) Error() string { return e.Err.Error() }

// Unwrap returns the cause.
func (e *Error) Unwrap() error { return e.Err }

// A span is a range of bytes in a formula.
type span struct{ start, end int }

func (s span) fault(cause error) *Error { return &Error{s.start, s.end - s.start, cause} }

func (s span) faultf(format string, args ...any) *Error { return s.fault(fmt.Errorf(format, args...)) }

type tokenKind int

const (
	endToken    tokenKind = iota
	symbolToken           // an operator, a bracket, a comma, or a keyword in lower case
	numberToken
	textToken
	nameToken
	backquotedToken
)

type token struct {
	span
	kind tokenKind
	text string // without quotes
}

const keywords textscan.Vocabulary = " and or not inf "

// symbols lists the longer of two spellings that start alike first.
var symbols = []string{"==", "!=", "<>", "<=", ">=", "=", "<", ">", "+", "-", "*", "/", "(", ")", ","}

// tokenise ends its result with an endToken.
func tokenise(text string) ([]token, *Error) {
	var tokens []token
	for at := 0; ; {
		at = len(text) - len(strings.TrimLeftFunc(text[at:], unicode.IsSpace))
		if at == len(text) {
			return append(tokens, token{span: span{at, at}}), nil
		}
		t, err := readToken(text, at)
		if err != nil {
			return nil, err
		}
		tokens, at = append(tokens, t), t.end
	}
}

func readToken(text string, at int) (token, *Error) {
	rest := text[at:]
	take := func(kind tokenKind, length int) token { return token{span{at, at + length}, kind, rest[:length]} }
	first, width := utf8.DecodeRuneInString(rest)
	switch {
	case first == '"' || first == '\'':
		return readQuoted(text, at, textToken)
	case first == '`':
		return readQuoted(text, at, backquotedToken)
	case number.IsDigit(first) || first == '.':
		return take(numberToken, numberLength(rest)), nil
	case inName(first):
		t := take(nameToken, len(rest)-len(strings.TrimLeftFunc(rest, inName)))
		if IsKeyword(t.text) {
			t.kind, t.text = symbolToken, strings.ToLower(t.text)
		}
		return t, nil
	}
	for _, symbol := range symbols {
		if strings.HasPrefix(rest, symbol) {
			return take(symbolToken, len(symbol)), nil
		}
	}
	return token{}, span{at, at + width}.faultf("%s has no meaning in a formula; %s", fault.Quote(rest[:width]), adviceOn(first))
}

func adviceOn(stray rune) string {
	switch stray {
	case '&', '|', '!':
		return "write and, or and not as words"
	case '“', '”', '„', '‘', '’':
		return `put text between straight quotes, like "bus"`
	case '^', '×', '÷', '−', '%':
		return "the operators are + - * /"
	case ';':
		return "put commas between a function's values"
	}
	return "put a column's name between backquotes if it has such a sign"
}

func inName(r rune) bool {
	return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r)
}

// numberLength takes letters too, so that "5km" is refused as a whole.
func numberLength(text string) int {
	for i, r := range text {
		exponentSign := (r == '+' || r == '-') && (text[i-1] == 'e' || text[i-1] == 'E')
		if !inName(r) && r != '.' && !exponentSign {
			return i
		}
	}
	return len(text)
}

// readQuoted reads up to the closing quote. A doubled quote stands for itself.
func readQuoted(text string, start int, kind tokenKind) (token, *Error) {
	quote := text[start : start+1]
	for end := start + 1; ; end++ {
		length := strings.Index(text[end:], quote)
		if length < 0 {
			return token{}, span{start, len(text)}.faultf("this quote is never closed")
		}
		if end += length + 1; !strings.HasPrefix(text[end:], quote) {
			inside := strings.ReplaceAll(text[start+1:end-1], quote+quote, quote)
			return token{span{start, end}, kind, textscan.NormalName(inside)}, nil
		}
	}
}

// IsKeyword reports whether a word is an operator or inf.
func IsKeyword(word string) bool { return keywords.Has(strings.ToLower(word)) }

// Quote returns a column's name as a formula spells it.
func Quote(name string) string {
	if tokens, err := tokenise(name); err == nil && tokens[0].kind == nameToken && tokens[0].text == name {
		return name
	}
	return "`" + strings.ReplaceAll(name, "`", "``") + "`"
}
