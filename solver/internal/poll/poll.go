// Package poll spaces out the calls of [pause.Check] to about one a millisecond.
package poll

import (
	"context"

	"github.com/lerpath/lerpath/solver/pause"
)

// The work that takes about a millisecond.
const (
	Bytes       = 32 << 10  // of text that is parsed
	SearchBytes = 256 << 10 // of text that is only searched or validated
	Edges       = 4096      // of a graph, copied or indexed
	Steps       = 8192      // of a [Counter]
	Operations  = 16384     // of a formula, on numbers of one word
)

// A Pacer lets a long scan be cancelled, and reports how far it has come.
type Pacer struct {
	Ctx      context.Context
	Progress func(done float64)
	due      int
}

// At notes that the scan has reached offset in size bytes.
func (p *Pacer) At(offset, size int) error {
	if offset < p.due {
		return nil
	}
	p.due = offset + Bytes
	if p.Progress != nil && size > 0 {
		p.Progress(min(1, float64(offset)/float64(size)))
	}
	return pause.Check(p.Ctx)
}

// After is At for work that goes item by item: it has taken so many bytes more, and reached
// one of all items.
func (p *Pacer) After(bytes, item, items int) error {
	if p.due -= bytes; p.due > 0 {
		return nil
	}
	p.due = 0
	err := p.At(item, items)
	p.due = Bytes
	return err
}

// A Counter polls a context during work that has no offset to go by. A step is about what
// it takes to decode a number and look it up.
type Counter struct {
	Ctx   context.Context
	steps int
}

// Step counts one step.
func (c *Counter) Step() error { return c.Add(1) }

// Add counts some steps.
func (c *Counter) Add(steps int) error {
	if c.steps += steps; c.steps < Steps {
		return nil
	}
	return c.poll()
}

func (c *Counter) poll() error {
	c.steps = 0
	return pause.Check(c.Ctx)
}
