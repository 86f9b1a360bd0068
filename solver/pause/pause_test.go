package pause_test

import (
	"context"
	"errors"
	"slices"
	"testing"

	"github.com/lerpath/lerpath/solver/generate"
	"github.com/lerpath/lerpath/solver/pause"
)

func TestHooksRunOutermostFirstInDerivedContexts(t *testing.T) {
	var calls []string
	ctx, cancel := context.WithCancel(pause.With(t.Context(), func() { calls = append(calls, "outer") }))
	defer cancel()
	err := pause.Check(pause.With(ctx, func() { calls = append(calls, "inner") }))
	if err != nil || !slices.Equal(calls, []string{"outer", "inner"}) {
		t.Errorf("the calls are %q, with %v", calls, err)
	}
}

func TestAHookCanCancelTheWorkThatCallsIt(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if _, err := generate.Grid(pause.With(ctx, cancel), 100, 1); !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v", err)
	}
}
