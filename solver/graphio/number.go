package graphio

import (
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lerpath/lerpath/solver"
)

// A localNumber is a number as a spreadsheet shows it, such as "1.234,50 €".
type localNumber struct {
	// asPoint and asComma spell it for [solver.ParseWeight], supposing either
	// decimal mark. One is empty if the number does not fit that mark.
	asPoint, asComma string
	currency         string
}

func (n localNumber) ambiguous() bool {
	return n.asPoint != "" && n.asComma != "" && n.asPoint != n.asComma
}

// evidence returns the decimal mark that the number proves its writer to use.
func (n localNumber) evidence() DecimalMark {
	switch {
	case n.asPoint != "" && n.asComma == "":
		return DecimalPoint
	case n.asPoint == "" && n.asComma != "":
		return DecimalComma
	}
	return DetectMark
}

// spelling prefers the given mark where both fit. It is empty for no number.
func (n localNumber) spelling(mark DecimalMark) string {
	if n.asPoint == "" || mark == DecimalComma && n.asComma != "" {
		return n.asComma
	}
	return n.asPoint
}

func parseLocal(text string) localNumber {
	sign, text := cutSign(strings.TrimPrefix(text, "'"))
	text, currency := cutCurrency(text)
	if sign == "" {
		sign, text = cutSign(text)
	}
	if len(text) > 2 && text[0] == '(' && text[len(text)-1] == ')' { // an accountant's minus
		sign, text = "-", text[1:len(text)-1]
	}
	switch {
	case text == "" && sign == "-" && currency != "": // an accountant's zero
		return localNumber{"0", "0", currency}
	case text == "∞":
		return localNumber{sign + "inf", sign + "inf", currency}
	}
	// Swiss prices in whole francs end in ".–".
	if whole := strings.TrimRight(text, "-–—"); whole != text && strings.TrimRight(whole, ".,") != whole {
		text = whole + "00"
	}
	return localNumber{respell(sign, text, '.'), respell(sign, text, ','), currency}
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
const currencyWords vocabulary = " EUR USD GBP CHF JPY CNY CAD AUD NZD INR BRL MXN SEK NOK DKK PLN CZK HUF RUB ZAR Fr Fr. SFr. kr kr. zł Kč Ft lei Rs Rs. 円 元 "

// cutCurrency removes a currency from before or after a number.
func cutCurrency(text string) (number, currency string) {
	number = strings.TrimFunc(text, unicode.IsSpace)
	first, _ := utf8.DecodeRuneInString(number)
	inNumber := func(r rune) bool { return unicode.IsSpace(r) || isDigit(r) || strings.ContainsRune("-−+(),–", r) }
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
	if isCurrencySign(currency) || currencyWords.has(currency) {
		return strings.TrimFunc(rest, unicode.IsSpace), currency
	}
	return number, ""
}

// isCurrencySign knows "€", and also "US$" and "R$".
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
		if !fits || !isInteger(g) {
			return false
		}
	}
	return groups[0][0] != '0'
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func isInteger(text string) bool {
	for i := range len(text) {
		if !isDigit(rune(text[i])) {
			return false
		}
	}
	return text != ""
}

// isNumber reports whether text is a number in any local form, of either sign.
func isNumber(text string) bool {
	whole, fraction, pointed := strings.Cut(text, ".")
	return isInteger(whole) && (!pointed || isInteger(fraction)) || text != "" && parseLocal(text).spelling(DetectMark) != ""
}
