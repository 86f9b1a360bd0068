package grid

import (
	"strings"
	"unicode/utf8"

	"github.com/lerpath/lerpath/solver/graphio/internal/charset"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// StartsFormula looks past apostrophes, so that a name that starts with one
// before an = gets another, and UnescapeFormula gives it back whole.
func StartsFormula(text string) bool {
	text = strings.TrimLeft(text, "' ")
	return text != "" && strings.IndexByte("=+-@\t\r\n", text[0]) >= 0
}

// UnescapeFormula removes the apostrophe that keeps text from being a formula.
func UnescapeFormula(cell string) string {
	if strings.HasPrefix(cell, "'") && StartsFormula(cell) {
		return cell[1:]
	}
	return cell
}

// IsPlainByte reports whether c is ASCII, and no kind of space or quote.
func IsPlainByte(c byte) bool { return '\'' < c && c < utf8.RuneSelf }

// CleanCell trims a cell and composes its accents.
func CleanCell(cell string) string {
	plain := true
	for i := range len(cell) {
		plain = plain && IsPlainByte(cell[i])
	}
	if plain {
		return cell
	}
	return UnescapeFormula(textscan.NormalName(strings.Trim(strings.TrimSpace(cell), "\u200b"+charset.ByteOrderMark)))
}
