package state

// A Panel is a menu or a dialog. At most one is open.
type Panel uint8

// The panels.
const (
	NoPanel Panel = iota
	ExamplesMenu
	ExportMenu
	HelpPanel
	RecentPanel
	// TownPanel says how to get one's own town.
	TownPanel
	// RoutePanel has the winning route's exact values and all its edges.
	RoutePanel
	// BudgetPanel has the same of the budget's route.
	BudgetPanel
)

// IsMenu tells a menu from a dialog.
func (p Panel) IsMenu() bool { return p == ExamplesMenu || p == ExportMenu }

// Panel returns the panel that is open.
func (s *State) Panel() Panel { return s.screen.panel }

// ShowPanel opens a panel in place of any other.
func (s *State) ShowPanel(panel Panel) {
	s.screen.panel = panel
	s.Rest()
}

// ShowRoute makes a route the winner, and opens its details.
func (s *State) ShowRoute(route int) {
	if route != s.Winner() {
		s.ChooseRoute(route)
	}
	s.Pause()
	if s.hasRoute(route) {
		s.ShowPanel(RoutePanel)
	}
}

// A Layout says which panes are on show.
type Layout uint8

// The layouts.
const (
	AllPanes Layout = iota
	OnlyGraph
	OnlyPlot
	OnlyRoutes
	// Presentation is the graph, the plot and the slider, large enough for a projector.
	Presentation
)

// Layout returns which panes are on show.
func (s *State) Layout() Layout { return s.screen.layout }

// ToggleLayout shows a layout, or all panes if it is on show already.
func (s *State) ToggleLayout(layout Layout) {
	if s.screen.layout == layout {
		layout = AllPanes
	}
	s.screen.layout = layout
	s.ShowPanel(NoPanel)
}

// TextFolded reports whether the text box is put away.
func (s *State) TextFolded() bool { return s.screen.textFolded }

// FoldText puts the text box away, or brings it back.
func (s *State) FoldText(folded bool) { s.screen.textFolded = folded }
