package graphtext

import (
	"errors"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// A word is one item on a line of graph text.
type word struct {
	Text       string // unquoted
	start, end int    // byte offsets in the line
	quoted     bool
}

// is reports whether the word is the given bare token.
func (w word) is(token string) bool { return !w.quoted && w.Text == token }

// spaceAt returns the width of the white space character at line[i], or 0.
func spaceAt(line string, i int) int {
	if c := line[i]; c < utf8.RuneSelf {
		if c == ' ' || '\t' <= c && c <= '\r' {
			return 1
		}
		return 0
	}
	if r, width := utf8.DecodeRuneInString(line[i:]); unicode.IsSpace(r) || r == '\uFEFF' {
		return width
	}
	return 0
}

// splitWords appends the line's words to words, until that is full, and
// returns the comment with its #.
func splitWords(line string, words []word) ([]word, string, *fault.Error) {
	for i := 0; i < len(line) && len(words) < cap(words); {
		if width := spaceAt(line, i); width > 0 {
			i += width
			continue
		}
		switch line[i] {
		case '#':
			return words, line[i:], nil
		case '"':
			w, err := quotedWord(line, i)
			if err != nil {
				return words, "", err
			}
			words, i = append(words, w), w.end
		default:
			start, ascii := i, true
			for ; i < len(line); i++ {
				if c := line[i]; c <= ' ' || c >= utf8.RuneSelf {
					if spaceAt(line, i) > 0 {
						break
					}
					ascii = false
				}
			}
			text := line[start:i]
			if !ascii {
				text = textscan.NormalName(text)
			}
			words = append(words, word{Text: text, start: start, end: i})
		}
	}
	return words, "", nil
}

// quotedWord reads the word whose opening quote is line[start]. Accents are
// composed before escapes are read, so escapes can spell any name at all.
func quotedWord(line string, start int) (word, *fault.Error) {
	end := start + 1
	for ; end < len(line) && line[end] != '"'; end++ {
		if line[end] == '\\' {
			end++
		}
	}
	if end >= len(line) {
		return word{}, faultAt(line, start, errors.New("this quote is never closed"))
	}
	end++
	if end < len(line) && spaceAt(line, end) == 0 {
		return word{}, faultAt(line, end, errors.New("a space must follow the closing quote"))
	}
	text, err := strconv.Unquote(`"` + textscan.NormalName(line[start+1:end-1]) + `"`)
	if err != nil {
		return word{}, faultAt(line, start, errors.New(`this name has an unknown escape; write a backslash as \\`))
	}
	return word{Text: text, start: start, end: end, quoted: true}, nil
}

// faultAt places an error at a byte offset of a line, whose number the caller knows.
func faultAt(line string, offset int, err error) *fault.Error {
	return &fault.Error{Line: 1, Column: utf8.RuneCountInString(line[:offset]) + 1, Err: err}
}

// Quote returns text as a word that reads back the same in any place on a line.
func Quote(text string) string {
	switch {
	case textscan.NormalName(text) != text:
		return strconv.QuoteToASCII(text)
	case text == "", text[0] == '#', text == OneWayArrow, text == TwoWayArrow,
		!utf8.ValidString(text), strings.ContainsFunc(text, needsQuotes):
		quoted := strconv.Quote(text)
		if textscan.NormalName(quoted) != quoted { // an accent would join the escape before it
			return strconv.QuoteToASCII(text)
		}
		return quoted
	}
	return text
}

// needsQuotes includes the marks by which other formats are recognised.
func needsQuotes(r rune) bool {
	return !unicode.IsPrint(r) || strings.ContainsRune(` "\:,;|{[<~`, r)
}
