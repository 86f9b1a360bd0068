package figure

// An Ink is a colour by its role. The page looks it up in the stylesheet, so
// that it follows light and dark; exports print it on white.
type Ink uint8

// The inks. Those of the routes follow.
const (
	None Ink = iota
	Paper
	Rule
	Faint
	Muted
	Text
	Accent
	// Those of a street map: its ground, small streets and main ones, their outlines, and its tint.
	Land
	Street
	StreetEdge
	MainStreet
	MainStreetEdge
	Tint
	firstRoute
)

// The first routes' inks are darkened relatives of Okabe and Ito's colour-blind-safe
// set, ordered so that neighbouring routes differ most.
var inks = [...]struct{ name, print string }{
	{"none", "none"}, {"paper", "#ffffff"}, {"rule", "#deded9"}, {"faint", "#a3a7ad"},
	{"muted", "#5b6169"}, {"ink", "#1b1e23"}, {"accent", "#0b62a8"},
	{"land", "#f2f1ec"}, {"street", "#ffffff"}, {"street-edge", "#c9c7be"}, {"main-street", "#fbecb8"}, {"main-street-edge", "#cdb67c"}, {"tint", "#e0352b"},
	{"route0", "#0b6bb3"}, {"route1", "#c24f00"}, {"route2", "#007a5a"}, {"route3", "#a8457f"},
	{"route4", "#8a6a00"}, {"route5", "#5b4bb5"}, {"route6", "#17778a"}, {"route7", "#8c4a2f"},
	{"route8", "#8e2fa8"}, {"route9", "#4d7a00"}, {"route10", "#c0265a"}, {"route11", "#2f4b8f"},
	{"route12", "#9a5b00"}, {"route13", "#00706e"}, {"route14", "#7a3b69"}, {"route15", "#5f6b1f"},
	{"route16", "#b03a2e"}, {"route17", "#3d5afe"}, {"route18", "#6d5c4a"}, {"route19", "#1b5e20"},
	{"route20", "#ad1aa0"}, {"route21", "#455a78"}, {"route22", "#7b1f3a"}, {"route23", "#6a1bd9"},
}

// NumInks is one more than the last ink.
const NumInks = Ink(len(inks))

// RouteInks is the number of colours that routes take in turn.
const RouteInks = len(inks) - int(firstRoute)

// RouteInk returns a route's colour.
func RouteInk(route int) Ink { return firstRoute + Ink(route%RouteInks) } //nolint:gosec // The remainder is small.

// String returns the ink's name in the stylesheet.
func (i Ink) String() string { return inks[i].name }

// Print returns the ink's colour on white paper.
func (i Ink) Print() string { return inks[i].print }
