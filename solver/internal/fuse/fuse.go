// Package fuse lets a test cancel work at a chosen look at its context.
package fuse

import "context"

// A Context is cancelled once Err has been called Left times.
type Context struct {
	context.Context
	Left int
}

// Err counts the call.
func (c *Context) Err() error {
	if c.Left--; c.Left < 0 {
		return context.Canceled
	}
	return nil
}
