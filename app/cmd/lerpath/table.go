package main

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"math/big"
	"os"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"
	"unicode"
	"unicode/utf8"

	"golang.org/x/term"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/network"
)

const (
	columnGap = 2
	// leastPathWidth is the room that a path gets, however narrow the window.
	leastPathWidth = 24
)

// writeTable writes an envelope for people, with each path's cost at λ unless that is
// nil. On a terminal, whose width is not 0, each row is shortened to one line.
func writeTable(w io.Writer, n *network.Network, e solver.Envelope, at *big.Rat, width int) error {
	if len(e.Segments) == 0 {
		return nil
	}
	rows := numberRows(n, e, at, func(x *big.Rat, _ ...*big.Rat) string { return withDecimal(x) })
	if width > 0 && n.HasStreets() {
		rows = numberRows(n, e, at, roundForStreets)
	} else if width > 0 && width-widthOf(rows) < leastPathWidth {
		rows = numberRows(n, e, at, func(x *big.Rat, near ...*big.Rat) string { return explain.Round(x, 6, near...).String() })
	}
	paths := make([]solver.Path, len(e.Segments))
	for i, s := range e.Segments {
		paths[i] = s.Path
	}
	return writeRows(w, n, rows, paths, width)
}

// writeRows writes a heading and a row for each path, and adds the path in words, cut to
// what is left of the width unless that is 0.
func writeRows(w io.Writer, n *network.Network, rows [][]string, paths []solver.Path, width int) error {
	room := 0
	if width > 0 {
		room = max(width-widthOf(rows), leastPathWidth)
	}
	texts, err := streetRoutes(n, paths, room)
	if err != nil {
		return err
	}
	if texts == nil {
		texts = pathsInWords(n, paths)
	}
	out := bufio.NewWriter(w) // or each cell would be a system call
	table := tabwriter.NewWriter(out, 0, 0, columnGap, ' ', 0)
	fmt.Fprintf(table, "%s\tpath\n", strings.Join(rows[0], "\t"))
	for i, text := range texts {
		if room > 0 && utf8.RuneCountInString(text) > room {
			text = shortenPath(text, len(paths[i].Edges), room)
		}
		fmt.Fprintf(table, "%s\t%s\n", strings.Join(rows[i+1], "\t"), text)
	}
	return cmp.Or(table.Flush(), out.Flush())
}

func costName(n *network.Network, which int) string {
	return printable(cmp.Or(n.Weights[which], "cost"+strconv.Itoa(which)))
}

// roundForStreets keeps λ short, to leave room for names, and lengths whole.
func roundForStreets(x *big.Rat, near ...*big.Rat) string {
	if x.Cmp(big.NewRat(1, 1)) < 0 {
		return explain.Round(x, 3, near...).String()
	}
	return explain.Round(x, 8, near...).String()
}

// numberRows returns the heading and the rows, without their paths. Write is also given
// the values that a number must be told from.
func numberRows(n *network.Network, e solver.Envelope, at *big.Rat, write func(x *big.Rat, near ...*big.Rat) string) [][]string {
	rows := [][]string{{"λ from", "λ to", costName(n, 0), costName(n, 1)}}
	if at != nil {
		rows[0] = append(rows[0], "cost at "+solver.FormatRat(at))
	}
	for i, s := range e.Segments {
		before, after := e.Segments[max(i-1, 0)], e.Segments[min(i+1, len(e.Segments)-1)]
		row := []string{
			write(s.From, before.From, s.To), write(s.To, s.From, after.To),
			write(s.Cost0, before.Cost0, after.Cost0), write(s.Cost1, before.Cost1, after.Cost1),
		}
		if at != nil {
			row = append(row, write(s.At(at)))
		}
		rows = append(rows, row)
	}
	return rows
}

func widthOf(rows [][]string) int {
	total := 0
	for column := range rows[0] {
		widest := 0
		for _, row := range rows {
			widest = max(widest, utf8.RuneCountInString(row[column]))
		}
		total += widest + columnGap
	}
	return total
}

// shortenPath keeps as many steps from both ends of a path as there is room for.
func shortenPath(path string, edges, room int) string {
	steps, count := strings.Split(path, " → "), " ("+explain.Count(edges, "edge")+")"
	short := explain.Shorten(path, room)
	for kept := 2; kept < len(steps); kept++ {
		longer := strings.Join(slices.Concat(steps[:(kept+1)/2], []string{"…"}, steps[len(steps)-kept/2:]), " → ") + count
		if utf8.RuneCountInString(longer) > room {
			break
		}
		short = longer
	}
	return short
}

// terminalWidth returns the width of the window that w writes to, or 0 if it is none.
func terminalWidth(w io.Writer) int {
	if file, ok := w.(*os.File); ok {
		if width, _, err := term.GetSize(int(file.Fd())); err == nil {
			return width
		}
	}
	return 0
}

// pathsInWords merges runs, except in paths that would then read alike.
func pathsInWords(n *network.Network, paths []solver.Path) []string {
	texts, uses := make([]string, len(paths)), map[string]int{}
	for i, p := range paths {
		texts[i] = pathInWords(n, p, true)
		uses[texts[i]]++
	}
	for i, p := range paths {
		if uses[texts[i]] > 1 {
			texts[i] = pathInWords(n, p, false)
		}
	}
	return texts
}

// pathInWords names a path's nodes, and the label at the end of each run of edges that
// share one: "Aarau → Bern by train → Genève by bus". Merging omits the nodes inside a run.
func pathInWords(n *network.Network, p solver.Path, merge bool) string {
	steps := []string{printable(n.Graph.Name(p.Nodes[0]))}
	for i, edge := range p.Edges {
		step, label := printable(n.Graph.Name(p.Nodes[i+1])), n.Label(edge)
		switch {
		case label != "" && (i+1 == len(p.Edges) || n.Label(p.Edges[i+1]) != label):
			steps = append(steps, step+" by "+printable(label))
		case label == "" || !merge:
			steps = append(steps, step)
		}
	}
	return strings.Join(steps, " → ")
}

// withDecimal writes a number exactly, and after a fraction its rounded value.
func withDecimal(x *big.Rat) string {
	exact := solver.FormatRat(x)
	if !strings.Contains(exact, "/") {
		return exact
	}
	return exact + " ≈ " + new(big.Float).SetRat(x).Text('g', 6)
}

// printable keeps a file's control characters away from the terminal.
func printable(name string) string {
	if strings.ContainsFunc(name, unicode.IsControl) {
		return strconv.Quote(name)
	}
	return name
}
