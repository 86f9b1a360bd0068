package osmpbf

import (
	"cmp"
	"fmt"

	"github.com/lerpath/lerpath/solver/graphio/internal/osm"
	"github.com/lerpath/lerpath/solver/internal/limit"
)

// The fields of Node, DenseNodes and Way.
const (
	idField, keysField, valuesField       = 1, 2, 3
	latField, lonField, denseTagsField    = 8, 9, 10
	refsField, wayLatsField, wayLonsField = 8, 9, 10
)

// An element holds the fields of a Node, a DenseNodes or a Way, by their numbers.
type element struct {
	data   []byte
	fields [11]struct {
		number     uint64
		start, end int
	}
}

func (e *element) parse() error {
	m := message{data: e.data}
	for m.next() {
		if m.field < len(e.fields) {
			f := &e.fields[m.field]
			f.number, f.start, f.end = m.number, m.start, m.at
		}
	}
	return m.check()
}

func (e *element) list(field int) message {
	return message{data: e.data[e.fields[field].start:e.fields[field].end]}
}

func (d *decoder) node(data []byte) error {
	e := element{data: data}
	if err := cmp.Or(e.parse(), d.tags(&e)); err != nil {
		return err
	}
	id := signed(e.fields[idField].number)
	d.builder.EndNode(id)
	return d.place([]int64{id}, []int64{signed(e.fields[lonField].number)}, []int64{signed(e.fields[latField].number)}, true)
}

// denseNodes reads lists of differences, and one list of all tags with a 0 after each node's.
func (d *decoder) denseNodes(data []byte) error {
	e := element{data: data}
	if err := e.parse(); err != nil {
		return err
	}
	ids, lons, lats := sums{message: e.list(idField)}, sums{message: e.list(lonField)}, sums{message: e.list(latField)}
	for tags := e.list(denseTagsField); ids.more() || lons.more() || lats.more(); {
		d.ids = ids.appendTo(d.ids[:0], osm.ChunkNodes)
		d.lons, d.lats = lons.appendTo(d.lons[:0], osm.ChunkNodes), lats.appendTo(d.lats[:0], osm.ChunkNodes)
		if err := cmp.Or(ids.check(), lons.check(), lats.check(), d.place(d.ids, d.lons, d.lats, true), d.denseTags(&tags)); err != nil {
			return err
		}
	}
	return nil
}

// denseTags reads the tags of the nodes in d.ids. The list is empty if no node has any.
func (d *decoder) denseTags(tags *message) error {
	for _, id := range d.ids {
		if !tags.more() || tags.data[tags.at] == 0 {
			tags.at++
			continue
		}
		for key := tags.uvarint(); key != 0; key = tags.uvarint() {
			if err := cmp.Or(d.tag(key, tags.uvarint()), d.steps.Step()); err != nil {
				return err
			}
		}
		d.builder.EndNode(id)
	}
	return tags.check()
}

// place gives nodes their positions. One that is off the Earth is an error if they are required.
func (d *decoder) place(ids, lons, lats []int64, required bool) error {
	if len(lons) != len(ids) || len(lats) != len(ids) {
		return errDamaged
	}
	nodes := d.nodes[:0]
	for i, id := range ids {
		if p, ok := osm.FromNanodegrees(d.lonOffset+d.granularity*lons[i], d.latOffset+d.granularity*lats[i]); ok {
			nodes = append(nodes, osm.Node{ID: id, Point: p})
		} else if required {
			return fmt.Errorf("node %d is not on the Earth; %w", id, errDamaged)
		}
	}
	d.nodes = nodes
	return cmp.Or(d.builder.Place(nodes...), d.steps.Add(len(ids)))
}

func (d *decoder) way(data []byte) error {
	e := element{data: data}
	if err := e.parse(); err != nil {
		return err
	}
	if err := d.tags(&e); err != nil || !d.builder.IsHighway() {
		return cmp.Or(err, d.builder.EndWay(0, nil))
	}
	refs := sums{message: e.list(refsField)}
	if d.ids = refs.appendTo(d.ids[:0], limit.WayNodes+1); refs.damaged {
		return errDamaged
	}
	// After osmium add-locations-to-ways, a way has positions, and an unknown one is off the Earth.
	if lons, lats := (sums{message: e.list(wayLonsField)}), (sums{message: e.list(wayLatsField)}); lons.more() {
		d.lons, d.lats = lons.appendTo(d.lons[:0], len(d.ids)), lats.appendTo(d.lats[:0], len(d.ids))
		if err := d.place(d.ids, d.lons, d.lats, false); err != nil {
			return err
		}
	}
	return d.builder.EndWay(int64(e.fields[idField].number), d.ids)
}

func (d *decoder) tags(e *element) error {
	keys, values := e.list(keysField), e.list(valuesField)
	for keys.more() && values.more() {
		if err := d.tag(keys.uvarint(), values.uvarint()); err != nil {
			return err
		}
	}
	if keys.more() || values.more() || keys.damaged || values.damaged {
		return errDamaged
	}
	return nil
}
