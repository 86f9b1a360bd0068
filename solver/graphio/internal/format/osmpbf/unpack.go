package osmpbf

import (
	"bytes"
	"cmp"
	"compress/zlib"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/pause"
)

// An unpacker keeps its memory from one blob to the next.
type unpacker struct {
	stream io.Reader
	buffer []byte
}

// unpack returns a blob's block, which is valid until the next call. It unpacks at most one
// byte more than the blob claims to hold.
func (u *unpacker) unpack(ctx context.Context, b *blob) ([]byte, error) {
	if !b.packed {
		return b.data, nil
	}
	// Both sides poll, since a stream may take in much and give out nothing, or the reverse.
	var err error
	packed := pollingReader{ctx, bytes.NewReader(b.data)}
	if stream, ok := u.stream.(zlib.Resetter); ok {
		err = stream.Reset(packed, nil)
	} else {
		u.stream, err = zlib.NewReader(packed)
	}
	u.buffer = slices.Grow(u.buffer[:0], b.size+1)[:b.size+1]
	size := 0
	for block := (pollingReader{ctx, u.stream}); err == nil && size <= b.size; {
		var n int
		n, err = block.Read(u.buffer[size:])
		size += n
	}
	switch {
	case err != nil && !errors.Is(err, io.EOF):
		return nil, cmp.Or(ctx.Err(), errDamaged)
	case size != b.size:
		return nil, fmt.Errorf("it does not hold the %d bytes that it claims; %w", b.size, errDamaged)
	}
	return u.buffer[:size], nil
}

// A pollingReader polls its context before each read, and keeps the reads short.
type pollingReader struct {
	ctx context.Context
	r   io.Reader
}

func (p pollingReader) Read(buffer []byte) (int, error) {
	if err := pause.Check(p.ctx); err != nil {
		return 0, err
	}
	return p.r.Read(buffer[:min(len(buffer), poll.Bytes)])
}
