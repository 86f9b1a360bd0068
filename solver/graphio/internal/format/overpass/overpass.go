// Package overpass reads OpenStreetMap's JSON, as Overpass writes it for "out body" and
// "out geom".
package overpass

import (
	"context"
	"fmt"
	"strconv"

	"github.com/lerpath/lerpath/solver/graphio/internal/jsonscan"
	"github.com/lerpath/lerpath/solver/graphio/internal/osm"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/poll"
)

// Format names the format for people.
const Format = "Overpass JSON"

// Recognise looks for Overpass's own header, or else at the type of the first of the
// "elements". Cytoscape's have none.
func Recognise(head string) (found bool) {
	s := jsonscan.Scanner{Text: head, Pace: &poll.Pacer{Ctx: context.Background()}}
	_ = s.Members(func(key string) error { // the head is cut, so the scan always fails
		if found = key == "osm3s"; found {
			return rows.ErrStop
		}
		if key != "elements" || s.Peek() != '[' {
			return s.Skip()
		}
		s.Offset++
		var isElement, hasContent bool
		_ = s.Members(func(key string) error {
			value, err := s.Value()
			isElement = isElement || key == "type" && (value == "node" || value == "way" || value == "relation")
			hasContent = hasContent || key == "lat" || key == "nodes" || key == "geometry" || key == "members" || key == "tags"
			return err
		})
		found = isElement && hasContent
		return rows.ErrStop
	})
	return found
}

// Read adds a file's nodes and ways to b.
func Read(ctx context.Context, text string, b *osm.Builder) error {
	r := &reader{Scanner: jsonscan.Scanner{Text: text, Pace: &poll.Pacer{Ctx: ctx}}, builder: b}
	err := r.Members(func(key string) error {
		if key == "elements" {
			return r.Items(r.element)
		}
		value, err := r.Value()
		if key == "remark" && err == nil {
			return osm.CheckRemark(value)
		}
		return err
	})
	if err == nil && r.Peek() != 0 {
		return r.Expected("the end of the file")
	}
	return err
}

type reader struct {
	jsonscan.Scanner
	builder *osm.Builder

	// The element that is being read.
	kind     string
	id       int64
	position position
	refs     []int64
	geometry []vertex
}

type position struct{ lon, lat string }

// A vertex is a node of a way, which has no point if it is outside the query's box.
type vertex struct {
	point  osm.Point
	placed bool
}

func (r *reader) element() error {
	r.Peek()
	start := r.Offset
	r.kind, r.id, r.position, r.refs, r.geometry = "", 0, position{}, r.refs[:0], r.geometry[:0]
	if err := r.Members(r.member); err != nil {
		return err
	}
	defer r.builder.DropTags()
	if r.kind == "way" {
		return r.addWay(start)
	}
	v, err := r.vertex(r.position, start)
	if r.kind != "node" || !v.placed {
		return err
	}
	r.builder.EndNode(r.id)
	return r.builder.Place(osm.Node{ID: r.id, Point: v.point})
}

func (r *reader) member(key string) (err error) {
	switch next := r.Peek(); {
	case key == "type":
		r.kind, err = r.Value()
	case key == "id":
		r.id, err = r.integer()
	case key == "tags" && next == '{':
		err = r.Members(func(key string) error {
			value, err := r.Value()
			r.builder.Tag(key, value)
			return err
		})
	case key == "nodes" && next == '[':
		err = r.Items(func() error {
			ref, err := r.integer()
			r.refs = append(r.refs, ref)
			return err
		})
	case key == "geometry" && next == '[':
		err = r.Items(r.geometryItem)
	default:
		err = r.coordinate(key, &r.position)
	}
	return err
}

// coordinate reads any value, and keeps it if it is part of a position.
func (r *reader) coordinate(key string, p *position) error {
	value, err := r.Value()
	switch key {
	case "lon":
		p.lon = value
	case "lat":
		p.lat = value
	}
	return err
}

func (r *reader) geometryItem() (err error) {
	var p position
	isObject, start := r.Peek() == '{', r.Offset
	if isObject {
		err = r.Members(func(key string) error { return r.coordinate(key, &p) })
	} else {
		err = r.Skip()
	}
	if err != nil {
		return err
	}
	v, err := r.vertex(p, start)
	r.geometry = append(r.geometry, v)
	return err
}

func (r *reader) vertex(p position, offset int) (v vertex, err error) {
	if p == (position{}) {
		return v, nil
	}
	if v.point, v.placed = osm.ParsePoint(p.lon, p.lat); !v.placed {
		return v, fault.At(r.Text, offset, osm.BadPoint(p.lon, p.lat))
	}
	return v, nil
}

func (r *reader) integer() (int64, error) {
	r.Peek()
	start := r.Offset
	text, err := r.Value()
	if err != nil {
		return 0, err
	}
	id, err := strconv.ParseInt(text, 10, 64)
	if err != nil {
		return 0, fault.At(r.Text, start, fmt.Errorf("the id %s is not a whole number", fault.Quote(text)))
	}
	return id, nil
}

// addWay takes the nodes' positions from the geometry, if there is one. After "out tags
// geom" that is all there is, and the positions serve as ids.
func (r *reader) addWay(offset int) error {
	named := len(r.refs) > 0
	if named && len(r.geometry) > 0 && len(r.geometry) != len(r.refs) {
		return fault.At(r.Text, offset, fmt.Errorf("way %d has %s but %s", r.id, fault.Count(len(r.refs), "node"), fault.Count(len(r.geometry), "position")))
	}
	for i, v := range r.geometry {
		if !named && v.placed {
			r.refs = append(r.refs, v.point.ID())
		} else if !named {
			r.refs = append(r.refs, osm.Missing)
		}
		if v.placed && r.builder.IsHighway() {
			if err := r.builder.Place(osm.Node{ID: r.refs[i], Point: v.point}); err != nil {
				return err
			}
		}
	}
	return r.builder.EndWay(r.id, r.refs)
}
