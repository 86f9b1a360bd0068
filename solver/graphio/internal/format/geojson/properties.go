package geojson

import (
	"context"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/jsonscan"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/limit"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/internal/textscan"
	"github.com/lerpath/lerpath/solver/streets"
)

func isRuleKey(key string) bool { return slices.Contains(streets.Keys(), key) }

// eachProperty visits the properties at an offset, if that is not 0. It opens up the tags
// that overpass-turbo nests, and those that GDAL and QGIS pack into one text.
func (d *Document) eachProperty(pace *poll.Pacer, offset int, visit func(key, value string)) error {
	if offset == 0 {
		return nil
	}
	s := jsonscan.Scanner{Text: d.text, Offset: offset, Pace: pace}
	var member func(key string) error
	member = func(key string) error {
		if key == "tags" && s.Peek() == '{' {
			return s.Members(member)
		}
		value, err := s.Value()
		if key != "other_tags" {
			visit(key, strings.TrimSpace(value))
			return err
		}
		for tag := range strings.SplitSeq(strings.Trim(value, `"`), `","`) { // "oneway"=>"yes","lanes"=>"2"
			if key, value, ok := strings.Cut(tag, `"=>"`); ok {
				visit(key, value)
			}
		}
		return err
	}
	return s.Members(member)
}

// survey finds the keys, and counts the streets. Streets have a long tail of rare tags, so
// only for other lines is it an error to have too many.
func (d *Document) survey(ctx context.Context) error {
	pace, overflow := &poll.Pacer{Ctx: ctx}, 0
	for _, f := range d.features {
		err := d.eachProperty(pace, f.properties, func(key, value string) {
			if key == "highway" && streets.IsClass(value) {
				d.streets++
			}
			i, known := d.index[key]
			switch {
			case !known && len(d.keys) == limit.Attributes:
				overflow = f.offset + 1
				return
			case !known:
				i = len(d.keys)
				d.index[key], d.keys, d.filled = i, append(d.keys, key), append(d.filled, 0)
			}
			if value != "" {
				d.filled[i]++
			}
		})
		if err != nil {
			return err
		}
	}
	if overflow > 0 && !d.AreStreets() {
		return fault.At(d.text, overflow-1, limit.ErrTooManyAttributes)
	}
	return nil
}

// readCells fills cells with a feature's properties, in the order of the keys.
func (d *Document) readCells(pace *poll.Pacer, f feature, cells []string) error {
	clear(cells)
	return d.eachProperty(pace, f.properties, func(key, value string) {
		if i, known := d.index[key]; known {
			cells[i] = textscan.NormalName(value)
		}
	})
}
