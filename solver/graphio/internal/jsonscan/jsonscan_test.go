package jsonscan_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/solver/graphio/internal/jsonscan"
	"github.com/lerpath/lerpath/solver/internal/poll"
)

// A generator writes valid JSON. It writes no lone surrogate, which
// encoding/json turns into U+FFFD and the scanner leaves as its digits.
type generator struct{ *rand.Rand }

func (g generator) pick(choices ...string) string { return choices[g.IntN(len(choices))] }

func (g generator) space() string { return g.pick("", "", " ", "\r\n\t") }

func (g generator) list(separator string, item func() string) string {
	items := make([]string, g.IntN(6))
	for i := range items {
		items[i] = item()
	}
	return strings.Join(items, separator)
}

func (g generator) quoted() string {
	return `"` + g.list("", func() string {
		return g.pick("a", "null", " ", "è", "🚆", "'", ",", ":", "]", "}", "(", "<", "u0041",
			`\"`, `\\`, `\/`, `\b`, `\f`, `\n`, `\r`, `\t`, `\u0000`, `\u00e9`, `\u20AC`, `\ufffd`, `\ud83d\ude86`)
	}) + `"`
}

func (g generator) value(depth int) string {
	switch kind := g.IntN(5); {
	case kind < 2 && depth > 0:
		return g.container(depth)
	case kind < 3:
		return g.quoted()
	case kind < 4:
		return g.pick("", "-") + g.pick("0", "7", "12345678901234567890123") + g.pick("", ".5", ".10") + g.pick("", "e3", "E-07", "e+400")
	}
	return g.pick("true", "false", "null")
}

func (g generator) container(depth int) string {
	item := func() string { return g.space() + g.value(depth-1) + g.space() }
	if g.IntN(2) == 0 {
		return "[" + g.list(",", item) + g.space() + "]"
	}
	return "{" + g.list(",", func() string { return g.space() + g.quoted() + g.space() + ":" + item() }) + g.space() + "}"
}

// standardTokens lists brackets, keys and values as encoding/json reads them,
// with null as the empty text.
func standardTokens(t *testing.T, text string) []string {
	var tokens []string
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	for {
		switch token, err := decoder.Token(); {
		case errors.Is(err, io.EOF):
			return tokens
		case err != nil:
			t.Fatalf("%v in the generated\n%s", err, text)
		case token == nil:
			tokens = append(tokens, "")
		default:
			tokens = append(tokens, fmt.Sprint(token))
		}
	}
}

// scanTokens appends the same for the scanner's next value.
func scanTokens(s *jsonscan.Scanner, tokens *[]string) (err error) {
	var last string
	switch s.Peek() {
	case '[':
		*tokens, last = append(*tokens, "["), "]"
		err = s.Items(func() error { return scanTokens(s, tokens) })
	case '{':
		*tokens, last = append(*tokens, "{"), "}"
		err = s.Members(func(key string) error {
			*tokens = append(*tokens, key)
			return scanTokens(s, tokens)
		})
	default:
		last, err = s.Value()
	}
	*tokens = append(*tokens, last)
	return err
}

func TestScannerAgreesWithEncodingJSON(t *testing.T) {
	g := generator{rand.New(rand.NewPCG(1, 10))}
	for range 3000 {
		text := g.space() + g.container(4) + g.space()
		s := &jsonscan.Scanner{Text: text, Pace: &poll.Pacer{Ctx: t.Context()}}
		var got []string
		err := scanTokens(s, &got)
		if want := standardTokens(t, text); err != nil || s.Peek() != 0 || !slices.Equal(got, want) {
			t.Fatalf("got  %q, %v\nwant %q\nfrom %s", got, err, want, text)
		}
	}
}

// Value takes a container whole here, so this also covers the skipping of values.
func TestScannerRefusesTheCutsThatEncodingJSONRefuses(t *testing.T) {
	g := generator{rand.New(rand.NewPCG(2, 10))}
	for range 200 {
		whole := g.container(3)
		for size := range len(whole) + 1 {
			s := &jsonscan.Scanner{Text: whole[:size], Pace: &poll.Pacer{Ctx: t.Context()}}
			got, err := s.Value()
			if valid := json.Valid([]byte(s.Text)); (err == nil) != valid || valid && got != s.Text {
				t.Fatalf("got %q, %v from\n%s", got, err, s.Text)
			}
		}
	}
}
