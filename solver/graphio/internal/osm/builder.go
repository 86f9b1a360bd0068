// Package osm makes the streets of OpenStreetMap data into edges, whatever its format.
//
// A format feeds nodes and ways to a [Builder], in any order. Most nodes belong to no
// street, but that is known only at the end, so all are put on a compact tape.
// [Builder.Finish] then plays the tape, keeps the nodes of streets, and cuts the streets
// into stretches at their junctions. Those hold for every traveller. A [Table] only picks
// the stretches that are open to one, and makes a cell when it is asked for it.
package osm

import (
	"sort"

	"github.com/lerpath/lerpath/solver/internal/limit"
)

// The credit that must be shown with the data, and the licence that says so.
const (
	Credit  = "© OpenStreetMap contributors"
	License = "https://opendatacommons.org/licenses/odbl/"
)

// A Builder collects the nodes and ways of one or more files.
type Builder struct {
	tagger
	nodes    tape
	barriers []barrier
	ways     list[way]
	// refs has the nodes of all ways, in blocks that each hold whole ways.
	refs     [][]handle
	refCount int
	used     nodeSet
	// rising counts the first ways whose ids rise, as all do in most files. wayOf finds the others.
	rising int
	wayOf  map[int64]int32
	// allWays counts streets and other ways.
	allWays int
	plane   bool
	// names are those that stand for the ids of some nodes.
	names     []string
	nameIndex map[string]int32
	newIDs    int64
}

type barrier struct {
	node  int64
	stops profiles
}

// A way is a street, with its range of refs.
type way struct {
	id                int64
	block, start, end int32
	kind, label       int32
}

func (b *Builder) refsOf(w *way) []handle { return b.refs[w.block][w.start:w.end] }

// NewBuilder returns an empty builder.
func NewBuilder() *Builder {
	return &Builder{tagger: newTagger(), used: newNodeSet(), wayOf: map[int64]int32{}, nameIndex: map[string]int32{}}
}

// Place gives nodes their positions.
func (b *Builder) Place(nodes ...Node) error {
	if b.nodes.add(nodes...); b.nodes.len > limit.ExtractNodes {
		return limit.ErrTooManyNodes
	}
	return nil
}

// EndNode gives a node the tags since the last node or way.
func (b *Builder) EndNode(id int64) {
	if stops, ok := b.barrier(); ok {
		b.barriers = append(b.barriers, barrier{id, stops})
	}
	b.DropTags()
}

// EndWay adds a way, with the tags since the last node or way.
func (b *Builder) EndWay(id int64, nodes []int64) error {
	kind, label := int32(closedToAll), int32(0)
	if b.allWays++; b.IsHighway() && len(nodes) >= 2 {
		kind, label = b.kind(), b.label()
	}
	b.DropTags()
	switch {
	case kind == closedToAll:
		return nil
	case len(nodes) > limit.WayNodes:
		return limit.ErrWayTooLong
	case b.refCount+len(nodes) > limit.StreetPoints:
		return limit.ErrTooManyPoints
	case b.repeats(id, nodes):
		return nil
	}
	last := len(b.refs) - 1
	if last < 0 || len(b.refs[last])+len(nodes) > cap(b.refs[last]) {
		b.refs, last = append(b.refs, make([]handle, 0, max(len(nodes), 8*blockItems))), last+1
	}
	start := len(b.refs[last])
	b.refs[last] = b.used.addWay(b.refs[last], nodes)
	b.refCount += len(b.refs[last]) - start
	b.ways.add(way{id, int32(last), int32(start), int32(len(b.refs[last])), kind, label})
	return nil
}

// repeats reports whether a way has come before, as it does where two extracts overlap. If
// its ends differ, each extract has clipped another part of it, and both are needed.
func (b *Builder) repeats(id int64, nodes []int64) bool {
	if b.rising == b.ways.len && (b.rising == 0 || id > b.ways.at(b.rising-1).id) {
		b.rising++
		return false
	}
	i, known := b.wayOf[id]
	if !known {
		first := sort.Search(b.rising, func(i int) bool { return b.ways.at(i).id >= id })
		i, known = int32(first), first < b.rising && b.ways.at(first).id == id
	}
	if !known {
		b.wayOf[id] = int32(b.ways.len)
		return false
	}
	refs := b.refsOf(b.ways.at(int(i)))
	return b.used.id(refs[0]) == nodes[0] && b.used.id(refs[len(refs)-1]) == nodes[len(nodes)-1]
}
