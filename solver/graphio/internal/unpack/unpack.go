// Package unpack unpacks gzip and bzip2 files and zip archives within a byte budget.
package unpack

import (
	"bytes"
	"cmp"
	"compress/bzip2"
	"compress/gzip"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"io"

	"github.com/lerpath/lerpath/solver/internal/limit"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/pause"
)

const (
	gzipMagic = "\x1f\x8b"
	// deflateRatio is the most that deflate can pack anything.
	deflateRatio = 1032
)

// A Budget is what remains of [limit.InputBytes].
type Budget int64

// Spend charges some bytes to the budget.
func (b *Budget) Spend(n int64) error {
	if n > int64(*b) {
		return limit.ErrTooLarge
	}
	*b -= Budget(n)
	return nil
}

// Unpack unpacks data if it is packed with gzip or bzip2, and charges its size to the budget.
func (b *Budget) Unpack(ctx context.Context, data []byte) ([]byte, error) {
	if isBzip2(data) {
		const usualRatio = 16 // a little more than for OpenStreetMap's XML; the file does not say
		return b.inflate(ctx, min(usualRatio*int64(len(data)), int64(*b)), len(data), func() (io.Reader, error) {
			return bzip2.NewReader(&pollingReader{Reader: bytes.NewReader(data), ctx: ctx}), nil
		})
	}
	if !bytes.HasPrefix(data, []byte(gzipMagic)) || len(data) < 4 {
		return data, b.Spend(int64(len(data)))
	}
	claimed := int64(binary.LittleEndian.Uint32(data[len(data)-4:]))
	return b.inflate(ctx, claimed, len(data), func() (io.Reader, error) {
		return gzip.NewReader(bytes.NewReader(data))
	})
}

// isBzip2 looks for the signature, a block size, and the digits of π that start a block.
func isBzip2(data []byte) bool {
	return len(data) >= 10 && string(data[:3]) == "BZh" && string(data[4:10]) == "\x31\x41\x59\x26\x53\x59"
}

// A pollingReader polls while bzip2 takes in a block, which is long before it gives anything out.
type pollingReader struct {
	*bytes.Reader
	ctx context.Context
}

func (r *pollingReader) ReadByte() (byte, error) {
	const bytesAPoll = 4 << 10
	if r.Len()%bytesAPoll == 0 && pause.Check(r.ctx) != nil {
		return 0, r.ctx.Err()
	}
	return r.Reader.ReadByte()
}

// inflate reads a packed stream into a buffer of exactly its size. The size
// that the container claims is only a hint: a cut file ends in a random one,
// and joined gzip files give the last one's. A stream that outgrows the hint is
// measured without being kept, so one past the limit never takes the memory.
func (b *Budget) inflate(ctx context.Context, claimed int64, packed int, open func() (io.Reader, error)) ([]byte, error) {
	if claimed > int64(*b) || claimed > deflateRatio*int64(packed) {
		claimed = 0
	}
	for {
		r, err := open()
		if err != nil {
			return nil, damaged(err)
		}
		buffer := make([]byte, claimed)
		size, err := b.drain(ctx, r, buffer)
		if err != nil {
			return nil, err
		}
		if size <= claimed {
			return buffer[:size], b.Spend(size)
		}
		claimed = size
	}
}

// drain fills buffer from r, discards the rest, and returns the whole size.
func (b *Budget) drain(ctx context.Context, r io.Reader, buffer []byte) (int64, error) {
	spill := make([]byte, poll.Bytes)
	for size := int64(0); size <= int64(*b); {
		if err := pause.Check(ctx); err != nil {
			return 0, err
		}
		room := spill
		if size < int64(len(buffer)) {
			room = buffer[size:min(size+poll.Bytes, int64(len(buffer)))]
		}
		n, err := r.Read(room)
		size += int64(n)
		if errors.Is(err, io.EOF) {
			return size, nil
		}
		if err != nil {
			return 0, cmp.Or(ctx.Err(), damaged(err))
		}
	}
	return 0, limit.ErrTooLarge
}

func damaged(err error) error {
	return fmt.Errorf("the packed file is damaged or cut short: %w", err)
}
