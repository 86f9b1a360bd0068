package table

import (
	"errors"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver/internal/formula"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// Parse reads a text as a column or as a formula. Names are matched without their
// punctuation, so it must take care that "length * 2" never finds a column length2.
func (columns Columns) Parse(text string) (*formula.Formula, error) {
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
	return parsed, err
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
