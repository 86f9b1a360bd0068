package figure

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
)

// pointsPerPixel makes a figure about as wide as the text of an A4 page.
const pointsPerPixel = 0.7

// WriteTeX writes a figure as a LaTeX document of its own: a plot on a pgfplots
// axis, and all else in TikZ. A map leaves out its streets, which would
// overflow TeX's memory.
func (p Page) WriteTeX(w io.Writer, subject Subject) error {
	s, out := p.sheet(subject), bufio.NewWriter(w)
	fmt.Fprintln(out, "% This link opens the figure in Lerpath:")
	for line := range slices.Chunk([]byte(p.Link), 100_000) { // TeX reads no longer line
		fmt.Fprintf(out, "%% %s\n", line)
	}
	fmt.Fprint(out, "\\documentclass[tikz,border=2pt]{standalone}\n", texPreamble)
	if s.axes != nil {
		fmt.Fprint(out, "\\usepackage{pgfplots}\n\\pgfplotsset{compat=1.16}\n")
	}
	for ink := Paper; ink < NumInks; ink++ {
		fmt.Fprintf(out, "\\definecolor{%s}{HTML}{%s}\n", ink, strings.ToUpper(ink.Print()[1:]))
	}
	fmt.Fprint(out, "\\begin{document}\n\\begin{tikzpicture}[line cap=round, line join=round, inner sep=0pt]\n")
	pen := tikzPen{out: out, path: `\path[%s] %s;`, join: " -- ", at: onPaper}
	if s.axes != nil {
		s.axes.writePGF(out, s.Shapes[s.axes.frameShapes:])
	} else {
		pen.draw(s.Shapes)
	}
	pen.draw(s.legend)
	fmt.Fprint(out, "\\end{tikzpicture}\n\\end{document}\n")
	return out.Flush()
}

func points(pixels float64) string {
	return strconv.FormatFloat(math.Round(clamp(pixels, -1e4, 1e4)*pointsPerPixel*100)/100, 'f', -1, 64) + "pt"
}

func onPaper(p Point) string { return "(" + points(p.X) + "," + points(-p.Y) + ")" }

// A tikzPen writes shapes in some system of coordinates.
type tikzPen struct {
	out io.Writer
	// path formats a run of points from its style and the points joined by join.
	path, join string
	at         func(Point) string
}

func (t tikzPen) draw(shapes []Shape) {
	for _, s := range shapes {
		switch {
		case s.blank():
		case s.Kind == Label:
			anchor := [...]string{Middle: "base", Start: "base west", End: "base east"}[s.Anchor]
			fmt.Fprintf(t.out, "\\node[anchor=%s, text=%s, font=%s] at %s {%s};\n", anchor, s.Fill, texFont(s.Width, s.Bold), t.at(s.Baseline()), texText(s.Text))
		case s.Kind == Box:
			size := s.Bounds().Size()
			fmt.Fprintf(t.out, "\\node[%s, rounded corners=%s, minimum width=%s, minimum height=%s] at %s {};\n",
				tikzStyle(s), points(s.Radius), points(size.X), points(size.Y), t.at(s.Bounds().Center()))
		case s.Kind == Curve:
			fmt.Fprintf(t.out, "\\path[%s] %s .. controls %s and %s .. %s;\n", tikzStyle(s), t.at(s.Points[0]), t.at(s.Points[1]), t.at(s.Points[2]), t.at(s.Points[3]))
		default:
			t.runs(s)
		}
	}
}

// runs writes each stretch of a shape between two lifts of the pen.
func (t tikzPen) runs(s Shape) {
	var run []string
	for _, p := range append(slices.Clip(s.Points), penUp) {
		if p != penUp {
			run = append(run, t.at(p))
		} else if len(run) > 0 {
			fmt.Fprintf(t.out, t.path+"\n", tikzStyle(s), strings.Join(run, t.join))
			run = run[:0]
		}
	}
}

func tikzStyle(s Shape) string {
	style := "draw=" + s.Stroke.String()
	if s.Stroke != None {
		style += ", line width=" + points(s.Width)
	}
	if s.Fill != None {
		style += ", fill=" + s.Fill.String()
	}
	if s.Dashed {
		style += ", dashed"
	}
	if s.Fade > 0 {
		style += ", opacity=" + s.Opacity()
	}
	return style
}

// writePGF writes the frame as a pgfplots axis, and the shapes in its units.
func (a *axes) writePGF(out io.Writer, shapes []Shape) {
	size := a.area.Size()
	fmt.Fprintf(out, "\\begin{axis}[at={%s}, anchor=north west, scale only axis, width=%s, height=%s, clip=false,\n", onPaper(a.area.Min), points(size.X), points(size.Y))
	fmt.Fprintf(out, "  axis lines*=left, axis line style=faint, ymajorgrids, grid style=rule, tick align=outside, scaled ticks=false,\n")
	fmt.Fprintf(out, "  tick label style={font=%s, inner sep=2pt}, label style={font=%s, inner sep=3pt},\n", texFont(axisFont, false), texFont(axisFont+1, false))
	x, y := writePGFAxis(out, "x", a.xTitle, a.x, a.xTicks), writePGFAxis(out, "y", a.yTitle, a.y, a.yTicks)
	fmt.Fprintln(out, "]")
	tikzPen{out: out, path: `\addplot[%s] coordinates {%s};`, join: " ", at: func(p Point) string {
		return "(" + pgfNumber(x.at((p.X-a.area.Min.X)/size.X), x) + "," + pgfNumber(y.at((a.area.Max.Y-p.Y)/size.Y), y) + ")"
	}}.draw(shapes)
	fmt.Fprintln(out, `\end{axis}`)
}

// writePGFAxis writes the options of one axis, and returns the range of its
// coordinates. That is the true one, unless TeX's arithmetic is too coarse for
// it; then it is 0 to 1, under the true labels.
func writePGFAxis(out io.Writer, name, title string, r Range, ticks []Tick) Range {
	units := r
	if r.Width() < r.High/1000 || r.High > 1e30 || r.High < 1e-30 {
		units = Whole
	}
	places, labels := make([]string, len(ticks)), make([]string, len(ticks))
	for i, tick := range ticks {
		places[i], labels[i] = pgfNumber(units.at(r.share(tick.Value)), units), tick.Text
	}
	fmt.Fprintf(out, "  %smin=%s, %[1]smax=%[3]s, %[1]slabel={%[4]s},\n", name, pgfNumber(units.Low, units), pgfNumber(units.High, units), texText(title))
	fmt.Fprintf(out, "  %stick={%s}, %[1]sticklabels={%[3]s},\n", name, strings.Join(places, ","), strings.Join(labels, ","))
	return units
}

// pgfNumber writes a coordinate to about a millionth of its axis.
func pgfNumber(v float64, axis Range) string {
	step := math.Pow(10, math.Floor(math.Log10(axis.Width()))-5)
	return strconv.FormatFloat(math.Round(v/step)*step, 'g', 10, 64)
}
