package site

import (
	"bytes"
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"html/template"
	"maps"
	"path"
	"slices"
	"strings"
)

var (
	//go:embed page.html
	pageSource string
	//go:embed worker.js
	workerSource string
)

// A release is what the page and the service worker know of one version of the
// site. Its exported names are those that page.html uses.
type release struct {
	// Hashes holds the SHA-256 of each other file, in base64, by name.
	Hashes      map[string]string
	ProgramSize int
	// Preview is the address of the picture for a shared link.
	Preview string

	root    string // what every address starts with
	version string
}

func newRelease(files Files, base string) release {
	r := release{Hashes: map[string]string{}, ProgramSize: len(files[ProgramFile]), root: "./"}
	if base != "" {
		r.root = base + "/"
	}
	// The version changes with anything that the site is made from.
	inputs := fmt.Appendf(nil, "%q %q %q\n", base, pageSource, workerSource)
	for _, name := range files.names() {
		sum := sha256.Sum256(files[name])
		r.Hashes[name] = base64.StdEncoding.EncodeToString(sum[:])
		inputs = fmt.Appendf(inputs, "%q %x\n", name, sum)
	}
	r.version = digest(inputs)
	return r
}

// Address returns the address of a file. The version in it keeps caches from
// handing the page of one build the files of another.
func (r release) Address(name string) (string, error) {
	if _, ok := r.Hashes[name]; !ok {
		return "", fmt.Errorf("the site lacks %s", name)
	}
	return r.address(name), nil
}

func (r release) address(name string) string { return r.root + name + "?v=" + r.version }

// Stylesheets returns the names of all stylesheets, in alphabetical order.
func (r release) Stylesheets() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(r.Hashes)), func(name string) bool { return path.Ext(name) != ".css" })
}

func (r release) page() ([]byte, error) {
	page, err := template.New(pageFile).Parse(pageSource)
	if err != nil {
		return nil, err
	}
	var html bytes.Buffer
	err = page.Execute(&html, r)
	return html.Bytes(), err
}

func (r release) worker() ([]byte, error) {
	hashes := map[string]string{}
	for name, hash := range r.Hashes {
		hashes[r.address(name)] = hash
	}
	list, err := json.MarshalIndent(hashes, "  ", "  ")
	if err != nil {
		return nil, err
	}
	return []byte(strings.NewReplacer("{{version}}", r.version, "{{hashes}}", string(list)).Replace(workerSource)), nil
}
