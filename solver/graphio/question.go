package graphio

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio/internal/guess"
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/weight"
)

// A Question is a doubt about a reading, to put to the user.
type Question struct {
	Topic Topic
	// Text is a sentence or two. It is empty for [AboutFault], where the error says it all.
	Text string
	// Taken is the reading in force, as an answer. It is zero for AboutFault.
	Taken Answer
	// Others are the other likely readings, the likeliest first.
	Others []Answer
}

// A Topic is what a question is about.
type Topic uint8

// The topics.
const (
	AboutEnds Topic = iota
	AboutWeights
	AboutDirection
	// AboutSense is for a weight of which more seems to be better.
	AboutSense
	// AboutFault offers ways past the error of a reading.
	AboutFault
)

// An Answer is one way to read the files.
type Answer struct {
	Title string
	// Outcome says what it gives, such as "212 nodes, in one piece". It may be empty.
	Outcome string
	Options Options
}

// mostAnswers is how many others a question offers.
const mostAnswers = 3

// Questions returns the doubts about a network that was read with some options. It asks only about
// what the options leave as it was guessed, and about a weight's sense.
func (in *Input) Questions(ctx context.Context, o Options, n *Network) ([]Question, error) {
	if !in.Choices().Columns || in.Streets || heading.IsExported(in.edges.Columns) {
		return nil, nil
	}
	o.Progress = nil
	var questions []Question
	for _, q := range []Question{in.askEnds(ctx, o, n), in.askDirection(ctx, o, n), in.askSense(o, 0), in.askSense(o, 1), in.askWeights(o)} {
		if q.Text != "" {
			questions = append(questions, q)
		}
	}
	return questions, ctx.Err()
}

// Remedies returns the question of how to get past the error of a reading. Each of its answers has
// been tried, and works.
func (in *Input) Remedies(ctx context.Context, o Options, err error) Question {
	o.Progress = nil
	var tries []Answer
	try := func(title string, change func(*Options)) {
		changed := o
		change(&changed)
		tries = append(tries, Answer{Title: title, Options: changed})
	}
	if ambiguous, ok := errors.AsType[*AmbiguousError](err); ok { // the next fault, if there is one, can wait
		try(ambiguous.Text+" means "+ambiguous.AsPoint, func(o *Options) { o.Decimal = DecimalPoint })
		try(ambiguous.Text+" means "+ambiguous.AsComma, func(o *Options) { o.Decimal = DecimalComma })
		return Question{Topic: AboutFault, Others: tries}
	}
	if e, ok := errors.AsType[*Error](err); ok && e.Skippable {
		try("Skip such rows", func(o *Options) { o.SkipBadRows = true })
	}
	if e, ok := errors.AsType[weight.Error](err); ok && in.Choices().Columns {
		text := in.weightText(o, e.Which)
		if errors.Is(err, solver.ErrNegative) {
			try("Count what is negative as 0", func(o *Options) { o.Formulas[e.Which] = "max(0, " + text + ")" })
		} else if o.Formulas[e.Which] == "" {
			try("Count an empty cell as 0", func(o *Options) { o.Formulas[e.Which] = fmt.Sprintf(`if(%s == "", 0, %[1]s)`, text) })
		}
		if in.hasGuessedWeights(o) {
			hops := [2]int{o.W0 + o.W1 - [...]int{o.W0, o.W1}[e.Which], in.edges.Hops()}
			for _, pair := range append(guess.RivalWeights(in.edges), hops) {
				tries = append(tries, in.weightsAnswer(o, pair))
			}
		}
	}
	rivals, _ := in.rivalEnds(o)
	return Question{Topic: AboutFault, Others: in.working(ctx, slices.Concat(tries, rivals))}
}

// working returns the first few of the answers that can be read, with what each gives.
func (in *Input) working(ctx context.Context, tries []Answer) (answers []Answer) {
	for i, a := range tries[:min(len(tries), 2*mostAnswers)] {
		if len(answers) == mostAnswers || slices.ContainsFunc(tries[:i], func(b Answer) bool { return b.Title == a.Title }) {
			continue
		}
		if n, _, err := in.Read(ctx, a.Options); err == nil {
			a.Outcome = cmp.Or(a.Outcome, outcome(ctx, n))
			answers = append(answers, a)
		}
	}
	return answers
}

func outcome(ctx context.Context, n *Network) string {
	nodes := fault.Count(n.Graph.NumNodes(), "node")
	if pieces, _, _ := n.Pieces(ctx); pieces > 1 {
		return nodes + ", in " + fault.Count(pieces, "piece")
	}
	return nodes + ", in one piece"
}

func (in *Input) askEnds(ctx context.Context, o Options, n *Network) Question {
	rivals, credible := in.rivalEnds(o)
	q := Question{Topic: AboutEnds, Taken: in.endsAnswer(o), Others: in.working(ctx, rivals)}
	switch {
	case !credible:
		q.Text = fmt.Sprintf("Few nodes or none are in both %s and %s. Are they the ends of the edges?", in.quoted(o.From), in.quoted(o.To))
	case q.Others != nil:
		q.Text = "Which columns are the ends of the edges?"
	default:
		return Question{}
	}
	q.Taken.Outcome = outcome(ctx, n)
	return q
}

