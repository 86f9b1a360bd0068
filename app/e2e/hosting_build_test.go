package e2e

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"testing"

	"github.com/andybalholm/brotli"

	"github.com/lerpath/lerpath/app/site"
)

// makePackage runs "make package" once, and returns the archive.
var makePackage = sync.OnceValues(func() ([]byte, error) {
	dir, err := os.MkdirTemp("", "package")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	file := filepath.Join(dir, "site.zip")
	if output, err := exec.Command("make", "-C", root, "package", "ARCHIVE="+file).CombinedOutput(); err != nil {
		return nil, fmt.Errorf("make package: %w\n%s", err, output)
	}
	return os.ReadFile(file)
})

// unpack unpacks the archive in a new folder, and returns that.
func unpack(t *testing.T) string {
	t.Helper()
	data, err := makePackage()
	if err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	if err := os.CopyFS(dir, archive); err != nil {
		t.Fatal(err)
	}
	return dir
}

// This also shows that the site of the other tests is the one that ships.
func TestHostingBuildsAreIdentical(t *testing.T) {
	t.Parallel()
	packaged := os.DirFS(unpack(t))
	for name, file := range generate(t, sources(t), "") {
		if data, err := fs.ReadFile(packaged, name); err != nil || !bytes.Equal(data, file.Data) {
			t.Errorf("%s differs between two builds (error: %v)", name, err)
		}
	}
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

func TestHostingDownloadSize(t *testing.T) {
	t.Parallel()
	if testing.Short() {
		t.Skip("brotli at its best is slow")
	}
	const limit = 2_000_000
	program := sources(t).Program
	var compressed bytes.Buffer
	w := brotli.NewWriterOptions(&compressed, brotli.WriterOptions{Quality: brotli.BestCompression, LGWin: 24})
	if _, err := w.Write(program); err != nil {
		t.Fatal(err)
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	t.Logf("%s is %d bytes, and %d with brotli", site.ProgramFile, len(program), compressed.Len())
	if compressed.Len() > limit {
		t.Errorf("that is %d more than the limit of %d", compressed.Len()-limit, limit)
	}
}
