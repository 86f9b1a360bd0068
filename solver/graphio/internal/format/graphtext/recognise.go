package graphtext

import (
	"context"
	"errors"
	"strings"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/delimited"
	"github.com/lerpath/lerpath/solver/graphio/internal/grid"
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// Recognise tells graph text, even with mistakes in it, from a table. Text
// with a typo must get its line and column, and not be read some other way.
func Recognise(ctx context.Context, text string) (bool, error) {
	var (
		counts tally
		p      LineParser
		lines  = textscan.Lines{Text: text}
		pace   = poll.Pacer{Ctx: ctx}
	)
	// Cells pasted from a spreadsheet pass for graph text until the first name
	// with a space in it or the first decimal comma, which may be on the last line.
	tabbed := strings.Contains(text[:min(len(text), textscan.HeadBytes)], "\t")
	for line, ok := lines.Next(); ok && (tabbed || counts.lines < rows.SampleRows); line, ok = lines.Next() {
		if err := pace.At(lines.Offset, len(text)); err != nil {
			return false, err
		}
		if counts.lines < rows.SampleRows || strings.IndexByte(line, ' ') >= 0 || strings.IndexByte(line, ',') >= 0 {
			counts.add(&p, line)
		}
	}
	switch {
	case counts.lines == counts.sound:
		return true, nil
	case counts.marked > 0:
		return counts.tabular <= counts.sound-counts.marked || counts.tabular == 0, nil
	case counts.tabular > 0:
		return counts.mistaken > 0 && counts.sound > counts.tabular && !counts.headed(text), nil
	case counts.sound == 0:
		return counts.lines == 1 && !heading.NamesEnds(counts.first), nil
	}
	return !counts.headed(text), nil
}

// A tally counts the lines that suggest graph text, and those that suggest a table.
type tally struct {
	lines    int
	sound    int // statements, counting edges with a weight that is negative or past a limit
	marked   int // lines with a declaration or an arrow
	tabular  int // other lines, that make sense as rows of a table
	mistaken int // the rest
	// first holds the words of the first line, if that is not sound.
	first []string
	// recurs says that a name on the first line is a node of a later edge.
	recurs bool
}

func (t *tally) add(p *LineParser, line string) {
	err := p.Parse(line)
	if err == nil && p.Kind == Blank {
		return
	}
	t.lines++
	if err == nil {
		err = p.CheckWeights()
	}
	if p.Kind > Edge || p.TwoWay || p.Arrow {
		t.marked++
	}
	switch {
	case err == nil && p.Kind == Edge && isSavedByNumPy(p.Words[0].Text):
		t.tabular++
		return
	case err == nil || errors.Is(err, solver.ErrNegative) || errors.Is(err, solver.ErrLimit):
		t.sound++
		for _, name := range t.first[:min(2, len(t.first))] {
			t.recurs = t.recurs || p.Kind == Edge && (p.Words[0].Text == name || p.Words[1].Text == name)
		}
		return
	case p.Kind <= Edge && !p.Arrow && !p.TwoWay && isTabular(line, p.Words), delimited.IsComment(line):
		t.tabular++
	default:
		t.mistaken++
	}
	if t.lines == 1 {
		t.first = strings.Fields(line[:min(len(line), 1024)])
	}
}

// headed reports whether the first line is a title, a header or a count of
// nodes and edges, and not a faulty statement.
func (t *tally) headed(text string) bool {
	if len(t.first) == 0 {
		return false
	}
	keyword := strings.ToLower(t.first[0]) + ":"
	if len(t.first) == 2 && (keyword == grammar[Source].keyword || keyword == grammar[Target].keyword) || strings.HasSuffix(t.first[0], ":") {
		return false
	}
	if edges, ok := grid.CountLine(t.first); ok {
		return edges == t.lines-1 || t.lines >= rows.SampleRows && edges >= rows.SampleRows && len(text) > edges
	}
	return !t.recurs && (len(t.first) != 4 || !number.Valid(t.first[2]) && !number.Valid(t.first[3]))
}

// isSavedByNumPy recognises a node number in the default layout of numpy.savetxt.
func isSavedByNumPy(name string) bool {
	return len(name) == len("1.000000000000000000e+00") && name[1] == '.' && strings.Contains(name, "0e+")
}

// isTabular reports whether a line that is no statement is a plausible row of a table.
func isTabular(line string, words []word) bool {
	if len(words) >= 4 && number.Valid(words[2].Text) && number.Valid(words[3].Text) {
		// Either the numbers are local, like 1,5 or $3, or a remark follows them.
		return len(words) == 4 || !number.Valid(words[4].Text)
	}
	return strings.Count(line, "\t") >= 3 && strings.Contains(line, " ") || strings.Contains(line, "\t\t") ||
		strings.Count(line, ",") >= 2 || strings.Count(line, ";") >= 2 || strings.Count(line, "|") >= 2
}
