package geojson

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/lerpath/lerpath/solver/graphio/internal/osm"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/poll"
)

// AddStreets adds the lines to b as ways, and the points as the nodes that may be barriers.
func (d *Document) AddStreets(ctx context.Context, b *osm.Builder) error {
	further := d.commonKeys()
	names := make([]string, len(further))
	for i, key := range further {
		names[i] = d.keys[key]
	}
	b.AddColumns(names)
	pace := &poll.Pacer{Ctx: ctx}
	w := wayMaker{Document: d, builder: b, steps: poll.Counter{Ctx: ctx}}
	for _, f := range d.features {
		if err := w.add(pace, f); err != nil {
			return err
		}
	}
	pace = &poll.Pacer{Ctx: ctx}
	for _, s := range d.pointFeatures {
		if err := d.eachProperty(pace, s.properties, b.Tag); err != nil {
			return err
		}
		p, _ := b.Point(s.point) // one that is out of range is on no street
		b.EndNode(p.ID())
	}
	return nil
}

// commonKeys returns the properties that most lines have, in the file's order.
func (d *Document) commonKeys() []int {
	const most = 48
	var keys []int
	for key := range d.keys {
		if d.filled[key] > 0 && !slices.Contains(d.ends, key) {
			keys = append(keys, key)
		}
	}
	slices.SortStableFunc(keys, func(a, b int) int { return d.filled[b] - d.filled[a] })
	keys = keys[:min(len(keys), most)]
	slices.Sort(keys)
	return keys
}

type wayMaker struct {
	*Document
	builder *osm.Builder
	steps   poll.Counter
	nodes   []int64
}

var errFarOut = errors.New("the coordinates are too large to be metres on a map")

func (w *wayMaker) add(pace *poll.Pacer, f feature) error {
	var ends [2]string
	err := w.eachProperty(pace, f.properties, func(key, value string) {
		w.builder.Tag(key, value)
		for end, i := range w.ends {
			if key == w.keys[i] {
				ends[end], _ = rows.WholeName(value)
			}
		}
	})
	if err != nil {
		return err
	}
	w.nodes = w.nodes[:0]
	for i, l := range w.lines[f.first:f.last] {
		if i > 0 && w.ends == nil {
			w.nodes = append(w.nodes, osm.Gap)
		}
		for at := l.start; at < l.end; at++ {
			p, ok := w.builder.Point(w.points[at])
			if !ok {
				return errFarOut
			}
			id := w.nodeID(p, ends, at == w.lines[f.first].start, at == w.lines[f.last-1].end-1)
			w.nodes = append(w.nodes, id)
			if err := cmp.Or(w.builder.Place(osm.Node{ID: id, Point: p}), w.steps.Step()); err != nil {
				return err
			}
		}
	}
	return w.builder.EndWay(w.builder.NewID(), w.nodes)
}

// nodeID goes by the position, unless properties name the ends. Then lines meet there alone.
func (w *wayMaker) nodeID(p osm.Point, ends [2]string, isFirst, isLast bool) int64 {
	switch {
	case ends[0] == "" || ends[1] == "":
		return p.ID()
	case isFirst:
		return w.builder.Named(ends[0])
	case isLast:
		return w.builder.Named(ends[1])
	}
	return w.builder.NewID()
}