// rivalEnds returns the other likely ends, and whether those in force are credible. Ends that the
// user chose are, and have no rivals.
func (in *Input) rivalEnds(o Options) (answers []Answer, credible bool) {
	if o.From != in.Guess.From || o.To != in.Guess.To {
		return nil, true
	}
	rivals, credible := guess.RivalEnds(in.edges)
	for _, p := range rivals[:min(len(rivals), mostAnswers)] {
		other := o
		other.From, other.To = p.From, p.To
		if in.hasGuessedWeights(o) {
			guessed := in.GuessWithEnds(p.From, p.To)
			other.W0, other.W1 = guessed.W0, guessed.W1
		}
		answers = append(answers, in.endsAnswer(other))
	}
	return answers, credible
}

func (in *Input) endsAnswer(o Options) Answer {
	return Answer{Title: "From " + in.Columns[o.From].Name + " to " + in.Columns[o.To].Name, Options: o}
}

func (in *Input) askDirection(ctx context.Context, o Options, n *Network) Question {
	if o.TwoWay {
		return Question{}
	}
	d, err := n.Directedness(ctx)
	if err != nil || !d.ListedOnce() {
		return Question{}
	}
	both := o
	both.TwoWay = true
	q := Question{
		Topic: AboutDirection, Text: "Few edges or none have a way back. If each link is listed once, make them two-way.",
		Taken: Answer{Title: "One-way, as listed", Options: o}, Others: []Answer{{"Two-way", outcome(ctx, n), both}},
	}
	if percent := int(100 * d.CutOff); percent > 0 {
		q.Taken.Outcome = fmt.Sprintf("about %d%% of trips have no route", percent)
	}
	return q
}

func (in *Input) hasGuessedWeights(o Options) bool {
	return o.From == in.Guess.From && o.To == in.Guess.To && o.W0 == in.Guess.W0 && o.W1 == in.Guess.W1 && o.Formulas == [2]string{}
}

func (in *Input) askWeights(o Options) Question {
	if !in.hasGuessedWeights(o) {
		return Question{}
	}
	q := Question{Topic: AboutWeights, Taken: in.weightsAnswer(o, [2]int{o.W0, o.W1})}
	rivals := guess.RivalWeights(in.edges)
	for _, pair := range rivals[:min(len(rivals), mostAnswers+1)] {
		q.Others = append(q.Others, in.weightsAnswer(o, pair))
	}
	var unused []string
	for i, p := range in.edges.Profiles {
		if i != o.From && i != o.To && len(unused) <= mostAnswers && (p.Numbers > 0 || 2*p.WithDigits > p.Filled) {
			unused = append(unused, in.quoted(i))
		}
	}
	switch {
	case o.W0 == in.edges.Hops() && unused != nil:
		q.Text = "No column looks like a weight, so the guess counts hops and uses none of the numbers in " + strings.Join(unused, ", ") + "."
	case q.Others != nil:
		q.Text = "Which two costs are to be traded?"
	}
	return q
}

func (in *Input) weightsAnswer(o Options, pair [2]int) Answer {
	o.W0, o.W1 = pair[0], pair[1]
	var ranges []string
	for _, column := range pair {
		if column == in.edges.Hops() {
			ranges = append(ranges, "1 an edge")
		} else {
			least, most := guess.Range(in.edges, column)
			ranges = append(ranges, least+" to "+most)
		}
	}
	return Answer{in.Columns[o.W0].Name + " against " + in.Columns[o.W1].Name, strings.Join(ranges, "; "), o}
}

// askSense offers a formula that falls as a weight rises, if more of it seems to be better.
func (in *Input) askSense(o Options, which int) Question {
	column := [...]int{o.W0, o.W1}[which]
	name, text := in.Columns[column].Name, in.weightText(o, which)
	if o.Formulas[which] != "" || !heading.MoreIsBetter(name) {
		return Question{}
	}
	amount, meaning := "1", "more is better"
	if length := slices.IndexFunc(in.Columns, func(c Column) bool { return c.Numeric && heading.IsLength(c.Name) }); length >= 0 && heading.IsSpeed(name) {
		amount, meaning = in.formulaFor(length), "the time"
	}
	quotient, inverted := amount+" / "+text, o
	inverted.Formulas[which] = quotient
	if least, _ := guess.Range(in.edges, column); strings.Trim(least, "0.,") == "" {
		inverted.Formulas[which] = fmt.Sprintf("if(%s > 0, %s, inf)", text, quotient)
		meaning += ", and 0 closes an edge"
	}
	return Question{
		Topic: AboutSense, Text: fmt.Sprintf("The weight %s is being minimised, though its name suggests that more is better.", in.quoted(column)),
		Taken: Answer{Title: "Minimise " + name, Options: o}, Others: []Answer{{quotient, meaning, inverted}},
	}
}

// weightText returns a weight as a part of a formula.
func (in *Input) weightText(o Options, which int) string {
	return cmp.Or(o.Formulas[which], in.formulaFor([...]int{o.W0, o.W1}[which]))
}

func (in *Input) formulaFor(column int) string { return QuoteColumn(in.Reference(column)) }

func (in *Input) quoted(column int) string { return fault.Quote(in.Columns[column].Name) }
