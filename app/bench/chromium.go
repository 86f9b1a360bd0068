package main

import (
	"context"
	_ "embed"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync/atomic"

	"github.com/chromedp/chromedp"

	"github.com/lerpath/lerpath/app/bench/measure"
	"github.com/lerpath/lerpath/app/e2e/browser"
)

// buildDir holds what is built and installed for the browser. Git ignores it.
const buildDir = repository + "/bin/bench"

// npmPackages are the peer and its dependency, with their versions.
var npmPackages = map[string]string{"ngraph.path": "1.6.1", "ngraph.graph": "20.1.2"}

//go:embed runner/index.html
var indexPage string

// chromium runs each workload in a freshly loaded page, as WebAssembly.
type chromium struct {
	tab     context.Context
	stop    func()
	server  *httptest.Server
	version string
	text    atomic.Pointer[string] // of the plan that is running
}

func openChromium(ctx context.Context) (c *chromium, err error) {
	c = new(chromium)
	if c.tab, c.stop, err = browser.Start(ctx); err != nil {
		return nil, err
	}
	c.server = httptest.NewServer(http.HandlerFunc(c.serve))
	if err = fillBuildDir(ctx); err == nil {
		c.version, err = chromedp.Run(c.tab, chromedp.Evaluate[string](`navigator.userAgent.match(/Chrome\/\d+/)[0]`))
	}
	if err != nil {
		c.close()
		return nil, err
	}
	return c, nil
}

func (c *chromium) describe() string { return "WebAssembly: " + c.version }

func (c *chromium) close() {
	c.stop()
	c.server.Close()
}

func (c *chromium) run(_ context.Context, plan measure.Plan) (measure.Result, error) {
	c.text.Store(&plan.Text)
	encoded, err := json.Marshal(plan)
	if err != nil {
		return measure.Result{}, err
	}
	if err := chromedp.Do(c.tab, chromedp.Navigate(c.server.URL)); err != nil {
		return measure.Result{}, err
	}
	return chromedp.Run(c.tab, chromedp.Evaluate[measure.Result](fmt.Sprintf("measure(%s)", encoded), chromedp.EvalAwaitPromise))
}

func (c *chromium) serve(w http.ResponseWriter, r *http.Request) {
	// An isolated page gets a clock of microseconds.
	w.Header().Set("Cross-Origin-Opener-Policy", "same-origin")
	w.Header().Set("Cross-Origin-Embedder-Policy", "require-corp")
	w.Header().Set("Cache-Control", "no-store")
	switch r.URL.Path {
	case "/":
		_, _ = io.WriteString(w, indexPage)
	case "/graph.txt":
		_, _ = io.WriteString(w, *c.text.Load())
	default:
		http.FileServer(http.Dir(buildDir)).ServeHTTP(w, r)
	}
}

// fillBuildDir builds the runner and installs the npm packages.
func fillBuildDir(ctx context.Context) error {
	build := exec.CommandContext(ctx, "go", "build", "-o", buildDir+"/runner.wasm", "./runner")
	build.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	if _, err := output(build); err != nil {
		return err
	}
	goroot, err := output(exec.CommandContext(ctx, "go", "env", "GOROOT"))
	if err != nil {
		return err
	}
	glue, err := os.ReadFile(filepath.Join(goroot, "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return err
	}
	if err := os.WriteFile(buildDir+"/wasm_exec.js", glue, 0o644); err != nil {
		return err
	}
	for name, version := range npmPackages {
		if installedVersion(name) == version {
			continue
		}
		if _, err := output(exec.CommandContext(ctx, "npm", "install", "--prefix", buildDir,
			"--save-exact", "--no-audit", "--no-fund", "--ignore-scripts", name+"@"+version)); err != nil {
			return err
		}
	}
	return nil
}

// installedVersion returns "" for a package that is absent.
func installedVersion(name string) string {
	var manifest struct{ Version string }
	data, err := os.ReadFile(filepath.Join(buildDir, "node_modules", name, "package.json"))
	if err != nil || json.Unmarshal(data, &manifest) != nil {
		return ""
	}
	return manifest.Version
}

func output(cmd *exec.Cmd) (string, error) {
	cmd.Stderr = os.Stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w", cmd, err)
	}
	return strings.TrimSpace(string(out)), nil
}
