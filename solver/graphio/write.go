package graphio

import (
	"bufio"
	"context"
	"io"
	"iter"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/pause"
)

// An output is a buffered writer that stops at its first error, or when its
// context ends. Flush returns that error, so no single write needs a check.
type output struct {
	*bufio.Writer
	sink *pollingWriter
}

func newOutput(ctx context.Context, w io.Writer) output {
	sink := &pollingWriter{ctx: ctx, w: w}
	return output{bufio.NewWriterSize(sink, poll.Bytes), sink}
}

// indexes yields 0 to n-1, and ends early once the output has stopped. It polls
// by count, because a loop over edges or nodes may write little or nothing.
func (o output) indexes(n int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := range n {
			if i%poll.Edges == 0 {
				o.sink.poll()
			}
			if o.sink.err != nil || !yield(i) {
				return
			}
		}
	}
}

// Flush also reports a context that ended while the buffer was empty.
func (o output) Flush() error {
	if o.sink.err != nil {
		return o.sink.err
	}
	return o.Writer.Flush()
}

// A pollingWriter polls its context before each write, and keeps its first error.
type pollingWriter struct {
	ctx context.Context
	w   io.Writer
	err error
}

func (p *pollingWriter) poll() {
	if p.err == nil {
		p.err = pause.Check(p.ctx)
	}
}

func (p *pollingWriter) Write(data []byte) (n int, err error) {
	if p.poll(); p.err == nil {
		n, p.err = p.w.Write(data)
	}
	return n, p.err
}

// writeWhole writes a finished text, unless the context has ended.
func writeWhole(ctx context.Context, w io.Writer, text []byte) error {
	_, err := (&pollingWriter{ctx: ctx, w: w}).Write(text)
	return err
}

// oneLine puts a space for each line break, and for all else that XML cannot hold in any form.
func oneLine(text string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, text)
}

// roles lists what a node is besides a place on the way, for formats that have
// no word of their own for that.
func roles(n *Network, node int) string {
	var roles []string
	if n.Graph.Name(node) == n.Source {
		roles = append(roles, rows.RoleSource)
	}
	if n.Graph.Name(node) == n.Target {
		roles = append(roles, rows.RoleTarget)
	}
	if n.Graph.IsZone(node) {
		roles = append(roles, rows.RoleZone)
	}
	return strings.Join(roles, " ")
}
