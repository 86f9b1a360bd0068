package document

import (
	"context"
	"errors"

	"github.com/lerpath/lerpath/app/places"
	"github.com/lerpath/lerpath/solver/network"
)

// Patch returns a large document with its edges changed. The graph that it was opened with stays
// underneath, so that is stored only once.
func (d Document) Patch(ctx context.Context, patches ...network.Patch) (Document, error) {
	if !d.Large || d.Network.Extent == network.Sketch {
		return d, errors.New("only a whole, large graph takes patches")
	}
	net, err := d.Network.Patch(ctx, patches...)
	if err != nil {
		return d, err
	}
	return d.withNetwork(ctx, net)
}

// KeepPatches returns a new reading of a large document's files with that document's patches. It
// fails if they would mean something else there.
func (d Document) KeepPatches(ctx context.Context, earlier Document) (Document, error) {
	patches := earlier.Network.Patches()
	switch {
	case patches == nil:
		return d, nil
	case d.Network.Weights != earlier.Network.Weights || !sameEnds(d.Network.Graph, earlier.Network.Unpatched().Graph):
		return d, errors.New("your changes are to other edges or weights, so undo them first")
	}
	return d.Patch(ctx, patches...)
}

// TwoWay is the edit MakeAllTwoWay for a large document.
func (d Document) TwoWay(ctx context.Context) (Document, error) {
	net, err := d.Network.TwoWay(ctx)
	if err != nil {
		return d, err
	}
	d.Recipe, d.GraphID = Recipe{}, ""
	if d.Import != nil {
		d.Import = new(*d.Import)
		d.Import.Settings.TwoWay = true
	}
	return d.withNetwork(ctx, net)
}

func (d Document) withNetwork(ctx context.Context, net *network.Network) (_ Document, err error) {
	d.Network = net
	if d.Places != nil {
		d.Places, err = places.New(ctx, net)
	}
	return d, err
}
