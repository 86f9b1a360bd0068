package document

import (
	"context"
	"fmt"

	"github.com/lerpath/lerpath/solver/generate"
	"github.com/lerpath/lerpath/solver/network"
)

// A Recipe names a generated graph. The generators never change, so a link can
// hold the recipe in place of the graph. The zero Recipe names none.
type Recipe struct {
	Family string
	// Size is the number of nodes of a random graph, and the side of the others.
	Size int
	Seed uint64
}

// The families of generated graphs. Links hold these names.
const (
	RandomFamily = "random"
	GridFamily   = "grid"
	CityFamily   = "city"
)

type family struct {
	minSize, maxSize int
	caption          string
	generate         func(ctx context.Context, size int, seed uint64) (*network.Network, error)
}

var families = map[string]family{
	RandomFamily: {
		3, 500, "A generated random graph (%d nodes, seed %d): of its many paths, few are ever the shortest.",
		func(ctx context.Context, nodes int, seed uint64) (*network.Network, error) {
			return generate.Random(ctx, nodes, min(3*nodes, nodes*nodes/5+2), seed)
		},
	},
	GridFamily: {
		2, 500, "A generated grid (side %d, seed %d): neighbouring routes often differ by one small detour.",
		generate.Grid,
	},
	CityFamily: {
		16, 500, "A generated hilly city (side %d, seed %d): as climbing counts for more, the route leaves the hills for the valleys.",
		generate.City,
	},
}

// Make generates the recipe's graph.
func (r Recipe) Make(ctx context.Context) (Document, error) {
	f, ok := families[r.Family]
	if !ok {
		return Document{}, fmt.Errorf("there is no family of graphs named %q", r.Family)
	}
	if r.Size < f.minSize || r.Size > f.maxSize {
		return Document{}, fmt.Errorf("the size of a %s graph is a whole number from %d to %d", r.Family, f.minSize, f.maxSize)
	}
	net, err := f.generate(ctx, r.Size, r.Seed)
	if err != nil {
		return Document{}, err
	}
	d := fromNetwork(net, fmt.Sprintf(f.caption, r.Size, r.Seed))
	if d.Large {
		d.Recipe = r
	}
	return d, nil
}

// Generated reports whether the document's recipe makes the whole of its graph.
func (d Document) Generated() bool { return d.Recipe != (Recipe{}) && d.Network.Patches() == nil }
