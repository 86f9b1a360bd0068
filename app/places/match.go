package places

import (
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/lerpath/lerpath/solver/network"
)

// plainLetters spells the letters that have no accent to take off as people type them
// on a keyboard that lacks them.
var plainLetters = map[rune]string{'ß': "ss", 'æ': "ae", 'œ': "oe", 'ø': "o", 'đ': "d", 'ð': "d", 'þ': "th", 'ł': "l", 'ı': "i", 'ħ': "h", 'ς': "σ"}

// fold returns text in small letters with no accents, as words with one space between them.
func fold(text string) string {
	var folded []byte
	for _, r := range norm.NFD.String(strings.ToLower(text)) {
		switch {
		case r >= utf8.RuneSelf && plainLetters[r] != "":
			folded = append(folded, plainLetters[r]...)
		case 0x300 <= r && r < 0x370 || r == '\'' || r == '’':
		case unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r):
			folded = utf8.AppendRune(folded, r)
		case len(folded) > 0 && folded[len(folded)-1] != ' ':
			folded = append(folded, ' ')
		}
	}
	return strings.TrimSuffix(string(folded), " ")
}

// A match says how well a name fits what was typed. Less is better.
type match uint8

const (
	equal match = iota
	starting
	// byWords is "av liberdade" for Avenida da Liberdade.
	byWords
	holding
	misspelt
	unlike
)

// matchOf compares folded texts.
func matchOf(name, typed string) match {
	switch {
	case name == typed:
		return equal
	case strings.HasPrefix(name, typed):
		return starting
	case startsWords(name, typed):
		return byWords
	case strings.Contains(name, typed):
		return holding
	case len(typed) > 4 && withinEdits(name, typed, 1+len(typed)/10):
		return misspelt
	}
	return unlike
}

// startsWords reports whether the typed words start words of the name, in their order.
func startsWords(name, typed string) bool {
	for typed != "" && name != "" {
		if word, rest, _ := strings.Cut(typed, " "); strings.HasPrefix(name, word) {
			typed = rest
		}
		_, name, _ = strings.Cut(name, " ")
	}
	return typed == ""
}

// withinEdits reports whether so many letters added, dropped, changed or swapped turn a into b.
func withinEdits(a, b string, edits int) bool {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	if a == "" || b == "" || edits == 0 || max(len(a)-len(b), len(b)-len(a)) > edits {
		return len(a)+len(b) <= edits
	}
	edits = min(edits, 2) - 1
	return withinEdits(a[1:], b[1:], edits) || withinEdits(a[1:], b, edits) || withinEdits(a, b[1:], edits) ||
		len(a) > 1 && len(b) > 1 && a[0] == b[1] && a[1] == b[0] && withinEdits(a[2:], b[2:], edits)
}

// parseDegrees reads a latitude and a longitude, as in "47.14, 9.52" or "33.9°S 18.4°E".
func parseDegrees(text string) (network.Point, bool) {
	words := strings.FieldsFunc(strings.ToUpper(text), func(r rune) bool { return strings.ContainsRune(",;°() \t", r) })
	var degrees []float64
	for _, word := range words {
		digits := strings.TrimRight(strings.Replace(word, "−", "-", 1), "NSEW")
		if x, err := strconv.ParseFloat(digits, 64); err == nil {
			degrees = append(degrees, x)
		} else if digits != "" || len(degrees) == 0 {
			return network.Point{}, false
		}
		if strings.ContainsAny(word[len(word)-1:], "SW") {
			degrees[len(degrees)-1] *= -1
		}
	}
	if len(degrees) != 2 {
		return network.Point{}, false
	}
	return network.Point{X: degrees[1], Y: degrees[0]}, math.Abs(degrees[0]) <= 90 && math.Abs(degrees[1]) <= 180
}
