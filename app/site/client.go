package site

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
)

// go-app keeps its server and its client in one package. The page never calls
// the server, but the linker keeps whatever the initialisers of net/http, TLS
// and X.509 mention, which is a sixth of the download. So the page is compiled
// against a copy of go-app without the server. What runs in a browser behaves as
// before, and if a later go-app needs what is left out, the build fails.

const goAppModule = "github.com/maxence-charriere/go-app/v10"

var (
	goAppPackages = []string{"pkg/app", "pkg/errors"}
	// These hold Handler and GenerateStaticWebsite.
	serverFiles = []string{"http.go", "wasm.go"}
	edits       = map[string]struct{ pattern, replacement string }{
		// These lines make LocalDir a file server.
		"resource.go": {`(?m)^\t+("net/http"|http\.Handler|Handler: +http\.FileServer.*)$`, ""},
		// Behind an interface, regexp is linked only if some route is a pattern.
		"route.go": {`\*regexp\.Regexp`, "interface{ MatchString(string) bool }"},
	}
)

// copyGoAppClient writes to dir, as a module, the client side of the go-app
// that the repository at root requires.
func copyGoAppClient(ctx context.Context, root, dir string) error {
	listing, err := runGo(ctx, root, nil, "list", "-json=Module", goAppModule+"/pkg/app")
	if err != nil {
		return err
	}
	var goApp struct {
		Module struct{ Dir, GoVersion string }
	}
	if err := json.Unmarshal(listing, &goApp); err != nil {
		return err
	}

	client := Files{"go.mod": fmt.Appendf(nil, "module %s\n\ngo %s\n", goAppModule, goApp.Module.GoVersion)}
	for _, pkg := range goAppPackages {
		entries, err := os.ReadDir(filepath.Join(goApp.Module.Dir, pkg))
		if err != nil {
			return err
		}
		for _, entry := range entries {
			name := entry.Name()
			if filepath.Ext(name) != ".go" || slices.Contains(serverFiles, name) {
				continue
			}
			source, err := os.ReadFile(filepath.Join(goApp.Module.Dir, pkg, name))
			if err != nil {
				return err
			}
			if edit, ok := edits[name]; ok {
				source = regexp.MustCompile(edit.pattern).ReplaceAll(source, []byte(edit.replacement))
			}
			client[pkg+"/"+name] = source
		}
	}
	return client.Write(dir)
}
