// Package pause lets the caller of long work have a turn while it runs.
//
// The solver, the readers and the writers call [Check] about once a millisecond. A program
// with one thread, such as a page in a browser, hangs a hook on the context and lets its other
// work run there. Cancellation stays the context's own, so a context derived from one with a
// hook both pauses and ends as usual.
package pause

import "context"

type key struct{}

// With returns a context in which [Check] calls hook, after any hook that ctx has already.
// Work that runs on several goroutines calls it from each.
func With(ctx context.Context, hook func()) context.Context {
	outer, ok := ctx.Value(key{}).(func())
	if !ok {
		return context.WithValue(ctx, key{}, hook)
	}
	return context.WithValue(ctx, key{}, func() {
		outer()
		hook()
	})
}

// Check calls the hooks of ctx, if it has any, and then returns its error.
func Check(ctx context.Context) error {
	if hook, ok := ctx.Value(key{}).(func()); ok {
		hook()
	}
	return ctx.Err()
}
