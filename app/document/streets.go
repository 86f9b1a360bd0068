package document

import (
	"context"
	"errors"

	"github.com/lerpath/lerpath/app/places"
	"github.com/lerpath/lerpath/solver/network"
)

// FromStreets makes a document of a street network. However small, it is held without its
// text, which has no place for shapes.
func FromStreets(ctx context.Context, read *network.Network) (Document, error) {
	index, err := places.New(ctx, read)
	if err != nil {
		return Document{}, err
	}
	net := *read
	if net.Source == "" && net.Target == "" {
		if ends := index.Ends(); ends[Source] >= 0 {
			net.Source, net.Target = net.Graph.Name(ends[Source]), net.Graph.Name(ends[Target])
		}
	}
	return Document{Large: true, Places: index}.with(ctx, &net, nil, quickGuessEdges), nil
}

// ErrFixedEnds is the error for choosing an end on streets that came in a link.
var ErrFixedEnds = errors.New("this link holds only these routes; open the town’s own file to choose other ends")

// HasTraveller reports whether it matters to the document's streets who travels.
func (d Document) HasTraveller() bool {
	_, matters := d.Sound().Network.Traveller()
	return matters
}

// NodeTitle returns what people call a node: its name, or on streets where it is.
func (d Document) NodeTitle(node int) string {
	if d.Places != nil {
		return d.Places.Describe(node)
	}
	return d.Network.Graph.Name(node)
}

// EndTitle is [Document.NodeTitle] for the source or the target.
func (d Document) EndTitle(e End) string {
	if node, err := d.EndNode(e); err == nil {
		return d.NodeTitle(node)
	}
	return d.EndName(e)
}

// keepPlace returns the document with an end as near as can be to where another document
// on other streets has it. It remembers that place, so that the end does not wander when
// the traveller changes and changes back.
func (d Document) keepPlace(e End, other Document) Document {
	node, err := other.EndNode(e)
	if err != nil {
		return d
	}
	wanted := other.wanted[e]
	if wanted == nil {
		wanted = &other.Network.Positions[node]
	}
	if nearest := d.Places.Nearest(*wanted); nearest.Node >= 0 {
		d, _ = d.ChooseEnd(e, d.Network.Graph.Name(nearest.Node))
		d.wanted[e] = new(*wanted)
	}
	return d
}

// EndShift returns how many metres an end is from where it was put, since the streets
// there are closed to this traveller.
func (d Document) EndShift(e End) float64 {
	if d.wanted[e] == nil {
		return 0
	}
	return d.Places.Nearest(*d.wanted[e]).Metres
}
