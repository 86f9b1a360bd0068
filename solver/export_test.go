package solver

import "context"

// EnvelopeByTree hands a query over to the tree at once. The target must be reachable.
func (s *Search) EnvelopeByTree(ctx context.Context, source, target int) (Envelope, error) {
	if err := s.begin(ctx, source, target); err != nil {
		return Envelope{}, err
	}
	routes, err := s.query.routesByTree(0, func(float64) {})
	if err != nil {
		return Envelope{}, err
	}
	return s.query.envelope(routes)
}
