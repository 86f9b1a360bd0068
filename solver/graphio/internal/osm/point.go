package osm

import (
	"errors"
	"math"

	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/graphio/internal/sphere"
	"github.com/lerpath/lerpath/solver/internal/number"
)

// A Point is a position as OpenStreetMap keeps it, in ten-millionths of a degree.
type Point struct{ Lon, Lat int32 }

const (
	unitsADegree   = 1e7
	maxLon, maxLat = 180 * unitsADegree, 90 * unitsADegree
)

// FromNanodegrees rounds a position, and reports whether it is on the Earth.
func FromNanodegrees(lon, lat int64) (Point, bool) {
	// Counted from the south-west corner, a position is never negative, and so rounds simply.
	east, north := uint64(lon+100*maxLon), uint64(lat+100*maxLat)
	return Point{int32((east+50)/100 - maxLon), int32((north+50)/100 - maxLat)}, east <= 200*maxLon && north <= 200*maxLat
}

// fromDegrees rounds a position, and reports whether it is on the Earth.
func fromDegrees(p rows.Point) (Point, bool) {
	return Point{int32(math.Round(p.X * unitsADegree)), int32(math.Round(p.Y * unitsADegree))}, sphere.Holds(p)
}

// ParsePoint reads degrees, and reports whether they are a position on the Earth.
func ParsePoint(lon, lat string) (Point, bool) {
	x, hasX := number.ParseFinite(lon)
	y, hasY := number.ParseFinite(lat)
	p, ok := fromDegrees(rows.Point{X: x, Y: y})
	return p, ok && hasX && hasY
}

// A plane's points are in hundredths of its unit, so 32 bits of metres reach around the Earth.
const unitsOnAPlane = 100

// SetPlane says whether a file's coordinates are projected. Call it before adding the file.
func (b *Builder) SetPlane(plane bool) error {
	if b.nodes.len > 0 && (plane || b.plane) {
		return errors.New("streets in projected coordinates cannot be merged with others; export them in EPSG:4326")
	}
	b.plane = plane
	return nil
}

// Point rounds a position in degrees or on the builder's plane, and reports whether it is in range.
func (b *Builder) Point(p rows.Point) (Point, bool) {
	if !b.plane {
		return fromDegrees(p)
	}
	x, y := math.Round(p.X*unitsOnAPlane), math.Round(p.Y*unitsOnAPlane)
	return Point{int32(x), int32(y)}, max(math.Abs(x), math.Abs(y)) <= math.MaxInt32
}

// position returns a point in degrees, or on the extract's plane.
func (x *Extract) position(p Point) rows.Point {
	return rows.Point{X: float64(p.Lon) / x.units, Y: float64(p.Lat) / x.units}
}
