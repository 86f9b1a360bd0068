package site

import (
	"context"
	_ "embed"
	"fmt"
	"maps"
	"net/http"
	"net/http/httptest"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/ui"
)

var (
	//go:embed loader.html
	loaderTemplate string
	//go:embed worker.js
	workerTemplate string
)

// replacements names our own file for each of go-app's that will not do. Its
// script refuses phones with "bot" in their name and stays silent when the
// program dies, and its manifest claims the whole host.
var replacements = map[string]string{
	"app.js":               "web/boot.js",
	"app.css":              "web/boot.css",
	"manifest.webmanifest": manifestFile,
}

// addresses tells go-app where the site's files are.
type addresses struct{ base, version string }

// Resolve returns the address of a file. The version in it keeps caches from
// handing the page of one build the files of another.
func (a addresses) Resolve(location string) string {
	name, local := strings.CutPrefix(location, "/")
	if !local {
		return location
	}
	root := "./"
	if a.base != "" {
		root = a.base + "/"
	}
	if name == "" {
		return root
	}
	if ours, ok := replacements[name]; ok {
		name = ours
	}
	return root + name + "?v=" + a.version
}

// withPage returns f with a page and a service worker for its files.
func (f Files) withPage(at addresses) (Files, error) {
	ui.Register()
	handler := &app.Handler{
		Title:       "Lerpath: every shortest path between two costs",
		Description: "Give each edge of a graph two weights and see every shortest path as you blend them, exactly. Graphs stay in your browser.",
		ThemeColor:  "#1f4e79",
		Icon: app.Icon{
			SVG:      "/web/icon.svg",
			Default:  "/web/icon-192.png",
			Large:    "/web/icon-512.png",
			Maskable: "/web/icon-512.png",
		},
		Resources:             at,
		Version:               "lerpath-" + at.version,
		ServiceWorkerTemplate: workerTemplate,
	}
	for _, name := range f.names() {
		switch {
		case slices.Contains(slices.Collect(maps.Values(replacements)), name):
			// go-app links and caches it already, under its own name.
		case path.Ext(name) == ".css":
			handler.Styles = append(handler.Styles, "/"+name)
		default:
			handler.CacheableResources = append(handler.CacheableResources, "/"+name)
		}
	}

	page, err := get(handler, "/")
	if err != nil {
		return nil, err
	}
	worker, err := get(handler, "/"+workerFile)
	if err != nil {
		return nil, err
	}
	site := maps.Clone(f)
	site[pageFile] = []byte(amend(page, len(f[ProgramFile])))
	site[workerFile] = []byte(worker)
	return site, nil
}

func get(handler http.Handler, target string) (string, error) {
	response := httptest.NewRecorder()
	handler.ServeHTTP(response, httptest.NewRequestWithContext(context.Background(), http.MethodGet, target, nil))
	if response.Code != http.StatusOK {
		return "", fmt.Errorf("rendering %s: status %d", target, response.Code)
	}
	return response.Body.String(), nil
}

// These match what go-app writes, which quotes attributes as Go strings.
var (
	attribute   = regexp.MustCompile(` [\w:-]+(?:="(?:[^"\\]|\\.)*")?`)
	openingTag  = regexp.MustCompile(`<[\w-]+(?:` + attribute.String() + `)+>`)
	stockLoader = regexp.MustCompile(`(?s) *<aside [^>]*id="app-wasm-loader">.*?</aside>\n`)
	// A site that may be served anywhere has no absolute address to give.
	emptyMeta = regexp.MustCompile(` *<meta [^>]*(?:name="author"|property="og:url"|property="og:image")>\n`)
)

// amend makes go-app's page ours: the same in every build, with our loader.
func amend(page string, programSize int) string {
	page = openingTag.ReplaceAllStringFunc(page, sortAttributes)
	page = emptyMeta.ReplaceAllString(page, "")
	loader := strings.ReplaceAll(loaderTemplate, "{{.ProgramSize}}", strconv.Itoa(programSize))
	return stockLoader.ReplaceAllLiteralString(page, loader)
}

// sortAttributes undoes the map order in which go-app writes a tag's attributes.
func sortAttributes(tag string) string {
	name, _, _ := strings.Cut(tag, " ")
	attributes := attribute.FindAllString(tag, -1)
	slices.Sort(attributes)
	return name + strings.Join(attributes, "") + ">"
}
