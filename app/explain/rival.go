package explain

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"sort"

	"github.com/lerpath/lerpath/solver"
)

// A Rival is any route from the source to the target, held against the envelope.
type Rival struct {
	solver.Path
	// Closest is the first λ at which it is nearest to the envelope, and Gap
	// is by how much it loses there.
	Closest, Gap *big.Rat
	Verdict      string
}

// Extend returns the edges of a walk led on to a node: by the cheapest edge at λ
// that joins them, or else by the shortest path at λ.
func (r *Result) Extend(ctx context.Context, walk solver.Path, node int, lambda *big.Rat) ([]int, error) {
	g, last := r.Graph, walk.Nodes[len(walk.Edges)]
	var best solver.Path
	for i := 0; i < g.NumEdges() && node != last; i++ {
		if from, to := g.Ends(i); from == last && to == node || from == node && to == last {
			hop, err := g.Path(last, []int{i})
			if err == nil && (best.Edges == nil || hop.At(lambda).Cmp(best.At(lambda)) < 0) {
				best = hop
			}
		}
	}
	if best.Edges == nil {
		envelope, err := solver.NewSearch(g).Envelope(ctx, last, node)
		if err != nil {
			return nil, err
		}
		segment, ok := envelope.At(lambda)
		if !ok {
			return nil, fmt.Errorf("no route leads from %s to %s", g.Name(last), g.Name(node))
		}
		best = segment.Path
	}
	return slices.Concat(walk.Edges, best.Edges), nil
}

// Judge answers "why not this route?". The envelope must not be empty.
func (r *Result) Judge(path solver.Path) Rival {
	// A line minus the concave envelope is convex, so the gap is least where
	// the envelope's slope first falls to the line's.
	slope := path.Slope()
	i := sort.Search(len(r.Segments), func(i int) bool { return r.Segments[i].Slope().Cmp(slope) <= 0 })
	rival := Rival{Path: path, Closest: big.NewRat(1, 1)}
	if i < len(r.Segments) {
		rival.Closest = r.Segments[i].From
	}
	winner := r.Index(rival.Closest)
	rival.Gap = sub(path.At(rival.Closest), r.Segments[winner].At(rival.Closest))
	rival.Verdict = r.verdict(rival, winner)
	return rival
}

func (r *Result) verdict(rival Rival, winner int) string {
	s := r.Segments[winner]
	inner := rival.Nodes[min(1, len(rival.Edges)):len(rival.Edges)]
	switch zone := slices.IndexFunc(inner, r.Graph.IsZone); {
	case zone >= 0:
		return fmt.Sprintf("It crosses %s, which is a zone, and no route may.", r.Graph.Name(inner[zone]))
	case slices.Equal(rival.Edges, s.Edges):
		return fmt.Sprintf("This is route %d. It wins from λ = %s to %s.", winner+1, Lambda(s.From), Lambda(s.To))
	case r.RouteOf(rival.Line) == winner:
		return fmt.Sprintf("It costs exactly what route %d does. A tie goes to fewer edges, then to the edge listed first.", winner+1)
	case rival.Gap.Sign() == 0:
		return fmt.Sprintf("It ties with route %d at λ = %s alone and loses everywhere else, so it has no segment.", winner+1, Lambda(rival.Closest))
	default:
		return fmt.Sprintf("It never wins. It comes closest at λ = %s, where it loses to route %d by %s.",
			Lambda(rival.Closest), winner+1, Brief(rival.Gap))
	}
}

// Lambda writes a value of λ for a sentence: exactly if that is short, with the
// decimal beside a fraction.
func Lambda(x *big.Rat) string {
	exact, decimal := solver.FormatRat(x), Approximate(Float(x), 3)
	switch {
	case exact == decimal:
		return exact
	case len(x.RatString()) <= 11:
		return x.RatString() + " ≈ " + decimal
	default:
		return decimal + "…"
	}
}
