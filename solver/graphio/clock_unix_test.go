//go:build unix

package graphio_test

import (
	"syscall"
	"time"
)

// clock returns the processor time used so far, the garbage collector's
// included. Unlike the time of day, it stands still while other programs run.
func clock() time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		panic(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}
