package e2e

import (
	"archive/zip"
	"bytes"
	"flag"
	"io/fs"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/andybalholm/brotli"

	"github.com/lerpath/lerpath/app/site"
)

var release = flag.Bool("release", false, "run the slow checks of what ships: a second build, and brotli at its best")

func needsRelease(t *testing.T) {
	t.Helper()
	if !*release {
		t.Skip(`it is slow, so only "make check-release" runs it`)
	}
}

// This also shows that the site of the other tests is the one that ships.
func TestReleaseBuildsAreIdentical(t *testing.T) {
	t.Parallel()
	needsRelease(t)
	file := filepath.Join(t.TempDir(), "site.zip")
	if output, err := exec.Command("make", "-C", root, "package", "ARCHIVE="+file).CombinedOutput(); err != nil {
		t.Fatalf("make package: %v\n%s", err, output)
	}
	packaged, err := zip.OpenReader(file)
	if err != nil {
		t.Fatal(err)
	}
	defer packaged.Close()
	for name, file := range realSite(t) {
		if data, err := fs.ReadFile(packaged, name); err != nil || !bytes.Equal(data, file.Data) {
			t.Errorf("%s differs between two builds (error: %v)", name, err)
		}
	}
}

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

func TestReleaseDownloadSize(t *testing.T) {
	t.Parallel()
	needsRelease(t)
	size, estimate := compressedSize(t, brotli.BestCompression), estimatedDownload(t)
	t.Logf("%s is %d bytes, and %d with brotli (estimated: %d)", site.ProgramFile, len(sources(t).Program), size, estimate)
	if size > downloadBudget {
		t.Errorf("that is %d more than the budget of %d", size-downloadBudget, downloadBudget)
	}
	if math.Abs(float64(estimate)/float64(size)-1) > 0.02 {
		t.Error("the estimate is more than 2% off, so correct its ratio")
	}
}
