package state

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
)

// Weight returns the column or the formula that is w0 (which = 0) or w1.
func (p ImportPanel) Weight(which int) string {
	if p.Input == nil {
		return ""
	}
	return document.SettingsOf(p.Input, p.Options).Weights[which].Name
}

// Preview returns what a column or a formula makes of the first rows. A row that it
// fails on gets a dash. The error is a [*graphio.FormulaError].
func (p ImportPanel) Preview(text string) ([]string, error) {
	formula, err := p.Input.Formula(text)
	if err != nil {
		return nil, err
	}
	formula.Decimal = p.Options.Decimal
	values := make([]string, len(p.Input.Preview))
	for i, row := range p.Input.Preview {
		values[i] = "–"
		if w, err := formula.At(row); err == nil {
			values[i] = explain.Weight(w)
		}
	}
	return values, nil
}

// A Completion is the columns that could stand at one place in a formula.
type Completion struct {
	// Before and After are the formula's text on either side of that place.
	Before, After string
	Columns       []string
}

// Complete returns the columns that fit the word at a byte offset in a formula, numeric
// ones first. A weight that is just a column can give way to any other.
func (p ImportPanel) Complete(text string, caret int) Completion {
	const most = 40
	var c Completion
	word := ""
	if !slices.ContainsFunc(p.Input.Columns, func(column network.Column) bool { return column.Name == text }) {
		inWord := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' }
		c.Before, c.After = strings.TrimRightFunc(text[:caret], inWord), strings.TrimLeftFunc(text[caret:], inWord)
		word = strings.ToLower(text[len(c.Before):caret])
		if word == "" && c.Before != "" && !strings.ContainsAny(lastOf(c.Before), "+-*/(,<>=`") || strings.Count(c.Before, `"`)%2 == 1 {
			return c // an operator comes next, or this is quoted text
		}
		c.Before = strings.TrimSuffix(c.Before, "`")
	}
	for _, numeric := range [...]bool{true, false} {
		for i, column := range p.Input.Columns {
			isEnd := i == p.Options.From || i == p.Options.To
			if column.Numeric == numeric && !isEnd && len(c.Columns) < most && strings.Contains(strings.ToLower(column.Name), word) {
				c.Columns = append(c.Columns, column.Name)
			}
		}
	}
	return c
}

func lastOf(text string) string {
	text = strings.TrimSpace(text)
	return text[max(len(text)-1, 0):]
}

// ChooseWeight makes a column or a formula w0 (which = 0) or w1, or returns the fault in it.
func (s *State) ChooseWeight(which int, text string) error {
	p := s.ImportPanel()
	text = strings.TrimSpace(strings.TrimPrefix(strings.TrimSpace(text), "="))
	if p.Input == nil || withoutSpaces(text) == withoutSpaces(p.Weight(which)) {
		return nil
	}
	formula, err := p.Input.Formula(text)
	if err != nil {
		return err
	}
	s.ChangeImport(func(o *graphio.Options) {
		o.Formulas[which], o.Names[which] = text, ""
		if column, ok := formula.Column(); ok {
			o.Formulas[which], *[...]*int{&o.W0, &o.W1}[which] = "", column
		}
	})
	return nil
}

// withoutSpaces drops the spaces of a formula that are not in quotes, or between two words.
func withoutSpaces(text string) string {
	return strings.TrimSpace(idleSpaces().ReplaceAllString(text, "$1$2"))
}

var idleSpaces = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile("(\"[^\"]*\"|'[^']*'|`[^`]*`)|\\s*([-+*/(),<>=!])\\s*")
})

// NameWeight gives a weight a name, which may end with its unit: "time (min)". With none it goes by
// its column or formula.
func (s *State) NameWeight(which int, name string) {
	s.ChangeImport(func(o *graphio.Options) { o.Names[which] = strings.Join(strings.Fields(name), " ") })
}

// ChooseEndColumn makes a column the start (end = 0) or the end of the edges. The other
// end, or a weight, that had it moves out of the way.
func (s *State) ChooseEndColumn(end, column int) {
	input := s.ImportPanel().Input
	s.ChangeImport(func(o *graphio.Options) {
		ends := [...]*int{&o.From, &o.To}
		if *ends[1-end] == column {
			*ends[1-end] = *ends[end]
		}
		if *ends[end] = column; o.W0 == column || o.W1 == column {
			guess := input.GuessWithEnds(o.From, o.To)
			o.W0, o.W1 = guess.W0, guess.W1
		}
	})
}
