package document

import (
	"context"
	_ "embed" // for the examples' texts
)

// An Example is graph text whose opening comment says what to notice.
type Example struct {
	Title string
	// Max1 is a budget on w1 that the example opens with, or 0.
	Max1 int64
	text string
}

var (
	//go:embed examples/trip.txt
	trip string
	//go:embed examples/commute.txt
	commute string
	//go:embed examples/ties.txt
	ties string
	//go:embed examples/many.txt
	many string
	//go:embed examples/compromise.txt
	compromise string
	//go:embed examples/textbook.txt
	textbook string
	//go:embed examples/toll.txt
	toll string
)

// Spreadsheet is an invented table of freight links, as a CSV file.
//
//go:embed examples/freight.csv
var Spreadsheet []byte

// Examples returns the examples. The page opens on the first.
func Examples() []Example {
	return []Example{
		{"Time against price", 0, trip},
		{"Off-peak against rush hour", 0, commute},
		{"Ties and the slope rule", 0, ties},
		{"Many breakpoints", 0, many},
		{"A hidden compromise", 100, compromise},
		{"A textbook graph", 0, textbook},
		{"Time against toll", 0, toll},
	}
}

// Document returns the example to work on.
func (e Example) Document() Document { return FromText(context.Background(), e.text) }

// City is the recipe of the large example.
var City = Recipe{Family: CityFamily, Size: 240, Seed: 1}

// ExampleTitle reports whether the document is an example as it comes, or a large
// generated graph. The latter has no title.
func (d Document) ExampleTitle() (string, bool) {
	for _, e := range Examples() {
		if e.text == d.Text {
			return e.Title, true
		}
	}
	return "", d.Generated()
}
