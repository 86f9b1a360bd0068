// Package e2e tests the built site in real browsers.
package e2e

import (
	"context"
	"flag"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"sync"
	"testing"
	"testing/fstest"

	"github.com/lerpath/lerpath/app/e2e/browser"
	"github.com/lerpath/lerpath/app/site"
)

// root is the top of the repository.
const root = "../.."

// shared is the browser of tests that need neither the clipboard nor a frame.
var shared browser.Shared

func TestMain(m *testing.M) {
	// A browser test waits for frames about half of the time, so two can share a core.
	// A -parallel on the command line still counts, as it is parsed later.
	if err := flag.Set("test.parallel", strconv.Itoa(2*runtime.GOMAXPROCS(0))); err != nil {
		panic(err)
	}
	defer shared.Stop()
	m.Run()
}

// readSources compiles the page once, when a test first needs it.
var readSources = sync.OnceValues(func() (site.Sources, error) {
	goroot, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return site.Sources{}, err
	}
	wasmExec, err := os.ReadFile(filepath.Join(strings.TrimSpace(string(goroot)), "lib/wasm/wasm_exec.js"))
	if err != nil {
		return site.Sources{}, err
	}
	// go test reuses a result unless a file that the test itself looked at has
	// changed, and it cannot see the compiler read the page's js/wasm files.
	if err := filepath.WalkDir(filepath.Join(root, "app"), func(_ string, _ fs.DirEntry, err error) error { return err }); err != nil {
		return site.Sources{}, err
	}
	licences, err := site.Licences(context.Background(), root)
	if err != nil {
		return site.Sources{}, err
	}
	program, err := site.Compile(context.Background(), root)
	return site.Sources{Program: program, Runtime: wasmExec, Licences: licences, Web: os.DirFS(filepath.Join(root, "web")), Repository: os.DirFS(root)}, err
})

func sources(tb testing.TB) site.Sources {
	tb.Helper()
	s, err := readSources()
	if err != nil {
		tb.Fatal(err)
	}
	return s
}

// generate returns the site that "make dist" writes for a base.
func generate(tb testing.TB, s site.Sources, base string) fstest.MapFS {
	tb.Helper()
	files, err := site.Generate(s, base)
	if err != nil {
		tb.Fatal(err)
	}
	return asFolder(files)
}

func asFolder(files site.Files) fstest.MapFS {
	folder := fstest.MapFS{}
	for name, data := range files {
		folder[name] = &fstest.MapFile{Data: data}
	}
	return folder
}

// generateRealSite hashes the program once for all tests.
var generateRealSite = sync.OnceValues(func() (site.Files, error) {
	s, err := readSources()
	if err != nil {
		return nil, err
	}
	return site.Generate(s, "")
})

// realSite returns the site that "make dist" writes.
func realSite(tb testing.TB) fstest.MapFS {
	tb.Helper()
	files, err := generateRealSite()
	if err != nil {
		tb.Fatal(err)
	}
	return asFolder(files)
}

// listen serves on loopback until the test ends.
func listen(tb testing.TB, handler http.Handler) *httptest.Server {
	server := httptest.NewServer(handler)
	tb.Cleanup(server.Close)
	return server
}

// home serves the site with its real headers, and returns its address, which ends in a slash.
func home(tb testing.TB) string {
	tb.Helper()
	return listen(tb, site.Handler(realSite(tb), "")).URL + "/"
}

// open returns a fresh browser in which the page at address is running.
func open(tb testing.TB, address string) *browser.Page {
	tb.Helper()
	return started(browser.Open(tb, address))
}

// started waits until the Go program has taken over from the loader.
func started(p *browser.Page) *browser.Page {
	p.CSS("#boot[hidden]").Wait()
	p.Settle()
	return p
}

func writeTemporary(tb testing.TB, name string, data []byte) (file string) {
	file = filepath.Join(tb.TempDir(), name)
	if err := os.WriteFile(file, data, 0o600); err != nil {
		tb.Fatal(err)
	}
	return file
}
