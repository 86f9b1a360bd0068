// Package osmpbf reads OpenStreetMap's PBF format: a header block and then blocks of
// elements, each a protocol buffer that is packed by itself.
// See https://wiki.openstreetmap.org/wiki/PBF_Format.
package osmpbf

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/osm"
	"github.com/lerpath/lerpath/solver/graphio/internal/unpack"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/poll"
)

// Format names the format for people.
const Format = "OpenStreetMap PBF"

// Recognise looks for a length below 64 KiB, and then for the type of a block, which is "OSMHeader"
// unless the file is damaged.
func Recognise(data []byte) bool {
	return len(data) > 4 && data[0] == 0 && data[1] == 0 && strings.Contains(string(data[4:min(len(data), 64)]), "OSM")
}

// Read adds a file's nodes and ways to b. It checks the frames of all blocks before it
// unpacks one, so a file that is cut short or too large is refused at once.
func Read(ctx context.Context, data []byte, budget *unpack.Budget, b *osm.Builder) error {
	blobs, size, err := split(ctx, data)
	if err != nil {
		return err
	}
	if err := budget.Spend(max(0, size-int64(len(data)))); err != nil {
		return fmt.Errorf("%w; cut out a smaller area, or only its streets", err)
	}
	d := decoder{builder: b, steps: poll.Counter{Ctx: ctx}}
	var u unpacker
	for _, blob := range blobs {
		block, err := u.unpack(ctx, &blob)
		switch {
		case err != nil:
		case blob.isHeader:
			err = checkHeader(block)
		default:
			err = d.block(block)
		}
		if err != nil {
			return blob.locate(err)
		}
	}
	return nil
}

var errDamaged = errors.New("it is damaged; download the file again")

// checkHeader refuses a file that requires a feature that is not read.
func checkHeader(block []byte) error {
	const requiredFeature = 4
	m := message{data: block}
	for m.next() {
		if m.field != requiredFeature {
			continue
		}
		switch feature := string(m.bytes()); feature {
		case "OsmSchema-V0.6", "DenseNodes", "LocationsOnWays":
		case "HistoricalInformation":
			return fmt.Errorf("it requires %s: %w", feature, osm.ErrHistory)
		default:
			return fmt.Errorf("it requires the feature %s, which Lerpath does not read", fault.Quote(feature))
		}
	}
	return m.check()
}
