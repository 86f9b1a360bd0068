//go:build release

package e2e

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"math"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/andybalholm/brotli"

	"github.com/lerpath/lerpath/app/site"
)

// These checks of what ships are slow, so only "make check-release" builds them.

// This also shows that the site of the other tests is the one that ships.
func TestReleaseBuildsAreIdentical(t *testing.T) {
	t.Parallel()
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

func TestReleaseDownloadSize(t *testing.T) {
	t.Parallel()
	size, estimate := compressedSize(t, brotli.BestCompression), estimatedDownload(t)
	t.Logf("%s is %d bytes, and %d with brotli (estimated: %d)", site.ProgramFile, len(sources(t).Program), size, estimate)
	if size > downloadBudget {
		t.Errorf("that is %d more than the budget of %d", size-downloadBudget, downloadBudget)
	}
	if math.Abs(float64(estimate)/float64(size)-1) > 0.02 {
		t.Error("the estimate is more than 2% off, so correct its ratio")
	}
}
