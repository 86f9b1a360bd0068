package unpack_test

import (
	"archive/zip"
	"bytes"
	"hash/crc32"
	"io"
	"runtime"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/solver/graphio/internal/unpack"
	"github.com/lerpath/lerpath/solver/internal/limit"
)

const content = "a b 1 2"

// archiveOf stores content as Edges.txt, under a header that change may falsify.
func archiveOf(t *testing.T, change func(*zip.FileHeader)) *unpack.Zip {
	t.Helper()
	header := &zip.FileHeader{
		Name: "Edges.txt", CRC32: crc32.ChecksumIEEE([]byte(content)),
		CompressedSize64: uint64(len(content)), UncompressedSize64: uint64(len(content)),
	}
	change(header)
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	w, err := archive.CreateRaw(header)
	if err == nil {
		_, err = io.WriteString(w, content)
	}
	if err != nil || archive.Close() != nil {
		t.Fatal("zip failed", err)
	}
	z, err := unpack.OpenZip(packed.Bytes())
	if err != nil {
		t.Fatal(err)
	}
	return z
}

func TestAnEntryIsChargedToTheBudgetEachTimeItIsRead(t *testing.T) {
	z, budget := archiveOf(t, func(*zip.FileHeader) {}), unpack.Budget(2*len(content)-1)
	if text, err := z.Text(t.Context(), "edges.TXT", &budget); text != content || err != nil {
		t.Errorf("got %q, %v", text, err)
	}
	if _, err := z.Text(t.Context(), "edges.TXT", &budget); err != limit.ErrTooLarge { //nolint:errorlint // It must not be reworded as damage.
		t.Errorf("got %v", err)
	}
}

func TestAFalseHeaderIsRefusedWithoutTakingTheMemory(t *testing.T) {
	const huge = limit.InputBytes / 2
	for name, c := range map[string]struct {
		change func(*zip.FileHeader)
		want   string
	}{
		"another name":   {func(h *zip.FileHeader) { h.Name = "nodes.txt" }, `"edges.txt" is missing`},
		"checksum":       {func(h *zip.FileHeader) { h.CRC32++ }, "damaged or cut short"},
		"size too small": {func(h *zip.FileHeader) { h.UncompressedSize64-- }, "damaged or cut short"},
		"size too large": {func(h *zip.FileHeader) { h.UncompressedSize64 = huge }, "damaged or cut short"},
		"both too large": {func(h *zip.FileHeader) { h.CompressedSize64, h.UncompressedSize64 = huge, huge }, "damaged or cut short"},
		"past the limit": {func(h *zip.FileHeader) { h.UncompressedSize64 = 1 << 63 }, "limit of 512 MiB"},
		"not deflated":   {func(h *zip.FileHeader) { h.Method = zip.Deflate }, "damaged or cut short"},
		"unknown method": {func(h *zip.FileHeader) { h.Method = 14 }, "save it again"},
	} {
		t.Run(name, func(t *testing.T) {
			z, budget := archiveOf(t, c.change), unpack.Budget(limit.InputBytes)
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			_, err := z.Text(t.Context(), "edges.txt", &budget)
			runtime.ReadMemStats(&after)
			if err == nil || !strings.Contains(err.Error(), c.want) {
				t.Errorf("got %v, want %s", err, c.want)
			}
			if used := after.TotalAlloc - before.TotalAlloc; used > 1<<20 {
				t.Errorf("allocated %d bytes", used)
			}
		})
	}
}
