package attrs

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/number"
)

// SetLabel also offers the numbers in a label as columns, since that is how weights
// are written on a drawing: "3, 5", "(3; 5)", "t:3, c:5" or "3 km / 5 min".
func (c *Columns) SetLabel(r *rows.Row, label string) error {
	if err := c.Set(r, "label", label); err != nil || number.IsInteger(label) {
		return err
	}
	inner := strings.Trim(label, "()[] \n")
	for _, separator := range []string{";", "|", " / ", ",", "\n", " "} {
		first, second, _ := strings.Cut(inner, separator)
		if first, second = strings.TrimSpace(first), strings.TrimSpace(second); isBare(first) && isBare(second) {
			r.Cells[c.Index["label"]] = "(" + first + ", " + second + ")" // no longer a number itself
			return cmp.Or(c.Set(r, "label 1", first), c.Set(r, "label 2", second))
		}
	}
	if _, isDuration := number.Duration(inner); isDuration || isBare(inner) {
		return nil
	}
	for _, n := range namedNumbers(inner) {
		if number.Valid(inner) { // "5 km" must not be a second column of numbers
			r.Cells[c.Index["label"]] = ""
		}
		if i, known := c.Index[n.name]; known && r.Cell(i) != "" {
			continue // an attribute outranks the label
		}
		if err := c.Set(r, n.name, n.value); err != nil {
			return err
		}
	}
	return nil
}

// isBare accepts a number without a unit.
func isBare(text string) bool { return number.Valid(text) && number.ParseLocal(text).Currency == "" }

type namedNumber struct{ name, value string }

// namedNumbers reads a label that is only numbers, each with a name before it or a
// unit after it. It returns nil for any other.
func namedNumbers(label string) []namedNumber {
	const longest = 200
	if len(label) > longest || !strings.ContainsFunc(label, number.IsDigit) {
		return nil
	}
	var found []namedNumber
	for _, separator := range []string{";", "|", " / ", ", ", "\n"} {
		label = strings.ReplaceAll(label, separator, "\x00")
	}
	parts := strings.Split(label, "\x00")
	if strings.Count(label, ":")+strings.Count(label, "=") > len(parts) { // "t=3 c=5" or "t:3,c:5"
		tight := strings.ReplaceAll(strings.ReplaceAll(label, ": ", ":"), " = ", "=")
		parts = strings.FieldsFunc(tight, func(r rune) bool { return strings.ContainsRune("\x00 ,/", r) })
	}
	for _, part := range parts {
		n, ok := readNamedNumber(strings.TrimSpace(part))
		if !ok || slices.ContainsFunc(found, func(other namedNumber) bool { return other.name == n.name }) {
			return nil
		}
		found = append(found, n)
	}
	return found
}

// readNamedNumber reads "t: 3", "time = 1h 5m", "3 km" or "$5".
func readNamedNumber(part string) (n namedNumber, ok bool) {
	if at := strings.IndexAny(part, ":="); at > 0 && !number.IsDigit(rune(part[0])) {
		n.name, part = strings.TrimSpace(part[:at]), strings.TrimSpace(part[at+1:])
	}
	local := number.ParseLocal(part)
	n.name, n.value = cmp.Or(n.name, local.Currency), local.AsPoint
	return n, n.name != "" && n.value != "" && !strings.Contains(part, ",")
}
