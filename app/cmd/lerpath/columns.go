package main

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lerpath/lerpath/solver/graphio"
)

func (f readingFlags) namesColumns() bool {
	return f.fromColumn != "" || f.toColumn != "" || f.weights != [2]string{}
}

// options lays the flags over the guess. A weight that is named takes the
// place of one guess, and the other weight gets the guess that remains.
func (r *request) options(in *graphio.Input) (graphio.Options, error) {
	named := r.reading
	from, err := chooseColumn(in, "from-column", named.fromColumn, in.Guess.From)
	if err != nil {
		return graphio.Options{}, err
	}
	to, err := chooseColumn(in, "to-column", named.toColumn, in.Guess.To)
	if err != nil {
		return graphio.Options{}, err
	}
	guess := in.GuessWithEnds(from, to)
	if named.profile != nil && !in.Choices().Profile {
		return guess, fmt.Errorf("--profile applies to OpenStreetMap data, and this is %s", in.Format)
	} else if named.profile != nil {
		suited := in.GuessFor(*named.profile)
		guess.Profile, guess.W0, guess.W1 = suited.Profile, suited.W0, suited.W1
	}
	o := guess
	o.TwoWay, o.SkipBadRows, o.KeepZeros, o.Decimal = r.twoWay, named.skipBadRows, named.keepZeros, named.decimal
	for i, chosen := range [2]*int{&o.W0, &o.W1} {
		text := named.weights[i]
		if text == "" {
			continue
		}
		f, err := in.Formula(text)
		if _, lacking := in.Column("climb"); err != nil && lacking != nil && in.Choices().Profile && strings.Contains(text, "climb") {
			return o, fmt.Errorf("--w%d: climb needs a height tile (.hgt) among the files", i)
		} else if err != nil {
			return o, fmt.Errorf("--w%d: %w%s", i, err, pointAt(text, err))
		}
		if column, ok := f.Column(); ok {
			*chosen = column
		} else {
			o.Formulas[i] = text
		}
	}
	if o.W0 == o.W1 && named.weights[1] == "" {
		o.W1 = guess.W0
	} else if o.W0 == o.W1 && named.weights[0] == "" {
		o.W0 = guess.W1
	}
	if named.label != nil {
		o.Label = *named.label
		_, err = chooseColumn(in, "label", o.Label, 0)
	}
	return o, err
}

// chooseColumn returns the column that a flag names, or the guess if it names none.
func chooseColumn(in *graphio.Input, flag, name string, guess int) (int, error) {
	if name == "" {
		return guess, nil
	}
	column, err := in.Column(name)
	if err != nil {
		return 0, fmt.Errorf("--%s: %w", flag, err)
	}
	return column, nil
}

// pointAt returns two lines that show where in a formula its fault is, unless that is
// all of it.
func pointAt(text string, err error) string {
	e, ok := errors.AsType[*graphio.FormulaError](err)
	if !ok || e.Length == len(text) {
		return ""
	}
	line := strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
	before, width := utf8.RuneCountInString(text[:e.Offset]), utf8.RuneCountInString(text[e.Offset:e.Offset+e.Length])
	return "\n  " + line + "\n  " + strings.Repeat(" ", before) + strings.Repeat("^", max(1, width))
}

// describe says which columns and formulas a reading uses.
func describe(in *graphio.Input, o graphio.Options) string {
	name := func(column int) string { return strconv.Quote(in.Columns[column].Name) }
	weight := func(which, column int) string { return cmp.Or(printable(o.Formulas[which]), name(column)) }
	text := fmt.Sprintf("edges from %s to %s", name(o.From), name(o.To))
	if in.Choices().Profile {
		text = "profile = " + o.Profile.String()
	}
	text += fmt.Sprintf(", w0 = %s, w1 = %s", weight(0, o.W0), weight(1, o.W1))
	if column, err := in.Column(o.Label); err == nil {
		text += ", label = " + name(column)
	}
	return text
}
