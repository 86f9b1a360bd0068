package figure

import (
	"bufio"
	"fmt"
	"html"
	"io"
	"strings"
)

// WriteSVG writes a figure as an SVG file on white, which links to the page.
func (p Page) WriteSVG(w io.Writer, subject Subject) error {
	s, out := p.sheet(subject), bufio.NewWriter(w)
	width, height := Pixels(s.Size.X), Pixels(s.Size.Y)
	fmt.Fprintf(out, `<svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" viewBox="0 0 %[1]s %[2]s"`, width, height)
	fmt.Fprintln(out, ` font-family="Helvetica, Arial, sans-serif" stroke-linecap="round" stroke-linejoin="round">`)
	fmt.Fprintf(out, "<title>%s</title>\n<a href=\"%s\">\n", xmlText(s.title), xmlText(p.Link))
	fmt.Fprintf(out, "<rect width=\"%s\" height=\"%s\" fill=\"%s\"/>\n", width, height, Paper.Print())
	for shapes := range s.streets {
		writeSVGShapes(out, shapes)
		if err := out.Flush(); err != nil {
			return err
		}
	}
	writeSVGShapes(out, s.Shapes)
	writeSVGShapes(out, s.legend)
	fmt.Fprint(out, "</a>\n</svg>\n")
	return out.Flush()
}

func writeSVGShapes(out *bufio.Writer, shapes []Shape) {
	for _, s := range shapes {
		if s.blank() {
			continue
		}
		attribute := func(wanted bool, name, value string) {
			if wanted {
				fmt.Fprintf(out, ` %s="%s"`, name, value)
			}
		}
		if at := s.Baseline(); s.Kind == Label {
			fmt.Fprintf(out, `<text x="%s" y="%s" font-size="%s" fill="%s"`, Pixels(at.X), Pixels(at.Y), Pixels(s.Width), s.Fill.Print())
			attribute(s.Anchor != Start, "text-anchor", s.Anchor.String())
			attribute(s.Bold, "font-weight", "bold")
			fmt.Fprintf(out, ">%s</text>\n", xmlText(s.Text))
			continue
		}
		fmt.Fprintf(out, `<path d="%s" fill="%s"`, s.PathData(), s.Fill.Print())
		attribute(s.Stroke != None, "stroke", s.Stroke.Print())
		attribute(s.Stroke != None, "stroke-width", Pixels(s.Width))
		attribute(s.Dashed, "stroke-dasharray", Pixels(Dash))
		attribute(s.Fade > 0, "opacity", s.Opacity())
		fmt.Fprint(out, "/>\n")
	}
}

// xmlText escapes text, and replaces the characters that XML cannot hold at all.
func xmlText(text string) string {
	return html.EscapeString(strings.Map(func(r rune) rune {
		if r < ' ' || r == 0xfffe || r == 0xffff {
			return '\ufffd'
		}
		return r
	}, text))
}
