package graphio

import (
	"context"
	"errors"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/format/geojson"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/hgt"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/osmpbf"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/osmxml"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/overpass"
	"github.com/lerpath/lerpath/solver/graphio/internal/osm"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/graphio/internal/unpack"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// ErrOnlyHeights is the cause of the error from [Open] when it is given height tiles and
// no streets.
var ErrOnlyHeights = errors.New("this is a height tile; open it together with an OpenStreetMap extract")

// A town gathers the OpenStreetMap extracts and the height tiles among the files, which
// together make one source of rows.
type town struct {
	builder *osm.Builder // nil before the first extract
	// file and format are those of the first extract.
	file, format string
	tiles        hgt.Tiles
	tileFile     string
	// drawn says that some streets came as lines. notes are those of the files.
	drawn bool
	notes rows.Notes
}

// streetFormats are the text formats of OpenStreetMap, recognised like textFormats.
var streetFormats = []struct {
	name      string
	recognise func(head string) bool
	read      func(ctx context.Context, text string, b *osm.Builder) error
}{
	{osmxml.Format, osmxml.Recognise, osmxml.Read},
	{overpass.Format, overpass.Recognise, overpass.Read},
}

func (t *town) isUsed() bool { return t.builder != nil || t.tiles != nil }

// extract returns the builder for a file's nodes and ways.
func (t *town) extract(file, format string, plane bool) (*osm.Builder, error) {
	if t.builder == nil {
		t.builder, t.file, t.format = osm.NewBuilder(), file, format
	}
	return t.builder, t.builder.SetPlane(plane)
}

// addBinary takes a file if it is PBF, a height tile or a zip archive of tiles.
func (t *town) addBinary(ctx context.Context, f File, budget *unpack.Budget) (taken bool, err error) {
	switch {
	case osmpbf.Recognise(f.Data):
		b, err := t.extract(f.Name, osmpbf.Format, false)
		if err != nil {
			return true, err
		}
		return true, osmpbf.Read(ctx, f.Data, budget, b)
	case unpack.IsZip(f.Data):
		return t.addZip(ctx, f, budget)
	case hgt.Recognise(f.Name, f.Data):
		return true, t.addTile(f.Name, f)
	}
	return false, nil
}

func (t *town) addZip(ctx context.Context, f File, budget *unpack.Budget) (taken bool, err error) {
	archive, err := unpack.OpenZip(f.Data)
	if err != nil {
		return true, err
	}
	names := archive.Names(hgt.Extension)
	for _, name := range names {
		data, err := archive.Bytes(ctx, name, budget)
		if err == nil {
			err = t.addTile(f.Name, File{name, data})
		}
		if err != nil {
			return true, err
		}
	}
	return len(names) > 0, nil
}

func (t *town) addTile(file string, f File) error {
	tile, err := hgt.Open(f.Name, f.Data)
	t.tiles, t.tileFile = append(t.tiles, tile), file
	return err
}

// addText takes a text if it is in one of the streetFormats, or is GeoJSON.
func (t *town) addText(ctx context.Context, file, text string) (others []*rows.Source, taken bool, err error) {
	head := strings.TrimSpace(text[:min(len(text), textscan.HeadBytes)])
	for _, format := range streetFormats {
		if format.recognise(head) {
			b, err := t.extract(file, format.name, false)
			if err != nil {
				return nil, true, err
			}
			return nil, true, format.read(ctx, text, b)
		}
	}
	if !geojson.Recognise(head) {
		return nil, false, nil
	}
	others, err = t.addLines(ctx, file, text)
	return others, true, err
}

// addLines returns GeoJSON as a source of its own, unless its lines are streets.
func (t *town) addLines(ctx context.Context, file, text string) ([]*rows.Source, error) {
	d, err := geojson.Parse(ctx, text)
	if err != nil {
		return nil, err
	}
	if !d.AreStreets() {
		s, err := d.Open(ctx)
		return []*rows.Source{s}, err
	}
	b, err := t.extract(file, geojson.Format+" with OpenStreetMap tags", d.Plane)
	if err != nil {
		return nil, err
	}
	t.drawn, t.notes = true, append(t.notes, d.Notes()...)
	return nil, d.AddStreets(ctx, b)
}

// finish makes the input. The others are the sources of any files that the town did not take.
func (t *town) finish(ctx context.Context, others []*rows.Source) (*Input, error) {
	switch {
	case t.builder == nil:
		return nil, fault.InFile(t.tileFile, ErrOnlyHeights)
	case len(others) > 0:
		return nil, fault.InFile(others[0].File, errors.New("an OpenStreetMap extract goes only with other extracts and with height tiles, and this is neither"))
	case t.tiles != nil:
		t.format += " with heights"
	}
	extract, s, err := t.builder.Finish(ctx, t.tiles)
	if err != nil {
		return nil, fault.InFile(t.file, err)
	}
	s.File, s.Format, s.MayFallApart, s.Notes = t.file, t.format, t.drawn, append(t.notes, s.Notes...)
	in := &Input{edges: s, extract: extract}
	in.describe()
	return in, nil
}
