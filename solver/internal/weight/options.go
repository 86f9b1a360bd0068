package weight

import (
	"errors"
	"fmt"
	"strings"

	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/formula"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/table"
	"github.com/lerpath/lerpath/solver/internal/textscan"
	"github.com/lerpath/lerpath/solver/streets"
)

// Options are those of package network, which describes them.
type Options struct {
	From, To, W0, W1               int
	Formulas                       [2]string
	Label                          string
	TwoWay, SkipBadRows, KeepZeros bool
	Profile                        streets.Profile
	Decimal                        number.DecimalMark
	Progress                       func(done float64)
	Names                          [2]string
}

// A Plan is options that have been checked against the columns.
type Plan struct {
	Options Options
	weights [2]*formula.Formula
	// Label is a column, or -1.
	Label int
}

// NewPlan checks options, and parses their formulas.
func NewPlan(columns table.Columns, o Options) (Plan, error) {
	p, hops := Plan{Options: o, Label: -1}, len(columns)-1
	p.Options.Progress = nil // a network would keep all that it refers to
	outside := fmt.Errorf("a column index is outside 0 to %d", hops)
	switch {
	case min(o.From, o.To) < 0 || max(o.From, o.To) > hops:
		return p, outside
	case o.Profile < 0 || o.Profile >= streets.Profiles:
		return p, fmt.Errorf("%v is not bike, foot or car", o.Profile)
	case o.From == hops || o.To == hops:
		return p, errors.New("hops is a weight, and cannot name the ends of edges")
	case o.From == o.To:
		return p, fmt.Errorf("edges cannot both start and end in %s; choose two columns", fault.Quote(columns[o.From].Name))
	}
	var err error
	for i, column := range [2]int{o.W0, o.W1} {
		if o.Formulas[i] == "" {
			p.weights[i] = formula.OfColumn(column)
		} else if p.weights[i], err = columns.Parse(o.Formulas[i]); err != nil {
			return p, fmt.Errorf("w%d: %w", i, err)
		}
		switch column, ok := p.weights[i].Column(); {
		case ok && (column < 0 || column > hops):
			return p, outside
		case ok && (column == o.From || column == o.To):
			return p, fmt.Errorf("%s cannot be both an end of the edges and a weight; choose another column for one of them", fault.Quote(columns[column].Name))
		}
	}
	if o.Label != "" {
		if p.Label, err = columns.Find(o.Label); err != nil {
			return p, fmt.Errorf("the label: %w", err)
		}
	}
	if p.Label == hops {
		return p, errors.New("hops is a weight, and cannot label edges")
	}
	return p, nil
}

// Names names a column's weight by its heading, and a formula's by its text, unless the
// options name it.
func (p *Plan) Names(headings []string) (names [2]string) {
	for i, f := range p.weights {
		switch column, ok := f.Column(); {
		case p.Options.Names[i] != "":
			names[i] = textscan.NormalName(p.Options.Names[i])
		case !ok:
			names[i] = textscan.NormalName(strings.Trim(p.Options.Formulas[i], " \t="))
		case column == len(headings):
			names[i] = table.HopsName
		default:
			names[i] = headings[column]
		}
	}
	return names
}
