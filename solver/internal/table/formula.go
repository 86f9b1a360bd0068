package table

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver/internal/formula"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// Parse reads a text as a column or as a formula. Names are matched without their
// punctuation, so it must take care that "length * 2" never finds a column length2.
func (columns Columns) Parse(text string) (*formula.Formula, error) {
	if before, after, found := strings.Cut(text, "="); found && strings.TrimSpace(before) == "" { // as in a spreadsheet
		text = before + " " + after
	}
	trimmed := textscan.NormalName(strings.TrimSpace(text))
	column, notFound := columns.Find(trimmed)
	if notFound == nil && (columns[column].Name == trimmed || !hasOperator(trimmed, "")) {
		return formula.OfColumn(column), nil
	}
	if notFound != nil && !errors.Is(notFound, errNoColumn) && !hasOperator(trimmed, "") {
		return nil, &formula.Error{Length: len(text), Err: notFound}
	}
	parsed, err := formula.Parse(text, columns.Find)
	if err != nil && notFound == nil && !hasOperator(withoutUnit(trimmed), columns[column].Name+".'") {
		return formula.OfColumn(column), nil
	}
	if err != nil {
		return nil, columns.adviseQuoting(text, err)
	}
	return parsed, nil
}

// adviseQuoting returns the true cause of an error, if quoting a column's name would mend the formula.
func (columns Columns) adviseQuoting(text string, cause error) error {
	for _, c := range columns {
		at, quoted := strings.Index(strings.ToLower(text), strings.ToLower(c.Name)), formula.Quote(c.Name)
		if at < 0 || quoted == c.Name || at+len(c.Name) > len(text) || at > 0 && text[at-1] == '`' {
			continue
		}
		if e, ok := errors.AsType[*formula.Error](cause); ok && e.Offset+e.Length >= at && e.Offset <= at+len(c.Name) {
			return &formula.Error{Offset: at, Length: len(c.Name), Err: fmt.Errorf("a name that is more than one plain word goes in backquotes: %s", quoted)}
		}
	}
	return cause
}

// hasOperator reports whether a text has a sign of a formula, other than those in a
// column's name. A hyphen inside a word is none.
func hasOperator(text, name string) bool {
	for i, r := range text {
		hyphen := r == '-' && i > 0 && i+1 < len(text) && text[i-1] != ' ' && text[i+1] != ' '
		if strings.ContainsRune("+-*/<>=!&|^(),.\"'`", r) && !hyphen && !strings.ContainsRune(name, r) {
			return true
		}
	}
	return slices.ContainsFunc(strings.Fields(text), func(word string) bool {
		return formula.IsKeyword(word) && !strings.Contains(strings.ToLower(name), strings.ToLower(word))
	})
}

// withoutUnit drops the "(km/h)" of "speed (km/h)", but leaves a function's values.
func withoutUnit(text string) string {
	name, unit, _ := strings.Cut(text, "(")
	if strings.Index(unit, ")") != len(unit)-1 || unit == "" || formula.IsFunction(strings.TrimSpace(name)) || name == "" {
		return text
	}
	return name
}
