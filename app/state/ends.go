package state

import (
	"fmt"
	"strings"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/places"
	"github.com/lerpath/lerpath/solver/network"
)

// ChooseEnd makes the named node the source or the target.
func (s *State) ChooseEnd(end document.End, name, gesture string) error {
	before := s.Document()
	d, err := before.ChooseEnd(end, name)
	if err == nil && (d.Text != before.Text || d.EndName(end) != before.EndName(end)) {
		s.record(d, gesture)
	}
	return err
}

// FindEnds returns at most so many places that what was typed may mean, the best first.
// Unless the graph is one of streets, they are nodes by their names.
func (s *State) FindEnds(typed string, most int) []places.Place {
	d := s.shown
	if d.Places != nil {
		if found := d.Places.Search(typed, most); found != nil || typed == "" {
			return found
		}
	}
	var found []places.Place
	for _, name := range d.FindNodes(typed, most) {
		node, _ := d.Network.Graph.Node(name)
		found = append(found, places.Place{Node: node, Name: name})
	}
	return found
}

// TypeEnd chooses an end by what was typed: a node's whole name, the start of only one, or
// on streets the best match.
func (s *State) TypeEnd(end document.End, typed string) error {
	d := s.shown
	if node, ok := d.Network.Graph.Node(typed); ok {
		return s.ChoosePlace(end, places.Place{Node: node})
	}
	switch found := s.FindEnds(typed, 2); {
	case typed == d.EndTitle(end):
		return nil
	case d.Network.Extent == network.Sketch:
		return document.ErrFixedEnds
	case len(found) == 1 || len(found) > 1 && (d.Places != nil || strings.EqualFold(found[0].Name, strings.TrimSpace(typed))):
		return s.ChoosePlace(end, found[0])
	case d.Places != nil:
		return fmt.Errorf("no street on this map is named %q; try a part of the name, or click the place", typed)
	}
	return fmt.Errorf("there is no node named %q", typed)
}

// ChoosePlace makes a place the source or the target, and says so if it is far from what
// was asked for.
func (s *State) ChoosePlace(end document.End, place places.Place) error {
	err := s.ChooseEnd(end, s.shown.Network.Graph.Name(place.Node), "")
	if err == nil {
		s.question.endsAsked++
		var metres [2]float64
		metres[end] = place.Metres
		s.noteShifts(metres)
	}
	return err
}

// EndsAsked counts the places chosen, so that a map can move to the routes of each.
func (s *State) EndsAsked() int { return s.question.endsAsked }

// noteShifts tells of the ends that are so many metres from where they were put, if that is far.
func (s *State) noteShifts(metres [2]float64) {
	var notice []string
	for end, shift := range metres {
		if shift > places.Far && s.shown.Network.Geographic {
			notice = append(notice, fmt.Sprintf("The %s is %s from where you put it.", document.End(end), explain.Metres(shift)))
		}
	}
	if notice != nil {
		s.notify(strings.Join(notice, " ") + " No junction of the connected streets is nearer.")
	}
}

// A heldEnd is where an end has been dragged to since the search under way began.
type heldEnd struct {
	end document.End
	// name is empty if it has not moved on.
	name string
}

// DragEnd moves an end to a node, as part of a drag. It lets a search that is under way
// finish first. Otherwise a moving hand would stop each one, and the routes would stand still.
func (s *State) DragEnd(end document.End, node int) {
	s.question.held = heldEnd{end, s.shown.Network.Graph.Name(node)}
	s.update()
}

func (s *State) moveHeldEnd() {
	held := s.question.held
	s.question.held = heldEnd{}
	if held.name != "" {
		if err := s.ChooseEnd(held.end, held.name, DragGesture); err != nil {
			s.ShowError(err)
		}
	}
}
