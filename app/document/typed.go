package document

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
)

// People type edges as their other programs have them. A line that is not graph text
// is therefore tried in those forms, and stands for the graph text that it spells. A
// line that is graph text never is, so it keeps its meaning.

// readTyped reads text as typed, and says whether any line of it was in another form.
func readTyped(ctx context.Context, text string) (net *network.Network, loose bool, err error) {
	net, err = graphio.ReadText(ctx, text)
	if err == nil || len(text) > 2*MaxText {
		return net, false, err
	}
	typed := typedLines(text)
	standard := standardise(typed)
	if loose = !slices.Equal(typed, standard); loose {
		net, err = graphio.ReadText(ctx, strings.Join(standard, "\n"))
	}
	if fault, ok := errors.AsType[*graphio.Error](err); ok && fault.Line >= 1 && fault.Line <= len(typed) {
		explainSlip(fault, typed)
	}
	return net, loose, err
}

// A browser's text box turns every line end into \n as well.
var unixLineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

func typedLines(text string) []string { return strings.Split(unixLineEnds.Replace(text), "\n") }

// standardise returns typed lines as graph text, as far as they spell any.
func standardise(typed []string) []string {
	lines, heading := slices.Clone(typed), -1
	var nodes []string
	for i, line := range typed {
		s, err := graphio.ParseStatement(line)
		if err != nil {
			if s, err = respell(line); err == nil {
				lines[i] = s.String()
			} else if nodes == nil && heading < 0 {
				heading = i
			}
		}
		if err == nil && s.Kind == graphio.Edge {
			nodes = append(nodes, s.Words[:2]...)
		}
	}
	// A line before all edges, such as "from to minutes price", names the weights.
	if heading >= 0 {
		s, _ := split(typed[heading])
		if w := s.Words; len(w) == 4 && !s.Arrow && !s.TwoWay && isWord(w[2]) && isWord(w[3]) && !slices.Contains(nodes, w[0]) && !slices.Contains(nodes, w[1]) {
			lines[heading] = graphio.Statement{Kind: graphio.Weights, Words: w[2:], Comment: s.Comment}.String()
		}
	}
	return lines
}

func isWord(text string) bool { return strings.IndexFunc(text, unicode.IsLetter) == 0 }

// respell reads an edge with commas, semicolons or tabs between its words, an arrow
// with no spaces round it, or decimal commas.
func respell(line string) (graphio.Statement, error) {
	s, _ := split(line)
	for i := 2; i < min(len(s.Words), 4); i++ {
		if !ambiguous(s.Words[i]) {
			s.Words[i] = strings.Replace(s.Words[i], ",", ".", 1)
		}
	}
	if len(s.Words) == 0 || strings.HasSuffix(s.Words[0], ":") {
		return s, errors.New("this is no edge")
	}
	return graphio.ParseStatement(s.String())
}

// ambiguous reports whether a number's comma could as well mark thousands.
func ambiguous(number string) bool {
	whole, fraction, found := strings.Cut(number, ",")
	return found && len(fraction) == 3 && len(whole) >= 1 && len(whole) <= 3 && whole[0] != '0' && strings.Trim(number, "0123456789,") == ""
}

var plainMarks = strings.NewReplacer("“", `"`, "”", `"`, "„", `"`, "→", "->", "↔", "<->")

// split cuts a line into the words of an edge, at the separator that it returns.
func split(line string) (s graphio.Statement, separator rune) {
	s.Kind, line = graphio.Edge, plainMarks.Replace(line)
	if at := strings.Index(line, " #"); at >= 0 && strings.Count(line[:at], `"`)%2 == 0 {
		line, s.Comment = line[:at], line[at+1:]
	}
	commas := 2 // with fewer, they are decimal
	if from, rest, found := strings.Cut(line, "->"); found && strings.Count(from, `"`)%2 == 0 {
		from, s.TwoWay = strings.CutSuffix(from, "<")
		s.Arrow, s.Words, line, commas = !s.TwoWay, []string{strings.Trim(from, " \t\"")}, rest, 1
	}
	spaced := cells(line, ' ')
	switch separator = ' '; {
	case strings.Count(line, "\t") >= 3-len(s.Words) && strings.Contains(line, " "):
		separator = '\t'
	case strings.Contains(line, ";"):
		separator = ';'
	case strings.Count(line, ",") >= commas && (len(s.Words)+len(spaced) < 3 || fitsCommas(line, 4-len(s.Words))):
		separator = ','
	}
	if separator != ' ' {
		s.Words = append(s.Words, cells(line, separator)...)
		return s, separator
	}
	for _, word := range spaced {
		s.Words = append(s.Words, strings.TrimSuffix(word, ","))
	}
	if len(s.Words) == 6 && strings.EqualFold(s.Words[4], "by") {
		s.Words, s.Label = s.Words[:4], s.Words[5]
	}
	return s, separator
}

// fitsCommas reports whether commas cut text into so many cells, and not through a weight.
func fitsCommas(text string, count int) bool {
	all := cells(text, ',')
	return len(all) == count && !strings.Contains(all[count-2], " ")
}

// cells cuts text at a separator that is outside quotes, and leaves out empty cells.
// A space stands for any white space.
func cells(text string, separator rune) []string {
	quoted := false
	all := strings.FieldsFunc(text, func(r rune) bool {
		quoted = quoted != (r == '"')
		return !quoted && (r == separator || separator == ' ' && unicode.IsSpace(r))
	})
	for i := range all {
		all[i] = strings.Trim(strings.TrimSpace(all[i]), `"`)
	}
	return slices.DeleteFunc(all, func(cell string) bool { return cell == "" })
}

// IsAnnotated reports whether text has lines that only graph text has: a declaration, a comment or
// a label. Read as a table, it would lose them.
func IsAnnotated(text string) bool {
	if len(text) > MaxText {
		return false
	}
	edges, annotations := 0, 0
	for _, line := range standardise(typedLines(text)) {
		s, err := graphio.ParseStatement(line)
		if err == nil && s.Kind == graphio.Edge {
			edges++
		}
		declares := s.Kind != graphio.Edge && s.Kind != graphio.Weights && len(s.Words) > 0
		if err == nil && (declares || s.Comment != "" || s.Label != "") {
			annotations++
		}
	}
	return edges > 0 && annotations > 0
}

// TwoWeights splits what was typed for one weight, if it may be both. Sure says that it can be
// nothing else, where "3,4" may be a decimal.
func TwoWeights(typed string) (weights []string, sure bool) {
	weights = strings.FieldsFunc(typed, func(r rune) bool { return strings.ContainsRune(",;| ", r) })
	isBad := func(text string) bool {
		_, err := solver.ParseWeight(text)
		return err != nil
	}
	if len(weights) != 2 || slices.ContainsFunc(weights, isBad) {
		return nil, false
	}
	_, err := solver.ParseWeight(strings.Replace(strings.TrimSpace(typed), ",", ".", 1))
	return weights, err != nil
}

// CheckComma refuses a number whose comma could as well mark thousands.
func CheckComma(typed string) error {
	if ambiguous(typed) {
		return fmt.Errorf("%q can be read in two ways: type %s or %s", typed, strings.Replace(typed, ",", "", 1), strings.Replace(typed, ",", ".", 1))
	}
	return nil
}
