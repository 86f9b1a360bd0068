package fault

import (
	"fmt"
	"strconv"
	"unicode/utf8"
)

// A rewording says in a reader's words what a sentinel error stands for.
type rewording struct {
	message  string
	sentinel error
}

func (r rewording) Error() string { return r.message }

func (r rewording) Unwrap() error { return r.sentinel }

// Reword returns an error with its own message that wraps a sentinel.
func Reword(message string, sentinel error) error { return rewording{message, sentinel} }

// Quote quotes the user's text for a message, cutting it where it is long.
func Quote(text string) string {
	const longest = 40
	if len(text) > longest {
		end := longest
		for end > 0 && !utf8.RuneStart(text[end]) {
			end--
		}
		text = text[:end] + "…"
	}
	return strconv.Quote(text)
}

// Count writes "1 row" or "2 rows".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
