package state

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/streetmap/towntest"
	"github.com/lerpath/lerpath/solver/streets"
)

func (b *tab) typeEnds(source, target string) {
	b.t.Helper()
	if err := errors.Join(b.TypeEnd(document.Source, source), b.TypeEnd(document.Target, target)); err != nil {
		b.t.Fatal(err)
	}
	b.settle()
}

func inRiverside(t *testing.T) *tab {
	t.Helper()
	b := newTab(t)
	b.openFile("riverside.osm", towntest.Riverside().XML())
	b.typeEnds("westgate", "EASTGATE")
	return b
}

// told returns all that the page says of the ends and the routes.
func (b *tab) told() []string {
	told := []string{b.Shown().EndTitle(document.Source) + " to " + b.Shown().EndTitle(document.Target)}
	for route := range b.envelope().Segments {
		told = append(told, b.Answer().Result.Amounts(route)+": "+b.Answer().Result.Itinerary(route))
	}
	return told
}

func (b *tab) tells(want ...string) {
	b.t.Helper()
	if got := b.told(); !slices.Equal(got, want) {
		b.t.Errorf("the page tells\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func TestATownIsToldInStreetsAndKilometres(t *testing.T) {
	b := inRiverside(t)
	b.tells("Westgate to Eastgate",
		"≈2.4 km and ≈2.0 km in traffic: Via Westgate, High Street and Eastgate (8.2\u00a0min)",
		"≈2.5 km and ≈1.0 km in traffic: 83 m longer, with 1 km less in traffic, via Mühlenstraße (8.9\u00a0min)",
		"≈3.3 km and 0 km in traffic: 903 m longer, with 2 km less in traffic, via River Path (12\u00a0min)")
	want := "Route 3 takes 820 m more than route 2 and saves 1 km in traffic. It wins once 1 km of traffic is worth 0.82 km."
	if got := b.Answer().Result.Takeover(2); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if b.ImportPanel().Size != Closed || !b.ShowsMap() {
		t.Error("a town should open as a map, with no questions about columns")
	}
}

func TestTheRateOfTimeAgainstTollsIsByTheKilometre(t *testing.T) {
	b := inRiverside(t)
	b.ChooseTraveller(streets.Car)
	b.settle()
	b.tells("Westgate to Eastgate",
		"≈2.2 min and ≈2.3 km on toll roads: Via Westgate, A1 and Eastgate (2.7\u00a0km)",
		"≈2.8 min and 0 km on toll roads: 0.58 min slower, with 2.3 km less on toll roads, via High Street (2.4\u00a0km)")
	b.TypeRate("2")
	if lambda := b.View().Lambda; lambda.RatString() != "1/501" || explain.RateText(lambda, explain.QuantitiesOf(b.Shown())) != "2" {
		t.Errorf("2 minutes a kilometre is λ = %s", lambda)
	}
}

func TestTheEndsKeepTheirPlacesFromTravellerToTraveller(t *testing.T) {
	b := inRiverside(t)
	b.typeEnds("Westgate", "Park Lane")
	byBike := b.told()
	b.ChooseTraveller(streets.Car)
	b.settle()
	b.says("The target is 1.3 km from where you put it")
	b.ChooseTraveller(streets.Bike)
	b.settle()
	b.tells(byBike...)
}

func TestATradeOutlivesTheTravellerWhereTheNextHasIt(t *testing.T) {
	b := inRiverside(t)
	chosen := func() string {
		b.settle()
		town, _ := b.Town()
		return fmt.Sprint(town.Traveller, " ", b.Shown().WeightNames(), " ", town.Chosen)
	}
	town, _ := b.Town()
	for _, step := range []struct {
		do   func()
		want string
	}{
		{func() { b.ChooseTrade(town.Trades[1]) }, "bike [minutes busy] 1"},
		{func() { b.ChooseTraveller(streets.Foot) }, "foot [minutes busy] 1"},
		{func() { b.ChooseTraveller(streets.Car) }, "car [minutes tolled] 0"},
		{func() { b.OpenImport(); b.settle(); _ = b.ChooseWeight(1, "length * stress") }, "car [minutes length * stress] -1"},
		{func() { b.ChooseTraveller(streets.Bike) }, "bike [minutes length * stress] -1"},
		{b.Undo, "car [minutes length * stress] -1"},
	} {
		if step.do(); chosen() != step.want {
			t.Errorf("got %s, want %s", chosen(), step.want)
		}
	}
}

func TestATownComesBackWholeAfterAReload(t *testing.T) {
	b := inRiverside(t)
	byBike := b.told()
	b.ChooseTraveller(streets.Car)
	b.TintStreets(true)
	b.settle()
	byCar := b.told()
	b.reload()
	if b.tells(byCar...); !b.Ground().Tint || !b.Shown().Network.HasShapes() || b.Unsaved() {
		t.Error("the tint or the shapes are gone, or are thought to be unsaved")
	}
	b.ChooseTraveller(streets.Bike)
	b.settle()
	b.tells(byBike...)
}

func TestATownsLinkTellsTheSameAndIsKeptAsItCame(t *testing.T) {
	b := inRiverside(t)
	fragment := b.copyLink()
	friend := newProfile(t, 1).visit(fragment)
	friend.tells(b.told()...)
	if err := friend.TypeEnd(document.Source, "High Street"); !errors.Is(err, document.ErrFixedEnds) {
		t.Errorf("choosing another end gives %v", err)
	}
	friend.example(0)
	friend.reload()
	friend.OpenRecent(friend.recentGraphs()[0].Key)
	friend.settle()
	if friend.tells(b.told()...); friend.copyLink() != fragment {
		t.Error("the link has changed on its way through the friend's browser")
	}
}

func TestRoutesFollowADraggedEnd(t *testing.T) {
	town, b := towntest.Riverside(), inRiverside(t)
	before := b.told()
	node := func(x, y int) int { node, _ := b.Shown().Network.Graph.Node(town.ID(x, y)); return node }
	b.StartDrag()
	b.DragEnd(document.Target, node(10, 0))
	b.DragEnd(document.Target, node(15, -12))
	b.DragEnd(document.Target, node(15, -5))
	if pin, solved := b.Ground().Network.Target, b.Shown().Network.Target; pin != town.ID(15, -5) || solved != town.ID(10, 0) {
		t.Errorf("the pin is at %s while the search for %s goes on", pin, solved)
	}
	if b.finishJobs(); b.Answer().Result.Target != node(15, -5) {
		t.Error("the routes have not caught up with the pin")
	}
	b.EndGesture()
	b.Undo()
	b.settle()
	b.tells(before...)
}

func TestAMistakeInATownLosesNothing(t *testing.T) {
	b := inRiverside(t)
	before := b.told()
	if err := b.TypeEnd(document.Source, "Nowhere Close"); err == nil || !strings.Contains(err.Error(), "no street") {
		t.Errorf("an unknown street gives %v", err)
	}
	extract := towntest.Riverside().XML()
	b.openFile("cut.osm", extract[:len(extract)/2])
	b.says("cut.osm")
	b.tells(before...)
}

func TestAHeightTileJoinsTheTownThatIsOpen(t *testing.T) {
	b := newTab(t)
	b.openFile("hill.osm", new(towntest.Town).Way("highway=residential;name=Up", 1, 1, 2, 2).Way("highway=residential;name=On", 2, 2, 3, 3).XML())
	b.ChooseTraveller(streets.Car)
	b.settle()
	b.openFile("N00E000.hgt", strings.Repeat("\x00\x07", 1201*1201))
	if town, _ := b.Town(); town.Flat || town.Traveller != streets.Car {
		t.Errorf("with the tile, the choices are %+v", town)
	}
}

func TestEveryExportOfATownHasTheCredit(t *testing.T) {
	b := inRiverside(t)
	for _, group := range Exports() {
		for _, e := range group.Exports {
			if e.mediaType == pngType { // it is made from the SVG
				continue
			}
			b.Export(e)
			if b.settle(); !strings.Contains(b.downloads[len(b.downloads)-1].data, "OpenStreetMap contributors") {
				t.Errorf("%s has no credit", e.file)
			}
		}
	}
}
