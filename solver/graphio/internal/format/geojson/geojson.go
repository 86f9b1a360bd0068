// Package geojson reads the lines of GeoJSON as a network, in one of three ways: as
// streets if they have OpenStreetMap's tags, as a table of edges if properties name their
// ends, and otherwise by the vertices that they share.
package geojson

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/guess"
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/jsonscan"
	"github.com/lerpath/lerpath/solver/graphio/internal/osm"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/graphio/internal/sphere"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// Format names the format for people.
const Format = "GeoJSON"

// Recognise looks for the type of the outermost object, or for features with a geometry,
// since the type may come last.
func Recognise(head string) (found bool) {
	const types textscan.Vocabulary = " FeatureCollection Feature LineString MultiLineString GeometryCollection "
	s := jsonscan.Scanner{Text: head, Pace: &poll.Pacer{Ctx: context.Background()}}
	_ = s.Members(func(key string) error { // the head is cut, so the scan may fail
		if key == "features" && s.Peek() == '[' {
			found = strings.Contains(head[s.Offset:], `"coordinates"`)
		}
		value, err := s.Value()
		if found = found || key == "type" && types.Has(value); found {
			return rows.ErrStop
		}
		return err
	})
	return found
}

// A Document holds a file's coordinates, and where in its text their properties are.
type Document struct {
	text     string
	points   []rows.Point
	lines    []line
	features []feature
	// pointFeatures may be barriers.
	pointFeatures []pointFeature
	// others counts the features that are no lines.
	others int
	crs    string
	// Plane says that the coordinates are not longitude and latitude.
	Plane bool

	// keys are the lines' properties, and filled counts the features that give each a value.
	keys   []string
	index  map[string]int
	filled []int
	// streets counts the features whose highway is one of OpenStreetMap's.
	streets int
	// ends are the keys that name the lines' ends, or nil.
	ends []int
}

// A line is a range of points.
type line struct{ start, end int }

// A feature is a range of lines. Its offsets are in the text, and properties is 0 if it has none.
type feature struct{ first, last, offset, properties int }

type pointFeature struct {
	point      rows.Point
	properties int
}

// Parse reads a collection, a feature, a bare geometry, or any of those one after another.
func Parse(ctx context.Context, text string) (*Document, error) {
	d := &Document{text: text, index: map[string]int{}}
	p := parser{Scanner: jsonscan.Scanner{Text: text, Pace: &poll.Pacer{Ctx: ctx}}, Document: d}
	for p.Peek() != 0 {
		if err := p.feature(); err != nil {
			return nil, err
		}
	}
	if len(d.features) == 0 {
		return nil, fmt.Errorf("there is no LineString among its %s; edges are lines", fault.Count(d.others, "feature"))
	}
	d.Plane = d.Plane || !isDegrees(d.crs)
	if err := d.survey(ctx); err != nil {
		return nil, err
	}
	d.findEnds()
	return d, nil
}

// isDegrees judges a name like urn:ogc:def:crs:EPSG::25832. The codes of the 4000s are
// geographic, as are those of the newer datums of America, Japan and Australia.
func isDegrees(crs string) bool {
	code, err := strconv.Atoi(crs[strings.LastIndexAny(crs, ":/")+1:])
	return err != nil || code/1000 == 4 || code == 6318 || code == 6668 || code == 7844
}

// findEnds looks for a pair like from and to, or u and v, that nearly every line has.
func (d *Document) findEnds() {
	isFilled := func(key int) bool { return 10*d.filled[key] >= 9*len(d.features) }
	for _, p := range heading.EndPairs(d.keys) {
		if p.Plain && isFilled(p.From) && isFilled(p.To) {
			d.ends = []int{p.From, p.To}
			return
		}
	}
}

// findEndsByValues looks for properties that join the lines into fewer pieces than their vertices do.
func (d *Document) findEndsByValues(joined *rows.Source) {
	pieces := guess.Pieces(joined, 0, 1)
	for _, p := range guess.EndPairs(joined) {
		from, to := p.From-endColumns, p.To-endColumns
		areIDs := min(from, to) >= 0 && max(from, to) < len(d.keys) && !joined.Profiles[p.From].Measures() && !heading.IsCost(d.keys[from])
		if areIDs && p.Network > 0.7 && 2*guess.Pieces(joined, p.From, p.To) <= pieces {
			d.ends = []int{from, to}
			return
		}
	}
}

// AreStreets reports whether OpenStreetMap's rules apply, which leave out the rivers and
// fences of an export. They do not where a program such as OSMnx has already made edges
// with ends and costs, nor where lines with costs of their own have a highway tag here and there.
func (d *Document) AreStreets() bool {
	hasCosts := false
	for i, key := range d.keys {
		hasCosts = hasCosts || 2*d.filled[i] > len(d.features) && heading.RoleOf(key) == heading.Cost && !isRuleKey(key)
	}
	return d.streets > 0 && (!hasCosts || d.ends == nil && 2*d.streets > len(d.features))
}

// Open returns the lines as edges, without OpenStreetMap's rules.
func (d *Document) Open(ctx context.Context) (s *rows.Source, err error) {
	if d.ends == nil {
		if s, err = d.openJoined(ctx); err != nil {
			return nil, err
		}
		d.findEndsByValues(s)
	}
	if d.ends != nil {
		s, err = d.openTable(ctx)
	}
	if err != nil {
		return nil, err
	}
	s.Meta.Geographic, s.MayFallApart = !d.Plane, true
	s.Notes = append(d.Notes(), s.Notes...)
	switch length, _ := d.lengthKey(); {
	case length < len(d.keys) && d.filled[length] == len(d.features):
	case d.Plane:
		s.Notes.Add("Where a line has no length, it is measured in the unit of the coordinates.")
	default:
		s.Notes.Add("Where a line has no length, it is measured in metres.")
	}
	return s, nil
}

// Notes say what was left out or assumed, however the lines are read.
func (d *Document) Notes() (notes rows.Notes) {
	if d.others > 0 {
		notes.Add("Left out %s whose geometry is no line.", fault.Count(d.others, "feature"))
	}
	if d.streets < len(d.features) && d.AreStreets() {
		notes.Add("Left out %s without the highway tag of a street.", fault.Count(len(d.features)-d.streets, "line"))
	}
	for _, key := range d.keys {
		if osm.IsComputed(key) && d.AreStreets() {
			notes.Add("The column %s is computed from the tags and the lines, in place of the file's own.", fault.Quote(key))
		}
	}
	if d.Plane {
		notes.Add("The coordinates are not longitude and latitude, and are taken as a plane.")
	}
	return notes
}

// lengthKey returns the column of the length, which follows the keys if it is none of them,
// and the names of all columns.
func (d *Document) lengthKey() (column int, names []string) {
	for _, key := range d.keys {
		names = append(names, textscan.NormalName(key))
	}
	if column = slices.IndexFunc(names, func(name string) bool { return textscan.FoldWithoutUnit(name) == "length" }); column >= 0 {
		return column, names
	}
	return len(names), append(names, "length")
}

// measure returns the length of some points in metres, or on a plane in its own unit.
func (d *Document) measure(points []rows.Point) float64 {
	ruler := sphere.Ruler{Plane: d.Plane}
	return ruler.Length(points)
}

// formatLength rounds to the centimetre, or on a plane, whose unit may be any, to nine digits.
func (d *Document) formatLength(length float64) string {
	if d.Plane {
		return strconv.FormatFloat(length, 'g', 9, 64)
	}
	return strconv.FormatFloat(math.Round(100*length)/100, 'f', -1, 64)
}
