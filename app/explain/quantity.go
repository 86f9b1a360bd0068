package explain

import (
	"cmp"
	"math/big"
	"strings"

	"github.com/lerpath/lerpath/solver"
)

// A Quantity is a weight as sentences speak of it.
type Quantity struct {
	// Name says what is measured. It is empty where the unit says enough.
	Name string
	// Unit is empty where the heading gives none.
	Unit string
	// Title is the weight's name, as the page shows it.
	Title string

	// per is how many of the weight's own units make one Unit. It is 0 unless those are known.
	per int64
	// by stands between an amount and the Name, where "in" would not do.
	by string
}

// Heading is the title over a column of the quantity's numbers.
func (q Quantity) Heading() string {
	if q.measured() {
		return q.Title + " (" + q.Unit + ")"
	}
	return q.Title
}

// measured reports whether the quantity is one of streets, whose last digits mean nothing.
func (q Quantity) measured() bool { return q.per != 0 }

// Per returns how many of the weight's own units make one of the quantity's.
func (q Quantity) Per() int64 { return max(q.per, 1) }

// inUnits converts a weight to the quantity's unit.
func (q Quantity) inUnits(x *big.Rat) *big.Rat {
	return new(big.Rat).Quo(x, big.NewRat(q.Per(), 1))
}

// fitting returns the quantity in metres if a weight is less than a kilometre.
func (q Quantity) fitting(x *big.Rat) Quantity {
	if q.Unit == "km" && x.Cmp(big.NewRat(q.per, 1)) < 0 {
		q.Unit, q.per = "m", 1
	}
	return q
}

// tell rounds a weight for a sentence, and returns the quantity that then goes with it.
func (q Quantity) tell(x *big.Rat) (Quantity, string) {
	if !q.measured() {
		return q, Round(x, 3).String()
	}
	q = q.fitting(x)
	return q, decimal(q.inUnits(x), 2).Text
}

// Tell writes an amount of the weight with its unit.
func (q Quantity) Tell(x *big.Rat) string {
	q, number := q.tell(x)
	return q.Amount(number)
}

// units are the headings, and the last words of headings, that are units.
const (
	timeUnits   = " s sec secs seconds min mins minutes h hr hrs hours days ms "
	lengthUnits = " m metres meters km kilometres kilometers mi miles ft feet "
	moneyUnits  = " eur euro euros usd dollars gbp pounds chf francs jpy yen inr rupees cad aud cents € $ £ ¥ "
	units       = timeUnits + lengthUnits + moneyUnits + "g kg kwh kcal litres liters hops stops changes transfers "
)

func isUnit(word string) bool {
	return !strings.Contains(word, " ") && strings.Contains(units, " "+strings.ToLower(word)+" ")
}

// Quantities reads two headings, such as "time (min)", "length_m", "EUR" or "price".
func Quantities(headings [2]string) [2]Quantity {
	q := [2]Quantity{quantity(headings[0]), quantity(headings[1])}
	q[0].Title, q[1].Title = headings[0], headings[1]
	if q[0].Unit != "" && q[1].Unit != "" && !strings.EqualFold(q[0].Unit, q[1].Unit) {
		q[0].Name, q[1].Name = "", ""
	}
	return q
}

// IsFormula reports whether a weight's name is the text of a formula. A sign in brackets, as in
// "speed (km/h)", or a hyphen inside a word, makes none.
func IsFormula(name string) bool {
	bare, _, _ := strings.Cut(name, "(")
	return strings.ContainsAny(name, "*+`=,") || strings.Contains(bare, "/") || strings.Contains(name, " / ") || strings.Contains(name, " - ")
}

func quantity(heading string) Quantity {
	const longestUnit, longestName = 12, 40
	heading = strings.TrimSpace(heading)
	if IsFormula(heading) {
		return Quantity{Name: "“" + Shorten(heading, longestName) + "”"}
	}
	heading = strings.ReplaceAll(heading, "_", " ")
	name, unit := heading, ""
	if open := strings.LastIndexAny(heading, "(["); open > 0 && len(heading)-open <= longestUnit+2 && strings.ContainsAny(heading[len(heading)-1:], ")]") {
		name, unit = heading[:open], strings.TrimPrefix(heading[open+1:len(heading)-1], "in ")
	} else if space := strings.LastIndex(heading, " "); isUnit(heading[space+1:]) {
		name, unit = strings.TrimSuffix(heading[:space+1], " in "), heading[space+1:]
	}
	return Quantity{Name: Shorten(strings.TrimSpace(name), longestName), Unit: strings.TrimSpace(unit)}
}

// unitAfter puts the unit in the singular after 1.
func (q Quantity) unitAfter(number string) string {
	if number == "1" && len(q.Unit) > 3 && isUnit(q.Unit) {
		return strings.TrimSuffix(q.Unit, "s")
	}
	return q.Unit
}

func joinWords(words ...string) string {
	return strings.Join(strings.Fields(strings.Join(words, " ")), " ")
}

func (q Quantity) in() string {
	if q.Name == "" {
		return ""
	}
	return cmp.Or(q.by, "in") + " " + q.Name
}

// Amount writes "10 minutes" or "2.28 in length".
func (q Quantity) Amount(number string) string { return joinWords(number, q.unitAfter(number), q.in()) }

// More writes "10 minutes more" or "2.28 more in length".
func (q Quantity) More(number string) string {
	return joinWords(number, q.unitAfter(number), "more", q.in())
}

// After writes what follows a number in a rate: "minutes", or "units of length".
func (q Quantity) After(number string) string {
	unit := q.unitAfter(number)
	switch {
	case q.Name == "":
		return unit
	case unit == "" && number == "1":
		unit = "unit"
	case unit == "":
		unit = "units"
	}
	return unit + " of " + q.Name
}

// Rate returns how much w0 one unit of w1 is worth at λ, or nil at λ = 1.
func Rate(lambda *big.Rat) *big.Rat {
	rest := sub(big.NewRat(1, 1), lambda)
	if rest.Sign() == 0 {
		return nil
	}
	return rest.Quo(lambda, rest)
}

// rateFactor turns a rate between two weights into one between their quantities.
func rateFactor(q [2]Quantity) *big.Rat { return big.NewRat(q[1].Per(), q[0].Per()) }

// RateText writes the rate at λ, as a decimal.
func RateText(lambda *big.Rat, q [2]Quantity) string {
	if rate := Rate(lambda); rate != nil {
		return decimal(rate.Mul(rate, rateFactor(q)), 3).Text
	}
	return "∞"
}

// ParseRate returns the λ at which a rate, written as a weight is, holds.
func ParseRate(text string, q [2]Quantity) (*big.Rat, bool) {
	w, err := solver.ParseWeight(strings.Replace(text, "∞", "inf", 1))
	if err != nil || w.Closed() {
		return big.NewRat(1, 1), err == nil
	}
	rate := new(big.Rat).Quo(w.Rat(), rateFactor(q))
	return new(big.Rat).Quo(rate, new(big.Rat).Add(rate, big.NewRat(1, 1))), true
}

// Shorten cuts text to so many characters.
func Shorten(text string, most int) string {
	if len(text) <= most {
		return text
	}
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return text
}
