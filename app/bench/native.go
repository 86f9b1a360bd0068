package main

import (
	"context"
	"fmt"
	"runtime"

	"github.com/lerpath/lerpath/app/bench/race"
)

// native runs races in this process, with gonum as the peer.
type native struct{}

func (native) describe() string {
	return fmt.Sprintf("Native: %s, %s/%s", runtime.Version(), runtime.GOOS, runtime.GOARCH)
}

func (native) run(ctx context.Context, plan race.Plan) (race.Result, error) {
	return plan.Run(ctx, race.Peer{Name: race.Gonum, Prepare: prepareGonum})
}

func (native) close() {}
