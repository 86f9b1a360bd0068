package formula_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/exact"
	"github.com/lerpath/lerpath/solver/internal/formula"
	"github.com/lerpath/lerpath/solver/internal/limit"
)

type row []string

func (r row) Text(column int) string { return r[column] }

func (r row) Number(column int, x *exact.Number) error { return x.Parse(r[column]) }

var (
	names = []string{"length", "speed", "mode", "climb", "toll", "lit", "same", "a `b`", "min"}
	cells = row{"2.5", "30", "bus", "-4", "", "Yes", "30.0", "it's", "7"}
)

func find(name string) (int, error) {
	if i := slices.Index(names, name); i >= 0 {
		return i, nil
	}
	return 0, errors.New("no column")
}

func evaluate(text string) (solver.Weight, error) {
	f, err := formula.Parse(text, find)
	if err != nil {
		return solver.Weight{}, err
	}
	return (&formula.Evaluator{Cells: cells}).Weight(f, new(exact.Results))
}

var values = map[string]string{
	"length / speed * 60":                  "5",
	"1 + 2 * 3 - 4 / 2 - 1":                "4",
	"(1 + 2) * -climb":                     "12",
	"0.1 + 0.2 == 0.3":                     "1",
	"1 / 3 * 3":                            "1",
	"2 / 3":                                "2/3",
	"1e20 / 3":                             "100000000000000000000/3",
	"1 - 1 / 3e20":                         "299999999999999999999/300000000000000000000",
	"1 / 1073741824":                       "0.000000000931322574615478515625",
	"max(climb, 0) + abs(climb)":           "4",
	"MIN(speed, min, 9e1)":                 "7",
	`if(mode == "bus", length * 1.5, 1/0)`: "3.75",
	`if(mode != 'bus', 1/0, inf)`:          "inf",
	`if(toll == "", 0, toll)`:              "0",
	`in(mode, "tram", "bus") * 5`:          "5",
	`in(speed, 20, 30, 1/0)`:               "1",
	`mode == "Bus" or toll == 0 or toll`:   "0",
	`speed == same and speed <> mode`:      "1",
	`speed == "30.0"`:                      "0",
	`if(lit, mode, "x") = "bus"`:           "1",
	"not 1 > 2 and 2 <= 2 or 1/0":          "1",
	"1 >= 2 and 1/0":                       "0",
	"`a ``b``` == 'it''s'":                 "1",
	"min(inf, 3) + 1 / inf + (-inf < 0)":   "4",
	"inf * 2 - 1":                          "inf",
	"in(1 + 2, if(2 > 1, 4, 3), 6 / 2)":    "1",
	"9 - (8 - (7 - max(1, 2 * (1 < 2))))":  "6",
}

func TestValues(t *testing.T) {
	for text, want := range values {
		if got, err := evaluate(text); err != nil || got.String() != want {
			t.Errorf("%s is %v, %v, want %s", text, got, err, want)
		}
	}
}

func TestFormulasWithoutAValue(t *testing.T) {
	for text, want := range map[string]error{
		"1 / (speed - 30)": exact.ErrDivisionByZero,
		"inf - inf":        exact.ErrUndefined,
		"inf / inf":        exact.ErrUndefined,
		"0 * inf":          exact.ErrUndefined,
		"climb / 3":        solver.ErrNegative,
		"-inf":             solver.ErrNegative,
		"mode + 1":         solver.ErrNotNumber,
		"mode == 1":        solver.ErrNotNumber,
		"if(mode, 1, 2)":   solver.ErrNotNumber,
		"1e600 * 1e600":    solver.ErrLimit,
		"1e150 + 1e-150":   solver.ErrLimit,
	} {
		if _, err := evaluate(text); !errors.Is(err, want) {
			t.Errorf("%s: got %v, want %v", text, err, want)
		}
	}
}

// faults mark the place of each between « and ».
var faults = map[string]string{
	"«»":                    "missing at the end",
	"length *«»":            "missing at the end",
	"length * «/» 2":        `missing before "/"`,
	"2 * «höhe»":            "no column",
	"2 «speed»":             "an operator is missing",
	"1«,»5":                 "write a decimal like 1.5",
	"«5km»":                 "not a number",
	"2 * «(»1 + 2":          "never closed",
	"1«)»":                  "never opened",
	`mode == «"bus»`:        "quote is never closed",
	"mode == «“»bus”":       "straight quotes",
	"«sqrt»(2)":             "no function",
	"1 + «if(1, 2)»":        "cannot take 2 values",
	`«"length"» * 2`:        "this is text",
	`«"bus"»`:               "this is text",
	`if(1, 2, «"bus"»)`:     "this is text",
	`in(1 + 1, 2, «"bus"»)`: "this is text",
	"1 < speed «<» 3":       "do not chain",
	"lit «&»& lit":          "as words",
}

func TestAFaultHasAPlaceAndACause(t *testing.T) {
	for marked, want := range faults {
		text := strings.NewReplacer("«", "", "»", "").Replace(marked)
		_, err := formula.Parse(text, find)
		e, ok := errors.AsType[*formula.Error](err)
		if !ok {
			t.Errorf("%s: got %v", marked, err)
			continue
		}
		end := e.Offset + e.Length
		if got := text[:e.Offset] + "«" + text[e.Offset:end] + "»" + text[end:]; got != marked || !strings.Contains(e.Error(), want) {
			t.Errorf("got %s: %v, want %s: %s", got, e, marked, want)
		}
	}
}

func TestAFormulaAtALimitWorksAndOneMoreIsRefused(t *testing.T) {
	nested := func(before, after string) func(int) string {
		return func(n int) string { return strings.Repeat(before, n) + "1" + strings.Repeat(after, n) }
	}
	for name, c := range map[string]struct {
		limit int
		text  func(n int) string
	}{
		"brackets": {limit.Nesting, nested("(", ")")},
		"signs":    {limit.Nesting, nested("-", "")},
		"calls":    {limit.Nesting, nested("in(", ", 2, 3, 1)")},
		"length":   {limit.FormulaBytes, func(n int) string { return strings.Repeat("1+", 2000) + strings.Repeat("0", n-4000) }},
	} {
		if _, err := evaluate(c.text(c.limit)); err != nil {
			t.Errorf("%s: %v", name, err)
		}
		if _, err := evaluate(c.text(c.limit + 1)); !errors.Is(err, solver.ErrLimit) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func FuzzFormula(f *testing.F) {
	for text := range values {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		w, err := evaluate(text)
		if e, ok := errors.AsType[*formula.Error](err); ok && (e.Offset < 0 || e.Length < 0 || e.Offset+e.Length > len(text)) {
			t.Fatalf("the fault is outside the text: %+v", e)
		}
		if err != nil {
			return
		}
		// Such a factor takes the value out of machine words and back.
		again, err := evaluate("(" + text + ") * (1e60 + 1) / (1e60 + 1)")
		if !errors.Is(err, solver.ErrLimit) && (err != nil || again != w) {
			t.Fatalf("got %v, and with large numbers %v, %v", w, again, err)
		}
	})
}
