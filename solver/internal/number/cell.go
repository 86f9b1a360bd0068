package number

import (
	"strings"

	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// Uncalculated is the text of a cell whose formula has no saved result.
const Uncalculated = "#UNCALCULATED!"

// UncalculatedAdvice is the message for such a cell.
const UncalculatedAdvice = "this formula was never calculated; open the workbook in a spreadsheet, recalculate it and save it"

// cellErrors are what spreadsheets show for a formula that failed, in English and in
// the languages that translate them.
const cellErrors textscan.Vocabulary = " #N/A #REF! #VALUE! #DIV/0! #NAME? #NUM! #NULL! #SPILL! #CALC! #ERROR! " + Uncalculated +
	" #NV #BEZUG! #WERT! #ZAHL! #VALEUR! #NOM? #N/D #¡REF! #¡VALOR! #VALOR! #RIF! #VALORE! #N/B #Н/Д "

// IsCellError reports whether text stands for a formula without a value.
func IsCellError(text string) bool { return text != "" && text[0] == '#' && cellErrors.Has(text) }

// IsDate recognises 2026-05-01, 1.5.2026 and 5/1/26, with or without a time after them.
func IsDate(text string) bool {
	if end := strings.IndexAny(text, " T"); end >= 0 {
		text = text[:end]
	}
	for _, separator := range []string{"-", ".", "/"} {
		parts := strings.SplitN(text, separator, 3)
		if len(parts) == 3 && len(text) <= len("2026-05-01") && len(parts[1]) <= 2 && IsInteger(parts[0]) && IsInteger(parts[1]) && IsInteger(parts[2]) {
			return true
		}
	}
	return false
}
