package e2e

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"github.com/andybalholm/brotli"

	"github.com/lerpath/lerpath/app/site"
)

func TestHostingProgramHoldsNoLocalPath(t *testing.T) {
	t.Parallel()
	checkout, err := filepath.Abs(filepath.Join(root, "app", "main.go"))
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range []string{checkout, filepath.Join(os.TempDir(), "lerpath")} {
		if bytes.Contains(sources(t).Program, []byte(path)) {
			t.Errorf("the program holds %s, so it would differ on another machine", path)
		}
	}
}

// downloadBudget is the most that the program may take with brotli at its best.
const downloadBudget = 3_500_000

// estimatedDownload takes a thirtieth of the time of brotli at its best.
func estimatedDownload(t *testing.T) int {
	t.Helper()
	const bestToQuick = 0.827
	return int(bestToQuick * float64(compressedSize(t, 5)))
}

func compressedSize(t *testing.T, level int) int {
	t.Helper()
	var compressed bytes.Buffer
	w := brotli.NewWriterOptions(&compressed, brotli.WriterOptions{Quality: level, LGWin: 24})
	if _, err := w.Write(sources(t).Program); err != nil {
		t.Fatal(err)
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return compressed.Len()
}

func TestHostingDownloadSize(t *testing.T) {
	t.Parallel()
	if size := estimatedDownload(t); size > downloadBudget {
		t.Errorf(`%s is about %d bytes with brotli, over the budget of %d; "make check-release" measures it exactly`, site.ProgramFile, size, downloadBudget)
	}
}
