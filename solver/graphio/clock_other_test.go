//go:build !unix

package graphio_test

import "time"

var started = time.Now()

// clock returns the time gone by, where processor time is not to be had.
func clock() time.Duration { return time.Since(started) }
