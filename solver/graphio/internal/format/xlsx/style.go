package xlsx

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/lerpath/lerpath/solver/graphio/internal/xmlscan"
	"github.com/lerpath/lerpath/solver/internal/number"
)

// A display is how a cell's format shows its number. Dates and times are stored in days.
type display byte

const (
	asNumber display = iota
	asDate
	asTimeOfDay // with AM or PM
	asDuration
)

// readStyles learns which cell styles show dates and times.
func (w *workbook) readStyles(x *xmlscan.Scanner, root xmlscan.Element) error {
	custom := map[string]display{}
	err := x.Children(root, func(list xmlscan.Element) error {
		if list.Name != "numFmts" && list.Name != "cellXfs" {
			return nil
		}
		return x.Children(list, func(e xmlscan.Element) error {
			id := e.Attribute("numFmtId")
			if e.Name == "numFmt" {
				custom[id] = displayOf(e.Attribute("formatCode"))
			} else if d, ok := custom[id]; ok {
				w.styles = append(w.styles, d)
			} else {
				w.styles = append(w.styles, builtInDisplay(id))
			}
			return nil
		})
	})
	if !slices.ContainsFunc(w.styles, func(d display) bool { return d != asNumber }) {
		w.styles = nil
	}
	return err
}

// builtInDisplay knows the formats of ECMA-376, 18.8.30, with the East Asian ones.
func builtInDisplay(id string) display {
	switch n, _ := strconv.Atoi(id); {
	case n == 18, n == 19:
		return asTimeOfDay
	case n == 20, n == 21, n == 32, n == 33, n >= 45 && n <= 47:
		return asDuration
	case n >= 14 && n <= 22, n >= 27 && n <= 36, n >= 50 && n <= 58:
		return asDate
	}
	return asNumber
}

// displayOf reads a format code like `[h]:mm` or `0.0 "days"`.
func displayOf(code string) display {
	var letters []byte
	for code = strings.ToLower(code); code != "" && code[0] != ';'; {
		c := code[0]
		switch code = code[1:]; c {
		case '"':
			_, code, _ = strings.Cut(code, `"`)
		case '\\', '_', '*':
			code = code[min(1, len(code)):]
		case '[': // a colour, a locale or a condition, unless it is elapsed time
			var inside string
			if inside, code, _ = strings.Cut(code, "]"); inside != "" && strings.Trim(inside, "hms") == "" {
				return asDuration
			}
		default:
			letters = append(letters, c)
		}
	}
	switch bare := string(letters); {
	case strings.Contains(bare, "general"), strings.ContainsAny(bare, "#?"), strings.HasPrefix(bare, "0"):
		return asNumber
	case strings.ContainsAny(bare, "dy"):
		return asDate
	case strings.Contains(bare, "am/pm"), strings.Contains(bare, "a/p"):
		return asTimeOfDay
	case strings.ContainsAny(bare, "hs"):
		return asDuration
	case strings.Contains(bare, "m"):
		return asDate
	}
	return asNumber
}

// showNumber spells a cell's number, and reports whether it is still a plain one.
func (w *workbook) showNumber(value, style string) (text string, plain bool) {
	// A time alone may hide a date, which makes it far longer than any journey.
	const longestDuration, lastDate = 10_000, 2_958_465
	i, err := 0, error(nil)
	if style != "" {
		i, err = strconv.Atoi(style)
	}
	if err != nil || i < 0 || i >= len(w.styles) || w.styles[i] == asNumber {
		return typedDecimal(value), true
	}
	days, ok := number.ParseFinite(value)
	switch {
	case !ok || math.Abs(days) > lastDate:
		return typedDecimal(value), true
	case w.styles[i] == asDuration && days < longestDuration:
		return clock(days), false
	case w.styles[i] == asTimeOfDay && days < longestDuration:
		return w.moment(days).Format("3:04 PM"), false
	case days == math.Trunc(days):
		return w.moment(days).Format(time.DateOnly), false
	}
	return w.moment(days).Format(time.DateTime), false
}

const secondsADay = 24 * 60 * 60

func (w *workbook) moment(days float64) time.Time {
	epoch := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	if w.from1904 {
		epoch = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	}
	return time.Unix(epoch.Unix()+int64(math.Round(days*secondsADay)), 0).UTC()
}

// clock spells days as h:mm:ss. Rounding to microseconds undoes the error of storing
// them as a binary fraction, so that 0:10 and 0:30 add up to 0:40.
func clock(days float64) string {
	micros := int64(math.Round(math.Abs(days) * secondsADay * 1e6))
	seconds, sign := micros/1e6, ""
	if days < 0 && micros > 0 {
		sign = "-"
	}
	fraction := strings.TrimRight(fmt.Sprintf(".%06d", micros%1e6), ".0")
	return fmt.Sprintf("%s%d:%02d:%02d%s", sign, seconds/3600, seconds/60%60, seconds%60, fraction)
}

// typedDecimal rounds to the 15 digits that a spreadsheet shows and compares. That
// undoes its spelling of 1.1 as 1.1000000000000001, and the error of =0.1+0.2.
func typedDecimal(text string) string {
	const digits = 15
	if number.IsInteger(text) {
		return text
	}
	x, ok := number.ParseFinite(text)
	if !ok {
		return text
	}
	shortest := number.FormatFloat(x)
	if len(shortest) <= digits+1 {
		return shortest
	}
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'e', digits-1, 64), 64) // it was just written
	return number.FormatFloat(x)
}
