package graphmap

import (
	"math"
	"slices"

	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/solver/network"
)

const (
	nameFont = 11
	// namePitch is the distance between the points at which a name's place is tried and
	// its room is taken.
	namePitch = 8
	// nameRepeat is the least distance between two labels of one street.
	nameRepeat = 260
)

// Names writes the names of streets along them, as far as there is room, the greatest
// streets first. They go over the routes.
func (m *Map) Names(c figure.Camera) []figure.Shape {
	if m.Places == nil {
		return nil
	}
	var (
		labels []figure.Shape
		course []network.Point
	)
	streets, room, inView := m.Places.Map, figure.Occupancy{Bounds: c.Bounds()}, m.linesInView(c, 30)
	room.Bounds.Max.Y -= 20 // for the scale and the credit
	metresAPixel := m.metresAUnit() / c.Scale.Y
	for class := len(inView) - 1; class >= 0; class-- {
		if metresAPixel > styles[class].named {
			continue
		}
		// A name stands beside a street too narrow to hold it, where it hides no route.
		aside := styles[class].widthAt(metresAPixel)/2 + 7
		if aside > nameFont+2 {
			aside = 0
		}
		for _, l := range inView[class] {
			if l.Name == 0 {
				continue
			}
			name := figure.Shorten(streets.Names[l.Name], 40)
			course = streets.AppendSteps(course[:0], streets.Steps(l)...)
			labels = writeAlong(labels, &room, name, aside, evenly(trace(nil, c, course), c.Bounds()))
		}
	}
	return labels
}

// evenly returns points at even distances along strokes, where they are in a pane.
func evenly(strokes []figure.Point, pane figure.Rect) (points []figure.Point) {
	next := 0.0
	for i := 1; i < len(strokes); i++ {
		if strokes[i-1] == figure.PenUp || strokes[i] == figure.PenUp {
			continue
		}
		if a, b, visible := pane.Clip(strokes[i-1], strokes[i]); visible {
			length := b.Sub(a).Length()
			for ; next < length; next += namePitch {
				points = append(points, figure.Lerp(a, b, next/length))
			}
			next -= length
		}
	}
	return points
}

// writeAlong adds a name to the labels wherever even points run straight for long enough,
// starting from their middle.
func writeAlong(labels []figure.Shape, room *figure.Occupancy, name string, aside float64, points []figure.Point) []figure.Shape {
	const straight, narrowerFont = 0.985, 0.88
	span := int(figure.TextWidth(name, nameFont)*narrowerFont/namePitch) + 1
	half := figure.Pt(namePitch, namePitch)
	for try, tries := 0, len(points)-span; try < tries; try++ {
		start := (tries/2 + try) % tries
		under := points[start : start+span+1]
		chord := under[span].Sub(under[0])
		shift := chord.Unit().Normal().Times(math.Copysign(aside, chord.X))
		at := figure.Lerp(figure.Lerp(under[0], under[span], 0.5), under[span/2].Add(under[(span+1)/2]).Times(0.5), 0.6).Add(shift)
		crowded := func(p figure.Point) bool { return !room.Free(figure.Around(p.Add(shift), half)) }
		repeats := func(s figure.Shape) bool { return s.Text == name && s.Points[0].Sub(at).Length() < nameRepeat }
		if share := chord.Length() / float64(span*namePitch); share < straight || share > 1.01 || slices.ContainsFunc(labels, repeats) || slices.ContainsFunc(under, crowded) {
			continue
		}
		for _, p := range under {
			room.Taken = append(room.Taken, figure.Around(p.Add(shift), half))
		}
		label := figure.NewLabel(at, name, nameFont, figure.Text, figure.Middle)
		label.Stroke, label.Angle = figure.Land, math.Atan(chord.Y/chord.X)
		labels = append(labels, label.Faded(0.1))
	}
	return labels
}
