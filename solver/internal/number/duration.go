package number

import (
	"math/big"
	"strings"
	"unicode"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// A timeUnit lasts num/den minutes.
type timeUnit struct {
	num, den int64
	words    textscan.Vocabulary
}

// timeUnits are in falling order, as they are in a duration.
var timeUnits = [...]timeUnit{
	{1440, 1, " d day days tag tage j jour jours día días dia dias giorno giorni д дн 天 日 일 "},
	{60, 1, " h hr hrs hour hours std stunde stunden heure heures hora horas ora ore uur godz ч час часа часов 小时 小時 時間 시간 "},
	{1, 1, " m mn min mins minute minutes minuten minuto minutos minuti minut м мин минут минуты 分 分钟 分鐘 분 "},
	{1, 60, " s sec secs second seconds sek sekunde sekunden seconde secondes seg segundos secondi с сек 秒 초 "},
	{1, 60_000, " ms "},
}

// Indexes of timeUnits.
const (
	hours   = 1
	minutes = 2
	seconds = 3
)

// longestDuration bounds the text of a duration, and with it the arithmetic.
const longestDuration = 80

// Duration reads "2h 50m", "1h30", "1 hour 5 mins", "PT1H5M", "0:40" or "00:08:29".
// It returns the exact minutes, spelt for [solver.ParseWeight]. Two numbers around
// a colon are hours and minutes, as in a spreadsheet. The decimal mark is a point.
func Duration(text string) (minutes string, ok bool) {
	minutes = spellDuration(text, '.')
	return minutes, minutes != ""
}

// IsClock reports whether text is a duration with colons, which may as well be a
// time of day.
func IsClock(text string) bool {
	_, ok := Duration(text)
	return ok && strings.Contains(text, ":")
}

// spellDuration returns "" unless text is a duration with the given decimal mark.
func spellDuration(text string, mark rune) string {
	rest, iso := strings.CutPrefix(text, "P")
	if iso {
		rest = strings.Replace(rest, "T", "", 1)
	}
	if rest == "" || len(rest) > longestDuration || !IsDigit(rune(rest[0])) || isCode(text) {
		return ""
	}
	if iso && !strings.Contains(text, "T") && !strings.HasSuffix(text, "D") { // P1M is a month
		return ""
	}
	var total big.Rat
	next := 0 // the largest unit that may follow
	for rest = strings.ToLower(rest); rest != ""; {
		var amount, word string
		amount, word, rest = cutTerm(rest)
		unit := findUnit(word, next)
		switch {
		case strings.Contains(amount, ":"):
			if rest != "" || next > hours || word != "" && unit != hours || !addClock(&total, amount, mark) {
				return ""
			}
			continue
		case word == "" && rest == "" && (next == minutes || next == seconds) && isSexagesimal(amount): // 1h30
			unit = next
		}
		if unit < 0 || !add(&total, amount, unit, mark) {
			return ""
		}
		next = unit + 1
	}
	return solver.FormatRat(&total)
}

// isCode recognises names like 3D and 5M, whose one letter is a capital.
func isCode(text string) bool {
	last := len(text) - 1
	return IsInteger(text[:last]) && 'A' <= text[last] && text[last] <= 'Z'
}

// cutTerm takes a number and its unit from the start of text, and whatever joins
// them to the next term.
func cutTerm(text string) (amount, word, rest string) {
	rest = strings.TrimLeft(text, "0123456789.,:")
	amount = text[:len(text)-len(rest)]
	text = strings.TrimLeftFunc(rest, unicode.IsSpace)
	rest = strings.TrimLeftFunc(text, unicode.IsLetter)
	word = text[:len(text)-len(rest)]
	if word != "" {
		rest = strings.TrimPrefix(strings.TrimLeft(rest, " \u00a0.,:"), "and ")
	}
	return amount, word, rest
}

// findUnit returns the index of a unit, from first on, or -1.
func findUnit(word string, first int) int {
	for i := first; i < len(timeUnits); i++ {
		if timeUnits[i].words.Has(word) {
			return i
		}
	}
	return -1
}

// IsTimeUnit reports whether a word in lower case is a unit of time.
func IsTimeUnit(word string) bool { return findUnit(word, 0) >= 0 }

func add(total *big.Rat, amount string, unit int, mark rune) bool {
	w, err := solver.ParseWeight(respell("", amount, mark))
	if err != nil {
		return false
	}
	term := big.NewRat(timeUnits[unit].num, timeUnits[unit].den)
	total.Add(total, term.Mul(term, w.Rat()))
	return true
}

// addClock adds h:mm or h:mm:ss. The seconds may have a fraction, and two numbers
// with a fraction are minutes and seconds.
func addClock(total *big.Rat, clock string, mark rune) bool {
	parts := strings.Split(clock, ":")
	last, first := len(parts)-1, hours
	whole, _, hasFraction := strings.Cut(parts[last], string(mark))
	if hasFraction && last == 1 {
		first = minutes
	}
	if last > 2 || !IsInteger(parts[0]) || !isSexagesimal(whole) || last == 2 && !isSexagesimal(parts[1]) {
		return false
	}
	for i, part := range parts {
		if !add(total, part, first+i, mark) {
			return false
		}
	}
	return true
}

func isSexagesimal(digits string) bool {
	return len(digits) == 2 && IsInteger(digits) && digits[0] < '6'
}
