// Package osmxml reads OpenStreetMap's XML, as its website, Overpass, osmium and JOSM
// write it.
package osmxml

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/osm"
	"github.com/lerpath/lerpath/solver/graphio/internal/xmlscan"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/poll"
)

// Format names the format for people.
const Format = "OpenStreetMap XML"

var errChange = errors.New("this is a list of changes to OpenStreetMap, not a map; open an extract, or apply it to one with osmium apply-changes")

// Recognise looks at the name of the root element.
func Recognise(head string) bool {
	if !strings.HasPrefix(head, "<") {
		return false
	}
	var root string
	_ = xmlscan.New(head, &poll.Pacer{Ctx: context.Background()}).Children(xmlscan.Document, func(e xmlscan.Element) error {
		root = e.Name
		return errChange // any error ends the scan, and the head is cut anyway
	})
	return root == "osm" || root == "osmChange"
}

// Read adds a file's nodes and ways to b.
func Read(ctx context.Context, text string, b *osm.Builder) error {
	r := &reader{Scanner: xmlscan.New(text, &poll.Pacer{Ctx: ctx}), builder: b}
	return r.Children(xmlscan.Document, func(root xmlscan.Element) error {
		if root.Name != "osm" {
			return errChange
		}
		return r.Children(root, r.element)
	})
}

type reader struct {
	*xmlscan.Scanner
	builder *osm.Builder
	refs    []int64
	last    attributes
}

// attributes are those of a node, a way, or a way's reference to a node.
type attributes struct {
	element, id, version, lon, lat string
	deleted                        bool
}

func attributesOf(e xmlscan.Element) attributes {
	a := attributes{element: e.Name}
	for name, value := range e.Attributes {
		switch name {
		case "id", "ref":
			a.id = value
		case "version":
			a.version = value
		case "lon":
			a.lon = value
		case "lat":
			a.lat = value
		case "action", "visible":
			a.deleted = a.deleted || value == "delete" || value == "false"
		}
	}
	return a
}

func (r *reader) element(e xmlscan.Element) error {
	switch e.Name {
	case "node", "way":
		return r.nodeOrWay(e)
	case "remark":
		remark, err := r.Content(e, nil)
		if err != nil {
			return err
		}
		return osm.CheckRemark(remark)
	case "action": // of an Overpass diff
		return errChange
	}
	return nil
}

func (r *reader) nodeOrWay(e xmlscan.Element) error {
	a, last := attributesOf(e), r.last
	if r.last = a; a.id == last.id && a.element == last.element && a.version != last.version && a.version != "" && last.version != "" {
		return r.ErrorAt(e.Start, fmt.Errorf("%s %s has several versions: %w", a.element, a.id, osm.ErrHistory))
	}
	if a.deleted {
		return nil
	}
	id, p, placed, err := r.parse(e, a)
	if err != nil {
		return err
	}
	r.refs = r.refs[:0]
	switch err := r.Children(e, r.child); {
	case err != nil:
		return err
	case e.Name == "way":
		return r.builder.EndWay(id, r.refs)
	}
	if r.builder.EndNode(id); !placed {
		return nil
	}
	return r.builder.Place(osm.Node{ID: id, Point: p})
}

func (r *reader) child(e xmlscan.Element) error {
	switch e.Name {
	case "tag":
		r.builder.Tag(e.Attribute("k"), e.Attribute("v"))
	case "nd":
		id, p, placed, err := r.parse(e, attributesOf(e))
		if r.refs = append(r.refs, id); err != nil || !placed {
			return err
		}
		return r.builder.Place(osm.Node{ID: id, Point: p})
	}
	return nil
}

// parse reads an id and any position. Overpass can give a way's nodes by position alone.
func (r *reader) parse(e xmlscan.Element, a attributes) (id int64, p osm.Point, placed bool, err error) {
	if a.lon != "" || a.lat != "" {
		if p, placed = osm.ParsePoint(a.lon, a.lat); !placed {
			return 0, p, false, r.ErrorAt(e.Start, osm.BadPoint(a.lon, a.lat))
		}
	}
	if a.id == "" && placed {
		return p.ID(), p, true, nil
	} else if a.id == "" && e.Name == "nd" { // it is outside the query's box
		return osm.Missing, p, false, nil
	}
	if id, err = strconv.ParseInt(a.id, 10, 64); err != nil {
		return 0, p, false, r.ErrorAt(e.Start, fmt.Errorf("the id %s is not a whole number", fault.Quote(a.id)))
	}
	return id, p, placed, nil
}
