package geojson

import (
	"errors"

	"github.com/lerpath/lerpath/solver/graphio/internal/jsonscan"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/graphio/internal/sphere"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/limit"
	"github.com/lerpath/lerpath/solver/internal/number"
)

var errPosition = errors.New("a position is a list of two or three numbers")

type parser struct {
	jsonscan.Scanner
	*Document
	// lastPoint is valid if hasPoint says that the feature has a Point.
	lastPoint rows.Point
	hasPoint  bool
}

// feature reads an object that stands for itself, and lists it by what it turns out to be.
func (p *parser) feature() error {
	p.Peek()
	f := feature{first: len(p.lines), offset: p.Offset}
	p.hasPoint = false
	isCollection, err := p.object(&f)
	switch f.last = len(p.lines); {
	case err != nil, isCollection:
	case f.last > f.first:
		p.features = append(p.features, f)
	default:
		if p.others++; p.hasPoint && f.properties > 0 {
			p.pointFeatures = append(p.pointFeatures, pointFeature{p.lastPoint, f.properties})
		}
	}
	return err
}

// object reads a collection, a feature or a geometry. Its type may follow its coordinates,
// so it reads those first, and takes them back if they are no lines.
func (p *parser) object(f *feature) (isCollection bool, err error) {
	var kind string
	points, lines := len(p.points), len(p.lines)
	hasCoordinates := false
	inner := func() error {
		_, err := p.object(&feature{})
		return err
	}
	err = p.Members(func(key string) (err error) {
		switch next := p.Peek(); {
		case key == "type":
			kind, err = p.Value()
		case key == "features" && next == '[':
			isCollection, err = true, p.Items(p.feature)
		case key == "geometry" && next == '{':
			err = inner()
		case key == "geometries" && next == '[':
			err = p.Items(inner)
		case key == "coordinates" && next == '[':
			hasCoordinates = true
			_, err = p.coordinates()
		case key == "properties" && next == '{':
			f.properties = p.Offset
			err = p.Skip()
		case key == "crs" && next == '{':
			err = p.findCRS(key)
		default:
			err = p.Skip()
		}
		return err
	})
	if !hasCoordinates {
		return isCollection, err
	}
	if kind == "Point" && len(p.points) > points {
		p.lastPoint, p.hasPoint = p.points[points], true
	}
	if kind != "LineString" && kind != "MultiLineString" {
		p.points, p.lines = p.points[:points], p.lines[:lines]
	}
	return isCollection, err
}

// findCRS takes the name or the code from any depth of the member crs.
func (p *parser) findCRS(key string) error {
	if p.Peek() == '{' {
		return p.Members(p.findCRS)
	}
	value, err := p.Value()
	if key == "name" || key == "code" {
		p.crs = value
	}
	return err
}

// coordinates reads nested lists. A list of numbers is a point, and a list of at least two
// points is a line.
func (p *parser) coordinates() (isPoint bool, err error) {
	var xy [2]float64
	offset, start, numbers, points := p.Offset, len(p.points), 0, 0
	err = p.Items(func() error {
		if p.Peek() == '[' {
			isPoint, err := p.coordinates()
			if isPoint {
				points++
			}
			return err
		}
		text, err := p.Value()
		if numbers++; numbers > len(xy) || err != nil {
			return err
		}
		var ok bool
		if xy[numbers-1], ok = number.ParseFinite(text); !ok {
			return fault.At(p.Text, offset, errPosition)
		}
		return nil
	})
	switch {
	case err != nil:
	case numbers == 1, numbers > 0 && len(p.points) > start:
		err = fault.At(p.Text, offset, errPosition)
	case len(p.points) > limit.StreetPoints:
		err = limit.ErrTooManyPoints
	case numbers > 0:
		point := rows.Point{X: xy[0], Y: xy[1]}
		p.points, p.Plane = append(p.points, point), p.Plane || !sphere.Holds(point)
	case points >= 2:
		p.lines = append(p.lines, line{start, len(p.points)})
	}
	return numbers > 0, err
}
