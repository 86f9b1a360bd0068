package weight

import "errors"

// The solver's costs are integers over the common denominator of all weights. Rounded weights
// need two words for that, and so do exact ones while their denominator takes one.
// On a few edges, no denominator is felt.
const (
	fastBits = 64
	fewRows  = 2000
	// mostBits leaves the cost of a path short enough to be a weight itself, as in a link.
	mostBits = 512
)

// RoundingNote ends the sentence on a formula whose results were rounded.
const RoundingNote = "gives too many different denominators to stay exact, so each result is rounded to 15 digits. " +
	"No cost is off by more than 5 parts in 10¹⁵."

var errMustRound = errors.New("the results are too fine to stay exact")

// mustRound reports whether a weight's results have proved too fine to stay exact.
func (w *Weighing) mustRound(which int) bool {
	r := &w.results[which]
	return !r.Round && (r.Rounded || r.Bits() > fastBits && (w.Rows > fewRows || r.Bits() > mostBits))
}

// Rounded says of each weight whether some of its results were rounded.
func (w *Weighing) Rounded() [2]bool { return [2]bool{w.results[0].Rounded, w.results[1].Rounded} }
