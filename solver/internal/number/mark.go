package number

import (
	"fmt"

	"github.com/lerpath/lerpath/solver/internal/fault"
)

// A DecimalMark says how to read numbers that fit both marks, such as 1,234 and
// 1.234. A number that fits only one, such as 1,5, is always read by that one.
type DecimalMark int

// The decimal marks.
const (
	DetectMark   DecimalMark = iota // go by the file's other numbers, or fail with an AmbiguousError
	DecimalPoint                    // 1,234 is over a thousand
	DecimalComma                    // 1.234 is over a thousand
)

// An AmbiguousError is a number that can be read in two ways, in a file that
// gives no sign of which. graphio.Options.Decimal settles it.
type AmbiguousError struct {
	// Text is the number as written. AsPoint and AsComma are its values with
	// [DecimalPoint] and with [DecimalComma].
	Text, AsPoint, AsComma string
}

func (e *AmbiguousError) Error() string {
	return fmt.Sprintf("%s could mean %s (decimal point) or %s (decimal comma), and the file does not show which", fault.Quote(e.Text), e.AsPoint, e.AsComma)
}

// A Style says who wrote a file's numbers.
type Style int

// The styles, from the strictest to the loosest.
const (
	PlainStyle Style = iota // a program: a point is a decimal point, and nothing else goes
	PointStyle              // a person or spreadsheet, in a layout that goes with decimal points
	LocalStyle              // a person or spreadsheet, anywhere in the world
)
