package state

import (
	"context"
	"math/big"
	"slices"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
	"github.com/lerpath/lerpath/solver/streets"
)

// A Trade is two columns of a town, as the choice between them is put to a traveller.
type Trade struct {
	Title   string
	columns [2]string
}

var (
	activeTrades = []Trade{
		{"Distance against traffic", [2]string{"length", "busy"}},
		{"Time against traffic", [2]string{"minutes", "busy"}},
		{"Distance against climbing", [2]string{"length", "climb"}},
		{"Distance against unpaved", [2]string{"length", "unpaved"}},
	}
	carTrades = []Trade{
		{"Time against tolls", [2]string{"minutes", "tolled"}},
		{"Time against distance", [2]string{"minutes", "length"}},
		{"Time against climbing", [2]string{"minutes", "climb"}},
		{"Time against unpaved", [2]string{"minutes", "unpaved"}},
	}
)

// A Town is the plain choices on streets from OpenStreetMap.
type Town struct {
	Traveller streets.Profile
	Trades    []Trade
	// Chosen is the trade in force, or -1 where the user has chosen other weights.
	Chosen int
	// Flat says that there are no heights, and so no climbing to trade.
	Flat bool
}

// Town returns those choices, if the document has them.
func (s *State) Town() (Town, bool) {
	d := s.Document()
	if d.Import == nil || !d.HasTraveller() {
		return Town{}, false
	}
	return townOf(d.Import.Settings, d.Network.Columns()), true
}

func townOf(settings document.Settings, columns []network.Column) Town {
	t := Town{Traveller: settings.Profile, Trades: activeTrades}
	if t.Traveller == streets.Car {
		t.Trades = carTrades
	}
	t.Flat = !slices.Contains(columns, network.Column{Name: "climb", Numeric: true})
	t.Trades = slices.DeleteFunc(slices.Clone(t.Trades), func(trade Trade) bool { return t.Flat && trade.columns[1] == "climb" })
	t.Chosen = slices.IndexFunc(t.Trades, func(trade Trade) bool {
		return trade.columns == [2]string{settings.Weights[0].Name, settings.Weights[1].Name}
	})
	return t
}

// ChooseTraveller reads the town's streets for another traveller. The ends keep their
// places. The weights stay too, unless they are a trade that is not put to the new one.
func (s *State) ChooseTraveller(traveller streets.Profile) {
	s.changeTown(func(in *graphio.Input, o *graphio.Options) {
		trade := func() int { return townOf(document.SettingsOf(in, *o), in.Columns).Chosen }
		before := trade()
		if o.Profile = traveller; before >= 0 && trade() < 0 {
			guess := in.GuessFor(traveller)
			o.W0, o.W1 = guess.W0, guess.W1
		}
	})
}

// ChooseTrade makes a trade's columns the weights.
func (s *State) ChooseTrade(trade Trade) {
	s.changeTown(trade.apply)
}

func (t Trade) apply(in *graphio.Input, o *graphio.Options) {
	w0, err0 := in.Column(t.columns[0])
	if w1, err1 := in.Column(t.columns[1]); err0 == nil && err1 == nil {
		o.W0, o.W1, o.Formulas, o.Names = w0, w1, [2]string{}, [2]string{}
	}
}

// changeTown reads the document's files in another way. After a reload it opens them first.
func (s *State) changeTown(change func(*graphio.Input, *graphio.Options)) {
	if _, ok := s.Town(); !ok {
		return
	}
	if s.importing.of != s.Document().Import || s.importing.err != nil {
		s.importing.show(attempt{}, Closed)
	}
	current, d := s.currentAttempt(), s.Document()
	s.startRereading("Reading", func(ctx context.Context) (func(), error) {
		a, err := current(ctx)
		if err != nil {
			return nil, err
		}
		before := a.options
		change(a.Input, &a.options)
		finish := s.read(ctx, a, d)
		return func() {
			finish()
			if a.options.W0 != before.W0 || a.options.W1 != before.W1 { // λ meant something else
				s.view.Lambda, s.screen.centre = big.NewRat(1, 2), true
			}
		}, nil
	})
}

// TintStreets tints the streets by the second weight, or leaves them plain.
func (s *State) TintStreets(tint bool) {
	s.view.Tint = tint
	s.update()
}

// CanTintStreets reports whether the streets have a tint to show. Those around a link's routes
// have no weights, and with all targets the colour is taken by the nodes.
func (s *State) CanTintStreets() bool {
	d := s.Shown()
	return d.Places != nil && d.Network.Extent != network.Sketch && !s.view.AllTargets
}
