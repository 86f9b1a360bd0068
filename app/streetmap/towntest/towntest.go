// Package towntest makes small towns for tests.
package towntest

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
)

// A Town is an OpenStreetMap extract on a grid, whose steps are about 100 m.
type Town struct {
	// Longitude is that of the grid's origin, which is on the equator.
	Longitude float64

	nodes, ways strings.Builder
	ids         map[[2]int]int
	count       int
}

// Way adds a way with tags like "highway=primary;name=High Street", through the points
// x0, y0, x1, y1 and so on. Ways meet where they share a point.
func (t *Town) Way(tags string, xy ...int) *Town {
	if t.ids == nil {
		t.ids = map[[2]int]int{}
	}
	t.count++
	fmt.Fprintf(&t.ways, `<way id="%d">`, t.count)
	for i := 0; i < len(xy); i += 2 {
		point := [2]int{xy[i], xy[i+1]}
		if t.ids[point] == 0 {
			t.ids[point] = 9_000_000_001 + len(t.ids)
			p := t.At(point[0], point[1])
			fmt.Fprintf(&t.nodes, "<node id=\"%d\" lat=\"%.7f\" lon=\"%.7f\"/>\n", t.ids[point], p.Y, p.X)
		}
		fmt.Fprintf(&t.ways, `<nd ref="%d"/>`, t.ids[point])
	}
	escape := strings.NewReplacer("&", "&amp;", "<", "&lt;", `"`, "&quot;")
	for tag := range strings.SplitSeq(tags, ";") {
		key, value, _ := strings.Cut(tag, "=")
		fmt.Fprintf(&t.ways, `<tag k="%s" v="%s"/>`, key, escape.Replace(value))
	}
	t.ways.WriteString("</way>\n")
	return t
}

// At returns the position of a point of the grid.
func (t *Town) At(x, y int) network.Point {
	const step = 0.0009
	p := network.Point{X: t.Longitude + step*float64(x), Y: step * float64(y)}
	if p.X > 180 {
		p.X -= 360
	}
	return p
}

// ID returns the name of the node at a point of the grid.
func (t *Town) ID(x, y int) string { return fmt.Sprint(t.ids[[2]int{x, y}]) }

// XML returns the extract.
func (t *Town) XML() string {
	return "<osm version=\"0.6\">\n" + t.nodes.String() + t.ways.String() + "</osm>\n"
}

// Network reads the extract for a bike.
func (t *Town) Network(tb testing.TB) *network.Network {
	tb.Helper()
	in, err := graphio.Open(tb.Context(), graphio.File{Data: []byte(t.XML())})
	if err != nil {
		tb.Fatal(err)
	}
	n, _, err := in.Read(tb.Context(), in.Guess)
	if err != nil {
		tb.Fatal(err)
	}
	return n
}

// Riverside returns a town in which a bike has three routes from Westgate at 0, 0 to Eastgate
// at 20, 0: on the main road all the way, half of it, or none. A car can pay a toll instead.
func Riverside() *Town {
	return new(Town).
		Way("highway=residential;name=Westgate", -2, 0, 0, 0).
		Way("highway=residential;name=Eastgate", 20, 0, 22, 0).
		Way("highway=primary;name=High Street", 0, 0, 5, 0, 10, 0, 20, 0).
		Way("highway=residential;name=Mühlenstraße", 0, 0, 1, 1, 9, 1, 10, 0).
		Way("highway=cycleway;name=River Path", 10, 0, 10, -4, 15, -5, 20, -4, 20, 0).
		Way("highway=cycleway;name=Park Lane", 15, -5, 15, -12).
		Way("highway=motorway;oneway=no;toll=yes;ref=A1", 0, 0, 2, 3, 18, 3, 20, 0)
}
