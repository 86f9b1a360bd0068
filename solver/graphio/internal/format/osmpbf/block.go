package osmpbf

import (
	"unsafe"

	"github.com/lerpath/lerpath/solver/graphio/internal/osm"
	"github.com/lerpath/lerpath/solver/internal/poll"
)

// A decoder reads blocks of elements. It skips relations, and who edited what and when.
type decoder struct {
	builder *osm.Builder
	steps   poll.Counter
	// These hold the lists of one element.
	ids, lons, lats []int64
	nodes           []osm.Node

	// The block that is being read.
	data                              []byte
	texts                             []text
	granularity, lonOffset, latOffset int64
}

// A text is an entry of the string table, as a range of the block. Its key is looked up when
// it first serves as one.
type text struct {
	start, end int32
	key        osm.Key
}

const unknownKey = -1

// block reads a PrimitiveBlock. Its groups come before the fields that scale them.
func (d *decoder) block(data []byte) error {
	const stringTable, group, granularity, latOffset, lonOffset = 1, 2, 17, 19, 20
	d.data, d.texts, d.granularity, d.lonOffset, d.latOffset = data, d.texts[:0], 100, 0, 0
	m := message{data: data}
	for m.next() {
		err := d.steps.Step()
		switch m.field {
		case stringTable:
			err = d.stringTable(message{data: data[:m.at], at: m.start})
		case granularity:
			d.granularity = int64(m.number)
		case latOffset:
			d.latOffset = int64(m.number)
		case lonOffset:
			d.lonOffset = int64(m.number)
		}
		if err != nil {
			return err
		}
	}
	if m.damaged || d.granularity <= 0 {
		return errDamaged
	}
	for m = (message{data: data}); m.next(); {
		err := d.steps.Step()
		if m.field == group && err == nil {
			err = d.group(m.bytes())
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (d *decoder) stringTable(m message) error {
	for m.next() {
		d.texts = append(d.texts, text{int32(m.start), int32(m.at), unknownKey})
		if err := d.steps.Step(); err != nil {
			return err
		}
	}
	return m.check()
}

func (d *decoder) group(data []byte) error {
	const node, denseNodes, way = 1, 2, 3
	m := message{data: data}
	for m.next() {
		var err error
		switch m.field {
		case node:
			err = d.node(m.bytes())
		case denseNodes:
			err = d.denseNodes(m.bytes())
		case way:
			err = d.way(m.bytes())
		}
		if err == nil {
			err = d.steps.Add(1 + (m.at-m.start)/4)
		}
		if err != nil {
			return err
		}
	}
	return m.check()
}

// text returns an entry of the string table, in the block's own memory.
func (d *decoder) text(t *text) string {
	bytes := d.data[t.start:t.end]
	return unsafe.String(unsafe.SliceData(bytes), len(bytes))
}

func (d *decoder) tag(key, value uint64) error {
	if max(key, value) >= uint64(len(d.texts)) {
		return errDamaged
	}
	k := &d.texts[key]
	if k.key == unknownKey {
		k.key = d.builder.Key(d.text(k))
	}
	if k.key != 0 {
		d.builder.Set(k.key, d.text(&d.texts[value]))
	}
	return nil
}
