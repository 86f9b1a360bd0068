package graphio

import (
	"context"
	"errors"
	"io"
	"strconv"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/pause"
)

// WriteGeoJSON writes each segment's path as a LineString along its edges' shapes, with
// the fields of [WriteResultJSON] and its number from 1 as properties. A path that crosses
// the antimeridian is a MultiLineString that is cut there. The network's credit, if it has
// one, is the collection's "attribution". It fails unless the network is geographic and
// every node on a path has a position.
func WriteGeoJSON(w io.Writer, n *Network, e solver.Envelope) error {
	return WriteGeoJSONContext(context.Background(), w, n, e)
}

// WriteGeoJSONContext is [WriteGeoJSON] with a context, which it polls for each
// segment. If that ends, it returns the context's error and writes nothing.
func WriteGeoJSONContext(ctx context.Context, w io.Writer, n *Network, e solver.Envelope) error {
	return writeFeatures(ctx, w, n, len(e.Segments), func(i int) (solver.Path, any) {
		return e.Segments[i].Path, recordOfSegment(n, e.Segments[i])
	})
}

// writeFeatures writes a collection of so many paths, each with a record as its properties.
func writeFeatures(ctx context.Context, w io.Writer, n *Network, count int, feature func(i int) (path solver.Path, record any)) error {
	if !n.Geographic {
		return errors.New("GeoJSON needs nodes with longitude and latitude")
	}
	text := append(appendCredit(n, []byte(`{"type":"FeatureCollection",`)), `"features":[`...)
	for i := range count {
		if err := pause.Check(ctx); err != nil {
			return err
		}
		path, record := feature(i)
		line, err := routeLine(n, i+1, path)
		if err != nil {
			return err
		}
		if i > 0 {
			text = append(text, ',')
		}
		text = appendGeometry(append(text, `{"type":"Feature","geometry":`...), cutAtAntimeridian(line))
		fields := appendJSON(nil, record)[len("{"):]
		text = append(text, `,"properties":{"route":`+strconv.Itoa(i+1)+","+string(fields)+"}"...)
	}
	return writeWhole(ctx, w, append(text, "]}\n"...))
}

// appendGeometry writes a line of one or more parts, none of them empty.
func appendGeometry(text []byte, parts [][]Point) []byte {
	start, end := `{"type":"LineString","coordinates":`, "}"
	if len(parts) > 1 {
		start, end = `{"type":"MultiLineString","coordinates":[`, "]}"
	}
	text = append(text, start...)
	for _, part := range parts {
		text = append(text, '[')
		for _, p := range part {
			text = append(text, "["+number.FormatFloat(p.X)+","+number.FormatFloat(p.Y)+"],"...)
		}
		text = append(text[:len(text)-1], "],"...)
	}
	return append(text[:len(text)-1], end...)
}
