package link

import (
	"context"
	"math"
	"slices"

	"github.com/lerpath/lerpath/app/streetmap"
	"github.com/lerpath/lerpath/solver/network"
	"github.com/lerpath/lerpath/solver/pause"
)

// surround adds as many streets around the routes as there is room for, and returns the
// graph item of the link.
func (p *townPacker) surround(ctx context.Context) ([]byte, error) {
	const (
		// These are shares of the routes' size.
		tolerance, shortestNamed = 1.0 / 700, 1.0 / 12
		// mostPoints is more than can fit.
		mostPoints = townBytes
	)
	m, view := p.streets, p.view()
	candidates, err := p.linesIn(ctx, view)
	if err != nil {
		return nil, err
	}
	p.around = p.newLayer(p.size * tolerance)
	// named[i] is how many names the first i lines need.
	named, points := []int{len(p.names)}, 0
	for i := 0; i < len(candidates) && points < mostPoints && pause.Check(ctx) == nil; i++ {
		l := candidates[i]
		for _, part := range clip(m.AppendSteps(nil, m.Steps(l)...), view) {
			name := m.Names[l.Name]
			if _, known := p.numbers[name]; !known && m.Measure(part) < p.size*shortestNamed {
				name = ""
			}
			part = m.Simplify(part, p.size*tolerance)
			p.addLine(&p.around, name, l.Class, part)
			named, points = append(named, len(p.names)), points+len(part)
		}
	}
	lines, names := p.around.lines, p.names
	with := func(count int) ([]byte, error) {
		p.around.lines, p.names = lines[:count], names[:named[count]]
		return p.encode(ctx)
	}
	fitting, tooMany := 0, len(lines)+1
	for fitting+1 < tooMany {
		count := (fitting + tooMany) / 2
		if graph, err := with(count); err != nil {
			return nil, err
		} else if len(graph) <= townBytes {
			fitting = count
		} else {
			tooMany = count
		}
	}
	return with(fitting)
}

// view returns the part of the map that a pane round the routes is likely to show.
func (p *townPacker) view() streetmap.Box {
	width, height := p.streets.Offset(p.box.Low, p.box.High)
	unit, side, margin := p.streets.Unit(), max(width, height), p.size/8
	return p.box.Grow(network.Point{X: ((side-width)/2 + margin) / unit.X, Y: ((side-height)/2 + margin) / unit.Y})
}

// linesIn returns the lines that reach into a box and are not wholly on the routes, the most
// prominent first. A line counts as much as one of the class below that is three times as long.
func (p *townPacker) linesIn(ctx context.Context, view streetmap.Box) ([]*streetmap.Line, error) {
	var ranks [64][]*streetmap.Line
	m := p.streets
	offRoutes := func(s streetmap.Step) bool { return !p.used[s] && !p.used[s.Reverse()] }
	for i := range m.Lines {
		if err := streetmap.Poll(ctx, i); err != nil {
			return nil, err
		}
		if l := &m.Lines[i]; l.Box().Overlaps(view) && float64(l.Length) > p.size/500 && slices.ContainsFunc(m.Steps(l), offRoutes) {
			prominence := math.Log2(min(float64(l.Length)/p.size, 1)) + math.Log2(3)*float64(min(l.Class, streetmap.Primary))
			rank := min(max(int(24-3*prominence), 0), len(ranks)-1)
			ranks[rank] = append(ranks[rank], l)
		}
	}
	return slices.Concat(ranks[:]...), nil
}

// clip returns the parts of a line that touch a box.
func clip(points []network.Point, box streetmap.Box) (parts [][]network.Point) {
	start := 0
	for i := 1; i <= len(points); i++ {
		segment := streetmap.EmptyBox()
		if i < len(points) {
			segment.Add(points[i-1], points[i])
		}
		if !segment.Overlaps(box) {
			if i-start > 1 {
				parts = append(parts, points[start:i])
			}
			start = i
		}
	}
	return parts
}
