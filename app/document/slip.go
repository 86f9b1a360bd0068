package document

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
)

// explainSlip gives a fault its real cause, where the line is a slip that people often make.
func explainSlip(fault *graphio.Error, typed []string) {
	line := typed[fault.Line-1]
	meant, sloppy := respellFreely(line)
	s, separator := split(line)
	words := s.Words
	isNumber := func(word string) bool {
		_, err := solver.ParseWeight(strings.Replace(word, ",", ".", 1))
		return err == nil
	}
	hasUnit := func(word string) bool {
		number := strings.TrimFunc(word, func(r rune) bool { return unicode.IsLetter(r) || unicode.Is(unicode.Sc, r) })
		return !isNumber(word) && isNumber(number)
	}
	n, cause := len(words), ""
	switch {
	case n == 0 || strings.HasSuffix(words[0], ":") || strings.Count(line, `"`)%2 == 1:
	case isTitle(typed, fault.Line-1):
		cause = "this line is no edge; if it is a title, start it with #"
	case n == 5 && slices.Contains([]string{"-", "--", "—", "–", ">", "=>", "<-", "<>", "to"}, words[1]):
		cause = fmt.Sprintf("%q is no arrow; write a -> b 3 5 for one way, or a <-> b 3 5 for both", words[1])
	case n == 5 && separator == ',' && isNumber(words[2]) && isNumber(words[4]):
		cause = "there is one cell too many; between commas, write a decimal with a point, like 1.5"
	case n == 5 && words[3] == "/":
		cause = "only a space stands between the two weights, like a b 3 5"
	case sloppy && (n != 3 || !isNumber(words[2]) || isNumber(words[1])) && !slices.ContainsFunc(words, ambiguous):
		cause = "only spaces stand between the two names and the two weights, like " + meant
	case n >= 5 && separator == ' ' && !isNumber(words[n-3]) && !isNumber(words[2]) && isNumber(words[n-2]) && isNumber(words[n-1]):
		cause = `a name with a space goes in quotes, like "New York" Boston 3 5`
	case n == 6 && isNumber(words[2]) && isWord(words[3]) && isNumber(words[4]), n == 4 && (hasUnit(words[2]) || hasUnit(words[3])):
		cause = "a weight is a number alone; name the units in a first line, like from to minutes EUR"
	case n == 3 && strings.Contains(words[2], ",") && isNumber(words[2]):
		cause = fmt.Sprintf("the second weight is missing; %s is one number, so put a space between two", words[2])
	case n == 4 && slices.ContainsFunc(words[2:], ambiguous):
		number := words[2+slices.IndexFunc(words[2:], ambiguous)]
		cause = fmt.Sprintf("%s can be read in two ways; write %s or %s", number, strings.Replace(number, ",", "", 1), strings.Replace(number, ",", ".", 1))
	case separator != ' ' || s.Arrow || s.TwoWay || strings.Contains(line, ","):
		// The fault is that of the line as it was meant, whose columns are not the typed ones.
		_, err := respell(line)
		if meant, ok := errors.AsType[*graphio.Error](err); ok && meant.Err.Error() != fault.Err.Error() {
			fault.Err, fault.Column = meant.Err, 0
		}
	}
	if cause != "" {
		fault.Err, fault.Column = errors.New(cause), 0
	}
}
