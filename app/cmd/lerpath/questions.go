package main

import (
	"context"
	"fmt"
	"strings"
	"unicode"

	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
)

// ask prints the doubts about a reading that no flag has settled.
func (r *request) ask(ctx context.Context, c console, in *graphio.Input, o graphio.Options, n *network.Network) error {
	questions, err := in.Questions(ctx, o, n)
	for _, q := range questions {
		switch named := r.reading; {
		case q.Topic == graphio.AboutEnds && (named.fromColumn != "" || named.toColumn != ""):
		case q.Topic == graphio.AboutWeights && named.weights != [2]string{}:
		default:
			c.say("%s%s", printable(q.Text), listAnswers(in, o, q))
		}
	}
	return err
}

// listAnswers returns a line for each other answer to a question, with the flags that choose it.
func listAnswers(in *graphio.Input, o graphio.Options, q graphio.Question) string {
	var lines strings.Builder
	for _, a := range q.Others {
		fmt.Fprintf(&lines, "\n  %s   # %s", printable(flagsBetween(in, o, a.Options)), printable(strings.TrimSuffix(a.Title+": "+a.Outcome, ": ")))
	}
	if flags, ok := map[graphio.Topic]string{graphio.AboutEnds: "--from-column and --to-column", graphio.AboutWeights: "--w0 and --w1"}[q.Topic]; ok && q.Others == nil {
		fmt.Fprintf(&lines, "\n  choose with %s, from %s", flags, listColumns(in))
	}
	return lines.String()
}

// flagsBetween returns the flags that turn some options into others.
func flagsBetween(in *graphio.Input, o, other graphio.Options) string {
	var flags []string
	add := func(differs bool, words ...string) {
		if differs {
			flags = append(flags, words...)
		}
	}
	column := func(index int) string { return shellWord(in.Reference(index)) }
	add(o.From != other.From || o.To != other.To, "--from-column", column(other.From), "--to-column", column(other.To))
	add(o.W0 != other.W0 || o.W1 != other.W1, "--w0", column(other.W0), "--w1", column(other.W1))
	add(o.Formulas[0] != other.Formulas[0], "--w0", shellWord(other.Formulas[0]))
	add(o.Formulas[1] != other.Formulas[1], "--w1", shellWord(other.Formulas[1]))
	add(o.TwoWay != other.TwoWay, "--two-way")
	add(o.SkipBadRows != other.SkipBadRows, "--skip-bad-rows")
	add(o.Decimal != other.Decimal && other.Decimal == graphio.DecimalPoint, "--decimal point")
	add(o.Decimal != other.Decimal && other.Decimal == graphio.DecimalComma, "--decimal comma")
	return strings.Join(flags, " ")
}

// shellWord quotes text for a POSIX shell, unless it is plain.
func shellWord(text string) string {
	isPlain := func(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }
	if text != "" && strings.TrimFunc(text, isPlain) == "" {
		return text
	}
	return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
}

func listColumns(in *graphio.Input) string {
	const most = 40
	var names []string
	for i, c := range in.Columns[:min(len(in.Columns)-1, most)] {
		names = append(names, fmt.Sprintf("%d %q", i+1, c.Name))
	}
	return strings.Join(names, ", ")
}
