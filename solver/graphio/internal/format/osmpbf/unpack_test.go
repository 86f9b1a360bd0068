package osmpbf

import (
	"bytes"
	"compress/zlib"
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/solver/internal/fuse"
)

// packed returns a blob of data, after so many deflate blocks that hold nothing.
func packed(t *testing.T, data []byte, emptyBlocks int) *blob {
	var stream bytes.Buffer
	w := zlib.NewWriter(&stream)
	if _, err := w.Write(data); err != nil || w.Close() != nil {
		t.Fatal("cannot pack")
	}
	const header, emptyBlock = 2, "\x00\x00\x00\xff\xff"
	return &blob{packed: true, size: len(data), data: slices.Insert(stream.Bytes(), header, bytes.Repeat([]byte(emptyBlock), emptyBlocks)...)}
}

func TestEveryCutAndAWrongChecksumAreNoticed(t *testing.T) {
	text := []byte(strings.Repeat("highway=residential ", 20))
	sound := packed(t, text, 1)
	damaged := [][]byte{slices.Clone(sound.data)}
	damaged[0][len(sound.data)-1] ^= 1
	for size := range sound.data {
		damaged = append(damaged, sound.data[:size])
	}
	for _, data := range damaged {
		var u unpacker
		if got, err := u.unpack(t.Context(), sound); err != nil || !bytes.Equal(got, text) {
			t.Fatalf("got %q, %v", got, err)
		}
		if _, err := u.unpack(t.Context(), &blob{packed: true, size: sound.size, data: data}); !errors.Is(err, errDamaged) {
			t.Errorf("%q gives %v", data, err)
		}
	}
}

func TestUnpackingStopsWithinABlob(t *testing.T) {
	for name, b := range map[string]*blob{"much output": packed(t, make([]byte, 2<<20), 0), "no output": packed(t, nil, 400_000)} {
		var u unpacker
		if _, err := u.unpack(&fuse.Context{Context: t.Context(), Left: 16}, b); !errors.Is(err, context.Canceled) {
			t.Errorf("with %s: got %v", name, err)
		}
		if block, err := u.unpack(t.Context(), b); err != nil || len(block) != b.size {
			t.Errorf("with %s: got %d bytes and %v", name, len(block), err)
		}
	}
}
