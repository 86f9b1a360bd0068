package solver

import "context"

// A pacer looks at a context about once in a millisecond of work.
//
// It calls Err and never waits on Done. In WebAssembly there is one thread,
// and a context's Err is the caller's only chance to let the browser run.
type pacer struct {
	ctx  context.Context //nolint:containedctx // A pacer lives for one call.
	work int
}

// Work is counted in arcs looked at, some ten nanoseconds each.
const (
	workPerLook = 1 << 15
	heapWork    = 16  // a push and a pop
	bigWork     = 200 // a few operations of math/big
)

func (p *pacer) spend(work int) error {
	if p.work += work; p.work < workPerLook {
		return nil
	}
	p.work = 0
	return p.ctx.Err()
}
