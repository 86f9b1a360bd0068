package osm

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/format/hgt"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/poll"
)

// Heights are whole decimetres, so that the climbs of a round trip add up exactly.
const (
	heightDecimals = 1
	unitsAMetre    = 10
	noHeight       = math.MinInt32
)

// gains adds up the rises along a stretch, and against it.
func (x *Extract) gains(s *stretch) (gains [2]int64) {
	last := int32(noHeight)
	for _, h := range x.heights[s.ends[0] : s.ends[1]+1] {
		if h == noHeight {
			continue
		}
		if last != noHeight {
			gains[0], gains[1] = gains[0]+int64(max(0, h-last)), gains[1]+int64(max(0, last-h))
		}
		last = h
	}
	return gains
}

func (x *Extract) isLevel(s *stretch) bool {
	gains := x.gains(s)
	return gains[0] == gains[1]
}

func (x *Extract) setHeights(ctx context.Context, tiles hgt.Tiles, notes *rows.Notes) error {
	const mostNamed = 12
	if x.plane {
		return errors.New("height tiles need streets in longitude and latitude; export them in EPSG:4326")
	}
	x.heights = make([]int32, len(x.points))
	steps, covered := poll.Counter{Ctx: ctx}, false
	var lacking []hgt.Corner
	var names []string
	for i, p := range x.points {
		metres, inTile := tiles.Height(x.position(p))
		if x.heights[i] = noHeight; !math.IsNaN(metres) {
			x.heights[i] = int32(math.Round(metres * unitsAMetre))
		}
		if corner := hgt.CornerOf(x.position(p)); !inTile && len(lacking) < mostNamed && !slices.Contains(lacking, corner) {
			lacking, names = append(lacking, corner), append(names, corner.String()+hgt.Extension)
		}
		covered = covered || inTile
		if err := steps.Add(2); err != nil {
			return err
		}
	}
	switch list := strings.Join(names, ", "); {
	case !covered:
		return fmt.Errorf("the height tile %s covers none of these streets; they need %s", tiles[0].Corner, list)
	case list != "":
		notes.Add("Some streets lie outside the height tiles, and their climb is 0. They need %s.", list)
	}
	return x.straighten(&steps)
}
