package osmpbf

import (
	"cmp"
	"context"
	"encoding/binary"
	"errors"
	"fmt"

	"github.com/lerpath/lerpath/solver/internal/poll"
)

const headerType, dataType = "OSMHeader", "OSMData"

// The format's own limits.
const (
	maxFrameBytes = 64 << 10
	maxBlockBytes = 32 << 20
)

// A blob is a block as the file holds it.
type blob struct {
	offset   int
	isHeader bool
	data     []byte
	// packed says that data is a zlib stream, which claims to hold size bytes.
	packed bool
	size   int
}

// locate says which block is at fault.
func (b *blob) locate(err error) error {
	return fmt.Errorf("the block at byte %d: %w", b.offset, err)
}

var errCut = errors.New("the file is cut short here; download it again")

// split finds the blobs of a file, and adds up the sizes that they claim.
func split(ctx context.Context, data []byte) (blobs []blob, size int64, err error) {
	steps := poll.Counter{Ctx: ctx}
	for rest := data; len(rest) > 0; {
		b := blob{offset: len(data) - len(rest)}
		var kind string
		var body []byte
		if kind, body, rest, err = cutFrame(rest); err != nil {
			return nil, 0, b.locate(err)
		}
		if b.isHeader = kind == headerType; b.isHeader || kind == dataType { // the format says to skip others
			if err := b.parse(body); err != nil {
				return nil, 0, b.locate(err)
			}
			const leastCharge = 1 << 10 // which bounds the number of blobs
			blobs, size = append(blobs, b), size+int64(max(b.size, leastCharge))
		}
		if err := steps.Add(16); err != nil {
			return nil, 0, err
		}
	}
	return blobs, size, nil
}

// cutFrame reads a length and a BlobHeader, and cuts off the Blob that follows them.
func cutFrame(data []byte) (kind string, body, rest []byte, err error) {
	const typeField, sizeField = 1, 3
	if len(data) < 4 {
		return "", nil, nil, errCut
	}
	length, data := binary.BigEndian.Uint32(data), data[4:]
	switch {
	case length > maxFrameBytes:
		return "", nil, nil, errDamaged
	case int(length) > len(data):
		return "", nil, nil, errCut
	}
	m, size := message{data: data[:length]}, uint64(0)
	for m.next() {
		switch m.field {
		case typeField:
			kind = string(m.bytes())
		case sizeField:
			size = m.number
		}
	}
	switch data = data[length:]; {
	case m.damaged, size > maxBlockBytes, kind == "":
		return "", nil, nil, errDamaged
	case int(size) > len(data):
		return "", nil, nil, errCut
	}
	return kind, data[:size], data[size:], nil
}

// compressions names the fields of a Blob that hold a compression that is not read.
var compressions = [...]string{4: "lzma", 5: "bzip2", 6: "lz4", 7: "zstd"}

// parse reads a Blob.
func (b *blob) parse(body []byte) error {
	const rawField, sizeField, zlibField = 1, 2, 3
	m, size, other := message{data: body}, uint64(0), "an unknown compression"
	for m.next() {
		switch {
		case m.field == sizeField:
			size = m.number
		case m.field == rawField, m.field == zlibField:
			b.data, b.packed = m.bytes(), m.field == zlibField
		case m.field < len(compressions):
			other = cmp.Or(compressions[m.field], other)
		}
	}
	switch {
	case m.damaged, len(body) == 0:
		return errDamaged
	case b.data == nil:
		return fmt.Errorf("it is packed with %s, which Lerpath does not read; osmium cat writes it again with zlib", other)
	case size > maxBlockBytes:
		return fmt.Errorf("it claims to hold %d bytes, and the format allows %d; %w", size, maxBlockBytes, errDamaged)
	}
	if b.size = int(size); !b.packed {
		b.size = len(b.data)
	}
	return nil
}
