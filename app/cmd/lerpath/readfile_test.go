package main

import (
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/lerpath/lerpath/solver/graphio"
)

// endless is a stream that leaves its buffers as they are, so that they take no real memory.
type endless struct{}

func (endless) Read(buffer []byte) (int, error) { return len(buffer), nil }

func allocatedBy(work func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	work()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

func TestAStreamPastTheLimitTakesNoMoreMemoryThanTheLimit(t *testing.T) {
	var said strings.Builder
	var code int
	allocated := allocatedBy(func() { code = run([]string{"solve", "-"}, console{endless{}, io.Discard, &said}) })
	if code != exitBadInput || !strings.Contains(said.String(), "standard input: the input is larger than the limit of 512 MiB") {
		t.Errorf("exit %d: %s", code, &said)
	}
	if allocated > graphio.MaxInputBytes*21/20 {
		t.Errorf("allocated %d MiB", allocated>>20)
	}
}

func TestAStreamIsReadWholeWithNoRoomToSpare(t *testing.T) {
	data := make([]byte, 17<<20)
	_, _ = rand.NewChaCha8([32]byte{}).Read(data)
	for _, size := range []int{0, 1, 64<<10 - 1, 64 << 10, 64<<10 + 1, 16 << 20, len(data)} {
		file, err := readFile("-", iotest.HalfReader(bytes.NewReader(data[:size])))
		if err != nil || !bytes.Equal(file.Data, data[:size]) || cap(file.Data) > size+64<<10 {
			t.Errorf("%d bytes gave %d in a buffer of %d, and the error %v", size, len(file.Data), cap(file.Data), err)
		}
	}
}

func TestAStreamThatFailsIsNotTakenForWhole(t *testing.T) {
	broken := errors.New("broken")
	if _, err := readFile("-", io.MultiReader(strings.NewReader("a b 1 2\n"), iotest.ErrReader(broken))); !errors.Is(err, broken) {
		t.Errorf("got the error %v", err)
	}
}
