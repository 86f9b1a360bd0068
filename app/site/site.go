// Package site makes the static site and serves it as a host should.
//
// [Compile] builds the page's program, [Generate] turns that and web/ into the
// site's files, and [Handler] serves them with the headers of netlify.toml.
// Every step is a function of its input alone, so two builds of one commit are
// the same bytes.
package site

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"
)

// ProgramFile is the name of the WebAssembly in the site.
const ProgramFile = "web/app.wasm"

const (
	pageFile     = "index.html"
	runtimeFile  = "wasm_exec.js"
	licencesFile = "licences.txt"
	manifestFile = "web/manifest.webmanifest"
	// A service worker controls only what lies below it, so it stands at the top.
	workerFile = "app-worker.js"
)

// Sources is what a site is made from.
type Sources struct {
	Program  []byte // from Compile
	Runtime  []byte // the wasm_exec.js of the toolchain that compiled it
	Licences []byte // from Licences
	Web      fs.FS  // the folder web/
	// Repository has the README and docs/. If it is nil, the site has no manual.
	Repository fs.FS
	// Address is where the site will be, if that is known. Most previews of a link need it to find their picture.
	Address string
}

// Files is a site: the contents of its files by slash-separated name.
type Files map[string][]byte

// Generate returns the site for a base path such as "/lerpath". With no base
// its addresses are relative, and it works under any path.
func Generate(sources Sources, base string) (Files, error) {
	base, err := CleanBase(base)
	if err != nil {
		return nil, err
	}
	files := Files{ProgramFile: sources.Program, runtimeFile: sources.Runtime, licencesFile: sources.Licences}
	if err := files.addFolder("web", sources.Web); err != nil {
		return nil, fmt.Errorf("reading web/: %w", err)
	}

	r := newRelease(files, base)
	r.Preview = r.root + previewFile
	if sources.Address != "" {
		r.Preview = strings.TrimSuffix(sources.Address, "/") + "/" + previewFile
	}
	if files[pageFile], err = r.page(); err != nil {
		return nil, err
	}
	if files[workerFile], err = r.worker(); err != nil {
		return nil, err
	}
	// The manual is no part of the version that visitors keep for use offline.
	if sources.Repository != nil {
		if err := files.addManual(sources.Repository); err != nil {
			return nil, fmt.Errorf("making the manual: %w", err)
		}
	}
	return files, nil
}

var basePattern = regexp.MustCompile(`^(/\.?[\w~-][\w.~-]*)*$`)

// CleanBase returns a base path with a slash before it and none after it, or
// "" for the root.
func CleanBase(base string) (string, error) {
	clean := strings.TrimSuffix("/"+strings.Trim(base, "/"), "/")
	if !basePattern.MatchString(clean) {
		return "", fmt.Errorf("the base %q is not a path such as /lerpath, made of letters, digits and . _ ~ -", base)
	}
	return clean, nil
}

// addFolder adds the files of folder under the name dir, but for hidden ones,
// which editors and file managers leave behind.
func (f Files) addFolder(dir string, folder fs.FS) error {
	return fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || strings.HasPrefix(entry.Name(), ".") {
			return err
		}
		f[path.Join(dir, name)], err = fs.ReadFile(folder, name)
		return err
	})
}

func (f Files) names() []string {
	return slices.Sorted(maps.Keys(f))
}

func digest(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:8])
}
