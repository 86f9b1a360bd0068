// Package number reads numbers as programs and spreadsheets write them. It sees one
// cell at a time; package weight decides what needs a whole column.
package number

import (
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// A Local is a number as a spreadsheet shows it, such as "1.234,50 €".
type Local struct {
	// AsPoint and AsComma spell it for [solver.ParseWeight], supposing either
	// decimal mark. One is empty if the number does not fit that mark.
	AsPoint, AsComma string
	// Currency is the number's currency, or its unit.
	Currency string
}

// Ambiguous reports whether the two decimal marks give two values.
func (n Local) Ambiguous() bool {
	return n.AsPoint != "" && n.AsComma != "" && n.AsPoint != n.AsComma
}

// Evidence returns the decimal mark that the number proves its writer to use.
func (n Local) Evidence() DecimalMark {
	switch {
	case n.AsPoint != "" && n.AsComma == "":
		return DecimalPoint
	case n.AsPoint == "" && n.AsComma != "":
		return DecimalComma
	}
	return DetectMark
}

// Spelling prefers the given mark where both fit. It is empty for no number.
func (n Local) Spelling(mark DecimalMark) string {
	if n.AsPoint == "" || mark == DecimalComma && n.AsComma != "" {
		return n.AsComma
	}
	return n.AsPoint
}

// ParseLocal reads a cell, and a [Duration] as its minutes. If the cell is neither,
// both spellings are empty.
func ParseLocal(text string) Local {
	sign, text := cutSign(strings.TrimPrefix(withASCIIDigits(text), "'"))
	text, currency := cutCurrency(text)
	if sign == "" {
		sign, text = cutSign(text)
	}
	if len(text) > 2 && text[0] == '(' && text[len(text)-1] == ')' { // an accountant's minus
		sign, text = "-", text[1:len(text)-1]
	}
	switch {
	case text == "" && sign == "-" && currency != "": // an accountant's zero
		return Local{"0", "0", currency}
	case text == "∞":
		return Local{sign + "inf", sign + "inf", currency}
	}
	// Swiss prices in whole francs end in ".–".
	if whole := strings.TrimRight(text, "-–—"); whole != text && strings.TrimRight(whole, ".,") != whole {
		text = whole + "00"
	}
	n := Local{respell(sign, text, '.'), respell(sign, text, ','), currency}
	if n == (Local{}) {
		return parseDuration(sign, text)
	}
	return n
}

// withASCIIDigits respells a number that starts with a full-width, Arabic, Persian,
// Devanagari or Bengali digit.
func withASCIIDigits(text string) string {
	if text == "" || text[0] < utf8.RuneSelf {
		return text
	}
	if first, _ := utf8.DecodeRuneInString(text); !unicode.IsDigit(first) {
		return text
	}
	return strings.Map(func(r rune) rune {
		for _, zero := range "０٠۰०০" {
			if zero <= r && r <= zero+9 {
				return '0' + r - zero
			}
		}
		if r == '．' || r == '٫' {
			return '.'
		}
		return r
	}, text)
}

// Minutes is the Currency of a duration, so that no column mixes time and money.
const Minutes = "minutes"

func parseDuration(sign, text string) Local {
	n := Local{AsPoint: spellDuration(text, '.')}
	if n.AsComma = n.AsPoint; strings.ContainsAny(text, ".,") {
		n.AsComma = spellDuration(text, ',')
	}
	for _, spelling := range []*string{&n.AsPoint, &n.AsComma} {
		if *spelling != "" {
			*spelling, n.Currency = sign+*spelling, Minutes
		}
	}
	return n
}

func cutSign(text string) (sign, rest string) {
	for _, minus := range []string{"-", "−"} {
		if rest, ok := strings.CutPrefix(text, minus); ok {
			return "-", rest
		}
	}
	return "", strings.TrimPrefix(text, "+")
}

// currencyWords are the currencies that are written without a sign of their own.
const currencyWords textscan.Vocabulary = " EUR USD GBP CHF JPY CNY CAD AUD NZD INR BRL MXN SEK NOK DKK PLN CZK HUF RUB ZAR Fr Fr. SFr. kr kr. zł Kč Ft lei Rs Rs. 円 元 "

// unitWords may follow a number. Metres are not among them, since "5 m" is a duration.
const unitWords textscan.Vocabulary = " km kms mi miles kg kwh км 公里 "

// cutCurrency removes a currency from before or after a number, or a unit from after it.
func cutCurrency(text string) (number, currency string) {
	number = strings.TrimFunc(text, unicode.IsSpace)
	first, _ := utf8.DecodeRuneInString(number)
	inNumber := func(r rune) bool { return unicode.IsSpace(r) || IsDigit(r) || strings.ContainsRune("-−+(),–", r) }
	var rest string
	if inNumber(first) {
		end := len(strings.TrimRightFunc(number, func(r rune) bool { return !inNumber(r) }))
		rest, currency = number[:end], number[end:]
	} else if start := strings.IndexFunc(number, inNumber); start > 0 {
		currency, rest = number[:start], number[start:]
		if sign := strings.TrimSuffix(currency, "."); isCurrencySign(sign) { // $.50
			currency, rest = sign, number[len(sign):]
		}
	}
	if IsCurrency(currency) {
		return strings.TrimFunc(rest, unicode.IsSpace), currency
	}
	if unit := strings.ToLower(currency); unitWords.Has(unit) && inNumber(first) {
		return strings.TrimFunc(rest, unicode.IsSpace), unit
	}
	return number, ""
}

// IsCurrency reports whether text is the sign or the name of a currency.
func IsCurrency(text string) bool { return isCurrencySign(text) || currencyWords.Has(text) }

// isCurrencySign accepts "€", and also "US$" and "R$".
func isCurrencySign(text string) bool {
	last, _ := utf8.DecodeLastRuneInString(text)
	return len(text) <= 5 && unicode.Is(unicode.Sc, last)
}

// respell drops thousands separators and makes the decimal mark a point. It
// returns "" unless text is a number that is properly grouped for that mark.
func respell(sign, text string, mark rune) string {
	whole, rest := text, ""
	if i := strings.IndexFunc(text, func(r rune) bool { return r == mark || r == 'e' || r == 'E' }); i >= 0 {
		whole, rest = text[:i], strings.Replace(text[i:], string(mark), ".", 1)
	}
	if i := strings.IndexFunc(whole, func(r rune) bool { return strings.ContainsRune(".,'’ \u00a0\u202f\u2009", r) }); i >= 0 {
		separator, _ := utf8.DecodeRuneInString(whole[i:])
		groups := strings.Split(whole, string(separator))
		if !inThousands(groups) || strings.ContainsAny(rest, "eE") {
			return ""
		}
		whole = strings.Join(groups, "")
	}
	plain := sign + whole + rest
	if _, err := solver.ParseWeight(plain); errors.Is(err, solver.ErrNotNumber) {
		return ""
	}
	return plain
}

// inThousands accepts 1,234,567 and India's 12,34,567.
func inThousands(groups []string) bool {
	last := len(groups) - 1
	for i, g := range groups {
		fits := len(g) == 3 || i == 0 && len(g) < 3 || i < last && len(g) == 2 && len(groups[0]) < 3
		if !fits || !IsInteger(g) {
			return false
		}
	}
	return groups[0][0] != '0'
}

// Valid reports whether text is a number in any local form or a duration, of either sign.
func Valid(text string) bool {
	whole, fraction, pointed := strings.Cut(text, ".")
	return IsInteger(whole) && (!pointed || IsInteger(fraction)) || text != "" && ParseLocal(text).Spelling(DetectMark) != ""
}
