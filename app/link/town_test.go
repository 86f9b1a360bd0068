package link

import (
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/shareddata"
	"github.com/lerpath/lerpath/app/streetmap/towntest"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/streets"
)

func openTown(t *testing.T, data []byte, traveller streets.Profile) document.Document {
	t.Helper()
	opened, err := document.Open(t.Context(), []document.File{{File: graphio.File{Data: data}}})
	if err != nil {
		t.Fatal(err)
	}
	reading, err := opened.Read(t.Context(), opened.Input.GuessFor(traveller))
	if err != nil {
		t.Fatal(err)
	}
	return reading.Document
}

// told returns a town's exact costs and its routes in words.
func told(t *testing.T, d document.Document) string {
	t.Helper()
	source, _ := d.EndNode(document.Source)
	target, _ := d.EndNode(document.Target)
	result, err := explain.NewResult(t.Context(), d, source, target, solve(t, d))
	if err != nil {
		t.Fatal(err)
	}
	var text strings.Builder
	for route, s := range result.Segments {
		fmt.Fprintln(&text, s.From, s.Cost0, s.Cost1, result.Names, result.Itinerary(route))
	}
	return text.String()
}

// sendTown checks that a town's link tells the same, and returns it with its length.
func sendTown(t *testing.T, d document.Document) (document.Document, int) {
	t.Helper()
	packed, err := Pack(t.Context(), d, solve(t, d))
	if err != nil {
		t.Fatal(err)
	}
	fragment := packed.Fragment(View{})
	sent, _, err := Open(t.Context(), fragment)
	if err != nil {
		t.Fatal(err)
	}
	if got, want := told(t, sent), told(t, d); got != want || sent.Network.Credit != d.Network.Credit {
		t.Errorf("from %s to %s, the link tells\n%s\nwant\n%s", d.Network.Source, d.Network.Target, got, want)
	}
	return sent, len(fragment)
}

func TestATownsLinkWithAwkwardEnds(t *testing.T) {
	town := (&towntest.Town{Longitude: 179.9975}).
		Way(`highway=primary;name==1+1, "<b>"`, 0, 0, 3, 0, 6, 0, 9, 0).
		Way("highway=residential;name=7", 0, 0, 3, 2, 6, 0).
		Way("highway=residential", 20, 0, 21, 0)
	d := openTown(t, []byte(town.XML()), streets.Bike)
	for _, ends := range [][2]int{{0, 9}, {0, 6}, {9, 9}, {0, 20}} {
		d := d.WithEnds(town.ID(ends[0], 0), town.ID(ends[1], 0))
		sent, _ := sendTown(t, d)
		for end := range ends {
			node, _ := sent.EndNode(document.End(end))
			if got, want := sent.Network.Positions[node], town.At(ends[end], 0); d.Places.Map.Distance(got, want) > 2 {
				t.Errorf("%v: the %s is at %v, and was at %v", ends, document.End(end), got, want)
			}
		}
	}
}

func TestLinksOfRealTownsCanBeMailed(t *testing.T) {
	for _, name := range []string{"liechtenstein.osm.pbf", "porto.osm.pbf"} {
		data, err := os.ReadFile(shareddata.Path(t, "streets/"+name))
		if err != nil {
			t.Fatal(err)
		}
		random := rand.New(rand.NewPCG(1, 2))
		for _, traveller := range []streets.Profile{streets.Bike, streets.Car} {
			d := openTown(t, data, traveller)
			end := func() string {
				return d.Network.Graph.Name(d.Places.Nearest(d.Network.Positions[random.IntN(len(d.Network.Positions))]).Node)
			}
			for range 3 {
				d = d.WithEnds(end(), end())
				sent, length := sendTown(t, d)
				if t.Log(name, traveller, length, len(solve(t, d).Segments), sent.Network.Graph.NumEdges(), len(sent.Places.Map.Names)); length > MaxMailed-200 {
					t.Errorf("%s: the link from %s to %s has %d characters", name, d.Network.Source, d.Network.Target, length)
				}
			}
		}
	}
}

// A reader of tables takes a row with such a word for a sum of the rows above it.
func TestAStreetMayHaveAnyName(t *testing.T) {
	for _, name := range []string{"Total", "Somme", "Sum", "# High Street", "NA", "from", "'=1"} {
		town := new(towntest.Town).
			Way("highway=primary;name=High Street", 0, 0, 5, 0, 10, 0).
			Way("highway=cycleway;name="+name, 0, 0, 5, 3, 10, 0)
		d := openTown(t, []byte(town.XML()), streets.Bike).WithEnds(town.ID(0, 0), town.ID(10, 0))
		sendTown(t, d)
		town.Way("highway=residential;name="+name, 10, 0, 12, 0)
		sendTown(t, openTown(t, []byte(town.XML()), streets.Bike).WithEnds(town.ID(0, 0), town.ID(12, 0)))
	}
}
