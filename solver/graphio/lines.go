package graphio

import (
	"context"
	"strings"
)

// A lineReader cuts text into lines that end in LF, CRLF or CR.
type lineReader struct {
	text   string
	offset int // where the next line starts
	number int // of the line last returned, from 1
	// feed and ret lie just past the next LF and CR. Remembering both keeps
	// reading linear when the text has only one kind.
	feed, ret int
}

func (r *lineReader) next() (line string, ok bool) {
	if r.offset >= len(r.text) {
		return "", false
	}
	if r.feed <= r.offset {
		r.feed = r.past('\n')
	}
	if r.ret <= r.offset {
		r.ret = r.past('\r')
	}
	end := min(r.feed, r.ret)
	line, r.offset = r.text[r.offset:end-1], end
	if r.feed == r.ret+1 {
		r.offset++
	}
	r.number++
	return line, true
}

// past returns the offset after the next c, as if one ended the text.
func (r *lineReader) past(c byte) int {
	if i := strings.IndexByte(r.text[r.offset:], c); i >= 0 {
		return r.offset + i + 1
	}
	return len(r.text) + 1
}

// paceBytes is about a millisecond of reading.
const paceBytes = 32 << 10

// A pacer lets a long scan be cancelled, and reports how far it has come. It
// calls ctx.Err, where the page hands its only thread back to the browser.
type pacer struct {
	ctx      context.Context //nolint:containedctx // a pacer lives for one call
	progress func(done float64)
	due      int
}

// at notes that the scan has reached offset in size bytes.
func (p *pacer) at(offset, size int) error {
	if offset < p.due {
		return nil
	}
	p.due = offset + paceBytes
	if p.progress != nil && size > 0 {
		p.progress(min(1, float64(offset)/float64(size)))
	}
	return p.ctx.Err()
}
