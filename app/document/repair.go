package document

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
)

// A Repair is a line that seems mistyped, with what was likely meant. A line that can be read
// keeps its meaning until the user takes the repair, since links hold such lines.
type Repair struct {
	// Line counts from 1.
	Line int
	// Reading says what was made of the line, if anything was.
	Reading string
	Meant   string
}

// sloppyEdge matches an edge with any of the marks that other notations put around its parts.
var sloppyEdge = sync.OnceValue(func() *regexp.Regexp {
	const (
		name   = `("[^"]*"|[^\s,;:()\[\]<>=|"#]*?[^\s,;:()\[\]<>=|"#-])`
		link   = `\s*(<[-=]+>|[-=]+>|<-+|[-–—]+|[,;:>]|\sto\s|\s)\s*`
		number = `(\d[\d.]*(?:/\d+)?)`
	)
	return regexp.MustCompile(`^\s*[(\[]?\s*` + name + link + name + `\s*[)\]]?\s*(?:[:=,]\s*[(\[]?|[(\[]|\s)\s*` + number + `\s*[,;|\s]\s*` + number + `\s*[)\]]?[,;]?\s*(#.*)?$`)
})

// respellFreely returns a line as graph text, if it is an edge in any sloppy notation.
func respellFreely(line string) (string, bool) {
	m := sloppyEdge().FindStringSubmatch(plainMarks.Replace(line))
	if m == nil {
		return "", false
	}
	from, link, to := strings.Trim(m[1], `"`), m[2], strings.Trim(m[3], `"`)
	s := graphio.Statement{Kind: graphio.Edge, Words: []string{from, to, m[4], m[5]}, Comment: m[6]}
	if s.TwoWay = strings.HasPrefix(link, "<") && strings.HasSuffix(link, ">"); !s.TwoWay && strings.HasPrefix(link, "<") {
		s.Words[0], s.Words[1] = to, from
	}
	_, err := graphio.ParseStatement(s.String())
	return s.String(), err == nil
}

// Repairs returns the lines of the text that seem mistyped.
func (d Document) Repairs() (repairs []Repair) {
	if d.Err == nil && !d.Loose && !hasStrayMarks(d.Network.Graph) {
		return nil
	}
	typed := typedLines(d.Text)
	for i, standard := range standardise(typed) {
		s, err := graphio.ParseStatement(standard)
		r := Repair{Line: i + 1}
		stray := slices.IndexFunc(s.Words[:min(len(s.Words), 2)], func(name string) bool {
			return hasStrayMark(name) && !strings.Contains(typed[i], strconv.Quote(name))
		})
		switch {
		case err == nil && s.Kind == graphio.Edge && stray >= 0:
			r.Reading = fmt.Sprintf("has a node named %q", s.Words[stray])
			r.Meant, _ = respellFreely(typed[i])
		case err == nil && s.Kind == graphio.Weights && standard != typed[i] && isTitle(typed, i):
			r.Reading, r.Meant = fmt.Sprintf("names the weights %q and %q", s.Words[0], s.Words[1]), "# "+typed[i]
		case err != nil:
			if edge, ok := respellFreely(typed[i]); ok {
				r.Meant = edge
			} else if isTitle(typed, i) {
				r.Meant = "# " + typed[i]
			}
		}
		if r.Meant != "" && r.Meant != standard {
			repairs = append(repairs, r)
		}
	}
	return repairs
}

// Repaired returns the text with all its repairs made.
func (d Document) Repaired() string {
	lines := typedLines(d.Text)
	for _, r := range d.Repairs() {
		lines[r.Line-1] = r.Meant
	}
	return strings.Join(lines, "\n")
}

// HasMistypedEdges reports whether the text is graph text but for edges that can be repaired.
func (d Document) HasMistypedEdges() bool {
	if !slices.ContainsFunc(d.Repairs(), func(r Repair) bool { return !strings.HasPrefix(r.Meant, "#") }) {
		return false
	}
	_, _, err := readTyped(context.Background(), d.Repaired())
	return err == nil
}

func hasStrayMarks(g *solver.Graph) bool {
	return !all(g.NumNodes(), func(node int) bool { return !hasStrayMark(g.Name(node)) })
}

// hasStrayMark reports whether a name has a piece of an arrow, a separator or half a pair of brackets.
func hasStrayMark(name string) bool {
	return len(name) > 1 && (strings.ContainsAny(name[len(name)-1:], ",;:-<=") || strings.ContainsAny(name[:1], ">,:") ||
		strings.Count(name, "(") != strings.Count(name, ")") || strings.Count(name, "[") != strings.Count(name, "]"))
}

// isTitle reports whether a line is words that stand first, above other lines, and are no header.
func isTitle(typed []string, i int) bool {
	isBlank := func(line string) bool { return strings.TrimSpace(line) == "" }
	words := strings.Fields(typed[i])
	if len(words) == 0 || !all(i, func(k int) bool { return isBlank(typed[k]) }) || !slices.ContainsFunc(typed[i+1:], func(line string) bool { return !isBlank(line) }) {
		return false
	}
	s, _ := split(typed[i])
	startsWithDigit := func(word string) bool { return strings.IndexAny(word, "0123456789") == 0 }
	return !strings.HasSuffix(words[0], ":") && !graphio.NamesEnds(s.Words) && !s.Arrow && !s.TwoWay &&
		!slices.ContainsFunc(s.Words[min(len(s.Words), 1):min(len(s.Words), 3)], startsWithDigit)
}
