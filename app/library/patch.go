package library

import (
	"context"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/link"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/network"
)

// storedPatch is a [network.Patch]: a split if it has a node, else a new edge if it has ends, and
// else new weights, of which an empty one stays.
type storedPatch struct {
	Edge    int       `msgpack:"edge"`
	Weights [2]string `msgpack:"weights"`
	From    string    `msgpack:"from,omitempty"`
	To      string    `msgpack:"to,omitempty"`
	TwoWay  bool      `msgpack:"two_way,omitempty"`
	Node    string    `msgpack:"node,omitempty"`
	Share   string    `msgpack:"share,omitempty"`
}

func storePatches(patches []network.Patch) (stored []storedPatch) {
	spell := func(weights ...*solver.Weight) (texts [2]string) {
		for i, w := range weights {
			if w != nil {
				texts[i] = w.String()
			}
		}
		return texts
	}
	for _, patch := range patches {
		switch p := patch.(type) {
		case network.SetWeights:
			stored = append(stored, storedPatch{Edge: p.Edge, Weights: spell(p.W0, p.W1)})
		case network.AddEdge:
			stored = append(stored, storedPatch{From: p.From, To: p.To, TwoWay: p.TwoWay, Weights: spell(&p.W0, &p.W1)})
		case network.SplitEdge:
			stored = append(stored, storedPatch{Edge: p.Edge, Node: p.Node, Share: p.Share.RatString()})
		}
	}
	return stored
}

func applyPatches(ctx context.Context, d document.Document, stored []storedPatch) (document.Document, error) {
	patches := make([]network.Patch, len(stored))
	for i, p := range stored {
		var weights [2]*solver.Weight
		for which, text := range p.Weights {
			if w, err := solver.ParseWeight(text); err == nil {
				weights[which] = &w
			}
		}
		switch share, isSplit := link.ParseNumber(p.Share); {
		case isSplit:
			patches[i] = network.SplitEdge{Edge: p.Edge, Node: p.Node, Share: share}
		case p.From == "":
			patches[i] = network.SetWeights{Edge: p.Edge, W0: weights[0], W1: weights[1]}
		case weights[0] == nil || weights[1] == nil:
			return d, errDamaged
		default:
			patches[i] = network.AddEdge{From: p.From, To: p.To, W0: *weights[0], W1: *weights[1], TwoWay: p.TwoWay}
		}
	}
	return d.Patch(ctx, patches...)
}
