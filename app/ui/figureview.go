package ui

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/figure"
)

// A figureView renders figures as SVG. go-app takes some microseconds over each
// element that it renders, changed or not, so the shapes go in small groups, and
// only a group that changed is rendered.
type figureView struct {
	// groups are those of the last figure. go-app compares fields by
	// reflection, which is quick only for the very same slice.
	groups [][]figure.Shape
}

// render hides a figure from screen readers if it has no description.
func (v *figureView) render(f figure.Figure, description string) app.UI {
	const groupSize, groupsPerSheet = 8, 12
	before := v.groups
	v.groups = slices.Collect(slices.Chunk(f.Shapes, groupSize))
	groups := make([]app.UI, len(v.groups))
	for i := range v.groups {
		if i < len(before) && slices.EqualFunc(before[i], v.groups[i], figure.Shape.Equal) {
			v.groups[i] = before[i]
		}
		groups[i] = &shapeGroup{Shapes: v.groups[i]}
	}
	// The browser paints an svg element as a whole, so there are several.
	var sheets []app.UI
	for part := range slices.Chunk(groups, groupsPerSheet) {
		sheets = append(sheets, svg("svg").Attr("width", figure.Pixels(f.Size.X)).Attr("height", figure.Pixels(f.Size.Y)).Body(part...))
	}
	root := app.Div().Class("figure").Body(sheets...)
	if description == "" {
		return root.Attr("aria-hidden", "true")
	}
	return root.Role("img").Attr("aria-label", description)
}

type shapeGroup struct {
	app.Compo
	Shapes []figure.Shape
}

func (g *shapeGroup) Render() app.UI {
	elements := make([]app.UI, len(g.Shapes))
	for i := range g.Shapes {
		elements[i] = shapeView(&g.Shapes[i])
	}
	return svg("g").Body(elements...)
}

// shapeView gives a shape its inks as classes: the content security policy
// allows no style attribute.
func shapeView(s *figure.Shape) app.UI {
	class := "fill-" + s.Fill.String()
	if s.Kind == figure.Label {
		at := s.Baseline()
		return svg("text").Attr("class", class+" "+s.Anchor.String()+classIf(s.Bold, " bold")).
			Attr("x", figure.Pixels(at.X)).Attr("y", figure.Pixels(at.Y)).Attr("font-size", figure.Pixels(s.Width)).Text(s.Text)
	}
	path := svg("path").Attr("d", s.PathData())
	if s.Stroke != figure.None {
		class += " stroke-" + s.Stroke.String() + classIf(s.Dashed, " dashed")
		path.Attr("stroke-width", figure.Pixels(s.Width))
	}
	if s.Fade > 0 {
		path.Attr("opacity", s.Opacity())
	}
	return path.Attr("class", class)
}
