package graphio

import (
	"bytes"
	"compress/gzip"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
)

const (
	gzipMagic = "\x1f\x8b"
	// deflateRatio is the most that deflate can pack anything.
	deflateRatio = 1032
)

// An allowance is what remains of MaxInputBytes.
type allowance int64

func (a *allowance) spend(n int64) error {
	if n > int64(*a) {
		return errTooLarge
	}
	*a -= allowance(n)
	return nil
}

// gunzip unpacks data if it is gzipped, and charges its size to the allowance.
func (a *allowance) gunzip(ctx context.Context, data []byte) ([]byte, error) {
	if !bytes.HasPrefix(data, []byte(gzipMagic)) || len(data) < 4 {
		return data, a.spend(int64(len(data)))
	}
	claimed := int64(binary.LittleEndian.Uint32(data[len(data)-4:]))
	return a.inflate(ctx, claimed, len(data), func() (io.Reader, error) {
		return gzip.NewReader(bytes.NewReader(data))
	})
}

// inflate reads a packed stream into a buffer of exactly its size. The size
// that the container claims is only a hint: a cut file ends in a random one,
// and joined gzip files give the last one's. A stream that outgrows the hint is
// measured without being kept, so one past the limit never takes the memory.
func (a *allowance) inflate(ctx context.Context, claimed int64, packed int, open func() (io.Reader, error)) ([]byte, error) {
	if claimed > int64(*a) || claimed > deflateRatio*int64(packed) {
		claimed = 0
	}
	for {
		r, err := open()
		if err != nil {
			return nil, damaged(err)
		}
		buffer := make([]byte, claimed)
		size, err := a.drain(ctx, r, buffer)
		if err != nil {
			return nil, err
		}
		if size <= claimed {
			return buffer[:size], a.spend(size)
		}
		claimed = size
	}
}

// drain fills buffer from r, discards the rest, and returns the whole size.
func (a *allowance) drain(ctx context.Context, r io.Reader, buffer []byte) (int64, error) {
	spill := make([]byte, paceBytes)
	for size := int64(0); size <= int64(*a); {
		if err := ctx.Err(); err != nil {
			return 0, err
		}
		room := spill
		if size < int64(len(buffer)) {
			room = buffer[size:min(size+paceBytes, int64(len(buffer)))]
		}
		n, err := r.Read(room)
		size += int64(n)
		if errors.Is(err, io.EOF) {
			return size, nil
		}
		if err != nil {
			return 0, damaged(err)
		}
	}
	return 0, errTooLarge
}

func damaged(err error) error {
	return fmt.Errorf("the packed file is damaged or cut short: %w", err)
}
