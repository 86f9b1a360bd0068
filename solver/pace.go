package solver

import (
	"context"
	"errors"

	"github.com/lerpath/lerpath/solver/pause"
)

// A pacer calls [pause.Check] about once in a millisecond of work.
type pacer struct {
	ctx   context.Context //nolint:containedctx // A pacer lives for one call.
	work  int             // since the last look
	spent int64           // before the last look
	limit int64           // on spent, or 0 for none
}

var errWorkLimit = errors.New("the limit on work is reached")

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
	return p.look()
}

func (p *pacer) look() error {
	p.spent, p.work = p.spent+int64(p.work), 0
	if p.limit > 0 && p.spent > p.limit {
		return errWorkLimit
	}
	return pause.Check(p.ctx)
}
